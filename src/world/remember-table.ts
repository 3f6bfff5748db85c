import type { Table } from "../vm/index.ts";

/** Records a table's entries and metatable, one level deep, and returns what puts them back. Lua may be running. */
export function rememberTable(table: Table): () => void {
  const entries = [...table.entries()];
  const { metatable } = table;
  return () => {
    for (const [key] of [...table.entries()]) table.set(key, undefined);
    for (const [key, value] of entries) table.set(key, value);
    table.metatable = metatable;
  };
}
