import { type Closure, type Code, isClosure, type LuaFunction } from "../values/function.ts";
import { firstResult, type Value } from "../values/value.ts";
import { compiledOnceHot, interpret } from "./closures.ts";
import { closureOf, entries, machine, pcs } from "./stack.ts";

/** Hears a function's calls. It must not call Lua. */
export interface CallWatcher {
  before?(first: Value, second: Value, third: Value): void;
  /** Not called when the function fails, nor when a coroutine calls it: that call may be put aside. */
  after?(result: Value, first: Value, second: Value): void;
}

export interface Caller {
  fn: LuaFunction;
  chunk: string;
  line: number;
}

type WatchedCode = Code & { watcher?: CallWatcher };

/**
 * Watches a Lua function until the returned function is called. Unlike a wrapper, this cannot be seen from Lua: the
 * function keeps its identity, upvalues and stack level, and can still yield. A function has one watcher at most.
 */
export function watchCalls(fn: Value, watcher: CallWatcher): () => void {
  if (!isClosure(fn) || (fn.code as WatchedCode).watcher) return () => {};
  const { code: unwatched, prototype } = fn;
  const { before, after } = watcher;
  // The function's own code would replace this one when it became hot.
  const watched: WatchedCode = (...args) => {
    before?.(args[0], args[1], args[2]);
    const compiled = compiledOnceHot(prototype);
    const results = compiled ? compiled.apply(fn, args) : interpret(fn, args);
    after?.(firstResult(results), args[0], args[1]);
    return results;
  };
  watched.watcher = watcher;
  fn.code = watched;
  return () => {
    fn.code = unwatched;
  };
}

/** For the interpreter, where it enters a function without going through its `code`. */
export function announceCall(callee: Closure, args: Value[]): void {
  (callee.code as WatchedCode).watcher?.before?.(args[0], args[1], args[2]);
}

/** The nearest Lua functions on the stack, innermost first. Far cheaper than a full stack, which names each one. */
export function nearestCallers(most: number): Caller[] {
  const callers: Caller[] = [];
  for (let depth = machine.depth; depth > machine.base && callers.length < most; depth--) {
    const fn = closureOf(entries[depth]);
    if (fn) callers.push({ fn, chunk: fn.prototype.chunk.name, line: fn.prototype.lineAt(pcs[depth]) });
  }
  return callers;
}
