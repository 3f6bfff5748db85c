import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, TIMEOUT } from "../support/dstlab.ts";
import { folderWith } from "../support/files.ts";

// Debian and Homebrew keep Node in a shared library, and such a Node cannot carry a program.
const canCarry = !process.config.variables.node_shared && readFileSync(process.execPath).includes("NODE_SEA_FUSE");

it.skipIf(!canCarry)("the single executable runs init, check and test with no Node", { timeout: TIMEOUT }, () => {
  const [folder, cwd] = [folderWith({}), folderWith({})];
  const program = join(folder, process.platform === "win32" ? "dstlab.exe" : "dstlab");
  execFileSync(process.execPath, [join(ROOT, "scripts/package.mjs"), "--out", program]);
  const env = { PATH: folder, HOME: folder, DSTLAB_CACHE: folder };
  const run = (...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
  run("init");
  const [unpacked] = readdirSync(join(folder, "executable"));
  rmSync(join(folder, "executable", unpacked, "lua"), { recursive: true });
  expect(JSON.parse(run("check", "--json", "--only", "scamp")).mods[0].prefabs.spawned).toBe(1);
  expect(JSON.parse(run("test", "--reporter", "json", "--jobs", "2"))).toMatchObject({ passed: 3, failed: 0 });
});
