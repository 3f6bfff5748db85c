import { existsSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { UsageError } from "../world/index.ts";
import { modShelves } from "../world/mods/find-mod.ts";
import { folderNameOf, isModFolder, pathsIn } from "../world/mods/mod-folder.ts";
import { NotAMod } from "../world/mods/open-mod.ts";
import { readMods } from "../world/read-mods.ts";

/** The mods that these arguments mean. A folder of mods, or all that is in one, is taken without its stray files. */
export function expandMods(given: string[], warn: (text: string) => void): string[] {
  // The shells of Windows leave a * to the program.
  const paths = given.map((path) => (/(^|[\\/])\*$/.test(path) && !existsSync(path) ? path.slice(0, -1) || "." : path));
  const isAllOfItsFolder = (path: string) => {
    const siblings = contentsOf(dirname(path));
    const typed = new Set(paths.map((other) => resolve(other)));
    return siblings.length > 1 && siblings.some(isModFolder) && siblings.every((other) => typed.has(resolve(other)));
  };
  const globbed = paths.filter((path) => existsSync(path) && isAllOfItsFolder(path));
  const kept = new Set(withoutStrays(globbed, warn));
  const mods = paths.flatMap((path) => {
    if (globbed.includes(path)) return kept.has(path) ? path : [];
    const inside = path === "" || isModFolder(path) ? [] : candidatesIn(path);
    return inside.some(isModFolder) ? withoutStrays(inside, warn) : path;
  });
  if (mods.length > 0) return mods;
  throw new UsageError(`${given.join(", ")}: none of these is a mod that Don't Starve Together loads.`);
}

function contentsOf(folder: string): string[] {
  return pathsIn(folder).filter((path) => !basename(path).startsWith("."));
}

function candidatesIn(folder: string): string[] {
  // The game loads no zip from a folder of mods.
  if (basename(resolve(folder)) !== "ugc_mods") return contentsOf(folder).filter((path) => !/\.zip$/i.test(path));
  // Each shard has its own copy of a mod.
  const copies = modShelves({ folders: [folder] }).flatMap(contentsOf);
  return [...new Map(copies.filter(isModFolder).map((path) => [folderNameOf(path), path])).values()];
}

function withoutStrays(paths: string[], warn: (text: string) => void): string[] {
  const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const isOwnZip = (path: string) => /\.zip$/i.test(path) && !paths.includes(path.slice(0, -".zip".length));
  const files = paths.filter((path) => !isFolder(path) && !isOwnZip(path));
  if (files.length > 0) warn(`skipped what is not a mod: ${files.map((path) => basename(path)).join(", ")}`);
  return paths.filter((path) => !files.includes(path) && isForThisGame(path, warn));
}

function isForThisGame(path: string, warn: (text: string) => void): boolean {
  try {
    readMods({ mods: [path] });
  } catch (error) {
    if (error instanceof NotAMod) {
      warn(`skipped: ${error.message}`);
      return false;
    }
    // A broken mod is still a mod, and checking it says what is wrong.
    if (!(error instanceof UsageError)) throw error;
  }
  return true;
}
