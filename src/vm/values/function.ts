import type { Prototype } from "../chunk/prototype.ts";
import type { Table } from "./table.ts";
import type { Results, Value } from "./value.ts";

/** Called as a method, so `this` is the function. */
export type Code = (...args: Value[]) => Results;

/** A captured local. It points into its frame's registers until the local goes out of scope. */
export class Upvalue {
  store: Value[];
  index: number;
  /** The number of the last snapshot that met it. */
  seenBy = 0;

  constructor(store: Value[], index: number) {
    this.store = store;
    this.index = index;
  }

  close(): void {
    this.store = [this.store[this.index], undefined];
    this.index = 0;
  }
}

/** A Lua closure or a native function. Both are called as `fn.code(...args)`. */
export class LuaFunction {
  code: Code;
  readonly prototype: Prototype | undefined;
  readonly upvalues: Upvalue[];
  env: Table | undefined;
  seenBy = 0;

  constructor(code: Code, prototype: Prototype | undefined, upvalues: Upvalue[], env: Table | undefined) {
    this.code = code;
    this.prototype = prototype;
    this.upvalues = upvalues;
    this.env = env;
  }
}

export interface Closure extends LuaFunction {
  readonly prototype: Prototype;
  env: Table;
}

export const NO_UPVALUES: Upvalue[] = [];

export function isClosure(value: Value): value is Closure {
  return value instanceof LuaFunction && value.prototype !== undefined;
}

/** Makes a JavaScript function callable from Lua. The name is for readers: as in Lua, errors name the call site. */
export function native(_name: string, code: (...args: Value[]) => Results): LuaFunction {
  return new LuaFunction(code, undefined, NO_UPVALUES, undefined);
}
