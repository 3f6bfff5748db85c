import { fromText, Table, toText, type Value } from "../../vm/index.ts";
import { UsageError } from "../errors/usage-error.ts";
import type { ConfigOption, ModInfo } from "./mod-info.ts";
import { type ModOverrides, overrideFor, toValue } from "./mod-overrides.ts";
import type { Mod } from "./open-mod.ts";

/** Values by option name, or by `FOLDER:NAME` to reach one mod of several. */
export type Configuration = Record<string, string | number | boolean>;

export interface LoadedMod extends Mod {
  info: ModInfo;
  /** Set when nobody gave this mod, and the mod in this folder declares it as a dependency, or "the save" has it. */
  neededBy?: string;
}

const DEEPEST_VALUE = 20;

/** Each mod's option values by name, by its folder. */
export type ModSettings = Map<string, Table>;

export function chooseSettings(
  mods: LoadedMod[],
  { config = {}, overrides: server = [] }: { config?: Configuration; overrides?: ModOverrides },
  warn: (text: string) => void,
): ModSettings {
  const settings = new Map(mods.map((mod) => [mod.folder, defaultsOf(mod)]));
  for (const [folder, options] of settings) {
    for (const [name, data] of overrideFor(server, toText(folder))?.options ?? []) {
      options.set(toValue(name), toValue(data));
    }
  }
  for (const [key, value] of Object.entries(config)) {
    for (const { mod, option } of findOptions(mods, key)) {
      settings.get(mod.folder)?.set(option.name, chooseValue(option, String(value), warn));
    }
  }
  return settings;
}

/** The text of a server's modoverrides.lua that enables the mods with these settings. */
export function writeModOverrides(mods: LoadedMod[], settings: ModSettings): string {
  const overrides = new Table();
  for (const { folder } of mods) {
    overrides.set(folder, Table.record({ enabled: true, configuration_options: settings.get(folder) }));
  }
  return writeTable(overrides);
}

/** The text of a Lua file that returns this data. */
export function writeTable(table: Table): string {
  return `return ${toLua(table, DEEPEST_VALUE)}`;
}

/** The game lists every option when it creates a server. Where a heading shares an option's name, the last wins. */
function defaultsOf({ info }: LoadedMod): Table {
  const defaults = new Table();
  for (const option of info.options) defaults.set(option.name, option.default);
  return defaults;
}

function findOptions(mods: LoadedMod[], key: string): { mod: LoadedMod; option: ConfigOption }[] {
  const bytes = fromText(key);
  const found = mods.flatMap((mod) => {
    const name = bytes.startsWith(`${mod.folder}:`) ? bytes.slice(mod.folder.length + 1) : bytes;
    const option = mod.info.options.findLast((candidate) => candidate.name === name);
    if (option) return [{ mod, option }];
    return mod.info.complete ? [] : [{ mod, option: { name, default: undefined, choices: [] } }];
  });
  if (found.length > 0) return found;
  if (mods.length === 0) throw new UsageError(`--config ${key}: there is no mod to configure. Give a mod's folder.`);
  const offers = mods.map(({ folder, info }) => {
    const names = info.options.map(({ name }) => toText(name));
    return `${toText(folder)} has ${names.length > 0 ? names.join(", ") : "no options"}`;
  });
  throw new UsageError(`--config ${key}: no mod has an option of that name. ${offers.join("; ")}.`);
}

function chooseValue(option: ConfigOption, text: string, warn: (text: string) => void): Value {
  const { choices } = option;
  const literal = parseLiteral(text);
  const chosen =
    choices.find(({ data }) => data === literal) ??
    choices.find(({ data }) => data === fromText(text)) ??
    choices.find(({ description }) => description.toLowerCase() === text.toLowerCase());
  if (chosen) return chosen.data;
  if (choices.length === 0) return typeof option.default === "string" ? fromText(text) : literal;

  const setting = `--config ${toText(option.name)}=${text}`;
  const offered = choices.map(({ data, description }) => spellChoice(data) ?? description).join(", ");
  const value = [literal, fromText(text)].find((form) => choices.some(({ data }) => typeof data === typeof form));
  if (value === undefined) throw new UsageError(`${setting}: that is not a value of this option. Use ${offered}.`);
  // A server's modoverrides.lua may hold any value, so this one is used too.
  warn(`${setting}: the mod offers only ${offered}.`);
  return value;
}

/** A choice's value as --config takes it, or undefined when only its description can name it. */
export function spellChoice(data: Value): string | undefined {
  if (typeof data === "string") return toText(data);
  return typeof data === "number" || typeof data === "boolean" ? String(data) : undefined;
}

function parseLiteral(text: string): Value {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return text.trim() !== "" && !Number.isNaN(Number(text)) ? Number(text) : fromText(text);
}

function toLua(value: Value, depth: number): string {
  if (typeof value === "string") {
    return `"${value.replace(/[^\w ]/g, (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`)}"`;
  }
  if (typeof value === "number" && !Number.isFinite(value)) return `${Math.sign(value) || 0}/0`;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (!(value instanceof Table) || depth === 0) return "nil";
  const fields = [...value.entries()].map(([key, item]) => `[${toLua(key, 0)}]=${toLua(item, depth - 1)}`);
  return `{${fields.join(",")}}`;
}
