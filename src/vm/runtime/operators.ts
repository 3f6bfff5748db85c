import { aOf, bOf, cOf, Op, opOf } from "../chunk/opcodes.ts";
import { LuaFunction } from "../values/function.ts";
import { modulo, numberToString, power, toNumber } from "../values/numbers.ts";
import { Table } from "../values/table.ts";
import { firstResult, isTruthy, typeName, type Value } from "../values/value.ts";
import { chargeBytes } from "./budget.ts";
import { invoke } from "./calls.ts";
import { type LuaError, operandError, operationError } from "./errors.ts";
import { indexHandler, metamethod, metatableOf, newindexHandler } from "./metatables.ts";

const LONGEST_METATABLE_CHAIN = 100;
const LONG_STRING = 1024;

export function index(start: Value, key: Value): Value {
  let object = start;
  for (let step = 0; step < LONGEST_METATABLE_CHAIN; step++) {
    let handler: Value;
    if (object instanceof Table) {
      const value = object.get(key);
      if (value !== undefined || !object.metatable) return value;
      handler = indexHandler(object.metatable);
      if (handler === undefined) return undefined;
    } else {
      const metatable = metatableOf(object);
      handler = metatable && indexHandler(metatable);
      if (handler === undefined) throw indexError(object, step);
    }
    if (handler instanceof LuaFunction) return firstResult(handler.code(object, key));
    object = handler;
  }
  throw operationError("loop in gettable");
}

export function setIndex(start: Value, key: Value, value: Value, isConstant = false): void {
  let object = start;
  for (let step = 0; step < LONGEST_METATABLE_CHAIN; step++) {
    const metatable = object instanceof Table ? object.metatable : metatableOf(object);
    const handler = metatable ? newindexHandler(metatable) : undefined;
    if (object instanceof Table) {
      checkKey(key);
      if (handler === undefined || object.get(key) !== undefined) {
        if (isConstant && typeof key === "string") object.setField(key, value);
        else object.set(key, value);
        return;
      }
    } else if (handler === undefined) {
      throw indexError(object, step);
    }
    if (handler instanceof LuaFunction) {
      handler.code(object, key, value);
      return;
    }
    object = handler;
  }
  throw operationError("loop in settable");
}

export function rawSet(table: Table, key: Value, value: Value): void {
  checkKey(key);
  table.set(key, value);
}

function checkKey(key: Value): void {
  if (key === undefined) throw operationError("table index is nil");
  if (Number.isNaN(key)) throw operationError("table index is NaN");
}

function indexError(object: Value, step: number): LuaError {
  return operandError("index", object, (instruction) => {
    const op = opOf(instruction);
    if (step === 0 && op === Op.SetTable) return aOf(instruction);
    return step === 0 && (op === Op.GetTable || op === Op.Self) ? bOf(instruction) : -1;
  });
}

const ARITHMETIC: Partial<Record<Op, [string, (a: number, b: number) => number]>> = {
  [Op.Add]: ["__add", (a, b) => a + b],
  [Op.Subtract]: ["__sub", (a, b) => a - b],
  [Op.Multiply]: ["__mul", (a, b) => a * b],
  [Op.Divide]: ["__div", (a, b) => a / b],
  [Op.Modulo]: ["__mod", modulo],
  [Op.Power]: ["__pow", power],
  [Op.Negate]: ["__unm", (a) => -a],
};

/** Arithmetic on anything but two numbers. Negation passes its operand twice. */
export function arithmetic(op: Op, left: Value, right: Value): Value {
  const [event, compute] = ARITHMETIC[op] as [string, (a: number, b: number) => number];
  const a = toNumber(left);
  const b = toNumber(right);
  if (a !== undefined && b !== undefined) return compute(a, b);
  const handler = metamethod(left, event) ?? metamethod(right, event);
  if (handler !== undefined) return callBinary(handler, left, right);
  throw operandError("perform arithmetic on", a === undefined ? left : right, a === undefined ? bOf : cOf);
}

function callBinary(handler: Value, left: Value, right: Value): Value {
  return firstResult(handler instanceof LuaFunction ? handler.code(left, right) : invoke(handler, [left, right]));
}

/** `register` holds the left operand, and the next one the right. */
export function concat(left: Value, right: Value, register: number): Value {
  const a = typeof left === "number" ? numberToString(left) : left;
  const b = typeof right === "number" ? numberToString(right) : right;
  if (typeof a === "string" && typeof b === "string") {
    const joined = a + b;
    if (joined.length > LONG_STRING) chargeBytes(Math.min(a.length, b.length), joined.length);
    return joined;
  }
  const handler = metamethod(left, "__concat") ?? metamethod(right, "__concat");
  if (handler !== undefined) return callBinary(handler, left, right);
  if (typeof a === "string") throw operandError("concatenate", right, () => register + 1);
  throw operandError("concatenate", left, () => register);
}

export function length(value: Value): Value {
  if (value instanceof Table) return value.length();
  if (typeof value === "string") return value.length;
  const handler = metamethod(value, "__len");
  if (handler === undefined) throw operandError("get length of", value, bOf);
  return callBinary(handler, value, undefined);
}

export function equals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== "object" || typeof right !== "object") return false;
  const handler = "metatable" in left && left.metatable ? sharedHandler(left, right, "__eq") : undefined;
  return handler !== undefined && isTruthy(callBinary(handler, left, right));
}

export function lessThan(left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left < right;
  if (typeof left === "string" && typeof right === "string") return left < right;
  const handler = sharedHandler(left, right, "__lt");
  if (handler === undefined) throw orderError(left, right);
  return isTruthy(callBinary(handler, left, right));
}

export function lessOrEqual(left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left <= right;
  if (typeof left === "string" && typeof right === "string") return left <= right;
  const handler = sharedHandler(left, right, "__le");
  if (handler !== undefined) return isTruthy(callBinary(handler, left, right));
  const reversed = sharedHandler(right, left, "__lt");
  if (reversed === undefined) throw orderError(left, right);
  return !isTruthy(callBinary(reversed, right, left));
}

/** A comparison needs one type and one handler on both sides. */
function sharedHandler(left: Value, right: Value, event: string): Value {
  const handler = metamethod(left, event);
  if (handler === undefined || typeName(left) !== typeName(right)) return undefined;
  return handler === metamethod(right, event) ? handler : undefined;
}

function orderError(left: Value, right: Value): LuaError {
  const [a, b] = [typeName(left), typeName(right)];
  return operationError(a === b ? `attempt to compare two ${a} values` : `attempt to compare ${a} with ${b}`);
}

/** One of the three values that control a numeric `for`. */
export function loopNumber(value: Value, role: string): number {
  const number = toNumber(value);
  if (number === undefined) throw operationError(`'for' ${role} must be a number`);
  return number;
}
