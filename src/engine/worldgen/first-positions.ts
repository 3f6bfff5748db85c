import type { Random } from "../random.ts";
import { shuffled } from "./draws.ts";
import { explore, type Point, pathFromFarthest, ROOM_TYPE, type Room } from "./rooms.ts";

/** How far apart linked rooms want to be, in tiles. */
export const LINK_LENGTH = 10;

/** Positions the rooms that have no position yet, so that few links cross. */
export function positionNewRooms(rooms: Room[], random: Random): void {
  const isNew = (room: Room) => Number.isNaN(room.x);
  for (const room of rooms) {
    if (!isNew(room)) continue;
    const group = [...explore([room], isNew).keys()];
    const placed = rooms.filter((other) => !isNew(other));
    const anchors = placed.filter(({ links }) => links.some((linked) => group.includes(linked)));
    if (anchors.length > 0) archFrom(anchors, group, middleOf(placed), random);
    else fanOut(group, beside(placed, group.length, random), random);
  }
}

/** Draws a spanning tree in rings, with a wedge for each branch. */
function fanOut(group: Room[], centre: Point, random: Random): void {
  const [end] = pathFromFarthest(explore([group[0]]));
  const longest = pathFromFarthest(explore([end]));
  const root = longest[longest.length >> 1];
  const children = spanningTree(root);
  const sizes = new Map<Room, number>();
  for (const [room, below] of [...children].reverse()) {
    sizes.set(
      room,
      below.reduce((sum, child) => sum + (sizes.get(child) ?? 0), 1),
    );
  }
  const place = (room: Room, ring: number, firstAngle: number, wedge: number) => {
    room.x = centre.x + ring * LINK_LENGTH * Math.cos(firstAngle + wedge / 2);
    room.y = centre.y + ring * LINK_LENGTH * Math.sin(firstAngle + wedge / 2);
    let angle = firstAngle;
    for (const child of shuffled(children.get(room) ?? [], random)) {
      const share = (wedge * (sizes.get(child) ?? 1)) / ((sizes.get(room) ?? 2) - 1);
      place(child, ring + 1, angle, share);
      angle += share;
    }
  };
  place(root, 0, random.next() * 2 * Math.PI, 2 * Math.PI);
}

/** Each room's children, parents first. It leads through a blank room only where no land leads. */
function spanningTree(root: Room): Map<Room, Room[]> {
  const children = new Map<Room, Room[]>([[root, []]]);
  const land = [root];
  const blanks: Room[] = [];
  for (let room = land.shift(); room; room = land.shift() ?? blanks.shift()) {
    for (const linked of room.links) {
      if (children.has(linked)) continue;
      children.get(room)?.push(linked);
      children.set(linked, []);
      (linked.type === ROOM_TYPE.blank ? blanks : land).push(linked);
    }
  }
  return children;
}

/** Hangs a region, such as the moon island, outwards from the rooms that it is linked to. */
function archFrom(anchors: Room[], group: Room[], middle: Point, random: Random): void {
  const base = middleOf(anchors);
  const outwards = Math.atan2(base.y - middle.y, base.x - middle.x);
  const reaches = anchors.map((anchor) => explore([anchor], (room) => group.includes(room)));
  for (const room of group) {
    const steps = reaches.map((visits) => visits.get(room)?.steps ?? Number.POSITIVE_INFINITY);
    const weights = steps.map((count) => 1 / count);
    const total = weights.reduce((sum, weight) => sum + weight);
    const blend = (axis: keyof Point) => anchors.reduce((sum, at, i) => sum + (at[axis] * weights[i]) / total, 0);
    const distance = LINK_LENGTH * Math.min(...steps);
    room.x = blend("x") + distance * Math.cos(outwards) + random.next();
    room.y = blend("y") + distance * Math.sin(outwards) + random.next();
  }
}

function beside(placed: Room[], newRooms: number, random: Random): Point {
  if (placed.length === 0) return { x: 0, y: 0 };
  const middle = middleOf(placed);
  const radius = Math.max(...placed.map(({ x, y }) => Math.hypot(x - middle.x, y - middle.y)));
  const distance = radius + LINK_LENGTH * (1 + Math.sqrt(newRooms));
  const angle = random.next() * 2 * Math.PI;
  return { x: middle.x + distance * Math.cos(angle), y: middle.y + distance * Math.sin(angle) };
}

function middleOf(points: Point[]): Point {
  const mean = (axis: keyof Point) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean("x"), y: mean("y") };
}
