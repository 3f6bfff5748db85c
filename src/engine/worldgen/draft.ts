import type { TileGroups } from "../map/tile-groups.ts";
import { perlin } from "../natives/perlin.ts";
import type { Random } from "../random.ts";
import { type Cell, cellsOf, forEachTileIn } from "./cells.ts";
import { bridge, isWalked, landmassesOf } from "./coasts.ts";
import { positionNewRooms } from "./first-positions.ts";
import { Ground, NO_ROOM } from "./ground.ts";
import { fitToMap, relax } from "./layout.ts";
import { explore, type Point, type Room, RoomGraph } from "./rooms.ts";

const DEFAULT_SIDE = 425;
/** The width of a patch of mixed ground, in tiles. */
const NOISE_SCALE = 6;
const SMALLEST_RECONNECTED = 100;

/** One try at a world: the story's rooms, then their cells, then the ground. */
export class Draft {
  readonly graph = new RoomGraph();
  ground: Ground;
  cells: Cell[] = [];
  roads: Room[][] = [];
  /** The spots of each room's cell. */
  private spots: number[][] = [];

  constructor(
    private readonly groups: TileGroups,
    private readonly random: Random,
  ) {
    this.ground = new Ground(DEFAULT_SIDE, groups);
  }

  resize(side: number): void {
    this.ground = new Ground(side, this.groups);
    this.spots = [];
  }

  layOut(passes: number): void {
    positionNewRooms(this.graph.rooms, this.random);
    relax(this.graph.rooms, passes);
    this.cells = cellsOf(this.graph.rooms);
  }

  /** Puts the layout on a map of at least this side. Says whether every room got a cell. */
  fit(leastSide: number): boolean {
    const { graph } = this;
    if (graph.rooms.length === 0) return false;
    positionNewRooms(graph.rooms, this.random);
    this.resize(fitToMap(graph, leastSide, ({ tile }) => this.groups.land.has(tile)));
    const { ground } = this;
    this.cells = cellsOf(graph.rooms, ground.side);
    this.spots = this.cells.map(({ corners }, index) => {
      const spots: number[] = [];
      forEachTileIn(corners, (x, y) => {
        const spot = ground.spot(x, y);
        if (ground.owners[spot] !== NO_ROOM) return;
        ground.owners[spot] = index;
        spots.push(spot);
      });
      return spots;
    });
    return this.spots.every((spots) => spots.length > 0);
  }

  /** Fills each cell with its room's tile. `resolve` turns a noise tile and a noise from 0 to 1 into a real tile. */
  paint(resolve: (tile: number, noise: number) => number): void {
    const { ground } = this;
    const depth = this.random.next() * 1000;
    for (const room of this.graph.rooms) {
      const isNoise = this.groups.noise.has(room.tile);
      for (const spot of this.spotsOf(room)) {
        const { x, y } = ground.pointOf(spot);
        ground.tiles[spot] = isNoise ? resolve(room.tile, perlin(x / NOISE_SCALE, y / NOISE_SCALE, depth)) : room.tile;
      }
    }
  }

  /** Bridges each link that is meant to be walked. `landFor` gives the ground that suits a room's tile. */
  connect(landFor: (tile: number) => number): void {
    for (const link of this.graph.links().filter((ends) => isWalked(this.ground, ends))) {
      const [a, b] = link;
      bridge(this.ground, this.meetingPoint(a), this.meetingPoint(b), [landFor(a.tile), landFor(b.tile)]);
    }
  }

  /** Bridges the story's way to each large piece of land that a maze or a set piece has cut off since. */
  reconnect(landFor: (tile: number) => number): void {
    const { ground, graph } = this;
    const [mainland, ...islands] = landmassesOf(ground);
    const joined = new Set(mainland);
    const isJoined = (room: Room) => joined.has(ground.spot(this.meetingPoint(room).x, this.meetingPoint(room).y));
    for (const island of islands.filter(({ length }) => length >= SMALLEST_RECONNECTED)) {
      const start = island.find((spot) => ground.owners[spot] !== NO_ROOM);
      if (start === undefined || !isWalked(ground, [graph.rooms[ground.owners[start]]])) continue;
      const visits = explore([graph.rooms[ground.owners[start]]], (room) => isWalked(ground, [room]));
      for (let room = [...visits.keys()].find(isJoined); room; room = visits.get(room)?.from) {
        const next = visits.get(room)?.from;
        const to = next ? this.meetingPoint(next) : ground.pointOf(start);
        bridge(ground, this.meetingPoint(room), to, [landFor(room.tile), landFor(room.tile)]);
        if (!next || island.includes(ground.spot(to.x, to.y))) break;
      }
    }
  }

  spotsOf(room: Room): number[] {
    return this.spots[room.index] ?? [];
  }

  cellOf(room: Room): Cell {
    return this.cells[room.index] ?? { corners: [], area: 0, centroid: room };
  }

  meetingPoint(room: Room): Point {
    return room.meetsAtCentroid ? this.cellOf(room).centroid : room;
  }
}
