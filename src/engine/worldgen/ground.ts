import { IMPASSABLE_TILE, type TileGroups } from "../map/tile-groups.ts";
import type { Point } from "./rooms.ts";

/** Impassable ground that holds land together while the world is made. */
export const FAKE_GROUND_TILE = 200;
export const NO_ROOM = -1;

/** The layers of the map that is being made. A spot is a tile's index in them, and tile (x, y) is centred on (x, y). */
export class Ground {
  readonly tiles: Uint16Array;
  /** The index of the room whose cell holds the spot. */
  readonly owners: Int32Array;
  readonly reserved: Uint8Array;
  readonly nodeIds: Uint16Array;
  readonly safeFromDisconnect = new Set<number>();

  constructor(
    readonly side: number,
    readonly groups: TileGroups,
  ) {
    this.tiles = new Uint16Array(side * side).fill(IMPASSABLE_TILE);
    this.owners = new Int32Array(side * side).fill(NO_ROOM);
    this.reserved = new Uint8Array(side * side);
    this.nodeIds = new Uint16Array(side * side);
  }

  /** -1 off the map, where reads give undefined and writes do nothing. */
  spot(x: number, y: number): number {
    return x >= 0 && y >= 0 && x < this.side && y < this.side ? (y | 0) * this.side + (x | 0) : -1;
  }

  pointOf(spot: number): Point {
    return { x: spot % this.side, y: Math.floor(spot / this.side) };
  }

  tile(spot: number): number {
    return spot < 0 ? IMPASSABLE_TILE : this.tiles[spot];
  }

  isLand(spot: number): boolean {
    return this.groups.land.has(this.tile(spot));
  }

  isImpassable(spot: number): boolean {
    return this.groups.impassable.has(this.tile(spot));
  }

  neighbours(spot: number): number[] {
    const { x, y } = this.pointOf(spot);
    return [this.spot(x + 1, y), this.spot(x - 1, y), this.spot(x, y + 1), this.spot(x, y - 1)];
  }

  /** With the diagonal ones, since land overhangs its tiles enough to walk from corner to corner. */
  around(spot: number): number[] {
    const { x, y } = this.pointOf(spot);
    return this.square(x - 1, y - 1, 3);
  }

  square(left: number, top: number, side: number): number[] {
    const spots = [];
    for (let x = left; x < left + side; x++) for (let y = top; y < top + side; y++) spots.push(this.spot(x, y));
    return spots;
  }

  /** The spots of a path two tiles wide, in order. */
  line(from: Point, to: Point): number[] {
    const steps = Math.max(Math.ceil(2 * Math.hypot(to.x - from.x, to.y - from.y)), 1);
    const spots = new Set<number>();
    for (let step = 0; step <= steps; step++) {
      const along = (axis: keyof Point) => Math.floor(from[axis] + ((to[axis] - from[axis]) * step) / steps);
      for (const spot of this.square(along("x"), along("y"), 2)) if (spot >= 0) spots.add(spot);
    }
    return [...spots];
  }

  /** The connected areas of the spots that count, largest first. */
  areas(counts: (spot: number) => boolean, reach: "neighbours" | "around" = "around"): number[][] {
    const seen = new Uint8Array(this.tiles.length);
    const areas = [];
    for (let start = 0; start < seen.length; start++) {
      if (seen[start] || !counts(start)) continue;
      const area = [start];
      seen[start] = 1;
      for (const spot of area) {
        for (const next of this[reach](spot)) {
          if (next < 0 || seen[next] || !counts(next)) continue;
          seen[next] = 1;
          area.push(next);
        }
      }
      areas.push(area);
    }
    return areas.sort((a, b) => b.length - a.length);
  }
}
