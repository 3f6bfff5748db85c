import { refuel } from "../runtime/budget.ts";
import { callable } from "../runtime/calls.ts";
import { argTable, interpret, makeClosure } from "../runtime/closures.ts";
import { IPAIRS, NEXT, NEXT_ITEM, NEXT_POSITION, PAIRS } from "../runtime/iteration.ts";
import { arithmetic, concat, equals, length, lessOrEqual, lessThan, loopNumber } from "../runtime/operators.ts";
import { entries, machine, pcs } from "../runtime/stack.ts";
import { type Closure, NO_UPVALUES, Upvalue } from "../values/function.ts";
import { modulo, power } from "../values/numbers.ts";
import { newTable } from "../values/ordered-table.ts";
import { Table } from "../values/table.ts";
import { NONE, type Results } from "../values/value.ts";
import { getComputed, getField, setComputed, setField } from "./sites.ts";

/** Where a compiled loop leaves the results of a `return` inside it. */
export const loopResults: { value: Results } = { value: undefined };

/** Pushes a compiled call and returns its depth, or 0 if the interpreter has to run it. */
function enter(closure: Closure): number {
  if (machine.depth >= machine.compiledDepth) return 0;
  const depth = ++machine.depth;
  entries[depth] = closure;
  spendStep(0);
  return depth;
}

/** Written into each loop, this rare branch would make V8 throw away the loop's optimised code the first time. */
function spendStep(pc: number): void {
  if (--machine.fuel >= 0) return;
  pcs[machine.depth] = pc;
  refuel();
}

/** Everything that generated code can name. */
export function supportForCompiledCode(): Record<string, unknown> {
  return {
    ...{ machine, pcs, enter, spendStep, interpret, loopResults },
    ...{ Table, Upvalue, NONE, NO_UPVALUES, PAIRS, IPAIRS, NEXT, NEXT_ITEM, NEXT_POSITION, isArray: Array.isArray },
    ...{ getField, setField, getComputed, setComputed, callable, makeClosure, argTable, newTable },
    ...{ arithmetic, modulo, power, concat, length, equals, lessThan, lessOrEqual, loopNumber },
  };
}
