import type { Value } from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import type { Name } from "../hash.ts";

/** Something about an entity that travels as a whole when any of it changes. */
interface Aspect {
  /** Undefined for an entity without the part. */
  read(entity: Entity): Value[] | undefined;
  write(entity: Entity, values: Value[]): void;
}

/** The values of each aspect. In a message, those that have not changed are left out. */
export type Looks = (Value[] | undefined)[];

function aspect<V extends Value[]>(
  read: (entity: Entity) => V | undefined,
  write: (entity: Entity, values: V) => void,
) {
  return { read, write } as Aspect;
}

const ANIMATION = aspect(
  (entity) => entity.animator?.playing(),
  (entity, values) => entity.animator?.follow(values),
);

const ASPECTS: Aspect[] = [
  ANIMATION,
  aspect<[boolean, boolean]>(
    ({ shown, inLimbo }) => [shown, inLimbo],
    (entity, [shown, inLimbo]) => Object.assign(entity, { shown, inLimbo }),
  ),
  aspect<[number, number, number, number]>(
    ({ scaleX, scaleY, scaleZ, faces }) => [scaleX, scaleY, scaleZ, faces],
    (entity, [x, y, z, faces]) => {
      entity.setScale(x, y, z);
      entity.faces = faces;
    },
  ),
  aspect<[Name, Name]>(
    ({ animator }) => animator && [animator.build, animator.skin],
    ({ animator }, [build, skin]) => animator && Object.assign(animator, { build, skin }),
  ),
  aspect(readArtSettings, writeArtSettings),
  aspect<[boolean, number, number, number, number, number, number]>(
    ({ light }) => light && [light.enabled, light.radius, light.intensity, light.falloff, ...light.colour],
    ({ light }, [enabled, radius, intensity, falloff, ...colour]) =>
      light?.sim.lighting.noteChange(Object.assign(light, { enabled, radius, intensity, falloff, colour })),
  ),
  aspect<[number, number, boolean, boolean, number, number, number]>(
    ({ body }) => body && [body.radius, body.height, body.active, body.solid, body.mass, body.group, body.mask],
    ({ body }, [radius, height, active, solid, mass, group, mask]) => {
      if (!body) return;
      Object.assign(body, { active, solid, mass, group, mask });
      body.setShape(radius, height, body.walls);
      body.syncPresence();
    },
  ),
];

/** It comes first, so that it can be cut from the rest. */
export const ANIMATION_INDEX = 0;

export function readLooks(entity: Entity): Looks {
  return ASPECTS.map(({ read }) => read(entity));
}

/** The aspects that differ from `known`, which is brought up to date. */
export function changedLooks(entity: Entity, known: Looks): Looks | undefined {
  let changes: Looks | undefined;
  for (let index = 0; index < ASPECTS.length; index++) {
    const values = ASPECTS[index].read(entity);
    if (!values || isSameList(values, known[index])) continue;
    changes ??= [];
    changes[index] = known[index] = values;
  }
  return changes;
}

export function writeLooks(entity: Entity, looks: Looks): void {
  for (const [index, values] of looks.entries()) if (values) ASPECTS[index].write(entity, values);
}

export function isSameList(now: readonly Value[], before: readonly Value[] | undefined): boolean {
  if (now.length !== before?.length) return false;
  for (let index = 0; index < now.length; index++) if (!Object.is(now[index], before[index])) return false;
  return true;
}

/** Colours and overridden symbols, as each setting's name, its count of values and the values. */
function readArtSettings({ animator }: Entity): Value[] | undefined {
  if (!animator?.settings) return undefined;
  const flat: Value[] = [];
  for (const [name, values] of animator.settings) flat.push(name, values.length, ...values);
  return flat;
}

function writeArtSettings({ animator }: Entity, flat: Value[]): void {
  if (!animator) return;
  animator.settings = new Map();
  for (let at = 0; at < flat.length; at += 2 + Number(flat[at + 1])) {
    animator.settings.set(String(flat[at]), flat.slice(at + 2, at + 2 + Number(flat[at + 1])));
  }
}
