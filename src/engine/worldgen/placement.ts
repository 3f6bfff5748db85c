import type { Ground } from "./ground.ts";
import type { Point } from "./rooms.ts";

/** The bits of the scripts' PLACE_MASK. */
const IGNORE_IMPASSABLE = 1;
const IGNORE_BARREN = 2;
const IGNORE_RESERVED = 4;

/** A set piece's need for ground. */
export interface Plot {
  side: number;
  /** What the tile at its middle may be, and what the others may be. */
  startMask: number;
  fillMask: number;
  /** Column by column. 0 keeps the ground as it is. */
  tiles: number[];
}

/** Paints and reserves a plot round the first of the spots where it fits, and returns its corner. */
export function reservePlot(ground: Ground, plot: Plot, spots: number[], barrenTile?: number): Point | undefined {
  const allows = (mask: number, spot: number) =>
    spot >= 0 &&
    (mask & IGNORE_IMPASSABLE || !ground.isImpassable(spot)) &&
    (mask & IGNORE_BARREN || ground.tiles[spot] !== barrenTile) &&
    (mask & IGNORE_RESERVED || !ground.reserved[spot]);
  for (const middle of spots) {
    if (!allows(plot.startMask, middle)) continue;
    const { x, y } = ground.pointOf(middle);
    const corner = { x: x - (plot.side >> 1), y: y - (plot.side >> 1) };
    const square = ground.square(corner.x, corner.y, plot.side);
    if (!square.every((spot) => allows(plot.fillMask, spot))) continue;
    square.forEach((spot, index) => {
      ground.reserved[spot] = 1;
      if (plot.tiles[index]) ground.tiles[spot] = plot.tiles[index];
    });
    return corner;
  }
  return undefined;
}

export function nearestFirst(ground: Ground, spots: number[], to: Point): number[] {
  const distance = (spot: number) => {
    const { x, y } = ground.pointOf(spot);
    return (x - to.x) ** 2 + (y - to.y) ** 2;
  };
  return spots.toSorted((a, b) => distance(a) - distance(b));
}

/** How far land is drawn beyond its tile. */
const OVERHANG = 0.25;

export function visibleTile(ground: Ground, x: number, y: number): number {
  const own = ground.spot(x + 0.5, y + 0.5);
  if (ground.isLand(own)) return ground.tiles[own];
  const offsets = [0.5 - OVERHANG, 0.5 + OVERHANG];
  const around = offsets.flatMap((dx) => offsets.map((dy) => ground.spot(x + dx, y + dy)));
  return ground.tile(around.find((spot) => ground.isLand(spot)) ?? own);
}
