import type { Closure, Upvalue } from "../values/function.ts";
import type { Value } from "../values/value.ts";
import type { Vm } from "../vm.ts";

/** As in Lua 5.1. */
export const MOST_CALLS = 20000;
export const MOST_NESTED_RUNS = 200;
/** Room for an error handler to run once the stack has overflowed. */
export const HANDLER_ROOM = 200;
/** Deeper calls stay inside one run of the interpreter, which needs no JavaScript stack for them. */
export const DEEPEST_DIRECT_CALL = 150;

/** A call that the interpreter runs. */
export class Frame {
  readonly closure: Closure;
  readonly registers: Value[];
  readonly varargs: Value[];
  /** Captured locals that are still in scope, by register. */
  open: (Upvalue | undefined)[] | undefined = undefined;
  /** Tail calls that this frame replaced. */
  lostCalls = 0;
  hookedPc = -1;

  constructor(closure: Closure, registers: Value[], varargs: Value[]) {
    this.closure = closure;
    this.registers = registers;
    this.varargs = varargs;
  }
}

/** A compiled call is only its closure. `null` is a native function that is calling something. */
export type StackEntry = Frame | Closure | null;

/**
 * The Lua call stack, from index 1. JavaScript runs one thing at a time, so all VMs share it. An error does not
 * unwind it: whoever catches the error can still read it, and then resets the depth.
 */
export const entries: StackEntry[] = [null];
/** The instruction that each entry is at. For a native, the number of arguments that it passes on. */
export const pcs = new Int32Array(MOST_CALLS + 2 * HANDLER_ROOM);

export const machine = {
  depth: 0,
  /** Entries up to here belong to the coroutine's resumer, or to another VM. */
  base: 0,
  mostCalls: MOST_CALLS,
  nestedRuns: 0,
  /** Compiled code runs only up to this depth; 0 sends every call to the interpreter. */
  compiledDepth: DEEPEST_DIRECT_CALL,
  isHooked: false,
  /** Steps until the budget is looked at. */
  fuel: 0,
  vm: undefined as unknown as Vm,
};

export function closureOf(entry: StackEntry): Closure | undefined {
  return entry instanceof Frame ? entry.closure : (entry ?? undefined);
}
