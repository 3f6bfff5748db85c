import fc from "fast-check";

/** Writes random Lua programs that always end, and that print nothing which Lua leaves to the implementation. */
export class ProgramWriter {
  private readonly numbers: Iterator<number>;
  private names = 0;

  constructor(seed: number) {
    this.numbers = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: 20_000 }).values();
  }

  program(): string {
    return `local a, b, c, t = 1, 2, "3", { 4, 5, x = 6 }\n${this.block(["a", "b", "c"], 3, false, 5)}`;
  }

  below(count: number): number {
    return (this.numbers.next().value ?? 0) % count;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  private block(outer: string[], depth: number, isInLoop: boolean, least = 1): string {
    const scope = [...outer];
    const lines = Array.from({ length: least + this.below(3) }, () => this.statement(scope, depth, isInLoop));
    return `${lines.join("\n")}\n`;
  }

  private statement(scope: string[], depth: number, isInLoop: boolean): string {
    const value = () => this.expression(scope, 2);
    const number = () => this.number(scope, 2);
    const name = `v${++this.names}`;
    const body = (inLoop: boolean, ...names: string[]) => this.block([...scope, ...names], depth - 1, inLoop);
    const declare = (text: string) => {
      scope.push(name);
      return text;
    };
    const simple = [
      () => `show(${this.list(scope)})`,
      () => `show(${value()})`,
      () => `${this.pick(scope)} = ${number()}`,
      () => `${this.pick(scope)}, G = ${number()}, ${value()}`,
      () => `t.${this.pick(["x", "y", "z"])} = ${value()}`,
      () => `t[${1 + this.below(2)}] = ${number()}`,
      () => declare(`local ${name}, w = ${this.list(scope)}`),
      () => declare(`local ${name} = ${number()}`),
      () => `keep(function() ${this.pick(scope)} = ${number()} return ${this.list(scope)} end)`,
      () => `if ${value()} then ${isInLoop ? "break" : "show(0)"} end`,
      () => `if ${number()} == 3 then return ${this.list(scope)} end`,
    ];
    const nested = [
      () => `if ${value()} then\n${body(isInLoop)}end`,
      () => `if ${value()}\nthen ${body(isInLoop)}elseif ${value()} then ${body(isInLoop)}else ${body(isInLoop)}end`,
      () =>
        `for ${name} = ${this.pick(["1, 3", "3, 1, -1", "1, 0", "'1', 2", "0, 1, 0.5"])} do\n${body(true, name)}end`,
      () => `for _, ${name} in ${this.pick(["ipairs", "pairs", "each"])}({ 1, 2, 3 }) do\n${body(true, name)}end`,
      () => `for ${name} in next, { 7, 8 }, ${value()} and nil or nil do\n${body(true, name)}end`,
      () => `do local n = 0 while n < 3 and (${value()}) do n = n + 1\n${body(true)}end end`,
      () => `do local n = 0 repeat n = n + 1 local ${name} = n\n${body(true, name)}until n > 2 or ${value()} end`,
      () => `do\n${body(isInLoop)}end`,
      () => `show(pcall(function(${name}, ...)\n${body(false, name)}return ... end, ${this.list(scope)}))`,
      () => `show(drain(function(${name})\n${body(false, name)}pause(${value()})\n${body(false, name)}end))`,
      () => `do local function f(${name})\n${body(false, name)}end show(f(1)) show(f(2)) end`,
    ];
    return this.pick(depth > 0 && this.below(2) === 0 ? nested : simple)();
  }

  private list(scope: string[]): string {
    return Array.from({ length: 1 + this.below(3) }, () => this.expression(scope, 2)).join(", ");
  }

  /** Seldom fails, so that programs get somewhere. */
  private number(scope: string[], depth: number): string {
    const inner = () => this.number(scope, depth - 1);
    if (depth === 0) return this.pick([...scope.map((name) => `num(${name})`), "1", "2", "0.5", "7", "t[1]", "#t"]);
    return this.pick([
      () => `(${inner()} ${this.pick(["+", "-", "*"])} ${inner()})`,
      () => `${inner()} % 5`,
      () => `-(${inner()}) / 4`,
      () => `(${this.expression(scope, depth - 1)} and ${inner()} or ${inner()})`,
      inner,
    ])();
  }

  private expression(scope: string[], depth: number): string {
    const inner = () => this.expression(scope, depth - 1);
    const number = () => this.number(scope, depth - 1);
    if (depth <= 0)
      return this.pick([...scope, ...scope, "nil", "true", "false", "1", "'s'", "t.x", "t.y", "G", "magic"]);
    if (this.below(40) === 0) {
      return this.pick([
        () => `(${inner()} ${this.pick(["+", "<", "..", ">=", "%"])}\n${inner()})`,
        () => `${this.pick(scope)}${this.pick([".x", "()", ":len()", "[1]"])}`,
      ])();
    }
    return this.pick([
      () => `(${inner()} ${this.pick(["and", "or", "==", "~="])} ${inner()})`,
      () => `${inner()} ${this.pick(["and", "or"])} ${inner()}`,
      () => `not ${inner()}`,
      () => `(${number()} ${this.pick(["<", "<=", ">", ">="])} ${number()})`,
      () => `("n" .. num(${number()}) .. "m")`,
      () => `same(${inner()}, ${inner()})`,
      () => `select("#", ${inner()}, same())`,
      () => `({ x = ${inner()}, ${inner()}, same(${inner()}, 9) })[${this.pick(["1", "3", "'x'"])}]`,
      () => this.pick([`magic(${inner()})`, `(magic + ${number()})`, `(${number()} .. magic)`, "magic.field"]),
      number,
      inner,
    ])();
  }
}

/** Runs each program and prints what it shows, returns or raises, then calls the closures that it kept. */
export function harness(quotedPrograms: string[]): string {
  return `
    function same(...) return ... end
    function num(x) x = tonumber(x) return x and x == x and x ~= 0 and math.abs(x) < 1e6 and x or 1 end
    function each(list) local i = 0 return function() i = i + 1 return list[i] and i, list[i] end end
    function show(...)
        local parts = {}
        for i = 1, select("#", ...) do
            local x = select(i, ...)
            parts[i] = type(x) == "table" and "table" or x == 0 and "0" or x ~= x and "nan" or tostring(x)
        end
        print(table.concat(parts, " "))
    end
    pause = coroutine.yield
    function drain(body)
        local thread = coroutine.create(body)
        show(coroutine.resume(thread, 5))
        return coroutine.resume(thread)
    end
    magic = setmetatable({}, {
        __call = function(_, x) return x, 2 end,
        __add = function() return 11 end,
        __concat = function() return "joined" end,
        __index = function(_, key) return key end,
    })
    for number, source in ipairs({ ${quotedPrograms.join(",\n")} }) do
        local kept = {}
        G, keep = nil, function(f) kept[#kept + 1] = f end
        print("program", number)
        show(pcall(assert(loadstring(source, "=program"))))
        for i = 1, math.min(#kept, 20) do show(pcall(kept[i])) end
    end`;
}
