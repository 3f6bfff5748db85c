import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { dstlab, type Outcome, ROOT } from "./dstlab-process.ts";

/** A scenario with what its header comments ask for. */
export interface ScenarioFile {
  path: string;
  expectedPath: string;
  /** From `-- mods: A B`, relative to the project. */
  mods: string[];
  /** From `-- flags: --config a=1`. */
  flags: string[];
  /** From `-- library: built-in` or `-- library: game`, for a scenario that runs on that one only. */
  library?: string;
}

export function readScenarioFile(path: string): ScenarioFile {
  const text = readFileSync(path, "utf8");
  const header = (name: string) =>
    [...text.matchAll(new RegExp(`^-- ${name}:(.*)$`, "gm"))].flatMap(([, words]) => words.match(/[^\s,]+/g) ?? []);
  return {
    path: resolve(path),
    expectedPath: path.replace(/(\.lua)?$/, ".expected"),
    mods: header("mods").map((mod) => resolve(ROOT, mod)),
    flags: header("flags"),
    library: header("library")[0],
  };
}

/** Runs on the game's scripts at `game`, or on the built-in library. */
export function runScenarioFile(scenario: ScenarioFile, game?: string): Promise<Outcome> {
  const library = game ? ["--game", game === "auto" ? game : resolve(game)] : [];
  return dstlab(["run", ...scenario.mods, "--scenario", scenario.path, ...scenario.flags, ...library]);
}
