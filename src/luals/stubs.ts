import { LuaFunction, Table, typeName, type Value } from "../vm/index.ts";
import type { Annotations } from "./annotations.ts";

const KEYWORDS =
  /^(and|break|do|else|elseif|end|false|for|function|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;
const CLASS_MACHINERY = /^(__|_ctor$|_base$|is_class$|is_instance$)/;

/** Mods add fields to anything, and the game has some that the built-in library lacks. */
export const OPEN_FIELDS = "---@field [any] any";

export function isName(key: Value): key is string {
  return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) && !KEYWORDS.test(key);
}

export function namedEntries(table: Table): [string, Value][] {
  const entries = [...table.entries()].filter((entry): entry is [string, Value] => isName(entry[0]));
  return entries.sort(([a], [b]) => (a < b ? -1 : 1));
}

export function isLuaCode(value: Value): value is LuaFunction {
  return value instanceof LuaFunction && value.prototype !== undefined;
}

function parametersOf(value: Value): string[] {
  const prototype = value instanceof LuaFunction ? value.prototype : undefined;
  if (!prototype) return ["..."];
  const names = Array.from({ length: prototype.parameterCount }, (_, index) => prototype.localName(index, 0) ?? "_");
  return prototype.isVararg ? [...names, "..."] : names;
}

/** The world's components keep their state private, and so define their methods inside the constructor. */
function declareInnerMethods(variable: string, constructorSource: string): string[] {
  const found = constructorSource.matchAll(/^[ \t]*function self:(\w+)\s*\(([\w., \t]*)\)/gm);
  const methods = new Map([...found].map(([, name, parameters]) => [name, parameters]));
  return [...methods].flatMap(([name, list]) => [
    "---@return any ...",
    `function ${variable}:${name}(${list}) end`,
    "",
  ]);
}

function fieldNameIn(line: string): string | undefined {
  return /^---@field\s+(?:(?:private|protected|public|package)\s+)?(\w+)/.exec(line)?.[1];
}

/** Writes live Lua values as LuaLS declarations, with the annotations of their source. */
export class Stubs {
  /** The name of each table's type. */
  readonly typeNames = new Map<Table, string>();
  private readonly declared = new Set<string>();

  constructor(private readonly annotations: Annotations) {}

  typeOf(value: Value): string {
    if (!(value instanceof Table)) return value === undefined ? "any" : typeName(value);
    return this.typeNames.get(value) ?? (value.metatable && this.typeNames.get(value.metatable)) ?? "table";
  }

  declareFunction(owner: string | undefined, name: string, value: Value): string[] {
    const path = owner ? `${owner}.${name}` : name;
    const parameters = parametersOf(value);
    const written = isLuaCode(value) ? this.annotations.ofFunction(value) : this.annotations.ofName(path);
    const isMethod = owner !== undefined && parameters[0] === "self";
    const shown = parameters.slice(isMethod ? 1 : 0);
    const comment = written.filter((line) => {
      const parameter = /^---@param\s+([\w.]+)/.exec(line)?.[1];
      return parameter === undefined ? !/^---@(class|field|alias)/.test(line) : shown.includes(parameter);
    });
    if (comment.some((line) => line.startsWith("---@type"))) return [...comment, `${path} = nil`, ""];
    // An empty body would otherwise be taken to return nothing.
    const saysResults = comment.some((line) => line.startsWith("---@return"));
    const declaration = `function ${isMethod ? `${owner}:${name}` : path}(${shown.join(", ")}) end`;
    return [...comment, ...(saysResults ? [] : ["---@return any ..."]), declaration, ""];
  }

  declareValue(name: string, value: Value): string[] {
    const comment = this.annotations.ofName(name);
    const type = comment.some((line) => line.startsWith("---@type")) ? [] : [`---@type ${this.typeOf(value)}`];
    return [...comment, ...type, `${name} = ${Number.isFinite(value) ? value : "nil"}`, ""];
  }

  /** A class or a plain table, held by `variable`. `extraFields` take the place of annotated ones. */
  declareTable(table: Table, variable: string, scope: "local" | "global", extraFields: string[] = []): string[] {
    const name = this.typeOf(table);
    const base = table.get("_base");
    const note = this.annotations.classes.get(name);
    const parent = base instanceof Table && this.typeNames.has(base) ? `: ${this.typeOf(base)}` : "";
    const members = namedEntries(table).filter(
      ([key, value]) => !CLASS_MACHINERY.test(key) && !(base instanceof Table && parent && base.get(key) === value),
    );
    const functions = members.filter(([, value]) => value instanceof LuaFunction);

    const fields = new Map<string | undefined, string>(functions.map(([key]) => [key, ""]));
    const values = members.map(
      ([key, value]) => `---@field ${key} ${this.typeOf(value)}${Number.isFinite(value) ? ` # ${value}` : ""}`,
    );
    const constructorSource = this.annotations.sourceOf(table.get("_ctor"));
    const assigned = [...constructorSource.matchAll(/\bself\.(\w+)(?=[\w\s,.]*=[^=])/g)];
    const guessed = assigned.map(([, key]) => `---@field ${key} ${key === "inst" ? "EntityScript" : "any"}`);
    const annotated = note?.lines ?? [];
    for (const line of [...extraFields, ...annotated, ...values, ...guessed]) {
      const key = fieldNameIn(line);
      if (key !== undefined && !fields.has(key)) fields.set(key, line);
    }

    this.declared.add(name);
    return [
      ...annotated.filter((line) => !line.startsWith("---@")),
      note?.heading.includes(":") ? note.heading : `---@class ${name}${parent}`,
      ...[...fields.values()].filter(Boolean),
      OPEN_FIELDS,
      ...this.overloadsOf(table, annotated),
      `${scope === "local" ? "local " : ""}${variable} = {}`,
      "",
      ...functions.flatMap(([key, value]) => this.declareFunction(variable, key, value)),
      ...declareInnerMethods(variable, constructorSource),
    ];
  }

  /** The aliases, and the annotated classes that no table has stood for. */
  declareRemainingTypes(): string[] {
    const classes = [...this.annotations.classes].filter(([name]) => !this.declared.has(name));
    return [
      ...this.annotations.aliases.flatMap((lines) => [...lines, ""]),
      ...classes.flatMap(([, { heading, lines }]) => [heading, ...lines.filter(fieldNameIn), OPEN_FIELDS, ""]),
    ];
  }

  private overloadsOf(table: Table, annotated: string[]): string[] {
    const written = annotated.filter((line) => line.startsWith("---@overload"));
    if (written.length > 0 || !table.metatable?.get("__call")) return written;
    const construct = table.get("_ctor");
    const parameters = isLuaCode(construct) ? parametersOf(construct).slice(1) : ["..."];
    const list = parameters.map((name) => (name === "..." ? "...: any" : `${name}?: any`)).join(", ");
    return [`---@overload fun(${list}): ${construct ? this.typeOf(table) : "any"}`];
  }
}
