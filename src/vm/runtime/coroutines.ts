import type { Coroutine } from "../values/coroutine.ts";
import { type Closure, native } from "../values/function.ts";
import { allResults, type Value } from "../values/value.ts";
import { enterNative } from "./calls.ts";
import { pushFrame } from "./closures.ts";
import { LuaError } from "./errors.ts";
import { chooseMode } from "./hooks.ts";
import { execute } from "./interpreter.ts";
import { captureFrames } from "./levels.ts";
import { asLuaError, catchable, mark, recordFrames, unwindTo } from "./protect.ts";
import { entries, MOST_CALLS, machine, pcs } from "./stack.ts";

export class Yielded {
  readonly values: Value[];

  constructor(values: Value[]) {
    this.values = values;
  }
}

/** A coroutine's own run of the interpreter spots this function; from anywhere else, the call gets through. */
export const YIELD = native("yield", () => {
  throw new LuaError("attempt to yield across metamethod/C-call boundary");
});

/** Runs a coroutine up to its next yield or its end, and returns the values, or the error that stopped it. */
export function resume(thread: Coroutine, args: Value[]): Value[] | LuaError {
  if (thread.status !== "suspended") return new LuaError(`cannot resume ${thread.status} coroutine`);
  if (machine.depth + thread.entries.length >= MOST_CALLS) return new LuaError("stack overflow");
  const { vm, base } = machine;
  const resumer = vm.thread;
  const start = mark();
  machine.base = enterNative(args.length);
  switchTo(thread);
  resumer.status = "normal";
  try {
    const outcome = execute(machine.base + 1, restore(thread, args));
    const hasYielded = outcome instanceof Yielded;
    putAside(thread, hasYielded ? "suspended" : "dead", hasYielded);
    return hasYielded ? outcome.values : allResults(outcome);
  } catch (thrown) {
    const error = asLuaError(thrown);
    machine.depth = Math.max(machine.depth, error?.depth ?? 0);
    putAside(thread, "dead", error?.isFromNative ?? false);
    if (error) recordFrames(error);
    if (error?.fatal) {
      machine.depth = start.depth;
      machine.base = base;
      error.frames.push(...captureFrames());
    }
    return catchable(error ?? thrown, "resume");
  } finally {
    machine.base = base;
    unwindTo(start);
    switchTo(resumer);
  }
}

function switchTo(thread: Coroutine): void {
  thread.status = "running";
  machine.vm.thread = thread;
  chooseMode();
}

/** Puts the coroutine's frames on the stack, and gives what its pending yield returns. */
function restore(thread: Coroutine, args: Value[]): Value[] | null {
  if (thread.body) {
    pushFrame(thread.body as Closure, args);
    thread.body = undefined;
    return null;
  }
  for (let i = 0; i < thread.entries.length; i++) {
    entries[++machine.depth] = thread.entries[i];
    pcs[machine.depth] = thread.pcs[i];
  }
  thread.entries = [];
  return args;
}

function putAside(thread: Coroutine, status: Coroutine["status"], isInNative: boolean): void {
  thread.status = status;
  thread.stoppedInNative = isInNative;
  thread.entries = entries.slice(machine.base + 1, machine.depth + 1);
  thread.pcs = thread.entries.map((_, i) => pcs[machine.base + 1 + i]);
}
