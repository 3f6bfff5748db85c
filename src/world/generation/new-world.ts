import { readFileSync } from "node:fs";
import { withoutByteOrderMark } from "../../vm/index.ts";
import { locationOf } from "../errors/script-error.ts";
import { UsageError, unreadable } from "../errors/usage-error.ts";
import type { Instance } from "../instance.ts";
import type { WorldOptions } from "../options.ts";
import type { Output } from "../output.ts";
import { gaveUp, generate } from "./generate.ts";
import type { RunSetting } from "./generation-run.ts";
import { choosePreset, parametersFor, presetsOf } from "./parameters.ts";

const OVERRIDE_FILE = "../worldgenoverride.lua";

const STAGES: Record<string, string> = {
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

/** The save of the world that the options ask for, for a server whose scripts have loaded. */
export function newWorld(world: Instance, options: WorldOptions, storage: Map<string, string>, output: Output): string {
  const { worldgenOverride, limits, verbose } = options;
  if (worldgenOverride !== undefined) storage.set(OVERRIDE_FILE, readOverride(worldgenOverride));
  const parameters = parametersFor(world, choosePreset(presetsOf(world), options.generate, options.preset));
  if (worldgenOverride !== undefined) reportOnOverride(worldgenOverride, parameters.log, output);
  if (parameters.location !== (options.generate ?? parameters.location)) {
    output.warn(`the preset in ${worldgenOverride} makes this a ${parameters.location}, not a ${options.generate}.`);
  }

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
  try {
    return withoutByteOrderMark(readFileSync(file, "latin1"));
  } catch (error) {
    throw unreadable(file, error);
  }
}

function reportOnOverride(file: string, log: string[], output: Output): void {
  if (log.some((line) => line.startsWith("ERROR"))) {
    throw new UsageError(
      `${file} does not run. It should be Lua such as: return { override_enabled = true, overrides = {} }`,
    );
  }
  if (!log.some((line) => line.startsWith("Loaded and applied"))) {
    output.warn(`${file} changes nothing until it has override_enabled = true.`);
  }
  for (const line of log)
    if (/^WARNING|nonexistent/.test(line)) output.warn(`${file}: ${line.replace(/^WARNING! /, "")}`);
}
