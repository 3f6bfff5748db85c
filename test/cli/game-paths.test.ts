import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { dstlab, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, modFiles, zipOf } from "../support/files.ts";

// Enough of a game to show which main.lua was found.
const SCRIPTS = {
  "main.lua": 'error("found build " .. APP_VERSION)',
  "mainfunctions.lua": "",
  "gamelogic.lua": "",
  "networking.lua": "",
};
const inFolder = (folder: string, files: Record<string, string | Uint8Array>) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
const INSTALL = { "data/databundles/scripts.zip": zipOf(inFolder("scripts", SCRIPTS)), "version.txt": "123456\n" };

describe("--game", { timeout: TIMEOUT }, () => {
  test.each([
    ["an install", inFolder("g", INSTALL), "g", "found build 123456"],
    ["a macOS install", inFolder("g/dontstarve_steam.app/Contents", INSTALL), "g", "found build"],
    ["scripts.zip", inFolder("g", INSTALL), "g/data/databundles/scripts.zip", "found build 123456"],
    ["a zip with no wrapping folder", { "s.zip": zipOf(SCRIPTS) }, "s.zip", "found build"],
    ["an unpacked folder", inFolder("g", SCRIPTS), "g", "found build"],
    ["a zip of something else", { "s.zip": zipOf(modFiles("", {})) }, "s.zip", "main.lua is missing"],
    [
      "a wrong folder",
      { "g/readme.txt": "" },
      "g",
      `Looked for:\n  ${join("g", "data", "databundles", "scripts.zip")}`,
    ],
  ])("given %s", async (_, files, path, expected) => {
    expect((await dstlab(["run", "--game", path], { cwd: folderWith(files) })).stderr).toContain(expected);
  });

  test("AtlasContains reads the atlases in an install's bundle", async () => {
    const ask = (image: string) => `tostring(TheSim:AtlasContains("images/icons.xml", "${image}"))`;
    const main = `error(${ask("axe.tex")} .. " " .. ${ask("imp.tex")})`;
    const cwd = folderWith({
      "g/data/databundles/scripts.zip": zipOf(inFolder("scripts", { ...SCRIPTS, "main.lua": main })),
      "g/data/databundles/images.zip": zipOf({ "images/icons.xml": '<Elements><Element name="axe.tex"/></Elements>' }),
      "g/data/anim/axe.zip": "",
    });
    expect((await dstlab(["run", "--game", "g"], { cwd })).stderr).toContain("true false");
  });

  test("DSTLAB_GAME stands in for the flag", async () => {
    const cwd = folderWith(inFolder("g", SCRIPTS));
    expect((await dstlab(["run"], { cwd, env: { DSTLAB_GAME: "g" } })).stderr).toContain("found build");
  });

  test("auto finds the game in a second Steam library", async () => {
    const roots = { darwin: "Library/Application Support/Steam", win32: "Steam" };
    const steam = roots[process.platform as keyof typeof roots] ?? ".steam/steam";
    const list = `${steam}/steamapps/libraryfolders.vdf`;
    const home = folderWith({ [list]: "", ...inFolder("disk 2/steamapps/common/Don't Starve Together", INSTALL) });
    const env = { HOME: home, XDG_DATA_HOME: home, ProgramFiles: home, "ProgramFiles(x86)": home };

    const before = await dstlab(["run", "--game", "auto"], { env });
    expect([before.code, before.stderr]).toEqual([2, expect.stringContaining("Looked for:")]);

    writeFileSync(join(home, list), `"libraryfolders" { "1" { "path" ${JSON.stringify(join(home, "disk 2"))} } }`);
    expect((await dstlab(["run", "--game", "auto"], { env })).stderr).toContain("found build 123456");
  });
});
