import type { PackedChunk } from "../chunk/packed-chunk.ts";
import type { Prototype } from "../chunk/prototype.ts";
import { isClosure } from "../values/function.ts";
import type { Value } from "../values/value.ts";
import { blockStarts, namesBetween, startsAfter } from "./blocks.ts";

export interface ProbedFunction {
  readonly chunk: string;
  /** 0 for the chunk itself. */
  readonly firstLine: number;
  readonly lastLine: number;
  /** Its place among the functions of its chunk, in the order of the source. */
  readonly index: number;
  readonly parent?: ProbedFunction;
  readonly parameters: string[];
  /** The first is its entry. */
  readonly blocks: ProbedBlock[];
}

/** A stretch of code with no branch in it. */
export interface ProbedBlock {
  readonly fn: ProbedFunction;
  readonly lines: number[];
  /** The strings, field names and global names in it. */
  readonly names: string[];
  /** The blocks that can run straight after it. */
  readonly next: ProbedBlock[];
}

/** Where a probed function's code notes that it ran: one byte for each instruction. */
export interface Marks {
  readonly bytes: Uint8Array;
  readonly starts: Set<number>;
}

interface Watched {
  bytes: Uint8Array;
  blockAt: Map<number, ProbedBlock>;
}

let active: Probe | undefined;

/**
 * Finds out which functions and branches run, interpreted or compiled, in every VM of this thread. It costs a store
 * for each branch of the chunks that it watches, and nothing elsewhere. Snapshots leave it alone.
 */
export class Probe {
  readonly functions: ProbedFunction[] = [];
  private readonly watched = new Map<PackedChunk, Watched>();
  private readonly byPrototype = new Map<Prototype, ProbedFunction>();

  constructor(private readonly isWanted: (chunk: string) => boolean) {}

  /** Watches the wanted chunks that load from now on, in place of any other probe. */
  start(): void {
    active = this;
  }

  stop(): void {
    if (active === this) active = undefined;
  }

  /** The blocks that have run since the last call. */
  take(): ProbedBlock[] {
    const blocks: ProbedBlock[] = [];
    for (const { bytes, blockAt } of this.watched.values()) {
      for (let at = bytes.indexOf(1); at >= 0; at = bytes.indexOf(1, at)) {
        const block = blockAt.get(at);
        if (block) blocks.push(block);
        bytes[at] = 0;
      }
    }
    return blocks;
  }

  functionOf(value: Value): ProbedFunction | undefined {
    return isClosure(value) ? this.byPrototype.get(value.prototype) : undefined;
  }

  static notice(chunk: PackedChunk): void {
    if (active && !active.watched.has(chunk) && active.isWanted(chunk.name)) active.watch(chunk);
  }

  private watch(chunk: PackedChunk): void {
    const sizeOf = ({ body }: Prototype): number =>
      body.children.reduce((sum, one) => sum + sizeOf(one), body.code.length);
    const watched: Watched = { bytes: new Uint8Array(sizeOf(chunk.main)), blockAt: new Map() };
    const first = this.functions.length;
    let offset = 0;
    const add = (prototype: Prototype, parent?: ProbedFunction) => {
      const { code, children } = prototype.body;
      const { firstLine, lastLine, parameterCount } = prototype;
      const parameters = Array.from({ length: parameterCount }, (_, n) => prototype.localName(n, 0) ?? "");
      const index = this.functions.length - first;
      const fn: ProbedFunction = { chunk: chunk.name, firstLine, lastLine, index, parent, parameters, blocks: [] };
      const starts = blockStarts(code);
      for (const [n, start] of starts.entries()) {
        const block = new Block(fn, prototype, start, starts[n + 1] ?? Math.max(start + 1, code.length - 1));
        fn.blocks.push(block);
        watched.blockAt.set(offset + start, block);
      }
      prototype.marks = { bytes: watched.bytes.subarray(offset, offset + code.length), starts: new Set(starts) };
      prototype.compiled = prototype.compiledLoops = undefined;
      offset += code.length;
      this.functions.push(fn);
      this.byPrototype.set(prototype, fn);
      for (const child of children) add(child, fn);
    };
    add(chunk.main);
    this.watched.set(chunk, watched);
  }
}

class Block implements ProbedBlock {
  private knownNames?: string[];

  constructor(
    readonly fn: ProbedFunction,
    private readonly prototype: Prototype,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get lines(): number[] {
    return [...new Set(Array.from({ length: this.end - this.start }, (_, n) => this.prototype.lineAt(this.start + n)))];
  }

  get next(): ProbedBlock[] {
    const starts = startsAfter(this.prototype.body.code, this.start, this.end);
    return this.fn.blocks.filter((block) => starts.includes((block as Block).start));
  }

  get names(): string[] {
    this.knownNames ??= namesBetween(this.prototype, this.start, this.end);
    return this.knownNames;
  }
}
