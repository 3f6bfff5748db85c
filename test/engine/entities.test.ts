import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startEngine } from "./support.ts";

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 6));

test("a tag ignores case, and its hash names it too", () => {
  const { run, all } = startEngine();
  run(`make("a").entity:AddTag("Monster")`);
  expect(
    all(`a.entity:HasTag("MONSTER"), a.entity:HasTag(hash("monster")), a.entity:HasAllTags("monster", "x"),
      a.entity:HasAnyTag("x", "monster")`),
  ).toEqual([true, true, false, true]);
  expect(() => run("a.entity:HasTag(nil)")).toThrow("string expected, got nil");
});

describe("a child", () => {
  test("moves and turns with its parent, and is found there", () => {
    const { run, position, get } = startEngine();
    run(`make("parent", 10, 0) make("child", 2, 0).entity:SetParent(parent.entity)
      parent.Transform:SetRotation(90) parent.Transform:SetPosition(50, 0, 0)`);
    expect(position("child")).toEqual(near(50, 0, -2));
    expect(get("names(TheSim:FindEntities(50, 0, -2, 0.5))")).toBe("child");
  });

  test("is hidden with its parent, and removed with it", () => {
    const { run, get, engine } = startEngine();
    run(`make("parent") make("child").entity:SetParent(parent.entity) parent.entity:Hide()`);
    expect(get("child.entity:IsVisible()")).toBe(false);
    run("RemoveEntity(parent.GUID)");
    expect([get("child.entity:IsValid()"), get("next(Ents)"), engine.entities()]).toEqual([false, undefined, []]);
  });

  test("cannot become its parent's parent", () => {
    const { run } = startEngine();
    run(`make("a") make("b").entity:SetParent(a.entity)`);
    expect(() => run("a.entity:SetParent(b.entity)")).toThrow("its own ancestor");
  });
});

test("local and world space are each other's inverse", () => {
  const { run, all } = startEngine();
  run(`make("a") make("b", 3, -1).entity:SetParent(a.entity) b.Transform:SetRotation(25)`);
  const number = fc.integer({ min: -400, max: 400 });
  fc.assert(
    fc.property(number, number, number, fc.integer({ min: 1, max: 4 }), (x, z, degrees, scale) => {
      run(`a.Transform:SetPosition(${z}, 0, ${x}) a.Transform:SetRotation(${degrees})
        a.Transform:SetScale(${scale}, ${scale}, ${scale})`);
      expect(all(`b.entity:WorldToLocalSpace(b.entity:LocalToWorldSpace(${x}, 1, ${z}))`)).toEqual(near(x, 1, z));
    }),
    { seed: 3 },
  );
});

test("a platform carries its riders, and a follower keeps to its leader", () => {
  const { run, position, get } = startEngine();
  run(`make("boat") make("rider", 1, 1).entity:SetPlatform(boat.entity)
    make("flame", 9, 9, "Follower").Follower:FollowSymbol(rider.GUID, "hand", 0, 0, 0)
    boat.Transform:SetPosition(5, 0, 0)`);
  expect([position("rider"), position("flame")]).toEqual([
    [6, 0, 1],
    [6, 0, 1],
  ]);
  run("RemoveEntity(boat.GUID)");
  expect(get("rider.entity:GetPlatform()")).toBeUndefined();
});

describe("sleep", () => {
  const LISTEN = `function OnEntityWake(guid) note(Ents[guid].name, "wakes") end
    function OnEntitySleep(guid) note(Ents[guid].name, "sleeps") end`;

  test("by default, each new entity is told once that it is awake", () => {
    const { run, step, heard } = startEngine();
    run(`${LISTEN} make("far", 700, 0)`);
    expect(heard()).toEqual([]);
    step(3);
    expect(heard()).toEqual(["far wakes"]);
  });

  test("by distance, things wake within 64 of a player and sleep beyond 76.8, with their children", () => {
    const { run, step, heard, engine, guid } = startEngine({ sleep: true });
    run(`${LISTEN} make("player") make("pig", 70, 0) make("hat").entity:SetParent(pig.entity)
      make("clock", 500, 0).entity:SetCanSleep(false)`);
    engine.connect({ userid: "KU_1", name: "one", admin: false }, guid("player"));
    step();
    expect(heard()).toEqual(["0 player setowner", "player wakes", "pig sleeps", "hat sleeps", "clock wakes"]);
    const walkTo = (x: number) => {
      run(`player.Transform:SetPosition(${x}, 0, 0)`);
      step();
      return heard();
    };
    expect(walkTo(6)).toEqual(["pig wakes", "hat wakes"]);
    expect(walkTo(-6)).toEqual([]);
    expect(walkTo(-7)).toEqual(["pig sleeps", "hat sleeps"]);
  });

  test("a sleeper neither moves nor animates, and goes on when it wakes", () => {
    const { run, step, heard, engine, guid, position } = startEngine();
    run(`make("a", 0, 0, "Physics", "AnimState").Physics:SetMotorVel(3, 0, 0) a.AnimState:PlayAnimation("walk")`);
    step(10);
    engine.sleep(guid("a"));
    step(100);
    expect([position("a"), heard()]).toEqual([near(1, 0, 0), []]);
    engine.release(guid("a"));
    step(20);
    expect([position("a"), heard()]).toEqual([near(3, 0, 0), ["130 a animover", "130 a animqueueover"]]);
  });
});

describe("a tick", () => {
  const UPDATES = `for _, name in ipairs({ "StaticUpdate", "Update", "PostUpdate", "WallUpdate" }) do
    _G[name] = function() note(name, TheSim:GetTick(), TheSim:GetStaticTick()) end
  end`;

  test("calls the entry points in order, and only the static ones while paused", () => {
    const { run, step, heard } = startEngine();
    run(UPDATES);
    step();
    expect(heard()).toEqual(["StaticUpdate 1 1", "Update 1 1", "PostUpdate 1 1", "WallUpdate 1 1"]);
    run("TheNet:SetServerPaused(true)");
    step();
    expect(heard()).toEqual(["StaticUpdate 1 2", "WallUpdate 1 2"]);
  });

  test("that fails loses no other entity's event", () => {
    const { run, step, heard } = startEngine();
    run(`for _, name in ipairs({ "a", "b" }) do make(name, 0, 0, "AnimState").AnimState:PlayAnimation("x") end
      a.on.animover = function() error("boom") end`);
    expect(() => step(30)).toThrow("boom");
    step();
    expect(heard()).toEqual(["30 a animover", "31 b animover", "31 b animqueueover"]);
  });
});

test("nothing of a removed entity stays in the engine", () => {
  const { run, step, engine } = startEngine({ sleep: true, presentationLogSize: 8 });
  run(`function PushEntityEvent() end
    function Update()
      if a then RemoveEntity(a.GUID) end
      make("a", TheSim:GetTick() % 50, 0, "Physics", "AnimState", "LightWatcher", "Light", "Pathfinder")
      a.entity:SetCanSleep(false) a.entity:SetParent(nil) a.Physics:SetMotorVel(1, 0, 0)
      a.AnimState:PlayAnimation("idle", true) a.AnimState:SetDeltaTimeMultiplier(0.001)
      net_bool(a.GUID, "on", "ondirty"):set(true) TheSim:RegisterFindTags({ "pig" })
      a.Pathfinder:SubmitSearch(0, 0, 0, 1, 0, 1)
    end`);
  const census = () => {
    const seen = new Set<unknown>([(engine as never as { sim: { vm: unknown } }).sim.vm, engine]);
    let slots = 0;
    for (const object of seen) {
      if (object !== engine && slots === 0) continue;
      const inside =
        object instanceof Map || object instanceof Set ? [...object.values()] : Object.values(object as object);
      slots += inside.length;
      for (const value of inside) if (typeof value === "object" && value && !ArrayBuffer.isView(value)) seen.add(value);
    }
    return slots;
  };
  step(400);
  const early = census();
  step(2000);
  expect(census()).toBe(early);
});
