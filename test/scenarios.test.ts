import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { readScenarioFile, runScenarioFile } from "../scripts/support/scenario-file.ts";
import { GAME, ROOT, TIMEOUT } from "./support/dstlab.ts";

const FOLDER = join(ROOT, "test", "scenarios");

const scenarios = readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".lua") && !path.startsWith("support/"))
  .sort()
  .map((path) => ({ title: path.slice(0, -".lua".length), ...readScenarioFile(join(FOLDER, path)) }));

function testScenariosOn(library: string, game?: string) {
  for (const scenario of scenarios.filter((one) => (one.library ?? library) === library)) {
    test.concurrent(scenario.title, { timeout: TIMEOUT }, async ({ expect }) => {
      const { code, stdout, stderr } = await runScenarioFile(scenario, game);
      expect(code, stderr).toBe(0);
      expect(stdout).toBe(readFileSync(scenario.expectedPath, "utf8"));
    });
  }
}

describe("built-in", () => testScenariosOn("built-in"));
describe.skipIf(!GAME)("game (needs DSTLAB_GAME)", () => testScenariosOn("game", GAME));
