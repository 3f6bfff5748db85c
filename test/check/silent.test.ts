import { expect, test } from "vitest";
import { animZip } from "../engine/support.ts";
import { dstlab, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, modFiles } from "../support/files.ts";
import { brief, checker, ITEM, modOf } from "./support.ts";

const check = checker([]);
const atlas = (name: string) => `<Atlas><Elements>\n<Element name="${name}" /></Elements></Atlas>`;
const art = (bank: string, build: string, animation: string) =>
  `inst.AnimState:SetBank("${bank}") inst.AnimState:SetBuild("${build}") inst.AnimState:PlayAnimation("${animation}")`;

/** One mod holds every case, so that one world serves. Each warning is `kind file:line`, with a part of its fix. */
async function expectWarnings(files: Parameters<typeof modFiles>[1], expected: Record<string, string>, only: string[]) {
  const { findings } = await check(modFiles("m", files), "m", ...only.flatMap((subject) => ["--only", subject]));
  const fixes = findings.map((f: Record<string, string>) => [`${f.kind} ${f.file}:${f.line}`, f.fix ?? f.message]);
  const matchers = Object.entries(expected).map(([key, fix]) => [key, expect.stringContaining(fix)]);
  expect(Object.fromEntries(fixes)).toEqual(Object.fromEntries(matchers));
}

test("names, icons and art that are not there are warnings, with what was meant", { timeout: TIMEOUT }, async () => {
  const prefabs = {
    sound: `${ITEM} inst.components.inventoryitem.atlasname = "images/sound.xml" ${art("glint", "glint", "idle")}`,
    nameless: `${ITEM} inst.components.inventoryitem.imagename = "flint"`,
    miskeyed: 'inst:AddComponent("inspectable")',
    iconless: ITEM,
    mislabelled: `${ITEM} inst.components.inventoryitem.atlasname = "images/sound.xml"`,
    banked: art("glnit", "glint", "idle"),
    built: art("glint", "jewel", "idle"),
    played: art("glint", "glint", "idel"),
    corrected: `${art("glnit", "jewel", "idel")} ${art("glint", "glint", "idle")}`,
    borrowed: art("pigman", "another_mods_build", "anything"),
    undeclared: art("loose", "loose", "idle"),
  };
  const modmain = `Assets = { Asset("ANIM", "anim/glint.zip") }
    for _, key in ipairs({ "SOUND", "ICONLESS", "MISLABELLED" }) do GLOBAL.STRINGS.NAMES[key] = "A name" end
    GLOBAL.STRINGS.NAMES.miskeyed = "A name"
    RegisterInventoryItemAtlas("images/sound.xml", "sonud.tex")`;
  const files = {
    ...modOf(prefabs, modmain),
    "images/sound.xml": atlas("sound.tex"),
    "anim/glint.zip": animZip("glint", { idle: 1 }, 30, "glint"),
    "anim/loose.zip": animZip("loose", { idle: 1 }, 30, "loose"),
  };
  await expectWarnings(
    files,
    {
      "missing-name scripts/prefabs/nameless.lua:1": "STRINGS.NAMES.NAMELESS",
      "missing-name modmain.lua:4": "must be MISKEYED",
      "missing-icon scripts/prefabs/iconless.lua:1": "RegisterInventoryItemAtlas",
      "unknown-image scripts/prefabs/mislabelled.lua:2": "'sound.tex'",
      "unknown-image modmain.lua:5": "'sound.tex'",
      "unknown-bank scripts/prefabs/banked.lua:2": "'glint'",
      "unknown-build scripts/prefabs/built.lua:2": "'glint'",
      "unknown-animation scripts/prefabs/played.lua:2": "'idle'",
      "unknown-bank scripts/prefabs/undeclared.lua:2": "anim/loose.zip",
      "unknown-build scripts/prefabs/undeclared.lua:2": "anim/loose.zip",
    },
    Object.keys(prefabs),
  );
});

test("what a mod registers in vain is a warning, and another mod's name is not", { timeout: TIMEOUT }, async () => {
  const modmain = `local function nothing() end
    AddPrefabPostInit("beefallo", nothing)
    AddComponentPostInit("Health", nothing)
    AddStategraphPostInit("SGspider", nothing)
    AddPrefabPostInit("someone_elses_robot", nothing) AddPrefabPostInit("rock7", nothing)
    local function option(key) return GetModConfigData(key) end option("damage")
    option("damge")
    AddRecipe2("gears", { Ingredient("gold", 2) }, GLOBAL.TECH.NONE)
    local mute = AddAction("MUTE", "Mute", function(act) act.doer:AddTag("muted") end)
    AddStategraphActionHandler("wilson", GLOBAL.ActionHandler(mute, "dolongactoin"))
    local own = AddAction("OWN", "Own", function() return true end)
    local function run(doer) return GLOBAL.BufferedAction(doer, nil, own):Do() end
    modimport("marked.lua")
    AddModCharacter("tinker", "NEUTRAL") PrefabFiles = { "tinker" }`;
  const files = {
    "modinfo.lua": `name = "m" api_version = 10 dst_compatible = true all_clients_require_mod = true
      configuration_options = { { name = "damage", default = 1, options = { { description = "1", data = 1 } } } }`,
    "modmain.lua": modmain,
    "marked.lua": "\ufefflocal x = 1",
    "scripts/prefabs/tinker.lua": 'return Prefab("tinker", function() return CreateEntity() end)',
  };
  await expectWarnings(
    files,
    {
      "dead-hook modmain.lua:2": "'beefalo'",
      "dead-hook modmain.lua:3": "'health'",
      "dead-hook modmain.lua:4": "'spider'",
      "unknown-option modmain.lua:7": "'damage'",
      "recipe modmain.lua:8": "Did you mean 'gold",
      "action-without-result modmain.lua:9": "Return true",
      "undefined-state modmain.lua:10": "'dolongaction'",
      "no-client-handler modmain.lua:10": "wilson_client",
      "byte-order-mark marked.lua:1": "without BOM",
      "missing-character-strings modmain.lua:14": "STRINGS.CHARACTER_TITLES.tinker",
    },
    ["nothing"],
  );
});

test("names are judged where this game's server can get to them", { timeout: TIMEOUT }, async () => {
  const modmain = `local together = GLOBAL.TheSim:GetGameID() == "DST"
    local function later(inst, counter)
      if not together then GLOBAL.OnlyInSinglePlayer() end
      local season = together and "autumn" or GLOBAL.AlsoOnlyThere()
      GLOBAL.VisitURL("https://example.com")
      inst.countre = 1
      return countre + 1
    end
    AddPlayerPostInit(function(inst) inst.later = function()
      if not GLOBAL.TheWorld.ismastersim then GLOBAL.ThePlayer:Hide() end
      if GLOBAL.TheWorld.ismastersim then GLOBAL.ThePlayer:Show() end
    end end)
    GLOBAL.setmetatable(env, { __index = { MyShout = print } })
    local function open() GLOBAL.setfenv(GLOBAL.kleiloadlua(MODROOT .. "scripts/widgets/sign.lua"), env)() end`;
  await expectWarnings(
    { "modmain.lua": modmain, "scripts/widgets/sign.lua": "MyShout(GetModConfigData)" },
    { "undeclared-global modmain.lua:7": "'counter'", "the-player-on-server modmain.lua:11": "AllPlayers" },
    ["nothing"],
  );
});

test("a name that is nowhere is reported once a file, and only where it is true", { timeout: TIMEOUT }, async () => {
  const modmain = `for _ = 1, 2 do break; end GLOBAL.SetLate = function() GLOBAL.Late = {} end
    local G = GLOBAL local try, env = G.pcall or pcall, GLOBAL or _G local function helper() return Gone.x end
    local function idle() return helper(), Gone.y, Lost.x end
    AddPlayerPostInit(function(inst) inst.state = "husk" inst.later = function() return Gone.z end end)`;
  const files = {
    "modmain.lua": `${modmain} require("components/reader")`,
    "modworldgenmain.lua": "function Level() return GLOBAL.GEN_PARAMETERS:len() end",
    "scripts/components/reader.lua": "return function() return Late.x end",
    "scripts/stategraphs/husk.lua": 'AddStategraphState("wilson", State({ name = "husk" }))',
  };
  const { findings } = await checker([])(modFiles("m", files), "m", "--only", "none");
  expect(findings.map(({ line, fix, doubt }: Record<string, string>) => [line, fix, doubt])).toEqual([
    [3, expect.stringContaining("Lost"), "nothing calls the local function idle yet"],
    [4, expect.stringMatching(/Gone.* also read on lines 2, 3\.$/), undefined],
  ]);
});

test("a fault that several lines share is reported once", { timeout: TIMEOUT }, async () => {
  const modmain = `local gold, art = Ingredient("gold", 1), { atlas = "images/a.xml", image = "b.tex" }
    for _, name in ipairs({ "axe", "spear" }) do AddRecipe2(name .. "2", { gold }, GLOBAL.TECH.NONE, { product = name }) end
    RegisterInventoryItemAtlas("images/a.xml", "b.tex")`;
  const files = { "modmain.lua": modmain, "images/a.xml": atlas("a.tex") };
  const { findings } = await checker([])(modFiles("m", files), "m", "--only", "none");
  expect(brief(findings.map((one: object) => ({ ...one, phase: "" })))).toEqual([
    "warning recipe modmain.lua:1",
    "warning unknown-image modmain.lua:1",
  ]);
});

test("a prefab whose name has folders is placed where it is declared, and a shot needs no name", {
  timeout: TIMEOUT,
}, async () => {
  const dud = `local function make() local inst = CreateEntity() inst.entity:AddTransform() inst.entity:AddAnimState()
    inst:AddTag("dud") inst:AddComponent("inspectable") return inst end
    return Prefab("common/objects/dud", make),
      Prefab("shot", function() local inst = make() inst:AddComponent("projectile") return inst end)`;
  const files = { "modmain.lua": 'PrefabFiles = { "dud" }', "scripts/prefabs/dud.lua": dud };
  await expectWarnings(files, { "missing-name scripts/prefabs/dud.lua:3": "STRINGS.NAMES.DUD" }, ["dud", "shot"]);
});

test("test warns once, however many tests break the rule", { timeout: TIMEOUT }, async () => {
  const cwd = folderWith(
    modFiles("", {
      "modmain.lua": 'function GLOBAL.Look() GLOBAL.TheSim:FindEntities(0, 0, 0, 5, "pig") end',
      "spec/look_spec.lua": 'it("looks", Look) it("looks again", Look)',
    }),
  );
  const { code, stderr } = await dstlab(["test"], { cwd });
  expect([code, stderr.match(/^warning: .*/gm)]).toEqual([0, [expect.stringContaining("modmain.lua:1: a search")]]);
});

test("run warns of a broken rule at its line, and names a character that is not Lua", {
  timeout: TIMEOUT,
}, async () => {
  const modmain = 'GLOBAL.io.open("unsafedata/a", "w")\nGLOBAL.io.open(MODROOT .. "b", "w")\nmodimport("wide.lua")';
  const cwd = folderWith(modFiles("m", { "modmain.lua": modmain, "wide.lua": 'local t = { "，" ， 2 }' }));
  const { stderr } = await dstlab(["run", "m"], { cwd });
  expect(stderr.match(/^warning: .*/gm)).toEqual([expect.stringMatching(/modmain\.lua:2: .*only under unsafedata/)]);
  expect(stderr).toContain("wide.lua:1: the line has a full-width comma (U+FF0C)");
});
