import { Shape } from "../values/shape.ts";
import type { Table } from "../values/table.ts";
import type { Value } from "../values/value.ts";

/** What a table held at one moment. Most tables do not change, so restoring looks before it writes. */
export class TableRecord {
  readonly slots: Value[];
  readonly items: Value[];
  private readonly table: Table;
  private readonly metatable: Table | undefined;
  private readonly capacity: number;
  private readonly hasHoles: boolean;
  private readonly size: number;
  private readonly sweepAt: number;
  private shape: Shape;

  constructor(table: Table) {
    this.table = table;
    this.slots = copyOf(table.slots);
    this.items = copyOf(table.items);
    this.metatable = table.metatable;
    this.capacity = table.capacity;
    this.hasHoles = table.hasHoles;
    this.shape = table.shape;
    this.size = table.shape.size;
    this.sweepAt = table.shape.sweepAt;
  }

  restore(): void {
    const { table } = this;
    // An owned shape only ever grows in place, so its first keys are still the recorded ones.
    if (this.shape.size !== this.size) {
      const { keys } = this.shape;
      this.shape = new Shape([], 0, false);
      for (let slot = 0; slot < this.size; slot++) this.shape.with(keys[slot], false);
    }
    this.shape.sweepAt = this.sweepAt;
    table.shape = this.shape;
    if (!isSame(table.slots, this.slots)) table.slots = this.slots.slice();
    if (!isSame(table.items, this.items)) table.items = this.items.slice();
    table.metatable = this.metatable;
    table.capacity = this.capacity;
    table.hasHoles = this.hasHoles;
  }
}

const NOTHING: Value[] = [undefined].slice(1);

function copyOf(values: Value[]): Value[] {
  return values.length === 0 ? NOTHING : values.slice();
}

function isSame(now: Value[], then: Value[]): boolean {
  if (now.length !== then.length) return false;
  for (let i = 0; i < now.length; i++) if (!Object.is(now[i], then[i])) return false;
  return true;
}
