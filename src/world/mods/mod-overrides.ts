import { readFileSync, statSync } from "node:fs";
import { LuaError, Table, toText, typeName, type Value, Vm, withoutByteOrderMark } from "../../vm/index.ts";
import { UsageError, unreadable } from "../errors/usage-error.ts";
import { encodingProblem } from "../files/encoding.ts";
import { MEGABYTE } from "../files/file-tree.ts";
import { splitPosition } from "../sources.ts";

/** A Lua value that threads can share: a string is in Lua's bytes, and a table is its pairs. */
export type OptionData = string | number | boolean | [OptionData, OptionData][];

export interface ModOverride {
  /** As the file has it: a folder's name, "workshop-123" or "123". */
  name: string;
  enabled: boolean;
  options: [name: OptionData, value: OptionData][];
}

/** What a server's modoverrides.lua says, in the order of the names. */
export type ModOverrides = ModOverride[];

const LIMITS = { steps: 5_000_000, memoryBytes: 256 * MEGABYTE };
const LARGEST_FILE = 16 * MEGABYTE;
const MOST_VALUES = 200_000;
const DEEPEST_VALUE = 16;
/** The game starts the file with this when it writes one. */
const GAME_HEADER = /^KLEI {5}1 /;
const SHAPE = 'It should read: return { ["workshop-123"] = { enabled = true, configuration_options = { ... } } }';

/** Reads a modoverrides.lua. As in the game, it runs with no globals, so it can only build a table. */
export function readModOverrides(file: string): ModOverrides {
  const source = readSource(file);
  const problem = encodingProblem(source);
  if (problem) throw new UsageError(`${file}: ${problem}`);
  return toModOverrides(evaluate(withoutByteOrderMark(source).replace(GAME_HEADER, ""), file), file);
}

/** Takes the table of a modoverrides.lua, or a shard index's `enabled_mods`. `file` is for messages. */
export function toModOverrides(value: Value, file: string): ModOverrides {
  if (!(value instanceof Table)) throw new UsageError(`${file} does not return a table. ${SHAPE}`);
  const entries = [...value.entries()].filter(([key]) => key !== "client_mods_disabled");
  const overrides = entries.map(([key, entry]) => {
    const name = toText(String(key));
    const isNamed = typeof key === "string" || (typeof key === "number" && key > value.length());
    if (!isNamed) throw new UsageError(`${file} has an entry with no mod's name. ${SHAPE}`);
    if (!(entry instanceof Table)) {
      throw new UsageError(`${file}: "${name}" is a ${typeName(entry)}, not a mod's settings. ${SHAPE}`);
    }
    const options = entry.get("configuration_options") ?? new Table();
    if (!(options instanceof Table)) {
      throw new UsageError(`${file}: the configuration_options of "${name}" are not a table. ${SHAPE}`);
    }
    const enabled = entry.get("enabled");
    const where = `${file}: the options of "${name}"`;
    return { name, enabled: enabled !== undefined && enabled !== false, options: pairsOf(options, where) };
  });
  return overrides.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The entry that the game would apply to the mod in this folder. */
export function overrideFor(overrides: ModOverrides, folder: string): ModOverride | undefined {
  return overrides.find(({ name }) => name === folder) ?? overrides.find(({ name }) => `workshop-${name}` === folder);
}

export function toValue(data: OptionData): Value {
  if (!Array.isArray(data)) return data;
  const table = new Table();
  for (const [key, item] of data) table.set(toValue(key), toValue(item));
  return table;
}

function readSource(file: string): string {
  try {
    if (statSync(file).size <= LARGEST_FILE) return readFileSync(file, "latin1");
  } catch (error) {
    throw unreadable(file, error);
  }
  throw new UsageError(`${file} is too large to be a modoverrides.lua. Give the one in a shard's folder.`);
}

function evaluate(source: string, file: string): Value {
  const vm = new Vm({ limits: LIMITS });
  try {
    const chunk = vm.load(source, "=modoverrides", false);
    vm.call(vm.globals.get("setfenv"), chunk, new Table());
    return vm.call(chunk)[0];
  } catch (error) {
    if (!(error instanceof LuaError)) throw error;
    if (error.kind === "limit") throw new UsageError(`${file} runs too long or takes too much memory. ${SHAPE}`);
    const position = splitPosition(error.message);
    const problem = position ? `${file}:${position.line}: ${position.rest}` : `${file}: ${error.message}`;
    const fix = error.kind === "syntax" ? "Correct that line" : "The file can use no globals";
    throw new UsageError(`${problem}. ${fix}: a server ignores the whole file when it fails.`);
  }
}

function pairsOf(options: Table, where: string): [OptionData, OptionData][] {
  let count = 0;
  const pairs = (table: Table, depth: number): [OptionData, OptionData][] =>
    [...table.entries()].map(([key, item]) => [data(key, depth), data(item, depth)]);
  const data = (value: Value, depth: number): OptionData => {
    if (depth > DEEPEST_VALUE || ++count > MOST_VALUES) throw new UsageError(`${where} nest too deep, or have no end.`);
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
    if (value instanceof Table) return pairs(value, depth + 1);
    throw new UsageError(`${where} hold a ${typeName(value)}. Use strings, numbers, booleans and tables.`);
  };
  return pairs(options, 0);
}
