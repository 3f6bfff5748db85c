import { describe, expect, test } from "vitest";
import { dstlab, LIBRARIES, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, MODINFO, modFiles } from "../support/files.ts";
import { brief, checker, crashes, type Found, ITEM, MORTAL, modOf, prefab } from "./support.ts";

/** Each of these crashes on line 2 of its file, in the phase that it is named for. */
const CRASHES = {
  spawn: "inst:AddTagg('x')",
  live: "inst:DoTaskInTime(0.2, function() return inst.missing.field end)",
  attack: `${MORTAL} inst:ListenForEvent("attacked", function(_, data) return data.attacker.wallet.coins end)`,
  kill: `inst:AddComponent("health") inst:ListenForEvent("death", function() DropLoot(inst) end)`,
  work: `inst:AddComponent("workable"):SetOnFinishCallback(function() return inst.components.lootdropper.loot end)`,
  pickup: `${ITEM}:SetOnDroppedFn(function() return #inst.marks end)`,
  equip: `${ITEM} inst:AddComponent("equippable"):SetOnUnequip(function(_, owner) owner.Glow:Off() end)`,
  eat: `${ITEM} inst:AddComponent("edible"):SetOnEatenFn(function(_, eater) return eater.level + 1 end)`,
  save: "inst.OnLoad = function(_, data) inst.age = data.age end",
  remove: "inst.OnRemoveEntity = function() inst.light:Remove() end",
  trade: 'inst:AddComponent("trader").onaccept = function(_, _, item) return item.worth + 1 end',
  age: "inst.OnLongUpdate = function(_, seconds) inst.age = inst.age + seconds end",
  world: 'inst:WatchWorldState("iswinter", function() inst.coat:Show() end)',
  action: 'inst:AddComponent("inspectable").getstatus = function() return inst.mood.name end',
};

for (const { library, flags, missing } of LIBRARIES) {
  describe.skipIf(missing)(`check on ${library}`, { timeout: TIMEOUT }, () => {
    const check = checker(flags);

    test("a sound mod has no findings", async () => {
      const king =
        'inst:AddComponent("trader").test = function(_, item) return item.components.tradable.goldvalue > 0 end';
      const report = await check(modFiles("m", modOf({ pebble: ITEM, imp: MORTAL, king })), "m");
      expect(report).toMatchObject({
        code: 0,
        schema: 1,
        mods: [{ folder: "m", loaded: true, prefabs: { declared: 3, spawned: 3 } }],
      });
      expect(crashes(report.findings)).toEqual([]);
    });

    test("one run finds each crash once, in its phase", async () => {
      const prefabs = Object.fromEntries(Object.entries(CRASHES).map(([phase, body]) => [`on_${phase}`, body]));
      const { code, findings } = await check(modFiles("m", modOf({ ...prefabs, sound: ITEM })), "m");
      expect(
        crashes(findings)
          .map((f) => `${f.severity} ${f.phase} ${f.file}:${f.line}`)
          .sort(),
      ).toEqual(
        Object.keys(CRASHES)
          .map((phase) => `error ${phase} scripts/prefabs/on_${phase}.lua:2`)
          .sort(),
      );
      expect(code).toBe(1);
    });

    test("a prefab that its owner sets up is only a warning", async () => {
      const needy = "inst:DoTaskInTime(0, function() return inst.owner.prefab end)";
      const files = modOf({
        halo: `inst.persists = false ${needy}`,
        imp: needy,
        wand: 'inst.Cast = function() local imp = SpawnPrefab("imp") imp.owner = inst end',
      });
      const { code, findings } = await check(modFiles("m", files), "m");
      expect(brief(findings)).toEqual([
        "warning nil-value scripts/prefabs/halo.lua:2",
        "warning nil-value scripts/prefabs/imp.lua:2",
      ]);
      expect(code).toBe(0);
    });

    test("it finds faults in code that never runs", async () => {
      const modmain = `local SpawnAt = function() return SpawnPrefab("x") end
        local function typo() return GLOBAL.TheWrold.state, Helpr() end
        local function fine() if Optional then Optional() end return GLOBAL.TheWorld, Mine end
        Mine = 1
        local function nap(inst) inst.sg:GoToState("napp") inst.sg:GoToState("idle") end
        AddAction("WAVE", "Wave", function() end)
        AddComponentPostInit("health", function(self) self.Report = function() GLOBAL.ThePlayer:Hide() end end)
        Assets = { Asset("ANIM", "anim/spear.zip"), Asset("ANIM", "anim/own.zip") }`;
      const files = { "modmain.lua": modmain, "anim/own.zip": "", "scripts/old.lua": "\nend" };
      expect(brief((await check(modFiles("m", files), "m")).findings)).toEqual([
        "warning syntax scripts/old.lua:2",
        "warning the-player-on-server modmain.lua:7",
        "warning undeclared-global modmain.lua:1",
        "warning undeclared-global modmain.lua:2",
        "warning undefined-state modmain.lua:5",
        "warning unhandled-action modmain.lua:6",
      ]);
    });

    test("it verifies assets and their letter case", async () => {
      const modmain =
        'Assets = {\nAsset("ANIM", "anim/Imp.zip"),\nAsset("IMAGE", "images/gone.tex"),\nAsset("ANIM", "anim/gone.zip") }';
      const { findings } = await check(modFiles("m", { "modmain.lua": modmain, "anim/imp.zip": "" }), "m");
      expect(brief(findings)).toEqual([
        "error asset-case modmain.lua:2",
        "error missing-asset modmain.lua:3",
        expect.stringMatching(/missing-asset modmain.lua:4/),
      ]);
    });

    test("it performs a mod's action and crafts its recipe", async () => {
      const modmain = `AddAction("POKE", "Poke", function(act) return act.target.ribs.count end)
        AddComponentAction("SCENE", "inventoryitem", function(_, _, actions) table.insert(actions, GLOBAL.ACTIONS.POKE) end)
        AddStategraphActionHandler("wilson", GLOBAL.ActionHandler(GLOBAL.ACTIONS.POKE, "doshortaction"))
        AddRecipe2("idol", { GLOBAL.Ingredient("flint", 1) }, GLOBAL.TECH.NONE, { placer = "idol_placer" })`;
      const files = modOf({ idol: 'inst:ListenForEvent("onbuilt", function() inst.fanfare:Play() end)' }, modmain);
      const { findings, mods } = await check(modFiles("m", files), "m");
      expect(findings.map((f: Found) => `${f.severity} ${f.phase} ${f.file}:${f.line}`)).toEqual([
        "error action modmain.lua:2",
        "error client modmain.lua:5",
        "error recipe scripts/prefabs/idol.lua:2",
        "warning client modmain.lua:4",
      ]);
      expect(findings[1].fix).toContain('SpawnPrefab("idol_placer") had just returned nil');
      expect(mods[0].actions).toEqual({ declared: 1, performed: 1 });
    });

    test("a prefab file that does not load leaves the others to be tried", async () => {
      const files = { ...modOf({ bad: "", late: CRASHES.spawn }), "scripts/prefabs/bad.lua": "\nreturn Prefub()" };
      const { findings, mods } = await check(modFiles("m", files), "m");
      expect(findings.map((f: Found) => f.file)).toEqual(["scripts/prefabs/bad.lua", "scripts/prefabs/late.lua"]);
      expect(mods[0].loaded).toBe(false);
    });

    test("a file named in the wrong case is an error, and is tried all the same", async () => {
      const files = { "modmain.lua": 'PrefabFiles = { "imp" }', ...prefab("Imp", "") };
      const { findings, mods } = await check(modFiles("m", files), "m", "--only", "none");
      expect(brief(findings)).toEqual(["error path-case modmain.lua:1"]);
      expect(mods[0]).toMatchObject({ loaded: true, prefabs: { declared: 1 } });
    });

    test("an endless loop fails one trial", async () => {
      const files = modOf({ a_spinner: "while true do end", b_after: CRASHES.spawn });
      expect(brief((await check(modFiles("m", files), "m", "--limit", "steps=30")).findings)).toEqual([
        "error limit scripts/prefabs/a_spinner.lua:2",
        "error missing-function scripts/prefabs/b_after.lua:2",
      ]);
    });

    test("--all-options finds a crash behind an option, and says how to repeat it", async () => {
      const options = `configuration_options = { { name = "mode", default = "calm", options = {
        { description = "Calm", data = "calm" }, { description = "Wild", data = "very wild" } } } }`;
      const files = modFiles("m", {
        "modinfo.lua": MODINFO + options,
        "modmain.lua": 'if GetModConfigData("mode") ~= "calm" then GLOBAL.assert(false, "too wild") end',
      });
      const { findings } = await check(files, "m", "--all-options");
      expect(findings).toMatchObject([{ severity: "error", message: "too wild", config: { mode: "very wild" } }]);
      expect(findings[0].repeat).toMatch(/^dstlab check m .*--config ['"]mode=very wild['"]$/);
    });

    test("it tells which errors come from mods clashing", async () => {
      const files = {
        ...modFiles(
          "a",
          modOf({ imp: "" }, 'AddPrefabPostInit("flint", function(inst) inst:RemoveComponent("stackable") end)'),
        ),
        ...modFiles("b", {
          ...prefab("imp", ITEM),
          "modinfo.lua": `${MODINFO}priority = -1`,
          "modmain.lua":
            'AddPrefabPostInit("flint", function(inst) if GLOBAL.TheWorld.ismastersim then inst.components.stackable:StackSize() end end)',
        }),
      };
      expect(crashes((await check(files, "a", "b")).findings)).toMatchObject([
        { severity: "error", mod: "b", file: "modmain.lua", clashesWith: ["a"] },
        { severity: "warning", kind: "clash", file: "scripts/prefabs/imp.lua" },
      ]);
    });
  });
}

describe("check", { timeout: TIMEOUT }, () => {
  test("what only the game has is named, with no colours in a pipe, and the exit code is 3", async () => {
    const cwd = folderWith(modFiles("m", { "modmain.lua": 'AddPrefabPostInit("alterguardian_phase3", print)' }));
    const { code, stdout } = await dstlab(["check", "m"], { cwd, env: { CI: "true" } });
    expect(stdout).toMatch(/^unsupported: m.modmain\.lua:1: the prefab "alterguardian_phase3".*--game/);
    expect(code).toBe(3);
  });

  test("the text gives the line, the activity, a fix and a command, and Actions gets an annotation", async () => {
    const cwd = folderWith(modFiles("m", { "modmain.lua": "\nSpawnPrefab('x') -- \x1b[2J" }));
    const env = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: cwd };
    const { stdout } = await dstlab(["check", "m", "--seed", "4"], { cwd, env });
    expect(stdout).toContain("  2 | SpawnPrefab('x') -- \\x1b[2J\n  while   loading the mods\n");
    expect(stdout).toContain("Write GLOBAL.SpawnPrefab");
    expect(stdout).toContain("repeat  dstlab check m --seed 4\n");
    expect(stdout).toContain("\n::error file=m/modmain.lua,line=2,title=dstlab%3A undeclared-global::attempt to call");
  });
});
