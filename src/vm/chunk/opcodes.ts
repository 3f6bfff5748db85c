/**
 * Fengari's instruction set, as far as Lua 5.1 reaches it. Packing gives three codes a 5.1 meaning: GETTABUP and
 * SETTABUP become the global accesses, and the unused IDIV builds the implicit `arg`.
 */
// biome-ignore lint/suspicious/noConstEnum: inlined numbers let the dispatch switch become a jump table
export const enum Op {
  Move = 0,
  LoadConstant = 1,
  LoadFarConstant = 2,
  LoadBoolean = 3,
  LoadNil = 4,
  GetUpvalue = 5,
  GetGlobal = 6,
  GetTable = 7,
  SetGlobal = 8,
  SetUpvalue = 9,
  SetTable = 10,
  NewTable = 11,
  Self = 12,
  Add = 13,
  Subtract = 14,
  Multiply = 15,
  Modulo = 16,
  Power = 17,
  Divide = 18,
  ArgTable = 19,
  Negate = 25,
  Not = 27,
  Length = 28,
  Concat = 29,
  Jump = 30,
  Equal = 31,
  Less = 32,
  LessOrEqual = 33,
  Test = 34,
  TestSet = 35,
  Call = 36,
  TailCall = 37,
  Return = 38,
  ForLoop = 39,
  ForPrepare = 40,
  IteratorCall = 41,
  IteratorLoop = 42,
  SetList = 43,
  Closure = 44,
  Vararg = 45,
  ExtraArgument = 46,
}

/** A B or C operand from here on names a constant, not a register. */
export const FIRST_CONSTANT = 256;
export const ITEMS_PER_SET_LIST = 50;

export function opOf(instruction: number): Op {
  return instruction & 63;
}

export function aOf(instruction: number): number {
  return (instruction >>> 6) & 255;
}

export function bOf(instruction: number): number {
  return instruction >>> 23;
}

export function cOf(instruction: number): number {
  return (instruction >>> 14) & 511;
}

export function bxOf(instruction: number): number {
  return instruction >>> 14;
}

export function jumpOf(instruction: number): number {
  return (instruction >>> 14) - 131071;
}

export function encodeWide(op: Op, a: number, bx: number): number {
  return op | (a << 6) | (bx << 14);
}

export function encode(op: Op, a: number, b: number, c: number): number {
  return op | (a << 6) | (c << 14) | (b << 23);
}

/** The key of the first value that the SetList at `pc` stores. */
export function firstListKey(code: Int32Array, pc: number): number {
  const batch = cOf(code[pc]) || code[pc + 1] >>> 6;
  return (batch - 1) * ITEMS_PER_SET_LIST + 1;
}
