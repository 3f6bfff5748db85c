import type { Simulation } from "../simulation.ts";
import { TICKS_PER_SECOND } from "../time.ts";
import { findPath, type IsOpen, isLineOpen, type Waypoint } from "./path-search.ts";

const SEARCH_LIFETIME = 10 * TICKS_PER_SECOND;

/** Where a creature can go. */
export interface PathCaps {
  land: boolean;
  ocean: boolean;
  throughWalls: boolean;
}

export interface Search {
  submitted: number;
  path: Waypoint[] | undefined;
}

/** Unit squares that are marked, each as often as it was added. */
export class SquareCounts {
  private readonly counts = new Map<number, number>();

  get isEmpty(): boolean {
    return this.counts.size === 0;
  }

  has(x: number, z: number): boolean {
    return this.counts.has(squareKey(x, z));
  }

  change(x: number, z: number, by: 1 | -1): void {
    const key = squareKey(x, z);
    const count = (this.counts.get(key) ?? 0) + by;
    if (count > 0) this.counts.set(key, count);
    else this.counts.delete(key);
  }
}

function squareKey(x: number, z: number): number {
  return ((Math.floor(x) & 0x7fff) << 15) | (Math.floor(z) & 0x7fff);
}

export class Pathfinder {
  readonly walls = new SquareCounts();
  readonly hoppablePlatforms = new SquareCounts();
  readonly searches = new Map<number, Search>();
  private nextHandle = 1;

  constructor(private readonly sim: Simulation) {}

  isClear(x1: number, z1: number, x2: number, z2: number, caps: PathCaps): boolean {
    if (!this.isOnMap(x1, z1) || !this.isOnMap(x2, z2)) return false;
    const reach = Math.max(Math.abs(x2 - x1), Math.abs(z2 - z1)) / 2 + 1;
    const noWalls = caps.throughWalls || this.walls.isEmpty;
    if (noWalls && this.sim.map.isUniformAround((x1 + x2) / 2, (z1 + z2) / 2, reach))
      return this.isFooting(x2, z2, caps);
    const ends: Waypoint[] = [
      [x1, z1],
      [x2, z2],
    ];
    return this.isFooting(x2, z2, caps) && isLineOpen(this.safeSquares(caps, ends), x1, z1, x2, z2);
  }

  submit(start: Waypoint, goal: Waypoint, caps: PathCaps): number {
    const possible = this.isOnMap(...start) && this.isOnMap(...goal) && this.isFooting(...goal, caps);
    const path = possible ? findPath(this.safeSquares(caps, [start, goal]), start, goal) : undefined;
    this.searches.set(this.nextHandle, { submitted: this.sim.tick, path });
    return this.nextHandle++;
  }

  /** A creature that is removed in mid-search never collects its answer. */
  dropStaleSearches(): void {
    if (this.searches.size === 0) return;
    for (const [handle, search] of this.searches) {
      if (this.sim.tick - search.submitted < SEARCH_LIFETIME) return;
      this.searches.delete(handle);
    }
  }

  private openSquares(caps: PathCaps): IsOpen {
    return (x, z) => (caps.throughWalls || !this.walls.has(x, z)) && this.isFooting(x + 0.5, z + 0.5, caps);
  }

  /** Walkers cut corners, so a route or a clear line keeps off the land's overhang, except to reach an end that is on it. */
  private safeSquares(caps: PathCaps, ends: Waypoint[]): IsOpen {
    const isOpen = this.openSquares(caps);
    if (caps.ocean) return isOpen;
    const { map, tileGroups } = this.sim;
    const isNearEnd: IsOpen = (x, z) => ends.some(([endX, endZ]) => Math.hypot(x + 0.5 - endX, z + 0.5 - endZ) < 2);
    return (x, z) => isOpen(x, z) && (tileGroups.land.has(map.tileAt(x + 0.5, z + 0.5)) || isNearEnd(x, z));
  }

  private isOnMap(x: number, z: number): boolean {
    const { map } = this.sim;
    return map.contains(map.column(x), map.row(z));
  }

  private isFooting(x: number, z: number, caps: PathCaps): boolean {
    const { map, tileGroups } = this.sim;
    if (map.overhangs(x, z, tileGroups.land)) return caps.land;
    return caps.ocean && tileGroups.ocean.has(map.tileAt(x, z));
  }
}
