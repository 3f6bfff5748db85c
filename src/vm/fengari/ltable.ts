// Takes the place of Fengari's tables: its API and its code generator work on ours.
import type { TValue } from "fengari/src/lobject.js";
import type { lua_State } from "fengari/src/lstate.js";
import { nextEntry } from "../runtime/iteration.ts";
import { rawSet } from "../runtime/operators.ts";
import { Table } from "../values/table.ts";
import { fromSlot, toSlot } from "./slots.ts";

export { Table };

export function luaH_new(): Table {
  return new Table();
}

export function luaH_get(_L: unknown, table: Table, key: TValue): TValue {
  return toSlot(table.get(fromSlot(key)));
}

export function luaH_getint(table: Table, key: number): TValue {
  return toSlot(table.get(key));
}

export function luaH_setfrom(_L: unknown, table: Table, key: TValue, value: TValue): void {
  rawSet(table, fromSlot(key), fromSlot(value));
}

export function luaH_setint(table: Table, key: number, value: TValue): void {
  table.set(key, fromSlot(value));
}

export function luaH_getn(table: Table): number {
  return table.length();
}

export function luaH_next(L: lua_State, table: Table, keyAt: number): boolean {
  const entry = nextEntry(table, fromSlot(L.stack[keyAt]));
  if (entry === undefined) return false;
  L.stack[keyAt] = toSlot(entry[0]);
  L.stack[keyAt + 1] = toSlot(entry[1]);
  return true;
}

/** Our shapes track metamethods as keys are added, so there is nothing to forget. */
export function invalidateTMcache(): void {}
