import type { TileGroup } from "../map/tile-groups.ts";
import type { Simulation } from "../simulation.ts";
import type { Body } from "./body.ts";

const LAND_OCEAN_LIMITS = 128;
/** The longest stretch that is taken on trust, so that a fast body cannot jump a strip of water. */
const STRIDE = 1;

interface Shore {
  collisionGroup: number;
  tiles: TileGroup;
  /** Whether the inner side, which overhangs the other, is the tiles outside the group. */
  inverted: boolean;
}

/** The invisible walls between kinds of tile. Until the scripts add their own, one runs along the edge of the land. */
export class Shores {
  private readonly added: Shore[] = [];

  constructor(private readonly sim: Simulation) {}

  add(shore: Shore): void {
    this.added.push(shore);
  }

  /** Whether moving by (dx, dz) would take the body's centre or leading edge through a wall. */
  blocks(body: Body, dx: number, dz: number): boolean {
    const { x, z } = body.entity;
    const { map, tileGroups } = this.sim;
    if (map.isUniformAround(x, z, Math.abs(dx) + Math.abs(dz) + body.radius)) return false;
    const length = Math.hypot(dx, dz);
    if (!(length > 0 && length < Number.POSITIVE_INFINITY)) return false;
    const shores = this.added.length
      ? this.added
      : [{ collisionGroup: LAND_OCEAN_LIMITS, tiles: tileGroups.land, inverted: false }];
    const reach = Math.min(length + body.radius, map.span);
    return shores.some(({ collisionGroup, tiles, inverted }) => {
      if ((collisionGroup & body.effectiveMask) === 0) return false;
      const side = map.overhangs(x, z, tiles, inverted);
      if (map.overhangs(x + dx, z + dz, tiles, inverted) !== side) return true;
      for (let along = reach; along > 0; along -= STRIDE) {
        if (map.overhangs(x + (dx * along) / length, z + (dz * along) / length, tiles, inverted) !== side) return true;
      }
      return false;
    });
  }
}
