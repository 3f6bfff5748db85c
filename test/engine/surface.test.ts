import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { engineReferenceFiles } from "../../scripts/support/engine-reference.ts";
import { describeSurface, Engine, type EngineHost, engineGlobals } from "../../src/engine/index.ts";
import { type Table, Vm } from "../../src/vm/index.ts";
import { startEngine } from "./support.ts";

const keysOf = (table: unknown) => [...(table as Table).entries()].map(([key]) => key).sort();

describe("the table of methods", () => {
  test.each(Object.entries(engineReferenceFiles()))("is what %s says", (path, text) => {
    expect(readFileSync(path, "utf8"), "run npx tsx scripts/write-engine-reference.ts").toBe(text);
  });

  test("names every global that the engine sets, and no other", () => {
    const vm = new Vm();
    const before = keysOf(vm.globals);
    new Engine(vm, {} as EngineHost);
    expect(keysOf(vm.globals).filter((name) => !before.includes(name))).toEqual(engineGlobals());
  });

  test("names every method that Lua sees, and no other", () => {
    const { vm } = startEngine();
    for (const { tableGlobal, methods } of describeSurface()) {
      if (tableGlobal) expect(keysOf(vm.globals.get(tableGlobal))).toEqual(methods.map(({ name }) => name));
    }
  });

  test("makes every method refuse a nil where it needs a number, a string, a table or a function", () => {
    const { run, vm } = startEngine();
    run(`make("thing")
      function object_of(class)
        if class == "Entity" then return thing.entity end
        return Entity["Add" .. class] and Entity["Add" .. class](thing.entity) or _G[class]
      end`);
    const classes = describeSurface().filter(({ name }) => name !== "_G" && !name.startsWith("net_"));
    for (const { name, methods } of classes) {
      const [object] = vm.call(vm.globals.get("object_of"), name);
      for (const method of methods) {
        if (!method.parameters.some((type) => /^(number|string|name|table|function|Entity)$/.test(type))) continue;
        expect(() => vm.call(vm.index(object, method.name), object), `${name}:${method.name}`).toThrow(/expected, got/);
      }
    }
  });
});

describe("a call", () => {
  test("of an unknown name finds nil", () => {
    const { run, get } = startEngine();
    run(`make("a", 0, 0, "AnimState")`);
    expect([get("a.AnimState.PlayAnim"), get("TheSim.Nothing"), get("a.Physics")]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test("of LookupSkinname gives a skin's name for its hash, and an empty one for no skin", () => {
    const { run, get } = startEngine();
    run("Prefabs = { abigail_lunar = {} }");
    expect(get("TheInventory:LookupSkinname(hash('abigail_lunar'))")).toBe("abigail_lunar");
    expect(get("TheInventory:LookupSkinname(0)")).toBe("");
  });

  test("with a nil coordinate names the argument and the line", () => {
    const { run } = startEngine();
    expect(() => run(`make("a")\na.Transform:SetPosition(1, 0, nil)`)).toThrow(
      "test:2: bad argument #3 to 'SetPosition' (number expected, got nil)",
    );
  });

  test("with a dot, or on another class's object, is refused", () => {
    const { run } = startEngine();
    run(`make("a", 0, 0, "Physics")`);
    expect(() => run("a.Transform.SetRotation(90)")).toThrow("Transform expected, got number");
    expect(() => run("Transform.GetRotation(a.Physics)")).toThrow("Transform expected, got userdata");
    expect(() => run("a.entity:SetParent(a)")).toThrow("Entity expected, got table");
  });

  test("takes a numeric string for a number", () => {
    const { run, position } = startEngine();
    run(`make("a", "3", "4")`);
    expect(position("a")).toEqual([3, 0, 4]);
  });

  test("of an unsupported method names it to the host", () => {
    expect(() => startEngine().run("TheSim:Reset()")).toThrow("unsupported engine method TheSim:Reset");
  });

  test("goes through the method tables that mods patch, in that engine alone", () => {
    const [patched, other] = [startEngine(), startEngine()];
    patched.run(`local old = Entity.HasTag
      function Entity:HasTag(tag) return tag == "all" or old(self, tag) end
      getmetatable(TheSim).__index.GetTick = function() return 7 end`);
    const questions = `make("a").entity:HasTag("all"), TheSim:GetTick(), Sim.GetTick(TheSim)`;
    expect(patched.all(questions)).toEqual([true, 7, 7]);
    expect(other.all(questions)).toEqual([false, 0, 0]);
  });
});

describe("presentation", () => {
  test("is recorded with its tick, entity and arguments", () => {
    const { run, step, engine, guid } = startEngine();
    step(2);
    run(`make("a", 0, 0, "SoundEmitter").SoundEmitter:PlaySound("roar", "voice") TheSim:ProfilerPush("noise")`);
    expect(engine.presentationCalls()).toEqual([
      { tick: 2, guid: guid("a"), object: "SoundEmitter", method: "PlaySound", args: ["roar", "voice"] },
    ]);
  });

  test("keeps only the latest calls", () => {
    const { run, engine } = startEngine({ presentationLogSize: 3 });
    run(`make("a", 0, 0, "DynamicShadow") for size = 1, 8 do a.DynamicShadow:SetSize(size, 1) end`);
    expect(engine.presentationCalls().map(({ args }) => args[0])).toEqual([6, 7, 8]);
  });

  test("getters return what was set", () => {
    const { run, all, get } = startEngine();
    run(`make("a", 0, 0, "AnimState", "SoundEmitter")`);
    expect(all("a.AnimState:GetMultColour()")).toEqual([1, 1, 1, 1]);
    run(`a.AnimState:SetMultColour(0.5, 0, 1, 0.25) a.AnimState:SetBuild("imp")
      a.AnimState:OverrideSymbol("hand", "glove", "left") a.SoundEmitter:PlaySound("hum", "loop")`);
    expect(all("a.AnimState:GetMultColour()")).toEqual([0.5, 0, 1, 0.25]);
    expect(all(`a.AnimState:GetSymbolOverride("HAND")`)).toEqual(all(`hash("glove"), hash("left")`));
    expect(all(`a.AnimState:GetBuild(), a.SoundEmitter:PlayingSound("loop")`)).toEqual(["imp", true]);
    run(`a.SoundEmitter:KillSound("loop") a.AnimState:ClearAllOverrideSymbols()`);
    expect(get(`a.SoundEmitter:PlayingSound("loop")`)).toBe(false);
    expect(all(`a.AnimState:GetSymbolOverride("hand")`)).toEqual([]);
  });

  test("widgets nest and measure their text, and no search finds them", () => {
    const { run, all, get } = startEngine();
    run(`root, label = TheSim:CreateEntity(), TheSim:CreateEntity()
      Ents[label:GetGUID()] = {}
      local outer = root:AddUITransform()
      outer:SetPosition(100, 50, 0) outer:SetScale(2, 2, 1)
      label:SetParent(root) inner = label:AddUITransform() inner:SetPosition(5, 5, 0)
      text = label:AddTextWidget() text:SetSize(10) text:SetString("ab\\nabcde")`);
    expect(all("inner:GetWorldPosition()")).toEqual([110, 60, 0]);
    expect(all("text:GetRegionSize()")).toEqual([20, 20]);
    expect(get("TheSim:CountEntities(0, 0, 0, 9999)")).toBe(0);
  });

  test("a mod's atlas holds only the images that it lists", () => {
    const xml = Buffer.from(`<Atlas><Elements><Element name="imp.tex" u1="0"/></Elements></Atlas>`);
    const { all } = startEngine({}, { "../mods/m/icons.xml": xml });
    const ask = (image: string) => `TheSim:AtlasContains("../mods/m/icons.xml", "${image}")`;
    expect(all(`${ask("imp.tex")}, ${ask("elf.tex")}`)).toEqual([true, false]);
  });
});
