import type { Table } from "../values/table.ts";
import type { LuaObject, Value } from "../values/value.ts";
import { runCollector } from "./collector.ts";
import { entries, machine } from "./stack.ts";

const FEWEST_ENTRIES_WORTH_COLLECTING = 4096;
const STEPS_BETWEEN_LOOKS = 200_000;
const MOST_STEPS_BETWEEN_COLLECTIONS = 50_000_000;

interface Loosened {
  position: number;
  key: WeakRef<LuaObject> | undefined;
  value: WeakRef<LuaObject> | undefined;
}

/**
 * Weak tables are ordinary ones between collections. A collection holds their weak entries by `WeakRef`, runs V8's
 * collector, and puts back the survivors. Its timing never depends on the clock.
 */
export class WeakTables {
  private tables: WeakRef<Table>[] = [];
  private readonly known = new WeakSet<Table>();
  private steps = 0;
  private collectAt = FEWEST_ENTRIES_WORTH_COLLECTING;

  /** To be told of each table that is given a metatable with a `__mode`. */
  add(table: Table): void {
    if (this.known.has(table)) return;
    this.known.add(table);
    this.tables.push(new WeakRef(table));
  }

  /** Told of the steps that Lua has taken, it collects when the tables have doubled, and now and then anyway. */
  afterSteps(steps: number): void {
    const looksBefore = Math.floor(this.steps / STEPS_BETWEEN_LOOKS);
    this.steps += steps;
    if (Math.floor(this.steps / STEPS_BETWEEN_LOOKS) === looksBefore) return;
    if (this.steps >= MOST_STEPS_BETWEEN_COLLECTIONS || this.size() >= this.collectAt) this.collect();
  }

  collect(): void {
    this.steps = 0;
    const loosened = new WeakMap<Table, Loosened[]>();
    const count = this.tables.reduce((sum, reference) => sum + loosen(reference, loosened), 0);
    if (count > 0 || this.tables.length >= FEWEST_ENTRIES_WORTH_COLLECTING) {
      entries.length = machine.depth + 1;
      runCollector();
    }
    this.tables = this.tables.filter((reference) => tighten(reference, loosened));
    this.collectAt = Math.max(FEWEST_ENTRIES_WORTH_COLLECTING, this.size() * 2);
  }

  private size(): number {
    let size = this.tables.length;
    for (const reference of this.tables) {
      const table = reference.deref();
      if (table) size += table.items.length + (table.shape.slotOfKey?.size ?? table.shape.size);
    }
    return size;
  }
}

function loosen(reference: WeakRef<Table>, loosened: WeakMap<Table, Loosened[]>): number {
  const table = reference.deref();
  const mode = table?.metatable?.get("__mode");
  if (table === undefined || typeof mode !== "string") return 0;
  const weaken = (part: Value, letter: string) =>
    typeof part === "object" && mode.includes(letter) ? new WeakRef(part) : undefined;
  const list: Loosened[] = [];
  const take = (position: number) => {
    const key = weaken(table.keyAt(position), "k");
    const value = weaken(table.valueAt(position), "v");
    if (key) table.shape.replaceKey(~position, Number.NaN);
    if (value) writeValue(table, position, false);
    if (key || value) list.push({ position, key, value });
  };
  for (let position = 1; position <= table.items.length; position++) take(position);
  for (let slot = 0; slot < table.shape.size; slot++) take(~slot);
  loosened.set(table, list);
  return list.length;
}

function tighten(reference: WeakRef<Table>, loosened: WeakMap<Table, Loosened[]>): boolean {
  const table = reference.deref();
  if (table === undefined) return false;
  for (const { position, key, value } of loosened.get(table) ?? []) {
    if (key?.deref()) table.shape.replaceKey(~position, key.deref());
    if (value) writeValue(table, position, value.deref());
    if (key && !key.deref()) writeValue(table, position, undefined);
  }
  return true;
}

function writeValue(table: Table, position: number, value: Value): void {
  table.willChange();
  if (position > 0) table.set(position, value);
  else table.slots[~position] = value;
}
