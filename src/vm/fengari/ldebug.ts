// Takes the place of Fengari's debug module, as far as its auxiliary library needs one to word errors.
import type { lua_State } from "fengari/src/lstate.js";
import { LuaError } from "../runtime/errors.ts";
import { describeLevel, levelAt } from "../runtime/levels.ts";
import { toBytes } from "../values/text.ts";
import { fromSlot } from "./slots.ts";

interface DebugRecord {
  level: number;
  currentline: number;
  short_src: Uint8Array;
  name: Uint8Array;
  namewhat: Uint8Array;
}

export function luaG_errormsg(L: lua_State): never {
  throw new LuaError(fromSlot(L.stack[L.top - 1]));
}

export function lua_getstack(_L: unknown, level: number, record: DebugRecord): number {
  record.level = level;
  return Number(levelAt(level) !== undefined);
}

export function lua_getinfo(_L: unknown, _what: unknown, record: DebugRecord): number {
  const level = levelAt(record.level);
  if (level === undefined) return 0;
  const { line, shortSource, name } = describeLevel(level);
  record.currentline = line;
  record.short_src = toBytes(shortSource);
  record.name = toBytes(name?.name ?? "?");
  record.namewhat = toBytes(name?.kind ?? "");
  return 1;
}
