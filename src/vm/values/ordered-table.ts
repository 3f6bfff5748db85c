import { machine } from "../runtime/stack.ts";
import { HashLayout, type PlainKey } from "./hash-layout.ts";
import { Table } from "./table.ts";
import type { Value } from "./value.ts";

/** The table of a constructor. Its sizes are the instruction's, as floating-point bytes. */
export function newTable(arrayByte: number, hashByte: number): Table {
  return machine.vm.hashOrder ? new OrderedTable(sizeOf(arrayByte), sizeOf(hashByte)) : new Table();
}

function sizeOf(byte: number): number {
  return byte < 8 ? byte : ((byte & 7) + 8) << ((byte >> 3) - 1);
}

/** A table that `pairs` goes through as in Lua 5.1. With an object for a key, that order is chance, so it is given up. */
export class OrderedTable extends Table {
  layout: HashLayout | undefined;

  constructor(arraySize: number, hashSize: number) {
    super();
    this.layout = new HashLayout((key) => this.get(key) !== undefined, arraySize, hashSize);
  }

  override set(key: Value, value: Value): void {
    if (typeof key !== "object") this.layout?.place(key as PlainKey);
    else if (value !== undefined) this.layout = undefined;
    super.set(key, value);
  }

  override setField(key: string, value: Value): void {
    this.layout?.place(key);
    super.setField(key, value);
  }

  override push(value: Value): void {
    this.set(this.length() + 1, value);
  }

  override setList(first: number, values: Value[]): void {
    this.layout?.widenArray(first + values.length - 1);
    super.setList(first, values);
  }

  override advance(position: number): number {
    const { layout } = this;
    if (!layout) return super.advance(position);
    const last = position === 0 ? undefined : (this.keyAt(position) as PlainKey);
    let node = 0;
    if (last === undefined || layout.isInArray(last)) {
      for (let key = (last ?? 0) + 1; key <= layout.arraySize; key++) {
        if (this.get(key) !== undefined) return this.positionOf(key) as number;
      }
    } else {
      node = (layout.nodeOfKey.get(last) ?? layout.nodes.length) + 1;
    }
    for (; node < layout.nodes.length; node++) {
      const key = layout.nodes[node];
      if (key !== undefined && this.get(key) !== undefined) return this.positionOf(key) as number;
    }
    return 0;
  }
}
