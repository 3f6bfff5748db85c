import { checkNumber, type Value } from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import { Body, Velocity } from "../physics/body.ts";
import { wallsOfMesh } from "../physics/collision.ts";
import { definePart, definePlainPart, type PartClass } from "../surface/engine-class.ts";
import { type Method, simulated, unrecorded, unsupported } from "../surface/method.ts";
import type { Arguments } from "../surface/signature.ts";

function attachBody(entity: Entity): Body {
  entity.body = new Body(entity);
  entity.body.syncPresence();
  return entity.body;
}

/** A setter after which the body may have to move. */
function changes<S extends string>(signature: S, change: (body: Body, ...args: Arguments<S>) => void): Method<Body> {
  const apply = change as unknown as (body: Body, a: unknown, b: unknown, c: unknown) => void;
  const run = (body: Body, a: unknown, b: unknown, c: unknown): void => {
    apply(body, a, b, c);
    body.disturb();
  };
  return { kind: "simulated", signature, run };
}

function union(groups: Value[]): number {
  return groups.reduce<number>((mask, group, index) => mask | checkNumber(group, index + 2), 0);
}

function velocityOf(x: number, y: number, z: number, reused = new Velocity()): Velocity {
  reused.set(x, y, z);
  return reused;
}

function setMesh(body: Body, corners: number[]): void {
  let radius = 0;
  let height = 0;
  for (let at = 0; at + 2 < corners.length; at += 3) {
    radius = Math.max(radius, Math.hypot(corners[at], corners[at + 2]));
    height = Math.max(height, corners[at + 1]);
  }
  body.setShape(radius, height, wallsOfMesh(corners));
}

const teleport = simulated("nnn", (body: Body, x, y, z) => body.entity.teleport(x, y, z));

export const PHYSICS = definePart<Body>("Physics", attachBody, {
  Teleport: teleport,
  TeleportRespectingInterpolation: teleport,
  TeleportOffset: simulated("nnn", ({ entity }, x, y, z) => entity.teleport(entity.x + x, entity.y + y, entity.z + z)),

  SetVel: changes("nnn", (body, x, y, z) => {
    body.velocity.set(x, y, z);
    body.driven = false;
  }),
  GetVelocity: simulated("", ({ velocity }) => [velocity.x, velocity.y, velocity.z]),
  SetMotorVel: changes("nnn", (body, x, y, z) => body.motor.set(x, y, z)),
  GetMotorVel: simulated("", (body) => {
    const { x, y, z } = body.motorOverride ?? body.motor;
    return [x, y, z];
  }),
  GetMotorSpeed: simulated("", (body) => {
    const { x, y, z } = body.motorOverride ?? body.motor;
    return Math.sqrt(x * x + y * y + z * z);
  }),
  SetMotorVelOverride: changes("nnn", (body, x, y, z) => {
    body.motorOverride = velocityOf(x, y, z, body.motorOverride);
  }),
  ClearMotorVelOverride: simulated("", (body) => {
    if (body.motorOverride) body.disturb();
    body.motorOverride = undefined;
  }),
  SetMotorVelExternal: changes("nnn", (body, x, y, z) => {
    body.externalMotor = x === 0 && z === 0 ? undefined : velocityOf(x, y, z, body.externalMotor);
  }),
  Stop: simulated("", (body) => {
    body.motor.set(0, 0, 0);
    body.velocity.set(0, 0, 0);
  }),

  GetMass: simulated("", (body) => body.mass),
  SetMass: changes("n", (body, mass) => {
    body.mass = mass;
  }),
  SetTempMass0: changes("b", (body, frozen) => {
    body.frozen = frozen;
  }),
  SetFriction: simulated("n", (body, friction) => {
    body.friction = friction;
  }),
  SetDamping: simulated("n", (body, damping) => {
    body.damping = damping;
  }),
  SetRestitution: simulated("n", (body, restitution) => {
    body.restitution = restitution;
  }),

  GetRadius: simulated("", (body) => (body.walls ? 0 : body.radius)),
  GetHeight: simulated("", (body) => body.height),
  SetSphere: simulated("n", (body, radius) => body.setShape(radius, 2 * radius)),
  SetCapsule: simulated("nn", (body, radius, height) => body.setShape(radius, height + 2 * radius)),
  SetCylinder: simulated("nn", (body, radius, height) => body.setShape(radius, height)),
  SetTriangleMesh: simulated("t", (body, corners) => {
    const coordinates = corners.toArray().map((coordinate) => checkNumber(coordinate, 2));
    setMesh(body, coordinates);
  }),

  GetCollisionGroup: simulated("", (body) => body.group),
  SetCollisionGroup: changes("n", (body, group) => {
    body.group = group | 0;
  }),
  GetCollisionMask: simulated("", (body) => body.mask),
  SetCollisionMask: simulated("n*", (body, ...groups) => {
    body.mask = union(groups);
    body.disturb();
  }),
  ClearCollisionMask: simulated("", (body) => {
    body.mask = 0;
  }),
  CollidesWith: changes("n", (body, group) => {
    body.mask |= group;
  }),
  ClearCollidesWith: simulated("n", (body, group) => {
    body.mask &= ~group;
  }),
  SetLocalCollisionMask: simulated("n*", (body, ...groups) => {
    body.localMask = union(groups);
    body.disturb();
  }),
  ClearLocalCollisionMask: changes("", (body) => {
    body.localMask = undefined;
  }),
  SetCollides: changes("b", (body, solid) => {
    body.solid = solid;
  }),
  SetCollisionCallback: changes("F", (body, callback) => {
    body.reportsContacts = callback !== undefined;
    if (body.entity.valid) body.sim.scripts.table("PhysicsCollisionCallbacks")?.set(body.guid, callback);
  }),
  CheckGridOffset: simulated("nn", ({ entity, sim }, dx, dz) => {
    const { worldX: x, worldZ: z } = entity;
    return sim.pathfinder.isClear(x, z, x + dx, z + dz, { land: true, ocean: false, throughWalls: false });
  }),

  IsActive: simulated("", (body) => body.active),
  SetActive: simulated("b", (body, active) => {
    body.active = active;
    body.syncPresence();
  }),
  SetDontRemoveOnSleep: simulated("b", (body, activeAsleep) => {
    body.activeAsleep = activeAsleep;
    body.syncPresence();
  }),
  TEMPHACK_DisableSleepDeactivation: simulated("", (body) => body.disturb()),

  ...unrecorded({ ClearTransformationHistory: "" }),
  ...unsupported("GeoProbe IsPassable"),

  ConstrainTo: simulated("E", ({ entity }, anchor) => {
    if (entity.valid) entity.pinTo(anchor);
  }),
  P2PConstrainTo: changes("E", (body, tether) => {
    body.tether = tether;
  }),
  SetP2PConstrainPivots: simulated("nnnnnn", (body, x1, _y1, z1, x2, _y2, z2) => {
    body.tetherLength = Math.hypot(x1, z1) + Math.hypot(x2, z2);
  }),
});

/** In the game this wakes the bodies around a boat that drifts unseen. Here such a boat passes through sleepers. */
export const PHYSICS_WAKER: PartClass = {
  ...definePlainPart(
    "PhysicsWaker",
    unrecorded({ SetTimeBetweenWakeTests: "n", StartWakeTests: "", StopWakeTests: "" }),
  ),
  statics: unrecorded({ SetMaxPhysicsRadius: "n" }),
};
