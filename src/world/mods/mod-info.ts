import {
  LuaError,
  type LuaFunction,
  native,
  runtimeError,
  Table,
  toText,
  type Value,
  type Vm,
} from "../../vm/index.ts";
import { UsageError } from "../errors/usage-error.ts";
import { encodingProblem } from "../files/encoding.ts";
import { MODS_ROOT } from "../files/lua-path.ts";
import type { Sources } from "../sources.ts";
import { type Mod, NotAMod } from "./open-mod.ts";

export interface ConfigChoice {
  description: string;
  data: Value;
}

export interface ConfigOption {
  /** In Lua's bytes. */
  name: string;
  default: Value;
  choices: ConfigChoice[];
}

/** An entry of `mod_dependencies`: the names under which one mod may be installed. */
export interface Dependency {
  /** Folder names, the Workshop's first. */
  folders: string[];
  /** What its modinfo.lua may have as `name`. */
  titles: string[];
}

export interface ModInfo {
  name?: string;
  version?: string;
  clientOnly: boolean;
  /** `all_clients_require_mod`. With neither this nor `clientOnly`, only the server has the mod. */
  clientsRequire?: boolean;
  options: ConfigOption[];
  dependencies?: Dependency[];
  /** False when modinfo.lua stopped early. It may need the library's additions to `string`, so the loader decides. */
  complete: boolean;
}

/** Reads what the host must know before the library starts. The library's own loader runs the file again. */
export function readModInfo(vm: Vm, sources: Sources, mod: Mod): ModInfo {
  const source = mod.files.read("modinfo.lua")?.toString("latin1") ?? "";
  const problem = encodingProblem(source);
  if (problem) throw new UsageError(`${mod.files.describe("modinfo.lua")}: ${problem}`);

  const fields = Table.record({
    folder_name: mod.folder,
    locale: "en",
    ChooseTranslationTable: native("ChooseTranslationTable", (texts) =>
      texts instanceof Table ? (texts.get("en") ?? texts.get(1)) : undefined,
    ),
  });
  const chunk = sources.compile(source, `${MODS_ROOT}${mod.folder}/modinfo.lua`);
  if (typeof chunk === "string") throw runtimeError(chunk);
  const complete = runIn(vm, chunk, fields);
  if (fields.get("dst_compatible") === false) {
    throw new NotAMod(
      `${mod.path} is a mod for single-player Don't Starve only: its modinfo.lua sets dst_compatible = false, so Don't Starve Together does not load it.`,
    );
  }
  return {
    name: textOf(fields.get("name")),
    version: textOf(fields.get("version")),
    clientOnly: Boolean(fields.get("client_only_mod")),
    clientsRequire: Boolean(fields.get("all_clients_require_mod")),
    options: tablesIn(fields.get("configuration_options")).flatMap(readOption),
    // The game ignores those of a client's mod.
    dependencies: fields.get("client_only_mod") ? [] : tablesIn(fields.get("mod_dependencies")).flatMap(readDependency),
    complete,
  };
}

function runIn(vm: Vm, chunk: LuaFunction, environment: Table): boolean {
  vm.call(vm.globals.get("setfenv"), chunk, environment);
  try {
    vm.call(chunk);
    return true;
  } catch (error) {
    if (error instanceof LuaError && error.kind === "runtime") return false;
    throw error;
  }
}

function readOption(option: Table): ConfigOption[] {
  const name = option.get("name");
  if (typeof name !== "string" || name === "") return [];
  const choices = tablesIn(option.get("options")).map((choice) => ({
    description: textOf(choice.get("description")) ?? "",
    data: choice.get("data"),
  }));
  return [{ name, default: option.get("default"), choices }];
}

function readDependency(entry: Table): Dependency[] {
  const names = (isTitle: boolean) =>
    [...entry.entries()].flatMap(([name, flag]) => (flag === isTitle ? (textOf(name) ?? []) : [])).sort();
  const folders = [textOf(entry.get("workshop")) ?? [], names(false)].flat();
  const titles = names(true);
  return folders.length + titles.length > 0 ? [{ folders, titles }] : [];
}

function tablesIn(list: Value): Table[] {
  if (!(list instanceof Table)) return [];
  return [...list.entries()].flatMap(([, item]) => (item instanceof Table ? [item] : []));
}

function textOf(value: Value): string | undefined {
  if (typeof value === "number") return String(value);
  return typeof value === "string" ? toText(value) : undefined;
}
