import { NONE, Table, type Value, type Vm } from "../vm/index.ts";

/** The engine's way into Lua: the global entry points and the `Ents` table, looked up afresh since mods patch them. */
export class Scripts {
  constructor(private readonly vm: Vm) {}

  call(name: string, ...args: Value[]): Value[] {
    return this.invoke(this.vm.globals.get(name), ...args);
  }

  /** Calls an optional callback. */
  invoke(callback: Value, ...args: Value[]): Value[] {
    return callback ? this.vm.call(callback, ...args) : NONE;
  }

  pushEvent(guid: number, event: string): void {
    this.call("PushEntityEvent", guid, event);
  }

  table(name: string): Table | undefined {
    return tableField(this.vm.globals, name);
  }

  /** The Lua table that stands for an entity. */
  instance(guid: number): Table | undefined {
    return tableField(this.table("Ents"), guid);
  }
}

export function tableField(table: Table | undefined, key: Value): Table | undefined {
  const value = table?.get(key);
  return value instanceof Table ? value : undefined;
}

/** The table that `{ ... }` makes, so that `unpack` gets past a nil, with the count in `n`. */
export function pack(values: Value[]): Table {
  const table = Table.list(values);
  table.setField("n", values.length);
  return table;
}

export function unpack(table: Table): Value[] {
  const count = table.get("n");
  return Array.from({ length: typeof count === "number" ? count : table.length() }, (_, index) => table.get(index + 1));
}
