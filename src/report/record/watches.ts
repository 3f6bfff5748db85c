import { type CallWatcher, type Table, type Value, watchCalls } from "../../vm/index.ts";
import { method } from "./peek.ts";

/** The Lua functions that a recorder listens to. */
export class Watches {
  private readonly stops = new Map<Value, () => void>();

  constructor(private readonly globals: Table) {}

  add(fn: Value, watcher: CallWatcher): void {
    if (!this.stops.has(fn)) this.stops.set(fn, watchCalls(fn, watcher));
  }

  addMethod(className: string, name: string, watcher: CallWatcher): void {
    this.add(method(this.globals.get(className), name), watcher);
  }

  stop(): void {
    for (const stop of this.stops.values()) stop();
    this.stops.clear();
  }
}
