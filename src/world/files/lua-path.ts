import { posix } from "node:path";

export const LIBRARY_ROOT = "scripts/";
export const MODS_ROOT = "../mods/";

/** Forward slashes, with `.` and inner `..` resolved. */
export function normalisePath(path: string): string {
  return posix.normalize(path.replaceAll("\\", "/"));
}

/** Whether a normalised path is absolute or climbs above its root. */
export function leavesRoot(path: string): boolean {
  return /^(\/|[A-Za-z]:|\.\.(\/|$))/.test(path);
}

/** Splits a normalised `../mods/NAME/FILE`. */
export function splitModPath(path: string): { folder: string; file: string } | undefined {
  if (!path.startsWith(MODS_ROOT)) return undefined;
  const slash = path.indexOf("/", MODS_ROOT.length);
  if (slash < 0) return { folder: path.slice(MODS_ROOT.length), file: "" };
  return { folder: path.slice(MODS_ROOT.length, slash), file: path.slice(slash + 1) };
}
