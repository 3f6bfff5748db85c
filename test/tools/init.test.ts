import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { dstlab } from "../support/dstlab.ts";
import { folderWith, MODINFO, modFiles } from "../support/files.ts";

it("adds a passing spec and a workflow to a mod, and then keeps them", async () => {
  const cwd = folderWith(modFiles("", { "modmain.lua": "", ".github/workflows/dstlab.yml": "mine" }));

  expect((await dstlab(["init"], { cwd })).stdout).toMatch(/^wrote spec.mod_spec.lua\nkept {2}.github/);
  expect(readFileSync(join(cwd, ".github/workflows/dstlab.yml"), "utf8")).toBe("mine");
  expect(readFileSync(join(cwd, "modinfo.lua"), "utf8")).toBe(MODINFO);
  expect((await dstlab(["init"], { cwd })).stdout).not.toContain("wrote");
  expect(JSON.parse((await dstlab(["test", "--reporter", "json"], { cwd })).stdout)).toMatchObject({
    passed: 1,
    failed: 0,
  });
});

it("titles a new mod after its folder", async () => {
  const cwd = folderWith({});
  await dstlab(["init", "Imp's $& 牛"], { cwd });
  expect(readFileSync(join(cwd, "Imp's $& 牛/modinfo.lua"), "utf8")).toContain(`name = "Imp's $& 牛"\n`);
});

it("writes nothing among another mod's files", async () => {
  const cwd = folderWith({ "modmain.lua": "mine" });
  const { code, stderr } = await dstlab(["init"], { cwd });
  expect([code, existsSync(join(cwd, "modinfo.lua"))]).toEqual([2, false]);
  expect(stderr).toContain("has modmain.lua but no modinfo.lua");
});
