import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command, Option } from "commander";
import { describe, expect, test } from "vitest";
import { applyDefaults } from "../../src/cli/flag-defaults.ts";
import { addWorldFlags, collect } from "../../src/cli/world-flags.ts";
import { readVersionedJson } from "../../src/world/files/json-file.ts";
import { dstlab, ROOT } from "../support/dstlab.ts";
import { folderWith, MODINFO, modFiles } from "../support/files.ts";

test("a stored dstlab.json gives plain run, test and check their mods, options and ignored findings", async () => {
  const root = folderWith({
    ...modFiles("other", {}),
    ...modFiles("mine", {
      "dstlab.json": readFileSync(join(ROOT, "test/fixtures/stored/dstlab-1.json")),
      "modinfo.lua": `${MODINFO}configuration_options = { { name = "size", default = 1 }, { name = "colour", default = "" } }`,
      "modmain.lua": `print(GetModConfigData("size") .. GetModConfigData("colour"), GLOBAL.KnownModIndex:IsModEnabled("other"))`,
      "old/a/b.lua": "end",
      "a_spec.lua": `it("has both", function() assert.equal(2, #ModManager.mods) assert.equal(3, GetModConfigData("size", "mine")) end)`,
    }),
  });
  const cwd = join(root, "mine");
  expect((await dstlab(["run", "--seconds", "0", "--config", "colour=blue"], { cwd })).stderr).toContain("2blue\ttrue");
  expect(JSON.parse((await dstlab(["test"], { cwd })).stdout)).toMatchObject({ passed: 1, failed: 0 });
  expect(JSON.parse((await dstlab(["check", "--json", "--effort", "quick"], { cwd })).stdout)).toMatchObject({
    mods: [{ folder: "mine" }, { folder: "other" }],
    findings: [],
    ignored: [{ file: "old/a/b.lua", ignoredBy: "settings" }],
  });
});

test("the flag wins over DSTLAB_GAME, and that over the file", async () => {
  const cwd = folderWith({ "dstlab.json": '{ "version": 1, "game": "from-file" }' });
  const said = async (DSTLAB_GAME: string, ...flags: string[]) =>
    (await dstlab(["run", "--seconds", "0", ...flags], { cwd, env: { DSTLAB_GAME } })).stderr;
  expect(await said("")).toMatch(/--game from-file does not exist.*\n--game is set in dstlab.json/);
  expect(await said("from-env")).toContain("--game from-env does not");
  expect(await said("from-env", "--game", "from-flag")).toContain("--game from-flag does not");
  expect(await said("from-env", "--no-game")).toBe("");
});

test("no flag that writes a file can come from dstlab.json", async () => {
  const cwd = folderWith({});
  for (const key of ["report", "trace", "map", "sarif", "coverage", "out", "updateBaseline"]) {
    writeFileSync(join(cwd, "dstlab.json"), JSON.stringify({ [key]: "x" }));
    expect((await dstlab(["run"], { cwd })).stderr).toContain(`"${key}" would write files`);
  }
});

describe("the keys are the commands' options", () => {
  function optionsAfter(defaults: object, ...args: string[]) {
    const program = new Command();
    addWorldFlags(program.command("test").option("--bail"));
    const check = addWorldFlags(program.command("check"))
      .addOption(new Option("--depth <name>").choices(["quick", "deep"]).default("quick"))
      .addOption(new Option("--left <name>").conflicts("right"))
      .option("--right <name>")
      .option("--only <name>", "", collect)
      .option("--all-options")
      .option("--picture <file>", "write a picture");
    program.parse(["check", ...args], { from: "user" });
    applyDefaults({ ...defaults }, check);
    return check.opts();
  }

  test.each([
    [{ depth: "deep", "all-options": true, bail: true }, [], { depth: "deep", allOptions: true }],
    [{ seed: 1, check: { seed: 2 }, test: { seed: 3 } }, [], { seed: 2 }],
    [{ only: ["a", "b"], limit: { steps: 2 } }, [], { only: ["a", "b"], limit: { steps: 2e6 } }],
    [{ only: "a" }, ["--only", "c"], { only: ["c"] }],
  ])("%j with %j", (defaults, args, expected) => {
    expect(optionsAfter(defaults, ...args)).toMatchObject(expected);
  });

  test("a flag puts aside the default that it excludes", () => {
    expect(optionsAfter({ save: "a" }, "--generate", "cave")).not.toHaveProperty("save");
    expect(optionsAfter({ left: "a" }, "--right", "b")).not.toHaveProperty("left");
  });

  test.each([
    [{ gmae: "auto" }, /"gmae" is not a setting. Use .*game/],
    [{ test: { depth: "deep" } }, /"test.depth" is not a setting/],
    [{ depth: "huge" }, /quick, deep/],
    [{ seed: -1 }, /"seed" is -1. Give a whole number/],
    [{ seed: [1, 2] }, /what --seed <n> takes/],
    [{ hosted: "yes" }, /true or false/],
    [{ overlay: "D:\new" }, /control character/],
    [{ left: "a", right: "b" }, /exclude each other/],
    [{ picture: "../x" }, /would write files/],
  ])("%j is refused", (defaults, message) => {
    expect(() => optionsAfter(defaults)).toThrow(message);
  });
});

describe("a JSON file", () => {
  const read = (content: string | Buffer) => readVersionedJson(join(folderWith({ "f.json": content }), "f.json"), 1);
  const text = '\ufeff{ "game": "游戏" }';

  test.each([text, Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()])("is decoded (%#)", (bytes) => {
    expect(read(bytes)).toEqual({ game: "游戏" });
  });

  test.each([
    ['{\n"a": 1,\n}', /f.json:3 is not valid JSON.*no comma/],
    ['{ "game": "D:\\games" }', /Write a path with \//],
    ['{ "version": 2 }', /Upgrade dstlab/],
    ["[]", /one object/],
    [Buffer.from('{ "a": "\xd3\xce" }', "latin1"), /not saved as UTF-8/],
  ])("is refused: %s", (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

test("exit code 3 names the install that is there, or the way to get one", async () => {
  const cwd = folderWith({ "s.lua": 'Lab.spawn("klaus", 0, 0)', "cache/game/data/databundles/scripts.zip": "" });
  const run = (cache: string) =>
    dstlab(["run", "--scenario", "s.lua"], { cwd, env: { HOME: cwd, XDG_DATA_HOME: cwd, DSTLAB_CACHE: cache } });
  expect(await run(join(cwd, "cache"))).toMatchObject({
    code: 3,
    stderr: expect.stringContaining(
      `The game is installed at ${join(cwd, "cache", "game")}. To use it, add --game auto`,
    ),
  });
  expect((await run("off")).stderr).toContain("`dstlab game fetch`");
});
