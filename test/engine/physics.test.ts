import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startEngine } from "./support.ts";

const OCEAN = 203;
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 3));

function startPhysics() {
  const lab = startEngine();
  lab.run(`function body(name, x, z, mass, radius, group, mask)
      local physics = make(name, x, z, "Physics").Physics
      physics:SetMass(mass) physics:SetCapsule(radius, 1) physics:SetDamping(5) physics:SetFriction(0)
      physics:SetCollisionGroup(group or 1024) physics:SetCollisionMask(224, mask or 1024)
      return physics
    end`);
  return lab;
}

describe("a motor", () => {
  test("drives along (cos r, -sin r), by the entity's scale, until it stops", () => {
    const { run, step, position } = startPhysics();
    run(`body("a", 0, 0, 1, 0.5):SetMotorVel(3, 0, 0) a.Transform:SetRotation(90)`);
    step(30);
    expect(position("a")).toEqual(near(0, 0, -3));
    run("a.Transform:SetRotation(0) a.Transform:SetScale(2, 2, 2)");
    step(30);
    run("a.Physics:Stop()");
    step(30);
    expect(position("a")).toEqual(near(6, 0, -3));
  });

  test("gives way to an override, which only clearing ends", () => {
    const { run, step, position } = startPhysics();
    run(`body("a", 0, 0, 1, 0.5):SetMotorVelOverride(0, 0, 6) a.Physics:Stop() a.Physics:SetMotorVel(1, 0, 0)`);
    step(30);
    run("a.Physics:ClearMotorVelOverride()");
    step(30);
    expect(position("a")).toEqual(near(1, 0, 6));
  });

  test("moves neither a body without mass nor an inactive one", () => {
    const { run, step, position } = startPhysics();
    run(
      `body("rock", 0, 0, 0, 1):SetMotorVel(5, 0, 0) body("off", 9, 0, 1, 1):SetMotorVel(5, 0, 0) off.Physics:SetActive(false)`,
    );
    step(10);
    expect([position("rock"), position("off")]).toEqual([
      [0, 0, 0],
      [9, 0, 0],
    ]);
  });
});

test.each([3, 6, 12])(
  "an item thrown at the speed that the scripts choose for %d units rests about there",
  (distance) => {
    const { run, step, position, all } = startPhysics();
    run(`local item, speed = body("a", 0, 0, 1, 0.5), math.sqrt(6.7 * ${distance})
    item:SetDamping(0) item:SetFriction(0.1) item:SetRestitution(0.5) item:Teleport(0, 0.1, 0) item:SetVel(speed, speed, 0)`);
    step(3);
    expect(position("a")[1]).toBeGreaterThan(0.1);
    step(150);
    expect(position("a")[0] / distance).toBeCloseTo(1, 0.7);
    expect(all("a.Physics:GetVelocity()")).toEqual([0, 0, 0]);
  },
);

describe("a collision", () => {
  test("takes a walker round an obstacle that lies dead ahead, never through it", () => {
    const { run, step, position } = startPhysics();
    run(`body("tree", 3, 0, 0, 1) body("a", 0, 0, 50, 0.5):SetMotorVel(4, 0, 0)`);
    for (let tick = 0; tick < 120; tick++) {
      step();
      expect(Math.hypot(position("a")[0] - 3, position("a")[2])).toBeGreaterThan(1.499);
    }
    expect(position("a")[0]).toBeGreaterThan(5);
    expect(position("tree")).toEqual([3, 0, 0]);
  });

  test("moves the lighter body further", () => {
    const { run, step, position } = startPhysics();
    run(`body("light", 0, 0, 1, 1) body("heavy", 1, 0, 3, 1)`);
    step(5);
    expect([position("light"), position("heavy")]).toEqual([near(-0.75, 0, 0), near(1.25, 0, 0)]);
  });

  test("is reported for just the pairs that brute force finds, once each", () => {
    const place = fc.integer({ min: -24, max: 24 }).map((half) => half / 2);
    const bits = fc.integer({ min: 0, max: 7 });
    const body = fc.record({ x: place, z: place, radius: fc.constantFrom(0.3, 1.1, 5.2), group: bits, mask: bits });
    fc.assert(
      fc.property(fc.array(body, { maxLength: 40, size: "max" }), (bodies) => {
        const { run, step, heard } = startPhysics();
        for (const [index, { x, z, radius, group, mask }] of bodies.entries()) {
          run(`local physics = body("b${index}", ${x}, ${z}, 1, ${radius}, ${group}, ${mask})
            physics:SetCollides(false)
            physics:SetCollisionCallback(function(inst, other) note(inst.name, other.name) end)`);
        }
        step();
        const touch = (a: (typeof bodies)[0], b: (typeof bodies)[0]) =>
          a.group & b.mask && b.group & a.mask && Math.hypot(a.x - b.x, a.z - b.z) < a.radius + b.radius - 1e-4;
        const expected = bodies.flatMap((a, i) =>
          bodies.flatMap((b, j) => (i !== j && touch(a, b) ? [`b${i} b${j}`] : [])),
        );
        expect(heard().sort()).toEqual(expected.sort());
      }),
      { seed: 4, numRuns: 40 },
    );
  });

  test("misses what flies overhead", () => {
    const { run, step, position } = startPhysics();
    run(`body("tree", 2, 0, 0, 1) body("bird", 0, 0, 1, 0.5):Teleport(0, 10, 0) bird.Physics:SetMotorVel(4, 1, 0)`);
    step(30);
    expect(position("bird")).toEqual(near(4, 11, 0));
  });

  test("with a mesh keeps a body behind its wall", () => {
    const { run, step, position } = startPhysics();
    run(
      `body("fence", 0, 0, 0, 0):SetTriangleMesh({ 3, 0, -9, 3, 5, -9, 3, 0, 9 }) body("a", 0, 0, 1, 0.5):SetMotorVel(4, 0, 0)`,
    );
    step(60);
    expect(position("a")).toEqual(near(2.5, 0, 0));
  });
});

describe("a shore", () => {
  test("stops a walker at the edge of the land, lets it slide along, and lets a flyer by", () => {
    const { run, step, position, engine } = startPhysics();
    engine.setTerrain(12, -200, 100, 200, OCEAN);
    run(
      `body("a", 0, 0, 1, 0.5):SetMotorVel(6, 0, 3) body("bee", 0, 50, 1, 0.5):SetCollisionMask(32) bee.Physics:SetMotorVel(6, 0, 0)`,
    );
    step(120);
    expect(position("a")[0]).toBeGreaterThan(10);
    expect(position("a")[0]).toBeLessThan(11);
    expect([position("a")[2], position("bee")[0]]).toEqual(near(12, 24));
  });

  test("is never crossed at a corner, whatever the heading", () => {
    const { run, step, get, engine } = startPhysics();
    engine.setTerrain(8, -8, 12, 8, OCEAN);
    run(`make("world", 0, 0, "Map") wet = 0
      for n = 1, 200 do
        body("w" .. n, 4 + n % 7 * 0.3, -5 - n % 11 * 0.4, 1, 0.5, 1, 0):SetMotorVel(3, 0, 0)
        _G["w" .. n].Transform:SetRotation(n * 0.45)
      end
      function Update()
        for _, inst in pairs(Ents) do
          if not world.Map:IsVisualGroundAtPoint(inst.Transform:GetWorldPosition()) then wet = wet + 1 end
        end
      end`);
    step(60);
    expect(get("wet")).toBe(0);
  });

  test("keeps a swimmer in the water, and cannot be jumped by speed", () => {
    const { run, step, position, engine } = startPhysics();
    engine.setTerrain(12, -200, 12, 200, OCEAN);
    run(`body("fish", 12, 0, 1, 0.2):SetMotorVel(3, 0, 0) body("a", 0, 50, 1, 0.5):SetMotorVel(600, 0, 0)`);
    step(30);
    expect(position("fish")[0]).toBeLessThan(13);
    expect(position("a")[0]).toBeLessThan(11);
  });
});
