import "./fengari/load-order.ts";

export { ChunkCache } from "./chunk/cache.ts";
export { shortChunkName } from "./chunk/chunk-name.ts";
export { exposeToLua } from "./fengari/interop.ts";
export { Probe, type ProbedBlock, type ProbedFunction } from "./probe/probe.ts";
export {
  argumentError,
  checkFunction,
  checkInteger,
  checkNumber,
  checkString,
  checkTable,
  optInteger,
  optNumber,
  optString,
  typeMismatch,
} from "./runtime/arguments.ts";
export { charge, DEFAULT_LIMITS, type Limits } from "./runtime/budget.ts";
export { LuaError, runtimeError } from "./runtime/errors.ts";
export type { StackFrame } from "./runtime/levels.ts";
export { OutOfMemory } from "./runtime/memory-meter.ts";
export { type Caller, type CallWatcher, nearestCallers, watchCalls } from "./runtime/watch.ts";
export { takeSnapshot } from "./snapshot/snapshot.ts";
export { Coroutine } from "./values/coroutine.ts";
export { LuaFunction, native } from "./values/function.ts";
export { numberToString, toNumber } from "./values/numbers.ts";
export { Table } from "./values/table.ts";
export { fromBytes, fromText, toBytes, toText, withoutByteOrderMark } from "./values/text.ts";
export { Userdata } from "./values/userdata.ts";
export { isTruthy, NONE, type Results, typeName, type Value } from "./values/value.ts";
export { type FileSystem, Vm, type VmOptions } from "./vm.ts";
