import { isTruthy, NONE, Table } from "../../vm/index.ts";
import type { Part } from "../entities/part.ts";
import type { PathCaps } from "../map/pathfinder.ts";
import { definePlainPart } from "../surface/engine-class.ts";
import { type Method, simulated } from "../surface/method.ts";

const CALCULATING = 0;
const FOUND_PATH = 1;
const NO_PATH = 2;

function readCaps(caps: Table | undefined): PathCaps {
  return {
    land: !isTruthy(caps?.get("ignoreLand")),
    ocean: isTruthy(caps?.get("allowocean")),
    throughWalls: isTruthy(caps?.get("ignorewalls")),
  };
}

function marks(squares: "walls" | "hoppablePlatforms", by: 1 | -1): Method<Part> {
  return simulated("nnn", ({ sim }, x, _y, z) => sim.pathfinder[squares].change(x, z, by));
}

export const PATHFINDER = definePlainPart("Pathfinder", {
  IsClear: simulated("nnnnnnT", ({ sim }, x1, _y1, z1, x2, _y2, z2, caps) =>
    sim.pathfinder.isClear(x1, z1, x2, z2, readCaps(caps)),
  ),
  SubmitSearch: simulated("nnnnnnT", ({ sim }, x1, _y1, z1, x2, _y2, z2, caps) =>
    sim.pathfinder.submit([x1, z1], [x2, z2], readCaps(caps)),
  ),
  GetSearchStatus: simulated("n", ({ sim }, handle) => {
    const search = sim.pathfinder.searches.get(handle);
    if (!search) return undefined;
    if (search.submitted === sim.tick) return CALCULATING;
    return search.path ? FOUND_PATH : NO_PATH;
  }),
  GetSearchResult: simulated("n", ({ sim }, handle) => {
    const path = sim.pathfinder.searches.get(handle)?.path;
    return path && Table.record({ steps: Table.list(path.map(([x, z]) => Table.record({ x, y: 0, z }))) });
  }),
  KillSearch: simulated("n", ({ sim }, handle) => {
    sim.pathfinder.searches.delete(handle);
    return NONE;
  }),
  GetPathTileIndexFromPoint: simulated("nnn", (_, x, _y, z) => [Math.floor(x), Math.floor(z)]),
  AddWall: marks("walls", 1),
  RemoveWall: marks("walls", -1),
  HasWall: simulated("nnn", ({ sim }, x, _y, z) => sim.pathfinder.walls.has(x, z)),
  AddStaticHoppablePlatform: marks("hoppablePlatforms", 1),
  RemoveStaticHoppablePlatform: marks("hoppablePlatforms", -1),
  HasStaticHoppablePlatform: simulated("nnn", ({ sim }, x, _y, z) => sim.pathfinder.hoppablePlatforms.has(x, z)),
});
