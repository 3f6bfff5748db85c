import { callObject } from "../runtime/calls.ts";
import type { Table } from "./table.ts";
import type { Results, Value } from "./value.ts";

/** A host object that Lua can hold and pass, but reach only through its metatable. */
export class Userdata<T = unknown> {
  readonly payload: T;
  metatable: Table | undefined;

  constructor(payload: T, metatable?: Table) {
    this.payload = payload;
    this.metatable = metatable;
  }

  code(...args: Value[]): Results {
    return callObject(this, args);
  }
}
