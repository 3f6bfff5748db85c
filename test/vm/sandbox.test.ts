import { describe, expect, it } from "vitest";
import { Coroutine, LuaFunction, Table, Userdata, type Value, Vm } from "../../src/vm/index.ts";
import { evaluate, TIERS } from "./support/run-lua.ts";

const HOARD = "all = all or {} for i = 1, ... do all[#all + 1] = { 1, 2, 3, 4, 5, 6, 7, 8 } end";

describe.each(Object.entries(TIERS))("the limits, in %s code", (_, tier) => {
  it.each([
    "while true do end",
    "repeat pcall(function() while true do end end) until false",
    "while true do coroutine.resume(coroutine.create(function() for i = 1, math.huge do end end)) end",
    "xpcall(error, function() while true do end end)",
    "local function spin() return spin() end spin()",
    "for _ in function() return 1 end do end",
    "string.find(('a'):rep(40), ('a-'):rep(30) .. '[bc]')",
    "load(function() return ' ' end)",
    "table.insert({}, -2^40, 1)",
  ])("stop %s", (source) => {
    expect(() => evaluate(source, { ...tier, limits: { steps: 100_000 } })).toThrow(
      /^(case:1: )?stopped after 100000 steps/,
    );
  });

  it.each([
    "pcall(string.rep, 'x', 2^30)",
    "local text = 'x' while true do pcall(function() text = text .. text end) end",
    "local all = {} while true do all[#all + 1] = { 1, 2, 3, 4, 5, 6, 7, 8 } end",
  ])("refuse the memory for %s", (source) => {
    expect(() => evaluate(source, { ...tier, limits: { memoryBytes: 2 ** 24 } })).toThrow("not enough memory");
  });

  it("refuse memory that is taken a little at each call", () => {
    const vm = new Vm({ ...tier, limits: { memoryBytes: 2 ** 24 } });
    const hoard = vm.load(HOARD, "=case");
    expect(() => {
      for (let calls = 0; calls < 400; calls++) {
        vm.resetBudget();
        vm.call(hoard, 5000);
      }
    }).toThrow("not enough memory");
  });

  it("count only a VM's own memory when others share the heap", () => {
    const [small, large] = [new Vm({ ...tier, limits: { memoryBytes: 2 ** 24 } }), new Vm(tier)];
    const work = small.load("for i = 1, 200000 do end", "=case");
    small.call(work);
    large.call(large.load(HOARD, "=case"), 300_000);
    expect(() => small.call(work)).not.toThrow();
    expect(() => small.call(small.load(HOARD, "=case"), 1e7)).toThrow("not enough memory");
  });

  it("do not count garbage as memory", () => {
    const source = `for round = 1, 12 do
      local all = {} for i = 1, 30000 do all[i] = { i, i, i, i } end
    end`;
    expect(() => evaluate(source, { ...tier, limits: { memoryBytes: 2 ** 25 } })).not.toThrow();
  });

  it.each([
    "local t = setmetatable({}, { __index = function(t, k) return t[k] end }) return t.x",
    "local function f() pcall(f) error('stack overflow') end f()",
    "local function f() return coroutine.wrap(f)() end f()",
    "local function f() return (('x'):gsub('.', f)) end f()",
  ])("end the recursion of %s", (source) => {
    expect(() => evaluate(source, tier)).toThrow("stack overflow");
  });
});

it("gives a fresh allowance after each reset", () => {
  const vm = new Vm({ limits: { steps: 100_000 } });
  const work = vm.load("local n = 0 for i = 1, 50000 do n = n + 1 end return n", "=case");
  for (let round = 0; round < 5; round++) {
    vm.resetBudget();
    expect(vm.call(work)).toEqual([50_000]);
  }
});

it("has no way to start a process, load native code or run bytecode", () => {
  const source = `local names = {} for name in pairs(os) do names[#names + 1] = name end table.sort(names)
    return table.concat(names, " "), io.popen, (package.loadlib("x", "y")), (pcall(string.dump, function() end)),
      select(2, loadstring("\\27Lua", "=dump"))`;
  const refusal = "dump: precompiled Lua cannot be loaded; use the source file";
  expect(evaluate(source)).toEqual(["clock date difftime time", undefined, undefined, false, refusal]);
});

it("leads to nothing but Lua values from the globals and the registry", () => {
  const vm = new Vm();
  const seen = new Set<Value>([vm.globals, vm.registry, vm.typeMetatables.string]);
  for (const value of seen) {
    if (value instanceof Table) for (const entry of value.entries()) seen.add(entry[0]).add(entry[1]);
    if (value instanceof Table || value instanceof Userdata) seen.add(value.metatable);
  }
  const classes = [Table, LuaFunction, Userdata, Coroutine];
  const objects = [...seen].filter((value) => typeof value === "object" || typeof value === "function");
  expect(objects.filter((value) => !classes.some((kind) => value instanceof kind))).toEqual([]);
});

it("treats JavaScript's names and syntax as plain text in compiled code", () => {
  const source = `local t = { __proto__ = 1, ["\\"+process.exit()+\\"\\n"] = 2 }
    local function f() return t.__proto__, t["\\"+process.exit()+\\"\\n"], t.constructor, ("x").constructor end
    return f()`;
  expect(evaluate(source, TIERS.compiled)).toEqual([1, 2, undefined, undefined]);
});

it("reads and writes only through the host's file system", () => {
  const stored = new Map([["data.txt", "7 apples\nrest"]]);
  const files = {
    read: (path: string) => stored.get(path),
    write: (path: string, bytes: string) => path === "out.txt" && stored.set(path, bytes).has(path),
    remove: (path: string) => stored.delete(path),
  };
  const source = `local out = io.open("out.txt", "w") out:write(io.open("data.txt"):read("*n", "*l")) out:close()
    return select(2, io.open("other.txt", "w")), select(2, io.open("missing.txt")), io.lines("out.txt")()`;
  expect(evaluate(source, { files })).toEqual([
    "other.txt: Permission denied",
    "missing.txt: No such file or directory",
    "7 apples",
  ]);
});

it("keeps two VMs apart, also when one calls into the other", () => {
  const [first, second] = [new Vm(), new Vm()];
  second.call(second.load("getmetatable('').__index = { len = function() return 'patched' end }", "=case"));
  const ask = (vm: Vm) => vm.call(vm.load("return ('abc'):len()", "=case"))[0];
  expect(first.run(() => [ask(second), ask(first)])).toEqual(["patched", 3]);
});
