import { callObject } from "../runtime/calls.ts";
import { machine } from "../runtime/stack.ts";
import type { TableRecord } from "../snapshot/table-record.ts";
import { smallList, withRoom } from "./lists.ts";
import { EMPTY_SHAPE, Shape } from "./shape.ts";
import type { Results, Value } from "./value.ts";

/** Stands for an empty part until the first write. */
const UNALLOCATED = smallList();

/** A Lua table. Its methods are raw: they ignore the metatable. */
export class Table {
  shape: Shape = EMPTY_SHAPE;
  slots: Value[] = UNALLOCATED;
  /** The values of keys 1 to `capacity`, less the nils at the end. */
  items: Value[] = UNALLOCATED;
  metatable: Table | undefined = undefined;
  /** The size that Lua 5.1 would give the array part, which decides what `#` finds among holes. */
  capacity = 0;
  hasHoles = false;
  /** Set by a snapshot, which shares `slots` and `items` until the next write. */
  record: TableRecord | undefined = undefined;

  static list(values: Iterable<Value>): Table {
    const table = new Table();
    table.adoptItems([...values]);
    return table;
  }

  static record(fields: Readonly<Record<string, Value>>): Table {
    const table = new Table();
    for (const key in fields) table.setField(key, fields[key]);
    return table;
  }

  get(key: Value): Value {
    if (typeof key === "number") {
      if ((key | 0) === key && key > 0 && key <= this.items.length) return this.items[key - 1];
      if (!this.shape.hasNumberKeys) return undefined;
    }
    const slot = this.shape.find(key);
    return slot < 0 ? undefined : this.slots[slot];
  }

  /** The key must be neither nil nor NaN. */
  set(key: Value, value: Value): void {
    this.willChange();
    if (typeof key === "number" && (key | 0) === key && key > 0) this.setItem(key, value);
    else this.setSlot(key, value, false);
  }

  /** As `set`, for a key that is written in the source. */
  setField(key: string, value: Value): void {
    this.willChange();
    this.setSlot(key, value, true);
  }

  push(value: Value): void {
    this.willChange();
    if (this.hasHoles || this.shape.hasNumberKeys) this.setItem(this.findBorder() + 1, value);
    else if (value !== undefined) this.append(value);
  }

  /** Must come before any write to `slots`, `items` or the shape. */
  willChange(): void {
    if (this.record !== undefined) this.leaveRecord();
  }

  length(): number {
    return this.hasHoles || this.shape.hasNumberKeys ? this.findBorder() : this.items.length;
  }

  toArray(): Value[] {
    const values = this.items.slice(0, this.length());
    for (let key = values.length + 1, last = this.length(); key <= last; key++) values.push(this.get(key));
    return values;
  }

  *entries(): IterableIterator<[Value, Value]> {
    for (let at = this.advance(0); at !== 0; at = this.advance(at)) yield [this.keyAt(at), this.valueAt(at)];
  }

  /** The position of the next entry. Items count up from 1 and slots down from -1; 0 is both start and end. */
  advance(position: number): number {
    let slot = -position;
    if (position >= 0) {
      const items = this.items;
      for (let i = position; i < items.length; i++) if (items[i] !== undefined) return i + 1;
      slot = 0;
    }
    const slots = this.slots;
    for (const size = this.shape.size; slot < size; slot++) if (slots[slot] !== undefined) return ~slot;
    return 0;
  }

  keyAt(position: number): Value {
    return position > 0 ? position : this.shape.keys[~position];
  }

  valueAt(position: number): Value {
    return position > 0 ? this.items[position - 1] : this.slots[~position];
  }

  /** Where a traversal stands once it has seen `key`, which may since have been removed. */
  positionOf(key: Value): number | undefined {
    if (key === undefined) return 0;
    if (typeof key === "number" && (key | 0) === key && key > 0 && key <= this.capacity) return key;
    const slot = this.shape.find(key);
    return slot < 0 ? undefined : ~slot;
  }

  /** Stores the list part of a constructor from `first` on, nils included. Takes the array over. */
  setList(first: number, values: Value[]): void {
    machine.fuel -= values.length >> 3;
    this.willChange();
    if (first === 1 && this.items.length === 0 && !this.shape.hasNumberKeys) {
      this.adoptItems(values);
      return;
    }
    this.reserve(first + values.length - 1);
    for (let i = 0; i < values.length; i++) this.setItem(first + i, values[i]);
  }

  /** Adds the last key of `shape`, which must be what this table's shape becomes with that key. */
  extend(shape: Shape, value: Value): void {
    this.shape = shape;
    const slot = shape.size - 1;
    if (slot === 0) this.slots = [value, undefined, undefined, undefined];
    else {
      if (slot === this.slots.length) this.slots = withRoom(this.slots);
      this.slots[slot] = value;
    }
  }

  code(...args: Value[]): Results {
    return callObject(this, args);
  }

  private leaveRecord(): void {
    this.record = undefined;
    this.slots = this.slots.length === 0 ? UNALLOCATED : this.slots.slice();
    this.items = this.items.length === 0 ? UNALLOCATED : this.items.slice();
  }

  /** For a list with no holes, and no number among its other keys. */
  private append(value: Value): void {
    const count = this.items.length;
    if (count === this.capacity) this.capacity = roomFor(count + 1);
    if (this.items === UNALLOCATED) this.items = smallList();
    this.items.push(value);
  }

  /** Bisects as Lua 5.1 does, so that a list with holes has the same length here as there. */
  private findBorder(): number {
    let present = 0;
    let absent = this.capacity;
    if (this.items.length === this.capacity) {
      for (present = absent++; this.get(absent) !== undefined && absent < 2 ** 52; absent *= 2) present = absent;
    }
    while (absent - present > 1) {
      const middle = Math.floor((present + absent) / 2);
      if (this.get(middle) === undefined) absent = middle;
      else present = middle;
    }
    return present;
  }

  private adoptItems(values: Value[]): void {
    this.capacity = values.length;
    this.items = values;
    this.trimItems();
    this.hasHoles = values.includes(undefined);
  }

  private setSlot(key: Value, value: Value, isConstant: boolean): void {
    const slot = this.shape.find(key);
    if (slot >= 0) {
      this.slots[slot] = value;
    } else if (value !== undefined) {
      if (this.shape.isDueForSweep(key)) this.sweep();
      this.extend(this.shape.with(key, isConstant), value);
    }
  }

  private setItem(key: number, value: Value): void {
    const count = this.items.length;
    if (key <= count) {
      this.items[key - 1] = value;
      if (value !== undefined) return;
      if (key === count) this.trimItems();
      else this.hasHoles = true;
    } else if (key === count + 1 && value !== undefined && !this.hasHoles && !this.shape.hasNumberKeys) {
      this.append(value);
    } else if (key <= this.capacity) {
      if (value !== undefined) this.placeItem(key, value);
    } else if (key === count + 1 && value !== undefined && this.shouldGrowFor(key)) {
      this.reserve(roomFor(key));
      this.placeItem(key, value);
    } else {
      this.setSlot(key, value, false);
    }
  }

  /** Assigning to a key that exists must move nothing, since a traversal may be under way. */
  private shouldGrowFor(key: number): boolean {
    if (this.shape.hasNumberKeys && this.get(key) !== undefined) return false;
    return !(this.hasHoles && this.spillSparseItems());
  }

  private placeItem(key: number, value: Value): void {
    if (this.items === UNALLOCATED) this.items = smallList();
    const items = this.items;
    for (; items.length < key - 1; this.hasHoles = true) items.push(undefined);
    items[key - 1] = value;
    if (key === this.capacity && this.shape.hasNumberKeys && this.get(key + 1) !== undefined) {
      this.reserve(roomFor(key + 1));
    }
  }

  /** Widens the array part, and moves in the keys that now belong there. */
  private reserve(capacity: number): void {
    const first = this.capacity + 1;
    if (capacity < first) return;
    this.capacity = capacity;
    if (!this.shape.hasNumberKeys) return;
    for (let key = first; key <= capacity; key++) {
      const slot = this.shape.find(key);
      const value = slot < 0 ? undefined : this.slots[slot];
      if (value === undefined) continue;
      this.slots[slot] = undefined;
      this.placeItem(key, value);
    }
  }

  private trimItems(): void {
    const items = this.items;
    while (items.length > 0 && items[items.length - 1] === undefined) items.pop();
    if (items.length === 0) this.hasHoles = false;
  }

  /** Keeps a queue that empties from the front from growing for ever. Says whether it moved anything. */
  private spillSparseItems(): boolean {
    const items = this.items;
    let used = 0;
    let keep = 0;
    for (let i = 0; i < items.length; i++) {
      if (items[i] !== undefined) used++;
      if (((i + 1) & i) === 0 && used * 2 > i + 1) keep = i + 1;
    }
    this.hasHoles = used < items.length;
    if ((used + 1) * 2 > roomFor(items.length + 1)) return false;
    this.adoptItems(items.slice(0, keep));
    for (let i = keep; i < items.length; i++) this.setSlot(i + 1, items[i], false);
    return true;
  }

  private sweep(): void {
    const { keys, size } = this.shape;
    const values = this.slots;
    let used = 0;
    for (let slot = 0; slot < size; slot++) if (values[slot] !== undefined) used++;
    if (used * 2 > size) {
      this.shape.sweepAt = size * 2;
      return;
    }
    this.shape = Shape.empty(false);
    this.shape.sweepAt = Math.max(this.shape.sweepAt, used * 3);
    for (let slot = 0; slot < size; slot++) {
      if (values[slot] !== undefined) this.extend(this.shape.with(keys[slot], false), values[slot]);
    }
  }
}

function roomFor(count: number): number {
  return count <= 1 ? count : 1 << (32 - Math.clz32(count - 1));
}
