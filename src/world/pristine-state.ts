import { Table, type Value, type Vm } from "../vm/index.ts";
import { rememberTable } from "./remember-table.ts";

/**
 * Records a new VM's globals, standard libraries and type metatables, and returns a function that puts them back.
 * Afterwards nothing that ran in between can be reached, except through the locals of Lua code that is still running.
 */
export function rememberPristineState(vm: Vm): () => void {
  const setHook = (vm.globals.get("debug") as Table).get("sethook");
  const typeMetatables = { ...vm.typeMetatables };

  const restorers = new Map<Table, () => void>();
  const record = (value: Value): void => {
    if (!(value instanceof Table) || restorers.has(value)) return;
    restorers.set(value, rememberTable(value));
    for (const [, item] of value.entries()) record(item);
  };
  for (const root of [vm.globals, vm.registry, ...Object.values(typeMetatables)]) record(root);

  return () => {
    for (const restore of restorers.values()) restore();
    Object.assign(vm.typeMetatables, typeMetatables);
    vm.mainThread.globals = vm.globals;
    vm.call(setHook);
  };
}
