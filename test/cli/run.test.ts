import { describe, expect, test } from "vitest";
import { dstlab, LIBRARIES, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, MODINFO, modFiles } from "../support/files.ts";

const OPTIONS = `${MODINFO}
configuration_options = {
  { name = "speed", default = 1, options = { { description = "Slow", data = 1 }, { description = "Fast", data = 2.5 } } },
  { name = "loud", default = true, options = { { description = "On", data = true }, { description = "Off", data = false } } },
  { name = "code", default = "1", options = { { description = "One", data = "1" }, { description = "Two", data = "2" } } },
  { name = "tint", default = 0, options = { { description = "None", data = 0 }, { description = "Red", data = { 1, 0, 0 } } } },
}`;

const SHOW_OPTIONS = `for _, name in ipairs({ "speed", "loud", "code", "tint" }) do
  local value = GetModConfigData(name)
  print(modname, name, type(value), type(value) == "table" and table.concat(value) or value)
end`;

for (const { library, flags, missing } of LIBRARIES) {
  describe.skipIf(missing)(`run on ${library}`, { timeout: TIMEOUT }, () => {
    const run = (files: Parameters<typeof folderWith>[0], ...args: string[]) =>
      dstlab(["run", ...args, ...flags], { cwd: folderWith(files) });

    test("results go to stdout and the log to stderr", async () => {
      const files = { ...modFiles("m", { "modmain.lua": 'print("loading")' }), "s.lua": 'print("a") Lab.out("b\\0é")' };
      const { code, stdout, stderr } = await run(files, "m", "--scenario", "s.lua");
      expect([code, stdout]).toEqual([0, "b\0é\n"]);
      expect(stderr).toContain("loading\na\n");
    });

    test("with no scenario, it says what the mod added", async () => {
      const files = modFiles("m", {
        "modmain.lua": 'PrefabFiles = { "imp" } AddAction("POKE", "Poke", function() end)',
        "scripts/prefabs/imp.lua": 'return Prefab("imp", function() return CreateEntity() end)',
      });
      const { stdout } = await run(files, "m", "--seconds", "1");
      expect(stdout).toMatch(/Loaded Sample 1\.0 \(m\)\n {2}prefabs +imp\n {2}actions +POKE\nRan 1 simulated seconds/);
    });

    test("--seconds runs on after the scenario", async () => {
      const files = { "s.lua": 'TheWorld:DoPeriodicTask(1, function() Lab.out("beat") end)' };
      expect((await run(files, "--scenario", "s.lua", "--seconds", "2.5")).stdout).toBe("beat\nbeat\n");
    });

    test("one seed gives the same bytes, and another gives others", async () => {
      const files = { "s.lua": "Lab.step(5) Lab.out(math.random() .. tostring({}) .. os.time())" };
      const runs = await Promise.all(["7", "7", "8"].map((seed) => run(files, "--scenario", "s.lua", "--seed", seed)));
      expect(runs[0].stdout).toBe(runs[1].stdout);
      expect(runs[0].stdout).not.toBe(runs[2].stdout);
    });

    test("--config takes a value or its description, for every mod or for one", async () => {
      const mod = { "modinfo.lua": OPTIONS, "modmain.lua": SHOW_OPTIONS };
      const settings = ["speed=2.5", "a:loud=false", "code=2", "b:tint=red"].flatMap((text) => ["--config", text]);
      const { stderr } = await run({ ...modFiles("a", mod), ...modFiles("b", mod) }, "a", "b", ...settings);
      for (const line of ["a speed number 2.5", "a loud boolean false", "b loud boolean true", "a code string 2"]) {
        expect(stderr.replaceAll("\t", " ")).toContain(line);
      }
      expect(stderr).toContain("b\ttint\ttable\t100");
    });

    test("an option has its default although a heading shares its name", async () => {
      const options = `configuration_options = {
        { name = "Language", default = 0, options = { { description = "", data = 0 } } },
        { name = "Language", default = "en", options = { { description = "English", data = "en" } } } }`;
      const mod = { "modinfo.lua": MODINFO + options, "modmain.lua": 'print("speaks", GetModConfigData("Language"))' };
      expect((await run(modFiles("a", mod), "a")).stderr).toContain("speaks\ten");
    });

    test("--hosted runs a player's own game, with the same options and through a reload", async () => {
      const scenario = `Lab.activate(Lab.player()) Lab.step(5) Lab.reload()
        Lab.out(tostring(TheNet:IsDedicated()) .. " " .. GetModConfigData("speed", "a"))`;
      const files = { ...modFiles("a", { "modinfo.lua": OPTIONS }), "s.lua": scenario };
      const { stdout } = await run(files, "a", "--hosted", "--config", "speed=2.5", "--scenario", "s.lua");
      expect(stdout).toBe("false 2.5\n");
    });

    test("--overlay takes the place of a library file", async () => {
      const files = {
        "over/easing.lua": "return setmetatable({ mine = 1 }, { __index = function() return math.max end })",
      };
      const scenario = { "s.lua": 'Lab.out(require("easing").mine)' };
      expect((await run({ ...files, ...scenario }, "--overlay", "over", "--scenario", "s.lua")).stdout).toBe("1\n");
    });

    test.each([
      ["modmain.lua", { "modmain.lua": "\nSpawnPrefab('x')" }, "modmain.lua:2: attempt to call global 'SpawnPrefab'"],
      ["a syntax error", { "modmain.lua": "\nlocal = 1" }, "modmain.lua:2: '<name>' expected near '='"],
      ["modinfo.lua", { "modinfo.lua": `${MODINFO}x = y.z` }, "modinfo.lua:8: attempt to index global 'y'"],
      ["an import", { "modmain.lua": "modimport('a')", "a.lua": "\n\nif" }, "a.lua:3: unexpected symbol"],
      ["a module", { "modmain.lua": "require('a')", "scripts/a.lua": "\nend" }, "a.lua:2: '<eof>' expected"],
      [
        "a prefab file",
        { "modmain.lua": "PrefabFiles = { 'p' }", "scripts/prefabs/p.lua": "\nreturn Prefub()" },
        "p.lua:2: variable 'Prefub' is not declared",
      ],
      [
        "a hook",
        { "modmain.lua": "AddSimPostInit(function()\nlocal a = #nil end)" },
        "modmain.lua:2: attempt to get length",
      ],
      [
        "a thread",
        {
          "modmain.lua":
            "AddSimPostInit(function() GLOBAL.TheWorld:StartThread(function()\nGLOBAL.error('torn') end) end)",
        },
        "modmain.lua:2: torn",
      ],
    ])("an error in %s names the file, the line and the mod", async (_, files, expected) => {
      const { code, stderr } = await run(modFiles("m", files), "m");
      expect(stderr).toContain(expected);
      expect(stderr).toMatch(/^ {2}\d \| /m);
      expect(stderr).toMatch(/in the mod .*\bm\b/);
      expect(stderr).not.toMatch(/\.[jt]s:\d+/);
      expect(code).toBe(1);
    });

    test("an error that a mod catches itself ends nothing", async () => {
      const modmain = `local function fail() GLOBAL.error("mine") end
        print(GLOBAL.xpcall(fail, GLOBAL.debug.traceback))
        print(GLOBAL.coroutine.resume(GLOBAL.coroutine.create(fail)))`;
      expect((await run(modFiles("m", { "modmain.lua": modmain }), "m", "--seconds", "0")).code).toBe(0);
    });
  });
}

describe("run", { timeout: TIMEOUT }, () => {
  test("control characters in a mod's text are spelled out", async () => {
    const modmain = 'print("\\27[2J") GLOBAL.io.write("\\27]0;x\\7") GLOBAL.error("\\27[31m\\r") -- \x1b';
    const { stdout, stderr } = await dstlab(["run", "m"], {
      cwd: folderWith(modFiles("m", { "modmain.lua": modmain })),
    });
    expect(stderr).toContain("\\x1b[2J");
    expect(stdout + stderr).not.toContain("\x1b");
  });

  test("what only the game has ends the run with 3, even inside pcall", async () => {
    const cwd = folderWith({ "s.lua": 'pcall(SpawnPrefab, "alterguardian_phase3")' });
    const { code, stderr } = await dstlab(["run", "--scenario", "s.lua"], { cwd });
    expect(code).toBe(3);
    expect(stderr).toMatch(/unsupported: s\.lua:1: .*alterguardian_phase3.*--game/);
  });

  test("an endless loop ends at the limit, with its line", async () => {
    const cwd = folderWith(modFiles("m", { "modmain.lua": "\nwhile true do GLOBAL.pcall(function() end) end" }));
    const { code, stderr } = await dstlab(["run", "m", "--limit", "steps=5"], { cwd });
    expect(code).toBe(1);
    expect(stderr).toMatch(/modmain\.lua:2: .*endless loop.*--limit steps/s);
  });

  test("a scenario requires the modules beside it, and a mod cannot", async () => {
    const cwd = folderWith({
      ...modFiles("m", {
        "modmain.lua": 'GLOBAL.rawset(GLOBAL, "Peek", function() return (GLOBAL.pcall(require, "b")) end)',
      }),
      "tests/s.lua": 'Lab.out(Peek()) Lab.out(require("a") .. require("b"))',
      "tests/a.lua": 'return "beside "',
      "b.lua": 'return "above"',
    });
    expect((await dstlab(["run", "m", "--scenario", "tests/s.lua"], { cwd })).stdout).toBe("false\nbeside above\n");
  });

  test.each([
    [["run", "--seed", "1.5"], "whole number"],
    [["run", "--seconds", "soon"], "number of seconds"],
    [["run", "m", "--config", "speed"], "KEY=VALUE"],
    [["run", "m", "--config", "sped=1"], "m has speed, loud, code, tint"],
    [["run", "m", "--config", "loud=maybe"], "Use true, false"],
    [["run", "--limit", "patience=1"], "one of steps"],
    [["run", "--scenario", "gone.lua"], "gone.lua: it does not exist"],
    [["run", "--overlay", "gone"], "is not a folder"],
    [["run", "--game", "gone"], "does not exist"],
    [["run", "--game", "m"], "scripts.zip"],
    [["run", "--frobnicate"], "unknown option"],
    [["check", "gone"], "does not exist"],
    [["fly"], "unknown command"],
  ])("%j is bad usage", async (args, expected) => {
    const { code, stdout, stderr } = await dstlab(args, { cwd: folderWith(modFiles("m", { "modinfo.lua": OPTIONS })) });
    expect(stderr).toContain(expected);
    expect([code, stdout]).toEqual([2, ""]);
  });

  test("lua passes its arguments through untouched", async () => {
    const cwd = folderWith({ "a.lua": "print(...)" });
    expect((await dstlab(["lua", "a.lua", "--help", "--", "-x"], { cwd })).stdout).toBe("--help\t--\t-x\n");
  });
});

test("a wait on the clock ends, --hash-order gives Lua 5.1's order, and a position is not repeated", async () => {
  const cwd = folderWith({
    "s.lua": `
      local clock, time = os.clock(), os.time()
      repeat until os.clock() > clock + 0.5
      repeat until os.time() > time + 1
      for key in pairs({ foo = 1, bar = 2, baz = 3 }) do Lab.out(key) end
      local function deeper() coroutine.wrap(deeper)() end
      deeper()`,
  });
  const { stdout, stderr } = await dstlab(["run", "--scenario", "s.lua", "--hash-order"], { cwd });
  expect(stdout).toBe("baz\nbar\nfoo\n");
  expect(stderr.split("\n")[0]).toMatch(/^error: s.lua:6: (C )?stack overflow$/);
});
