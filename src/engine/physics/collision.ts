import type { Body } from "./body.ts";
import type { Contacts } from "./contacts.ts";

/** Bodies that overlap by less than this are only touching, and may rest. */
const SLOP = 1e-4;
/** Real coordinates are never exactly in line, so a body that walks straight at another must still slide off. */
const SIDESTEP = 0.05;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export function canCollide(a: Body, b: Body): boolean {
  return (
    (a.group & b.effectiveMask) !== 0 &&
    (b.group & a.effectiveMask) !== 0 &&
    a !== b &&
    !b.entity.parent &&
    a.entity.worldY <= b.entity.worldY + b.height &&
    b.entity.worldY <= a.entity.worldY + a.height &&
    (a.inverseMass > 0 || b.inverseMass > 0)
  );
}

export function collideCircles(a: Body, b: Body, contacts: Contacts): void {
  const dx = a.entity.x - b.entity.x;
  const dz = a.entity.z - b.entity.z;
  const distance = Math.sqrt(dx * dx + dz * dz);
  const depth = a.radius + b.radius - distance;
  if (!(depth > SLOP)) return;
  if (distance === 0) {
    const angle = (a.guid - b.guid) * GOLDEN_ANGLE;
    separate(a, b, Math.cos(angle), Math.sin(angle), depth, contacts);
    return;
  }
  const nx = dx / distance;
  const nz = dz / distance;
  const headOn = a.driven && Math.abs(a.velocity.x * nz - a.velocity.z * nx) < 1e-6;
  if (headOn) separate(a, b, nx - nz * SIDESTEP, nz + nx * SIDESTEP, depth, contacts);
  else separate(a, b, nx, nz, depth, contacts);
}

export function collideWithWalls(body: Body, fence: Body, walls: number[], contacts: Contacts): void {
  const reach = fence.radius + body.radius;
  if ((body.entity.x - fence.entity.x) ** 2 + (body.entity.z - fence.entity.z) ** 2 > reach * reach) return;
  for (let index = 0; index < walls.length; index += 4) {
    const x = body.entity.x - fence.entity.x - walls[index];
    const z = body.entity.z - fence.entity.z - walls[index + 1];
    const alongX = walls[index + 2] - walls[index];
    const alongZ = walls[index + 3] - walls[index + 1];
    const share = Math.min(Math.max((x * alongX + z * alongZ) / (alongX ** 2 + alongZ ** 2), 0), 1);
    const dx = x - alongX * share;
    const dz = z - alongZ * share;
    const distance = Math.sqrt(dx * dx + dz * dz);
    const depth = body.radius - distance;
    if (depth > SLOP && distance > 0) separate(body, fence, dx / distance, dz / distance, depth, contacts);
  }
}

/** Pushes two bodies apart along the normal that points from `b` to `a`, the lighter one further. */
function separate(a: Body, b: Body, nx: number, nz: number, depth: number, contacts: Contacts): void {
  if (a.reportsContacts || b.reportsContacts) {
    contacts.add(a, b.guid, nx, nz);
    a.disturb();
  }
  if (!a.solid || !b.solid) return;
  const share = a.inverseMass / (a.inverseMass + b.inverseMass);
  const closing = (b.velocity.x - a.velocity.x) * nx + (b.velocity.z - a.velocity.z) * nz;
  const kick = Math.max(closing, 0) * (1 + a.restitution * b.restitution);
  push(a, nx * share, nz * share, depth, kick);
  push(b, nx * (share - 1), nz * (share - 1), depth, kick);
}

function push(body: Body, x: number, z: number, depth: number, kick: number): void {
  if (x === 0 && z === 0) return;
  body.velocity.x += x * kick;
  body.velocity.z += z * kick;
  body.sim.physics.slide(body, x * depth, body.entity.y, z * depth);
  body.disturb();
}

/** The edges of a triangle list (x, y, z for each corner) as seen from above, without repeats. */
export function wallsOfMesh(corners: number[]): number[] {
  const walls = new Map<string, number[]>();
  for (let triangle = 0; triangle + 9 <= corners.length; triangle += 9) {
    for (let edge = 0; edge < 3; edge++) {
      const from = triangle + edge * 3;
      const to = triangle + ((edge + 1) % 3) * 3;
      const ends = [from, to].map((at) => [corners[at], corners[at + 2]]).sort((p, q) => p[0] - q[0] || p[1] - q[1]);
      if (ends[0][0] !== ends[1][0] || ends[0][1] !== ends[1][1]) walls.set(ends.join(), ends.flat());
    }
  }
  return [...walls.values()].flat();
}
