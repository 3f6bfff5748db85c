import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { shrink } from "../../src/check/running/shrink.ts";
import { dstlab, LIBRARIES, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, MODINFO, modFiles } from "../support/files.ts";
import { brief, checker, crashes, ITEM, MORTAL, modOf } from "./support.ts";

const WEAPON = `${ITEM} inst:AddComponent("equippable") inst:AddComponent("weapon"):SetDamage(1)`;
const whenUsed = (body: string) => `inst:AddComponent("inspectable").getstatus = function(_, viewer) ${body} end`;

/** Each has one fault, on line 2, that only some forms or orders of steps reach. */
const HIDDEN = {
  hit_by_creature: `${MORTAL} inst:ListenForEvent("attacked", function(_, data) return data.attacker and data.attacker.components.sanity.max end)`,
  hit_by_nobody: `${MORTAL} inst:AddComponent("locomotor") inst:AddTag("animal") inst:ListenForEvent("attacked", function(_, data) return data.attacker.prefab end)`,
  in_chest: `${ITEM}:SetOnPutInInventoryFn(function(_, holder) return holder.components.inventory.maxslots end)`,
  late_task: "inst:DoTaskInTime(20, function() return inst.missing.field end)",
  saves_user: `inst.OnSave = function(_, data) data.user = inst.user end\n${whenUsed("inst.user = viewer")}`,
  outlived: `${WEAPON} inst.components.weapon:SetOnAttack(function(_, _, foe) TheWorld:DoTaskInTime(8, function() return foe.Transform:GetWorldPosition() + 1 end) end)`,
  by_chance: `${MORTAL} inst:ListenForEvent("attacked", function() if math.random() < 0.01 then return inst.missing.field end end)`,
  tenth_look: whenUsed("inst.looks = (inst.looks or 0) + 1 if inst.looks > 9 then return inst.missing.field end"),
  worn_at_meals: `${ITEM} inst:AddComponent("equippable"):SetOnEquip(function(_, owner) inst:ListenForEvent("oneat", function() return inst.missing.field end, owner) end) inst.components.equippable:SetOnUnequip(function() inst:RemoveAllEventCallbacks() end)`,
  one_of_many: whenUsed("if math.random(12) == 7 then return inst.missing.field end"),
  under_moon: whenUsed("if TheWorld.state.isfullmoon then return inst.missing.field end"),
  keeps_food: whenUsed(
    'local food = SpawnPrefab("berries") inst:DoTaskInTime(8, function() return food.Transform:GetWorldPosition() + 1 end)',
  ),
  fears_bushes: `${MORTAL} inst:ListenForEvent("attacked", function() if FindEntity(inst, 9, nil, { "bush" }) then return inst.missing.field end end)`,
};

for (const { library, flags, missing } of LIBRARIES) {
  describe.skipIf(missing)(`the search on ${library}`, { timeout: TIMEOUT }, () => {
    const check = checker(flags);

    test("it finds what needs a form, a wait or an order, and each spec that it writes fails there", async () => {
      const cwd = folderWith(modFiles("m", modOf(HIDDEN)));
      const { stdout } = await dstlab(["check", "m", "--json", "--write-specs", "spec", ...flags], { cwd });
      const errors = JSON.parse(stdout).findings.filter(({ severity }) => severity === "error");
      const places = Object.keys(HIDDEN).map((name) => `scripts/prefabs/${name}.lua:2`);
      expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual(places.sort());
      expect(errors.find(({ kind }) => kind === "bad-save-data").message).toMatch(/an entity at the key 'user'/);
      expect(errors.find(({ file }) => file.includes("in_chest")).trial).toMatchObject([{ other: "treasurechest" }]);

      expect(readdirSync(join(cwd, "spec"))).toHaveLength(places.length);
      const run = await dstlab(["test", "spec", "--mod", "m", "--reporter", "json", "--jobs", "1", ...flags], { cwd });
      expect(JSON.parse(run.stdout)).toMatchObject({ passed: 0, failed: places.length });
      for (const { message } of errors) expect(run.stdout).toContain(message);
    });

    test("what no player can bring about is a warning at most", async () => {
      const needy = `${ITEM}:SetOnDroppedFn(function() return inst.text:upper() end)`;
      const files = modOf(
        {
          blade: `${WEAPON} inst.components.weapon:SetOnAttack(function(_, wielder) return wielder.components.sanity.max end)`,
          note: needy,
          desk: whenUsed('local note = SpawnPrefab("note") note.text = "hello" note.Transform:SetPosition(1, 0, 1)'),
          relic: `${needy} inst.Copy = function(self, rare) if rare then local copy = SpawnPrefab("relic") copy.text = "" end end`,
          deaf: 'inst:ListenForEvent("never", function(_, data) return data.some.thing end)\ninst:ListenForEvent("nor", function() Typo() end)',
          sky_net: "assert(TheWorld.net == nil) TheWorld.net = inst",
        },
        'AddModRPCHandler("m", "greet", function(player, whom) return "Hello, " .. whom end)',
      );
      const { code, findings } = await check(modFiles("m", files), "m");
      expect(brief(findings)).toEqual([
        "warning nil-value scripts/prefabs/blade.lua:2",
        "warning nil-value scripts/prefabs/relic.lua:2",
        "warning unchecked-rpc modmain.lua:2",
        "warning undeclared-global scripts/prefabs/deaf.lua:3",
      ]);
      expect(code).toBe(0);
    });

    test("an RPC that the mod sends may arrive after its target has gone", async () => {
      const modmain = `GLOBAL.TheInput:AddKeyDownHandler(GLOBAL.KEY_R, function()
        local near = GLOBAL.ThePlayer and GLOBAL.FindEntity(GLOBAL.ThePlayer, 9, nil, { "marked" })
        if near then
          SendModRPCToServer(MOD_RPC.m.poke, near, 3) end end)
        AddModRPCHandler("m", "poke", function(_, target, times) return times and target.prefab end)`;
      const { findings } = await check(modFiles("m", modOf({ mark: `${ITEM} inst:AddTag("marked")` }, modmain)), "m");
      expect(brief(findings)).toEqual(["error nil-value modmain.lua:6"]);
      expect(crashes(findings)[0]).toMatchObject({ trial: [{ cause: "send" }] });
    });

    test("it loads a save with the options changed", async () => {
      const option = `configuration_options = { { name = "on", default = true, options = {
        { description = "On", data = true }, { description = "Off", data = false } } } }`;
      const modmain = `local on = GetModConfigData("on") AddPrefabPostInit("world", function(world)
        world.OnSave = function(_, data) data.kept = on or nil end
        world.OnLoad = function(_, data) if data and data.kept and not on then return data.kept.text end end end)`;
      const files = modFiles("m", { "modinfo.lua": MODINFO + option, "modmain.lua": modmain });
      const { findings } = await check(files, "m", "--only", "world");
      expect(crashes(findings)).toMatchObject([{ severity: "error", phase: "reload", line: 3 }]);
    });
  });
}

test("it says what it did not reach, in the summary, the list and the lcov", { timeout: TIMEOUT }, async () => {
  const modmain = `local function unused()
      return function() end
    end
    AddSimPostInit(function() end)`;
  const cwd = folderWith(modFiles("m", { "modmain.lua": modmain }));
  const { stdout } = await dstlab(["check", "m", "--only", "none", "--unreached", "--coverage", "out.info"], { cwd });
  expect(stdout).toMatch(/modmain.lua:1: unused: it is a local that nothing uses\n.*:2: .* at line 1, which was not/);
  expect(stdout).toContain("entered 1 of 3 functions");
  expect(stdout).toContain("Not run: other subjects: --only");
  expect(readFileSync(join(cwd, "out.info"), "utf8")).toMatch(
    /modmain.lua\n[^S]*FNF:3\nFNH:1\n[^S]*DA:2,0\n[^S]*DA:4,1\n/,
  );

  const refused = await dstlab(["check", "m", "--coverage", "m/modmain.lua"], { cwd });
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining("would overwrite") });
});

test("shrinking keeps just the steps that the failure needs", () => {
  const trial = [..."abcdefgh"].map((cause) => ({ cause, subject: "imp" }));
  const needs = (steps: typeof trial) => [..."cfh"].every((cause) => steps.some((step) => step.cause === cause));
  expect(shrink(trial, needs).map(({ cause }) => cause)).toEqual([..."cfh"]);
});

test("a mod that is loaded only as a dependency gets no trials", { timeout: TIMEOUT }, async () => {
  const base = modOf(
    { trap: whenUsed("return inst.missing.field") },
    'AddModRPCHandler("base", "x", function(_, a) return a.b end)',
  );
  const files = {
    ...modFiles("base", base),
    ...modFiles("m", {
      "modinfo.lua": `${MODINFO}mod_dependencies = { { ["base"] = false } }`,
      ...modOf({ own: ITEM }),
    }),
  };
  const { findings, mods, coverage } = await checker([])(files, "m");
  expect(mods).toMatchObject([
    { folder: "m", prefabs: { spawned: 1 } },
    { folder: "base", loaded: true, prefabs: { spawned: 0 } },
  ]);
  expect(crashes(findings)).toEqual([]);
  expect(coverage.functions.total).toBe(1);
});
