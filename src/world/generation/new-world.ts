import { withoutByteOrderMark } from "../../vm/index.ts";
import { locationOf } from "../errors/script-error.ts";
import { UsageError } from "../errors/usage-error.ts";
import { encodingProblem } from "../files/encoding.ts";
import { DEFAULT_FILE_LIMITS } from "../files/file-tree.ts";
import type { Instance } from "../instance.ts";
import type { WorldOptions } from "../options.ts";
import type { Output } from "../output.ts";
import { readBytes } from "../saves/stored-file.ts";
import { gaveUp, generate } from "./generate.ts";
import type { RunSetting } from "./generation-run.ts";
import { choosePreset, type Parameters, parametersFor, presetsOf } from "./parameters.ts";

const OVERRIDE_FILE = "../worldgenoverride.lua";

const STAGES: Record<string, string> = {
  loading: "loading its scripts",
  story: "choosing the rooms",
  layout: "laying them out",
  land: "drawing the land",
  "set pieces": "placing set pieces",
  prefabs: "filling the rooms",
  ocean: "filling the ocean",
  save: "saving",
};

export function asksToGenerate({ generate, preset, worldgenOverride }: WorldOptions): boolean {
  return (generate ?? preset ?? worldgenOverride) !== undefined;
}

/** Refuses what cannot work, before anything has run. */
export function checkGenerationOptions(options: WorldOptions): void {
  if (!asksToGenerate(options)) return;
  if (options.game === undefined) {
    throw new UsageError("--generate needs the game's scripts, which hold its rooms. Add --game PATH.");
  }
  if (options.save !== undefined) throw new UsageError("--generate and --save each give the world. Use one of them.");
  if (options.worldgenOverride !== undefined) readOverride(options.worldgenOverride);
}

/** What the options ask to generate, for a server whose scripts have loaded. */
export function parametersOf(world: Instance, options: WorldOptions, warn: (text: string) => void): Parameters {
  const { worldgenOverride: file, generate: location } = options;
  if (file !== undefined) world.engine.storage.set(OVERRIDE_FILE, readOverride(file));
  const parameters = parametersFor(world, choosePreset(presetsOf(world), location, options.preset));
  if (file === undefined) return parameters;
  reportOnOverride(file, parameters.log, warn);
  if (parameters.location !== (location ?? parameters.location)) {
    warn(`the preset in ${file} makes this a ${parameters.location}, not a ${location}.`);
  }
  return parameters;
}

/** That world's save. */
export function newWorld(world: Instance, options: WorldOptions, output: Output): string {
  const { limits, verbose } = options;
  const parameters = parametersOf(world, options, (text) => output.warn(text));
  const progress = options.progress ?? ((text: string) => output.log(text));
  let tries = 0;
  const setting: RunSetting = {
    world,
    parameters,
    limits,
    seed: world.seed,
    log: (line, isFromMod) => (isFromMod || verbose) && output.log(line),
    onStage: (stage) => {
      if (stage === "story") tries++;
      progress(`Generating the ${parameters.location}${tries > 1 ? `, try ${tries}` : ""}: ${STAGES[stage]}`);
    },
  };
  const generated = generate(setting, true);
  for (const { site, message } of generated.runs[0]?.loadErrors ?? []) {
    output.warn(
      `${site ? `${locationOf(site)}: ` : ""}${message}. Generation went on without the rest of modworldgenmain.lua.`,
    );
  }
  if (generated.text === undefined) throw gaveUp(generated);
  return generated.text;
}

function readOverride(file: string): string {
  const bytes = readBytes(file, DEFAULT_FILE_LIMITS);
  const problem = encodingProblem(bytes);
  if (problem) throw new UsageError(`${file}: ${problem}`);
  return withoutByteOrderMark(bytes);
}

function reportOnOverride(file: string, log: string[], warn: (text: string) => void): void {
  if (log.some((line) => line.startsWith("ERROR"))) {
    throw new UsageError(
      `${file} does not run. It should be Lua such as: return { override_enabled = true, overrides = {} }`,
    );
  }
  if (!log.some((line) => line.startsWith("Loaded and applied"))) {
    warn(`${file} changes nothing until it has override_enabled = true.`);
  }
  for (const line of log) if (/^WARNING|nonexistent/.test(line)) warn(`${file}: ${line.replace(/^WARNING! /, "")}`);
}
