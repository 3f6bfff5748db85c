import { argumentError } from "../../vm/index.ts";
import type { TileGroup } from "../map/tile-groups.ts";
import type { Simulation } from "../simulation.ts";
import { defineService, type Service } from "../surface/engine-class.ts";
import { type Method, simulated, unrecorded } from "../surface/method.ts";

type Role = "land" | "ocean" | "impassable" | "invalid" | "noise";

export function checkTileGroup(sim: Simulation, handle: number, position: number): TileGroup {
  const group = sim.tileGroups.get(handle);
  if (!group) throw argumentError(position, "tile group expected; make one with TileGroupManager:AddTileGroup");
  return group;
}

function assigns(role: Role): Method<Service> {
  return simulated("n", ({ sim }, handle) => {
    sim.tileGroups[role] = checkTileGroup(sim, handle, 2);
  });
}

function tests(role: Role): Method<Service> {
  return simulated("n", ({ sim }, tile) => sim.tileGroups[role].has(tile));
}

function excepts(member: boolean): Method<Service> {
  return simulated("nn", ({ sim }, handle, tile) => {
    checkTileGroup(sim, handle, 2).exceptions.set(tile, member);
  });
}

export const TILE_GROUP_MANAGER = defineService("TileGroupManager", undefined, {
  AddTileGroup: simulated("N", ({ sim }, parent) =>
    sim.tileGroups.add(parent === undefined ? undefined : checkTileGroup(sim, parent, 2)),
  ),
  SetValidTileRange: simulated("nnn", ({ sim }, handle, first, last) => {
    checkTileGroup(sim, handle, 2).ranges.splice(0, 1, [first, last]);
  }),
  AddValidTile: excepts(true),
  AddInvalidTile: excepts(false),
  SetIsLandTileGroup: assigns("land"),
  SetIsOceanTileGroup: assigns("ocean"),
  SetIsImpassableTileGroup: assigns("impassable"),
  SetIsInvalidTileGroup: assigns("invalid"),
  SetIsNoiseTileGroup: assigns("noise"),
  IsLandTile: tests("land"),
  IsOceanTile: tests("ocean"),
  IsImpassableTile: tests("impassable"),
  IsInvalidTile: tests("invalid"),
  IsNoiseTile: tests("noise"),
  ...unrecorded({
    SetDefaultImpassableTile: "n",
    SetFakeGroundTile: "n",
    SetInvalidTile: "n",
    SetInvisibleTile: "n",
    SetIsTransparentOceanTileGroup: "n",
    SetNoGroundOverlays: "n",
  }),
});
