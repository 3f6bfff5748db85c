import type { ArtUse } from "../engine/index.ts";
import type { Limits } from "../vm/index.ts";
import type { Fault } from "./faults.ts";
import type { FileLimits } from "./files/file-tree.ts";
import type { Configuration } from "./mods/configuration.ts";
import type { ModOverrides } from "./mods/mod-overrides.ts";
import type { ShardName } from "./shards/shard-plan.ts";

export interface WorldOptions {
  /** Folders or zips. */
  mods?: string[];
  /** An install folder, scripts.zip, an unpacked scripts folder or "auto". Without it, the built-in library runs. */
  game?: string;
  /** A folder whose files take the place of the library's own. */
  overlay?: string;
  /** A cluster's folder, a shard's folder or a save file, to run in place of the flat world. It needs `game`. */
  save?: string;
  /** Leaves out the mods of `save` that are not among `mods`. */
  onlyGivenMods?: boolean;
  /** How many of the players of `save` are in the world at the start. Default 6. */
  savedPlayers?: number;
  /** A world's save as Lua source, in Lua's bytes, to run in place of the flat world. It needs `game`. */
  worldText?: string;
  /** Generates the world: "forest", "cave" or a location that a mod adds. It needs `game`. */
  generate?: string;
  /** The id of the level preset to generate. Default: the location's first. */
  preset?: string;
  /** The path of a worldgenoverride.lua to generate by. */
  worldgenOverride?: string;
  /** Whether a generated world starts with only a sample of its common things. Default false. */
  thinned?: boolean;
  /** Receives each stage of generation. Default: the log. */
  progress?(text: string): void;
  /** Persistent strings that exist from the start, by name, in Lua's bytes. */
  files?: Map<string, string>;
  /** Makes it a secondary shard, which only a master can start. */
  shard?: ShardName;
  /** Default 1. */
  seed?: number;
  config?: Configuration;
  /** A server's options for its mods. `config` wins over them, and they neither enable nor disable a mod. */
  overrides?: ModOverrides;
  /** More folders in which to look for the mods' dependencies and for a save's mods. */
  modFolders?: string[];
  /** Whether entities far from every player sleep, as in the game. Default: only in a real world. */
  sleep?: boolean;
  /** Whether the world runs in a player's own game, where `TheNet:IsDedicated()` is false. Default false. */
  hosted?: boolean;
  /**
   * Whether a dedicated server loads client-only mods too, so that they run without a client. Default true.
   * Turn it off in a world that clients will join.
   */
  clientModsOnServer?: boolean;
  /** Whether `pairs` goes in the order of Lua 5.1, not of insertion. Slower. Default false. */
  hashOrder?: boolean;
  limits?: Partial<Limits & FileLimits>;
  /** Whether the log includes what the library prints while it starts. Default false. */
  verbose?: boolean;
  /** Receives the bytes of `Lab.out` and `io.write`. Default: the process's stdout. */
  stdout?(bytes: Uint8Array): void;
  /** Receives each line of the game's log. Default: the process's stderr. */
  log?(line: string): void;
  /** Receives each warning, once. Default: the process's stderr. */
  warn?(text: string): void;
  /** Receives each broken rule that the world goes on from, once for each place. Default: a warning. */
  fault?(fault: Fault): void;
  /** Receives the banks, builds and animations that mods ask for. */
  art?(use: ArtUse): void;
}
