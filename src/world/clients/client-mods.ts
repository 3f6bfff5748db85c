import { Table } from "../../vm/index.ts";
import { type LoadedMod, type ModSettings, writeModOverrides, writeTable } from "../mods/configuration.ts";

export function reachesClients({ info }: LoadedMod): boolean {
  return info.clientOnly || info.clientsRequire === true;
}

/** Whether Lua source joins a client, in which case client-only mods belong there and not on the server. */
export function joinsClients(source: string): boolean {
  return /\bLab\s*\.\s*join\b/.test(source);
}

/**
 * What a client has on disk once it has agreed its mods with a server: the server's mods are on for this game, with
 * the server's options, and its own are on with options of its own.
 */
export function clientFiles(mods: LoadedMod[], settings: ModSettings): Map<string, string> {
  const files = new Map([["../modoverrides.lua", writeModOverrides(mods, settings)]]);
  // After a crash while loading, the game would start with every mod off.
  files.set("boot_modindex", "done");
  const known = new Table();
  for (const { folder, info } of mods) {
    const options = settings.get(folder) ?? new Table();
    known.set(
      folder,
      Table.record(info.clientOnly ? { enabled: true } : { temp_enabled: true, temp_config_options: options }),
    );
    if (!info.clientOnly || info.options.length === 0) continue;
    const saved = [...options.entries()].map(([name, value]) => Table.record({ name, saved: value }));
    files.set(`mod_config_data/modconfiguration_${folder}`, writeTable(Table.list(saved)));
  }
  return files.set("modindex", writeTable(Table.record({ known_mods: known })));
}
