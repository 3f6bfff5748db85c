import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { expandMods } from "../../src/cli/mod-arguments.ts";
import { describeWrongFile } from "../../src/world/files/wrong-file.ts";
import { readMods } from "../../src/world/read-mods.ts";
import { dstlab } from "../support/dstlab.ts";
import { folderWith, MODINFO, modFiles, zipOf } from "../support/files.ts";

const checked = async (cwd: string, ...args: string[]) => {
  const { code, stdout } = await dstlab(["check", "--json", "--only", "world", "--effort", "quick", ...args], {
    cwd,
    env: { HOME: cwd, XDG_DATA_HOME: cwd },
  });
  return { code, ...JSON.parse(stdout) };
};

describe("a server's mods folder", () => {
  const SERVER = {
    ...modFiles("mods/a", {}),
    ...modFiles("mods/workshop-1", {}),
    ...modFiles("mods/solo", { "modinfo.lua": "dst_compatible = false" }),
    "mods/a.zip": zipOf(modFiles("a", {})),
    "mods/empty/readme.txt": "",
    "mods/modsettings.lua": "",
    "mods/INSTALLING_MODS.txt": "text",
  };

  test.each([
    ["the folder", (mods: string) => [mods]],
    ["all that is in it", (mods: string) => readdirSync(mods).map((name) => join(mods, name))],
    ["a * that no shell expanded", (mods: string) => [join(mods, "*")]],
  ])("is taken without its stray files, given %s", (_, typed) => {
    const mods = join(folderWith(SERVER), "mods");
    const warnings: string[] = [];
    const found = expandMods(typed(mods), (text) => warnings.push(text));
    expect(found.map((path) => relative(mods, path))).toEqual(["a", "workshop-1"]);
    expect(warnings.join("\n")).toMatch(
      /modsettings.lua\n.*empty has no modinfo.lua.*\n.*solo is a mod for single-player/,
    );
  });

  test("is checked as one, and a stray file that is named by itself is still an error", async () => {
    const cwd = folderWith(SERVER);
    expect(await checked(cwd, "mods")).toMatchObject({ code: 0, mods: [{ folder: "a" }, { folder: "workshop-1" }] });
    expect(await dstlab(["check", "mods/a", "mods/modsettings.lua"], { cwd })).toMatchObject({ code: 2 });
  });

  test("ugc_mods gives each mod once", () => {
    const copies = ["Master", "Caves"].map((shard) => modFiles(`ugc_mods/C/${shard}/content/322330/5`, {}));
    const folder = join(folderWith(Object.assign({}, ...copies)), "ugc_mods");
    expect(readMods({ mods: expandMods([folder], () => {}) }).mods).toMatchObject([{ folder: "workshop-5" }]);
  });
});

test.each([
  ["server_log.txt", "", /is a log of the game/],
  ["paste", "[00:00:00]: Starting Up", /is a log of the game/],
  ["modoverrides.lua", "return {}", /--config-file/],
  ["modinfo.lua", "name = 1", /one file of a mod/],
  ["0000000002", "return {}", /saved world/],
  ["mod.zip", "Rar!\x1a\x07", /not a zip. Unpack it/],
  ["mod.zip", "<!DOCTYPE html>", /a web page/],
])("%s is called what it is", (name, content, message) => {
  expect(describeWrongFile(join(folderWith({ [name]: content }), name), "mod")).toMatch(message);
});

test("--config-file takes a server's options, also for a folder that has its author's name", async () => {
  const cwd = folderWith({
    ...modFiles("mine", {
      "modinfo.lua": `${MODINFO}configuration_options = { { name = "size", default = 1 } }`,
      "modmain.lua": 'print("size " .. GetModConfigData("size"))',
    }),
    ...modFiles("plain", {}),
    "modoverrides.lua": `return { ["workshop-1"] = { configuration_options = { size = 5 } }, b = { configuration_options = { x = 1 } } }`,
    "client_log.txt": "[00:00:00]: ",
  });
  const said = async (mod: string, file: string) =>
    (await dstlab(["run", mod, "--seconds", "0", "--config-file", file], { cwd })).stderr;
  expect(await said("mine", "modoverrides.lua")).toMatch(/gets the options of workshop-1.*\nsize 5/);
  expect(await said("plain", "modoverrides.lua")).toContain("has options for b, workshop-1, and this run has plain");
  expect(await said("mine", "client_log.txt")).toContain("is a log of the game");
});

describe("a dependency", () => {
  const needing = (entry: string) => ({
    "modinfo.lua": `${MODINFO}mod_dependencies = {\n${entry}\n}`,
    "modmain.lua": "GLOBAL.Core.start()",
  });
  const CORE = {
    "modinfo.lua": `${MODINFO}name = "The Core" priority = 9`,
    "modmain.lua": 'GLOBAL.rawset(GLOBAL, "Core", { start = function() end })',
    "unused.lua": "end",
  };

  test.each([
    ['{ workshop = "workshop-7" }', "store/content/322330/7", "workshop-7"],
    ['{ workshop = "workshop-7", core = false }', "mods/core", "core"],
    ['{ ["The Core"] = true }', "mods/any", "any"],
  ])("%s is found at %s", (entry, place, folder) => {
    const root = folderWith({ ...modFiles("mods/mine", needing(entry)), ...modFiles(place, CORE) });
    const { mods } = readMods({ mods: [join(root, "mods/mine")], modFolders: [join(root, "store")] });
    expect(mods).toMatchObject([{ folder: "mine" }, { folder, neededBy: "mine" }]);
  });

  test("loads from Steam's Workshop, and its warnings are not the user's", async () => {
    const steam = process.platform === "darwin" ? "Library/Application Support/Steam" : ".steam/steam";
    const core = modFiles(`${steam}/steamapps/workshop/content/322330/7`, CORE);
    const cwd = folderWith({ ...modFiles("mine", needing('{ workshop = "workshop-7" }')), ...core });
    expect(await checked(cwd, "mine")).toMatchObject({ code: 0, findings: [] });
  });

  test("that is missing is the finding, in place of the nil global", async () => {
    const cwd = folderWith(modFiles("mine", needing('{ workshop = "workshop-7" }')));
    const findings = [{ severity: "error", kind: "missing-dependency", file: "modinfo.lua", line: 9 }];
    expect(await checked(cwd, "mine")).toMatchObject({ code: 1, findings });
  });

  test("that is missing is not blamed for a forgotten GLOBAL.", async () => {
    const cwd = folderWith(
      modFiles("", { ...needing('{ workshop = "workshop-7" }'), "modmain.lua": 'SpawnPrefab("a")' }),
    );
    expect((await checked(cwd)).findings).toMatchObject([
      { severity: "error", kind: "undeclared-global" },
      { severity: "warning", kind: "missing-dependency" },
    ]);
  });
});

const NEEDS = ['require("lib.start")', "GLOBAL.Lib.start()"];

test.each(NEEDS)("an empty submodule is the finding for %s, and an unused one a warning", async (modmain) => {
  const cwd = folderWith(
    modFiles("", {
      ".gitmodules":
        '[submodule "a"]\n\tpath = scripts/lib\n[submodule "b"]\n\tpath = tools\n[submodule "c"]\n\tpath = art\n',
      "art/a.txt": "",
      "modmain.lua": modmain,
    }),
  );
  expect((await checked(cwd)).findings).toMatchObject([
    { severity: "error", kind: "empty-submodule", file: ".gitmodules", line: 2 },
    { severity: "warning", kind: "empty-submodule", line: 4 },
  ]);
});
