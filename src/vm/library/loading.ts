import {
  argumentError,
  checkFunction,
  checkInteger,
  checkString,
  checkTable,
  optInteger,
  optString,
} from "../runtime/arguments.ts";
import { chargeBytes } from "../runtime/budget.ts";
import { call } from "../runtime/calls.ts";
import { LuaError, runtimeError } from "../runtime/errors.ts";
import { levelAt } from "../runtime/levels.ts";
import { catchError, mark } from "../runtime/protect.ts";
import { closureOf } from "../runtime/stack.ts";
import { isClosure, LuaFunction } from "../values/function.ts";
import { firstResult, NONE, type Results, type Value } from "../values/value.ts";
import type { Vm } from "../vm.ts";
import { define, type Natives } from "./define.ts";

/** Compiling a byte costs about as much as copying this many. */
const COMPILE_COST = 64;

/** The base functions that load chunks and set their environments. */
export function openLoading(vm: Vm): void {
  const natives: Natives = {
    loadstring(text, name) {
      const source = checkString(text, 1);
      const chunkName = optString(name, 2, source);
      chargeBytes(source.length * COMPILE_COST);
      return chunkOrError(() => vm.load(source, chunkName, false));
    },
    load(reader, name) {
      const read = checkFunction(reader, 1);
      const chunkName = optString(name, 2, "=(load)");
      return chunkOrError(() => vm.loadPieces(piecesFrom(read), chunkName));
    },
    loadfile(path) {
      const file = checkString(path, 1);
      return chunkOrError(() => loadFile(vm, file));
    },
    dofile: (path) => call(loadFile(vm, checkString(path, 1))),
    getfenv(target) {
      const fn = target instanceof LuaFunction ? target : functionAt(optInteger(target, 1, 1));
      return isClosure(fn) ? fn.env : vm.thread.globals;
    },
    setfenv(target, environment) {
      const env = checkTable(environment, 2);
      const level = target instanceof LuaFunction ? undefined : checkInteger(target, 1);
      if (level === 0) {
        vm.thread.globals = env;
        return NONE;
      }
      const fn = level === undefined ? target : functionAt(level);
      if (!isClosure(fn)) throw runtimeError("'setfenv' cannot change environment of given object");
      fn.env = env;
      return fn;
    },
  };
  define(natives, vm.globals);
}

/** As Lua's own loader, it skips a first line that starts with `#`. */
export function loadFile(vm: Vm, path: string): LuaFunction {
  const source = vm.files.read(path);
  if (source === undefined) throw new LuaError(`cannot open ${path}: No such file or directory`);
  return vm.load(source.startsWith("#") ? source.replace(/^[^\n]*/, "") : source, `@${path}`);
}

function chunkOrError(load: () => LuaFunction): Results {
  const start = mark();
  try {
    return load();
  } catch (thrown) {
    return [undefined, catchError(thrown, start)];
  }
}

function piecesFrom(read: LuaFunction): () => string {
  let size = 0;
  return () => {
    const piece = firstResult(call(read)) ?? "";
    if (typeof piece !== "string" && typeof piece !== "number") {
      throw runtimeError("reader function must return a string");
    }
    const text = checkString(piece, 1);
    size += text.length;
    chargeBytes(size + text.length * COMPILE_COST, size);
    return text;
  };
}

function functionAt(depth: number): Value {
  if (depth < 0) throw argumentError(1, "level must be non-negative");
  const level = levelAt(depth);
  if (level === undefined) throw argumentError(1, "invalid level");
  if (level.kind === "tail") throw runtimeError(`no function environment for tail call at level ${depth}`);
  return closureOf(level.entry);
}
