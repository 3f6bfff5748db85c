import type { Prototype } from "../chunk/prototype.ts";
import { compileFunction } from "../jit/compile.ts";
import { type Closure, type Code, LuaFunction, NO_UPVALUES, Upvalue } from "../values/function.ts";
import { Table } from "../values/table.ts";
import { NONE, type Results, type Value } from "../values/value.ts";
import { push } from "./calls.ts";
import { execute } from "./interpreter.ts";
import { Frame, machine, pcs } from "./stack.ts";

const emptyRegisters: Value[][] = [];

export function makeClosure(prototype: Prototype, upvalues: Upvalue[], env: Table): Closure {
  return new LuaFunction(prototype.compiled ?? startCold, prototype, upvalues, env) as Closure;
}

/** The `code` of a closure until its function has been called often enough to be compiled. */
function startCold(this: LuaFunction, ...args: Value[]): Results {
  const closure = this as Closure;
  const compiled = compiledOnceHot(closure.prototype);
  if (compiled === undefined) return interpret(closure, args);
  closure.code = compiled;
  return closure.code(...args);
}

/** Counts a call, and gives the function's compiled code if it has earned any. */
export function compiledOnceHot(prototype: Prototype): Code | undefined {
  if (prototype.compiled === undefined && ++prototype.calls >= machine.vm.hotCalls && machine.compiledDepth > 0) {
    prototype.compiled = compileFunction(prototype) ?? stayInterpreted;
  }
  return prototype.compiled;
}

function stayInterpreted(this: Closure, ...args: Value[]): Results {
  return interpret(this, args);
}

export function interpret(closure: Closure, args: Value[]): Results {
  return execute(pushFrame(closure, args), undefined) as Results;
}

export function pushFrame(closure: Closure, args: Value[]): number {
  const { frameSize, parameterCount } = closure.prototype;
  emptyRegisters[frameSize] ??= Array.from({ length: frameSize });
  const registers = emptyRegisters[frameSize].slice();
  for (let i = Math.min(parameterCount, args.length) - 1; i >= 0; i--) registers[i] = args[i];
  const depth = push(new Frame(closure, registers, args.length > parameterCount ? args.slice(parameterCount) : NONE));
  pcs[depth] = 0;
  return depth;
}

export function instantiate(frame: Frame, prototype: Prototype): Closure {
  const upvalues = prototype.upvalueCount === 0 ? NO_UPVALUES : new Array<Upvalue>(prototype.upvalueCount);
  for (let i = 0; i < prototype.upvalueCount; i++) {
    const source = prototype.upvalueSource(i);
    if (source < 0) {
      upvalues[i] = frame.closure.upvalues[~source];
    } else {
      frame.open ??= [];
      upvalues[i] = frame.open[source] ??= new Upvalue(frame.registers, source);
    }
  }
  return makeClosure(prototype, upvalues, frame.closure.env);
}

export function closeUpvalues({ open }: Frame, firstRegister: number): void {
  if (open === undefined) return;
  for (let register = firstRegister; register < open.length; register++) {
    open[register]?.close();
    open[register] = undefined;
  }
}

export function argTable(varargs: Value[]): Table {
  const table = Table.list(varargs);
  table.setField("n", varargs.length);
  return table;
}
