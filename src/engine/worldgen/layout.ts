import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Random } from "../random.ts";
import { cellsOf } from "./cells.ts";
import { LINK_LENGTH } from "./first-positions.ts";
import { explore, ROOM_TYPE, type Room, type RoomGraph } from "./rooms.ts";

// docs/internals/worldgen.md says what these were tuned to.
const REPULSION = 8;
const PULL_TO_CENTRE = 0.033;
const LINK_ITERATIONS = 3;
/** A room with many links needs more space round it. */
const LENGTH_FOR_EACH_LINK = 1;
const LOOP_STRENGTH = 0.02;
const TICKS_A_PASS = 2;
/** The least distance from a site to the map's edge, in tiles. */
const MARGIN = 22;
/** How much of the map the cells of rooms with land cover. */
const LAND_SHARE = 0.255;
const SCALING_STEPS = 4;
/** A layout is not shrunk until its median link is shorter than this. The map grows instead. */
const SHORTEST_MEDIAN_LINK = 9;

/** Lets links pull and rooms repel until they settle. */
export function relax(graph: RoomGraph, passes: number, random: Random): void {
  const bodies = graph.rooms.map(({ x, y }) => ({ x, y }));
  const springs = graph.links().map(([a, b]) => ({
    source: a.index,
    target: b.index,
    length: LINK_LENGTH + LENGTH_FOR_EACH_LINK * (a.links.length + b.links.length),
    isLoop: closesLoop(a, b),
  }));
  const ticks = Math.max(passes, 1) * TICKS_A_PASS;
  const links = forceLink<(typeof bodies)[number], (typeof springs)[number]>(springs)
    .distance(({ length }) => length)
    .strength(({ isLoop }) => (isLoop ? LOOP_STRENGTH : 1))
    .iterations(LINK_ITERATIONS);
  forceSimulation(bodies)
    .stop()
    .randomSource(() => random.next())
    .alphaDecay(1 - 0.05 ** (1 / ticks))
    .velocityDecay(0.3)
    .force("links", links)
    .force("repulsion", forceManyBody().strength(-REPULSION).theta(1.1))
    .force("x", forceX().strength(PULL_TO_CENTRE))
    .force("y", forceY().strength(PULL_TO_CENTRE))
    .tick(ticks);
  for (const room of graph.rooms) {
    room.x = bodies[room.index].x;
    room.y = bodies[room.index].y;
  }
}

/** A blank room between two far ends of the story only leans them together, lest one cross a third branch. */
function closesLoop(a: Room, b: Room): boolean {
  const [blank, other] = a.type === ROOM_TYPE.blank ? [a, b] : [b, a];
  if (blank.type !== ROOM_TYPE.blank || blank.links.length !== 2 || blank.links[1] !== other) return false;
  return explore([other], (room) => room !== blank).has(blank.links[0]);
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
