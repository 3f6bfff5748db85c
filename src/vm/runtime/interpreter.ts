import { aOf, bOf, bxOf, cOf, FIRST_CONSTANT, firstListKey, jumpOf, Op, opOf } from "../chunk/opcodes.ts";
import { compiledLoopAt, LOOP_RETURNED, loopResults } from "../jit/compile.ts";
import { isClosure, LuaFunction } from "../values/function.ts";
import { modulo, power } from "../values/numbers.ts";
import { newTable } from "../values/ordered-table.ts";
import { Table } from "../values/table.ts";
import { allResults, NONE, type Results, type Value } from "../values/value.ts";
import { refuel } from "./budget.ts";
import { callHandler, invoke, nest } from "./calls.ts";
import { argTable, closeUpvalues, instantiate, pushFrame } from "./closures.ts";
import { YIELD, Yielded } from "./coroutines.ts";
import { beforeInstruction, beforeReturn } from "./hooks.ts";
import { NEXT, NEXT_ITEM, NEXT_POSITION } from "./iteration.ts";
import { arithmetic, concat, equals, index, length, lessOrEqual, lessThan, loopNumber, setIndex } from "./operators.ts";
import { DEEPEST_DIRECT_CALL, entries, type Frame, machine, pcs } from "./stack.ts";
import { announceCall } from "./watch.ts";

/**
 * Runs the frame at the top of the stack until the one at `floor` returns.
 *
 * A coroutine passes `resumed`, the results of its pending yield (or null at its start). It and very deep calls run
 * flat: a Lua call pushes a frame and goes round this loop again, so the whole run can be put aside at a yield.
 */
export function execute(floor: number, resumed: Value[] | null | undefined): Results | Yielded {
  const isFlat = resumed !== undefined || floor > DEEPEST_DIRECT_CALL;
  if (isFlat) nest();
  let results: Results = resumed ?? undefined;
  let hasResults = Boolean(resumed);

  frames: for (;;) {
    const depth = machine.depth;
    const frame = entries[depth] as Frame;
    const { closure, registers } = frame;
    const { code, constants, children } = closure.prototype.body;
    const marks = closure.prototype.marks?.bytes;
    let pc = pcs[depth];
    /** The values of the last call or `...` that gave as many as it had, and the register of the first. */
    let many = NONE;
    let manyAt = 0;

    if (hasResults) {
      const instruction = code[pc++];
      hasResults = false;
      manyAt = aOf(instruction);
      if (cOf(instruction) === 0) many = allResults(results);
      else place(registers, manyAt, cOf(instruction) - 1, results);
    } else if (--machine.fuel < 0) {
      refuel();
    }

    instructions: for (;;) {
      pcs[depth] = pc;
      if (marks !== undefined) marks[pc] = 1;
      if (machine.isHooked) beforeInstruction(frame, pc);
      const instruction = code[pc++];
      const a = aOf(instruction);
      const b = bOf(instruction);
      const c = cOf(instruction);
      const op = opOf(instruction);
      switch (op) {
        case Op.Move:
          registers[a] = registers[b];
          continue;
        case Op.LoadConstant:
          registers[a] = constants[bxOf(instruction)];
          continue;
        case Op.LoadFarConstant:
          registers[a] = constants[code[pc++] >>> 6];
          continue;
        case Op.LoadBoolean:
          registers[a] = b !== 0;
          if (c !== 0) pc++;
          continue;
        case Op.LoadNil:
          for (let i = a; i <= a + b; i++) registers[i] = undefined;
          continue;
        case Op.GetUpvalue: {
          const upvalue = closure.upvalues[b];
          registers[a] = upvalue.store[upvalue.index];
          continue;
        }
        case Op.SetUpvalue: {
          const upvalue = closure.upvalues[b];
          upvalue.store[upvalue.index] = registers[a];
          continue;
        }
        case Op.GetGlobal:
          registers[a] = index(closure.env, constants[bxOf(instruction)]);
          continue;
        case Op.SetGlobal:
          setIndex(closure.env, constants[bxOf(instruction)], registers[a], true);
          continue;
        case Op.GetTable:
          registers[a] = index(registers[b], operand(registers, constants, c));
          continue;
        case Op.SetTable:
          setIndex(
            registers[a],
            operand(registers, constants, b),
            operand(registers, constants, c),
            b >= FIRST_CONSTANT,
          );
          continue;
        case Op.NewTable:
          registers[a] = newTable(b, c);
          continue;
        case Op.Self: {
          const object = registers[b];
          registers[a] = index(object, operand(registers, constants, c));
          registers[a + 1] = object;
          continue;
        }
        case Op.Add:
        case Op.Subtract:
        case Op.Multiply:
        case Op.Modulo:
        case Op.Power:
        case Op.Divide:
          registers[a] = compute(op, operand(registers, constants, b), operand(registers, constants, c));
          continue;
        case Op.Negate: {
          const value = registers[b];
          registers[a] = typeof value === "number" ? -value : arithmetic(op, value, value);
          continue;
        }
        case Op.ArgTable:
          registers[a] = argTable(frame.varargs);
          continue;
        case Op.Not:
          registers[a] = registers[b] === undefined || registers[b] === false;
          continue;
        case Op.Length:
          registers[a] = length(registers[b]);
          continue;
        case Op.Concat: {
          let joined = registers[c];
          for (let i = c - 1; i >= b; i--) joined = concat(registers[i], joined, i);
          registers[a] = joined;
          continue;
        }
        case Op.Equal:
          if (equals(operand(registers, constants, b), operand(registers, constants, c)) !== (a !== 0)) pc++;
          continue;
        case Op.Less:
          if (lessThan(operand(registers, constants, b), operand(registers, constants, c)) !== (a !== 0)) pc++;
          continue;
        case Op.LessOrEqual:
          if (lessOrEqual(operand(registers, constants, b), operand(registers, constants, c)) !== (a !== 0)) pc++;
          continue;
        case Op.Test:
          if ((registers[a] === undefined || registers[a] === false) === (c !== 0)) pc++;
          continue;
        case Op.TestSet:
          if ((registers[b] === undefined || registers[b] === false) === (c !== 0)) pc++;
          else registers[a] = registers[b];
          continue;
        case Op.Call:
        case Op.TailCall: {
          let callee = registers[a];
          if (isFlat) {
            const args = gather(registers, a + 1, b === 0 ? manyAt : a + b, b === 0 ? many : NONE);
            if (!(callee instanceof LuaFunction)) {
              args.unshift(callee);
              callee = callHandler(callee);
            }
            if (callee === YIELD && resumed !== undefined) {
              machine.nestedRuns--;
              return new Yielded(args);
            }
            if (isClosure(callee)) {
              announceCall(callee, args);
              const replacesFrame = op === Op.TailCall && depth > DEEPEST_DIRECT_CALL;
              if (replacesFrame) machine.depth--;
              (entries[pushFrame(callee, args)] as Frame).lostCalls = replacesFrame ? frame.lostCalls + 1 : 0;
              continue frames;
            }
            results = callee.code(...args);
          } else if (b === 0 || b > 4 || typeof callee !== "object") {
            results = invoke(callee, gather(registers, a + 1, b === 0 ? manyAt : a + b, b === 0 ? many : NONE));
          } else if (b === 1) {
            results = callee.code();
          } else if (b === 2) {
            results = callee.code(registers[a + 1]);
          } else if (b === 3) {
            results = callee.code(registers[a + 1], registers[a + 2]);
          } else {
            results = callee.code(registers[a + 1], registers[a + 2], registers[a + 3]);
          }
          manyAt = a;
          if (c === 0) many = allResults(results);
          else place(registers, a, c - 1, results);
          continue;
        }
        case Op.Return:
          if (b === 2) results = registers[a];
          else if (b === 1) results = NONE;
          else if (b === 0 && manyAt === a) results = many;
          else results = gather(registers, a, b === 0 ? manyAt : a + b - 1, b === 0 ? many : NONE);
          if (machine.isHooked) beforeReturn(opOf(code[pc - 2]) === Op.TailCall ? "tail return" : "return");
          break instructions;
        case Op.SetList: {
          const values = gather(registers, a + 1, b === 0 ? manyAt : a + b + 1, b === 0 ? many : NONE);
          (registers[a] as Table).setList(firstListKey(code, pc - 1), values);
          if (c === 0) pc++;
          continue;
        }
        case Op.Closure:
          registers[a] = instantiate(frame, children[bxOf(instruction)]);
          continue;
        case Op.Vararg:
          manyAt = a;
          if (b === 0) many = frame.varargs;
          else place(registers, a, b - 1, frame.varargs);
          continue;
        case Op.ForPrepare: {
          const start = loopNumber(registers[a], "initial value");
          registers[a + 1] = loopNumber(registers[a + 1], "limit");
          registers[a + 2] = loopNumber(registers[a + 2], "step");
          registers[a] = start - (registers[a + 2] as number);
          pc += jumpOf(instruction);
          continue;
        }
        case Op.IteratorLoop:
          if (registers[a + 1] !== undefined) pc += jumpOf(instruction);
          continue;

        // The rest may start another turn of a loop.
        case Op.Jump:
          if (a !== 0) closeUpvalues(frame, a - 1);
          pc += jumpOf(instruction);
          if (jumpOf(instruction) >= 0) continue;
          break;
        case Op.ForLoop: {
          const step = registers[a + 2] as number;
          const counter = (registers[a] as number) + step;
          const limit = registers[a + 1] as number;
          if (!(step > 0 ? counter <= limit : counter >= limit)) continue;
          registers[a] = registers[a + 3] = counter;
          pc += jumpOf(instruction);
          break;
        }
        case Op.IteratorCall:
          break;
      }

      if (--machine.fuel < 0) refuel();
      const loop = isFlat ? undefined : compiledLoopAt(closure.prototype, op === Op.IteratorCall ? -pc : pc);
      if (loop === undefined) {
        if (op === Op.IteratorCall) stepIterator(registers, a, c);
        continue;
      }
      pc = loop(frame, depth);
      if (pc !== LOOP_RETURNED) continue;
      results = loopResults.value;
      break;
    }

    closeUpvalues(frame, 0);
    machine.depth = depth - 1;
    if (depth === floor) break;
    hasResults = true;
  }
  if (isFlat) machine.nestedRuns--;
  return results;
}

function operand(registers: Value[], constants: Value[], index: number): Value {
  return index >= FIRST_CONSTANT ? constants[index - FIRST_CONSTANT] : registers[index];
}

function gather(registers: Value[], start: number, end: number, rest: Value[]): Value[] {
  const values = registers.slice(start, end);
  for (let i = 0; i < rest.length; i++) values.push(rest[i]);
  return values;
}

function place(registers: Value[], start: number, count: number, results: Results): void {
  if (Array.isArray(results)) {
    for (let i = 0; i < count; i++) registers[start + i] = i < results.length ? results[i] : undefined;
  } else {
    for (let i = 0; i < count; i++) registers[start + i] = i === 0 ? results : undefined;
  }
}

function compute(op: Op, left: Value, right: Value): Value {
  if (typeof left !== "number" || typeof right !== "number") return arithmetic(op, left, right);
  switch (op) {
    case Op.Add:
      return left + right;
    case Op.Subtract:
      return left - right;
    case Op.Multiply:
      return left * right;
    case Op.Divide:
      return left / right;
    case Op.Modulo:
      return modulo(left, right);
    default:
      return power(left, right);
  }
}

function stepIterator(registers: Value[], a: number, count: number): void {
  const state = registers[a + 1];
  const control = registers[a + 2];
  const iterator = registers[a];
  let key: Value;
  let value: Value;
  if (iterator === NEXT_POSITION || (iterator === NEXT && control === undefined && state instanceof Table)) {
    const table = state as Table;
    const position = table.advance((control ?? 0) as number);
    registers[a] = NEXT_POSITION;
    registers[a + 2] = position;
    if (position !== 0) {
      key = table.keyAt(position);
      value = table.valueAt(position);
    }
  } else if (iterator === NEXT_ITEM && state instanceof Table && Number.isInteger(control)) {
    value = state.get((control as number) + 1);
    if (value !== undefined) key = registers[a + 2] = (control as number) + 1;
  } else {
    place(registers, a + 3, count, invoke(iterator, [state, control]));
    registers[a + 2] = registers[a + 3];
    return;
  }
  registers[a + 3] = key;
  for (let i = 1; i < count; i++) registers[a + 3 + i] = i === 1 ? value : undefined;
}
