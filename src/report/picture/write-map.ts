import { writeFileSync } from "node:fs";
import type { World } from "../../world/index.ts";
import { writing } from "../output-file.ts";
import { chartOf, modPrefabsOf } from "./chart.ts";
import { countOf, drawMap } from "./draw-map.ts";

const MOST_DEFAULT_MARKS = 8;

/** Draws a running world as a PNG. Returns those of `marks` that it does not have. */
export function writeMap(file: string, world: World, marks?: string[]): string[] {
  const chart = chartOf(world);
  const present = ["multiplayer_portal", ...modPrefabsOf(world)].filter((name) => chart.prefabs.has(name));
  const png = drawMap(chart, marks ?? present.slice(0, MOST_DEFAULT_MARKS)).toPng();
  writing("map", file, () => writeFileSync(file, png));
  return marks?.filter((name) => countOf(chart, name) === 0) ?? [];
}
