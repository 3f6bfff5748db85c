import { machine } from "../runtime/stack.ts";
import { LuaFunction, Upvalue } from "../values/function.ts";
import { OrderedTable } from "../values/ordered-table.ts";
import { Table } from "../values/table.ts";
import { Vm } from "../vm.ts";
import { ClosureRecords } from "./closure-records.ts";
import { recordHostObject } from "./host-record.ts";
import { TableRecord } from "./table-record.ts";

let snapshots = 0;

/**
 * Records everything that a VM and some host objects can reach, other VMs too, and returns a function that puts it all
 * back in place, as often as wanted. Take and restore it while no Lua runs. State that JavaScript keeps in closures or
 * weak collections is not seen, and neither is anything behind the objects in `leftAlone`.
 */
export function takeSnapshot(vm: Vm, hostRoots: object[], leftAlone: object[]): () => void {
  const number = ++snapshots;
  const seen = new Set<object>(leftAlone);
  const waiting: object[] = [];
  const tables: TableRecord[] = [];
  const closures = new ClosureRecords();
  const restorers: (() => void)[] = [];
  const visit = (value: unknown) => {
    if (typeof value !== "object" || value === null) return;
    // Lua's objects carry a mark, since a set of them all would take most of the time.
    if (value instanceof Table || value instanceof LuaFunction || value instanceof Upvalue) {
      const marked = value instanceof Table ? TableRecord.of(value) : value;
      if (marked.seenBy === number) return;
      marked.seenBy = number;
    } else {
      if (seen.has(value)) return;
      seen.add(value);
    }
    waiting.push(value);
  };

  [...hostRoots, vm].forEach(visit);
  for (let object = waiting.pop(); object; object = waiting.pop()) {
    if (object instanceof Table) {
      tables.push(TableRecord.of(object));
      object.slots.forEach(visit);
      object.items.forEach(visit);
      if (!object.shape.shared) object.shape.keys.forEach(visit);
      visit(object.metatable);
      if (object instanceof OrderedTable) restorers.push(rememberLayout(object, visit));
    } else if (object instanceof LuaFunction) {
      closures.addFunction(object);
      object.upvalues.forEach(visit);
      visit(object.env);
    } else if (object instanceof Upvalue) {
      closures.addUpvalue(object);
      visit(object.store[object.index]);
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
    closures.restore();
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
