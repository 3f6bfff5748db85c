import { ScriptError } from "./errors/script-error.ts";
import type { WorldOptions } from "./options.ts";
import { World } from "./world.ts";

/** A world that never starts, and so shows its mods and their dependencies as they are on disk. */
export function readMods(options: WorldOptions): World {
  const reader = new World(options);
  try {
    reader.readModInfos();
  } catch (error) {
    // Loading meets the same error, and reports it.
    if (!(error instanceof ScriptError)) throw error;
  }
  return reader;
}
