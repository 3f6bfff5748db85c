import { fromBytes, fromText, Table, toText, type Value } from "../vm/index.ts";
import { UsageError } from "./errors/usage-error.ts";
import type { World } from "./world.ts";

export type LuaReference = Extract<Value, object>;

/** Copies plain data between TypeScript and Lua. A subclass says what keeps its identity instead. */
export class LuaData {
  /** A table becomes an array (if empty too), an object, or a Map. */
  fromLua(value: Value, copies?: Map<Table, object>): unknown {
    if (typeof value !== "object") return typeof value === "string" ? toText(value) : value;
    const counterpart = this.counterpartOf(value);
    if (counterpart || !(value instanceof Table)) return counterpart ?? value;
    return copies?.get(value) ?? this.copyFromLua(value, copies ?? new Map());
  }

  toLua(value: unknown, copies?: Map<object, Table>): Value {
    if (value === undefined || value === null) return undefined;
    if (typeof value === "string") return fromText(value);
    if (typeof value === "number" || typeof value === "boolean") return value;
    if (typeof value !== "object" && typeof value !== "function") throw refusal(typeof value);
    if (value instanceof Uint8Array) return fromBytes(value);
    return this.referenceTo(value) ?? copies?.get(value) ?? this.copyToLua(value, copies ?? new Map());
  }

  /** What stands for a Lua value that is not to be copied. */
  protected counterpartOf(_reference: LuaReference): object | undefined {
    return undefined;
  }

  /** The Lua value that an object stands for, if it is not to be copied. */
  protected referenceTo(value: object): Value {
    return value instanceof Table ? value : undefined;
  }

  private copyFromLua(table: Table, copies: Map<Table, object>): object {
    const entries = [...table.entries()];
    const isList = entries.every(([key]) => Number.isInteger(key) && Number(key) >= 1 && Number(key) <= entries.length);
    const isRecord = entries.every(([key]) => typeof key === "string");
    const copy = isList ? [] : isRecord ? {} : new Map();
    copies.set(table, copy);
    for (const [luaKey, luaValue] of entries) {
      const [key, value] = [this.fromLua(luaKey, copies), this.fromLua(luaValue, copies)];
      if (copy instanceof Map) copy.set(key, value);
      else if (Array.isArray(copy)) copy[Number(key) - 1] = value;
      // Assignment would take the key "__proto__" for an order.
      else Object.defineProperty(copy, String(key), { value, enumerable: true, writable: true, configurable: true });
    }
    return copy;
  }

  private copyToLua(value: object, copies: Map<object, Table>): Table {
    const table = new Table();
    copies.set(value, table);
    for (const [key, item] of entriesOf(value)) {
      const luaKey = this.toLua(key, copies);
      if (luaKey === undefined || Number.isNaN(luaKey)) throw new UsageError(`${key} cannot be a key of a Lua table.`);
      table.set(luaKey, this.toLua(item, copies));
    }
    return table;
  }
}

export const luaData = new LuaData();

/** Calls a function of one of dstlab's Lua modules, with plain data both ways. */
export function ask<T>(world: Pick<World, "callModule">, module: string, name: string, ...args: unknown[]): T {
  return luaData.fromLua(world.callModule(module, name, ...args.map((arg) => luaData.toLua(arg)))[0]) as T;
}

function entriesOf(value: object): Iterable<[unknown, unknown]> {
  if (Array.isArray(value)) return Array.from(value, (item, index) => [index + 1, item]);
  if (value instanceof Map) return value;
  const prototype = Object.getPrototypeOf(value);
  // A test runner's sandbox has an Object.prototype of its own.
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return Object.entries(value);
  throw refusal(value.constructor.name || "class instance");
}

function refusal(type: string): UsageError {
  const fix = type === "Promise" ? "Lua does not wait, so use no async function." : "Pass plain data, or use expose().";
  return new UsageError(`a ${type} cannot be passed to Lua. ${fix}`);
}
