import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { toText } from "../../vm/index.ts";
import { leavesRoot, normalisePath } from "../files/lua-path.ts";
import type { Mod } from "./open-mod.ts";

export const GITMODULES = ".gitmodules";

export interface Submodule {
  /** Relative to the mod. */
  path: string;
  /** Its line in the mod's own .gitmodules. A repository around the mod may declare it instead. */
  line?: number;
}

/** The git submodules in the mod that were never checked out, as after a plain clone or in GitHub's zip. */
export function emptySubmodules(mod: Mod): Submodule[] {
  const own = mod.files.has(GITMODULES) ? declaredIn(mod.files.read(GITMODULES)?.toString("utf8") ?? "") : [];
  const declared = [...own, ...declaredAround(resolve(mod.path))].filter(({ path }) => !leavesRoot(path));
  if (declared.length === 0) return [];
  const files = mod.files.list().map(toText);
  return declared.filter(({ path }) => !files.some((file) => file.startsWith(`${path}/`)));
}

function declaredAround(modFolder: string): Submodule[] {
  for (let folder = modFolder; !existsSync(join(folder, ".git")) && dirname(folder) !== folder; ) {
    folder = dirname(folder);
    if (!existsSync(join(folder, GITMODULES))) continue;
    const declared = declaredIn(readFileSync(join(folder, GITMODULES), "utf8"));
    const paths = declared.map(({ path }) => normalisePath(relative(modFolder, join(folder, path))));
    return paths.filter((path) => path !== ".").map((path) => ({ path }));
  }
  return [];
}

function declaredIn(text: string): Submodule[] {
  return text.split("\n").flatMap((row, index) => {
    const path = /^\s*path\s*=\s*"?(.+?)\/?"?\s*$/.exec(row)?.[1];
    return path === undefined ? [] : { path: normalisePath(path), line: index + 1 };
  });
}
