import { statSync } from "node:fs";
import { basename, extname, posix, resolve } from "node:path";
import { fromText, toText } from "../../vm/index.ts";
import { UsageError, unreadable } from "../errors/usage-error.ts";
import { type FileLimits, type FileTree, subtree } from "../files/file-tree.ts";
import { FolderTree } from "../files/folder-tree.ts";
import { describeWrongFile } from "../files/wrong-file.ts";
import { ZipTree } from "../files/zip-tree.ts";
import { folderNameOf, holdsModInfo, legacyArchiveIn, MODINFO } from "./mod-folder.ts";

export interface Mod {
  /** Its name under `../mods/`, in Lua's bytes. */
  folder: string;
  /** The folder or zip as the user gave it. */
  path: string;
  files: FileTree;
}

/** The path holds no mod for this game. */
export class NotAMod extends UsageError {}

const MODS_NAMED = 8;

export function openMods(paths: string[], limits: FileLimits): Mod[] {
  const mods = new Map<string, Mod>();
  for (const path of paths) {
    const mod = openMod(path, limits);
    const twin = mods.get(mod.folder);
    if (twin) {
      throw new UsageError(
        `${twin.path} and ${path} are both named "${toText(mod.folder)}", and the game tells mods apart by folder name. Give each once, or rename one.`,
      );
    }
    if (/[;?\\]/.test(mod.folder)) {
      throw new UsageError(`${path}: Lua cannot search a folder with ";", "?" or "\\" in its name. Rename it.`);
    }
    mods.set(mod.folder, mod);
  }
  return [...mods.values()];
}

function openMod(typed: string, limits: FileLimits): Mod {
  if (typed === "") throw new UsageError('a mod\'s path is empty. Give its folder or zip, or "." for this folder.');
  const path = withNativeSlashes(typed);
  if (isFolder(path)) return openFolder(path, limits);
  const wrong = describeWrongFile(path, "mod");
  if (wrong) throw new NotAMod(wrong);
  return openZip(path, limits);
}

/** A path copied from Windows works on the other systems too. */
function withNativeSlashes(path: string): string {
  try {
    statSync(path);
    return path;
  } catch {
    return path.replaceAll("\\", "/");
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw unreadable(`the mod ${path}`, error);
  }
}

function openFolder(path: string, limits: FileLimits): Mod {
  const files = new FolderTree(path, limits);
  const folder = fromText(folderNameOf(path));
  if (files.has(MODINFO)) return { folder, path, files };
  const archive = legacyArchiveIn(path);
  if (archive !== undefined) return { ...openZip(archive, limits), folder, path };
  const names = files.names();
  const inner = names.filter((name) => holdsModInfo(resolve(path, toText(name))));
  throw notAMod(path, files, names, inner);
}

function openZip(path: string, limits: FileLimits): Mod {
  const zip = new ZipTree(path, limits);
  if (zip.has(MODINFO)) return { folder: fromText(basename(path, extname(path))), path, files: zip };
  const roots = zip.list().flatMap((file) => (file.endsWith(`/${MODINFO}`) ? [posix.dirname(file)] : []));
  const outermost = roots.filter((root) => !roots.some((other) => root.startsWith(`${other}/`)));
  if (outermost.length !== 1) throw notAMod(path, zip, zip.list(), outermost);
  return { folder: posix.basename(outermost[0]), path, files: subtree(zip, outermost[0]) };
}

function notAMod(path: string, files: FileTree, names: string[], innerMods: string[]): NotAMod {
  if (innerMods.length === 1) {
    return new NotAMod(`${path} has no ${MODINFO}, but holds a mod. Give ${files.describe(innerMods[0])}.`);
  }
  if (innerMods.length > 1) {
    const named = innerMods.slice(0, MODS_NAMED).map(toText).join(", ");
    const more = innerMods.length > MODS_NAMED ? ", ..." : "";
    return new NotAMod(
      `${path} is not a mod but holds several mods (${named}${more}). Give the folder of each one that you want.`,
    );
  }
  if (names.some((name) => /^(scripts\/)?gamelogic\.lua$|^dontstarve_steam\.app$|^bin64$/.test(name))) {
    return new NotAMod(`${path} has no ${MODINFO}, and seems to be the game. Give a mod, and --game ${path}.`);
  }
  const misnamed = names.find((name) => /^modinfo\.(lua|txt|lua\.txt)$/i.test(posix.basename(name)));
  if (misnamed) return new NotAMod(`${path} has no ${MODINFO}. Rename ${files.describe(misnamed)} to exactly that.`);
  return new NotAMod(`${path} has no ${MODINFO}, so it is not a mod. Give the folder that holds ${MODINFO}.`);
}
