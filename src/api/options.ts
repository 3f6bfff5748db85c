import type { WorldOptions as GameOptions } from "../world/index.ts";
import { demand, demandKeys, demandStrings, demandType } from "./checks.ts";
import { ownModFolder } from "./install/own-mod.ts";
import type { WorldOptions } from "./types/world.ts";

const TYPES = {
  game: "string",
  overlay: "string",
  save: "string",
  generate: "string",
  preset: "string",
  worldgenOverride: "string",
  sleep: "boolean",
  hosted: "boolean",
  clientModsOnServer: "boolean",
  verbose: "boolean",
  onOutput: "function",
  onLog: "function",
  onWarning: "function",
} as const;

/** Checks the embedder's options, and gives the world's. */
export function toGameOptions(options: WorldOptions): GameOptions {
  demandKeys(
    options,
    `mods modFolders definitions seed config limits ${Object.keys(TYPES).join(" ")}`,
    "a world's options",
  );
  for (const [name, type] of Object.entries(TYPES)) {
    const value = options[name as keyof typeof TYPES];
    if (value !== undefined) demandType(value, type, name);
  }
  const { mods = [], modFolders = [], definitions = [], seed = 1, config = {}, limits = {}, onOutput } = options;
  demandStrings(mods, "mods");
  demandStrings(modFolders, "modFolders");
  demand(Array.isArray(definitions), "definitions", "a list", definitions);
  demand(typeof config === "object" && config !== null, "config", "an object", config);
  demand(seed >>> 0 === seed, "seed", "a whole number from 0 to 4294967295", seed);
  demandKeys(limits, "steps memoryBytes fileBytes archiveBytes scratchBytes", "limits");
  for (const [name, limit] of Object.entries(limits)) {
    demand(typeof limit === "number" && limit > 0, `the limit ${name}`, "a number above 0", limit);
  }

  const decoder = new TextDecoder();
  return {
    mods: [...mods, ownModFolder()],
    game: options.game || undefined,
    overlay: options.overlay,
    save: options.save,
    generate: options.generate,
    preset: options.preset,
    worldgenOverride: options.worldgenOverride,
    modFolders: [...modFolders],
    seed,
    config,
    sleep: options.sleep,
    hosted: options.hosted,
    clientModsOnServer: options.clientModsOnServer,
    limits,
    verbose: options.verbose,
    stdout: onOutput && ((bytes) => onOutput(decoder.decode(bytes, { stream: true }))),
    log: options.onLog,
    warn: options.onWarning,
  };
}
