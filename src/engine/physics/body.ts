import type { Entity } from "../entities/entity.ts";
import { Part } from "../entities/part.ts";

export class Velocity {
  x = 0;
  y = 0;
  z = 0;

  get isZero(): boolean {
    return this.x === 0 && this.y === 0 && this.z === 0;
  }

  set(x: number, y: number, z: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
  }
}

/** An upright cylinder, or a fence of wall segments, that moves and collides. */
export class Body extends Part {
  mass = 1;
  /** Makes the body immovable for a while, without forgetting its mass. */
  frozen = false;
  radius = 0;
  height = 0;
  /** The walls of a triangle mesh as seen from above: x1, z1, x2, z2 for each, relative to the entity. */
  walls: number[] | undefined = undefined;
  friction = 0.5;
  damping = 0;
  restitution = 0;
  group = 0;
  mask = 0;
  localMask: number | undefined = undefined;
  /** A body that is not solid reports contacts and passes through. */
  solid = true;
  active = true;
  activeAsleep = false;
  reportsContacts = false;

  readonly velocity = new Velocity();
  /** Relative to the entity: x is forward. */
  readonly motor = new Velocity();
  motorOverride: Velocity | undefined = undefined;
  /** Relative to the world. */
  externalMotor: Velocity | undefined = undefined;
  /** Whether a motor set the velocity at the last step. */
  driven = false;
  tether: Entity | undefined = undefined;
  tetherLength = 0;

  /** Its slot in the physics grid; 0 while it takes no part in the simulation. */
  slot = 0;
  queued = false;

  get effectiveMask(): number {
    return this.localMask ?? this.mask;
  }

  get inverseMass(): number {
    const { anchor, serverGuid, prediction } = this.entity;
    const isMovedElsewhere = anchor !== undefined || (serverGuid !== undefined && !prediction);
    return this.mass > 0 && !this.frozen && !this.walls && !isMovedElsewhere ? 1 / this.mass : 0;
  }

  setShape(radius: number, height: number, walls?: number[]): void {
    this.radius = radius;
    this.height = height;
    this.walls = walls;
    this.sim.physics.noteShape(this);
    this.disturb();
  }

  /** Has the next step look at this body. One that nothing disturbs costs nothing. */
  disturb(): void {
    if (this.queued || this.slot === 0) return;
    this.queued = true;
    this.sim.physics.enqueue(this);
  }

  syncPresence(): void {
    const { entity } = this;
    const { physics } = this.sim;
    const present = entity.valid && this.active && (entity.awake || this.activeAsleep);
    if (present === (this.slot !== 0)) return;
    if (present) {
      this.slot = physics.grid.insert(this, entity.worldX, entity.worldZ);
    } else {
      physics.grid.remove(this.slot);
      this.slot = 0;
    }
    physics.noteShape(this);
    this.disturb();
  }
}
