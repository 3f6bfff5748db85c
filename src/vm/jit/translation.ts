import { bxOf, FIRST_CONSTANT, Op, opOf } from "../chunk/opcodes.ts";
import type { Prototype } from "../chunk/prototype.ts";
import type { Value } from "../values/value.ts";
import type { Flow } from "./flow.ts";
import { Site } from "./sites.ts";
import { translateInstruction, translateIteratorStep } from "./statements.ts";

export const LOOP_RETURNED = -1;

/**
 * Writes a stretch of a function's code as JavaScript. Register n is the variable `rn`, unless a closure captures
 * it: then it is `R[n]`, and its open upvalue is `un`. `d` is the call's depth and `t` holds results.
 */
export class Translation {
  readonly sites: Site[] = [];
  readonly prototype: Prototype;
  readonly flow: Flow;
  /** Registers that closures capture, in ascending order. */
  readonly captured: number[];
  private readonly first: number;
  private readonly last: number;
  private isLoop = false;

  constructor(prototype: Prototype, flow: Flow, first: number, last: number) {
    this.prototype = prototype;
    this.flow = flow;
    this.first = first;
    this.last = last;
    this.captured = capturedRegisters(prototype);
  }

  asFunction(): string | undefined {
    const body = this.body();
    if (body === undefined) return undefined;
    const { parameterCount, frameSize, isVararg } = this.prototype;
    const parameters = range(0, parameterCount).map((n) => `r${n}`);
    if (isVararg) parameters.push("...va");
    const locals = [...range(parameterCount, frameSize).map((n) => `r${n}`), ...this.captured.map((n) => `u${n}`)];
    if (this.captured.length > 0) {
      const initial = (n: number) => (n < parameterCount && this.captured.includes(n) ? `r${n}` : "void 0");
      locals.push(`R=[${range(0, Math.max(...this.captured) + 1).map(initial)},void 0]`);
    }
    const start = `var d=enter(this);if(d===0)return interpret(this,[${parameters}]);`;
    return `(${parameters}){${start}var ${[...locals, "t"]};\n${body}}`;
  }

  /** The loop works on copies of the frame's registers, and puts them back when it leaves. */
  asLoop(): string | undefined {
    this.isLoop = true;
    const body = this.body();
    if (body === undefined) return undefined;
    const plain = range(0, this.prototype.frameSize).filter((n) => !this.captured.includes(n));
    const pairs = [...plain.map((n) => [`r${n}`, `R[${n}]`]), ...this.captured.map((n) => [`u${n}`, `open[${n}]`])];
    const load = pairs.map(([variable, home]) => `${variable}=${home},`).join("");
    const store = pairs.map(([variable, home]) => `${home}=${variable};`).join("");
    const frame = "self=frame.closure,R=frame.registers,va=frame.varargs,open=frame.open??=[]";
    const after = this.flow.pcOf(this.last) + (opOf(this.instruction(this.last >> 1)) === Op.IteratorCall ? 2 : 1);
    return `(frame,d){var ${frame},${load}t,exit=${after};out:{\n${body}}${store}return exit}`;
  }

  get closure(): string {
    return this.isLoop ? "self" : "this";
  }

  instruction(pc: number): number {
    return this.prototype.body.code[pc];
  }

  register(n: number): string {
    return this.captured.includes(n) ? `R[${n}]` : `r${n}`;
  }

  registers(start: number, end: number): string[] {
    return range(start, end).map((n) => this.register(n));
  }

  /** The constant that a B or C operand names, wrapped so that nil differs from none. */
  constantOperand(operand: number): { value: Value } | undefined {
    return operand < FIRST_CONSTANT ? undefined : { value: this.prototype.body.constants[operand - FIRST_CONSTANT] };
  }

  operand(operand: number): string {
    return operand < FIRST_CONSTANT ? this.register(operand) : this.constant(operand - FIRST_CONSTANT);
  }

  constant(index: number): string {
    const value = this.prototype.body.constants[index];
    if (typeof value === "string") return JSON.stringify(value);
    return value === undefined ? "void 0" : `(${value})`;
  }

  site(key: string, pc: number): string {
    return `s${this.sites.push(new Site(key, pc)) - 1}`;
  }

  /** A statement that goes from the instruction at `pc` to a place. */
  goto(pc: number, place: number): string {
    if (place < this.first || place > this.last) return `{exit=${this.flow.pcOf(place)};break out}`;
    if (place > 2 * pc + 1) return `break B${place};`;
    return `{spendStep(${pc});continue L${place}}`;
  }

  leave(results: string): string {
    if (this.isLoop) return `{loopResults.value=${results};exit=${LOOP_RETURNED};break out}`;
    return `{t=${results};machine.depth=d-1;return t}`;
  }

  private body(): string | undefined {
    const { flow, first, last } = this;
    const blocks = flow.blocks(first, last);
    if (blocks === undefined) return undefined;
    const lines: string[] = [];
    const open: { place: number; isLoop: boolean }[] = [];
    const openBlocks = (loop: number) => {
      for (const place of blocks.get(loop) ?? []) {
        lines.push(`B${place}:{`);
        open.push({ place, isLoop: false });
      }
    };
    const closeAt = (place: number, isLoop: boolean) => {
      while (open.at(-1)?.place === place && open.at(-1)?.isLoop === isLoop)
        lines.push(open.pop()?.isLoop ? "break}" : "}");
    };
    openBlocks(-1);
    for (let place = first; place <= last; place++) {
      closeAt(place, false);
      const loopEnd = flow.loopEnds.get(place);
      if (loopEnd !== undefined) {
        lines.push(`L${place}:for(;;){`);
        open.push({ place: loopEnd, isLoop: true });
        openBlocks(place);
      }
      if (place % 2 === 1 && this.prototype.marks?.starts.has(place >> 1)) lines.push(`marks[${place >> 1}]=1;`);
      const iterator = flow.iteratorAt.get(place);
      if (iterator !== undefined) lines.push(translateIteratorStep(this, iterator));
      else if (place % 2 === 1) lines.push(translateInstruction(this, place >> 1));
      closeAt(place, true);
    }
    return open.length === 0 ? lines.join("\n") : undefined;
  }
}

function capturedRegisters(prototype: Prototype): number[] {
  const { code, children } = prototype.body;
  const captured = new Set<number>();
  for (const instruction of code) {
    if (opOf(instruction) !== Op.Closure) continue;
    const child = children[bxOf(instruction)];
    for (let i = 0; i < child.upvalueCount; i++) if (child.upvalueSource(i) >= 0) captured.add(child.upvalueSource(i));
  }
  return [...captured].sort((a, b) => a - b);
}

export function range(start: number, end: number): number[] {
  const numbers: number[] = [];
  for (let n = start; n < end; n++) numbers.push(n);
  return numbers;
}
