import type { LuaFunction } from "../vm/index.ts";
import type { ArtUse } from "./animation/art-watch.ts";
import type { EngineFault } from "./fault.ts";
import type { Role } from "./replication/replication.ts";
import type { ShardRole } from "./shard/shard-state.ts";

/**
 * What the engine needs from the program around it. Strings are Lua's bytes, and paths are the ones Lua sees
 * (`scripts/main.lua`, `../mods/NAME/anim/imp.zip`), always with forward slashes.
 */
export interface EngineHost {
  /** Answers `kleiloadlua`: the chunk, the text of its syntax error, or undefined when there is no such file. */
  loadLua(path: string): LuaFunction | string | undefined;
  /** Answers `kleifileexists`. */
  fileExists(path: string): boolean;
  /** The content of an asset such as `anim/pig_build.zip`, or undefined when it is not at hand. */
  readAsset(path: string): Uint8Array | undefined;
  /** The folder names under `../mods/`. */
  modFolders(): string[];
  /** Whether a mod is one that a server does not list among its own. */
  isClientOnly?(folder: string): boolean;
  /** One line of the game's log. */
  log(line: string): void;
  /** Lua broke a rule that the game's engine goes on from. */
  fault(fault: EngineFault): void;
  /** Hears of the banks, builds and animations that mods ask for. */
  art?(use: ArtUse): void;
  /** Ends the run: Lua called something that the game's engine has and this one lacks. */
  unsupported(kind: string, name: string): never;
}

export interface EngineOptions {
  /** Default "server". A client needs `linkTo` before its scripts load. */
  role?: Role;
  /** Default: the master. */
  shard?: ShardRole;
  /** Seeds the engine's own random draws. Default 1. */
  seed?: number;
  /** The game's build number, for `APP_VERSION`. Default "714014". */
  build?: string;
  /** Whether this is a dedicated server, with no screen and no local player. Default true. */
  dedicated?: boolean;
  /** Whether entities far from every player fall asleep, as in the game. Default false: all stay awake. */
  sleep?: boolean;
  /** Tiles a side, each four units wide. Default 400. */
  mapSize?: number;
  /** Backs the persistent strings, by file name. Give the same map to the next engine to keep them. */
  storage?: Map<string, string>;
  /** How many presentation calls the log keeps. Default 4096. */
  presentationLogSize?: number;
}

/** A connected user, as `TheNet:GetClientTable()` lists them. */
export interface Client {
  userid: string;
  name: string;
  admin: boolean;
}
