import { aOf, bOf, bxOf, cOf, FIRST_CONSTANT, jumpOf, Op, opOf } from "../chunk/opcodes.ts";
import type { Prototype } from "../chunk/prototype.ts";

export interface VariableName {
  kind: "local" | "global" | "field" | "method" | "upvalue";
  name: string;
}

/** What the source calls the value in a register, as far as the code shows. */
export function nameRegister(prototype: Prototype, pc: number, register: number): VariableName | undefined {
  const local = prototype.localName(register, pc);
  if (local !== undefined) return { kind: "local", name: local };
  const { code, constants } = prototype.body;
  const writtenAt = lastWrite(code, pc, register);
  if (writtenAt < 0) return undefined;
  const instruction = code[writtenAt];
  const key = constants[cOf(instruction) - FIRST_CONSTANT];
  const keyName = typeof key === "string" ? key : "?";
  switch (opOf(instruction)) {
    case Op.Move:
      return bOf(instruction) < register ? nameRegister(prototype, pc, bOf(instruction)) : undefined;
    case Op.GetGlobal:
      return { kind: "global", name: constants[bxOf(instruction)] as string };
    case Op.GetUpvalue:
      return { kind: "upvalue", name: prototype.upvalueName(bOf(instruction)) };
    case Op.GetTable:
      return { kind: "field", name: keyName };
    case Op.Self:
      return { kind: "method", name: keyName };
    default:
      return undefined;
  }
}

/** The name of the function that the instruction at `pc` calls. */
export function nameCallee(prototype: Prototype, pc: number): VariableName | undefined {
  const instruction = prototype.body.code[pc];
  const op = opOf(instruction);
  const isCall = op === Op.Call || op === Op.TailCall || op === Op.IteratorCall;
  return isCall ? nameRegister(prototype, pc, aOf(instruction)) : undefined;
}

/** Walks to `end`, taking each forward jump on the way. */
function lastWrite(code: Int32Array, end: number, register: number): number {
  let last = -1;
  for (let pc = 0; pc < end; pc++) {
    if (writes(code[pc], register)) last = pc;
    const jump = opOf(code[pc]) === Op.Jump || opOf(code[pc]) === Op.ForPrepare ? jumpOf(code[pc]) : 0;
    if (jump > 0 && pc + 1 + jump <= end) pc += jump;
  }
  return last;
}

function writes(instruction: number, register: number): boolean {
  const a = aOf(instruction);
  switch (opOf(instruction)) {
    case Op.LoadNil:
      return register >= a && register <= a + bOf(instruction);
    case Op.Self:
      return register === a || register === a + 1;
    case Op.Call:
    case Op.TailCall:
      return register >= a;
    case Op.IteratorCall:
      return register >= a + 2;
    case Op.SetGlobal:
    case Op.SetUpvalue:
    case Op.SetTable:
    case Op.SetList:
    case Op.Jump:
    case Op.Equal:
    case Op.Less:
    case Op.LessOrEqual:
    case Op.Return:
    case Op.ExtraArgument:
      return false;
    default:
      return register === a;
  }
}
