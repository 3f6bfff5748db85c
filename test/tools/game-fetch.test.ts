import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { DEFAULT_FILE_LIMITS } from "../../src/world/files/file-tree.ts";
import { FolderTree } from "../../src/world/files/folder-tree.ts";
import { ZipTree } from "../../src/world/files/zip-tree.ts";
import { dstlab, ROOT } from "../support/dstlab.ts";
import { folderWith, modFiles } from "../support/files.ts";
import { standInSteamCmd } from "../support/steamcmd.ts";

// The stand-in is a shell script. scripts/try-product.mjs has one for Windows.
describe.skipIf(process.platform === "win32")("with a stand-in for SteamCMD", () => {
  function fetchWith(plan: string, files = {}) {
    const [steam, home] = [standInSteamCmd(), folderWith(files)];
    const env = { HOME: home, XDG_DATA_HOME: home, DSTLAB_CACHE: home, STEAM_PLAN: plan };
    return { steam, home, env, fetching: dstlab(["game", "fetch", "--steamcmd", steam], { env }) };
  }

  it("game fetch tries again, keeps only what dstlab reads, and auto finds it", async () => {
    const { steam, home, env, fetching } = fetchWith("errs,works", { "game/data/stale": "" });
    expect(await fetching).toMatchObject({ code: 0, stdout: expect.stringContaining("Fetched build 654321") });
    const call = `+force_install_dir ${join(home, "game-download")} +login anonymous +app_update 343050 validate +quit\n`;
    expect(readFileSync(join(steam, "calls"), "utf8")).toBe(call.repeat(2));
    const kept = new FolderTree(home, DEFAULT_FILE_LIMITS).list().filter((path) => path.startsWith("game"));
    expect(kept).toEqual(["game/data/anim/pig.zip", "game/data/databundles/scripts.zip", "game/version.txt"]);
    const animation = new ZipTree(join(home, kept[0]), DEFAULT_FILE_LIMITS);
    expect([animation.list(), String(animation.read("anim.bin"))]).toEqual([["anim.bin"], "frames"]);
    expect((await dstlab(["run", "--game", "auto"], { env })).stderr).toContain("found build 654321");
  });

  it.each([
    ["errs", /failed 3 times \(ERROR! .*No connection/],
    ["dies", /failed 3 times \(it ended with 8/],
    ["idles", /has no whole data.databundles.scripts.zip/],
  ])("game fetch keeps the earlier copy when it %s", async (plan, message) => {
    const { home, fetching } = fetchWith(plan, { "game/version.txt": "1" });
    expect(await fetching).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
    expect(existsSync(join(home, "game/version.txt"))).toBe(true);
  });

  it("game fetch replaces no folder that holds the user's files", async () => {
    const { home, fetching } = fetchWith("works", { "game/notes.txt": "" });
    expect(await fetching).toMatchObject({ code: 2, stderr: expect.stringContaining("is not dstlab's") });
    expect(existsSync(join(home, "game/notes.txt"))).toBe(true);
  });

  it("the action's own steps fetch the game and run check and test on it", () => {
    const steps: { id?: string; run?: string }[] = parse(readFileSync(join(ROOT, "action.yml"), "utf8")).runs.steps;
    const [temp, cwd] = [folderWith({}), folderWith(modFiles("", { "a_spec.lua": 'it("a", function() end)' }))];
    const files = Object.fromEntries(["PATH", "ENV", "OUTPUT"].map((name) => [`GITHUB_${name}`, join(temp, name)]));
    const env = { ...files, HOME: temp, RUNNER_TEMP: temp, GITHUB_ACTION_PATH: ROOT, PATH: process.env.PATH };
    const run = (id: string, more = {}) => {
      const script = steps.find((step) => step.id === id)?.run ?? "";
      const ran = spawnSync("bash", ["-eo", "pipefail", "-c", script], {
        cwd,
        env: { ...env, ...more },
        encoding: "utf8",
      });
      return ran.stdout + ran.stderr;
    };
    run("place");
    const written = (name: string) => readFileSync(join(temp, name), "utf8").trim();
    expect(written("OUTPUT")).toMatch(/^week=\d{4}-\d\d$/);
    Object.assign(env, Object.fromEntries([written("ENV").split("=")]), {
      PATH: [written("PATH"), standInSteamCmd(), process.env.PATH].join(delimiter),
    });
    expect(run("fetch")).toContain(`Fetched build 654321 to ${join(temp, "dstlab-cache", "game")}`);
    expect(run("check", { LIBRARY: "--game=auto", FLAGS: "--seed 2 --json" })).toContain("found build 654321");
    expect(run("test", { LIBRARY: "--game=auto", FLAGS: "" })).toContain("found build 654321");
    // An input that is pasted into a script would be run as code.
    expect(steps.filter((step) => step.run?.includes("${{"))).toEqual([]);
  });
});

it("game fetch says where to get SteamCMD", async () => {
  const cwd = folderWith({});
  const { code, stderr } = await dstlab(["game", "fetch", "--steamcmd", "none"], { cwd, env: { DSTLAB_CACHE: cwd } });
  expect([code, stderr]).toEqual([2, expect.stringContaining("SteamCMD is not at none. Install it from")]);
});
