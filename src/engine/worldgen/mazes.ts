import type { Random } from "../random.ts";
import { below, shuffled } from "./draws.ts";
import { Ground } from "./ground.ts";
import type { Point } from "./rooms.ts";

/** A square of a maze. Its tiles start one past x and y, as the scripts expect. */
export interface MazeCell extends Point {
  /** North (+y) 1, east (+x) 2, south 4 and west 8. */
  exits: number;
}

const WAYS = [
  { exit: 1, back: 4, dx: 0, dy: 1 },
  { exit: 2, back: 8, dx: 1, dy: 0 },
  { exit: 4, back: 1, dx: 0, dy: -1 },
  { exit: 8, back: 2, dx: -1, dy: 0 },
];
const CORRIDOR = 2;
/** How often the labyrinth branches from an earlier cell rather than going on. */
const BRANCHING = 0.15;
/** How much of a maze's square may lie beyond its rooms. */
const MOST_OUTSIDE = 0.05;

export function isDeadEnd({ exits }: MazeCell): boolean {
  return WAYS.some(({ exit }) => exit === exits);
}

/** Turns the spots into corridors two tiles wide, with as much wall between them. */
export function carveLabyrinth(ground: Ground, spots: number[], wall: number, floor: number, random: Random) {
  const inside = new Set(spots);
  const floorOf = (x: number, y: number) => ground.square(x + 1, y + 1, CORRIDOR);
  const fits = (x: number, y: number) => ground.square(x, y, CORRIDOR + 2).every((spot) => inside.has(spot));
  const cells = growMaze(largestGrid(ground, 2 * CORRIDOR, { x: 0, y: 0 }, fits), 2 * CORRIDOR, BRANCHING, random);
  for (const spot of spots) ground.tiles[spot] = wall;
  for (const { x, y, exits } of cells) {
    const passages = WAYS.filter(({ exit }) => exits & exit).map(({ dx, dy }) => [dx * CORRIDOR, dy * CORRIDOR]);
    for (const [dx, dy] of [[0, 0], ...passages])
      for (const spot of floorOf(x + dx, y + dy)) ground.tiles[spot] = floor;
  }
  return cells;
}

/** Plans a maze of set pieces over the spots, with a square on `start`, and keeps it off the land of other rooms. */
export function planMaze(ground: Ground, spots: number[], size: number, start: Point, random: Random): MazeCell[] {
  const inside = new Set(spots);
  const fits = (x: number, y: number) => {
    const outside = ground.square(x + 1, y + 1, size).filter((spot) => !inside.has(spot));
    return outside.length <= MOST_OUTSIDE * size * size && outside.every((spot) => spot >= 0 && !ground.isLand(spot));
  };
  const offset = (along: number) => Math.round(along - (size + 1) / 2) % size;
  return growMaze(largestGrid(ground, size, { x: offset(start.x), y: offset(start.y) }, fits), size, 0, random);
}

/** The largest connected set of the squares that fit. */
function largestGrid(ground: Ground, size: number, origin: Point, fits: (x: number, y: number) => boolean): Point[] {
  const grid = new Ground(Math.floor(ground.side / size), ground.groups);
  const cornerOf = (square: number) => {
    const { x, y } = grid.pointOf(square);
    return { x: origin.x + x * size, y: origin.y + y * size };
  };
  const [largest = []] = grid.areas((square) => fits(cornerOf(square).x, cornerOf(square).y), "neighbours");
  return largest.map(cornerOf);
}

/** A spanning tree of the squares, in the order in which it grew. */
function growMaze(corners: Point[], size: number, branching: number, random: Random): MazeCell[] {
  if (corners.length < 2) return [];
  const unvisited = new Set(corners.map(({ x, y }) => `${x} ${y}`));
  const cells: MazeCell[] = [];
  const open: MazeCell[] = [];
  const enter = (x: number, y: number, exits: number) => {
    const cell = { x, y, exits };
    unvisited.delete(`${x} ${y}`);
    cells.push(cell);
    open.push(cell);
  };
  const first = corners[below(corners.length, random)];
  enter(first.x, first.y, 0);
  while (open.length > 0) {
    const index = random.next() < branching ? below(open.length, random) : open.length - 1;
    const cell = open[index];
    const way = shuffled(WAYS, random).find(({ dx, dy }) =>
      unvisited.has(`${cell.x + dx * size} ${cell.y + dy * size}`),
    );
    if (way) {
      cell.exits |= way.exit;
      enter(cell.x + way.dx * size, cell.y + way.dy * size, way.back);
    } else {
      open.splice(index, 1);
    }
  }
  return cells;
}
