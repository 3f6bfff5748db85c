import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findPath, isLineOpen } from "../../src/engine/map/path-search.ts";
import { startEngine } from "./support.ts";

const OCEAN = 203;

function startMap() {
  const lab = startEngine();
  lab.run(`make("world", 0, 0, "Map", "Pathfinder", "GroundCreep") map, paths = world.Map, world.Pathfinder`);
  return lab;
}

describe("the map", () => {
  test("has tiles four units wide, one centred on the origin, and nothing beyond its edge", () => {
    const { all } = startMap();
    expect(all("map:GetTileCoordsAtPoint(1.9, 0, 2)")).toEqual([200, 201]);
    expect(all("map:GetTileCenterPoint(-2.1, 0, 5)")).toEqual([-4, 0, 4]);
    expect(all("map:GetTileCenterPoint(201, 199)")).toEqual([4, 0, -4]);
    expect(
      all("map:GetTileAtPoint(0, 0, 0), map:GetTileAtPoint(900, 0, 0), map:GetTileCenterPoint(900, 0, 0)"),
    ).toEqual([6, 65535]);
  });

  test("lets land overhang the ocean by one unit", () => {
    const { all, engine } = startMap();
    engine.setTerrain(4, -20, 20, 20, OCEAN);
    expect(
      all("map:GetTileAtPoint(2.5, 0, 0), map:IsVisualGroundAtPoint(2.5, 0, 0), map:IsVisualGroundAtPoint(3.5, 0, 0)"),
    ).toEqual([OCEAN, true, false]);
  });

  test("goes by the tile groups that the scripts define", () => {
    const { run, all } = startMap();
    run(`local wide = TileGroupManager:AddTileGroup() TileGroupManager:SetValidTileRange(wide, 5, 9)
      local land = TileGroupManager:AddTileGroup(wide)
      TileGroupManager:AddInvalidTile(land, 6) TileGroupManager:AddValidTile(land, 203)
      TileGroupManager:SetIsLandTileGroup(land)`);
    expect(
      all("TileGroupManager:IsLandTile(7), TileGroupManager:IsLandTile(203), map:IsVisualGroundAtPoint(0, 0, 0)"),
    ).toEqual([true, true, false]);
  });

  test("comes back from a save, through the host and through the scripts' strings", () => {
    const first = startMap();
    first.run("map:SetTile(3, 4, 300) map:SetTileNodeId(5, 6, 7)");
    const [second, third] = [startMap(), startMap()];
    second.engine.restoreMap(JSON.parse(JSON.stringify(first.engine.saveMap())));
    third.run(`map:SetFromString("${first.get("map:GetStringEncode()")}")
      map:SetNodeIdTileMapFromString("${first.get("map:GetNodeIdTileMapStringEncode()")}")`);
    for (const { all } of [second, third]) {
      expect(all("map:GetTile(3, 4), map:GetTile(4, 3), map:GetTileNodeId(5, 6)")).toEqual([300, 6, 7]);
    }
  });

  test("refuses a damaged save and keeps what it has", () => {
    const { run, get, engine } = startMap();
    run("map:SetTile(3, 4, 300)");
    const state = engine.saveMap();
    expect(() => engine.restoreMap({ ...state, width: 10 })).toThrow("damaged");
    expect(() => run(`map:SetFromString("nonsense")`)).toThrow("not a saved map of 400 by 400 tiles");
    expect(get("map:GetTile(3, 4)")).toBe(300);
  });

  test("lists the entities on a tile, and knows where creep is", () => {
    const { run, get, all } = startMap();
    run(
      `make("on", 41.9, 1.9) make("off", 42.1, 0) make("den", 80, 0, "GroundCreepEntity").GroundCreepEntity:SetRadius(5)`,
    );
    expect(get("names(map:GetEntitiesOnTileAtPoint(39, 0, 0))")).toBe("on");
    expect(all("world.GroundCreep:OnCreep(84, 0, 0), world.GroundCreep:OnCreep(86, 0, 0)")).toEqual([true, false]);
    run("RemoveEntity(den.GUID)");
    expect(get("world.GroundCreep:OnCreep(84, 0, 0)")).toBe(false);
  });
});

describe("the pathfinder", () => {
  test("sees walls and water as each creature's abilities say", () => {
    const { run, get, engine } = startMap();
    const isClear = (x: number, caps: string) => get(`paths:IsClear(0.5, 0, 0.5, ${x}, 0, 0.5, ${caps})`);
    run("paths:AddWall(-5.5, 0, 0.5)");
    engine.setTerrain(8, -20, 12, 20, OCEAN);
    expect([isClear(-9, "nil"), isClear(-9, "{ ignorewalls = true }")]).toEqual([false, true]);
    expect([isClear(30, "nil"), isClear(30, "{ allowocean = true }")]).toEqual([false, true]);
    run("paths:RemoveWall(-5.5, 0, 0.5)");
    expect(isClear(-9, "nil")).toBe(true);
  });

  test("answers at the next tick with steps round a lake, or with no path to its middle", () => {
    const { run, step, get, all, engine } = startMap();
    engine.setTerrain(8, -12, 20, 12, OCEAN);
    run("around, into = paths:SubmitSearch(0, 0, 0, 30, 0, 0), paths:SubmitSearch(0, 0, 0, 14, 0, 0)");
    expect(get("paths:GetSearchStatus(around)")).toBe(0);
    step();
    expect(all("paths:GetSearchStatus(around), paths:GetSearchStatus(into)")).toEqual([1, 2]);
    run("steps = paths:GetSearchResult(around).steps paths:KillSearch(around)");
    expect(all("#steps > 2, math.abs(steps[2].z) > 14, steps[#steps].x, paths:GetSearchStatus(around)")).toEqual([
      true,
      true,
      30,
      undefined,
    ]);
  });

  test("finds a walkable path just when a flood fill reaches the goal", () => {
    const SIZE = 12;
    const maze = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: SIZE * SIZE, maxLength: SIZE * SIZE });
    fc.assert(
      fc.property(fc.noBias(maze), (cells) => {
        const isOpen = (x: number, z: number) =>
          x >= 0 && z >= 0 && x < SIZE && z < SIZE && (cells[z * SIZE + x] > 2 || (x === z && x % (SIZE - 1) === 0));
        const reached = new Set([0]);
        for (const cell of reached) {
          const [x, z] = [cell % SIZE, Math.floor(cell / SIZE)];
          for (const [nx, nz] of [
            [x + 1, z],
            [x - 1, z],
            [x, z + 1],
            [x, z - 1],
          ])
            if (isOpen(nx, nz)) reached.add(nz * SIZE + nx);
        }
        const path = findPath(isOpen, [0.3, 0.6], [SIZE - 0.2, SIZE - 0.7]) ?? [];
        expect(path.length > 0).toBe(reached.has(SIZE * SIZE - 1));
        for (let leg = 1; leg < path.length; leg++) {
          const [[x1, z1], [x2, z2]] = [path[leg - 1], path[leg]];
          expect(isLineOpen(isOpen, x1, z1, x2, z2)).toBe(true);
          for (let share = 0.013; share < 1; share += 0.02) {
            expect(isOpen(Math.floor(x1 + (x2 - x1) * share), Math.floor(z1 + (z2 - z1) * share))).toBe(true);
          }
        }
      }),
      { seed: 5, numRuns: 80 },
    );
  });
});

test("at night a watcher is in the dark, except near a light that is on", () => {
  const { run, step, heard, get } = startEngine();
  run(`make("a", 0, 0, "LightWatcher") TheSim:SetAmbientColour(0, 0, 0)
    light = make("torch", 30, 0, "Light").Light light:SetRadius(2) light:SetIntensity(0.75) light:SetFalloff(0.5)`);
  step(2);
  run("torch.Transform:SetPosition(0, 0, -2)");
  step(2);
  expect(get("TheSim:GetLightAtPoint(0, 0, 0)")).toBeCloseTo(0.75);
  expect(get("a.LightWatcher:GetLightAngle()")).toBeCloseTo(90);
  run("light:Enable(false)");
  step();
  expect(heard()).toEqual(["1 a enterdark", "3 a enterlight", "5 a enterdark"]);
});
