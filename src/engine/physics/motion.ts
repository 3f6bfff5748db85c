import { RADIANS_PER_DEGREE } from "../entities/entity.ts";
import { TICK_TIME } from "../time.ts";
import type { Body } from "./body.ts";

/** With this pull, an item that the scripts launch at a point comes to rest there. */
const GRAVITY = 40;
/** A slower bounce would not leave the ground for a whole tick. */
const LEAST_BOUNCE = GRAVITY * TICK_TIME;
const LEAST_SPEED = 0.01;

/** Works out the body's velocity for this tick, and returns the height at which the tick ends. */
export function accelerate(body: Body): number {
  const { velocity, entity } = body;
  const motor = body.motorOverride ?? body.motor;
  if (body.damping > 0) {
    const kept = body.damping >= 1 ? 0 : (1 - body.damping) ** TICK_TIME;
    velocity.set(velocity.x * kept, velocity.y * kept, velocity.z * kept);
  }
  drive(body);
  if (motor.y !== 0) velocity.y = motor.y * entity.scaleY;
  else velocity.y -= GRAVITY * TICK_TIME;
  const height = entity.y + velocity.y * TICK_TIME;
  if (height > 0) return height;
  land(body);
  return 0;
}

function drive(body: Body): void {
  const { velocity, entity, externalMotor } = body;
  const motor = body.motorOverride ?? body.motor;
  const driven = !motor.isZero || externalMotor !== undefined;
  if (driven) {
    const angle = entity.rotation * RADIANS_PER_DEGREE;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    // The motor works in the entity's own space, so a scaled-up creature also moves faster.
    const forward = motor.x * entity.scaleX;
    const side = motor.z * entity.scaleZ;
    velocity.x = forward * cos + side * sin + (externalMotor?.x ?? 0);
    velocity.z = side * cos - forward * sin + (externalMotor?.z ?? 0);
  } else if (body.driven) {
    velocity.set(0, 0, 0);
  }
  body.driven = driven;
}

function land(body: Body): void {
  const { velocity } = body;
  const impact = Math.max(-velocity.y, 0);
  const bounce = impact * body.restitution;
  velocity.y = bounce > LEAST_BOUNCE ? bounce : 0;
  if (body.driven) return;
  const speed = Math.sqrt(velocity.x ** 2 + velocity.z ** 2);
  const slowed = speed - body.friction * (impact + velocity.y);
  const kept = slowed > LEAST_SPEED ? slowed / speed : 0;
  velocity.x *= kept;
  velocity.z *= kept;
}

/** Pulls a chained body along behind the one that it hangs on. */
export function followTether(body: Body): void {
  const { entity, tether } = body;
  if (!tether?.valid) {
    body.tether = undefined;
    return;
  }
  const dx = tether.worldX - entity.x;
  const dz = tether.worldZ - entity.z;
  const distance = Math.hypot(dx, dz);
  if (distance <= body.tetherLength) return;
  const share = 1 - body.tetherLength / distance;
  entity.place(entity.x + dx * share, entity.y, entity.z + dz * share);
}
