import { bOf, bxOf, cOf, FIRST_CONSTANT, jumpOf, Op, opOf } from "../chunk/opcodes.ts";
import type { Prototype } from "../chunk/prototype.ts";

const TESTS = new Set([Op.Equal, Op.Less, Op.LessOrEqual, Op.Test, Op.TestSet]);
const WITH_OPERANDS = new Set([Op.GetTable, Op.SetTable, Op.Self, Op.Equal]);
const WITH_NAME = new Set([Op.LoadConstant, Op.GetGlobal, Op.SetGlobal]);

/** The first pc of each stretch of code that a run can reach and that always runs whole, in ascending order. */
export function blockStarts(code: Int32Array): number[] {
  const starts = new Set([0]);
  for (const start of starts) {
    let pc = start;
    while (successors(code, pc) === undefined) pc++;
    for (const next of successors(code, pc) ?? []) starts.add(next);
  }
  return [...starts].filter((pc) => !isStep(code, pc)).sort((a, b) => a - b);
}

/** The starts of the blocks that can follow the one from `start` to `end`. */
export function startsAfter(code: Int32Array, start: number, end: number): number[] {
  let pc = start;
  while (pc < end && successors(code, pc) === undefined) pc++;
  const next = pc < end ? (successors(code, pc) ?? []) : [end];
  return next.flatMap((at) => (isStep(code, at) ? (successors(code, at) ?? []) : at));
}

/** Compiled code moves a loop's step, so it belongs to no block. */
function isStep(code: Int32Array, pc: number): boolean {
  return opOf(code[pc]) === Op.ForLoop || opOf(code[pc]) === Op.IteratorCall;
}

/** Undefined for an instruction that only goes on to the next. */
function successors(code: Int32Array, pc: number): number[] | undefined {
  const op = opOf(code[pc]);
  const target = (at: number) => at + 1 + jumpOf(code[at]);
  if (TESTS.has(op) || op === Op.IteratorCall) return [pc + 2, target(pc + 1)];
  if (op === Op.Jump || op === Op.ForPrepare) return [target(pc)];
  if (op === Op.ForLoop) return [pc + 1, target(pc)];
  if (op === Op.LoadBoolean && cOf(code[pc]) !== 0) return [pc + 2];
  return op === Op.Return ? [] : undefined;
}

/** The strings, field names and global names in a stretch of code. */
export function namesBetween({ body: { code, constants } }: Prototype, start: number, end: number): string[] {
  const names = new Set<unknown>();
  for (const instruction of code.subarray(start, end)) {
    if (WITH_NAME.has(opOf(instruction))) names.add(constants[bxOf(instruction)]);
    if (!WITH_OPERANDS.has(opOf(instruction))) continue;
    for (const operand of [bOf(instruction), cOf(instruction)]) names.add(constants[operand - FIRST_CONSTANT]);
  }
  return [...names].filter((name) => typeof name === "string");
}
