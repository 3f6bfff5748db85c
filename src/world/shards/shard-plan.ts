import { basename } from "node:path";
import { MASTER_SHARD } from "../../engine/index.ts";
import { UsageError } from "../errors/usage-error.ts";
import { DEFAULT_FILE_LIMITS } from "../files/file-tree.ts";
import { asksToGenerate } from "../generation/new-world.ts";
import type { ModOverrides } from "../mods/mod-overrides.ts";
import type { WorldOptions } from "../options.ts";
import { findServerMods, modOverridesOf, type SavedShard, type ServerMod } from "../saves/saved-shard.ts";
import { readServerFiles } from "../saves/server-files.ts";
import { findWorldFile, type ShardFolder } from "../saves/shard-folder.ts";

export interface ShardName {
  id: string;
  name: string;
}

/** The options of a secondary shard's world. */
export type ShardPlan = WorldOptions & { shard: ShardName };

const CAVES: ShardName = { id: "2", name: "Caves" };

/** `position` is the shard's among those of its cluster, the master's being 0. */
export function identify({ name, settings, isMaster }: ShardFolder, position: number): ShardName {
  const own = /^\d+$/.test(settings.id ?? "") && settings.id !== MASTER_SHARD ? settings.id : undefined;
  return { name, id: isMaster && position === 0 ? MASTER_SHARD : (own ?? String(Math.max(position + 1, 2))) };
}

/** The name of the shard that a user opens. */
export function nameShard(saved: SavedShard | undefined): ShardName {
  const { shard, shards = [] } = saved?.location ?? {};
  return shard ? identify(shard, shards.indexOf(shard)) : { id: MASTER_SHARD, name: "Master" };
}

/** The other shards that a world can start: those beside it, or else caves of its own kind. */
export function planShards(options: WorldOptions, saved: SavedShard | undefined): ShardPlan[] {
  const { shards = [], shard: own, file } = saved?.location ?? {};
  if (own && own.name !== shards[0].name) {
    throw new UsageError(`${own.path} is not the master, so it runs alone. Give --save the cluster's folder.`);
  }
  const limits = { ...DEFAULT_FILE_LIMITS, ...options.limits };
  const shared = {
    ...options,
    hosted: false,
    files: undefined,
    worldText: undefined,
    preset: undefined,
    worldgenOverride: undefined,
  };
  const withMods = (overrides: ModOverrides, found: ServerMod[]) => {
    const ofServer = options.onlyGivenMods ? [] : found.flatMap(({ path }) => path ?? []);
    const mods = [...new Set([...(options.mods ?? []), ...ofServer])];
    return { ...shared, mods, overrides: [...(options.overrides ?? []), ...overrides], save: undefined };
  };
  const plans = shards.slice(1).map((folder, index): ShardPlan => {
    const shard = identify(folder, index + 1);
    const save = findWorldFile(folder, limits, file && basename(file));
    if (save) return { ...shared, save, shard };
    // As on a server, a shard with no world generates one, by its own files.
    const overrides = modOverridesOf(folder) ?? [];
    const files = readServerFiles(folder.path, limits, (text) => options.warn?.(text));
    return { ...withMods(overrides, findServerMods(overrides, folder.path, options)), files, generate: "cave", shard };
  });
  if (plans.length > 0) return plans;
  const generate = asksToGenerate(options) ? "cave" : undefined;
  return [{ ...withMods(saved?.overrides ?? [], saved?.mods ?? []), generate, shard: CAVES }];
}
