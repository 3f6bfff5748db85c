import {
  argumentError,
  checkInteger,
  checkOption,
  checkPresent,
  checkString,
  checkTable,
  optInteger,
  optString,
} from "../runtime/arguments.ts";
import { charge } from "../runtime/budget.ts";
import { call } from "../runtime/calls.ts";
import { LuaError, runtimeError } from "../runtime/errors.ts";
import { IPAIRS, NEXT, PAIRS } from "../runtime/iteration.ts";
import { positionOf } from "../runtime/levels.ts";
import { heapInUse } from "../runtime/memory-meter.ts";
import { metatableOf, setMetatable } from "../runtime/metatables.ts";
import { index } from "../runtime/operators.ts";
import { catchError, mark } from "../runtime/protect.ts";
import { toNumber } from "../values/numbers.ts";
import { Table } from "../values/table.ts";
import { Userdata } from "../values/userdata.ts";
import { allResults, firstResult, isTruthy, NONE, typeName, type Value } from "../values/value.ts";
import type { Vm } from "../vm.ts";
import { define, MOST_RESULTS, type Natives } from "./define.ts";
import { displayValue } from "./tostring.ts";

const COLLECTOR_OPTIONS = ["stop", "restart", "collect", "count", "step", "setpause", "setstepmul"] as const;

const BASE: Natives = {
  assert(...args) {
    if (isTruthy(args[0])) return args.length === 1 ? args[0] : args;
    if (args.length === 0) throw argumentError(1, "value expected");
    throw runtimeError(optString(args[1], 2, "assertion failed!"));
  },
  error(value, level) {
    const depth = optInteger(level, 2, 1);
    const hasPosition = depth > 0 && (typeof value === "string" || typeof value === "number");
    throw new LuaError(hasPosition ? positionOf(depth) + checkString(value, 1) : value);
  },
  getmetatable(value) {
    checkPresent(value, 1);
    const metatable = metatableOf(value);
    return protectionOf(metatable) ?? metatable;
  },
  setmetatable(...args) {
    const table = checkTable(args[0], 1);
    const metatable = args[1];
    if (args.length < 2 || !(metatable === undefined || metatable instanceof Table)) {
      throw argumentError(2, "nil or table expected");
    }
    if (protectionOf(table.metatable) !== undefined) throw runtimeError("cannot change a protected metatable");
    setMetatable(table, metatable);
    return table;
  },
  pcall(...args) {
    if (args.length === 0) throw argumentError(1, "value expected");
    return protectedCall(args[0], args.slice(1), undefined);
  },
  xpcall(callee, handler) {
    checkPresent(handler, 2);
    return protectedCall(callee, NONE, handler ?? false);
  },
  rawequal(a, b) {
    checkPresent(a, 1);
    checkPresent(b, 2);
    return a === b;
  },
  rawget(table, key) {
    const value = checkTable(table, 1).get(key);
    checkPresent(key, 2);
    return value;
  },
  rawset(table, key, value) {
    const checked = checkTable(table, 1);
    checkPresent(value, 3);
    if (key === undefined || Number.isNaN(key))
      throw new LuaError(`table index is ${key === undefined ? "nil" : "NaN"}`);
    checked.set(key, value);
    return table;
  },
  select(selector, ...values) {
    if (typeof selector === "string" && selector[0] === "#") return values.length;
    const position = checkInteger(selector, 1);
    if (position === 0 || position < -values.length) throw argumentError(1, "index out of range");
    return values.slice(position < 0 ? position : position - 1);
  },
  tonumber(value, base) {
    const radix = optInteger(base, 2, 10);
    if (radix !== 10) return parseInBase(checkString(value, 1), radix);
    checkPresent(value, 1);
    return toNumber(value);
  },
  tostring(...args) {
    if (args.length === 0) throw argumentError(1, "value expected");
    return displayValue(args[0]);
  },
  type(...args) {
    if (args.length === 0) throw argumentError(1, "value expected");
    return typeName(args[0]);
  },
  unpack(list, from, to) {
    const table = checkTable(list, 1);
    const first = optInteger(from, 2, 1);
    const last = to === undefined ? table.length() : checkInteger(to, 3);
    if (last - first + 1 >= MOST_RESULTS) throw runtimeError("too many results to unpack");
    const values: Value[] = [];
    for (let offset = 0; offset <= last - first; offset++) values.push(table.get(first + offset));
    charge(values.length >> 3);
    return values;
  },
};

export function openBase(vm: Vm, stdout: (bytes: string) => void): void {
  const proxyMetatables = new WeakSet<Table>();
  const collector = { setpause: 200, setstepmul: 200 };
  const kilobytesInUse = () => heapInUse() / 1024;
  define(BASE, vm.globals);
  vm.globals.setField("ipairs", IPAIRS);
  vm.globals.setField("pairs", PAIRS);
  vm.globals.setField("next", NEXT);
  vm.globals.setField("_VERSION", "Lua 5.1");
  const natives: Natives = {
    print(...values) {
      const tostring = index(vm.thread.globals, "tostring");
      const parts = values.map((value) => {
        const text = firstResult(call(tostring, value));
        if (typeof text !== "string" && typeof text !== "number") {
          throw runtimeError("'tostring' must return a string to 'print'");
        }
        return checkString(text, 1);
      });
      stdout(`${parts.join("\t")}\n`);
      return NONE;
    },
    collectgarbage(what, amount) {
      const option = checkOption(what, 1, COLLECTOR_OPTIONS, "collect");
      if (option === "collect" || option === "step") vm.weakTables.collect();
      if (option === "count") return kilobytesInUse();
      if (option !== "setpause" && option !== "setstepmul") return option === "step" || 0;
      const previous = collector[option];
      collector[option] = optInteger(amount, 2, 0);
      return previous;
    },
    gcinfo: () => Math.floor(kilobytesInUse()),
    newproxy(model) {
      if (!isTruthy(model)) return new Userdata(undefined);
      const metatable = model === true ? new Table() : metatableOf(model);
      if (metatable && model === true) proxyMetatables.add(metatable);
      if (!metatable || !proxyMetatables.has(metatable)) throw argumentError(1, "boolean or proxy expected");
      return new Userdata(undefined, metatable);
    },
  };
  define(natives, vm.globals);
}

function protectionOf(metatable: Table | undefined): Value {
  return metatable?.shape.hasProtection ? metatable.get("__metatable") : undefined;
}

function protectedCall(callee: Value, args: Value[], handler: Value): Value[] {
  const start = mark();
  try {
    return [true, ...allResults(call(callee, ...args))];
  } catch (thrown) {
    return [false, catchError(thrown, start, handler)];
  }
}

/** As C's strtoul, which takes a sign and wraps a negative number round. */
function parseInBase(text: string, radix: number): number | undefined {
  if (radix < 2 || radix > 36) throw argumentError(2, "base out of range");
  const match = (radix === 16 ? /^\s*([-+]?)(?:0x)?([\da-z]+)\s*$/i : /^\s*([-+]?)([\da-z]+)\s*$/i).exec(text);
  if (!match || [...match[2]].some((digit) => Number.parseInt(digit, 36) >= radix)) return undefined;
  const size = Math.min(Number.parseInt(match[2], radix), 2 ** 64);
  return match[1] === "-" && size > 0 ? 2 ** 64 - size : size;
}
