import { cellsOf } from "./cells.ts";
import { LINK_LENGTH } from "./first-positions.ts";
import { explore, type Room, type RoomGraph } from "./rooms.ts";

// docs/internals/worldgen.md says what these were tuned to.
/** Under 1, a long branch bends. */
const STRAIGHTNESS = 0.93;
/** The least distance from a site to the map's edge, in tiles. */
const MARGIN = 22;
/** How much of the map the cells of rooms with land cover. */
const LAND_SHARE = 0.28;
const SCALING_STEPS = 4;
/** A layout is not shrunk until its median link is shorter than this. The map grows instead. */
const SHORTEST_MEDIAN_LINK = 11.5;

/**
 * Moves the rooms until each two are about as far apart as the way along the links between them (stress majorisation).
 * As in real worlds, that crowds the hubs and leaves the ends of branches roomy.
 */
export function relax(rooms: Room[], passes: number): void {
  const wanted = rooms.map((room) => wantedDistances(room, rooms));
  const [xs, ys] = [Float64Array.from(rooms, ({ x }) => x), Float64Array.from(rooms, ({ y }) => y)];
  for (let pass = 0; pass < passes; pass++) {
    wanted.forEach((distances, own) => {
      let [x, y, total] = [0, 0, 0];
      for (let other = 0; other < distances.length; other++) {
        if (distances[other] === 0) continue;
        const dx = xs[own] - xs[other];
        const dy = ys[own] - ys[other];
        const apart = Math.sqrt(dx * dx + dy * dy) || 1;
        // Rooms that crowd each other push as hard as linked ones.
        const distance = apart < LINK_LENGTH ? LINK_LENGTH : distances[other];
        const stretch = distance / apart;
        const weight = 1 / (distance * distance);
        x += weight * (xs[other] + dx * stretch);
        y += weight * (ys[other] + dy * stretch);
        total += weight;
      }
      if (total > 0) [xs[own], ys[own]] = [x / total, y / total];
    });
  }
  for (const room of rooms) [room.x, room.y] = [xs[room.index], ys[room.index]];
}

/** Rooms that no links lead to stay as far off as they are. */
function wantedDistances(from: Room, rooms: Room[]): Float64Array {
  const visits = explore([from]);
  return Float64Array.from(rooms, (room) => {
    const steps = visits.get(room)?.steps;
    return steps === undefined ? Math.hypot(room.x - from.x, room.y - from.y) : LINK_LENGTH * steps ** STRAIGHTNESS;
  });
}

/** Scales and centres the layout on a square map, and returns the map's side. */
export function fitToMap(graph: RoomGraph, leastSide: number, hasLand: (room: Room) => boolean): number {
  const { rooms } = graph;
  const [xs, ys] = [rooms.map(({ x }) => x), rooms.map(({ y }) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const extent = Math.max(right - left, bottom - top, 1);
  const lengths = graph.links().map(([a, b]) => Math.hypot(a.x - b.x, a.y - b.y));
  const leastScale = SHORTEST_MEDIAN_LINK / (lengths.sort((a, b) => a - b)[lengths.length >> 1] || LINK_LENGTH);
  const side = Math.max(leastSide, Math.ceil(extent * leastScale + 2 * MARGIN));
  const mostScale = (side - 2 * MARGIN) / extent;
  let scale = mostScale;
  for (let step = 1; ; step++) {
    for (const room of rooms) {
      room.x = side / 2 + (xs[room.index] - (left + right) / 2) * scale;
      room.y = side / 2 + (ys[room.index] - (top + bottom) / 2) * scale;
    }
    if (step === SCALING_STEPS) return side;
    const land = cellsOf(rooms, side).reduce((sum, { area }, index) => sum + (hasLand(rooms[index]) ? area : 0), 1);
    // Outer cells end at their reach, so the area grows by less than the square of the scale.
    scale = Math.min(Math.max(scale * ((LAND_SHARE * side ** 2) / land) ** 0.7, leastScale), mostScale);
  }
}
