import { EmbeddedWorld } from "./embedded-world.ts";
import type { World, WorldOptions } from "./types/world.ts";

/** Loads the library and the mods, and starts a flat, empty world. Throws a UsageError or a LuaError. */
export function createWorld(options: WorldOptions = {}): World {
  return new EmbeddedWorld(options);
}
