import { Shape } from "../values/shape.ts";
import type { Table } from "../values/table.ts";
import type { Value } from "../values/value.ts";

/**
 * What a table held at one moment. Most tables never change again, so the record copies nothing: the table does, at
 * its next write. Until then, later snapshots use the same record.
 */
export class TableRecord {
  /** The number of the last snapshot that met it. */
  seenBy = 0;
  private readonly table: Table;
  private readonly slots: Value[];
  private readonly items: Value[];
  private readonly metatable: Table | undefined;
  private readonly capacity: number;
  private readonly hasHoles: boolean;
  private readonly size: number;
  private readonly sweepAt: number;
  private shape: Shape;

  static of(table: Table): TableRecord {
    if (table.record === undefined || table.record.metatable !== table.metatable) table.record = new TableRecord(table);
    return table.record;
  }

  private constructor(table: Table) {
    this.table = table;
    this.slots = table.slots;
    this.items = table.items;
    this.metatable = table.metatable;
    this.capacity = table.capacity;
    this.hasHoles = table.hasHoles;
    this.shape = table.shape;
    this.size = table.shape.size;
    this.sweepAt = table.shape.sweepAt;
  }

  restore(): void {
    const { table } = this;
    if (table.record === this && table.metatable === this.metatable) return;
    // An owned shape only ever grows in place, so its first keys are still the recorded ones.
    if (this.shape.size !== this.size) {
      const { keys } = this.shape;
      this.shape = Shape.empty(false);
      for (let slot = 0; slot < this.size; slot++) this.shape.with(keys[slot], false);
    }
    this.shape.sweepAt = this.sweepAt;
    table.record = this;
    table.shape = this.shape;
    table.slots = this.slots;
    table.items = this.items;
    table.metatable = this.metatable;
    table.capacity = this.capacity;
    table.hasHoles = this.hasHoles;
  }
}
