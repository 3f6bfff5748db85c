import { charge } from "../runtime/budget.ts";
import { enterNative, leaveNative } from "../runtime/calls.ts";
import { runtimeError } from "../runtime/errors.ts";
import { lessThan } from "../runtime/operators.ts";
import type { LuaFunction } from "../values/function.ts";
import type { Table } from "../values/table.ts";
import { firstResult, isTruthy, type Value } from "../values/value.ts";

type Order = (a: Value, b: Value) => boolean;

/**
 * A median-of-three quicksort that makes Lua 5.1's comparisons in Lua 5.1's order. Equal items then land where they
 * do in the game, and an order function that contradicts itself crashes here when it crashes there.
 */
export function sort(table: Table, order: LuaFunction | undefined): void {
  const isBefore: Order = order ? (a, b) => isTruthy(firstResult(order.code(a, b))) : lessThan;
  const depth = enterNative(2);
  const isConsistent = sortRange(table, 1, table.length(), isBefore);
  leaveNative(depth);
  if (!isConsistent) throw runtimeError("invalid order function for sorting");
}

function sortRange(table: Table, first: number, last: number, isBefore: Order): boolean {
  let low = first;
  let high = last;
  while (low < high) {
    charge(high - low);
    if (isBefore(table.get(high), table.get(low))) swap(table, low, high);
    if (high - low === 1) break;
    const middle = (low + high) >>> 1;
    if (isBefore(table.get(middle), table.get(low))) swap(table, middle, low);
    else if (isBefore(table.get(high), table.get(middle))) swap(table, middle, high);
    if (high - low === 2) break;
    const split = partition(table, low, middle, high, isBefore);
    if (split === undefined) return false;
    if (split - low < high - split) {
      if (!sortRange(table, low, split - 1, isBefore)) return false;
      low = split + 1;
    } else {
      if (!sortRange(table, split + 1, high, isBefore)) return false;
      high = split - 1;
    }
  }
  return true;
}

/** Where the pivot ends up; undefined if a scan runs off the range. */
function partition(table: Table, low: number, middle: number, high: number, isBefore: Order): number | undefined {
  const pivot = table.get(middle);
  swap(table, middle, high - 1);
  for (let up = low, down = high - 1; ; swap(table, up, down)) {
    while (isBefore(table.get(++up), pivot)) if (up > high) return undefined;
    while (isBefore(pivot, table.get(--down))) if (down < low) return undefined;
    if (down < up) {
      swap(table, high - 1, up);
      return up;
    }
  }
}

function swap(table: Table, a: number, b: number): void {
  const held = table.get(a);
  table.set(a, table.get(b));
  table.set(b, held);
}
