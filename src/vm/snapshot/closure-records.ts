import type { LuaFunction, Upvalue } from "../values/function.ts";
import type { Table } from "../values/table.ts";
import type { Value } from "../values/value.ts";

/** The environments of functions and the values of upvalues. There are so many that each field has its own list. */
export class ClosureRecords {
  private readonly functions: LuaFunction[] = [];
  private readonly environments: (Table | undefined)[] = [];
  private readonly upvalues: Upvalue[] = [];
  private readonly stores: Value[][] = [];
  private readonly indexes: number[] = [];
  private readonly values: Value[] = [];

  addFunction(fn: LuaFunction): void {
    this.functions.push(fn);
    this.environments.push(fn.env);
  }

  addUpvalue(upvalue: Upvalue): void {
    this.upvalues.push(upvalue);
    this.stores.push(upvalue.store);
    this.indexes.push(upvalue.index);
    this.values.push(upvalue.store[upvalue.index]);
  }

  restore(): void {
    const { functions, environments, upvalues, stores, indexes, values } = this;
    for (let i = 0; i < functions.length; i++) {
      if (functions[i].env !== environments[i]) functions[i].env = environments[i];
    }
    for (let i = 0; i < upvalues.length; i++) {
      if (upvalues[i].store !== stores[i]) Object.assign(upvalues[i], { store: stores[i], index: indexes[i] });
      if (!Object.is(stores[i][indexes[i]], values[i])) stores[i][indexes[i]] = values[i];
    }
  }
}
