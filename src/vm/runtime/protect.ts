import { LuaFunction } from "../values/function.ts";
import { firstResult, type Value } from "../values/value.ts";
import { push } from "./calls.ts";
import { LuaError, limitError, operationError } from "./errors.ts";
import { captureFrames } from "./levels.ts";
import { HANDLER_ROOM, MOST_CALLS, machine } from "./stack.ts";

/** What a protected call puts back after an error. */
export interface Mark {
  readonly depth: number;
  readonly nestedRuns: number;
}

export function mark(): Mark {
  return { depth: machine.depth, nestedRuns: machine.nestedRuns };
}

export function unwindTo(start: Mark): void {
  machine.depth = start.depth;
  machine.nestedRuns = start.nestedRuns;
}

/** JavaScript's own limits become Lua's errors. Anything else is not Lua's to catch. */
export function asLuaError(thrown: unknown): LuaError | undefined {
  if (thrown instanceof LuaError) return thrown;
  if (!(thrown instanceof RangeError)) return undefined;
  if (thrown.message.includes("call stack")) return operationError("stack overflow");
  const isTooBig = /Invalid (string|array) length|maximum size exceeded/.test(thrown.message);
  return isTooBig ? limitError("not enough memory: a string or table grew too large") : undefined;
}

/** Adds the running thread's frames, as they stood when the error was raised. */
export function recordFrames(error: LuaError): void {
  if (error.frames.length > 0) return;
  machine.depth = Math.max(machine.depth, error.depth);
  error.frames = captureFrames(undefined, error.isFromNative ? 0 : 1);
}

/** Rethrows what Lua may not catch; otherwise tells the host and returns the error. */
export function catchable(thrown: unknown, catcher: "pcall" | "xpcall" | "resume"): LuaError {
  const error = asLuaError(thrown);
  if (error === undefined || error.fatal) throw error ?? thrown;
  const { onCaught } = machine.vm;
  if (onCaught) {
    recordFrames(error);
    onCaught(error, catcher);
  }
  return error;
}

/** Ends a protected call that threw, and gives the value that it returns as the error. */
export function catchError(thrown: unknown, start: Mark, handler?: Value): Value {
  let error = catchable(thrown, handler === undefined ? "pcall" : "xpcall");
  let { value } = error;
  if (handler !== undefined) {
    value = "error in error handling";
    // A handler that fails is called again for its own error.
    for (let tries = 0; handler instanceof LuaFunction && tries < 20; tries++) {
      try {
        machine.nestedRuns = start.nestedRuns;
        value = runHandler(handler, error);
        break;
      } catch (again) {
        error = catchable(again, "pcall");
      }
    }
  }
  unwindTo(start);
  return value;
}

function runHandler(handler: LuaFunction, error: LuaError): Value {
  const { mostCalls } = machine;
  machine.depth = Math.max(machine.depth, error.depth);
  machine.mostCalls = MOST_CALLS + HANDLER_ROOM;
  try {
    if (error.isFromNative) push(null);
    return firstResult(handler.code(error.value));
  } finally {
    machine.mostCalls = mostCalls;
  }
}
