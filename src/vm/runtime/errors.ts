import { numberToString } from "../values/numbers.ts";
import { toText } from "../values/text.ts";
import { typeName, type Value } from "../values/value.ts";
import { positionOf, type StackFrame } from "./levels.ts";
import { nameRegister } from "./names.ts";
import { closureOf, entries, machine, pcs } from "./stack.ts";

export class LuaError extends Error {
  override name = "LuaError";
  value: Value;
  kind: "runtime" | "syntax" | "limit" = "runtime";
  /** No `pcall` or coroutine catches it. */
  fatal = false;
  /** The Lua stack, innermost first; filled in when the error reaches the host. */
  frames: StackFrame[] = [];
  /** How deep the stack was when it was raised, and whether a native function raised it. */
  readonly depth: number = machine.depth;
  isFromNative = true;

  constructor(value: Value) {
    // Lua code raises errors freely, and a JavaScript stack is slow to collect and says nothing about them.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(describeValue(value));
    Error.stackTraceLimit = stackTraceLimit;
    this.value = value;
  }
}

function describeValue(value: Value): string {
  if (typeof value === "string") return toText(value);
  return typeof value === "number" ? numberToString(value) : `(error object is a ${typeName(value)} value)`;
}

/** An error from a native function, placed at the line that called it. */
export function runtimeError(problem: string): LuaError {
  return new LuaError(positionOf(1) + problem);
}

/** An error from the instruction that is running. */
export function operationError(problem: string): LuaError {
  const error = runtimeError(problem);
  error.isFromNative = false;
  return error;
}

/** "attempt to index local 'x' (a nil value)". `registerOf` finds the operand in the running instruction. */
export function operandError(verb: string, operand: Value, registerOf: (instruction: number) => number): LuaError {
  const prototype = machine.depth > machine.base ? closureOf(entries[machine.depth])?.prototype : undefined;
  const pc = pcs[machine.depth];
  const register = prototype ? registerOf(prototype.body.code[pc]) : -1;
  const variable = prototype && register >= 0 && register < 256 ? nameRegister(prototype, pc, register) : undefined;
  const kind = `a ${typeName(operand)} value`;
  return operationError(`attempt to ${verb} ${variable ? `${variable.kind} '${variable.name}' (${kind})` : kind}`);
}

export function syntaxError(message: string, chunkName: string, line: number): LuaError {
  const error = new LuaError(message);
  error.kind = "syntax";
  error.frames = [{ kind: "main", chunk: chunkName, line, definedAt: 0, name: undefined }];
  return error;
}

export function limitError(problem: string): LuaError {
  const error = operationError(problem);
  error.kind = "limit";
  error.fatal = true;
  return error;
}
