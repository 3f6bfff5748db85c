import { Table, toText } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import { dig } from "../../world/saves/stored-file.ts";
import { surveyTerrain } from "../record/scenery.ts";
import type { Terrain } from "../trace.ts";

export interface Spot {
  x: number;
  z: number;
}

/** What a map shows of a world. */
export interface Chart {
  terrain: Terrain;
  /** Each room's id, as in "Make a pick:2:Forest". */
  rooms: string[];
  /** The number of each tile's room, from 1. */
  roomAt(tile: number): number;
  prefabs: Map<string, Spot[]>;
}

export function chartOf(world: World): Chart {
  const { view } = world.engine;
  const { globals } = world.vm;
  const ids = dig(globals, "TheWorld", "topology", "ids");
  const prefabs = new Map<string, Spot[]>();
  for (const { guid, slot, inLimbo, worldX: x, worldZ: z } of view.entities.byGuid.values()) {
    const prefab = dig(globals, "Ents", guid, "prefab");
    if (typeof prefab !== "string" || slot === 0 || inLimbo) continue;
    const spots = prefabs.get(toText(prefab)) ?? [];
    prefabs.set(toText(prefab), spots);
    spots.push({ x, z });
  }
  return {
    terrain: surveyTerrain(view, globals),
    rooms: ids instanceof Table ? ids.toArray().map((id) => toText(String(id))) : [],
    roomAt: (tile) => view.map.nodeIds.get(tile),
    prefabs,
  };
}

/** The prefabs that the mods register. */
export function modPrefabsOf({ mods, vm }: World): string[] {
  return mods.flatMap(({ folder }) => {
    const names = dig(vm.globals, "Prefabs", `MOD_${folder}`, "deps");
    return names instanceof Table ? names.toArray().map((name) => toText(String(name))) : [];
  });
}

/** Each tile, row by row. */
export function tilesOf({ width, height, runs }: Terrain): Uint16Array {
  const tiles = new Uint16Array(width * height);
  for (let index = 0, at = 0; index < runs.length; at += runs[index + 1], index += 2) {
    tiles.fill(runs[index], at, at + runs[index + 1]);
  }
  return tiles;
}
