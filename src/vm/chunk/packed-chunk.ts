import { fromBytes } from "../values/text.ts";
import type { Value } from "../values/value.ts";
import { HEADER, TAG } from "./layout.ts";
import { Prototype } from "./prototype.ts";

/** Reads the buffer that `pack` wrote. */
export class PackedChunk {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly records: Int32Array;
  readonly main: Prototype;
  private readonly numbers: Float64Array;
  private readonly stringEnds: Int32Array;
  private readonly text: string;

  constructor(packed: Uint8Array, name: string) {
    const bytes = packed.byteOffset % 8 === 0 ? packed : new Uint8Array(packed);
    const { buffer, byteOffset } = bytes;
    const header = new Int32Array(buffer, byteOffset, HEADER.words);
    this.name = name;
    this.bytes = bytes;
    this.numbers = new Float64Array(buffer, endOf(header), header[HEADER.numberCount]);
    this.records = new Int32Array(buffer, endOf(this.numbers), header[HEADER.recordWords]);
    this.stringEnds = new Int32Array(buffer, endOf(this.records), header[HEADER.stringCount]);
    this.text = fromBytes(bytes.subarray(endOf(this.stringEnds) - byteOffset));
    this.main = new Prototype(this, header[HEADER.mainRecord]);
  }

  string(index: number): string {
    return this.text.slice(index === 0 ? 0 : this.stringEnds[index - 1], this.stringEnds[index]);
  }

  constant(word: number): Value {
    const index = word >>> 2;
    switch (word & 3) {
      case TAG.string:
        return internalize(this.string(index));
      case TAG.number:
        return narrow(this.numbers[index]);
      case TAG.boolean:
        return index === 1;
      default:
        return undefined;
    }
  }
}

function endOf(view: ArrayBufferView): number {
  return view.byteOffset + view.byteLength;
}

/** Gives whole numbers V8's small-integer form, which a Float64Array loses. */
function narrow(value: number): number {
  return Object.is(value | 0, value) ? value | 0 : value;
}

const LONGEST_LIKELY_KEY = 48;
const NO_PROPERTIES: Record<string, undefined> = Object.create(null);

/** Using a string as a property name makes V8 share it, so that later comparisons are of pointers. */
function internalize(text: string): string {
  if (text.length <= LONGEST_LIKELY_KEY) Object.hasOwn(NO_PROPERTIES, text);
  return text;
}
