import { native } from "../values/function.ts";
import type { Table } from "../values/table.ts";
import { NONE, type Value } from "../values/value.ts";
import { checkInteger, checkTable } from "./arguments.ts";
import { LuaError } from "./errors.ts";

export function nextEntry(table: Table, key: Value): [Value, Value] | undefined {
  const position = table.positionOf(key);
  if (position === undefined) throw new LuaError("invalid key to 'next'");
  const at = table.advance(position);
  return at === 0 ? undefined : [table.keyAt(at), table.valueAt(at)];
}

// A `for` that is given one of these steps through the table itself, without calling them.
export const NEXT = native("next", (table, key) => nextEntry(checkTable(table, 1), key));

export const NEXT_ITEM = native("ipairs", (table, previous) => {
  const key = checkInteger(previous, 2) + 1;
  const value = checkTable(table, 1).get(key);
  return value === undefined ? NONE : [key, value];
});

/** Takes the place of `next` in a loop whose control variable has become a position in the table. */
export const NEXT_POSITION = native("next", NEXT.code);

export const PAIRS = native("pairs", (table) => [NEXT, checkTable(table, 1), undefined]);
export const IPAIRS = native("ipairs", (table) => [NEXT_ITEM, checkTable(table, 1), 0]);
