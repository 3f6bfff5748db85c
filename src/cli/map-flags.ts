import { extname } from "node:path";
import { checkWritable, writeMap } from "../report/index.ts";
import { printableLine, UsageError, type World } from "../world/index.ts";

export interface MapFlags {
  map?: string;
  mark?: string[];
}

export function checkMapFlags({ map, mark }: MapFlags): void {
  if (map === undefined) {
    if (mark) throw new UsageError("--mark chooses what a map shows. Add --map FILE.png.");
    return;
  }
  if (extname(map).toLowerCase() !== ".png") throw new UsageError(`--map ${map}: give a name that ends in .png.`);
  checkWritable("map", map);
}

export function drawMapIfAsked(world: World, { map, mark }: MapFlags): void {
  if (map === undefined) return;
  const absent = writeMap(map, world, mark);
  const warnings = absent.map((name) => `warning: --mark ${name}: this world has no such prefab, room or task.`);
  for (const line of [...warnings, `Wrote the map to ${map}`]) process.stderr.write(`${printableLine(line)}\n`);
}
