import { Table } from "../values/table.ts";
import { Userdata } from "../values/userdata.ts";
import { typeName, type Value } from "../values/value.ts";
import { machine } from "./stack.ts";

export function metatableOf(value: Value): Table | undefined {
  if (value instanceof Table || value instanceof Userdata) return value.metatable;
  return typeof value === "string" ? machine.vm.typeMetatables.string : machine.vm.typeMetatables[typeName(value)];
}

export function setMetatable(value: Value, metatable: Table | undefined): void {
  if (value instanceof Table) {
    value.metatable = metatable;
    if (metatable?.shape.hasMode) machine.vm.weakTables.add(value);
  } else if (value instanceof Userdata) {
    value.metatable = metatable;
  } else {
    machine.vm.typeMetatables[typeName(value)] = metatable;
  }
}

export function metamethod(value: Value, event: string): Value {
  return metatableOf(value)?.get(event);
}

export function indexHandler(metatable: Table): Value {
  const slot = metatable.shape.indexSlot;
  return slot < 0 ? undefined : metatable.slots[slot];
}

export function newindexHandler(metatable: Table): Value {
  const slot = metatable.shape.newindexSlot;
  return slot < 0 ? undefined : metatable.slots[slot];
}
