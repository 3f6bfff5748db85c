import { Queue } from "../queue.ts";
import type { Simulation } from "../simulation.ts";
import type { Body } from "./body.ts";

interface Contact {
  body: Body;
  otherGuid: number;
  x: number;
  y: number;
  z: number;
  normalX: number;
  normalZ: number;
  ticks: number;
}

/** The contacts that a collision callback wants to hear of: one for each pair and tick. */
export class Contacts {
  private readonly undelivered = new Queue<Contact>();
  private ages = new Map<string, number>();
  private lastAges = new Map<string, number>();

  constructor(private readonly sim: Simulation) {}

  beginStep(): void {
    if (this.ages.size === 0 && this.lastAges.size === 0) return;
    this.lastAges = this.ages;
    this.ages = new Map();
  }

  /** The normal points from the other toward the body. */
  add(body: Body, otherGuid: number, normalX: number, normalZ: number): void {
    const pair = `${Math.min(body.guid, otherGuid)} ${Math.max(body.guid, otherGuid)}`;
    if (this.ages.has(pair)) return;
    const ticks = (this.lastAges.get(pair) ?? 0) + 1;
    this.ages.set(pair, ticks);
    const { worldX, worldY, worldZ } = body.entity;
    const x = worldX - normalX * body.radius;
    const z = worldZ - normalZ * body.radius;
    this.undelivered.push({ body, otherGuid, x, y: worldY, z, normalX, normalZ, ticks });
  }

  deliver(): void {
    const { scripts, entities } = this.sim;
    this.undelivered.drain(({ body, otherGuid, x, y, z, normalX, normalZ, ticks }) => {
      if (!body.entity.valid || !entities.byGuid.has(otherGuid)) return;
      scripts.call("OnPhysicsCollision", body.guid, otherGuid, x, y, z, x, y, z, normalX, 0, normalZ, ticks);
    });
  }
}
