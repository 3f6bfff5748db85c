import { aOf, Op, opOf } from "../chunk/opcodes.ts";
import { LuaFunction } from "../values/function.ts";
import type { Results, Value } from "../values/value.ts";
import { operandError, operationError } from "./errors.ts";
import { metamethod } from "./metatables.ts";
import { entries, MOST_NESTED_RUNS, machine, pcs, type StackEntry } from "./stack.ts";

export function push(entry: StackEntry): number {
  if (machine.depth >= machine.mostCalls) throw operationError("stack overflow");
  const depth = ++machine.depth;
  entries[depth] = entry;
  return depth;
}

/** Counts a run that takes JavaScript stack, as Lua counts C calls. */
export function nest(): void {
  if (++machine.nestedRuns > MOST_NESTED_RUNS) throw operationError("C stack overflow");
}

/** Calls a value from a native function, which shows on the stack meanwhile. */
export function call(callee: Value, ...args: Value[]): Results {
  const depth = enterNative(args.length);
  const results = invoke(callee, args);
  leaveNative(depth);
  return results;
}

/** For a native that makes many calls with `argumentCount` arguments. */
export function enterNative(argumentCount: number): number {
  nest();
  const depth = push(null);
  pcs[depth] = argumentCount;
  return depth;
}

export function leaveNative(depth: number): void {
  machine.depth = depth - 1;
  machine.nestedRuns--;
}

export function invoke(callee: Value, args: Value[]): Results {
  return typeof callee === "object" ? callee.code(...args) : callObject(callee, args);
}

export function callHandler(callee: Value): LuaFunction {
  const handler = metamethod(callee, "__call");
  if (handler instanceof LuaFunction) return handler;
  throw operandError("call", callee, (instruction) => {
    const op = opOf(instruction);
    return op === Op.Call || op === Op.TailCall ? aOf(instruction) : -1;
  });
}

export function callObject(callee: Value, args: Value[]): Results {
  const handler = callHandler(callee);
  switch (args.length) {
    case 0:
      return handler.code(callee);
    case 1:
      return handler.code(callee, args[0]);
    case 2:
      return handler.code(callee, args[0], args[1]);
    case 3:
      return handler.code(callee, args[0], args[1], args[2]);
    default:
      return handler.code(callee, ...args);
  }
}

/** Gives a value that is not an object the `code` that objects have. */
export function callable(callee: Value): { code(...args: Value[]): Results } {
  return { code: (...args) => callObject(callee, args) };
}
