import type { Proto } from "fengari/src/lfunc.js";
import { ENVIRONMENT_NAME } from "../fengari/llex.ts";
import { fromSlot } from "../fengari/slots.ts";
import { toBytes } from "../values/text.ts";
import type { Value } from "../values/value.ts";
import { HEADER, TAG } from "./layout.ts";
import { aOf, bOf, bxOf, cOf, encode, encodeWide, FIRST_CONSTANT, Op, opOf } from "./opcodes.ts";

/** Turns what Fengari's parser built into a packed chunk, with function environments in place of an upvalue. */
export function pack(main: Proto): Uint8Array {
  const records: number[] = [];
  const numbers: number[] = [];
  const strings = new Map<string, number>();

  function stringIndex(text: string): number {
    if (!strings.has(text)) strings.set(text, strings.size);
    return strings.get(text) as number;
  }

  function constantWord(value: Value): number {
    if (typeof value === "string") return (stringIndex(value) << 2) | TAG.string;
    if (typeof value === "number") return ((numbers.push(value) - 1) << 2) | TAG.number;
    return value === undefined ? TAG.nil : (Number(value) << 2) | TAG.boolean;
  }

  function writeRecord(proto: Proto, parentIndex: (upvalue: number) => number): number {
    const environment = proto.upvalues.findIndex(({ name }) => name.text === ENVIRONMENT_NAME);
    const ownIndex = (upvalue: number) => (environment >= 0 && upvalue > environment ? upvalue - 1 : upvalue);
    const upvalues = proto.upvalues.filter((_, index) => index !== environment);
    const children = proto.p.map((child) => writeRecord(child, ownIndex));
    const code = translate(proto, ownIndex);
    const offset = records.length;
    records.push(proto.numparams, Number(proto.is_vararg), proto.maxstacksize);
    records.push(proto.linedefined, proto.lastlinedefined);
    records.push(upvalues.length, code.length, proto.k.length, children.length, proto.locvars.length);
    for (const { instack, idx, name } of upvalues)
      records.push(instack ? idx : ~parentIndex(idx), stringIndex(name.text));
    for (const instruction of code) records.push(instruction);
    for (let pc = 0; pc < code.length; pc++) records.push(proto.lineinfo[pc]);
    for (const constant of proto.k) records.push(constantWord(fromSlot(constant)));
    for (const child of children) records.push(child);
    for (const local of proto.locvars) records.push(stringIndex(local.varname.text), local.startpc, local.endpc);
    return offset;
  }

  const mainRecord = writeRecord(main, (upvalue) => upvalue);
  return assemble(numbers, records, [...strings.keys()], mainRecord);
}

function assemble(numbers: number[], records: number[], strings: string[], mainRecord: number): Uint8Array {
  const text = toBytes(strings.join(""));
  const recordsAt = HEADER.words + numbers.length * 2;
  const wordCount = recordsAt + records.length + strings.length;
  const bytes = new Uint8Array(wordCount * 4 + text.length);
  const words = new Int32Array(bytes.buffer, 0, wordCount);
  words.set([numbers.length, records.length, strings.length, mainRecord]);
  new Float64Array(bytes.buffer, HEADER.words * 4, numbers.length).set(numbers);
  words.set(records, recordsAt);
  let end = 0;
  strings.forEach((string, index) => {
    end += string.length;
    words[recordsAt + records.length + index] = end;
  });
  bytes.set(text, wordCount * 4);
  return bytes;
}

function translate(proto: Proto, upvalueIndex: (upvalue: number) => number): number[] {
  const code = proto.code.map((instruction) => instruction.code);
  const translated = code.map((instruction, pc) => {
    const op = opOf(instruction);
    switch (op) {
      case Op.GetGlobal:
        return encodeWide(op, aOf(instruction), globalName(code, pc, cOf(instruction)));
      case Op.SetGlobal:
        // The value is always in a register: see luaK_storevar.
        return encodeWide(op, cOf(instruction), globalName(code, pc, bOf(instruction)));
      case Op.GetUpvalue:
      case Op.SetUpvalue:
        return encode(op, aOf(instruction), upvalueIndex(bOf(instruction)), 0);
      default:
        return instruction;
    }
  });
  // The lexer starts each vararg function with `local arg = true`. It is a table unless the body uses `...`.
  if (proto.is_vararg && proto.linedefined > 0) {
    const usesDots = code.some((instruction) => opOf(instruction) === Op.Vararg);
    translated[0] = encode(usesDots ? Op.LoadNil : Op.ArgTable, proto.numparams, 0, 0);
  }
  return translated;
}

/** A name beyond the first 256 constants was loaded into a register, which nothing has touched since. */
function globalName(code: number[], pc: number, operand: number): number {
  if (operand >= FIRST_CONSTANT) return operand - FIRST_CONSTANT;
  let load = pc - 1;
  while (opOf(code[load]) !== Op.LoadConstant || aOf(code[load]) !== operand) load--;
  return bxOf(code[load]);
}
