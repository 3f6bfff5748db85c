import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import luaparse from "luaparse";
import { expect, it } from "vitest";
import { dstlab, GAME, TIMEOUT } from "../support/dstlab.ts";
import { folderWith } from "../support/files.ts";

const LUALS_LARGEST_FILE = 500_000;

it("declares the library, the engine, the mod API, Lab and specs", async () => {
  const stale = "---@meta\n-- Written by `dstlab types`, which replaces this file.\n";
  const cwd = folderWith({ ".dstlab/types/stale.lua": stale });
  expect((await dstlab(["types"], { cwd })).code).toBe(0);

  const folder = join(cwd, JSON.parse(readFileSync(join(cwd, ".luarc.json"), "utf8"))["workspace.library"][0]);
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".lua"));
  const texts = paths.map((path) => readFileSync(join(folder, path), "utf8"));
  for (const text of texts) {
    luaparse.parse(text, { luaVersion: "5.1" });
    expect(text.length).toBeLessThan(LUALS_LARGEST_FILE);
  }
  expect(existsSync(join(folder, "stale.lua"))).toBe(false);
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);

  const all = texts.join("");
  const missing = [
    "---@param seconds number\n---@return any ...\nfunction Lab.run(seconds) end",
    "---@type fun(): number\nLab.clock = nil",
    "---@param z number\n---@return any ...\nfunction Transform:SetPosition(x, y, z) end",
    "function AnimState:SetMultColour(red, green, blue, alpha) end",
    "---@return Engine.Transform\nfunction Entity:AddTransform() end",
    "---@type Engine.TheSim\nTheSim = nil",
    "---@field health Health",
    "---@class Wander: BehaviourNode",
    "---@field PICKUP Action",
    "---@field WILSON_HEALTH number # 150",
    "function AddAction(",
    "function CommonStates.AddWalkStates(",
    "table.contains",
    "function before_each(",
    "---@field is_not_nil fun",
    "function spy.on(target, key) end",
  ].filter((text) => !all.includes(text));
  expect(missing).toEqual([]);
});

it("refuses a folder that holds the user's files", async () => {
  const cwd = folderWith({ "scripts/specs.lua": "mine" });
  const { code, stderr } = await dstlab(["types", "--out", "scripts"], { cwd });
  expect([code, readFileSync(join(cwd, "scripts/specs.lua"), "utf8")]).toEqual([2, "mine"]);
  expect(stderr).toContain("is not dstlab's");
});

it.skipIf(!GAME)(
  "gives the game's components and parameter names (needs DSTLAB_GAME)",
  { timeout: TIMEOUT },
  async () => {
    const cwd = folderWith({ "dstlab.json": JSON.stringify({ game: GAME }) });
    expect((await dstlab(["types", "--out", "t"], { cwd })).code).toBe(0);
    const read = (path: string) => readFileSync(join(cwd, "t", path), "utf8");
    expect(read("game/types.lua")).toContain("---@field boatphysics BoatPhysics");
    expect(read("components/health.lua")).toMatch(/@class Health\n.*function module:DoDelta\(amount, overtime, cause/s);
    expect(read("components/birdspawner.lua")).toContain("function module:SpawnBird(spawnpoint, ignorebait) end");
    expect(read("game/Lab.lua")).toContain("---@param seconds number");
    for (const path of readdirSync(join(cwd, "t"), { recursive: true, encoding: "utf8" })) {
      if (!path.endsWith(".lua")) continue;
      luaparse.parse(read(path), { luaVersion: "5.1" });
      expect(read(path).length, path).toBeLessThan(LUALS_LARGEST_FILE);
    }
  },
);
