import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { withoutByteOrderMark } from "../../vm/index.ts";
import { UsageError, unreadable } from "../errors/usage-error.ts";
import type { FileLimits } from "../files/file-tree.ts";
import { holdsModInfo } from "../mods/mod-folder.ts";
import { DataError } from "./data-scanner.ts";
import { readData } from "./read-data.ts";
import { dig, entriesIn, entriesOf, readBytes, snapshotsIn, unwrap } from "./stored-file.ts";

/** One server of a cluster, as its folder describes it. */
export interface ShardFolder {
  path: string;
  /** The folder's name. */
  name: string;
  /** The settings of server.ini that are no secret. */
  settings: Partial<Record<(typeof SETTINGS)[number], string>>;
  isMaster: boolean;
}

/** What a path given to --save leads to. */
export interface SaveLocation {
  /** Every shard of the cluster, the master first. */
  shards: ShardFolder[];
  /** The one to open. A save file that was copied out of its folder has none. */
  shard?: ShardFolder;
  /** Set when the path names a session or one of its saves. */
  file?: string;
}

const SETTINGS = ["is_master", "name", "id", "server_port"] as const;
const SHARD_MARKS = ["server.ini", "leveldataoverride.lua", "worldgenoverride.lua", "save/session"];
const WHAT_TO_GIVE = "Give a cluster's folder, a shard's folder such as Master, or a file in its save/session folder.";

export function locateSave(path: string, limits: FileLimits): SaveLocation {
  if (!isFolder(path)) return locateFile(path, limits);
  const [newest] = snapshotsIn(path);
  if (newest) return locateFile(join(path, newest), limits);
  const own = [path, join(path, ".."), join(path, "../..")].find((folder, depth) =>
    depth === 0 ? isShard(folder) : resolve(path) === resolve(folder, ...["save", "session"].slice(0, depth)),
  );
  const shards = shardsIn(path, limits);
  if (shards.length > 0) return { shards, shard: shards[0] };
  if (own) return locateShard(own, limits);
  const inner = entriesOf(path).flatMap(({ name }) => (isCluster(join(path, name)) ? join(path, name) : []));
  const advice = inner.length > 0 ? `Give one of its clusters: ${inner.join(", ")}.` : WHAT_TO_GIVE;
  throw new UsageError(`${path} holds no saved world of its own. ${advice}`);
}

/** Whether a path is a cluster's or a shard's folder, and no mod's. */
export function isServerFolder(path: string): boolean {
  return existsSync(path) && !holdsModInfo(path) && (isShard(path) || isCluster(path));
}

/** The save that the server would load, or undefined if it would generate a world. */
export function findWorldFile(shard: ShardFolder, limits: FileLimits, notAfter = "9"): string | undefined {
  const root = join(shard.path, "save", "session");
  const saved = entriesOf(root).flatMap(({ name }) => (snapshotsIn(join(root, name)).length > 0 ? name : []));
  const session = saved.length > 1 ? currentSession(shard, saved, limits) : saved[0];
  const snapshot = session && snapshotsIn(join(root, session)).find((name) => name <= notAfter);
  return snapshot ? join(root, session, snapshot) : undefined;
}

function locateFile(file: string, limits: FileLimits): SaveLocation {
  const folder = join(dirname(file), "../../..");
  const isInShard = resolve(file, "../..") === resolve(folder, "save/session");
  return isInShard ? { ...locateShard(folder, limits), file } : { shards: [], file };
}

function locateShard(path: string, limits: FileLimits): SaveLocation {
  const cluster = join(path, "..");
  const shard = readShard(path, limits);
  // Without a server.ini, the folders beside it may be anything.
  const others = existsSync(join(path, "server.ini")) ? shardsIn(cluster, limits) : [];
  return { shard, shards: mastersFirst([shard, ...others.filter(({ name }) => name !== shard.name)]) };
}

function shardsIn(cluster: string, limits: FileLimits): ShardFolder[] {
  const paths = entriesOf(cluster).map(({ name }) => join(cluster, name));
  return mastersFirst(paths.filter(isShard).map((path) => readShard(path, limits)));
}

function mastersFirst(shards: ShardFolder[]): ShardFolder[] {
  return shards.sort((a, b) => Number(b.isMaster) - Number(a.isMaster));
}

function readShard(path: string, limits: FileLimits): ShardFolder {
  const ini = join(path, "server.ini");
  const text = existsSync(ini) ? withoutByteOrderMark(readBytes(ini, limits)) : "";
  const settings: ShardFolder["settings"] = {};
  for (const key of SETTINGS)
    settings[key] = new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*([^;#\\r\\n]*[^;#\\s])`, "m").exec(text)?.[1];
  const name = basename(resolve(path));
  const isMaster = settings.is_master ? settings.is_master.toLowerCase() === "true" : !/^caves?$/i.test(name);
  return { path, name, settings, isMaster };
}

/** The index also holds the server's passwords, so it is opened only to choose among sessions, and less those. */
function currentSession(shard: ShardFolder, saved: string[], limits: FileLimits): string {
  const path = ["shardindex", "saveindex"].map((name) => join(shard.path, "save", name)).find(existsSync);
  let problem = "no shardindex says which is current";
  try {
    const index = path && readData(unwrap(readBytes(path, limits)), "server");
    const slots = entriesIn(dig(index, "slots")).map(([, slot]) => slot);
    const named = [index, dig(index, "slots", dig(index, "last_used_slot") ?? 1), ...slots];
    const session = named.map((slot) => String(dig(slot, "session_id"))).find((id) => saved.includes(id));
    if (session) return session;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    problem = `${path}, which says which is current, cannot be read: ${error.message}`;
  }
  const sessions = saved.map((name) => join(shard.path, "save", "session", name)).join(", ");
  throw new UsageError(`${shard.path} holds several worlds, and ${problem}. Give --save one of ${sessions}.`);
}

function isShard(folder: string): boolean {
  return !holdsModInfo(folder) && SHARD_MARKS.some((mark) => existsSync(join(folder, mark)));
}

function isCluster(folder: string): boolean {
  return entriesOf(folder).some(({ name }) => isShard(join(folder, name)));
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw unreadable(`the save ${path}`, error);
  }
}
