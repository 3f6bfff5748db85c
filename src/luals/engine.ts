import { type ClassDescription, describeSurface, type MethodDescription } from "../engine/index.ts";
import { Table, Userdata } from "../vm/index.ts";
import { nameParameters } from "./engine-parameters.ts";
import { isLuaCode, namedEntries, OPEN_FIELDS, type Stubs } from "./stubs.ts";

const REMARKS = {
  simulated: "Engine; simulated by dstlab.",
  presentation: "Engine; presentation only in dstlab.",
  unsupported: "Engine; dstlab does not support it.",
};

/** Apart from the library's names: it has a class `Input`, a widget `Image` and a component `Follower`. */
const typeOf = (name: string) => `Engine.${name}`;

function declareMethod(prefix: string, method: MethodDescription, result = "any ..."): string[] {
  const { name, kind, parameters } = method;
  const names = nameParameters(method);
  const types = parameters.map((type) =>
    type.replace(/^(\.\.\.)|^name|^Entity|^boolean$/, (word) => {
      return { name: "string|number", Entity: typeOf("Entity"), boolean: "boolean?" }[word] ?? "any";
    }),
  );
  return [
    `--- ${REMARKS[kind]}`,
    ...names.map((parameter, index) => `---@param ${parameter} ${types[index]}`),
    `---@return ${result}`,
    `function ${prefix}${name}(${names.join(", ")}) end`,
    "",
  ];
}

/** The engine's classes, services and functions, from its surface table. */
export class EngineStubs {
  private readonly surface = describeSurface();
  /** The classes that `entity:Add<name>()` attaches. */
  private readonly parts: string[];

  constructor(
    private readonly stubs: Stubs,
    private readonly globals: Table,
  ) {
    const adders = this.surface.find(({ name }) => name === "Entity")?.methods.map(({ name }) => name);
    this.parts = this.surface.map(({ name }) => name).filter((name) => adders?.includes(`Add${name}`));
  }

  get globalNames(): string[] {
    return this.surface.flatMap((description) => {
      if (description.name === "_G") return description.methods.map(({ name }) => name);
      return [description.tableGlobal ?? [], this.isService(description) ? description.name : []].flat();
    });
  }

  get entityFields(): string[] {
    return [`---@field entity ${typeOf("Entity")}`, ...this.parts.map((name) => `---@field ${name} ${typeOf(name)}`)];
  }

  /** The lines of each file, by its module path. */
  declare(): [string, string[]][] {
    return this.surface.map((description) =>
      description.name === "_G"
        ? ["engine/functions", description.methods.flatMap((method) => declareMethod("", method))]
        : [`engine/${description.name}`, this.declareClass(description)],
    );
  }

  private isService({ name }: ClassDescription): boolean {
    return this.globals.get(name) instanceof Userdata;
  }

  private declareClass(description: ClassDescription): string[] {
    const { name, tableGlobal, methods } = description;
    const variable = tableGlobal ?? "class";
    const table = this.globals.get(tableGlobal);
    const isConstructible = table instanceof Table && table.metatable?.get("__call") !== undefined;
    const resultOf = (method: string) => this.parts.filter((part) => method === `Add${part}`).map(typeOf)[0];
    const addedByLua = (table instanceof Table ? namedEntries(table) : []).filter(
      ([key, value]) => isLuaCode(value) && !methods.some((method) => method.name === key),
    );
    return [
      `---@class ${typeOf(name)}`,
      OPEN_FIELDS,
      ...(isConstructible ? [`---@overload fun(...: any): ${typeOf(name)}`] : []),
      `${tableGlobal ? "" : "local "}${variable} = {}`,
      "",
      ...(this.isService(description) ? [`---@type ${typeOf(name)}`, `${name} = nil`, ""] : []),
      ...methods.flatMap((method) => declareMethod(`${variable}:`, method, resultOf(method.name))),
      ...addedByLua.flatMap(([key, value]) => this.stubs.declareFunction(variable, key, value)),
    ];
  }
}
