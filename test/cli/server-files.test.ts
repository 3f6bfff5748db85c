import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { steamInstalls } from "../../src/world/library/steam.ts";
import { findMod, modShelves } from "../../src/world/mods/find-mod.ts";
import { readModOverrides } from "../../src/world/mods/mod-overrides.ts";
import { World } from "../../src/world/world.ts";
import { folderWith, MODINFO, modFiles, zipOf } from "../support/files.ts";

const INSTALL = "steamapps/common/DST";

test("a mod is found by its folder's name or Workshop id, wherever the game keeps it", () => {
  const root = folderWith({
    [`${INSTALL}/data/databundles/scripts.zip`]: "",
    ...modFiles(`${INSTALL}/mods/local`, {}),
    ...modFiles(`${INSTALL}/mods/workshop-1`, {}),
    ...modFiles(`${INSTALL}/ugc_mods/Cluster_1/Master/content/322330/2`, {}),
    ...modFiles("steamapps/workshop/content/322330/3", {}),
    "steamapps/workshop/content/322330/4/99_legacy.bin": zipOf(modFiles("", {})),
    ...modFiles("mine/workshop-3", {}),
  });
  const shelves = modShelves({ game: join(root, INSTALL), folders: [join(root, "mine")] });
  const find = (name: string) => {
    const path = findMod(name, shelves);
    return path && relative(root, path).replaceAll("\\", "/");
  };
  expect(["local", "1", "workshop-2", "workshop-3", "workshop-4", "workshop-5", "../mods/local"].map(find)).toEqual([
    `${INSTALL}/mods/local`,
    `${INSTALL}/mods/workshop-1`,
    `${INSTALL}/ugc_mods/Cluster_1/Master/content/322330/2`,
    "mine/workshop-3",
    "steamapps/workshop/content/322330/4",
    undefined,
    undefined,
  ]);
});

test("on Windows, Steam is looked for where the registry says", () => {
  const registry = () => '[HKEY_CURRENT_USER\\Software\\Valve\\Steam]\r\n"SteamPath"="e:/游戏/steam"\r\n';
  expect(steamInstalls({ platform: "win32", home: "", env: {}, registry })[0]).toBe(
    join("e:/游戏/steam", "steamapps", "common", "Don't Starve Together"),
  );
});

describe("modoverrides.lua", () => {
  const read = (text: string | Uint8Array) => readModOverrides(join(folderWith({ "m.lua": text }), "m.lua"));

  test.each(["", "\ufeff", "KLEI     1 "])("is read as data after %j", (start) => {
    const text = `return { client_mods_disabled = true, b = {}, [12] = { enabled = true, configuration_options = { n = 2 * 3 } } }`;
    expect(read(start + text)).toEqual([
      { name: "12", enabled: true, options: [["n", 6]] },
      { name: "b", enabled: false, options: [] },
    ]);
  });

  test.each([
    ["return {\n a = {}\n b = {} }", /m\.lua:3: '}' expected/],
    ["return io.open('x', 'w')", /m\.lua:1: .*global 'io'.*no globals/],
    ["while true do end", /runs too long/],
    ["return { a = ('x'):rep(2^29) }", /too much memory/],
    ["", /does not return a table/],
    ["return { a = true }", /"a" is a boolean/],
    ["return { { enabled = true } }", /no mod's name/],
    ["local t = {} t.t = t return { a = { configuration_options = t } }", /no end/],
    ["return { a = { configuration_options = { f = function() end } } }", /hold a function/],
    [Buffer.from("\ufeffreturn {}", "utf16le"), /UTF-16/],
  ])("refuses %s", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test("sets the options of a Workshop folder, under the name that the game gives it", () => {
    const options = ["a", "b", "c"].map((name) => `{ name = "${name}", default = 0 }`).join(",");
    const root = folderWith(
      modFiles("322330/12", {
        "modinfo.lua": `${MODINFO}configuration_options = { ${options} }`,
        "modmain.lua": `print(modname, GLOBAL.KnownModIndex:IsModEnabled("workshop-12"))
          print(GetModConfigData("a")[2], GetModConfigData("b"), GetModConfigData("c"))`,
      }),
    );
    const overrides = read(`return { ["workshop-12"] = { configuration_options = { a = { 1, "二" }, b = 1 } } }`);
    const log: string[] = [];
    World.create({ mods: [join(root, "322330/12")], overrides, config: { b: 2 }, log: (line) => log.push(line) });
    expect(log.map((line) => line.trim())).toEqual(["workshop-12\ttrue", "二\t2\t0"]);
  });
});
