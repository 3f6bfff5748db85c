import { shortChunkName } from "../chunk/chunk-name.ts";
import {
  argumentError,
  checkFunction,
  checkInteger,
  checkPresent,
  checkString,
  checkTable,
  optInteger,
  optString,
} from "../runtime/arguments.ts";
import { runtimeError } from "../runtime/errors.ts";
import { chooseMode } from "../runtime/hooks.ts";
import { describeLevel, type LevelDescription, levelAt } from "../runtime/levels.ts";
import { metatableOf, setMetatable } from "../runtime/metatables.ts";
import { closureOf, Frame } from "../runtime/stack.ts";
import { Coroutine } from "../values/coroutine.ts";
import { isClosure, LuaFunction, native } from "../values/function.ts";
import { toNumber } from "../values/numbers.ts";
import { Table } from "../values/table.ts";
import { Userdata } from "../values/userdata.ts";
import { NONE, type Results, type Value } from "../values/value.ts";
import type { Vm } from "../vm.ts";
import { define } from "./define.ts";
import { traceback } from "./traceback.ts";

/** The stack does not say which native function is running, so `func` is this one for all of them. */
const SOME_NATIVE = native("?", () => NONE);

export function openDebug(vm: Vm): Table {
  const userdataEnvironments = new WeakMap<Userdata, Table>();

  /** Gives `use` the optional leading thread, the other arguments, and the position of the first of those. */
  const onThread =
    (use: (thread: Coroutine, args: Value[], at: number) => Results) =>
    (...args: Value[]) =>
      args[0] instanceof Coroutine ? use(args[0], args.slice(1), 2) : use(vm.thread, args, 1);

  return define({
    getregistry: () => vm.registry,
    getinfo: onThread(getInfo),
    getlocal: onThread((thread, [level, slot], at) => {
      const local = findLocal(thread, level, slot, at);
      return local && [local.name, local.registers?.[local.register]];
    }),
    setlocal: onThread((thread, [level, slot, value], at) => {
      const local = findLocal(thread, level, slot, at);
      checkPresent(value, at + 2);
      if (local?.registers === undefined) return undefined;
      local.registers[local.register] = value;
      return local.name;
    }),
    getupvalue(fn, slot) {
      const found = findUpvalue(fn, slot);
      return found ? [found.name, found.upvalue.store[found.upvalue.index]] : NONE;
    },
    setupvalue(fn, slot, value) {
      checkPresent(value, 3);
      const found = findUpvalue(fn, slot);
      if (found) found.upvalue.store[found.upvalue.index] = value;
      return found ? found.name : NONE;
    },
    getmetatable(value) {
      checkPresent(value, 1);
      return metatableOf(value);
    },
    setmetatable(value, metatable) {
      if (metatable !== undefined && !(metatable instanceof Table)) throw argumentError(2, "nil or table expected");
      setMetatable(value, metatable);
      return true;
    },
    getfenv(value) {
      checkPresent(value, 1);
      if (value instanceof LuaFunction) return value.env ?? vm.globals;
      if (value instanceof Userdata) return userdataEnvironments.get(value) ?? vm.globals;
      return value instanceof Coroutine ? value.globals : undefined;
    },
    setfenv(value, environment) {
      const env = checkTable(environment, 2);
      if (isClosure(value)) value.env = env;
      else if (value instanceof Coroutine) value.globals = env;
      else if (value instanceof Userdata) userdataEnvironments.set(value, env);
      else if (!(value instanceof LuaFunction))
        throw runtimeError("'setfenv' cannot change environment of given object");
      return value;
    },
    sethook: onThread((thread, [callback, events, every], at) => {
      thread.hook = undefined;
      if (callback !== undefined) {
        const mask = [..."crl"].filter((letter) => checkString(events, at + 1).includes(letter)).join("");
        const count = optInteger(every, at + 2, 0);
        thread.hook = { callback: checkFunction(callback, at), mask, count, countdown: count };
      }
      chooseMode();
      return NONE;
    }),
    gethook: onThread(({ hook }) => [hook?.callback, hook?.mask ?? "", hook?.count ?? 0]),
    traceback: onThread((thread, args) => {
      const [message, level] = args;
      if (args.length > 0 && typeof message !== "string" && typeof message !== "number") return message;
      const heading = args.length === 0 ? "" : `${checkString(message, 1)}\n`;
      return heading + traceback(thread, toNumber(level) ?? (thread === vm.thread ? 1 : 0));
    }),
  });
}

function getInfo(thread: Coroutine, [subject, what]: Value[], at: number): Value {
  const options = optString(what, at + 1, "flnSu");
  if (/[^SlnufL]/.test(options)) throw argumentError(at + 1, "invalid option");
  if (subject instanceof LuaFunction) return infoTable(describeFunction(subject), subject, options);
  if (toNumber(subject) === undefined) throw argumentError(at, "function or level expected");
  const level = levelAt(checkInteger(subject, at), thread);
  if (level === undefined) return undefined;
  const description = describeLevel(level, options.includes("n"));
  return infoTable(description, level.kind === "native" ? SOME_NATIVE : description.closure, options);
}

function describeFunction(fn: LuaFunction): LevelDescription {
  const closure = isClosure(fn) ? fn : undefined;
  const source = closure?.prototype.chunk.name ?? "=[C]";
  const what = closure === undefined ? "C" : closure.prototype.firstLine === 0 ? "main" : "Lua";
  return { what, source, shortSource: shortChunkName(source), line: -1, name: undefined, closure };
}

function infoTable(
  { what, source, shortSource, line, name, closure }: LevelDescription,
  fn: Value,
  options: string,
): Table {
  const prototype = closure?.prototype;
  const info = new Table();
  if (options.includes("S")) {
    info.setField("source", source);
    info.setField("short_src", shortSource);
    info.setField("linedefined", prototype?.firstLine ?? -1);
    info.setField("lastlinedefined", prototype?.lastLine ?? -1);
    info.setField("what", what);
  }
  if (options.includes("l")) info.setField("currentline", line);
  if (options.includes("u")) info.setField("nups", prototype?.upvalueCount ?? 0);
  if (options.includes("n")) {
    info.setField("name", what === "tail" ? "" : name?.name);
    info.setField("namewhat", name?.kind ?? "");
  }
  if (options.includes("L") && prototype) {
    const lines = new Table();
    for (const active of prototype.activeLines()) lines.set(active, true);
    info.setField("activelines", lines);
  }
  if (options.includes("f")) info.setField("func", fn);
  return info;
}

/** A compiled call has no registers to show: its locals have names, and read as nil. */
function findLocal(thread: Coroutine, depth: Value, slot: Value, at: number) {
  const level = levelAt(checkInteger(depth, at), thread);
  if (level === undefined) throw argumentError(at, "level out of range");
  const register = checkInteger(slot, at + 1) - 1;
  const closure = level.kind === "lua" && register >= 0 ? closureOf(level.entry) : undefined;
  const name = closure?.prototype.localName(register, level.pc);
  const registers = level.entry instanceof Frame ? level.entry.registers : undefined;
  return name === undefined ? undefined : { name, register, registers };
}

function findUpvalue(fn: Value, slot: Value) {
  const index = checkInteger(slot, 2) - 1;
  const { upvalues, prototype } = checkFunction(fn, 1);
  return prototype && upvalues[index] ? { name: prototype.upvalueName(index), upvalue: upvalues[index] } : undefined;
}
