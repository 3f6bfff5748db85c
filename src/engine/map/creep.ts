import type { Entity } from "../entities/entity.ts";
import type { SpatialGrid } from "../entities/spatial-grid.ts";

/** The webbing around spider dens: a disc about each entity that spreads it. */
export class Creep {
  private spreaders = 0;
  private widestRadius = 0;

  constructor(private readonly grid: SpatialGrid<Entity>) {}

  setRadius(entity: Entity, radius: number): void {
    const spread = entity.valid && radius > 0 ? radius : 0;
    this.spreaders += Math.sign(spread) - Math.sign(entity.creepRadius);
    this.widestRadius = this.spreaders === 0 ? 0 : Math.max(this.widestRadius, spread);
    entity.creepRadius = spread;
  }

  covers(x: number, z: number): boolean {
    return this.spreaders > 0 && this.spreadersAt(x, z).length > 0;
  }

  spreadersAt(x: number, z: number): Entity[] {
    const { grid } = this;
    const found: Entity[] = [];
    const count = grid.query(x, z, this.widestRadius);
    for (let index = 0; index < count; index++) {
      if (grid.distances[index] < grid.hit(index).creepRadius ** 2) found.push(grid.hit(index));
    }
    return found.sort((a, b) => a.guid - b.guid);
  }
}
