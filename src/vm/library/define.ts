import { native } from "../values/function.ts";
import { Table } from "../values/table.ts";
import type { Results, Value } from "../values/value.ts";

/** Lua 5.1's limit on the values that a native function can return. */
export const MOST_RESULTS = 8000;

export type Natives = Record<string, (...args: Value[]) => Results>;

export function define(natives: Natives, table = new Table()): Table {
  for (const name in natives) table.setField(name, native(name, natives[name]));
  return table;
}
