import { basename, dirname, resolve } from "node:path";
import { fromText, LuaError, toText } from "../../vm/index.ts";
import { UsageError } from "../errors/usage-error.ts";
import type { FileLimits } from "../files/file-tree.ts";
import { steamInstalls, steamLibraries } from "../library/steam.ts";
import type { LoadedMod } from "./configuration.ts";
import { findMod, modShelves } from "./find-mod.ts";
import { isModFolder, MODINFO, pathsIn } from "./mod-folder.ts";
import type { Dependency, ModInfo } from "./mod-info.ts";
import { type Mod, openMods } from "./open-mod.ts";

export interface DependencySearch {
  game?: string;
  modFolders?: string[];
  limits: FileLimits;
  readInfo(mod: Mod): ModInfo;
}

/** Adds to `mods` each mod that they declare and that is installed, and what those declare in turn. */
export function addDependencies(mods: LoadedMod[], search: DependencySearch): void {
  for (const mod of mods) {
    for (const dependency of mod.info.dependencies ?? []) {
      const found = isAmong(dependency, mods) ? undefined : findDependency(dependency, mod, search);
      if (!found || mods.some(({ folder }) => folder === found.folder)) continue;
      // It joins first, so that an error in its modinfo.lua is placed there.
      const added = {
        ...found,
        info: { clientOnly: false, options: [], complete: false },
        neededBy: toText(mod.folder),
      };
      mods.push(added);
      Object.assign(added.info, search.readInfo(found));
    }
  }
}

/** What the mod declares and the world does not have. */
export function missingDependencies(mod: LoadedMod, mods: LoadedMod[]): Dependency[] {
  return (mod.info.dependencies ?? []).filter((dependency) => !isAmong(dependency, mods));
}

export function nameOfDependency({ folders, titles }: Dependency): string {
  return [...folders, ...titles][0];
}

function isAmong({ folders, titles }: Dependency, mods: LoadedMod[]): boolean {
  return mods.some(({ folder, info }) => folders.includes(toText(folder)) || titles.includes(info.name ?? ""));
}

function findDependency({ folders, titles }: Dependency, needer: Mod, search: DependencySearch): Mod | undefined {
  const beside = dirname(resolve(needer.path));
  const install = basename(beside) === "mods" ? [dirname(beside)] : [];
  const shelves = [
    ...modShelves({ game: search.game, folders: [...(search.modFolders ?? []), beside, ...install] }),
    ...modShelves({ folders: [...steamInstalls(), ...steamLibraries()] }),
  ];
  const [path] = folders.flatMap((name) => findMod(name, shelves) ?? []);
  if (path !== undefined) return openMods([path], search.limits)[0];
  if (titles.length === 0) return undefined;
  const installed = shelves.flatMap(pathsIn).filter(isModFolder);
  return installed.flatMap((candidate) => openIfTitled(candidate, titles, search) ?? [])[0];
}

function openIfTitled(path: string, titles: string[], { limits, readInfo }: DependencySearch): Mod | undefined {
  try {
    const [mod] = openMods([path], limits);
    // Running every installed mod's modinfo.lua would be slow.
    const source = mod.files.read(MODINFO)?.toString("latin1") ?? "";
    if (!titles.some((title) => source.includes(fromText(title)))) return undefined;
    return titles.includes(readInfo(mod).name ?? "") ? mod : undefined;
  } catch (error) {
    // A broken mod that nobody asked for is no reason to stop.
    if (error instanceof UsageError || error instanceof LuaError) return undefined;
    throw error;
  }
}
