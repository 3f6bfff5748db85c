import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { LuaError, Vm } from "../../src/vm/index.ts";
import { evaluate, runLua, TIERS } from "./support/run-lua.ts";

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "latin1");

describe.each(Object.entries(TIERS))("%s code", (_, tier) => {
  const results = (source: string) => evaluate(source, tier);

  it("prints what Lua 5.1.5 prints for the dialect cases", () => {
    expect(runLua(fixture("dialect.lua"), tier)).toBe(fixture("dialect.expected"));
  });

  it("sees an upvalue that was patched after it had run", () => {
    const source = `local speed = 1 local function get() return speed end get() get()
      return debug.setupvalue(get, 1, 9), get(), speed`;
    expect(results(source)).toEqual(["speed", 9, 9]);
  });

  it("sees a field or a method that changed after it had run", () => {
    const source = `local class = { size = 1 } class.__index = class local thing = setmetatable({}, class)
      local function size() return thing.size end
      local a = size() class.size = 2 local b = size() thing.size = 3 local c = size() thing.size = nil
      local d = size() class.__index = function() return 4 end
      return a, b, c, d, size()`;
    expect(results(source)).toEqual([1, 2, 3, 2, 4]);
  });

  it("tells strict globals who is assigning", () => {
    const source = `local seen = {}
      setmetatable(_G, { __newindex = function() local info = debug.getinfo(2, "Sl") seen[#seen + 1] = info.what .. info.currentline end })
      a = 1
      local function f() b = 2 end f()
      return unpack(seen)`;
    expect(results(source)).toEqual(["main3", "Lua4"]);
  });

  it("writes tracebacks as Lua does, tail calls included", () => {
    const source = `local function inner() error("boom") end
      local function middle() return inner() end
      local t = {} function t.outer() middle() end
      local _, trace = xpcall(function() t.outer() end, debug.traceback) return trace`;
    expect(String(results(source)[0]).split("\n\t").slice(1, 8)).toEqual([
      "[C]: in function 'error'",
      "case:1: in function <case:1>",
      "(tail call): ?",
      "case:3: in function 'outer'",
      "case:4: in function <case:4>",
      "[C]: in function 'xpcall'",
      "case:4: in main chunk",
    ]);
  });

  it("recurses deeply, makes endless tail calls, and overflows where Lua does", () => {
    const source = `local function sum(n) return n == 0 and 0 or n + sum(n - 1) end
      local function down(n) if n == 0 then return "done" end return down(n - 1) end
      return sum(15000), down(100000), pcall(sum, 30000)`;
    expect(results(source)).toEqual([112507500, "done", false, "case:1: stack overflow"]);
  });

  it("yields through calls, but not through pcall", () => {
    const source = `local function wait(x) return coroutine.yield(x) end
      local run = coroutine.wrap(function() for i = 1, 2 do wait(i) end return pcall(wait) end)
      return run(), run(), run()`;
    expect(results(source)).toEqual([1, 2, false, "attempt to yield across metamethod/C-call boundary"]);
  });

  it("gives the host the frames of an error", () => {
    const error = (() => {
      try {
        return results("local function hit(target)\nreturn target.health\nend\nhit()");
      } catch (thrown) {
        return thrown;
      }
    })();
    expect(error).toBeInstanceOf(LuaError);
    expect((error as LuaError).frames).toMatchObject([
      { chunk: "=case", line: 2, name: "hit" },
      { chunk: "=case", line: 4, kind: "main" },
    ]);
  });

  it("shows locals to debug.getlocal when asked to keep them visible", () => {
    const vm = new Vm(tier);
    vm.keepLocalsVisible();
    const source = "local function f(hp) local name, value = debug.getlocal(1, 1) return name, value end return f(7)";
    expect(vm.call(vm.load(source, "=case"))).toEqual(["hp", 7]);
  });
});

it.each([
  ["f\n(1)", "case:2: ambiguous syntax (function call x new statement) near '('"],
  ["while x do break x() end", "case:1: 'end' expected near 'x'"],
  ["break", "case:1: no loop to break near '<eof>'"],
  ["x = 1;;", "case:1: unexpected symbol near ';'"],
  ["speed 3", "case:1: '=' expected near '3'"],
  ["x = [[ [[ ]]", "case:1: nesting of [[...]] is deprecated near '['"],
  ["x = 'open\n'", "case:1: unfinished string near ''open'"],
])("refuses %j as Lua 5.1 does", (source, message) => {
  expect(() => evaluate(source)).toThrow(message);
});

it("takes a bracket after a declaration for a new statement", () => {
  expect(evaluate("local a, b\n(function() a = 1 end)() return a")).toEqual([1]);
});

it("allows a function 160 upvalues, as the game does", () => {
  const withUpvalues = (count: number) => {
    const names = Array.from({ length: count }, (_, i) => `v${i}`).join(",");
    return `local ${names} return debug.getinfo(function() print(${names}) end).nups`;
  };
  expect(evaluate(withUpvalues(160))).toEqual([160]);
  expect(() => evaluate(withUpvalues(161))).toThrow("function at line 1 has more than 160 upvalues");
});

it("has unsigned bit operations", () => {
  const source =
    "return bit.band(0xFF, 0x0F, 6), bit.bor(1, 2^31), bit.bnot(0), bit.lshift(1, 31), bit.rshift(2^31, 30)";
  expect(evaluate(source)).toEqual([6, 2 ** 31 + 1, 2 ** 32 - 1, 2 ** 31, 2]);
});

it("repeats random numbers and addresses for one seed, and varies the numbers with it", () => {
  const draw = (seed: number) => evaluate("math.randomseed(5) return math.random(1e9), tostring({})", { seed });
  expect(draw(3)).toEqual(draw(3));
  expect(draw(3)[0]).not.toBe(draw(4)[0]);
});
