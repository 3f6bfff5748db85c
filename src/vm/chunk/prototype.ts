import type { CompiledLoop } from "../jit/compile.ts";
import type { Marks } from "../probe/probe.ts";
import type { Code } from "../values/function.ts";
import type { Value } from "../values/value.ts";
import { FIELD } from "./layout.ts";
import { Op, opOf } from "./opcodes.ts";
import type { PackedChunk } from "./packed-chunk.ts";

/** The parts of a function that are decoded when it first runs. */
export interface Body {
  readonly code: Int32Array;
  readonly constants: Value[];
  readonly children: Prototype[];
}

/** A function's code and debug information. It holds no Lua object, so any number of VMs can share it. */
export class Prototype {
  readonly chunk: PackedChunk;
  readonly parameterCount: number;
  readonly frameSize: number;
  readonly upvalueCount: number;
  calls = 0;
  loopTurns = 0;
  compiled: Code | undefined = undefined;
  /** By the pc at which the interpreter enters; undefined where a loop cannot be compiled. */
  compiledLoops: Map<number, CompiledLoop | undefined> | undefined = undefined;
  marks: Marks | undefined = undefined;
  private readonly offset: number;
  private decoded: Body | undefined = undefined;

  constructor(chunk: PackedChunk, offset: number) {
    this.chunk = chunk;
    this.offset = offset;
    this.parameterCount = this.field(FIELD.parameterCount);
    this.frameSize = this.field(FIELD.frameSize);
    this.upvalueCount = this.field(FIELD.upvalueCount);
  }

  get isVararg(): boolean {
    return this.field(FIELD.isVararg) === 1;
  }

  get firstLine(): number {
    return this.field(FIELD.firstLine);
  }

  get lastLine(): number {
    return this.field(FIELD.lastLine);
  }

  get body(): Body {
    this.decoded ??= this.decode();
    return this.decoded;
  }

  /** A register of the enclosing function, or the complement of one of its upvalues' indexes. */
  upvalueSource(index: number): number {
    return this.field(FIELD.words + index * 2);
  }

  upvalueName(index: number): string {
    return this.chunk.string(this.field(FIELD.words + index * 2 + 1));
  }

  lineAt(pc: number): number {
    return this.field(this.codeAt + this.field(FIELD.codeLength) + pc);
  }

  /** The lines that have code, not counting nested functions. */
  activeLines(): Set<number> {
    return new Set(Array.from(this.body.code, (_, pc) => this.lineAt(pc)));
  }

  /** The lines that a run can reach, nested functions included. A function's closing `return` often cannot run. */
  coverableLines(lines = new Set<number>()): Set<number> {
    const { code, children } = this.body;
    for (let pc = 0; pc < code.length - 1; pc++) {
      if (opOf(code[pc]) !== Op.Jump) lines.add(this.lineAt(pc));
    }
    for (const child of children) child.coverableLines(lines);
    return lines;
  }

  /** The name of the local that lives in a register at `pc`. */
  localName(register: number, pc: number): string | undefined {
    let at = this.constantsAt + this.field(FIELD.constantCount) + this.field(FIELD.childCount);
    let toSkip = register;
    for (let left = this.field(FIELD.localCount); left > 0 && this.field(at + 1) <= pc; left--, at += 3) {
      if (pc < this.field(at + 2) && toSkip-- === 0) return this.chunk.string(this.field(at));
    }
    return undefined;
  }

  private get codeAt(): number {
    return FIELD.words + this.upvalueCount * 2;
  }

  private get constantsAt(): number {
    return this.codeAt + this.field(FIELD.codeLength) * 2;
  }

  private field(index: number): number {
    return this.chunk.records[this.offset + index];
  }

  private decode(): Body {
    const { chunk } = this;
    const codeStart = this.offset + this.codeAt;
    let at = this.offset + this.constantsAt;
    const constants: Value[] = [undefined].slice(1);
    for (let left = this.field(FIELD.constantCount); left > 0; left--)
      constants.push(chunk.constant(chunk.records[at++]));
    const children: Prototype[] = [];
    for (let left = this.field(FIELD.childCount); left > 0; left--)
      children.push(new Prototype(chunk, chunk.records[at++]));
    return { code: chunk.records.subarray(codeStart, codeStart + this.field(FIELD.codeLength)), constants, children };
  }
}
