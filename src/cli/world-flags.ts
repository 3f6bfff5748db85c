import { statSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../world/errors/usage-error.ts";
import { MEGABYTE } from "../world/files/file-tree.ts";
import type { WorldOptions } from "../world/options.ts";
import { readConfigFile } from "./config-file.ts";

type LimitValues = NonNullable<WorldOptions["limits"]>;

export interface WorldFlags {
  /** False for --no-game. */
  game?: string | false;
  overlay?: string;
  save?: string;
  players?: number;
  generate?: string;
  preset?: string;
  worldgenOverride?: string;
  seed?: number;
  config?: WorldOptions["config"];
  configFile?: string;
  /** Folders to search for mods that are known by name. */
  mods?: string[];
  hosted?: boolean;
  hashOrder?: boolean;
  limit?: LimitValues;
  verbose?: boolean;
}

const LARGEST_SEED = 2 ** 32 - 1;

const LIMITS = new Map<string, { field: keyof LimitValues; unit: number }>([
  ["steps", { field: "steps", unit: 1_000_000 }],
  ["memory", { field: "memoryBytes", unit: MEGABYTE }],
  ["file", { field: "fileBytes", unit: MEGABYTE }],
  ["zip", { field: "archiveBytes", unit: MEGABYTE }],
  ["scratch", { field: "scratchBytes", unit: MEGABYTE }],
]);

/** Adds the flags that choose the library. */
export function addGameFlags(command: Command): Command {
  const game = new Option("--game <path>", 'use the game\'s scripts: its folder, scripts.zip, or "auto"');
  return command
    .addOption(game.env("DSTLAB_GAME"))
    .option("--no-game", "use the built-in library, whatever dstlab.json or DSTLAB_GAME says");
}

/** Adds the flags of every command that starts a world. */
export function addWorldFlags(command: Command): Command {
  const save = new Option(
    "--save <path>",
    "run in a server's world: a cluster's folder, a shard's folder or a save file",
  );
  return addGameFlags(command)
    .addOption(save.conflicts(["generate", "preset", "worldgenOverride"]))
    .option("--players <n>", "how many of the save's players start in the world (default: 6)", parsePlayers)
    .option("--generate <location>", "run in a generated world: forest, cave, or a location that a mod adds")
    .option("--preset <id>", "generate from this level preset, the game's or a mod's")
    .option("--worldgen-override <file>", "generate by a server's worldgenoverride.lua")
    .option("--seed <n>", "seed for every random draw (default: 1)", parseSeed)
    .option("--config <key=value>", "set a mod's option; MOD:KEY=VALUE sets it for one mod (repeatable)", parseConfig)
    .option("--config-file <file>", "take the mods' options from a server's modoverrides.lua")
    .option("--mods <dir>", "also look there for the mods that are needed by name (repeatable)", collect)
    .option("--overlay <dir>", "files that take the place of the library's own")
    .option("--hosted", "run as the game of a player who hosts, not as a dedicated server")
    .option("--hash-order", "make pairs go in Lua 5.1's order, which is slower")
    .option("--limit <name=n>", `change a limit: ${[...LIMITS.keys()].join(", ")} (repeatable)`, parseLimit)
    .option("--verbose", "also log what the library prints while it starts");
}

export function toWorldOptions(mods: string[], flags: WorldFlags): WorldOptions {
  const { overlay, seed, config, hosted, verbose, generate, preset, worldgenOverride } = flags;
  const modFolders = flags.mods?.map(requireFolder);
  const game = flags.game || undefined;
  const options = {
    mods,
    modFolders,
    game,
    overlay,
    seed,
    config,
    hosted,
    hashOrder: flags.hashOrder,
    limits: flags.limit,
    verbose,
  };
  const world = { ...options, save: flags.save, savedPlayers: flags.players, generate, preset, worldgenOverride };
  return flags.configFile === undefined ? world : { ...world, overrides: readConfigFile(flags.configFile, world) };
}

function requireFolder(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
  throw new UsageError(
    `--mods ${path} is not a folder. Give one that holds mods, such as a server's mods or ugc_mods.`,
  );
}

/** The flags that would give these values again. */
export function spellWorldFlags(flags: WorldFlags): string[] {
  const { game, save, players, overlay, seed, config, configFile, mods = [], hosted, limit } = flags;
  const limits = [...LIMITS].flatMap(([name, { field, unit }]) =>
    limit?.[field] ? `${name}=${limit[field] / unit}` : [],
  );
  return [
    ...(game ? ["--game", game] : []),
    ...(game === false ? ["--no-game"] : []),
    ...(save === undefined ? [] : ["--save", save]),
    ...(players === undefined ? [] : ["--players", String(players)]),
    ...(flags.generate === undefined ? [] : ["--generate", flags.generate]),
    ...(flags.preset === undefined ? [] : ["--preset", flags.preset]),
    ...(flags.worldgenOverride === undefined ? [] : ["--worldgen-override", flags.worldgenOverride]),
    ...(configFile === undefined ? [] : ["--config-file", configFile]),
    ...mods.flatMap((folder) => ["--mods", folder]),
    ...(overlay === undefined ? [] : ["--overlay", overlay]),
    ...(seed === undefined ? [] : ["--seed", String(seed)]),
    ...Object.entries(config ?? {}).flatMap(([key, value]) => ["--config", `${key}=${value}`]),
    ...(flags.hashOrder ? ["--hash-order"] : []),
    ...(hosted ? ["--hosted"] : []),
    ...limits.flatMap((setting) => ["--limit", setting]),
  ];
}

export function parseSeconds(text: string): number {
  const seconds = parseNumber(text);
  if (!(seconds >= 0)) throw new InvalidArgumentError("Give a number of seconds, 0 or more, such as 2.5.");
  return seconds;
}

export function parseCount(text: string): number {
  const count = parseNumber(text);
  if (!Number.isInteger(count) || count < 1) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return count;
}

export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

function parsePlayers(text: string): number {
  const count = parseNumber(text);
  if (!Number.isInteger(count) || count < 0) throw new InvalidArgumentError("Give a whole number, 0 or more.");
  return count;
}

function parseSeed(text: string): number {
  const seed = parseNumber(text);
  if (!Number.isInteger(seed) || seed < 0 || seed > LARGEST_SEED) {
    throw new InvalidArgumentError(`Give a whole number from 0 to ${LARGEST_SEED}.`);
  }
  return seed;
}

function parseConfig(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [key, value] = splitSetting(text, "Write it as KEY=VALUE, with an option's name from modinfo.lua.");
  return { ...earlier, [key]: value };
}

function parseLimit(text: string, earlier: LimitValues = {}): LimitValues {
  const usage = `Write it as NAME=N, with N above 0 and NAME one of ${[...LIMITS.keys()].join(", ")}.`;
  const [name, value] = splitSetting(text, usage);
  const limit = LIMITS.get(name);
  const amount = parseNumber(value);
  if (!limit || !(amount > 0)) throw new InvalidArgumentError(usage);
  return { ...earlier, [limit.field]: Math.ceil(amount * limit.unit) };
}

function splitSetting(text: string, usage: string): [string, string] {
  const equals = text.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError(usage);
  return [text.slice(0, equals), text.slice(equals + 1)];
}

function parseNumber(text: string): number {
  const number = text.trim() === "" ? Number.NaN : Number(text);
  return Number.isFinite(number) ? number : Number.NaN;
}
