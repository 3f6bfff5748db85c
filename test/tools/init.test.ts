import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { findAction, workflow } from "../../src/init/workflow.ts";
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

it("writes a dstlab.json, with auto when there is an install", async () => {
  const cwd = folderWith({ "cache/game/data/databundles/scripts.zip": "" });
  const written = async (folder: string, DSTLAB_CACHE: string) => {
    await dstlab(["init", folder], { cwd, env: { HOME: cwd, XDG_DATA_HOME: cwd, DSTLAB_CACHE } });
    return JSON.parse(readFileSync(join(cwd, folder, "dstlab.json"), "utf8"));
  };
  expect(await written("a", join(cwd, "cache"))).toEqual({ version: 1, game: "auto" });
  expect(await written("b", "off")).toEqual({ version: 1 });
});

it.each([
  ["example/lab@v1.2.3", "example/lab@v1.2.3"],
  [undefined, "./.dstlab/action"],
])("writes a weekly workflow that installs nothing by name, given the action %s", (action, used) => {
  const { on, jobs } = parse(workflow(action));
  expect([on.schedule.length, jobs.test.steps.at(-1).uses]).toEqual([1, used]);
  expect(workflow(action)).not.toMatch(/np[mx] /);
});

it.each([
  [{ url: "git+https://github.com/example/lab.git" }, undefined, "example/lab@v1.2.3"],
  ["github:example/lab", undefined, "example/lab@v1.2.3"],
  [undefined, "https://user:secret@github.com/example/lab", "example/lab@v1.2.3"],
  [undefined, "git@github.com:example/lab.git", "example/lab@v1.2.3"],
  [undefined, "https://example.org/example/lab.git", undefined],
  [undefined, "mirror/lab", undefined],
])("finds the action from the repository %j or the remote %s", (repository, remote, action) => {
  const cwd = folderWith({ "package.json": JSON.stringify({ version: "1.2.3", repository }) });
  if (remote) {
    execFileSync("git", ["init", "--quiet"], { cwd });
    execFileSync("git", ["remote", "add", "origin", remote], { cwd });
  }
  expect(findAction(cwd)).toBe(action);
});
