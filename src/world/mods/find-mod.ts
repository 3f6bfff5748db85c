import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { installOf } from "../library/open-game.ts";
import { steamLibraries } from "../library/steam.ts";
import { isModFolder, pathsIn, WORKSHOP_APP, workshopIdOf } from "./mod-folder.ts";

const CONTENT = join("content", WORKSHOP_APP);

/**
 * The folders whose subfolders may be mods, in the order to search them. Each of `folders` may be such a folder, an
 * install, a `ugc_mods` folder or a Steam library. The install of `game` comes after them, then Steam's Workshop.
 */
export function modShelves({ game, folders = [] }: { game?: string; folders?: string[] }): string[] {
  const install = game === undefined ? undefined : installOf(game);
  const installs = install === undefined ? [] : [install, ...libraryAround(install)];
  const shelves = [
    ...folders,
    ...[...folders, ...installs, ...(game === "auto" ? steamLibraries() : [])].flatMap(shelvesBelow),
  ];
  return [...new Map(shelves.filter(existsSync).map((shelf) => [resolve(shelf), shelf])).values()];
}

/** The folder of the mod that the game calls `name`: a folder's name, "workshop-123" or "123". */
export function findMod(name: string, shelves: string[]): string | undefined {
  // The name comes from a file, and must not lead anywhere else.
  if (/[\\/:\0]|^\.*$/.test(name)) return undefined;
  const id = workshopIdOf(name);
  const namesOn = (shelf: string) => {
    if (id === undefined) return [name];
    return basename(resolve(shelf)) === WORKSHOP_APP ? [id] : [name, `workshop-${id}`];
  };
  return shelves.flatMap((shelf) => namesOn(shelf).map((folder) => join(shelf, folder))).find(isModFolder);
}

function shelvesBelow(folder: string): string[] {
  const ugc = basename(resolve(folder)) === "ugc_mods" ? folder : join(folder, "ugc_mods");
  const shards = pathsIn(ugc).flatMap(pathsIn);
  const stores = [folder, ugc, ...shards, join(folder, "steamapps", "workshop")];
  return [join(folder, "mods"), ...stores.map((store) => join(store, CONTENT))];
}

function libraryAround(path: string): string[] {
  if (dirname(path) === path) return [];
  return basename(path).toLowerCase() === "steamapps" ? [dirname(path)] : libraryAround(dirname(path));
}
