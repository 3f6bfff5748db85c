import "./load-order.ts";
import type { Value } from "../values/value.ts";
import type { Vm } from "../vm.ts";
import { fromSlot } from "./slots.ts";

/** Kept in the registry, beside what interop puts there, so that both go when a world is reloaded. */
const IS_OPEN = "fengari-interop";

/**
 * Hands a JavaScript value to Lua through fengari-interop. Lua can reach all of JavaScript from it, so this is for
 * embedders who trust the code that they run. Nothing else in dstlab calls it.
 */
export function exposeToLua(vm: Vm, hostValue: unknown): Value {
  // Loaded on first use, so that runs which never ask do not pay for it.
  const lua: typeof import("fengari/src/lua.js").default = require("fengari/src/lua.js");
  const interop: typeof import("fengari-interop").default = require("fengari-interop");
  const L = vm.state;
  return vm.run(() => {
    const { top } = L;
    if (!vm.registry.get(IS_OPEN)) {
      lua.lua_pushcfunction(L, interop.luaopen_js);
      lua.lua_call(L, 0, 0);
      vm.registry.set(IS_OPEN, true);
    }
    interop.push(L, hostValue);
    const value = fromSlot(L.stack[L.top - 1]);
    L.top = top;
    return value;
  });
}
