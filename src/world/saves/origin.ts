import { userSessionFile, worldSessionFile } from "../../engine/index.ts";
import { type Table, toText } from "../../vm/index.ts";
import type { FileLimits } from "../files/file-tree.ts";
import { thinOut } from "../generation/thinning.ts";
import type { ModOverrides } from "../mods/mod-overrides.ts";
import type { WorldOptions } from "../options.ts";
import { requireGame, SavedShard, type ServerMod } from "./saved-shard.ts";
import { dig } from "./stored-file.ts";
import { readWorld } from "./world-file.ts";
import type { WorldStart } from "./world-start.ts";

/** A server's default limit. */
const MOST_PLAYERS_AT_ONCE = 6;
const PREFABS_NAMED = 8;

/** Where a world comes from: a server's save, a save's text, or nowhere, which gives the flat world. */
export class Origin {
  readonly saved: SavedShard | undefined;
  /** Whether the world is a saved or a generated one. Known once it has been loaded. */
  isReal = false;
  /** The users who were last in this world, the latest first. */
  residents: string[] = [];

  constructor(
    private readonly options: WorldOptions,
    limits: FileLimits,
  ) {
    if (options.save !== undefined) requireGame(options.save, options);
    this.saved = options.save === undefined ? undefined : new SavedShard(options.save, options, limits);
  }

  /** The paths of the server's mods that join those given. */
  get serverMods(): string[] {
    const { mods = [], onlyGivenMods } = this.options;
    const found = onlyGivenMods ? [] : (this.saved?.mods ?? []).flatMap(({ path }) => path ?? []);
    return [...new Set(found)].filter((path) => !mods.includes(path));
  }

  /** Those given come first, and so win. */
  get overrides(): ModOverrides {
    return [...(this.options.overrides ?? []), ...(this.saved?.overrides ?? [])];
  }

  get playersToResume(): string[] {
    return this.residents.slice(0, this.options.savedPlayers ?? MOST_PLAYERS_AT_ONCE);
  }

  read(warn: (text: string) => void): WorldStart | undefined {
    const { worldText: text } = this.options;
    return text === undefined ? this.saved?.read(warn) : { text };
  }

  /** Puts a real world's files where the game's scripts look for them, and returns what the save holds. */
  install(start: WorldStart, storage: Map<string, string>): Table {
    const { text, data = readWorld(text), files = [], players = [] } = start;
    if (this.options.thinned && !this.saved) thinOut(data);
    const session = String(dig(data, "meta", "session_identifier"));
    for (const [name, content] of files) storage.set(name, content);
    storage.set(worldSessionFile(session), text);
    for (const player of players) storage.set(userSessionFile(session, player.userid), player.text);
    this.residents = players.flatMap(({ userid, leaving }) => (leaving === session ? [] : userid));
    this.isReal = true;
    return data;
  }

  /** Says what a world that has just loaded is without, given the prefabs that it could not spawn. */
  describeLosses(unknownPrefabs: Map<string, number>): string | undefined {
    const { mods = [], onlyGivenMods } = this.options;
    const isLeftOut = ({ path }: ServerMod) => onlyGivenMods && path !== undefined && !mods.includes(path);
    if (!this.saved || this.saved.mods.some(isLeftOut)) return undefined;
    const lost = listLosses(unknownPrefabs);
    const missing = this.saved.mods.flatMap(({ name, path }) => (path === undefined ? name : []));
    if (missing.length === 0) return lost && `the save loses ${lost}, which neither the game nor a loaded mod defines.`;
    const [subject, them] = missing.length > 1 ? ["mods were", "them"] : ["mod was", "it"];
    const loss = lost ? `${lost}, and any data of mods` : "no entities, only any data of mods";
    return (
      `the server's ${subject} not found: ${missing.join(", ")}. Without ${them} the save loses ${loss} ` +
      "on the world, its things and its players. Give the folder of the server's mods with --mods DIR."
    );
  }
}

/** As in "12 rabbit_cage, 1 imp". */
export function listLosses(unknownPrefabs: Map<string, number>): string | undefined {
  const lost = [...unknownPrefabs].sort(([a, some], [b, others]) => others - some || (a < b ? -1 : 1));
  const named = lost.slice(0, PREFABS_NAMED).map(([prefab, count]) => `${count} ${toText(prefab)}`);
  if (lost.length > PREFABS_NAMED) named.push(`${lost.length - PREFABS_NAMED} more kinds`);
  return lost.length > 0 ? named.join(", ") : undefined;
}
