import { describe, expect, test } from "vitest";
import { LIBRARIES, TIMEOUT } from "../support/dstlab.ts";
import { MODINFO, modFiles } from "../support/files.ts";
import { brief, checker, crashes, type Found, ITEM, modOf, prefab } from "./support.ts";

const TYPO = "SpawnPrefub('x')";

const HERO = {
  "scripts/prefabs/hero.lua": `return require("prefabs/player_common")("hero", {}, {},
    function(inst) inst:AddTag("heroic") end, function() end)`,
};

for (const { library, flags, missing } of LIBRARIES) {
  describe.skipIf(missing)(`whose fault it is, on ${library}`, { timeout: TIMEOUT }, () => {
    const check = checker(flags);

    test("a callback that fails for every world or player hides nothing else", async () => {
      const modmain = `AddSimPostInit(function(player) player:Hide() end)
        AddPrefabPostInit("world", function(world)
          world:DoPeriodicTask(1, function()
            Tick()
          end)
        end)
        AddPlayerPostInit(function(player)
          Greet(player)
        end)`;
      const files = modOf({ hat: `${ITEM}:SetOnDroppedFn(function() ${TYPO} end)` }, modmain);
      const { findings, mods } = await check(modFiles("m", files), "m", "--only", "hat");
      expect(brief(findings)).toEqual([
        "error nil-value modmain.lua:2",
        "error undeclared-global modmain.lua:5",
        "error undeclared-global modmain.lua:9",
        "error undeclared-global scripts/prefabs/hat.lua:2",
      ]);
      expect(findings[0].source).toBe("AddSimPostInit(function(player) player:Hide() end)");
      expect(mods[0].loaded).toBe(true);
    });

    test("the lack of a component that failed to be added is no second finding", async () => {
      const modmain = `AddPlayerPostInit(function(player) player:AddComponent("luck") end)
        AddPrefabPostInit("flint", function() for _, one in ipairs(GLOBAL.AllPlayers) do one.components.luck:Roll() end end)`;
      const files = { "modmain.lua": modmain, "scripts/components/luck.lua": `return Class(function() ${TYPO} end)` };
      const { findings } = await check(modFiles("m", files), "m", "--only", "flint");
      expect(brief(findings)).toEqual(["error undeclared-global scripts/components/luck.lua:1"]);
    });

    test("a prefab file that is not there leaves the others to be tried", async () => {
      const files = { "modmain.lua": 'PrefabFiles = { "gone",\n"late" }', ...prefab("late", TYPO) };
      const { findings, mods } = await check(modFiles("m", files), "m", "--only", "late");
      expect(brief(findings)).toEqual([
        "error missing-file modmain.lua:1",
        "error undeclared-global scripts/prefabs/late.lua:2",
      ]);
      expect(mods[0].loaded).toBe(false);
    });

    test("a pet that lacks its leader is a warning only if the mod has a way to give it one", async () => {
      const needy =
        'inst:AddComponent("follower") inst:DoTaskInTime(0, function() inst.components.follower.leader:Hide() end)';
      const modmain = 'function Summon(owner) Adopt(owner, "pet") end function Adopt() end';
      const files = modOf({ pet: needy, stray: needy, sky_network: "" }, modmain);
      const only = ["pet", "stray", "sky_network"].flatMap((name) => ["--only", name]);
      const { findings, mods } = await check(modFiles("m", files), "m", ...only);
      expect(brief(findings)).toEqual([
        "error nil-value scripts/prefabs/stray.lua:2",
        "warning nil-value scripts/prefabs/pet.lua:2",
      ]);
      expect(mods[0].prefabs).toEqual({ declared: 3, spawned: 3 });
    });

    test("a character's own item is equipped and worn out by that character", async () => {
      const blade = `${ITEM} inst:AddComponent("equippable").restrictedtag = "heroic"
        inst:AddComponent("finiteuses"):SetOnFinished(function() inst.components.inventoryitem.owner.honour:Lose() end)`;
      const files = { ...modOf({ blade, hero: "" }, 'AddModCharacter("hero")'), ...HERO };
      const { findings } = await check(modFiles("m", files), "m", "--only", "blade");
      expect(crashes(findings)).toMatchObject([{ severity: "error", doing: "wearing blade out", line: 3 }]);
    });

    test("players leave between trials as they leave the game", async () => {
      const modmain = `local present = {}
        AddPlayerPostInit(function(player)
          for guid in pairs(present) do GLOBAL.Ents[guid]:IsValid() end
          present[player.GUID] = true
          player:ListenForEvent("player_despawn", function() present[player.GUID] = nil end)
        end)`;
      const { findings } = await check(modFiles("m", { "modmain.lua": modmain }), "m", "--only", "wilson");
      expect(findings).toEqual([]);
    });

    test("a crock pot recipe meets potfuls that lack its ingredients", async () => {
      const modmain = `AddCookerRecipe("cookpot", { name = "stew", priority = 1, weight = 1, cooktime = 1,
        test = function(_, _, tags) return tags.meat >= 1 end })`;
      const { findings } = await check(modFiles("m", { "modmain.lua": modmain }), "m", "--only", "world");
      expect(findings).toMatchObject([{ severity: "error", phase: "cook", line: 2 }]);
    });

    test("code for players' own games is run in one", async () => {
      const modmain = `if GLOBAL.TheNet:GetIsServer() and not GLOBAL.TheNet:IsDedicated() then
          AddClassPostConstruct("widgets/controls", function(self) self:AddChild(Clock()) end)
        end`;
      const { findings } = await check(modFiles("m", { "modmain.lua": modmain }), "m", "--only", "none");
      expect(findings).toMatchObject([{ severity: "error", kind: "undeclared-global", line: 2, hosted: true }]);
      expect(findings[0].repeat).toMatch(/ --hosted$/);
    });

    test("a client-only mod has ThePlayer", async () => {
      const files = {
        "modinfo.lua": `${MODINFO}client_only_mod = true all_clients_require_mod = false`,
        "modmain.lua": 'AddPrefabPostInit("flint", function() GLOBAL.ThePlayer.HUD.controls:Show() end)',
      };
      expect((await check(modFiles("m", files), "m", "--only", "flint")).findings).toEqual([]);
    });

    test("an outdated copy of one of the library's files is where its callers' failure is placed", async () => {
      const files = { "modmain.lua": "", "scripts/components/finiteuses.lua": "return Class(function() end)" };
      const { findings } = await check(modFiles("m", files), "m", "--only", "axe");
      expect(findings).toMatchObject([{ kind: "missing-function", file: "scripts/components/finiteuses.lua" }]);
    });

    test("an outdated copy is one fault, whichever of the mod's lines leads the library to it", async () => {
      const modmain = `AddPrefabPostInit("flint", function() GLOBAL.SpawnPrefab("axe") end)
        AddPrefabPostInit("twigs", function() GLOBAL.SpawnPrefab("axe") end)`;
      const files = { "modmain.lua": modmain, "scripts/components/finiteuses.lua": "return Class(function() end)" };
      const { findings } = await check(modFiles("m", files), "m", "--only", "flint", "--only", "twigs");
      expect(brief(findings)).toEqual(["error missing-function scripts/components/finiteuses.lua:1"]);
    });

    test("a nil from a prefab that is not there is explained by its name", async () => {
      const modmain = `local gift = "no_such_gift"
        AddPrefabPostInit("flint", function(inst)
          if GLOBAL.TheWorld.ismastersim then inst:DoTaskInTime(0, function() GLOBAL.SpawnPrefab(gift):Hide() end) end
        end)`;
      const { findings } = await check(modFiles("m", { "modmain.lua": modmain }), "m", "--only", "flint");
      expect(findings).toMatchObject([{ line: 3, fix: expect.stringContaining('SpawnPrefab("no_such_gift") had') }]);
    });

    test("a failure in the library's stategraph is placed at the prefab that borrows it", async () => {
      const prefabs = {
        bell: `${ITEM}:SetOnDroppedFn(function() SpawnPrefab("toy") end)`,
        toy: '\ninst:SetStateGraph("SGtoy")',
      };
      const graph = `return StateGraph("toy", { State({ name = "idle", onupdate = function(inst) return inst.sounds.idle end }) }, {}, "idle")`;
      const files = { ...modFiles("m", modOf(prefabs)), "library/stategraphs/SGtoy.lua": graph };
      const { findings } = await check(files, "m", "--only", "bell", "--overlay", "library");
      expect(brief(findings)).toEqual(["error nil-value scripts/prefabs/toy.lua:3"]);
    });

    test("picking a place in a world that has none is a warning", async () => {
      const files = modOf({ chart: "inst.place = math.random(#TheWorld.topology.nodes)" });
      const { findings } = await check(modFiles("m", files), "m", "--only", "chart");
      expect(brief(findings)).toEqual(["warning bad-argument scripts/prefabs/chart.lua:2"]);
    });

    test("an unknown animation in a copy of one of the game's files may be the game's", async () => {
      const copy = 'return Prefab("monkey", function() end, { Asset("ANIM", "anim/old_monkey.zip") })';
      const files = { "modmain.lua": 'PrefabFiles = { "monkey" }', "scripts/prefabs/monkey.lua": copy };
      const { findings } = await check(modFiles("m", files), "m", "--only", "none");
      expect(brief(findings)).toEqual(["warning missing-asset scripts/prefabs/monkey.lua:1"]);
    });

    test("a patch that breaks the library's own code is found once, with no line of the mod on the stack", async () => {
      const modmain =
        'AddPrefabPostInit("flint", function(inst) if GLOBAL.TheWorld.ismastersim then inst.components.stackable.OnSave = 5 end end)';
      const { findings } = await check(modFiles("m", { "modmain.lua": modmain }), "m", "--only", "flint");
      const severity = flags.length > 0 ? "error" : "warning";
      expect(findings.map((f: Found) => `${f.severity} ${f.phase} ${f.file}:${f.line}`)).toEqual([
        `${severity} save modmain.lua:1`,
      ]);
    });
  });
}
