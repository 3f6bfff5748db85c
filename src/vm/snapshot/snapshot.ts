import { machine } from "../runtime/stack.ts";
import { LuaFunction, Upvalue } from "../values/function.ts";
import { OrderedTable } from "../values/ordered-table.ts";
import { Table } from "../values/table.ts";
import type { Value } from "../values/value.ts";
import { Vm } from "../vm.ts";
import { recordHostObject } from "./host-record.ts";
import { TableRecord } from "./table-record.ts";

/**
 * Records everything that a VM and some host objects can reach, other VMs too, and returns a function that puts it all back in
 * place, as often as wanted. Take and restore it while no Lua runs. State that JavaScript keeps in closures or weak
 * collections is not seen, and neither is anything behind the objects in `leftAlone`.
 */
export function takeSnapshot(vm: Vm, hostRoots: object[], leftAlone: object[]): () => void {
  const seen = new Set<object>(leftAlone);
  const waiting: object[] = [];
  const tables: TableRecord[] = [];
  const functions: { fn: LuaFunction; env: Table | undefined }[] = [];
  const upvalues: { upvalue: Upvalue; store: Value[]; index: number; value: Value }[] = [];
  const restorers: (() => void)[] = [];
  const visit = (value: unknown) => {
    if (typeof value !== "object" || value === null || seen.has(value)) return;
    seen.add(value);
    waiting.push(value);
  };

  [...hostRoots, vm].forEach(visit);
  for (let object = waiting.pop(); object; object = waiting.pop()) {
    if (object instanceof Table) {
      tables.push(new TableRecord(object));
      for (const value of object.slots) visit(value);
      for (const value of object.items) visit(value);
      if (!object.shape.shared) for (const key of object.shape.keys) visit(key);
      visit(object.metatable);
      if (object instanceof OrderedTable) restorers.push(rememberLayout(object, visit));
    } else if (object instanceof LuaFunction) {
      functions.push({ fn: object, env: object.env });
      for (const upvalue of object.upvalues) visit(upvalue);
      visit(object.env);
    } else if (object instanceof Upvalue) {
      const { store, index } = object;
      upvalues.push({ upvalue: object, store, index, value: store[index] });
      visit(store[index]);
    } else if (object instanceof Vm) {
      const { registry, globals, typeMetatables, mainThread, libraryState, weakTables } = object;
      [registry, globals, typeMetatables, mainThread, libraryState, weakTables].forEach(visit);
      restorers.push(object.addresses.remember());
    } else {
      restorers.push(recordHostObject(object, visit));
    }
  }
  seen.clear();

  return () => {
    for (const table of tables) table.restore();
    for (const { fn, env } of functions) fn.env = env;
    for (const { upvalue, store, index, value } of upvalues) {
      upvalue.store = store;
      upvalue.index = index;
      store[index] = value;
    }
    for (const restore of restorers) restore();
    machine.fuel = 0;
  };
}

function rememberLayout(table: OrderedTable, visit: (value: unknown) => void): () => void {
  const { layout } = table;
  visit(layout);
  return () => {
    table.layout = layout;
  };
}
