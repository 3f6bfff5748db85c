import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { harness, ProgramWriter } from "./support/programs.ts";
import { hasLua51, quote, runLua, runLua51, TIERS } from "./support/run-lua.ts";

// DSTLAB_FUZZ=N explores with another seed.
const seed = Number(process.env.DSTLAB_FUZZ ?? 1);
const writers = Array.from({ length: 6 }, (_, i) => new ProgramWriter(seed * 100 + i));
const programs = writers.flatMap((writer) => Array.from({ length: 20 }, () => writer.program()));
const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number) => fc.sample(arbitrary, { seed, numRuns });
const textOf = (pieces: string[], maxLength: number) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });

function expectSameAsLua51(source: string, options = {}) {
  const expected = runLua51(source).split("\n");
  expect(expected.length).toBeGreaterThan(100);
  for (const tier of Object.values(TIERS))
    expect(runLua(source, { ...tier, ...options }).split("\n")).toEqual(expected);
}

/** A program that prints the results, or the error, of calling one function with each list of arguments. */
function callsOf(callee: string, argumentLists: string[]): string {
  const calls = argumentLists.map((list) => `show(${quote(list)}, pcall(f, ${list}))`);
  // Lua 5.1's own print stops at a zero byte.
  const show = `local function show(...) for i = 1, select("#", ...) do io.write(tostring((select(i, ...))), " ") end print() end`;
  return `${show}\nlocal function f(...) return ${callee} end\n${calls.join("\n")}`;
}

it("runs generated programs alike in the interpreter, compiled, and switching between the two", () => {
  const source = harness(programs.map(quote));
  const interpreted = runLua(source, TIERS.interpreted).split("\n");
  expect(interpreted.length).toBeGreaterThan(1000);
  expect(runLua(source, TIERS.compiled).split("\n")).toEqual(interpreted);
  expect(runLua(source, { hotCalls: 2 }).split("\n")).toEqual(interpreted);
});

describe.skipIf(!hasLua51)("beside lua5.1", () => {
  it("runs generated programs", () => expectSameAsLua51(harness(programs.map(quote))));

  it("goes through tables in its order, when asked to", () => {
    const key = fc.oneof(
      fc.integer({ min: -2, max: 24 }).map(String),
      fc.constantFrom("0.5", "1e9", "true", "false", quote("long ".repeat(20))),
      textOf(["a", "b", "foo", "_"], 3).map(quote),
    );
    const field = fc.oneof(
      fc.constantFrom("1", "nil", "unpack({ 1, 2 })"),
      key.map((one) => `[${one}] = 1`),
    );
    const change = fc.oneof(
      key.map((one) => `t[${one}] = 1`),
      key.map((one) => `t[${one}] = nil`),
      fc.constantFrom("t.foo = 1", "t.bar = 1", "t.foo = nil"),
    );
    const cases = sample(
      fc.tuple(fc.array(field, { maxLength: 20 }), fc.array(change, { maxLength: 40, size: "max" })),
      400,
    );
    const show = `collectgarbage("stop") local function show(t) for k in pairs(t) do io.write(tostring(k), " ") end print() end`;
    const lines = cases.map(
      ([fields, changes]) => `show((function() local t = { ${fields} } ${changes.join(" ")} return t end)())`,
    );
    expectSameAsLua51([show, ...lines].join("\n"), { hashOrder: true });
  });

  it("accepts and refuses damaged source, with the same words", () => {
    const writer = new ProgramWriter(seed);
    const debris =
      `; ;; ( ) { } [ ] [[ ]] [=[ " ' \\ ... .. . : :: = == ~ ~= // << & | # , 1e 0x 1..2 3a --[[ \n \n( goto
      break return end until then do else function local in not nil \x01 \xff "\\999" "\\\n"`.split(" ");
    const damaged = programs.flatMap((program) =>
      Array.from({ length: 8 }, () => {
        const words = program.split(" ");
        words.splice(writer.below(words.length), writer.below(2), writer.pick(debris));
        return quote(words.join(" "));
      }),
    );
    expectSameAsLua51(
      `for _, source in ipairs({ ${damaged} }) do local _, why = loadstring(source, "=s") print(why) end`,
    );
  });

  it("matches patterns", () => {
    const pattern = textOf("a b . * + - ? ( ) () [ ] [^ ^ $ % %a %d %s %W %1 %b() %f[%a] %. a-c \0".split(" "), 6);
    const subject = textOf([..."aab1 (.)-\0\xe9"], 9);
    const cases = sample(fc.tuple(subject, pattern, fc.integer({ min: -3, max: 4 })), 2500);
    const lists = cases.map(([text, shape, from]) => `${quote(text)}, ${quote(shape)}, ${from}`);
    expectSameAsLua51(callsOf("string.find(...)", lists));
    expectSameAsLua51(callsOf(`string.gsub((...), select(2, ...), "<%1%0%%>")`, lists));
    expectSameAsLua51(callsOf("string.gmatch(...)()", lists));
  });

  it("formats and reads numbers", () => {
    const number = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -4000, max: 4000 }).map((n) => n / 16),
      fc.integer().map((n) => n * 5000),
    );
    const directive = fc.tuple(
      textOf([..."-+ #0"], 2),
      fc.constantFrom("", "7"),
      fc.constantFrom("", ".0", ".2", ".17"),
    );
    const cases = sample(fc.tuple(directive, fc.constantFrom(..."defgGs"), number), 3000);
    const lists = cases.map(([parts, letter, value]) => `"%${parts.join("")}${letter}", ${value}`);
    expectSameAsLua51(callsOf("string.format(...)", lists));
    const numerals = sample(textOf([..."0019.-+ eExXfp"], 6), 3000);
    expectSameAsLua51(callsOf("tonumber(...), tonumber(..., 16)", numerals.map(quote)));
  });

  it("draws the same random numbers and sorts equal items into the same order", () =>
    expectSameAsLua51(`
      math.randomseed(${seed})
      for size = 1, 120 do
          local list, ids = {}, {}
          for i = 1, size do list[i] = { id = i, rank = math.random(6) } end
          table.sort(list, function(a, b) return a.rank < b.rank end)
          for i, item in ipairs(list) do ids[i] = item.id end
          print(table.concat(ids, " "), pcall(table.sort, list, function(a, b) return a.rank <= b.rank end))
      end`));
});
