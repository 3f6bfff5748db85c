/** The scripts' NODE_TYPE. */
export const ROOM_TYPE = { default: 0, blank: 1, walled: 5, walledBackground: 6, separated: 7 };

export interface Point {
  x: number;
  y: number;
}

/** A node of the story. Its position is in tiles, and NaN until it has been laid out. */
export interface Room extends Point {
  readonly id: string;
  readonly index: number;
  readonly task: string;
  readonly tile: number;
  type: number;
  /** Whether paths meet at the centroid of its cell, rather than at its site. */
  readonly meetsAtCentroid: boolean;
  allowsRoads: boolean;
  links: Room[];
}

export class RoomGraph {
  readonly rooms: Room[] = [];
  private readonly byId = new Map<string, Room>();

  add(fields: Pick<Room, "id" | "task" | "tile" | "type" | "meetsAtCentroid">): void {
    if (this.byId.has(fields.id)) return;
    const room = { ...fields, index: this.rooms.length, x: Number.NaN, y: Number.NaN, allowsRoads: true, links: [] };
    this.rooms.push(room);
    this.byId.set(room.id, room);
  }

  find(id: string): Room | undefined {
    return this.byId.get(id);
  }

  link(a: Room, b: Room): void {
    if (a === b || a.links.includes(b)) return;
    a.links.push(b);
    b.links.push(a);
  }

  unlink(room: Room): void {
    for (const other of room.links) other.links = other.links.filter((linked) => linked !== room);
    room.links = [];
  }

  /** Each link, once. */
  links(): [Room, Room][] {
    return this.rooms.flatMap((a) => a.links.filter((b) => b.index > a.index).map((b): [Room, Room] => [a, b]));
  }
}

export interface Visit {
  steps: number;
  from?: Room;
}

/** The rooms that links lead to, nearest first. */
export function explore(starts: Room[], mayEnter: (room: Room, steps: number) => boolean = () => true) {
  const visits = new Map<Room, Visit>(starts.map((room) => [room, { steps: 0 }]));
  for (const [from, { steps }] of visits) {
    for (const room of from.links) {
      if (!visits.has(room) && mayEnter(room, steps + 1)) visits.set(room, { steps: steps + 1, from });
    }
  }
  return visits;
}

/** The path from the last room that was visited back to its start. */
export function pathFromFarthest(visits: Map<Room, Visit>): Room[] {
  const path = [];
  for (let room = [...visits.keys()].at(-1); room; room = visits.get(room)?.from) path.push(room);
  return path;
}
