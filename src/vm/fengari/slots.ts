// Converts between the VM's values and the tagged slots of Fengari's API stack.
import defs from "fengari/src/defs.js";
import type { ApiFunction, CClosure, TValue, Udata } from "fengari/src/lobject.js";
import lobject from "fengari/src/lobject.js";
import { Coroutine } from "../values/coroutine.ts";
import { LuaFunction } from "../values/function.ts";
import { Table } from "../values/table.ts";
import { Userdata } from "../values/userdata.ts";
import type { LuaObject, Value } from "../values/value.ts";
import { wrapApiFunction } from "./ldo.ts";
import { TString } from "./lstring.ts";

/** What Fengari's API made, and the value that stands for it in Lua; and the way back. */
const standIns = new WeakMap<object, LuaObject>();
const primitiveStandIns = new Map<unknown, LuaObject>();
const originals = new WeakMap<LuaObject, TValue>();

export function toSlot(value: Value): TValue {
  const types = defs.constant_types;
  const { TValue: Slot } = lobject;
  if (value === undefined) return new Slot(types.LUA_TNIL, null);
  if (typeof value === "boolean") return new Slot(types.LUA_TBOOLEAN, value);
  if (typeof value === "string") return new Slot(types.LUA_TLNGSTR, new TString(value));
  if (typeof value === "number") {
    return new Slot(Object.is(value | 0, value) ? types.LUA_TNUMINT : types.LUA_TNUMFLT, value);
  }
  if (value instanceof Table) return new Slot(types.LUA_TTABLE, value);
  const original = originals.get(value);
  if (original) return new Slot(original.type, original.value);
  if (value instanceof LuaFunction) return new Slot(types.LUA_TLCL, value);
  return new Slot(value instanceof Coroutine ? types.LUA_TTHREAD : types.LUA_TUSERDATA, value);
}

export function fromSlot(slot: TValue): Value {
  const { value } = slot;
  if (slot.type === defs.constant_types.LUA_TNIL) return undefined;
  if (value instanceof TString) return value.text;
  if (slot.type === defs.constant_types.LUA_TLIGHTUSERDATA) return standInFor(slot);
  if (typeof value === "number" || typeof value === "boolean" || isLuaObject(value)) return value;
  return standInFor(slot);
}

function isLuaObject(value: unknown): value is LuaObject {
  return (
    value instanceof Table || value instanceof LuaFunction || value instanceof Userdata || value instanceof Coroutine
  );
}

function standInFor(slot: TValue): LuaObject {
  const types = defs.constant_types;
  const original = slot.value as object;
  const known = Object(original) === original ? standIns : primitiveStandIns;
  let standIn = known.get(original);
  if (standIn === undefined) {
    const copy = new lobject.TValue(slot.type, original);
    if (slot.type === types.LUA_TLCF) standIn = wrapApiFunction(copy, original as ApiFunction);
    else if (slot.type === types.LUA_TCCL) standIn = wrapApiFunction(copy, (original as CClosure).f);
    else standIn = new Userdata(original);
    known.set(original, standIn);
    originals.set(standIn, copy);
  }
  if (standIn instanceof Userdata && slot.type === types.LUA_TUSERDATA) {
    standIn.metatable = (original as Udata).metatable ?? undefined;
  }
  return standIn;
}
