import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Table, toText } from "../../vm/index.ts";
import { UsageError } from "../errors/usage-error.ts";
import type { FileLimits } from "../files/file-tree.ts";
import { findMod, modShelves } from "../mods/find-mod.ts";
import { folderNameOf } from "../mods/mod-folder.ts";
import { type ModOverrides, readModOverrides } from "../mods/mod-overrides.ts";
import type { WorldOptions } from "../options.ts";
import { findPlayerFiles, readPlayerFile, type SavedPlayer } from "./player-file.ts";
import { readServerFiles } from "./server-files.ts";
import { findWorldFile, locateSave, type SaveLocation, type ShardFolder } from "./shard-folder.ts";
import { dig, entriesIn } from "./stored-file.ts";
import { readWorldFile } from "./world-file.ts";
import type { WorldStart } from "./world-start.ts";

/** A mod that the server enables, with its folder if it was found. */
export interface ServerMod {
  name: string;
  path?: string;
}

/** What --save names: one world of a server, with its mods and players. Its files are only ever read. */
export class SavedShard {
  readonly location: SaveLocation;
  readonly file: string;
  readonly overrides: ModOverrides;
  readonly mods: ServerMod[];

  constructor(
    path: string,
    options: Pick<WorldOptions, "game" | "modFolders" | "mods">,
    private readonly limits: FileLimits,
  ) {
    this.location = locateSave(path, limits);
    const { shard, file } = this.location;
    const found = file ?? (shard && findWorldFile(shard, limits));
    if (found === undefined) {
      throw new UsageError(
        `${shard?.path} has no world in save/session yet. Start the server once, or use --generate.`,
      );
    }
    this.file = found;
    this.overrides = (shard && modOverridesOf(shard)) ?? this.modsOfRecord();
    this.mods = findServerMods(this.overrides, shard?.path, options);
  }

  /** A player whose file is damaged is left out, with a warning. */
  read(warn: (text: string) => void): WorldStart {
    const { shard } = this.location;
    const { text, data } = readWorldFile(this.file, this.limits);
    const players = [...this.playerFiles()].flatMap(([userid, path]) => this.readPlayer(userid, path, warn) ?? []);
    return { text, data, players, files: shard && readServerFiles(shard.path, this.limits, warn) };
  }

  playerFiles(): Map<string, string> {
    return findPlayerFiles(dirname(this.file), basename(this.file));
  }

  private readPlayer(userid: string, path: string, warn: (text: string) => void): SavedPlayer | undefined {
    try {
      return readPlayerFile(userid, path, this.limits);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      warn(error.message);
      return undefined;
    }
  }

  /** Without a modoverrides.lua, the save still says which mods were on, though not their options. */
  private modsOfRecord(): ModOverrides {
    const { data } = readWorldFile(this.file, this.limits);
    return activeModsOf(data).map((name) => ({ name, enabled: true, options: [] }));
  }
}

export function requireGame(save: string, { game }: WorldOptions): void {
  if (game === undefined) {
    throw new UsageError(`the save ${save} needs the game's own scripts. Add --game auto, or --game PATH.`);
  }
}

export function modOverridesOf(shard: ShardFolder): ModOverrides | undefined {
  const file = join(shard.path, "modoverrides.lua");
  return existsSync(file) ? readModOverrides(file) : undefined;
}

/** The mods that were on when a world was saved. */
export function activeModsOf(world: Table): string[] {
  const records = entriesIn(world.get("mods"));
  return records.flatMap(([name, record]) => (dig(record, "active") ? toText(String(name)) : [])).sort();
}

/** A mod that the user gives takes the place of the server's copy. */
export function findServerMods(
  overrides: ModOverrides,
  shard: string | undefined,
  { game, modFolders = [], mods: given = [] }: Pick<WorldOptions, "game" | "modFolders" | "mods">,
): ServerMod[] {
  const shelves = modShelves({ game, folders: [...modFolders, ...(shard === undefined ? [] : foldersNear(shard))] });
  const givenAs = (name: string) => given.find((path) => [name, `workshop-${name}`].includes(folderNameOf(path)));
  const enabled = overrides.filter(({ enabled }) => enabled);
  return enabled.map(({ name }) => ({ name, path: givenAs(name) ?? findMod(name, shelves) }));
}

/** Servers that run in a container keep their mods inside the cluster's folder. */
function foldersNear(shard: string): string[] {
  const holdsMods = (folder: string) => ["mods", "ugc_mods"].some((name) => existsSync(resolve(folder, name)));
  return [shard, join(shard, "..")].filter(holdsMods);
}
