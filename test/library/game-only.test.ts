import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ScriptError, World } from "../../src/world/index.ts";
import { TIMEOUT } from "../support/dstlab.ts";
import { folderWith, modFiles } from "../support/files.ts";

function failureOf(modmain: string) {
  const mod = join(folderWith(modFiles("sample", { "modmain.lua": modmain })), "sample");
  try {
    World.create({ mods: [mod], log: () => {}, warn: () => {} }).dispose();
  } catch (error) {
    if (error instanceof ScriptError) return error.failure;
    throw error;
  }
  return undefined;
}

const inWorld = (code: string) => `AddSimPostInit(function() ${code} end)`;

describe("what only the game has ends as unsupported, by name", { timeout: TIMEOUT }, () => {
  test.each([
    ["module", "map/storygen", 'GLOBAL.pcall(require, "map/storygen")'],
    ["component", "moonstormmanager", inWorld('GLOBAL.CreateEntity():AddComponent("moonstormmanager")')],
    ["component", "hounded", inWorld("local hounded = GLOBAL.TheWorld.components.hounded")],
    ["prefab", "klaus", inWorld('GLOBAL.SpawnPrefab("klaus")')],
    ["global", "DoReload", "GLOBAL.DoReload()"],
    ["global", "DoReload", 'GLOBAL.rawget(GLOBAL, "DoReload")()'],
    ["global", "EMOJI_ITEMS", "local emoji = GLOBAL.EMOJI_ITEMS"],
    ["method", "Map:GetGoodArenaPoints", inWorld("GLOBAL.TheWorld.Map:GetGoodArenaPoints()")],
    ["brain", "klausbrain", inWorld('require("brains/klausbrain")()')],
    ["stategraph", "SGklaus", inWorld('GLOBAL.CreateEntity():SetStateGraph("SGklaus")')],
    ["room", "BGGrass", 'require("map/rooms").GetRoomByName("BGGrass")'],
  ])("the %s %s", (kind, name, modmain) => {
    expect(failureOf(modmain)).toMatchObject({ kind: "unsupported", missing: { kind, name } });
  });
});

describe("what the game lacks too fails as it does there", { timeout: TIMEOUT }, () => {
  test.each([
    ['require("map/no_such_module")', "module 'map/no_such_module' not found"],
    ["local value = GLOBAL.NoSuchGlobal", "variable 'NoSuchGlobal' is not declared"],
    ["local value = GLOBAL.Wander", "variable 'Wander' is not declared"],
    ['SpawnPrefab("flint")', "attempt to call global 'SpawnPrefab' (a nil value)"],
    [inWorld("GLOBAL.TheWorld.Map:NoSuchMethod()"), "attempt to call method 'NoSuchMethod' (a nil value)"],
  ])("%s", (modmain, message) => {
    expect(failureOf(modmain)).toMatchObject({ kind: "runtime", message: expect.stringContaining(message) });
  });
});

test("a search for a private function of the game is unsupported", { timeout: TIMEOUT }, () => {
  const search = (fn: string) => `for i = 1, 200 do if not GLOBAL.debug.getupvalue(${fn}, i) then break end end`;
  expect(failureOf(search("GLOBAL.Update"))).toMatchObject({ kind: "unsupported", missing: { kind: "upvalue" } });
  expect(failureOf(search("function() end"))).toBeUndefined();
});

test("a mod may wrap or hook what only the game has, as long as nothing runs it", { timeout: TIMEOUT }, () => {
  const modmain = `
    local reload = GLOBAL.DoReload
    GLOBAL.DoReload = function() return reload() end
    AddClassPostConstruct("components/hounded", print)
    require("stategraphs/SGklaus")
    GLOBAL.assert(require("components/boatmagnet").PairWithBeacon)
    AddBrainPostInit("klausbrain", print)
    AddPrefabPostInit("klaus", print)`;
  expect(failureOf(modmain)).toBeUndefined();
});
