import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { dstlab, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, MODINFO, modFiles, zipOf } from "../support/files.ts";

const GREETER = { "modmain.lua": 'modimport("scripts\\\\a.lua")', "scripts/a.lua": 'print("hello from", modname)' };
const run = (cwd: string, ...args: string[]) => dstlab(["run", ...args, "--seconds", "0"], { cwd });
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

describe("a mod's files", { timeout: TIMEOUT }, () => {
  test.each([
    ["a trailing slash", modFiles("m", GREETER), "m/", "m"],
    ["backslashes", modFiles("in/m", GREETER), "in\\m\\", "m"],
    ["spaces and Chinese", modFiles("我的 mod", GREETER), "我的 mod", "我的 mod"],
    ["a zip", { "m.zip": zipOf(modFiles("", GREETER)) }, "m.zip", "m"],
    [
      "a wrapping folder",
      { "m.zip": zipOf({ ...modFiles("a/模组", GREETER), "__MACOSX/a/modinfo.lua": "" }) },
      "m.zip",
      "模组",
    ],
    [
      "a zip with backslashes",
      { "m.zip": zipOf({ "w\\modinfo.lua": MODINFO, "w\\modmain.lua": GREETER["scripts/a.lua"] }) },
      "m.zip",
      "w",
    ],
    [
      "a byte-order mark, CRLF and GBK",
      modFiles("m", {
        "modinfo.lua": `\ufeff${MODINFO.replaceAll("\n", "\r\n")}`,
        "modmain.lua": Buffer.from(
          '\xef\xbb\xbf-- \xc4\xe3\r\nif #"\xba\xc3" == 2 then print("hello from", modname) end',
          "latin1",
        ),
      }),
      "m",
      "m",
    ],
  ])("%s loads as the clean form does", async (_, files, path, name) => {
    const { code, stderr } = await run(folderWith(files), path);
    expect(stderr).toContain(`hello from\t${name}`);
    expect(code).toBe(0);
  });

  test.each([
    ["no modinfo.lua", { "m/modmain.lua": "" }, "m has no modinfo.lua"],
    ["a misnamed modinfo.lua", { "m/ModInfo.lua": "" }, "ModInfo.lua to exactly that"],
    ["several mods", { ...modFiles("m/a", {}), ...modFiles("m/b", {}) }, "several mods (a, b)"],
    ["a zip of several mods", { m: zipOf({ ...modFiles("a", {}), ...modFiles("b", {}) }) }, "several mods (a, b)"],
    ["one mod further down", modFiles("m/a", {}), `Give ${join("m", "a")}`],
    ["UTF-16", modFiles("m", { "modinfo.lua": utf16(MODINFO) }), "UTF-16"],
    ["single-player only", modFiles("m", { "modinfo.lua": `${MODINFO}dst_compatible = false` }), "single-player"],
    ["something else", { m: "plain text" }, "not a zip"],
    ["a zip that leads outside", { m: zipOf({ ...modFiles("", {}), "../x.lua": "" }) }, "leads outside the zip"],
    ["nothing", {}, "does not exist"],
  ])("%s is refused with its cause", async (_, files, expected) => {
    const { code, stderr } = await run(folderWith(files), "m");
    expect(stderr).toContain(expected);
    expect(code).toBe(2);
  });

  test("UTF-16 source names its file", async () => {
    const { stderr } = await run(folderWith(modFiles("m", { "modmain.lua": utf16("print(1)") })), "m");
    expect(stderr).toMatch(/modmain\.lua:1: the file is saved as UTF-16/);
  });

  test("letter case is exact on every system", async () => {
    const cwd = folderWith(modFiles("m", { ...GREETER, "modmain.lua": 'modimport("scripts/A.lua")' }));
    expect((await run(cwd, "m")).code).toBe(1);
  });

  test("a zip that unpacks to too much is refused, also when it lies about its size", async () => {
    const bomb = Buffer.from(zipOf(modFiles("", { "modmain.lua": " ".repeat(3_000_000) })));
    const honest = await run(folderWith({ "m.zip": bomb }), "m.zip", "--limit", "zip=1");
    expect([honest.code, honest.stderr]).toEqual([2, expect.stringContaining("zip bomb")]);

    const size = Buffer.alloc(4);
    size.writeUInt32LE(3_000_000);
    for (let at = bomb.indexOf(size); at >= 0; at = bomb.indexOf(size)) bomb.writeUInt32LE(10, at);
    const lying = await run(folderWith({ "m.zip": bomb }), "m.zip");
    expect([lying.code, lying.stderr]).toEqual([1, expect.stringContaining("zip bomb")]);
  });

  test("paths that leave the mod reach nothing", async () => {
    const modmain = `for _, path in ipairs({ MODROOT .. "../secret.lua", MODROOT .. "../../secret.lua", "secret.lua" }) do
        print("read", GLOBAL.io.open(path) ~= nil)
      end
      modimport("../../secret.lua")`;
    const cwd = folderWith({ ...modFiles("m", { "modmain.lua": modmain }), "secret.lua": 'print("leaked")' });
    const { code, stderr } = await run(cwd, "m");
    expect(stderr).not.toMatch(/read\ttrue|leaked/);
    expect(stderr).toMatch(/modmain\.lua:4: .*outside the mod's folder/);
    expect(code).toBe(1);
  });

  test.skipIf(process.platform === "win32")("a link is followed only within the mod", async () => {
    const modmain = 'modimport("inner.lua")\nmodimport("outer/secret.lua")';
    const cwd = folderWith({
      ...modFiles("m", { ...GREETER, "modmain.lua": modmain }),
      "o/secret.lua": 'print("leaked")',
    });
    symlinkSync("scripts/a.lua", join(cwd, "m", "inner.lua"));
    symlinkSync("../o", join(cwd, "m", "outer"));
    const { code, stderr } = await run(cwd, "m");
    expect(stderr).toMatch(/hello from.*modmain\.lua:2: .*link that leads outside/s);
    expect(stderr).not.toContain("leaked");
    expect(code).toBe(1);
  });

  test("what a mod writes can be read back, and never reaches the disk", async () => {
    const modmain = `for _, path in ipairs({ MODROOT .. "data.txt", "unsafedata/data.txt", "../mod.log" }) do
        local file = GLOBAL.io.open(path, "w")
        file:write("new")
        file:close()
        print(GLOBAL.io.open(path):read("*a"))
      end`;
    const cwd = folderWith(modFiles("m", { "modmain.lua": modmain, "data.txt": "old" }));
    expect((await run(cwd, "m")).stderr).toMatch(
      /^warning: m.modmain.lua:2: .* only under unsafedata.*\nnew\nnew\nnew\n$/,
    );
    expect(readFileSync(join(cwd, "m", "data.txt"), "utf8")).toBe("old");
    for (const path of ["unsafedata", "../mod.log"]) expect(existsSync(join(cwd, path))).toBe(false);
  });
});
