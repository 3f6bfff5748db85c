import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { dstlab } from "../support/dstlab.ts";
import { folderWith } from "../support/files.ts";

const bare = (files: Record<string, string>, ...args: string[]) =>
  dstlab(["test", "--bare", ...args], { cwd: folderWith(files) });

it("offers busted's blocks and luassert's assertions", async () => {
  const { code, stdout } = await dstlab(["test", "--bare", "test/testing/fixtures/luassert_spec.lua"]);
  expect(stdout).toContain("\n13 passed, 0 failed, 1 skipped\n");
  expect(code).toBe(0);
});

it("shows the fields that differ and a spy's calls, and goes on after a crash or an endless loop", async () => {
  const spec = `
    it("differs", function() assert.same({ hp = 5, at = { 1, 2 }, name = "a" }, { hp = 5, at = { 1, 3 }, name = "a" }) end)
    it("was not called so", function() local s = spy.new() s("log", 2) assert.spy(s).was.called_with("axe") end)
    it("crashes", function() local none return none.field end)
    it("spins", function() while true do pcall(error) end end)
    it("passes", function() assert.is_true(true) end)`;
  const { code, stdout } = await bare({ "spec/a_spec.lua": spec }, "--limit", "steps=0.1");
  expect(stdout).toContain("spec/a_spec.lua:2: the tables differ at\n    at[2]: expected 2, got 3\n    2 |");
  expect(stdout).toContain('It was called with:\n    1. ("log", 2)');
  expect(stdout).toContain("spec/a_spec.lua:4: attempt to index local 'none'");
  expect(stdout).toContain("spec/a_spec.lua:5: stopped after 100000 steps");
  expect([code, stdout.split("\n").at(-2)]).toEqual([1, "1 passed, 4 failed"]);
});

it("reads .busted, keeps files apart, and covers the code under test", async () => {
  const cwd = folderWith({
    ".busted": `return { _all = { helper = "t/help", lpath = "lib/?.lua" }, quick = { ROOT = { "t" }, ["exclude-tags"] = { "slow" } } }`,
    "t/help.lua": "HELPED = true",
    "lib/sign.lua": "return function(n)\nif n < 0 then\nreturn -1\nend\nreturn 1\nend",
    "t/a_spec.lua": `_G.leak = 1 it("a #slow", error) it("b", function() assert.equal(1, require("sign")(2)) end)`,
    "t/b_spec.lua": `it("c", function() assert.same({ true }, { HELPED, _G.leak }) end)`,
  });
  const { stdout } = await dstlab(["test", "--bare", "--run", "quick", "--coverage", "--reporter", "json"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ passed: 2, failed: 0, skipped: 0, tests: [{ name: "b" }, { name: "c" }] });
  expect(readFileSync(join(cwd, "coverage/lcov.info"), "utf8")).toContain("SF:lib/sign.lua\nDA:2,1\nDA:3,0\nDA:5,1\n");
});

it("keeps names as text in TAP and JUnit, and what specs print out of them", async () => {
  const files = { "a_spec.lua": `it("<a> & # SKIP\\nok 9", function() print("noise") error("</failure>\\27") end)` };
  const [tap, junit] = await Promise.all(["tap", "junit"].map((name) => bare(files, "--reporter", name)));
  expect(tap.stdout.split("\n").slice(0, 3)).toEqual(["TAP version 13", "1..1", "not ok 1 - <a> & \\# SKIP\\\\nok 9"]);
  expect(junit.stdout).toMatch(/^<\?xml .*\n<testsuites tests="1" failures="1"/);
  expect(junit.stdout).toContain('<failure message="&#60;/failure&#62;\\x1b"');
  expect(junit.stderr).toBe("noise\n");
});

it("shares files between shards and cores, and can stop at the first failure", async () => {
  const spec = (name: string, holds: boolean) => [`${name}_spec.lua`, `it("${name}", function() assert(${holds}) end)`];
  const files = Object.fromEntries([spec("a", true), spec("b", false), spec("c", true), spec("d", true)]);
  const names = async (...args: string[]) =>
    JSON.parse((await bare(files, "--reporter", "json", ...args)).stdout).tests.map(
      ({ name }: { name: string }) => name,
    );
  expect(await names("--jobs", "2")).toEqual(["a", "b", "c", "d"]);
  expect(await names("--shard", "2/2")).toEqual(["b", "d"]);
  expect(await names("--bail")).toEqual(["a", "b"]);
  expect(await names("--filter", "^[ac]$", "--filter-out", "a")).toEqual(["c"]);
});

it("fails when it finds no tests, and when a spec does not compile", async () => {
  const none = await bare({ "readme.txt": "" });
  expect([none.code, none.stderr]).toEqual([1, expect.stringContaining("no tests were found")]);
  const broken = await bare({ "a_spec.lua": "it('a', function()\nx = = 1 end)" });
  expect([broken.code, broken.stdout]).toEqual([1, expect.stringContaining("a_spec.lua:2: unexpected symbol")]);
});

it("gives helpers and specs the modules, events and lesser forms that busted has", async () => {
  const helper = `
    assert(package.loaded.busted.describe and package.loaded.luassert and arg)
    return function(busted)
      _G.heard = {}
      busted.subscribe({ "test", "end" }, function(test, parent, status) heard[#heard + 1] = test.name .. " " .. status end)
    end`;
  const spec = `
    local cleanup, order = spy.new(), {}
    it("stubs", function()
      local t, answer = { f = error }, spy.new(function() return 7 end)
      finally(cleanup)
      stub(t, "f", answer)
      assert.equal(7, t.f(1))
      assert.spy(answer).was.called_with(match.equals.Not(2))
      assert.equals.Not(1, 2)
      assert.is_a_string("")
      assert.same({ "no", "no" }, { assert.has_error(function() error("no") end, "no") })
      assert.equal(3, require("busted.fixtures").load("data/three"))
    end)
    describe("namesakes", function()
      randomize()
      for i = 1, 20 do it("same", function() order[#order + 1] = i end) end
    end)
    it("afterwards", function()
      assert.spy(cleanup).was.called(1)
      assert.equal("stubs success", heard[1])
      assert.are_not.same({ 1, 2, 3, 4, 5 }, { unpack(order, 1, 5) })
    end)`;
  const files = { "help.lua": helper, "spec/a_spec.lua": spec, "spec/data/three.lua": "return 3" };
  expect((await bare(files, "--helper", "help.lua")).stdout).toContain("\n22 passed, 0 failed\n");
});
