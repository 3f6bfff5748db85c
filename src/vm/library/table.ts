import { checkFunction, checkInteger, checkString, checkTable, optInteger, optString } from "../runtime/arguments.ts";
import { charge, chargeBytes } from "../runtime/budget.ts";
import { call } from "../runtime/calls.ts";
import { runtimeError } from "../runtime/errors.ts";
import type { Table } from "../values/table.ts";
import { firstResult, NONE, type Results, typeName, type Value } from "../values/value.ts";
import { define } from "./define.ts";
import { sort } from "./sort.ts";

export function openTable(): Table {
  return define({
    concat(list, separator, from, to) {
      const glue = optString(separator, 2, "");
      const table = checkTable(list, 1);
      const parts: string[] = [];
      let size = 0;
      for (let key = optInteger(from, 3, 1), last = optInteger(to, 4, table.length()); key <= last; key++) {
        const value = table.get(key);
        if (typeof value !== "string" && typeof value !== "number") {
          throw runtimeError(`invalid value (${typeName(value)}) at index ${key} in table for 'concat'`);
        }
        size += parts[parts.push(checkString(value, 1)) - 1].length + glue.length;
      }
      charge(parts.length >> 2);
      chargeBytes(size);
      return parts.join(glue);
    },
    foreach: (table, visit) => visitUntilResult(checkTable(table, 1).entries(), visit),
    foreachi: (table, visit) => visitUntilResult(numbered(checkTable(table, 1)), visit),
    getn: (table) => checkTable(table, 1).length(),
    setn(table) {
      checkTable(table, 1);
      throw runtimeError("'setn' is obsolete");
    },
    maxn(table) {
      let most = 0;
      for (const [key] of checkTable(table, 1).entries()) {
        charge(1);
        if (typeof key === "number" && key > most) most = key;
      }
      return most;
    },
    insert(...args) {
      const table = checkTable(args[0], 1);
      if (args.length === 2) table.push(args[1]);
      else if (args.length === 3) insertAt(table, checkInteger(args[1], 2), args[2]);
      else throw runtimeError("wrong number of arguments to 'insert'");
      return NONE;
    },
    remove(list, at) {
      const table = checkTable(list, 1);
      const last = table.length();
      const position = optInteger(at, 2, last);
      if (position < 1 || position > last) return NONE;
      const removed = table.get(position);
      charge((last - position) >> 3);
      for (let key = position; key < last; key++) table.set(key, table.get(key + 1));
      table.set(last, undefined);
      return removed;
    },
    sort(table, order) {
      sort(checkTable(table, 1), order === undefined ? undefined : checkFunction(order, 2));
      return NONE;
    },
  });
}

function insertAt(table: Table, position: number, value: Value): void {
  const end = table.length() + 1;
  if (end > position) charge((end - position) / 8);
  for (let key = end; key > position; key--) table.set(key, table.get(key - 1));
  table.set(position, value);
}

function* numbered(table: Table): Iterable<[Value, Value]> {
  for (let key = 1, last = table.length(); key <= last; key++) yield [key, table.get(key)];
}

function visitUntilResult(entries: Iterable<[Value, Value]>, visit: Value): Results {
  const visitor = checkFunction(visit, 2);
  for (const [key, value] of entries) {
    charge(1);
    const result = firstResult(call(visitor, key, value));
    if (result !== undefined) return result;
  }
  return NONE;
}
