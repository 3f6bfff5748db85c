// Takes the place of Fengari's calls: its API calls Lua through our runtime, and Lua calls API functions back.
import defs from "fengari/src/defs.js";
import type { ApiFunction, TValue } from "fengari/src/lobject.js";
import type { lua_State } from "fengari/src/lstate.js";
import lstate from "fengari/src/lstate.js";
import { call } from "../runtime/calls.ts";
import { LuaError } from "../runtime/errors.ts";
import { catchError, mark } from "../runtime/protect.ts";
import { machine } from "../runtime/stack.ts";
import { type LuaFunction, native } from "../values/function.ts";
import { allResults, type Value } from "../values/value.ts";
import { fromSlot, toSlot } from "./slots.ts";

type Protected = (L: lua_State, data: unknown) => void;

export function wrapApiFunction(slot: TValue, apiFunction: ApiFunction): LuaFunction {
  return native(apiFunction.name, (...args) => {
    const L = machine.vm.state;
    const { ci: caller, top } = L;
    pushAll(L, [undefined, ...args]);
    const ci = lstate.luaE_extendCI(L);
    ci.func = slot;
    ci.funcOff = top;
    ci.top = L.top + defs.LUA_MINSTACK;
    try {
      const count = apiFunction(L);
      return L.stack.slice(L.top - count, L.top).map(fromSlot);
    } catch (error) {
      throw error instanceof LuaError ? error : convertNativeError(L, error);
    } finally {
      L.ci = caller;
      L.top = top;
    }
  });
}

/** fengari-interop registers a handler that makes a Lua value of a JavaScript exception. */
function convertNativeError(L: lua_State, error: unknown): unknown {
  const handler = L.l_G.atnativeerror;
  if (handler === null) return error;
  const wrapped = toSlot(undefined);
  wrapped.type = defs.constant_types.LUA_TLIGHTUSERDATA;
  wrapped.value = error;
  L.top = L.ci.funcOff + 1;
  L.stack[L.top++] = wrapped;
  handler(L);
  return new LuaError(fromSlot(L.stack[L.top - 1]));
}

function pushAll(L: lua_State, values: Value[]): void {
  luaD_checkstack(L, values.length + defs.LUA_MINSTACK);
  for (const value of values) L.stack[L.top++] = toSlot(value);
}

export function luaD_callnoyield(L: lua_State, functionAt: number, wanted: number): void {
  const [callee, ...args] = L.stack.slice(functionAt, L.top).map(fromSlot);
  const results = allResults(call(callee, ...args));
  L.top = functionAt;
  pushAll(L, results);
  if (wanted !== defs.LUA_MULTRET) adjust_top(L, functionAt + wanted);
}

export { luaD_callnoyield as luaD_call };

export function luaD_pcall(L: lua_State, run: Protected, data: unknown, oldTop: number, handlerAt: number): number {
  const start = mark();
  try {
    return luaD_rawrunprotected(L, run, data);
  } catch (error) {
    const value = catchError(error, start, handlerAt === 0 ? undefined : fromSlot(L.stack[handlerAt]));
    L.top = oldTop;
    pushAll(L, [value]);
    return defs.thread_status.LUA_ERRRUN;
  }
}

/** Fengari protects only the building of a state with this, which cannot fail here. */
export function luaD_rawrunprotected(L: lua_State, run: Protected, data: unknown): number {
  run(L, data);
  return defs.thread_status.LUA_OK;
}

export function adjust_top(L: lua_State, top: number): void {
  while (L.top < top) L.stack[L.top++] = toSlot(undefined);
  L.top = top;
}

export function luaD_inctop(L: lua_State): void {
  pushAll(L, [undefined]);
}

/** A JavaScript array grows by itself; only the bound that the API checks has to move. */
export function luaD_checkstack(L: lua_State, room: number): void {
  L.stack_last = Math.max(L.stack_last, L.top + room + 1);
}

export { luaD_checkstack as luaD_growstack };
