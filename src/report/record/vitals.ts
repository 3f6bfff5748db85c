import type { Value } from "../../vm/index.ts";
import type { Destination } from "../trace.ts";
import type { Cast } from "./cast.ts";
import type { Journal } from "./journal.ts";
import type { Member } from "./member.ts";
import { finite, own, property, rounded, textOf } from "./peek.ts";

/** Notes changes in a creature's state, health, target and destination. */
export function sampleVitals(member: Member, cast: Cast, journal: Journal): void {
  const { id, inst } = member;
  const components = inst.get("components");

  const state = own(inst.get("sg"), "currentstate");
  if (state !== member.state) recordState(member, state, journal);

  const target = property(own(components, "combat"), "target");
  if (target !== member.target) {
    member.target = target;
    journal.add({ type: "target", tick: 0, id, target: cast.find(target)?.id ?? null });
  }

  sampleHealth(member, own(components, "health"), journal);

  const dest = own(own(components, "locomotor"), "dest");
  if (dest !== member.destination) sampleDestination(member, dest, cast, journal);
}

export function recordState(member: Member, state: Value, journal: Journal): void {
  member.state = state;
  journal.add({ type: "state", tick: 0, id: member.id, state: textOf(own(state, "name")) ?? "" });
}

function sampleHealth(member: Member, component: Value, journal: Journal): void {
  const health = finite(property(component, "currenthealth"));
  const max = finite(property(component, "maxhealth"));
  if (health === undefined || (health === member.health && max === member.maxHealth)) return;
  member.health = health;
  member.maxHealth = max;
  journal.add({ type: "health", tick: 0, id: member.id, health: rounded(health, 100), max: rounded(max ?? 0, 100) });
}

function sampleDestination(member: Member, dest: Value, cast: Cast, journal: Journal): void {
  const destination = describeDestination(dest, cast);
  const previous = member.heading;
  member.destination = dest;
  member.heading = destination;
  if (!isSame(destination, previous)) journal.add({ type: "destination", tick: 0, id: member.id, destination });
}

function describeDestination(dest: Value, cast: Cast): Destination | null {
  if (dest === undefined) return null;
  const entity = cast.find(own(dest, "inst"))?.id;
  if (entity !== undefined) return { entity };
  // An action's point on a boat is relative to the boat.
  const position = own(own(dest, "buffered_action"), "pos");
  const point = own(dest, "pt") ?? own(position, "local_pt");
  const boat = own(dest, "pt") ? undefined : cast.find(own(position, "walkable_platform"))?.entity;
  const [x, z] = [finite(own(point, "x")), finite(own(point, "z"))];
  if (x === undefined || z === undefined) return null;
  return { x: rounded(x + (boat?.worldX ?? 0), 10), z: rounded(z + (boat?.worldZ ?? 0), 10) };
}

function isSame(a: Destination | null, b: Destination | null): boolean {
  if (a === null || b === null) return a === b;
  return "entity" in a ? "entity" in b && a.entity === b.entity : "x" in b && a.x === b.x && a.z === b.z;
}
