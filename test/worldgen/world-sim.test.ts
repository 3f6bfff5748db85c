import { describe, expect, test } from "vitest";
import { decodeLayer, type EngineHost, installWorldSim } from "../../src/engine/index.ts";
import { Table, Vm } from "../../src/vm/index.ts";

const [VOID, ROAD, ROCKY, GRASS, FOREST, NOISE, FAKE] = [1, 2, 3, 6, 7, 120, 200];

/** A ring of four tasks of four rooms, closed by a blank; a walled room, a pit and a room of mixed ground hang on it. */
const STORY = `
function room(task, id, tile, kind) WorldSim:AddChild(task, id, tile, 0, 0, 0, 1, kind or 0, 1) ids[#ids + 1] = id end
ids = {}
WorldSim:SetWorldSize(140, 140)
WorldSim:SetPointsBarrenOrReservedTile(${ROAD})
WorldSim:SetResolveNoiseFunction(function(_, noise) return noise < 0.5 and ${GRASS} or ${FOREST} end)
WorldSim:SetValidateGroundTileFunction(function(tile) return tile == ${VOID} and ${ROCKY} or ${GRASS} end)
for _, task in ipairs({ "a", "b", "c", "d" }) do
    WorldSim:AddChild("root", task, ${GRASS}, 0, 0, 0, 1)
    for number = 1, 4 do
        room(task, task .. number, ${GRASS})
        if #ids > 1 then WorldSim:AddLink(ids[#ids], ids[#ids - 1]) end
    end
end
room("a", "walled", ${FOREST}, 5) WorldSim:AddLink("walled", "a2")
room("b", "pit", ${VOID}) WorldSim:AddLink("pit", "b2")
room("b", "mixed", ${NOISE}) WorldSim:AddLink("mixed", "pit")
room("c", "island", ${GRASS}, 7) WorldSim:AddLink("island", "c2")
room("loop", "blank", ${VOID}, 1) WorldSim:AddExternalLink("blank", "a1") WorldSim:AddExternalLink("blank", "d4")
WorldSim:WorldGen_InitializeNodePoints()
WorldSim:WorldGen_VoronoiPass(100)
assert(WorldSim:WorldGen_Commit())
WorldSim:ClearNodeLinks("blank")
WorldSim:SetSiteFlags("d4", 4)
WorldSim:ConvertToTileMap(140)
WorldSim:SeparateIslands()
WorldSim:ForceConnectivity(true, false, ${ROCKY})
`;

function worldOf(seed = 1, story = STORY) {
  const vm = new Vm();
  installWorldSim(vm, {} as EngineHost, { seed }, () => {});
  const run = (source: string) =>
    vm.call(vm.load(source, "=test")).map((value) => (value instanceof Table ? value.toArray() : value)) as never[];
  const call = (text: string) => run(`return WorldSim:${text}`);
  run(story);
  return { run, call, tileAtSite: (id: string) => call(`GetTile(WorldSim:GetSite("${id}"))`)[0] };
}

describe("WorldSim", () => {
  test("has no TheSim or TheNet beside it, and names a room that it does not know", () => {
    const { run, call } = worldOf();
    expect(run("return TheSim, TheNet, Entity, type(TileGroupManager)")).toEqual([
      undefined,
      undefined,
      undefined,
      "userdata",
    ]);
    expect(() => call('GetSite("nowhere")')).toThrow('no room with the id "nowhere"');
  });

  test("grows a map that is too small, until linked rooms are as far apart as in real ones", () => {
    const { call } = worldOf(1, STORY.replaceAll("140", "50"));
    const sites = ["b1", "b2", "b3", "b4"].map((id) => call(`GetSite("${id}")`));
    expect(call("GetWorldSize()")[0]).toBeGreaterThan(50);
    for (const [index, [x, y]] of sites.slice(1).entries()) {
      expect(Math.hypot(x - sites[index][0], y - sites[index][1])).toBeGreaterThan(10);
    }
  });

  test("gives one map for one seed, and another for the next", () => {
    const [first, again, other] = [1, 1, 2].map((seed) => worldOf(seed).call("GetEncodedMap()")[0]);
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  test.each([1, 2, 3, 4, 5])("joins every linked room and drops only the separated one (seed %i)", (seed) => {
    const { call, tileAtSite } = worldOf(seed);
    const island = (call('GetPointsForSite("island")')[0] as number[]).length;
    expect(call("DetectDisconnect()")).toEqual([island]);
    const tiles = ["a1", "d4", "walled", "pit", "island", "blank"].map(tileAtSite);
    expect(tiles).toEqual([GRASS, GRASS, FOREST, ROCKY, VOID, VOID]);
    expect(new Set(call('GetPointsForSite("mixed")')[2])).toEqual(new Set([GRASS, FOREST]));
  });

  test("keeps land that is safe from disconnection", () => {
    const { run, call, tileAtSite } = worldOf();
    run('WorldSim:MakeSafeFromDisconnect(WorldSim:GetSite("island")) WorldSim:DetectDisconnect()');
    expect(tileAtSite("island")).toBe(GRASS);
    expect(call('GetPointsForSite("island")')[0]).toHaveLength(1);
  });

  test("a cell's points, area, polygon and node ids agree", () => {
    const { run, call } = worldOf();
    const [xs, ys]: number[][] = call('GetPointsForSite("b4")');
    const [side] = call("GetWorldSize()");
    run("WorldSim:CreateNodeIdTileMap(ids)");
    const nodeIds = decodeLayer(call("GetEncodedMap()")[4]);
    expect(xs.length / call('GetSiteArea("b4")')[0]).toBeCloseTo(1, 0);
    expect(new Set(xs.map((x, at) => nodeIds?.[ys[at] * side + x]))).toEqual(new Set([8]));
    expect(call('PointInSite("b4", WorldSim:GetSiteCentroid("b4"))')).toEqual([true]);
    expect(call('PointInSite("a1", WorldSim:GetSiteCentroid("b4"))')).toEqual([false]);
  });

  test("a set piece is painted column by column, takes its points, and obeys its masks", () => {
    const { call } = worldOf();
    const free = () => (call('GetPointsForSite("a3")')[0] as number[]).length;
    const before = free();
    const [x, y]: number[] = call(`ReserveSpace("a3", 1, 0, 0, 1, { ${ROAD}, ${ROCKY}, 0, ${FOREST} })`);
    const painted = [`${x}, ${y}`, `${x}, ${y + 1}`, `${x + 1}, ${y}`, `${x + 1}, ${y + 1}`];
    expect(painted.flatMap((at) => call(`GetTile(${at})`))).toEqual([ROAD, ROCKY, GRASS, FOREST]);
    expect(free()).toBe(before - 4);
    expect(call('ReserveSpace("a3", 1, 0, 0, 1)')).not.toEqual([x, y]);
    expect(call('ReserveSpace("a3", 1, 7, 7, 1)')).toEqual([x, y]);
    expect(call('ReserveSpace("blank", 1, 0, 0, 0)')).toEqual([undefined]);
  });

  test("a maze of set pieces is a tree whose exits meet, with one boss's room", () => {
    const [xs, ys, types]: number[][] = worldOf().call('GetPointsForMetaMaze(4, { "d1", "d2", "d3" })');
    const exitsAt = (x: number, y: number) => Math.abs(types[xs.findIndex((one, at) => one === x && ys[at] === y)]);
    const north = xs.flatMap((x, at) => (Math.abs(types[at]) & 1 ? exitsAt(x, ys[at] + 4) & 4 : []));
    const east = xs.flatMap((x, at) => (Math.abs(types[at]) & 2 ? exitsAt(x + 4, ys[at]) & 8 : []));
    expect(xs.length).toBeGreaterThan(10);
    expect([...north, ...east].filter(Boolean)).toHaveLength(xs.length - 1);
    expect(types.filter((type) => type < 0)).toHaveLength(1);
  });

  test("a labyrinth has floor under its chests, and what it cuts off is bridged again", () => {
    const { call, tileAtSite } = worldOf();
    const [xs, ys, types]: number[][] = call(`RunMaze(3, 0, ${VOID}, ${ROAD}, { "c3", "c4" })`);
    const chests = xs.flatMap((x, at) => (types[at] === 0 ? call(`GetTile(${x + 2}, ${ys[at] + 2})`) : []));
    expect(new Set(chests)).toEqual(new Set([ROAD]));
    call("DetectDisconnect()");
    expect(["a1", "d4"].map(tileAtSite)).toEqual([GRASS, GRASS]);
  });

  test("the automaton grows layers from its seed", () => {
    const { call } = worldOf();
    const [x, y]: number[] = call('GetSite("a3")');
    call('RunCA("a3", 6, 2, 1)');
    expect(new Set(call('GetPointsForSite("a3")')[2])).toEqual(new Set([2, 3, 4, 5]));
    expect(call(`GetTile(${Math.round(x)}, ${Math.round(y)})`)).toEqual([2]);
  });

  test("the longest road is paved, and keeps out of a room that forbids roads", () => {
    const { run, call } = worldOf();
    run("WorldSim:DrawRoads()");
    const [, weight, xs] = call("GetRoad(0)");
    expect(weight).toBe(3);
    expect(xs).toHaveLength(15);
    expect(xs).not.toContain(call('GetSite("d4")')[0]);
  });

  test("the blended map counts from 0, and spreads a tile's level without losing any", () => {
    const [corner, peak, beside, sum] = worldOf().run(`
      WorldSim:SetTile(5, 5, 99)
      local levels, width, height = WorldSim:GenerateBlendedMap(5, 1, { { 99, 1 } }, 0)
      local sum = 0
      for at = 0, width * height - 1 do sum = sum + levels[at] end
      return levels[0], levels[5 * width + 5], levels[5 * width + 6], sum`);
    expect(corner).toBe(0);
    expect(beside / peak).toBeCloseTo(Math.exp(-0.5));
    expect(sum).toBeCloseTo(1);
  });

  test("fills pinholes, sees land a little beyond its tile, and saves fake ground as void", () => {
    const { run, call, tileAtSite } = worldOf();
    run(`local x, y = WorldSim:GetSite("a3") WorldSim:SetTile(x, y, ${VOID}) WorldSim:ReplaceSingleNonLandTiles()`);
    expect(tileAtSite("a3")).toBe(GRASS);
    run(`WorldSim:SetTile(5, 5, ${GRASS}) WorldSim:SetTile(0, 0, ${FAKE})`);
    expect([5.7, 5.8].flatMap((x) => call(`GetVisualTileAtPosition(${x}, 5)`))).toEqual([GRASS, VOID]);
    expect(decodeLayer(call("GetEncodedMap()")[0])?.[0]).toBe(VOID);
  });
});
