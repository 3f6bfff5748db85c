import { cOf, jumpOf, Op, opOf } from "../chunk/opcodes.ts";

/**
 * Recovers JavaScript's nested loops and labelled blocks from jumps. Lua 5.1 has no goto, so they always nest.
 *
 * Places are numbered so that the instruction at `pc` is `2 * pc + 1`. The place before it is kept for the head of
 * a generic `for`, whose step Fengari puts at the bottom of the loop and we move to the top.
 */
export class Flow {
  /** The pc of the iterator call that runs at each loop head. */
  readonly iteratorAt = new Map<number, number>();
  /** The last place of each loop, by its first. */
  readonly loopEnds = new Map<number, number>();
  private readonly jumps: [from: number, to: number][] = [];
  private readonly code: Int32Array;

  constructor(code: Int32Array) {
    this.code = code;
    for (let pc = 0; pc < code.length; pc++) {
      const op = opOf(code[pc]);
      if (op === Op.IteratorCall) {
        const head = this.headOf(pc);
        this.iteratorAt.set(head, pc);
        this.jumps.push([head, placeOf(pc + 2)], [placeOf(pc), head]);
      } else if (op === Op.Jump || op === Op.ForLoop || op === Op.ForPrepare || isSkippingLoad(code[pc])) {
        this.jumps.push([placeOf(pc), this.target(pc)]);
      }
    }
    for (const [from, to] of this.jumps) {
      if (to <= from) this.loopEnds.set(to, Math.max(from, this.loopEnds.get(to) ?? 0));
    }
  }

  headOf(iteratorCall: number): number {
    return 2 * (iteratorCall + 2 + jumpOf(this.code[iteratorCall + 1]));
  }

  /** Where the instruction at `pc` jumps. A numeric `for` tests once at its top, and jumps past the loop. */
  target(pc: number): number {
    const instruction = this.code[pc];
    if (isSkippingLoad(instruction)) return placeOf(pc + 2);
    const to = pc + 1 + jumpOf(instruction);
    if (opOf(instruction) === Op.ForPrepare) return placeOf(to + 1);
    return opOf(this.code[to]) === Op.IteratorCall ? this.headOf(to) : placeOf(to);
  }

  /** The pc at which the interpreter goes on from a place. */
  pcOf(place: number): number {
    return this.iteratorAt.get(place) ?? place >> 1;
  }

  /**
   * The targets of forward jumps between two places, latest first, by the loop at whose top their blocks open (-1
   * outside any loop). Undefined if a jump enters a loop from the side.
   */
  blocks(first: number, last: number): Map<number, number[]> | undefined {
    const blocks = new Map<number, Set<number>>();
    for (const [from, to] of this.jumps) {
      if (from < first || to <= from || to > last) continue;
      const loop = this.loopAround(to);
      if (loop > from) return undefined;
      blocks.set(loop, (blocks.get(loop) ?? new Set()).add(to));
    }
    return new Map([...blocks].map(([loop, targets]) => [loop, [...targets].sort((a, b) => b - a)]));
  }

  private loopAround(place: number): number {
    let innermost = -1;
    for (const [start, end] of this.loopEnds) if (start < place && place <= end) innermost = Math.max(innermost, start);
    return innermost;
  }
}

export function placeOf(pc: number): number {
  return 2 * pc + 1;
}

function isSkippingLoad(instruction: number): boolean {
  return opOf(instruction) === Op.LoadBoolean && cOf(instruction) !== 0;
}
