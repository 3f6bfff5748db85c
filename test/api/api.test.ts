import { afterAll, beforeAll, describe, expect, it } from "vitest";
import {
  type BufferedAction,
  createWorld,
  defineAction,
  defineCollector,
  defineComponent,
  defineNode,
  type Entity,
  LuaError,
  type LuaObject,
  UsageError,
  type World,
} from "../../src/api/index.ts";
import { GAME, ROOT, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, modFiles } from "../support/files.ts";

function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

class Purse {
  coins = 1;
  seconds = 0;
  constructor(readonly inst: Entity) {
    inst.call("StartUpdatingComponent", this);
  }
  get isRich() {
    return this.coins > 9;
  }
  Add(coins: number) {
    this.coins += coins;
    return this.coins;
  }
  OnUpdate(dt: number) {
    this.seconds += dt;
  }
  OnSave() {
    return { coins: this.coins };
  }
  OnLoad(data: { coins: number }) {
    this.coins = data.coins;
  }
}

const purse = defineComponent("purse", Purse);
const tip = defineAction("TIP", {
  label: "Tip",
  states: { wilson: "doshortaction" },
  isValid: ({ target }) => !target?.hasTag("proud"),
  perform: ({ target }) => (target.component(purse).isRich ? { reason: "RICH" } : target.component(purse).Add(1) > 0),
});

const MODMAIN = `
GLOBAL.TUNING.SEEN_WHILE_LOADING = GLOBAL.ACTIONS.TIP.str
AddPrefabPostInit("flint", function(inst) inst:AddComponent("purse") end)
AddComponentPostInit("purse", function(self)
    local add = self.Add
    function self:Add(coins) return add(self, coins * 2) end
end)
function GLOBAL.Crash() local nothing; return nothing.here end
`;

describe.each([
  { library: "the built-in library", game: undefined, missing: false },
  { library: "the game's scripts (needs DSTLAB_GAME)", game: GAME, missing: !GAME },
])("definitions on $library", ({ game, missing }) => {
  let world: World;
  let player: Entity;
  const test = it.skipIf(missing);
  afterAll(() => world?.dispose());

  test(
    "are there while mods load",
    () => {
      const mod = `${folderWith(modFiles("tips", { "modmain.lua": MODMAIN }))}/tips`;
      const mods = [mod, `${ROOT}/mods/starter`];
      world = createWorld({ game, mods, definitions: [purse, tip], onLog() {} });
      player = world.spawnPlayer();
      expect(world.globals.get("TUNING.SEEN_WHILE_LOADING")).toBe("Tip");

      const error = thrownBy(() => world.eval("pcall(print) Crash()")) as LuaError;
      expect(error).toBeInstanceOf(LuaError);
      expect(error.site).toMatchObject({ mod: "tips", line: 8 });
      expect(error.stack).toMatch(/in Lua: .*modmain.lua:8/);

      const flint = world.spawn("flint", 50, 0);
      flint.component(purse).coins = 7;
      const heard: unknown[] = [];
      world.on("news", (data) => heard.push(data));
      world.expose({});
      const [again, samePlayer] = world.reload(flint, player);
      player = samePlayer;
      world.eval('TheWorld:PushEvent("news", 1)');

      expect(again.component(purse).coins).toBe(7);
      expect(heard).toEqual([1]);
      expect(world.eval("(...).answer", world.expose({ answer: 42 }))).toBe(42);
      expect([flint.isValid, flint.prefab]).toEqual([false, "flint"]);
      expect(() => flint.position).toThrow("from before the world was reloaded");
    },
    TIMEOUT,
  );

  test("give Lua a component that it can read, write, patch and update", () => {
    const flint = world.spawn("flint", 40, 0);
    const own = flint.component(purse);
    const source = "local c = (...).components.purse; c.coins = 4; c.note = {}; c.note[1] = 'kept'";
    const seen = world.eval(`${source} return { c:Add(3), c.isRich, c.note[1], c.inst, c }`, flint);
    expect(seen).toEqual([10, true, "kept", flint, own]);

    world.run(1);
    expect(own.seconds).toBeCloseTo(1, 1);
  });

  test("report an action's success, reason and invalidity", () => {
    const flint = world.spawn("flint", 3, 0);
    const act = world.createAction({ id: "TIP", doer: player, target: flint });
    const outcome = () => {
      act.push();
      world.runUntil(() => act.status !== "pending");
      world.run(1);
      return [act.status, act.reason];
    };
    expect(outcome()).toEqual(["succeeded", undefined]);
    flint.component(purse).coins = 10;
    expect(outcome()).toEqual(["failed", "RICH"]);
    flint.call("AddTag", "proud");
    expect(act.push().status).toBe("failed");
  });

  test("added late reach a stategraph that is in use, and a brain", () => {
    const scamp = world.spawn("scamp", -60, 0);
    const acts: BufferedAction[] = [];
    const stops: string[] = [];
    const perform = (act: BufferedAction) => acts.push(act) > 0;
    const twice = defineNode("Twice", (child: LuaObject) => ({
      children: [child],
      visit() {
        if (acts.length >= 2) return "FAILED";
        child.call("Visit");
        return child.get("status");
      },
      stop: () => stops.push("stopped"),
    }));
    world.define(defineAction("SNIFF", { label: "Sniff", states: { scamp: "eat" }, perform }), twice);
    const plan = (doer: Entity) => world.createAction({ id: "SNIFF", doer, position: { x: -64, z: 0 } });
    world.eval(
      `local scamp, plan = ...
      local Sniffer = Class(Brain, function(self, inst) Brain._ctor(self, inst) end)
      function Sniffer:OnStart() self.bt = BT(scamp, PriorityNode({ Twice(DoAction(scamp, plan)) }, 0.25)) end
      scamp:SetBrain(Sniffer)`,
      scamp,
      plan,
    );
    world.run(10);
    expect(acts.map(({ doer, position }) => [doer, position])).toEqual(Array(2).fill([scamp, { x: -64, y: 0, z: 0 }]));
    scamp.call("StopBrain");
    expect(stops).toEqual(["stopped"]);
  });

  test("give each kind of collector its arguments", () => {
    const seen = {};
    const kinds = ["SCENE", "INVENTORY", "USEITEM", "EQUIPPED", "POINT", "ISVALID"] as const;
    const note = (kind: string) => (context: object) => {
      seen[kind] = context;
      return kind === "ISVALID" || ["TIP"];
    };
    world.define(...kinds.map((kind) => defineCollector(kind, "purse", note(kind) as never)));
    const [inst, target] = [world.spawn("flint", 70, 0), world.spawn("twigs", 70, 0)];
    const offered = world.eval(
      `local inst, doer, target = ...
      local actions = {}
      inst:CollectActions("SCENE", doer, actions)
      inst:CollectActions("INVENTORY", doer, actions, true)
      inst:CollectActions("USEITEM", doer, target, actions, true)
      inst:CollectActions("EQUIPPED", doer, target, actions, false)
      inst:CollectActions("POINT", doer, Vector3(1, 0, 2), actions, true, target)
      local count = 0
      for _, action in ipairs(actions) do count = count + (action == ACTIONS.TIP and 1 or 0) end
      return { count, inst:IsActionValid(ACTIONS.CHOP) }`,
      inst,
      player,
      target,
    );
    const base = { inst, doer: player };
    expect(offered).toEqual([5, true]);
    expect(seen).toEqual({
      SCENE: { ...base, right: false },
      INVENTORY: { ...base, right: true },
      USEITEM: { ...base, target, right: true },
      EQUIPPED: { ...base, target, right: false },
      POINT: { ...base, target, position: { x: 1, y: 0, z: 2 }, right: true },
      ISVALID: { inst, action: "CHOP", right: false },
    });
  });
});

describe("a world", () => {
  let world: World;
  const output: string[] = [];
  beforeAll(() => {
    world = createWorld({ limits: { steps: 5_000_000 }, onOutput: (text) => output.push(text) });
  }, TIMEOUT);

  it("copies plain data both ways", () => {
    const loop = { name: "牛", self: {} };
    loop.self = loop;
    for (const value of [[1, "two", [false]], loop, new Map([[2, "sparse"]]), JSON.parse('{ "__proto__": 1 }')]) {
      expect(world.eval("...", value)).toEqual(value);
    }
    expect(world.eval("{ #(...), select(2, ...) == nil }", "牛", null)).toEqual([3, true]);
    expect(world.eval<(n: number) => number>("function(n) return n + 1 end")(1)).toBe(2);
    world.eval("Lab.out('牛')");
    expect(output).toEqual(["牛\n"]);
  });

  it("writes through paths and references", () => {
    world.globals.object("TUNING").set("OURS", { list: [1] });
    world.globals.set(["TUNING", "OURS", "list", 2], 5);
    expect(world.eval("TUNING.OURS.list")).toEqual([1, 5]);
    expect(world.globals.get("TUNING.NO.SUCH.PATH")).toBeUndefined();
  });

  it("finds entities, and tells of their events until told to stop", () => {
    const [far, near] = [world.spawn("twigs", 9, 0), world.spawn("twigs", 20, 0)];
    near.teleport(2, 0);
    expect(far).not.toEqual(near);
    expect(world.find({ prefab: "twigs" })).toEqual([far, near]);
    expect(world.find({ prefab: "twigs", near: { x: 0, z: 0 } })).toEqual([near, far]);
    expect(world.find({ tags: ["_inventoryitem"], near: far, radius: 1 })).toEqual([far]);

    const heard: unknown[] = [];
    const stop = far.on("poke", (data) => heard.push(data));
    far.pushEvent("poke", { by: near });
    stop();
    far.pushEvent("poke");
    far.remove();
    expect(heard).toEqual([{ by: near }]);
    expect([far.isValid, near.isValid]).toEqual([false, true]);
  });

  it("lets pcall catch Lua's errors through TypeScript, and never the embedder's own", () => {
    expect(world.eval("{ pcall(...) }", () => world.eval("error('inner', 0)"))).toEqual([false, "inner"]);
    const own = new TypeError("mine");
    const fail = () => {
      throw own;
    };
    expect(thrownBy(() => world.eval("pcall(...)", fail))).toBe(own);
    expect(thrownBy(() => world.eval("coroutine.resume(coroutine.create(function(f) f() end), ...)", fail))).toBe(own);
    expect(world.eval("coroutine.running() == nil")).toBe(true);
  });

  it.each([
    ["syntax", "local = 1"],
    ["limit", "local call = ... while true do for _ = 1, 1000 do end call() end"],
    ["unsupported", "SpawnPrefab('alterguardian_phase3')"],
  ])("types an error of kind %s", (kind, source) => {
    expect(thrownBy(() => world.eval(source, () => world.globals.call("TheWorld.IsValid")))).toMatchObject({ kind });
  });

  it.each<[string, () => unknown]>([
    ['"mod" is unknown', () => createWorld({ mod: ["."] } as never)],
    ["seed must be", () => createWorld({ seed: -1 })],
    ["no-such-mod", () => createWorld({ mods: ["no-such-mod"] })],
    ["defined twice", () => createWorld({ definitions: [tip, tip] })],
    ["ticks must be", () => world.step(0.5)],
    ["a Date cannot be passed", () => world.eval("...", new Date())],
    ["use no async", () => world.eval("(...)()", async () => {})],
    ['no action "FLY"', () => world.createAction({ id: "FLY", doer: world.spawn("flint") })],
    ["lacks the component purse", () => world.spawn("flint").addComponent(purse)],
    ["named stackable already", () => world.define(defineComponent("stackable", Purse))],
  ])("refuses bad usage: %s", (text, work) => {
    const error = thrownBy(work);
    expect(error).toBeInstanceOf(UsageError);
    expect((error as Error).message).toContain(text);
  });

  it("gives up waiting after the simulated time", () => {
    const start = world.ticks;
    expect(() => world.runUntil(() => false, 1)).toThrow("gave up after 1 simulated seconds");
    expect(world.ticks - start).toBe(30);
  });

  it("shares nothing with another, even when called from inside it", () => {
    const other = createWorld({ definitions: [tip] });
    other.eval("TUNING.WILSON_HEALTH = 1; string.ours = true");
    const read = "{ TUNING.WILSON_HEALTH, ('').ours or false, ACTIONS.TIP ~= nil }";
    expect(world.eval(`{ (...)(), ${read} }`, () => other.eval(read))).toEqual([
      [1, true, true],
      [150, false, false],
    ]);
    expect(() => other.eval("...", world.spawn("flint"))).toThrow("another world");

    other.dispose();
    expect(other.ticks).toBe(0);
    expect(() => other.step()).toThrow("disposed");
    expect(world.eval("1 + 1")).toBe(2);
  });
});
