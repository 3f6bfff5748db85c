import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

export const MODINFO = "modinfo.lua";
/** Steam's number for the game, which names the folder of its Workshop items. */
export const WORKSHOP_APP = "322330";

/** The game's name for the mod in this folder. It calls Steam's `322330/123` "workshop-123". */
export function folderNameOf(path: string): string {
  const name = basename(resolve(path));
  return /^\d+$/.test(name) && basename(dirname(resolve(path))) === WORKSHOP_APP ? `workshop-${name}` : name;
}

/** The digits of "workshop-123", or of "123". */
export function workshopIdOf(name: string): string | undefined {
  return /^(?:workshop-)?(\d+)$/.exec(name)?.[1];
}

/** The given mods, and those of the others that are not among them. */
export function joinMods(given: string[], others: string[]): string[] {
  return [...given, ...others.filter((other) => !given.some((path) => resolve(path) === resolve(other)))];
}

export function isModFolder(path: string): boolean {
  return holdsModInfo(path) || legacyArchiveIn(path) !== undefined;
}

export function holdsModInfo(folder: string): boolean {
  try {
    return statSync(join(folder, MODINFO)).isFile();
  } catch {
    return false;
  }
}

/** Steam stores a mod from the older uploader as one zip, named `NUMBER_legacy.bin`. */
export function legacyArchiveIn(folder: string): string | undefined {
  return pathsIn(folder).find((path) => /^\d+_legacy\.bin$/.test(basename(path)));
}

/** What lies directly in a folder, sorted. Nothing, if it cannot be read. */
export function pathsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).sort();
    return names.map((name) => join(folder, name));
  } catch {
    return [];
  }
}
