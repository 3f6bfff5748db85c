import { existsSync } from "node:fs";
import { type IgnoreRule, toIgnoreRules } from "../check/review/ignore-rules.ts";
import { UsageError } from "../world/errors/usage-error.ts";
import { type JsonObject, readVersionedJson } from "../world/files/json-file.ts";

export const SETTINGS_FILE = "dstlab.json";
export const SETTINGS_VERSION = 1;

export interface Settings {
  /** Mods to load beside those that are given: paths, the names of installed ones, or folders to search. */
  mods: string[];
  ignore: IgnoreRule[];
  /** Defaults for flags, and under a command's name those for that command alone. */
  defaults: JsonObject;
}

/** The current folder's dstlab.json, if there is one. */
export function readSettings(): Settings | undefined {
  if (!existsSync(SETTINGS_FILE)) return undefined;
  const stored = readVersionedJson(SETTINGS_FILE, SETTINGS_VERSION);
  const { version: _version, $schema: _schema, mods, ignore, ...defaults } = stored;
  const paths = [mods ?? []].flat();
  if (!paths.every((path) => typeof path === "string")) {
    throw new UsageError(`${SETTINGS_FILE}: "mods" must list paths or names, as in ["../other-mod", "workshop-123"].`);
  }
  for (const path of paths) refuseControls(path, "mods");
  return { mods: paths, ignore: toIgnoreRules(ignore ?? [], SETTINGS_FILE), defaults };
}

/** "D:\new\things" is valid JSON, and not what its author meant. */
export function refuseControls(text: string, key: string): void {
  if (!/\p{Cc}/u.test(text)) return;
  throw new UsageError(
    `${SETTINGS_FILE}: "${key}" holds a control character: ${JSON.stringify(text)}. Write a path with / or \\\\ between its folders.`,
  );
}
