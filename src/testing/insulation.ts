import { Table, type Vm } from "../vm/index.ts";

/** Records the globals and the loaded modules, one level deep, and returns what puts them back. */
export function rememberGlobals(vm: Vm): () => void {
  const loaded = vm.registry.get("_LOADED");
  const records = [vm.globals, loaded]
    .filter((table) => table instanceof Table)
    .map((table) => ({ table, entries: [...table.entries()], metatable: table.metatable }));
  return () => {
    for (const { table, entries, metatable } of records) {
      for (const [key] of [...table.entries()]) table.set(key, undefined);
      for (const [key, value] of entries) table.set(key, value);
      table.metatable = metatable;
    }
  };
}
