import { takeSnapshot } from "../vm/index.ts";
import type { WorldOptions } from "./options.ts";
import type { World } from "./world.ts";

/**
 * Returns a function that puts a world and its clients back as it is now: Lua's state, the engine and the scratch
 * files. That is far quicker than starting another. Read-only files, their caches and the options stay out of it.
 */
export function snapshotWorld(world: World, options: WorldOptions = world.options): () => void {
  const fixed = [...world.shards.all, ...world.clients.all].flatMap((instance) => [instance.sources, instance.options]);
  const files = world.shards.all.flatMap(({ library, mods }) => [library, mods, ...mods]);
  return takeSnapshot(world.vm, [world], [...files, ...fixed, options]);
}
