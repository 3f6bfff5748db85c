import { Queue } from "../queue.ts";
import type { Simulation } from "../simulation.ts";
import type { Entity } from "./entity.ts";

export const WAKE_RADIUS = 64;
export const SLEEP_RADIUS = WAKE_RADIUS * 1.2;
/** Waking an entity may spawn another. This many generations are told in one go, and the rest at the next tick. */
const GENERATIONS = 8;

/** Decides who is awake. Only the awake, and those near a player, are ever looked at. */
export class Sleep {
  private byDistance = false;
  private readonly unreviewed = new Queue<Entity>();
  /** The awake entities that distance could put to sleep. */
  private readonly drowsy = new Set<Entity>();

  constructor(private readonly sim: Simulation) {}

  setByDistance(enabled: boolean): void {
    if (enabled === this.byDistance) return;
    this.byDistance = enabled;
    this.drowsy.clear();
    for (const entity of this.sim.entities.byGuid.values()) this.unreviewed.push(entity);
  }

  /** Asks for the entity's state to be worked out again, at the next tick. */
  review(entity: Entity): void {
    this.unreviewed.push(entity);
  }

  /**
   * A new entity is awake in its constructor, and from then on by where it stands, even before it has been told. A
   * real server's saves show that: its distant trees are asleep already as they load.
   */
  isAwake(entity: Entity): boolean {
    return entity.settled || !this.byDistance || this.sim.spawning !== undefined
      ? entity.awake
      : this.shouldBeAwake(entity);
  }

  forget(entity: Entity): void {
    this.drowsy.delete(entity);
  }

  hold(entity: Entity, awake: boolean | undefined): void {
    entity.heldAwake = awake;
    this.apply(entity);
  }

  update(): void {
    if (this.byDistance) this.reviewByDistance();
    this.settle();
  }

  settle(): void {
    for (let round = 0; round < GENERATIONS && !this.unreviewed.isEmpty; round++) {
      this.unreviewed.drain((entity) => this.apply(entity));
    }
  }

  private reviewByDistance(): void {
    for (const entity of this.drowsy) if (!this.isNearPlayer(entity, SLEEP_RADIUS)) this.review(entity);
    const { grid, byGuid } = this.sim.entities;
    for (const guid of this.sim.users.players.keys()) {
      const player = byGuid.get(guid);
      const count = player ? grid.query(player.worldX, player.worldZ, WAKE_RADIUS) : 0;
      for (let index = 0; index < count; index++) {
        const entity = grid.hit(index);
        if (!entity.awake && this.goesByDistance(entity)) this.review(entity);
      }
    }
  }

  private isNearPlayer(entity: Entity, radius: number): boolean {
    for (const guid of this.sim.users.players.keys()) {
      const player = this.sim.entities.byGuid.get(guid);
      if (player && (player.worldX - entity.worldX) ** 2 + (player.worldZ - entity.worldZ) ** 2 <= radius * radius) {
        return true;
      }
    }
    return false;
  }

  private goesByDistance(entity: Entity): boolean {
    return this.byDistance && entity.canSleep && entity.slot !== 0 && !entity.parent && entity.heldAwake === undefined;
  }

  private shouldBeAwake(entity: Entity): boolean {
    if (entity.heldAwake !== undefined) return entity.heldAwake;
    if (entity.parent && entity.canSleep) return this.shouldBeAwake(entity.parent);
    if (!this.goesByDistance(entity)) return true;
    return this.isNearPlayer(entity, entity.settled && entity.awake ? SLEEP_RADIUS : WAKE_RADIUS);
  }

  private apply(entity: Entity): void {
    if (!entity.valid) return;
    const awake = this.shouldBeAwake(entity);
    if (awake && this.goesByDistance(entity)) this.drowsy.add(entity);
    else if (this.byDistance) this.drowsy.delete(entity);
    if (entity.settled && awake === entity.awake) return;
    entity.settled = true;
    entity.awake = awake;
    entity.body?.syncPresence();
    entity.animator?.reschedule();
    entity.lightWatcher?.syncPresence();
    if (entity.children) for (const child of entity.children) this.review(child);
    this.sim.scripts.call(awake ? "OnEntityWake" : "OnEntitySleep", entity.guid);
    if (entity.body && entity.valid) this.sim.scripts.call(awake ? "OnPhysicsWake" : "OnPhysicsSleep", entity.guid);
  }
}
