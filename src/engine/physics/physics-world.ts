import { SpatialGrid } from "../entities/spatial-grid.ts";
import type { Simulation } from "../simulation.ts";
import { TICK_TIME } from "../time.ts";
import type { Body } from "./body.ts";
import { canCollide, collideCircles, collideWithWalls } from "./collision.ts";
import { Contacts } from "./contacts.ts";
import { accelerate, followTether } from "./motion.ts";
import { Shores } from "./shores.ts";

/** Bodies wider than this are listed apart, so that one of them does not widen every neighbour search. */
const LARGE_RADIUS = 4;

/** Steps the bodies that are moving or were disturbed, in the order in which that happened. */
export class PhysicsWorld {
  readonly grid = new SpatialGrid<Body>(8, 8);
  readonly shores: Shores;
  private readonly contacts: Contacts;
  private readonly large = new Set<Body>();
  private widestRadius = 0;
  private restless: Body[] = [];

  constructor(private readonly sim: Simulation) {
    this.shores = new Shores(sim);
    this.contacts = new Contacts(sim);
  }

  enqueue(body: Body): void {
    this.restless.push(body);
  }

  noteShape(body: Body): void {
    if (isLarge(body) && body.slot !== 0) this.large.add(body);
    else this.large.delete(body);
    if (!isLarge(body) && body.radius > this.widestRadius) this.widestRadius = body.radius;
  }

  step(): void {
    this.contacts.beginStep();
    const bodies = this.restless;
    if (bodies.length > 0) this.restless = [];
    for (const body of bodies) {
      body.queued = false;
      if (isFree(body) && body.inverseMass > 0) this.move(body);
    }
    for (const body of bodies) if (isFree(body) && body.effectiveMask !== 0) this.collide(body);
    this.contacts.deliver();
  }

  /** Moves a body by (dx, dz) to height y, or as far along a shore as it can go. */
  slide(body: Body, dx: number, y: number, dz: number): void {
    const { entity, velocity } = body;
    if (!this.shores.blocks(body, dx, dz)) {
      entity.place(entity.x + dx, y, entity.z + dz);
      return;
    }
    const keptX = this.shores.blocks(body, dx, 0) ? 0 : dx;
    const keptZ = keptX !== 0 || this.shores.blocks(body, 0, dz) ? 0 : dz;
    if (keptX === 0) velocity.x = 0;
    if (keptZ === 0) velocity.z = 0;
    entity.place(entity.x + keptX, y, entity.z + keptZ);
    const lost = Math.hypot(dx - keptX, dz - keptZ);
    const world = this.sim.map.ownerGuid;
    if (body.reportsContacts && world !== undefined && lost > 0) {
      this.contacts.add(body, world, (keptX - dx) / lost, (keptZ - dz) / lost);
    }
  }

  private move(body: Body): void {
    const { velocity } = body;
    const y = accelerate(body);
    this.slide(body, velocity.x * TICK_TIME, y, velocity.z * TICK_TIME);
    if (body.tether) followTether(body);
    if (body.driven || y > 0 || !velocity.isZero || body.tether) body.disturb();
  }

  private collide(body: Body): void {
    const { grid } = this;
    const count = grid.query(body.entity.x, body.entity.z, body.radius + this.widestRadius);
    for (let index = 0; index < count; index++) {
      const other = grid.hit(index);
      if (!isLarge(other)) this.collidePair(body, other);
    }
    if (this.large.size > 0) for (const other of this.large) this.collidePair(body, other);
  }

  private collidePair(a: Body, b: Body): void {
    if (!canCollide(a, b)) return;
    if (b.walls) collideWithWalls(a, b, b.walls, this.contacts);
    else if (a.walls) collideWithWalls(b, a, a.walls, this.contacts);
    else collideCircles(a, b, this.contacts);
  }
}

function isLarge(body: Body): boolean {
  return body.walls !== undefined || body.radius > LARGE_RADIUS;
}

function isFree(body: Body): boolean {
  return body.slot !== 0 && !body.entity.parent;
}
