// The game's own files, unchanged, in place of the built-in library's.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { dstlab, GAME, ROOT, TIMEOUT } from "./support/dstlab.ts";
import { folderWith } from "./support/files.ts";

const game = GAME ?? "";
const isUnpacked = game !== "" && existsSync(join(game, "actions.lua"));
const SCENARIOS = join(ROOT, "test", "scenarios");
const BRAINS = ["deerclopsbrain", "daywalkerbrain", "beeguardbrain", "lavaepetbrain", "kitcoonbrain", "braincommon"];
const ACTION_FILES = ["actions.lua", "bufferedaction.lua", "componentactions.lua"];

const scenariosIn = (folder: string, ending: string) =>
  readdirSync(join(SCENARIOS, folder)).flatMap((name) => (name.endsWith(ending) ? `${folder}/${name}` : []));

function brainFiles(): string[] {
  const behaviours = readdirSync(join(game, "behaviours")).map((name) => `behaviours/${name}`);
  return [...behaviours, ...BRAINS.map((name) => `brains/${name}.lua`), "giantutils.lua"];
}

async function expectToHold(scenario: string, files: string[]) {
  const overlay = folderWith(Object.fromEntries(files.map((file) => [file, readFileSync(join(game, file))])));
  const path = join(SCENARIOS, scenario);
  const { code, stdout, stderr } = await dstlab(["run", "--overlay", overlay, "--scenario", path]);
  expect(code, stderr).toBe(0);
  expect(stdout).toBe(readFileSync(path.replace(/\.lua$/, ".expected"), "utf8"));
}

describe.skipIf(!isUnpacked)("under the game's files (needs DSTLAB_GAME, unpacked)", { timeout: TIMEOUT }, () => {
  test.for(scenariosIn("brains-and-states", "-branches.lua"))("its brains and behaviours give %s", (scenario) =>
    expectToHold(scenario, brainFiles()),
  );

  test.for([...scenariosIn("probes", ".lua"), "actions/situations.lua"])("its actions too give %s", (scenario) =>
    expectToHold(scenario, [...brainFiles(), ...ACTION_FILES]),
  );
});
