import { argumentError } from "../runtime/arguments.ts";
import { resume, YIELD } from "../runtime/coroutines.ts";
import { LuaError } from "../runtime/errors.ts";
import { positionOf } from "../runtime/levels.ts";
import { Coroutine } from "../values/coroutine.ts";
import { isClosure, LuaFunction, Upvalue } from "../values/function.ts";
import type { Table } from "../values/table.ts";
import type { Value } from "../values/value.ts";
import type { Vm } from "../vm.ts";
import { define } from "./define.ts";

export function openCoroutine(vm: Vm): Table {
  const create = (body: Value) => {
    if (!isClosure(body)) throw argumentError(1, "Lua function expected");
    return new Coroutine(body, vm.thread.globals);
  };
  const library = define({
    create,
    resume(thread, ...args) {
      const outcome = resume(checkCoroutine(thread), args);
      return outcome instanceof LuaError ? [false, outcome.value] : [true, ...outcome];
    },
    running: () => (vm.thread === vm.mainThread ? undefined : vm.thread),
    status: (thread) => checkCoroutine(thread).status,
    wrap(body) {
      const thread = create(body);
      const step = (...args: Value[]) => {
        const outcome = resume(thread, args);
        if (!(outcome instanceof LuaError)) return outcome;
        const error = new LuaError(typeof outcome.value === "string" ? positionOf(1) + outcome.value : outcome.value);
        if (outcome.frames.length > 0) error.frames = [...outcome.frames, ...vm.stack()];
        throw error;
      };
      // As an upvalue, the thread is found by snapshots.
      return new LuaFunction(step, undefined, [new Upvalue([thread], 0)], undefined);
    },
  });
  library.setField("yield", YIELD);
  return library;
}

function checkCoroutine(value: Value): Coroutine {
  if (value instanceof Coroutine) return value;
  throw argumentError(1, "coroutine expected");
}
