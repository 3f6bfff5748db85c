import { Table } from "../../vm/index.ts";
import { type Methods, simulated } from "../surface/method.ts";
import { growRings } from "./automaton.ts";
import { shuffled } from "./draws.ts";
import { carveLabyrinth, isDeadEnd, planMaze } from "./mazes.ts";
import { nearestFirst } from "./placement.ts";
import type { Room } from "./rooms.ts";
import { coordinateLists, type WorldSim } from "./world-sim.ts";

/** The scripts' CA_SEED_MODE. */
const SEED_CENTROID = 1;
const SEED_SITE = 2;
const SEED_WALLS = 3;
const LINK_AT_CENTROID = 0;

function roomsOf(self: WorldSim, ids: Table): Room[] {
  return ids.toArray().map((id) => self.room(id));
}

function seedsOf({ draft, sim }: WorldSim, room: Room, mode: number, count: number): number[] {
  const { ground } = draft;
  const spots = draft.spotsOf(room);
  if (mode === SEED_WALLS) {
    return spots.filter((spot) => ground.neighbours(spot).some((next) => ground.owners[next] !== room.index));
  }
  if (mode !== SEED_CENTROID && mode !== SEED_SITE) return shuffled(spots, sim.random).slice(0, Math.max(count, 1));
  return nearestFirst(ground, spots, mode === SEED_SITE ? room : draft.cellOf(room).centroid).slice(0, 1);
}

/** Mazes, automata and the paths that lead to them. */
export const CAVE_METHODS: Methods<WorldSim> = {
  RunCA: simulated("snNN", (self, id, iterations, mode, count) => {
    const room = self.room(id);
    const { ground } = self.draft;
    const land = self.draft.spotsOf(room).filter((spot) => ground.isLand(spot));
    growRings(ground, land, seedsOf(self, room, mode ?? 0, count ?? 1), iterations, self.sim.random);
  }),
  // The scripts put a chest where the type is 0.
  RunMaze: simulated("nnnnt", (self, _type, _value, wall, floor, ids) => {
    const spots = roomsOf(self, ids).flatMap((room) => self.draft.spotsOf(room));
    const cells = carveLabyrinth(self.draft.ground, spots, wall, floor, self.sim.random);
    return [...coordinateLists(cells), Table.list(cells.map((cell) => (isDeadEnd(cell) ? 0 : cell.exits)))];
  }),
  // The boss's room has negative exits.
  GetPointsForMetaMaze: simulated("nt", (self, size, ids) => {
    const rooms = roomsOf(self, ids);
    const entered = rooms.find(({ links }) => links.some((linked) => !rooms.includes(linked))) ?? rooms[0];
    const spots = rooms.flatMap((room) => self.draft.spotsOf(room));
    const cells = entered ? planMaze(self.draft.ground, spots, Math.max(size | 0, 1), entered, self.sim.random) : [];
    const boss = cells.findLast(isDeadEnd);
    return [...coordinateLists(cells), Table.list(cells.map((cell) => (cell === boss ? -cell.exits : cell.exits)))];
  }),
  DrawCellLine: simulated("ssnnab", (self, a, b, linkType, tile, _, keepsLand) => {
    const { ground } = self.draft;
    const end = (id: string) =>
      linkType === LINK_AT_CENTROID ? self.draft.cellOf(self.room(id)).centroid : self.room(id);
    for (const spot of ground.line(end(a), end(b))) if (!(keepsLand && ground.isLand(spot))) ground.tiles[spot] = tile;
  }),
  DrawGroundLine: simulated("nnnnn", ({ draft: { ground } }, x1, y1, x2, y2, tile) => {
    for (const spot of ground.line({ x: x1, y: y1 }, { x: x2, y: y2 })) ground.tiles[spot] = tile;
  }),
};
