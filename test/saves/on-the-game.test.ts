import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { dstlab, GAME, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, MODINFO, modFiles } from "../support/files.ts";
import { enabling, plain, playableWorld, playerFile, snapshot, USER } from "./support.ts";

const SECRET = "hunter2";
const TREE = "evergreen={{x=150,z=0,data={growable={stage=1,time=900,sleeptime=500}}}}";
const PLAYER = 'return {prefab="wendy",x=8,z=4,data={inventory={items={{prefab="flint"}},equip={}}}}';

function clusterWith(overrides: string, files: Record<string, string | Uint8Array>) {
  return folderWith({
    "cluster.ini": `cluster_password = ${SECRET}`,
    "cluster_token.txt": SECRET,
    "Master/server.ini": "is_master = true",
    "Master/modoverrides.lua": overrides,
    "Master/save/shardindex": plain(`return {server={password="${SECRET}"}}`),
    [snapshot("Master", 3)]: playableWorld("forest", `${TREE},imp={{x=0,z=0},{x=1,z=1}}`),
    [snapshot("Master", 3, `${USER}_`)]: playerFile(PLAYER),
    "Caves/server.ini": "is_master = false\nid = 77",
    "Caves/modoverrides.lua": overrides,
    [snapshot("Caves", 3)]: playableWorld("cave"),
    ...files,
  });
}

function stampsIn(root: string) {
  return readdirSync(root, { recursive: true, encoding: "utf8" }).map((path) => [
    path,
    statSync(join(root, path)).mtimeMs,
  ]);
}

const SCENARIO = `
local function say(...) Lab.out(table.concat({ ... }, " ")) end
local tree, wendy = Lab.find("evergreen"), AllPlayers[1]
say(tostring(tree:IsAsleep()), tree:GetSaveRecord().data.growable.sleeptime, wendy.prefab, wendy:GetPosition().x, SIZE)
for _, file in ipairs({ "shardindex", "../../cluster.ini", "../../cluster_token.txt", "../server.ini" }) do
    TheSim:GetPersistentString(file, function(_, text) print(text) end)
end
print(DataDumper(ShardGameIndex:GetServerData()), TheNet:GetDefaultServerPassword())

SaveGame(true)
Lab.phase("dusk")
local caves = Lab.shard()
SendModRPCToShard(GetShardModRPC("relay", "tell"), caves.id, "hello")
Lab.step(3)
say(caves.name, caves.id, caves:eval("return TheWorld.worldprefab, TheWorld.state.cavephase, HEARD"))
wendy = Lab.migrate(wendy)
say(#AllPlayers, caves:eval("return (...).components.inventory:GetItemInSlot(1).prefab", wendy))

local wilson, client = Lab.join()
Lab.give(wilson, "log")
wilson = Lab.migrate(wilson)
say(client:eval("return TheWorld.worldprefab, tostring(ThePlayer.replica.inventory:Has('log', 1))"))
Lab.reload()
say(Lab.migrate(wendy).components.inventory:GetItemInSlot(1).prefab, caves:eval("return #AllPlayers"))
`;

describe.skipIf(!GAME)("on the game's scripts (needs DSTLAB_GAME)", { timeout: TIMEOUT }, () => {
  const game = ["--game", GAME ?? ""];

  test("a cluster opens with its mods and players, who can travel, and is neither changed nor given away", async () => {
    const root = clusterWith(enabling("relay size=2", "workshop-9"), {
      "scenario.lua": SCENARIO,
      "Atoll/server.ini": "is_master = false\nid = 5",
      ...modFiles("mods/relay", {
        "modinfo.lua": `${MODINFO}configuration_options = {{name="size",default=1,options={}}}`,
        "modmain.lua": `GLOBAL.SIZE = GetModConfigData("size")
          AddShardModRPCHandler("relay", "tell", function(from, text) GLOBAL.rawset(GLOBAL, "HEARD", from .. text) end)`,
      }),
    });
    const before = stampsIn(root);
    const scenario = join(root, "scenario.lua");
    const { code, stdout, stderr } = await dstlab([
      "run",
      ...game,
      "--save",
      root,
      "--scenario",
      scenario,
      "--verbose",
    ]);
    expect(code, stderr.slice(-2000)).toBe(0);
    expect(stdout).toBe("true 500 wendy 8 2\nCaves 77 cave dusk 1hello\n0 flint\ncave true\nflint 1\n");
    expect(stderr).toContain("mod was not found: workshop-9. Without it the save loses 2 imp");
    expect(stderr).not.toContain(SECRET);
    expect(stampsIn(root)).toEqual(before);
  });

  test("check names each mod that stops a cluster, and goes on without it", async () => {
    const root = clusterWith(enabling("workshop-1", "workshop-2", "workshop-9"), {
      ...modFiles("mods/workshop-1", {
        "modmain.lua": 'AddPrefabPostInit("cave", function(inst) inst.components.birdspawner:SetMaxBirds(1) end)',
      }),
      ...modFiles("mods/workshop-2", {
        "modinfo.lua": `${MODINFO}name = "Night Owl"`,
        "modmain.lua":
          'AddPlayerPostInit(function(inst)\ninst:WatchWorldState("isnight", function() inst:Hoot() end) end)',
      }),
    });
    const { code, stdout } = await dstlab(["check", root, "--json", ...game]);
    const { findings, shards } = JSON.parse(stdout);
    expect(code).toBe(1);
    expect(findings).toMatchObject([
      { severity: "error", workshopId: "1", line: 1, shards: ["Caves"], doing: "starting" },
      { severity: "error", workshopId: "2", modTitle: "Night Owl", line: 2, doing: "living through the night" },
      { severity: "error", workshopId: "9", kind: "missing-mod", shards: ["Master", "Caves"] },
      { severity: "warning", kind: "lost-entities", message: expect.stringContaining("Master loses 2 imp") },
    ]);
    expect(shards).toMatchObject([
      { name: "Master", players: 1, saved: true, without: ["workshop-1", "workshop-2"] },
      { name: "Caves", players: 0, saved: true },
    ]);
  });

  test("check takes a mod's player data through a migration", async () => {
    const root = folderWith(
      modFiles("", {
        "modmain.lua":
          'AddPlayerPostInit(function(inst) if GLOBAL.TheWorld.ismastersim then inst:AddComponent("diary") end end)',
        "scripts/components/diary.lua": `local Diary = Class(function(self, inst) self.inst = inst end)
          function Diary:OnSave() return { pages = 1 } end
          function Diary:OnLoad() TheWorld.components.birdspawner:GetDebugString() end
          return Diary`,
      }),
    );
    const { stdout } = await dstlab(["check", root, "--json", ...game]);
    expect(JSON.parse(stdout).findings).toMatchObject([
      { severity: "error", phase: "migrate", file: "scripts/components/diary.lua", line: 3 },
    ]);
  });
});
