import { IMPASSABLE_TILE } from "../map/tile-groups.ts";
import { FAKE_GROUND_TILE, type Ground, NO_ROOM } from "./ground.ts";
import { explore, type Point, ROOM_TYPE, type Room } from "./rooms.ts";

/** Rooms of two tasks share a border only if this many links lead from one to the other. */
const LINKS_TO_TOUCH = 3;
/** A tile this near to the border of two cells that must not touch is cut away. */
const HALF_GAP = 1.5;
const WALLED = [ROOM_TYPE.walled, ROOM_TYPE.walledBackground, ROOM_TYPE.separated];

/** Cuts a gap along each border that the story does not mean to be crossed. */
export function separateIslands(ground: Ground, rooms: Room[]): void {
  const { owners, groups } = ground;
  const near = rooms.map((room) => explore([room], (_, steps) => steps <= LINKS_TO_TOUCH));
  const mustPart = (a: Room, b: Room) => {
    if (WALLED.includes(a.type) || WALLED.includes(b.type)) return true;
    return a.task !== b.task && groups.land.has(b.tile) && !near[a.index].has(b);
  };
  const isCutBy = ({ x, y }: Point, own: Room, other: Room) => {
    const squared = (site: Point) => (x - site.x) ** 2 + (y - site.y) ** 2;
    const toBorder = (squared(other) - squared(own)) / (2 * Math.hypot(own.x - other.x, own.y - other.y));
    return toBorder < HALF_GAP && mustPart(own, other);
  };
  const look = Math.ceil(HALF_GAP);
  for (let spot = 0; spot < owners.length; spot++) {
    if (owners[spot] === NO_ROOM || !ground.isLand(spot)) continue;
    const point = ground.pointOf(spot);
    for (let dx = -look; dx <= look; dx += look) {
      for (let dy = -look; dy <= look; dy += look) {
        const other = owners[ground.spot(point.x + dx, point.y + dy)] ?? NO_ROOM;
        if (other === NO_ROOM || other === owners[spot]) continue;
        if (isCutBy(point, rooms[owners[spot]], rooms[other])) ground.tiles[spot] = IMPASSABLE_TILE;
      }
    }
  }
}

/** Whether the story means a player to walk through these rooms. */
export function isWalked(ground: Ground, rooms: Room[]): boolean {
  return rooms.every(
    ({ type, tile }) => type !== ROOM_TYPE.blank && type !== ROOM_TYPE.separated && !ground.groups.ocean.has(tile),
  );
}

/** Lays land over the void on the way between two points, each half with a tile of its own. */
export function bridge(ground: Ground, from: Point, to: Point, tiles: [number, number]): void {
  const path = ground.line(from, to);
  path.forEach((spot, index) => {
    if (ground.tiles[spot] === IMPASSABLE_TILE) ground.tiles[spot] = tiles[index < path.length / 2 ? 0 : 1];
  });
}

export function fillPinholes(ground: Ground): void {
  const { tiles } = ground;
  for (let spot = 1; spot < tiles.length; spot++) {
    if (ground.isLand(spot) || !ground.isLand(spot - 1)) continue;
    if (ground.neighbours(spot).every((next) => ground.isLand(next))) tiles[spot] = tiles[spot - 1];
  }
}

/** The largest mass first. */
export function landmassesOf(ground: Ground): number[][] {
  return ground.areas((spot) => ground.tiles[spot] === FAKE_GROUND_TILE || ground.isLand(spot));
}

/** Removes the land that is cut off from the largest mass, and returns how many tiles that was. */
export function removeDisconnected(ground: Ground): number {
  const { tiles, safeFromDisconnect } = ground;
  const [, ...islands] = landmassesOf(ground);
  const lost = islands.flat().filter((spot) => ground.isLand(spot) && !safeFromDisconnect.has(spot));
  for (const spot of lost) tiles[spot] = IMPASSABLE_TILE;
  return lost.length;
}
