import { Coroutine } from "./coroutine.ts";
import { LuaFunction } from "./function.ts";
import { Table } from "./table.ts";
import type { Userdata } from "./userdata.ts";

export type LuaObject = Table | LuaFunction | Userdata | Coroutine;

/** A Lua value. `undefined` is nil, and a string holds bytes, one to a character. */
export type Value = undefined | boolean | number | string | LuaObject;

/** One value, or an array of any number of them. Whoever receives the array must not change it. */
export type Results = Value | Value[];

export type TypeName = "nil" | "boolean" | "number" | "string" | "table" | "function" | "userdata" | "thread";

export const NONE: Value[] = [];

export function isTruthy(value: Value): boolean {
  return value !== undefined && value !== false;
}

export function firstResult(results: Results): Value {
  return Array.isArray(results) ? results[0] : results;
}

export function allResults(results: Results): Value[] {
  return Array.isArray(results) ? results : [results];
}

export function typeName(value: Value): TypeName {
  if (typeof value === "object") {
    if (value instanceof Table) return "table";
    if (value instanceof LuaFunction) return "function";
    return value instanceof Coroutine ? "thread" : "userdata";
  }
  if (typeof value === "string") return "string";
  if (typeof value === "number") return "number";
  return value === undefined ? "nil" : "boolean";
}
