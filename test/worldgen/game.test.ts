import { describe, expect, test } from "vitest";
import { brief, checker, modOf } from "../check/support.ts";
import { dstlab, GAME, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, modFiles } from "../support/files.ts";

/** Counts on there being rooms. `FAULT` does not. */
const SURVEYOR = `inst:DoTaskInTime(0, function()
    local area = TheWorld.topology.nodes[1].area
    FAULT
end)`;
const FIGUREHEAD = "inst:DoTaskInTime(0, function() inst:GetCurrentPlatform():AddTag('adorned') end)";
const crashesIn = (findings: { stack: unknown[] }[]) =>
  brief(findings.filter(({ stack }) => stack.length > 0) as never);

test("without the game, a failure that may come from the flat world is a warning", async () => {
  const { findings } = await checker([])(
    modFiles("", modOf({ surveyor: SURVEYOR.replace("FAULT", "") })),
    "--only",
    "surveyor",
  );
  expect(crashesIn(findings)).toEqual(["warning nil-value scripts/prefabs/surveyor.lua:3"]);
});

describe.skipIf(!GAME)("generation on the game's scripts (needs DSTLAB_GAME)", { timeout: TIMEOUT }, () => {
  const game = ["--game", GAME ?? ""];

  test("follows a mod's own preset and a worldgenoverride.lua", async () => {
    const cwd = folderWith({
      ...modFiles("isle", {
        "modmain.lua": "",
        "modworldgenmain.lua": `
          AddTaskSet("isle", { name = "Isle", location = "forest", tasks = { "Make a pick", "Dig that rock" } })
          AddLevel(GLOBAL.LEVELTYPE.SURVIVAL, { id = "ISLE", name = "Isle", desc = "", location = "forest", version = 4,
            overrides = { task_set = "isle", world_size = "small", has_ocean = false } })`,
      }),
      "worldgenoverride.lua":
        'return { override_enabled = true, overrides = { season_start = "winter", tres = "never" } }',
      "look.lua":
        'Lab.out(TheWorld.meta.level_id .. " " .. TheWorld.state.season .. " " .. c_countprefabs("pigking", true))',
    });
    const flags = ["--preset", "isle", "--worldgen-override", "worldgenoverride.lua", "--scenario", "look.lua"];
    const { stdout, stderr } = await dstlab(["run", "isle", ...flags, ...game], { cwd });
    expect(stdout, stderr).toBe("ISLE winter 0\n");
    expect(stderr).toMatch(/warning: worldgenoverride.lua: .*'tres'/);
  });

  test("check starts a world that holds the mod's prefab, and knows a name that is none", async () => {
    const mod = modOf({
      cairn: "inst.OnLoad = function(_, data) return data and data.stones and data.stones.top.size end",
    });
    const room = `AddRoomPreInit("PigKingdom", function(room)
      room.contents.countprefabs = { cairn = 1, cairm = 1 }
      room.contents.prefabdata = { cairn = { stones = {} } }
    end)`;
    const files = modFiles("", { ...mod, "modworldgenmain.lua": room });
    const { findings } = await checker(game)(files, "--only", "worldgen", "--effort", "quick");
    expect(brief(findings)).toEqual(
      expect.arrayContaining([
        "error nil-value scripts/prefabs/cairn.lua:2",
        "warning unknown-prefab modworldgenmain.lua:2",
      ]),
    );
  });

  test("check tries again in a forest, and on a boat", async () => {
    const mod = modOf({
      surveyor: SURVEYOR.replace("FAULT", "inst.components.ruler:Measure(area)"),
      figurehead: FIGUREHEAD,
    });
    const only = ["--only", "surveyor", "--only", "figurehead", "--effort", "quick"];
    const { findings } = await checker(game)(modFiles("", mod), ...only);
    expect(crashesIn(findings)).toEqual([
      "error nil-value scripts/prefabs/surveyor.lua:4",
      "warning nil-value scripts/prefabs/figurehead.lua:2",
    ]);
    expect(findings.map(({ doubt }: { doubt?: string }) => doubt).join()).toContain("it passes on a boat");
  });
});
