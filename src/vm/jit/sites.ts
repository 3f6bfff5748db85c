import { indexHandler, metatableOf, newindexHandler } from "../runtime/metatables.ts";
import { index, setIndex } from "../runtime/operators.ts";
import { machine, pcs } from "../runtime/stack.ts";
import { LuaFunction } from "../values/function.ts";
import { type Shape, UNNUMBERED } from "../values/shape.ts";
import { Table } from "../values/table.ts";
import { firstResult, type Value } from "../values/value.ts";

const CACHE_SIZE = 1 << 15;
const MOST_KEYS = 2 ** 21;
const LONGEST_QUICK_CHAIN = 4;

const keyNumbers = new Map<string, number>();
let lastShapeId = 0;

/** Pairs of (shape and key, slot), for the places in the code that see many shapes. */
const cache = new Float64Array(CACHE_SIZE * 2);

/** A place in compiled code that reads or writes one constant key, and what it last found. */
export class Site {
  shapeId = 0;
  slot = -1;
  /** The same, for the last table behind an `__index`. */
  classShapeId = 0;
  classSlot = -1;
  readonly key: string;
  readonly keyNumber: number;
  readonly pc: number;
  /** The last shared shape that a write here added the key to, and the shape that it became. */
  before: Shape | undefined = undefined;
  after: Shape | undefined = undefined;

  constructor(key: string, pc: number) {
    if (!keyNumbers.has(key)) keyNumbers.set(key, keyNumbers.size);
    this.key = key;
    this.keyNumber = keyNumbers.get(key) as number;
    this.pc = pc;
  }
}

function findSlot(shape: Shape, site: Site): number {
  if (shape.id === UNNUMBERED) shape.id = ++lastShapeId;
  const { keyNumber } = site;
  const at = ((Math.imul(shape.id, 40503) + keyNumber) & (CACHE_SIZE - 1)) << 1;
  const tag = shape.id * MOST_KEYS + keyNumber;
  if (cache[at] === tag && keyNumber < MOST_KEYS) return cache[at + 1] | 0;
  const slot = shape.find(site.key);
  cache[at] = keyNumber < MOST_KEYS ? tag : 0;
  cache[at + 1] = slot;
  return slot;
}

function learnSlot(shape: Shape, site: Site): number {
  site.slot = findSlot(shape, site);
  site.shapeId = shape.id;
  return site.slot;
}

function learnClassSlot(shape: Shape, site: Site): number {
  site.classSlot = findSlot(shape, site);
  site.classShapeId = shape.id;
  return site.classSlot;
}

export function getField(object: Value, site: Site): Value {
  if (object instanceof Table) {
    const slot = object.shape.id === site.shapeId ? site.slot : learnSlot(object.shape, site);
    if (slot >= 0) {
      const value = object.slots[slot];
      if (value !== undefined) return value;
    }
    return object.metatable ? getInherited(object, object.metatable, site) : undefined;
  }
  return getInherited(object, metatableOf(object), site);
}

function getInherited(start: Value, firstMetatable: Table | undefined, site: Site): Value {
  let object = start;
  let metatable = firstMetatable;
  for (let step = 0; metatable && step < LONGEST_QUICK_CHAIN; step++) {
    const handler = indexHandler(metatable);
    if (handler instanceof Table) {
      const slot = handler.shape.id === site.classShapeId ? site.classSlot : learnClassSlot(handler.shape, site);
      const value = slot < 0 ? undefined : handler.slots[slot];
      if (value !== undefined || !handler.metatable) return value;
      object = handler;
      metatable = handler.metatable;
    } else if (handler instanceof LuaFunction) {
      pcs[machine.depth] = site.pc;
      return firstResult(handler.code(object, site.key));
    } else if (handler === undefined && object instanceof Table) {
      return undefined;
    } else {
      break;
    }
  }
  pcs[machine.depth] = site.pc;
  return index(start, site.key);
}

export function setField(object: Value, site: Site, value: Value): void {
  if (object instanceof Table) {
    object.willChange();
    const slot = object.shape.id === site.shapeId ? site.slot : learnSlot(object.shape, site);
    if (slot >= 0 && object.slots[slot] !== undefined) {
      object.slots[slot] = value;
      return;
    }
    if (!object.metatable || newindexHandler(object.metatable) === undefined) {
      if (machine.vm.hashOrder) object.setField(site.key, value);
      else if (slot >= 0) object.slots[slot] = value;
      else if (value !== undefined) addField(object, site, value);
      return;
    }
  }
  pcs[machine.depth] = site.pc;
  setIndex(object, site.key, value, true);
}

function addField(table: Table, site: Site, value: Value): void {
  const before = table.shape;
  if (before === site.before) {
    table.extend(site.after as Shape, value);
    return;
  }
  table.setField(site.key, value);
  if (table.shape.shared) {
    site.before = before;
    site.after = table.shape;
  }
}

export function getComputed(object: Value, key: Value, pc: number): Value {
  if (object instanceof Table) {
    const value = object.get(key);
    if (value !== undefined || !object.metatable) return value;
  }
  pcs[machine.depth] = pc;
  return index(object, key);
}

export function setComputed(object: Value, key: Value, value: Value, pc: number): void {
  if (object instanceof Table && !object.metatable && key !== undefined && !Number.isNaN(key)) {
    object.set(key, value);
    return;
  }
  pcs[machine.depth] = pc;
  setIndex(object, key, value);
}
