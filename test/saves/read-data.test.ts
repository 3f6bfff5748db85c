import fc from "fast-check";
import { expect, test } from "vitest";
import { Vm } from "../../src/vm/index.ts";
import { luaData } from "../../src/world/lua-data.ts";
import { readData } from "../../src/world/saves/read-data.ts";
import { currentWorld } from "./support.ts";

const read = (source: string, omitted?: string) => luaData.fromLua(readData(source, omitted));
const vm = new Vm();
const run = (source: string) => luaData.fromLua(vm.call(vm.load(source, "=data"))[0]);

test.each([
  "return {x=-1.5,[2]=1e-05,['a b']=.5,1e+20,true,false; n=nil,}",
  'return {"a\\"b\\\\","line\\\nnext\\r\\000\\255",[[long]],[==[\n]]]==]}',
  "-- a comment\nreturn { --[[ another\n ]] a = { }, -- more\n b = -2 }",
  "local t = {a={1}}\nt.b = t.a\nt['c'] = {}\nreturn t",
  "return {\n[ [=[map]=] ] = (function() return {w=1}\nend)(),\n}",
  "return {nan, inf, a=nan}",
  currentWorld({ rock1: "{x=1,z=2,data={a={}}},{x=3,z=4}", log: "{x=0,z=0,id=7}" }).slice(0, -1),
])("data is read as Lua would run it: %s", (source) => {
  expect(read(source)).toEqual(run(source));
});

test("any string that %q wrote is read back", () => {
  const quote = vm.load('return ("return %q"):format(...)', "=quote");
  const bytes = fc.uint8Array().map((array) => Buffer.from(array).toString("latin1"));
  fc.assert(
    fc.property(bytes, (text) => readData(vm.call(quote, text)[0] as string) === text),
    { seed: 1 },
  );
});

test.each([
  "while true do end",
  "return {a=os.exit(1)}",
  'return {("x"):rep(1e9)}',
  "return {1+1}",
  "return function() print(1) return 1 end",
  `return ${"{".repeat(100_000)}`,
])("code is refused, and never run: %.30s", (source) => {
  expect(() => readData(source)).toThrow(expect.objectContaining({ name: "DataError" }));
});

test("a function that was saved as bytecode is nil", () => {
  expect(read('return {f=loadstring("\\27LuaQ"),g=1}')).toEqual({ g: 1 });
});

test("a save that is cut off anywhere is refused", () => {
  const whole = currentWorld({ sign: '{x=-1.5,z=2,data={text="a}b"}}' }).slice(0, -"savedata\n\0".length);
  for (let length = 0; length < whole.length; length++) {
    expect(() => readData(whole.slice(0, length)), `at ${length}`).toThrow(/cut off/);
  }
});

test("an omitted field is kept at no depth, and an error never quotes the text", () => {
  const index =
    'local t = {server={password="hunter2"},slots={{["server"]={},id=1}}} t.server.key = "hunter2" return t';
  expect(read(index, "server")).toEqual({ slots: [{ id: 1 }] });
  expect(() => readData('return {password="hunter2" hunter2, more=1}')).toThrow(/^"}" is missing, at byte 27$/);
});
