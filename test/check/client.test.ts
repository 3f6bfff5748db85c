import { describe, expect, test } from "vitest";
import { GAME, TIMEOUT } from "../support/dstlab.ts";
import { MODINFO } from "../support/files.ts";
import { brief, checker, type Found } from "./support.ts";

/** A prefab file: `shared` is line 2, and `onServer` is line 4. */
const stone = (name: string, onServer: string, shared = "") => ({
  [`scripts/prefabs/${name}.lua`]: `return Prefab("${name}", function() local inst = CreateEntity() inst.entity:AddTransform() inst.entity:AddAnimState() inst.entity:AddNetwork()
${shared}
inst.entity:SetPristine() if not TheWorld.ismastersim then return inst end inst:AddComponent("inspectable")
${onServer}
return inst end)`,
});
const component = (name: string) => ({
  [`scripts/components/${name}.lua`]: "return Class(function(self) self.ready = true end)",
});
const handlers = (action: string, ...states: string[]) =>
  states
    .map(
      (state, at) =>
        `AddStategraphActionHandler("${at ? "wilson_client" : "wilson"}", GLOBAL.ActionHandler(${action}, "${state}"))`,
    )
    .join(" ");
const offer = (name: string, condition = "true") =>
  `local ${name} = AddAction("${name}", "Do", function() return true end) AddComponentAction("SCENE", "${name.toLowerCase()}", function(inst, _, actions) if ${condition} then table.insert(actions, ${name}) end end)`;

const THINGS = {
  "modinfo.lua": MODINFO,
  "modmain.lua": `PrefabFiles = { "bell", "gong", "drum", "harp", "box", "tally", "lamp", "hat" }
AddPrefabPostInit("spear", function(inst) inst.components.weapon.onattack = function()
end end) ${offer("RING", "inst.components.ring.ready")} ${handlers("RING", "give", "give")}
${offer("BANG")} ${handlers("BANG", "give", "bang")}
AddStategraphState("wilson_client", GLOBAL.State({ name = "bang", tags = { "busy" }, onenter = function(inst) inst.sg:SetTimeout(0.3) end, ontimeout = function(inst) inst:ClearBufferedAction() inst.sg:GoToState("idle") end }))
${offer("BEAT")}
${handlers("BEAT", "give")}
${offer("PLUCK", "inst.components.pluck")} ${handlers("PLUCK", "give", "give")}
if GLOBAL.TheNet:GetIsServer() then AddModRPCHandler("band", "hush", function() end) end
AddModRPCHandler("band", "play", function() end)`,
  ...stone("bell", 'inst:AddComponent("ring")'),
  ...stone("gong", 'inst:AddComponent("bang")'),
  ...stone("drum", 'inst:AddComponent("beat")'),
  ...stone("harp", 'inst:AddComponent("pluck")'),
  ...stone("box", 'inst:AddComponent("container"):WidgetSetup("treasurechest")'),
  ...stone("hat", "", 'inst:AddComponent("equippable")'),
  ...stone("tally", 'inst.count = net_byte(inst.GUID, "tally.count")'),
  ...stone(
    "lamp",
    'inst:AddComponent("ring") inst:RemoveComponent("ring") inst:AddComponent("timer")',
    'inst.lit = net_bool(inst.GUID, "lamp.lit", "litdirty") inst:ListenForEvent("litdirty", function() inst.components.timer:StopTimer("x") end)',
  ),
  ...Object.assign({}, ...["ring", "bang", "beat", "pluck"].map(component)),
};

const SCREEN = {
  "modinfo.lua": MODINFO.replace("all_clients_require_mod", "client_only_mod"),
  "modmain.lua": `local G, notes = GLOBAL
G.TheInput:AddKeyDownHandler(G.KEY_J, function() print(G.ThePlayer.name) end)
G.TheInput:AddKeyDownHandler(G.KEY_K, function() if G.ThePlayer and G.TheInput:IsKeyDown(G.KEY_SHIFT) then G.ThePlayer.components.hunger:GetPercent() end end)
AddPrefabPostInit("world", function(world) world:ListenForEvent("playerdeactivated", function() notes = nil end) world:ListenForEvent("playeractivated", function(_, player) notes = {}
G.TheInput:AddKeyUpHandler(G.KEY_L, function() notes.pressed = true end)
player:DoTaskInTime(2, function() player.components.locomotor:GetRunSpeed() end) end) end)
AddClassPostConstruct("widgets/controls", function(controls) controls:AddChild(require("widgets/imagebutton")()):SetOnClick(function()
controls.owner.components.sanity:GetPercent() end) end)`,
};

const onClient = (findings: (Found & { side: string })[]) =>
  brief(findings.filter(({ side, phase }) => side === "client" && /client|engine/.test(phase)));

describe.each([{ library: "built-in", flags: [] }, ...(GAME ? [{ library: "game", flags: ["--game", GAME] }] : [])])(
  "check with a client ($library)",
  { timeout: TIMEOUT },
  ({ flags }) => {
    const check = checker([...flags, "--effort", "quick"]);

    test("finds what only a client meets in prefabs, actions and RPCs", async () => {
      const { findings } = await check(THINGS, ".");
      expect(onClient(findings)).toEqual([
        "error container-layout-on-server scripts/prefabs/box.lua:4",
        "error net-variable-mismatch scripts/prefabs/tally.lua:4",
        "error server-only-component modmain.lua:2",
        "error server-only-component modmain.lua:3",
        "error server-only-component scripts/prefabs/hat.lua:2",
        "error server-only-component scripts/prefabs/lamp.lua:2",
        "warning action-never-sent modmain.lua:5",
        "warning action-not-offered modmain.lua:8",
        "warning no-client-handler modmain.lua:7",
        "warning rpc-mismatch modmain.lua:9",
      ]);
      expect(findings.filter(({ side }: { side?: string }) => !side)).toEqual([]);
    });

    test("a mod's character keeps their HUD after the lobby has been tried", async () => {
      const files = {
        "modinfo.lua": MODINFO,
        "modmain.lua": `PrefabFiles = { "hero" } AddModCharacter("hero")
GLOBAL.TheInput:AddKeyDownHandler(GLOBAL.KEY_J, function() local hud = GLOBAL.ThePlayer and GLOBAL.ThePlayer.HUD
if hud then GLOBAL.assert(hud.inst:IsValid() and GLOBAL.TheFrontEnd.screenstack[1] == hud) end end)`,
        "scripts/prefabs/hero.lua":
          'return require("prefabs/player_common")("hero", {}, {}, function() end, function() end)',
      };
      expect(onClient((await check(files, ".", "--only", "world", "--only", "hero")).findings)).toEqual([]);
    });

    test("presses a client-only mod's keys and buttons, with and without a player and lag compensation", async () => {
      expect(onClient((await check(SCREEN, ".")).findings)).toEqual([
        "error nil-value modmain.lua:5",
        "error no-player-yet modmain.lua:2",
        "error server-only-component modmain.lua:3",
        "error server-only-component modmain.lua:6",
        "error server-only-component modmain.lua:8",
      ]);
    });
  },
);
