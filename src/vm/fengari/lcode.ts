// Fengari's code generator, with the few choices that Lua 5.1 makes differently.
import lcode from "fengari/src/lcode.js";
import type { Expression, FuncState } from "fengari/src/lparser.js";
import lparser from "fengari/src/lparser.js";
import { Op, opOf } from "../chunk/opcodes.ts";
import { AMBIGUOUS_CALL } from "./llex.ts";

export * from "fengari/src/lcode.js";

/** A table in an upvalue is read before the rest of the statement runs. That leaves GETTABUP to globals alone. */
export function luaK_exp2anyregup(fs: FuncState, expression: Expression): void {
  lcode.luaK_exp2anyreg(fs, expression);
}

/** The instruction that sets a global has no room for a constant value. */
export function luaK_storevar(fs: FuncState, variable: Expression, value: Expression): void {
  const { VINDEXED, VUPVAL } = lparser.expkind;
  if (variable.k === VINDEXED && variable.u.ind.vt === VUPVAL) lcode.luaK_exp2anyreg(fs, value);
  lcode.luaK_storevar(fs, variable, value);
}

/** An operation belongs to the line on which its last operand ends. */
export function luaK_posfix(fs: FuncState, operator: number, left: Expression, right: Expression): void {
  lcode.luaK_posfix(fs, operator, left, right, fs.ls.lastline);
}

export function luaK_prefix(fs: FuncState, operator: number, operand: Expression): void {
  lcode.luaK_prefix(fs, operator, operand, fs.ls.lastline);
}

/** A call belongs to the line on which its arguments open, and they may not open a line. */
export function luaK_fixline(fs: FuncState, line: number): void {
  const isCall = opOf(fs.f.code[fs.pc - 1].code) === Op.Call;
  const { lastClosed, scanner } = fs.ls;
  if (isCall && lastClosed.isAmbiguous) throw scanner.error(AMBIGUOUS_CALL, "(", lastClosed.line);
  lcode.luaK_fixline(fs, isCall ? lastClosed.line : line);
}
