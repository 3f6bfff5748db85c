import type { Table } from "../../vm/index.ts";
import type { Simulation } from "../simulation.ts";
import { Entity } from "./entity.ts";
import { SpatialGrid } from "./spatial-grid.ts";

/** GUIDs mean nothing on another machine, so a client's start elsewhere. */
const FIRST_GUID = { server: 100001, client: 5000001 };

export function createEntityGrid<T>(): SpatialGrid<T> {
  return new SpatialGrid<T>(16, 7);
}

/** The living entities, oldest first. */
export class Entities {
  readonly byGuid = new Map<number, Entity>();
  readonly grid = createEntityGrid<Entity>();
  /** How often each name that is no prefab was asked for. */
  readonly unknownPrefabs = new Map<string, number>();
  /** The last spawn, if it gave no entity. */
  failedSpawn: { name: string; tick: number } | undefined = undefined;
  /** For each class's metatable, the one that marks an object of that class as stale. */
  readonly staleMetatables = new Map<Table | undefined, Table>();
  /** Those retired in this tick, and in the one before it. */
  private justRetired: Entity[] = [];
  private lingering: Entity[] = [];
  private created = 0;

  constructor(private readonly sim: Simulation) {}

  create(): Entity {
    const entity = new Entity(this.sim, FIRST_GUID[this.sim.replication.role] + this.created++);
    this.byGuid.set(entity.guid, entity);
    this.sim.sleep.review(entity);
    return entity;
  }

  /** Starts a tick. A removed entity's parts answer for the rest of its tick and all of the next, and then go stale. */
  expire(): void {
    const expired = this.lingering;
    for (const { parts } of expired) {
      for (const part of parts) part.metatable = this.staleMetatables.get(part.metatable) ?? part.metatable;
    }
    expired.length = 0;
    this.lingering = this.justRetired;
    this.justRetired = expired;
  }

  /** Takes an entity out of the world, and its children with it. */
  retire(entity: Entity): void {
    if (!entity.valid) return;
    entity.valid = false;
    this.justRetired.push(entity);
    this.byGuid.delete(entity.guid);
    if (entity.slot !== 0) this.grid.remove(entity.slot);
    entity.slot = 0;
    entity.body?.syncPresence();
    entity.animator?.reschedule();
    entity.lightWatcher?.syncPresence();
    this.sim.creep.setRadius(entity, 0);
    this.sim.sleep.forget(entity);
    this.sim.replication.entities.delete(entity);
    this.sim.users.releasePlayer(entity.guid);
    entity.parent?.children?.delete(entity);
    entity.ride(undefined, undefined);
    for (const rider of [...(entity.riders ?? [])]) {
      rider.ride(rider.platform === entity ? undefined : rider.platform, undefined);
    }
    for (const child of [...(entity.children ?? [])]) {
      if (child.parent !== entity) continue;
      this.sim.scripts.call("RemoveEntity", child.guid);
      this.retire(child);
    }
  }
}
