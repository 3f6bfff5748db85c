import { decodeLayer } from "../../src/engine/index.ts";
import { TileGroups } from "../../src/engine/map/tile-groups.ts";
import { Ground } from "../../src/engine/worldgen/ground.ts";
import type { Table } from "../../src/vm/index.ts";
import { dig, entriesIn } from "../../src/world/saves/stored-file.ts";

export type Range = [least: number, most: number];
type Figure = "side" | "rooms" | "land share" | "largest landmass" | "entities";

/** Of 16 public saves, some of them modded and all of them played. */
export const REAL_RANGES: Record<string, Record<Figure, Range>> = {
  forest: {
    side: [404, 428],
    rooms: [269, 308],
    "land share": [0.22, 0.29],
    "largest landmass": [0.87, 0.94],
    entities: [11_400, 15_400],
  },
  cave: {
    side: [413, 495],
    rooms: [327, 360],
    "land share": [0.21, 0.27],
    "largest landmass": [0.97, 1],
    entities: [8_600, 12_700],
  },
};

export function prefabCountsOf(save: Table): Map<string, number> {
  return new Map(entriesIn(save.get("ents")).map(([prefab, list]) => [String(prefab), entriesIn(list).length]));
}

export function figuresOf(save: Table): Record<Figure, number> {
  const ground = new Ground(Number(dig(save, "map", "width")), new TileGroups());
  ground.tiles.set(decodeLayer(String(dig(save, "map", "tiles"))) ?? []);
  const masses = ground.areas((spot) => ground.isLand(spot)).map(({ length }) => length);
  return {
    side: ground.side,
    rooms: entriesIn(dig(save, "map", "topology", "nodes")).length,
    "land share": sum(masses) / ground.tiles.length,
    "largest landmass": masses[0] / sum(masses),
    entities: sum([...prefabCountsOf(save).values()]),
  };
}

export function rangeOf(values: number[]): Range {
  return [Math.min(...values), Math.max(...values)];
}

export function medianOf(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function isWithin(value: number, [least, most]: Range, allowance = 0): boolean {
  return value >= least * (1 - allowance) && value <= most * (1 + allowance);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
