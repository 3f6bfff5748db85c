import { aOf, bOf, bxOf, cOf, firstListKey, Op, opOf } from "../chunk/opcodes.ts";
import { placeOf } from "./flow.ts";
import { range, type Translation } from "./translation.ts";

const SYMBOLS: Partial<Record<Op, string>> = {
  [Op.Add]: "+",
  [Op.Subtract]: "-",
  [Op.Multiply]: "*",
  [Op.Divide]: "/",
};
const TESTS = new Set([Op.Equal, Op.Less, Op.LessOrEqual, Op.Test, Op.TestSet]);

/** The JavaScript for one instruction. Anything that can fail or call first records its pc. */
export function translateInstruction(to: Translation, pc: number): string {
  const instruction = to.instruction(pc);
  const op = opOf(instruction);
  const [a, b, c] = [aOf(instruction), bOf(instruction), cOf(instruction)];
  const A = to.register(a);
  const { constants, code } = to.prototype.body;
  switch (op) {
    case Op.Move:
      return `${A}=${to.register(b)};`;
    case Op.LoadConstant:
      return `${A}=${to.constant(bxOf(instruction))};`;
    case Op.LoadFarConstant:
      return `${A}=${to.constant(code[pc + 1] >>> 6)};`;
    case Op.LoadBoolean:
      return `${A}=${b !== 0};${c === 0 ? "" : to.goto(pc, placeOf(pc + 2))}`;
    case Op.LoadNil:
      return `${to.registers(a, a + b + 1).join("=")}=void 0;`;
    case Op.GetUpvalue:
      return `t=${to.closure}.upvalues[${b}];${A}=t.store[t.index];`;
    case Op.SetUpvalue:
      return `t=${to.closure}.upvalues[${b}];t.store[t.index]=${A};`;
    case Op.GetGlobal:
      return `${A}=getField(${to.closure}.env,${to.site(constants[bxOf(instruction)] as string, pc)});`;
    case Op.SetGlobal:
      return `setField(${to.closure}.env,${to.site(constants[bxOf(instruction)] as string, pc)},${A});`;
    case Op.GetTable:
      return `${A}=${read(to, to.register(b), c, pc)};`;
    case Op.Self:
      return `t=${to.register(b)};${A}=${read(to, "t", c, pc)};${to.register(a + 1)}=t;`;
    case Op.SetTable: {
      const key = to.constantOperand(b)?.value;
      if (typeof key === "string") return `setField(${A},${to.site(key, pc)},${to.operand(c)});`;
      return `setComputed(${A},${to.operand(b)},${to.operand(c)},${pc});`;
    }
    case Op.NewTable:
      return `${A}=machine.vm.hashOrder?newTable(${b},${c}):new Table();`;
    case Op.Add:
    case Op.Subtract:
    case Op.Multiply:
    case Op.Divide:
    case Op.Modulo:
    case Op.Power: {
      const [B, C] = [to.operand(b), to.operand(c)];
      const direct = op in SYMBOLS ? B + SYMBOLS[op] + C : `${op === Op.Power ? "power" : "modulo"}(${B},${C})`;
      return `${A}=${areNumbers(to, b, c)}?${direct}:${at(pc, `arithmetic(${op},${B},${C})`)};`;
    }
    case Op.Negate: {
      const B = to.register(b);
      return `${A}=${areNumbers(to, b)}?-${B}:${at(pc, `arithmetic(${op},${B},${B})`)};`;
    }
    case Op.ArgTable:
      return `${A}=argTable(va);`;
    case Op.Not:
      return `${A}=${truth(to.register(b), false)};`;
    case Op.Length:
      return `${A}=${at(pc, `length(${to.register(b)})`)};`;
    case Op.Concat: {
      const joined = range(b, c).reduceRight((right, n) => `concat(${to.register(n)},${right},${n})`, to.register(c));
      return `${A}=${at(pc, joined)};`;
    }
    case Op.Equal:
    case Op.Less:
    case Op.LessOrEqual:
      return `if(${a === 0 ? "!" : ""}(${comparison(to, op, b, c, pc)})){${jump(to, pc + 1)}}`;
    case Op.Test:
      return `if(${truth(A, c !== 0)}){${jump(to, pc + 1)}}`;
    case Op.TestSet:
      return `if(${truth(to.register(b), c !== 0)}){${A}=${to.register(b)};${jump(to, pc + 1)}}`;
    case Op.Jump:
      return pc > 0 && TESTS.has(opOf(code[pc - 1])) ? "" : jump(to, pc);
    case Op.Call:
    case Op.TailCall: {
      const method = `(typeof ${A}==="object"?${A}:callable(${A})).code`;
      const called = withValues(to, pc, a + 1, b, (args) => `${method}(${args})`);
      const call = `pcs[d]=${pc};${c === 1 ? `${called};` : `t=${called};${c === 0 ? "" : spread(to, a, c - 1)}`}`;
      return b === 2 && c === 4 ? startTraversal(to, a, call) : call;
    }
    case Op.Return:
      if (b === 0 && aOf(code[pc - 1]) === a) return to.leave("t");
      if (b === 1 || b === 2) return to.leave(b === 1 ? "NONE" : A);
      return to.leave(withValues(to, pc, a, b, (values) => `[${values}]`));
    case Op.SetList: {
      const values = withValues(to, pc, a + 1, b === 0 ? 0 : b + 1, (list) => `[${list}]`);
      return `${A}.setList(${firstListKey(code, pc)},${values});`;
    }
    case Op.Vararg:
      return b === 0 ? "t=va;" : fromArray(to, "va", a, b - 1);
    case Op.Closure:
      return `${A}=${closure(to, bxOf(instruction))};`;
    case Op.ForPrepare: {
      const [counter, limit, step, variable] = to.registers(a, a + 4);
      const check = (name: string, role: string) =>
        `if(typeof ${name}!=="number")${name}=${at(pc, `loopNumber(${name},"${role}")`)};`;
      const checks = check(counter, "initial value") + check(limit, "limit") + check(step, "step");
      const skip = to.goto(pc, to.flow.target(pc));
      return `${checks}${variable}=${counter}=${counter}-${step}+${step};if(!(${inRange(to, a)}))${skip}`;
    }
    case Op.ForLoop:
      return `${A}+=${to.register(a + 2)};if(${inRange(to, a)}){${to.register(a + 3)}=${A};${to.goto(pc, to.flow.target(pc))}}`;
    case Op.IteratorCall:
      return to.goto(pc, to.flow.headOf(pc));
    case Op.IteratorLoop:
    case Op.ExtraArgument:
      return "";
  }
}

/** The head of a generic `for`. `pairs` and `ipairs` step through the table without a call. */
export function translateIteratorStep(to: Translation, pc: number): string {
  const a = aOf(to.instruction(pc));
  const count = cOf(to.instruction(pc));
  const [iterator, state, control, key, value] = to.registers(a, a + 5);
  const done = to.goto(pc - 1, placeOf(pc + 2));
  const others = count > 2 ? `${to.registers(a + 5, a + 3 + count).join("=")}=void 0;` : "";
  const setValue = (source: string) => (count > 1 ? `${value}=${source};${others}` : "");
  return `if(${iterator}===NEXT_ITEM&&${state} instanceof Table&&typeof ${control}==="number"&&(${control}|0)===${control}){
t=${state}.get(++${control});if(t===void 0)${done}${key}=${control};${setValue("t")}
}else if(${iterator}===NEXT_POSITION||${iterator}===NEXT&&${control}===void 0&&${state} instanceof Table){
${iterator}=NEXT_POSITION;${control}=${state}.advance(${control}??0);if(${control}===0)${done}
${key}=${state}.keyAt(${control});${setValue(`${state}.valueAt(${control})`)}
}else{pcs[d]=${pc};t=(typeof ${iterator}==="object"?${iterator}:callable(${iterator})).code(${state},${control});
${spread(to, a + 3, count)}if(${key}===void 0)${done}${control}=${key};}`;
}

/** A call with one argument and three results is nearly always `pairs` or `ipairs`, which need no array for them. */
function startTraversal(to: Translation, a: number, call: string): string {
  const [callee, table, control] = to.registers(a, a + 3);
  return `if(${callee}===IPAIRS&&${table} instanceof Table){${callee}=NEXT_ITEM;${control}=0}
else if(${callee}===PAIRS&&${table} instanceof Table){${callee}=NEXT;${control}=void 0}else{${call}}`;
}

function at(pc: number, expression: string): string {
  return `(pcs[d]=${pc},${expression})`;
}

function read(to: Translation, object: string, operand: number, pc: number): string {
  const key = to.constantOperand(operand)?.value;
  if (typeof key === "string") return `getField(${object},${to.site(key, pc)})`;
  return `getComputed(${object},${to.operand(operand)},${pc})`;
}

function truth(name: string, wanted: boolean): string {
  return wanted ? `${name}!==void 0&&${name}!==false` : `${name}===void 0||${name}===false`;
}

function areNumbers(to: Translation, ...operands: number[]): string {
  const unknown = operands.filter((operand) => typeof to.constantOperand(operand)?.value !== "number");
  return unknown.map((operand) => `typeof ${to.operand(operand)}==="number"`).join("&&") || "true";
}

function comparison(to: Translation, op: Op, b: number, c: number, pc: number): string {
  const [B, C] = [to.operand(b), to.operand(c)];
  if (op !== Op.Equal) {
    const [symbol, general] = op === Op.Less ? ["<", "lessThan"] : ["<=", "lessOrEqual"];
    return `${areNumbers(to, b, c)}?${B}${symbol}${C}:${at(pc, `${general}(${B},${C})`)}`;
  }
  if (to.constantOperand(b) || to.constantOperand(c)) return `${B}===${C}`;
  return `${B}===${C}||typeof ${B}==="object"&&${at(pc, `equals(${B},${C})`)}`;
}

function jump(to: Translation, pc: number): string {
  const closeFrom = aOf(to.instruction(pc)) - 1;
  const closing = closeFrom < 0 ? [] : to.captured.filter((n) => n >= closeFrom);
  return closing.map((n) => `if(u${n}){u${n}.close();u${n}=void 0}`).join("") + to.goto(pc, to.flow.target(pc));
}

function inRange(to: Translation, a: number): string {
  const [counter, limit, step] = to.registers(a, a + 3);
  return `${step}>0?${counter}<=${limit}:${counter}>=${limit}`;
}

/** Uses `count - 1` registers from `start`; with a count of 0, they run into the results of the instruction before. */
function withValues(to: Translation, pc: number, start: number, count: number, use: (list: string) => string): string {
  if (count > 0) return use(to.registers(start, start + count - 1).join());
  const source = to.instruction(pc - 1);
  const fixed = to.registers(start, aOf(source));
  const spreading = use([...fixed, "...t"].join());
  return opOf(source) === Op.Vararg ? spreading : `(isArray(t)?${spreading}:${use([...fixed, "t"].join())})`;
}

/** Puts the results in `t` into `count` registers. */
function spread(to: Translation, start: number, count: number): string {
  const [first, ...rest] = to.registers(start, start + count);
  const single = `${first}=t;${rest.length > 0 ? `${rest.join("=")}=void 0;` : ""}`;
  return `if(isArray(t)){${fromArray(to, "t", start, count)}}else{${single}}`;
}

function fromArray(to: Translation, array: string, start: number, count: number): string {
  return to
    .registers(start, start + count)
    .map((name, i) => `${name}=${array}[${i}];`)
    .join("");
}

function closure(to: Translation, index: number): string {
  const child = to.prototype.body.children[index];
  const upvalues = range(0, child.upvalueCount).map((i) => {
    const source = child.upvalueSource(i);
    return source < 0 ? `${to.closure}.upvalues[${~source}]` : `u${source}??=new Upvalue(R,${source})`;
  });
  return `makeClosure(children[${index}],${upvalues.length > 0 ? `[${upvalues}]` : "NO_UPVALUES"},${to.closure}.env)`;
}
