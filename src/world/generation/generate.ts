import { type Failure, ScriptError } from "../errors/script-error.ts";
import { GenerationRun, type RunSetting } from "./generation-run.ts";
import { WorldCache } from "./world-cache.ts";

/** After five failed tries a server starts over with another seed, for ever. This gives up after the second time. */
const ROUNDS = 2;
const SEEDS_BETWEEN_ROUNDS = 1_000_003;

export interface Generated {
  /** The save as Lua source, or undefined if every try failed. */
  text?: string;
  /** None when the world came from the cache. */
  runs: GenerationRun[];
}

/** Makes a world, or with `mayReuse` takes it from the cache. Throws a ScriptError for a crash. */
export function generate(setting: RunSetting, mayReuse: boolean): Generated {
  const cache = new WorldCache(setting);
  const runs: GenerationRun[] = [];
  let text = mayReuse ? cache.read() : undefined;
  while (text === undefined && runs.length < ROUNDS) {
    const run = new GenerationRun({ ...setting, seed: setting.seed + runs.length * SEEDS_BETWEEN_ROUNDS });
    runs.push(run);
    text = run.run();
    // The cache holds only the world, and a later run must not miss a warning or a file.
    const isWholeResult = run.loadErrors.length === 0 && !run.hasWrittenFiles;
    if (text !== undefined && isWholeResult) cache.write(text, [...new Set(runs.flatMap(({ paths }) => [...paths]))]);
  }
  return { text, runs };
}

/** Why the game's scripts gave up a try, from its log. */
export function reasonOf(log: string[]): string {
  return log.findLast((line) => /^\s*(PANIC|ERROR)\b/.test(line))?.trim() ?? "a room got no ground";
}

/** The error for a generation in which every try failed. */
export function gaveUp({ runs }: Generated): ScriptError {
  const reasons = runs.flatMap(({ tries }) => tries.map(reasonOf));
  const counted = [...new Set(reasons)].map(
    (reason) => `  ${reasons.filter((other) => other === reason).length} x ${reason}`,
  );
  const summary = `all ${reasons.length} tries to generate the world failed, and a server would try for ever:`;
  const failure: Failure = { message: [summary, ...counted].join("\n"), kind: "runtime", frames: [], side: "worldgen" };
  return new ScriptError(failure);
}
