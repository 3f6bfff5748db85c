import { Table, type Value, type Vm } from "../vm/index.ts";

/**
 * Records a new VM's globals, standard libraries and type metatables, and returns a function that puts them back.
 * Afterwards nothing that ran in between can be reached, except through the locals of Lua code that is still running.
 */
export function rememberPristineState(vm: Vm): () => void {
  const setHook = (vm.globals.get("debug") as Table).get("sethook");
  const typeMetatables = { ...vm.typeMetatables };

  const contents = new Map<Table, { entries: [Value, Value][]; metatable: Table | undefined }>();
  const record = (value: Value): void => {
    if (!(value instanceof Table) || contents.has(value)) return;
    const entries = [...value.entries()];
    contents.set(value, { entries, metatable: value.metatable });
    for (const [, item] of entries) record(item);
  };
  for (const root of [vm.globals, vm.registry, ...Object.values(typeMetatables)]) record(root);

  return () => {
    for (const [table, { entries, metatable }] of contents) {
      for (const [key] of [...table.entries()]) table.set(key, undefined);
      for (const [key, value] of entries) table.set(key, value);
      table.metatable = metatable;
    }
    Object.assign(vm.typeMetatables, typeMetatables);
    vm.mainThread.globals = vm.globals;
    vm.call(setHook);
  };
}
