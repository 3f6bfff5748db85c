import { bOf, Op, opOf } from "../chunk/opcodes.ts";
import { LuaFunction } from "../values/function.ts";
import { numberToString, toNumber } from "../values/numbers.ts";
import { Table } from "../values/table.ts";
import { typeName, type Value } from "../values/value.ts";
import { type LuaError, runtimeError } from "./errors.ts";
import { levelAt, nameOf } from "./levels.ts";
import { closureOf, entries, machine, pcs } from "./stack.ts";

/** Positions count from 1 and include `self`. */
export function argumentError(position: number, problem: string): LuaError {
  const level = levelAt(0);
  const callee = level && nameOf(level);
  const shown = callee?.kind === "method" ? position - 1 : position;
  if (shown === 0) return runtimeError(`calling '${callee?.name}' on bad self (${problem})`);
  return runtimeError(`bad argument #${shown} to '${callee?.name ?? "?"}' (${problem})`);
}

export function typeMismatch(position: number, expected: string, value: Value): LuaError {
  const got = value === undefined && position > passedCount() ? "no value" : typeName(value);
  return argumentError(position, `${expected} expected, got ${got}`);
}

/** How many arguments the running native was given. Where the last was a call's results, assume enough. */
function passedCount(): number {
  const closure = closureOf(entries[machine.depth]);
  if (closure === undefined) return pcs[machine.depth];
  const instruction = closure.prototype.body.code[pcs[machine.depth]];
  const isCall = opOf(instruction) === Op.Call || opOf(instruction) === Op.TailCall;
  return isCall && bOf(instruction) > 0 ? bOf(instruction) - 1 : Infinity;
}

/** For an argument that may be nil but must be given. */
export function checkPresent(value: Value, position: number): void {
  if (value === undefined && position > passedCount()) throw argumentError(position, "value expected");
}

export function checkNumber(value: Value, position: number): number {
  if (typeof value === "number") return value;
  const number = toNumber(value);
  if (number === undefined) throw typeMismatch(position, "number", value);
  return number;
}

/** Drops the fraction, as a C cast does. */
export function checkInteger(value: Value, position: number): number {
  return Math.trunc(checkNumber(value, position)) || 0;
}

export function checkString(value: Value, position: number): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberToString(value);
  throw typeMismatch(position, "string", value);
}

export function checkTable(value: Value, position: number): Table {
  if (value instanceof Table) return value;
  throw typeMismatch(position, "table", value);
}

export function checkFunction(value: Value, position: number): LuaFunction {
  if (value instanceof LuaFunction) return value;
  throw typeMismatch(position, "function", value);
}

export function checkOption<T extends string>(value: Value, position: number, options: readonly T[], fallback?: T): T {
  const option = value === undefined && fallback !== undefined ? fallback : checkString(value, position);
  if (!options.includes(option as T)) throw argumentError(position, `invalid option '${option}'`);
  return option as T;
}

export function optNumber(value: Value, position: number, fallback: number): number {
  return value === undefined ? fallback : checkNumber(value, position);
}

export function optInteger(value: Value, position: number, fallback: number): number {
  return value === undefined ? fallback : checkInteger(value, position);
}

export function optString(value: Value, position: number, fallback: string): string {
  return value === undefined ? fallback : checkString(value, position);
}
