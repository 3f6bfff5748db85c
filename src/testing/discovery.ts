import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, normalize, relative, resolve } from "node:path";
import { fromText } from "../vm/index.ts";
import { unreadable } from "../world/errors/usage-error.ts";
import { matchesAny } from "./selection.ts";

export interface Search {
  roots: string[];
  /** Lua patterns for a file's name. */
  patterns: string[];
  excluded: string[];
  isRecursive: boolean;
}

export const DEFAULT_PATTERN = "_spec";
const NEVER_SEARCHED = /^(\..*|node_modules|lua_modules)$/;

/** The spec files under the roots, in a fixed order. A root that is a file is taken whatever its name. */
export function findSpecs(search: Search): string[] {
  const files = search.roots.flatMap((root) => {
    try {
      return statSync(root).isDirectory() ? specsIn(root, search) : [normalize(root)];
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code ? unreadable(root, error) : error;
    }
  });
  return [...new Set(files.map((file) => file.replaceAll("\\", "/")))];
}

function specsIn(folder: string, search: Search): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (NEVER_SEARCHED.test(entry.name)) return [];
    if (entry.isDirectory()) return search.isRecursive ? specsIn(path, search) : [];
    const name = fromText(entry.name);
    return name.endsWith(".lua") && matchesAny(name, search.patterns) && !matchesAny(name, search.excluded)
      ? [path]
      : [];
  });
}

/** The mod in the current folder, or else those that the specs lie in. */
export function modsFor(specs: string[]): string[] {
  if (existsSync("modinfo.lua")) return ["."];
  return [...new Set(specs.flatMap((spec) => modAround(dirname(resolve(spec))) ?? []))];
}

function modAround(folder: string): string | undefined {
  if (existsSync(join(folder, "modinfo.lua"))) return relative(".", folder) || ".";
  return dirname(folder) === folder ? undefined : modAround(dirname(folder));
}

/** Specs and their helpers, which coverage leaves out. */
export function isTestCode(path: string): boolean {
  return /(^|\/)(spec|tests?)\/|_spec\.lua$/.test(path);
}
