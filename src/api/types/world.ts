import type { Definition } from "./definitions.ts";
import type { Entity, LuaObject, PlannedAction, Point, Unsubscribe } from "./objects.ts";

export interface WorldOptions {
  /** Folders or zips. */
  mods?: readonly string[] | undefined;
  /** Installed before the mods load, so that their code can use them from its first line. */
  definitions?: readonly Definition[] | undefined;
  /** The game's folder, its scripts.zip, an unpacked scripts folder, or "auto". Without it, the built-in library runs. */
  game?: string | undefined;
  /** A folder whose files take the place of the library's own. */
  overlay?: string | undefined;
  /** A cluster's folder, a shard's folder or a save file, to run with its mods and players. It needs `game`. */
  save?: string | undefined;
  /** Generates the world from `seed`: "forest", "cave" or a location that a mod adds. It needs `game`. */
  generate?: string | undefined;
  /** The id of the level preset to generate, such as "RELAXED" or a mod's own. */
  preset?: string | undefined;
  /** The path of a worldgenoverride.lua to generate by. */
  worldgenOverride?: string | undefined;
  /** More folders in which to look for a save's mods, and for the mods' dependencies. */
  modFolders?: readonly string[] | undefined;
  /** From 0 to 4294967295. Default 1. */
  seed?: number | undefined;
  /** Mods' options by name, or by `FOLDER:NAME` to reach one mod of several. */
  config?: Readonly<Record<string, string | number | boolean>> | undefined;
  /** Whether entities far from every player sleep, as in the game. Default: only in a real world. */
  sleep?: boolean | undefined;
  /** Whether the world runs in a player's own game, where `TheNet:IsDedicated()` is false. Default false. */
  hosted?: boolean | undefined;
  /** Whether a dedicated server loads client-only mods too. Default true. Turn it off in a world that clients join. */
  clientModsOnServer?: boolean | undefined;
  limits?: WorldLimits | undefined;
  /** Whether the log includes what the library prints while it starts. Default false. */
  verbose?: boolean | undefined;
  /** Receives the text of `Lab.out` and `io.write`. Default: stdout. */
  onOutput?: ((text: string) => void) | undefined;
  /** Receives each line of the game's log, which is where `print` goes. Default: stderr. */
  onLog?: ((line: string) => void) | undefined;
  /** Receives each warning, once. Default: stderr. */
  onWarning?: ((text: string) => void) | undefined;
}

export interface WorldLimits {
  /** Lua's calls and loop turns in one tick, or in one call from TypeScript. */
  steps?: number;
  /** Growth of the process's heap. */
  memoryBytes?: number;
  /** One file that is read. */
  fileBytes?: number;
  /** What a zip unpacks to. */
  archiveBytes?: number;
  /** All that Lua writes. */
  scratchBytes?: number;
}

export interface EntityQuery {
  prefab?: string;
  /** It has all of these tags. */
  tags?: readonly string[];
  /** It has none of these. */
  withoutTags?: readonly string[];
  near?: Entity | Point;
  /** How far from `near`. Default: any distance. */
  radius?: number;
}

export interface ActionRequest {
  /** A key of `ACTIONS`. */
  id: string;
  doer: Entity;
  target?: Entity | undefined;
  item?: Entity | undefined;
  position?: Point | undefined;
}

export interface JoinOptions {
  /** Whether the client predicts its player's movement. Default true. */
  prediction?: boolean | undefined;
  /** Ticks that a message takes, each way. Default 0. */
  delay?: number | undefined;
  /** Default false. */
  admin?: boolean | undefined;
  name?: string | undefined;
  /** A user whom the save knows gets their character back. */
  userid?: string | undefined;
}

/** A player's own copy of the game, which sees only what the network carries. */
export interface Client {
  readonly userid: string;
  /** As `World.eval`, on the client. Plain data is copied, and an entity becomes its counterpart or undefined. */
  eval<T = unknown>(source: string, ...args: unknown[]): T;
  /** Connects again with a fresh Lua state, and gives the resumed player. */
  rejoin(): Entity;
}

/** A running game, which shares nothing with any other. Every method is synchronous. */
export interface World {
  readonly library: "built-in" | "game";
  readonly seed: number;
  /** Ticks since the world was created, counted through reloads. There are 30 a second. */
  readonly ticks: number;
  /** Lua's `_G`. */
  readonly globals: LuaObject;

  /** Spawns, places and wakes an entity. The place is the origin by default. */
  spawn(prefab: string, x?: number, z?: number): Entity;
  /** A player who has just joined, with the starting items. Wilson by default. */
  spawnPlayer(character?: string, x?: number, z?: number): Entity;
  /** A player joins from a client of their own. Steps until play has begun. */
  join(character?: string, x?: number, z?: number, options?: JoinOptions): { player: Entity; client: Client };
  /** The player disconnects. Steps until they have gone. */
  leave(player: Entity): void;
  /** The entities that match: the nearest first with `near`, and otherwise the oldest. */
  find(query?: EntityQuery): Entity[];

  /** Advances by ticks, one by default. */
  step(ticks?: number): void;
  /** Advances by simulated seconds. */
  run(seconds: number): void;
  /** Steps until the condition gives a truthy value, and returns that. Throws after `seconds`, 30 by default. */
  runUntil<T>(condition: () => T, seconds?: number): Exclude<NonNullable<T>, false>;

  /** Listens for an event on `TheWorld`, through reloads too. */
  on<Data = unknown>(event: string, listener: (data: Data) => void): Unsubscribe;
  /** Runs a Lua expression or statements, with `args` as `...`, and gives the first result. */
  eval<T = unknown>(source: string, ...args: unknown[]): T;
  createAction(request: ActionRequest): PlannedAction;
  /** Installs definitions into the running world. They last through reloads. */
  define(...definitions: Definition[]): void;
  /** Wraps a JavaScript value with fengari-interop. Lua code that is given the result can reach the whole process. */
  expose(value: object): LuaObject;

  /** Saves the world and loads it into a fresh Lua state. Gives each entity's counterpart, if it was saved. */
  reload(...entities: Entity[]): (Entity | undefined)[];
  dispose(): void;
}
