import { checkTable, fromText, toText } from "../../vm/index.ts";
import { UsageError } from "../errors/usage-error.ts";
import type { Instance } from "../instance.ts";
import { ask } from "../lua-data.ts";

const DRIVER = "dstlab/generation";

export interface Preset {
  id: string;
  location: string;
}

/** What a server hands to generation. `level` and `mods` are JSON, in Lua's bytes. */
export interface Parameters {
  location: string;
  level: string;
  mods: string;
}

/** The game's presets and the mods', in a world whose scripts have loaded. */
export function presetsOf(world: Instance): Preset[] {
  return ask(world, DRIVER, "presets");
}

/** The preset of that id, or else the location's default. */
export function choosePreset(presets: Preset[], location?: string, id?: string): Preset {
  const locations = [...new Set(presets.map((preset) => preset.location))];
  const there = presets.filter((preset) => location === undefined || preset.location === location);
  if (there.length === 0) {
    throw new UsageError(`--generate ${location}: no preset has that location. Use one of ${locations.join(", ")}.`);
  }
  const isAsked = (preset: Preset) => id === undefined || preset.id.toLowerCase() === id.toLowerCase();
  const chosen = there.find(isAsked);
  if (chosen) return chosen;
  const elsewhere = presets.find(isAsked);
  if (elsewhere) throw new UsageError(`--preset ${id} is not for ${location}. Use --generate ${elsewhere.location}.`);
  const ids = there.map((preset) => preset.id).join(", ");
  throw new UsageError(`--preset ${id}: neither the game nor a mod has that preset. Use one of ${ids}.`);
}

/** Also returns what the game's scripts said while they applied worldgenoverride.lua. */
export function parametersFor(world: Instance, preset: Preset): Parameters & { log: string[] } {
  const answer = checkTable(world.callModule(DRIVER, "parameters", fromText(preset.id))[0], 1);
  const [location, level, mods] = ["location", "level", "mods"].map((key) => String(answer.get(key)));
  const log = checkTable(answer.get("log"), 1).toArray();
  return { location: toText(location), level, mods, log: log.map((line) => toText(String(line)).trim()) };
}
