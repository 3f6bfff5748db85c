import { lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UsageError } from "../world/errors/usage-error.ts";
import { type Files, newModFiles, testingFiles } from "./templates.ts";

export interface InitOutcome {
  isNewMod: boolean;
  /** Relative to the folder. A file that was there already is kept. */
  files: { path: string; isKept: boolean }[];
}

/** Writes a new mod into the folder, or adds a spec to the mod that is there. Both get the `common` files. */
export function initialise(folder: string, common: Files): InitOutcome {
  try {
    return writeFiles(folder, common);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code
      ? new UsageError(`cannot write into ${folder}: ${message}. Give a folder that you can write to.`)
      : error;
  }
}

function writeFiles(folder: string, common: Files): InitOutcome {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UsageError(`${folder} is a file. Give a folder, or a name for a new one.`);
  }
  const exists = (path: string) => lstatSync(join(folder, path), { throwIfNoEntry: false }) !== undefined;
  const isNewMod = !exists("modinfo.lua");
  const contents = new Map([...(isNewMod ? newModFiles(basename(resolve(folder))) : testingFiles()), ...common]);
  const files = [...contents.keys()].map((path) => ({ path, isKept: exists(path) }));

  // The starter would not work with another mod's file in place of one of its own.
  const clash = files.find(({ path, isKept }) => isNewMod && isKept && path.endsWith(".lua"));
  if (clash) {
    throw new UsageError(
      `${folder} has ${clash.path} but no modinfo.lua, so nothing was written. Add the modinfo.lua, or give an empty folder.`,
    );
  }
  for (const [path, text] of contents) {
    if (exists(path)) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { flag: "wx" });
  }
  return { isNewMod, files };
}
