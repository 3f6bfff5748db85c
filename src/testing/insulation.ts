import { Table, type Vm } from "../vm/index.ts";
import { rememberTable } from "../world/remember-table.ts";

/** Records the globals and the loaded modules, one level deep, and returns what puts them back. */
export function rememberGlobals(vm: Vm): () => void {
  const tables = [vm.globals, vm.registry.get("_LOADED")].filter((table) => table instanceof Table);
  const restorers = tables.map(rememberTable);
  return () => {
    for (const restore of restorers) restore();
  };
}
