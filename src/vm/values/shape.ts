import { smallList } from "./lists.ts";
import type { Value } from "./value.ts";

const MOST_KEYS_SCANNED = 8;
const MOST_SHARED_KEYS = 64;
/** Shared shapes are never freed, so keys made at run time may only add so many. */
const MOST_SHAPES = 400_000;
const MOST_SHAPES_FROM_COMPUTED_KEYS = 100_000;
const MOST_COMPUTED_KEYS = 20_000;

export const UNNUMBERED = -1;

let sharedShapes = 0;
let shapesFromComputedKeys = 0;
const computedKeys = new Set<string>();

/** Names of components and events come again and again. Keys made from GUIDs do not, and soon use up their share. */
function mayShareComputed(key: string): boolean {
  if (computedKeys.size < MOST_COMPUTED_KEYS) computedKeys.add(key);
  return computedKeys.has(key) && ++shapesFromComputedKeys <= MOST_SHAPES_FROM_COMPUTED_KEYS;
}

/**
 * Where a table keeps each key, in the order of insertion. Tables that gained the same string keys in the same
 * order share one shape, which lets a place in the code remember a slot. Any other table owns its shape.
 */
export class Shape {
  /** Names this layout in look-up caches; given out on first use. */
  id = UNNUMBERED;
  size: number;
  /** A shared shape lends `keys` and `slotOfKey` to its first child, so entries from `size` on are not its own. */
  keys: Value[];
  slotOfKey: Map<Value, number> | undefined = undefined;
  readonly shared: boolean;
  children: Map<string, Shape> | undefined = undefined;
  indexSlot = -1;
  newindexSlot = -1;
  hasMode = false;
  hasProtection = false;
  hasNumberKeys = false;
  /** The size at which an owned shape next looks for removed keys to drop. */
  sweepAt = MOST_KEYS_SCANNED;

  private constructor(keys: Value[], size: number, shared: boolean) {
    this.keys = keys;
    this.size = size;
    this.shared = shared;
  }

  static empty(shared: boolean): Shape {
    return new Shape(smallList(), 0, shared);
  }

  /** The key's slot, or -1. */
  find(key: Value): number {
    const slot = this.slotOfKey === undefined ? this.keys.indexOf(key) : (this.slotOfKey.get(key) ?? -1);
    return slot < this.size ? slot : -1;
  }

  /** The shape that has `key` in one more slot. An owned shape grows in place. */
  with(key: Value, isConstant: boolean): Shape {
    if (!this.shared) return this.append(key);
    if (typeof key !== "string") return this.copy(false).append(key);
    return this.children?.get(key) ?? this.branch(key, isConstant);
  }

  /** Swaps an object key of an owned shape for another, or for NaN, which no look-up finds. */
  replaceKey(slot: number, key: Value): void {
    this.slotOfKey?.delete(this.keys[slot]);
    this.keys[slot] = key;
    if (!Number.isNaN(key)) this.slotOfKey?.set(key, slot);
  }

  private branch(key: string, isConstant: boolean): Shape {
    const isFull = this.size >= MOST_SHARED_KEYS || sharedShapes >= MOST_SHAPES;
    if (isFull || !(isConstant || mayShareComputed(key))) {
      return this.copy(false).append(key);
    }
    sharedShapes++;
    const child = this.copy(true).append(key);
    this.children ??= new Map();
    this.children.set(key, child);
    return child;
  }

  private copy(shared: boolean): Shape {
    if (this.size === 0) return Shape.empty(shared);
    // Keys that are scanned must stay few.
    const canLend = shared && this.keys.length === this.size && this.size !== MOST_KEYS_SCANNED;
    const copy = new Shape(canLend ? this.keys : this.keys.slice(0, this.size), this.size, shared);
    if (canLend) copy.slotOfKey = this.slotOfKey;
    copy.indexSlot = this.indexSlot;
    copy.newindexSlot = this.newindexSlot;
    copy.hasMode = this.hasMode;
    copy.hasProtection = this.hasProtection;
    return copy;
  }

  private append(key: Value): Shape {
    const slot = this.size++;
    this.keys.push(key);
    if (typeof key === "string") {
      this.id = UNNUMBERED;
      if (key === "__index") this.indexSlot = slot;
      else if (key === "__newindex") this.newindexSlot = slot;
      else if (key === "__mode") this.hasMode = true;
      else if (key === "__metatable") this.hasProtection = true;
    } else if (typeof key === "number") {
      this.hasNumberKeys = true;
    }
    if (this.slotOfKey !== undefined) {
      this.slotOfKey.set(key, slot);
    } else if (this.size > MOST_KEYS_SCANNED) {
      this.slotOfKey = new Map();
      for (let i = 0; i < this.size; i++) this.slotOfKey.set(this.keys[i], i);
    }
    return this;
  }

  /**
   * Sweeping changes the order in which a removed key comes back. String keys wait until no shape could have been
   * shared, so that the order never depends on what other tables, or other worlds, have done.
   */
  isDueForSweep(newKey: Value): boolean {
    return !this.shared && this.size >= this.sweepAt && (this.size >= MOST_SHARED_KEYS || typeof newKey !== "string");
  }
}

export const EMPTY_SHAPE: Shape = Shape.empty(true);
