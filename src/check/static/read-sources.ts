import { ScriptError, World, type WorldOptions } from "../../world/index.ts";
import { ModSource } from "./mod-source.ts";

/** Parses the mods' files. `reader` is a world that never starts, and so shows them as they are on disk. */
export function readSources(options: WorldOptions): { reader: World; sources: ModSource[] } {
  const reader = new World(options);
  try {
    reader.readModInfos();
  } catch (error) {
    // Loading meets the same error, and reports it.
    if (!(error instanceof ScriptError)) throw error;
  }
  return { reader, sources: reader.mods.map((mod) => new ModSource(reader, mod)) };
}
