// Takes the place of Fengari's operations on values, so that its API follows the rules of 5.1 too.
import type { TValue } from "fengari/src/lobject.js";
import type { lua_State } from "fengari/src/lstate.js";
import { concat, equals, index, length, lessOrEqual, lessThan, setIndex } from "../runtime/operators.ts";
import { toNumber } from "../values/numbers.ts";
import { fromSlot, toSlot } from "./slots.ts";

export function luaV_gettable(L: lua_State, object: TValue, key: TValue, resultAt: number): void {
  L.stack[resultAt] = toSlot(index(fromSlot(object), fromSlot(key)));
}

export function settable(_L: unknown, object: TValue, key: TValue, value: TValue): void {
  setIndex(fromSlot(object), fromSlot(key), fromSlot(value));
}

export function luaV_equalobj(L: lua_State | null, a: TValue, b: TValue): number {
  return Number(L === null ? fromSlot(a) === fromSlot(b) : equals(fromSlot(a), fromSlot(b)));
}

export function luaV_lessthan(_L: unknown, a: TValue, b: TValue): number {
  return Number(lessThan(fromSlot(a), fromSlot(b)));
}

export function luaV_lessequal(_L: unknown, a: TValue, b: TValue): number {
  return Number(lessOrEqual(fromSlot(a), fromSlot(b)));
}

export function luaV_objlen(_L: unknown, result: TValue, object: TValue): void {
  result.setfrom(toSlot(length(fromSlot(object))));
}

export function luaV_concat(L: lua_State, count: number): void {
  for (let left = count; left > 1; left--) {
    const right = fromSlot(L.stack[--L.top]);
    L.stack[L.top - 1] = toSlot(concat(fromSlot(L.stack[L.top - 1]), right, 0));
  }
}

export function cvt2str(slot: TValue): boolean {
  return typeof fromSlot(slot) === "number";
}

export function tonumber(slot: TValue): number | false {
  return toNumber(fromSlot(slot)) ?? false;
}

export function tointeger(slot: TValue): number | false {
  const value = tonumber(slot);
  return value !== false && (value | 0) === value && value;
}
