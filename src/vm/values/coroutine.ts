import { callObject } from "../runtime/calls.ts";
import type { Hook } from "../runtime/hooks.ts";
import type { StackEntry } from "../runtime/stack.ts";
import type { LuaFunction } from "./function.ts";
import type { Table } from "./table.ts";
import type { Results, Value } from "./value.ts";

export class Coroutine {
  status: "suspended" | "running" | "normal" | "dead" = "suspended";
  /** The function to start with, until the first resume. */
  body: LuaFunction | undefined;
  globals: Table;
  hook: Hook | undefined = undefined;
  /** Its part of the call stack, while it is not running. An error leaves it here for tracebacks. */
  entries: StackEntry[] = [];
  pcs: number[] = [];
  /** Whether it stopped inside a native function, as it does when it yields. */
  stoppedInNative = false;

  constructor(body: LuaFunction | undefined, globals: Table) {
    this.body = body;
    this.globals = globals;
  }

  code(...args: Value[]): Results {
    return callObject(this, args);
  }
}
