import { takeSnapshot } from "../vm/index.ts";
import type { WorldOptions } from "./options.ts";
import type { World } from "./world.ts";

/**
 * Returns a function that puts a world and its clients back as it is now: Lua's state, the engine and the scratch files. That is far
 * quicker than starting another. Read-only files, their caches and the caller's options stay out of it.
 */
export function snapshotWorld(world: World, options: WorldOptions): () => void {
  const sources = [world, ...world.clients.all].map((instance) => instance.sources);
  return takeSnapshot(world.vm, [world], [world.library, world.mods, ...world.mods, ...sources, options]);
}
