import { fromText, Table, toText, type Value } from "../vm/index.ts";
import type { World } from "../world/index.ts";

/** Calls one of check's Lua functions, with plain data both ways. */
export function ask<T>(world: World, module: string, name: string, ...args: unknown[]): T {
  return fromLua(world.callModule(module, name, ...args.map(toLua))[0]) as T;
}

/** An empty table becomes an empty array. */
function fromLua(value: Value): unknown {
  if (typeof value === "string") return toText(value);
  if (!(value instanceof Table)) return value;
  const entries = [...value.entries()];
  if (entries.length === value.length()) return value.toArray().map(fromLua);
  return Object.fromEntries(entries.map(([key, item]) => [toText(String(key)), fromLua(item)]));
}

function toLua(value: unknown): Value {
  if (typeof value === "string") return fromText(value);
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) {
    return value as Value;
  }
  return Table.record(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toLua(item)])));
}
