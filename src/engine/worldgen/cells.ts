import { Delaunay } from "d3-delaunay";
import { polygonArea, polygonCentroid } from "d3-polygon";
import type { Point, Room } from "./rooms.ts";

export type Corner = [x: number, y: number];

/** The part of the map that is nearest to a room's site, and within its reach. */
export interface Cell {
  corners: Corner[];
  centroid: Point;
  area: number;
}

/** How far a room reaches from its site, in tiles. This rounds the outer coasts. */
const REACH = 20;
const SIDES_OF_REACH = 20;
/** The scripts cut a ragged void into the map's edge. */
const BORDER = 12;

/** The rooms' Voronoi cells. Without a side, the layout is not on a map yet. */
export function cellsOf(rooms: Room[], side?: number): Cell[] {
  const [low, high] = side === undefined ? [-1e5, 1e5] : [BORDER, side - BORDER];
  const sites = rooms.map(({ x, y }): Corner => [x, y]);
  const voronoi = Delaunay.from(sites).voronoi([low, low, high, high]);
  return rooms.map((room) => {
    const corners = withinReach((voronoi.cellPolygon(room.index) ?? []).slice(1) as Corner[], room);
    const area = corners.length < 3 ? 0 : Math.abs(polygonArea(corners));
    const [x, y] = area > 0 ? polygonCentroid(corners) : [room.x, room.y];
    return { corners, area, centroid: { x, y } };
  });
}

function withinReach(polygon: Corner[], site: Point): Corner[] {
  let corners = polygon;
  for (let side = 0; side < SIDES_OF_REACH; side++) {
    const angle = (2 * Math.PI * side) / SIDES_OF_REACH;
    const beyond = ([x, y]: Corner) => (x - site.x) * Math.cos(angle) + (y - site.y) * Math.sin(angle) - REACH;
    if (corners.every((corner) => beyond(corner) <= 0)) continue;
    corners = corners.flatMap((from, index, all) => {
      const to = all[(index + 1) % all.length];
      const [first, second] = [beyond(from), beyond(to)];
      const kept = first <= 0 ? [from] : [];
      if (first <= 0 === second <= 0) return kept;
      const share = first / (first - second);
      return [...kept, [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share] as Corner];
    });
  }
  return corners;
}

/** Visits each tile whose centre is in a convex polygon. */
export function forEachTileIn(corners: Corner[], visit: (x: number, y: number) => void): void {
  const ys = corners.map(([, y]) => y);
  for (let y = Math.ceil(Math.min(...ys)); y <= Math.max(...ys); y++) {
    const crossings = corners.flatMap(([x1, y1], index) => {
      const [x2, y2] = corners[(index + 1) % corners.length];
      return y1 <= y === y2 <= y ? [] : x1 + ((x2 - x1) * (y - y1)) / (y2 - y1);
    });
    for (let x = Math.ceil(Math.min(...crossings)), last = Math.max(...crossings); x <= last; x++) visit(x, y);
  }
}
