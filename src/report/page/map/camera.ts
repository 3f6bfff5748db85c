import { type Actor, existsAt, poseAt, type Replay } from "../../replay/replay.ts";
import { valueAt } from "../../replay/series.ts";
import { clamp, isCreature, wasEverAwake } from "../view.ts";

/** The point in the middle of the map, and the pixels to a unit. East (+x) is right, and +z is down. */
export interface Camera {
  x: number;
  z: number;
  scale: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Point = [x: number, y: number];

const MARGIN_UNITS = 5;
const CLOSEST_FIT = 24;

export function limitScale(scale: number): number {
  return clamp(scale, 0.2, 160);
}

export function toScreen({ x, z }: { x: number; z: number }, camera: Camera, { width, height }: Size): Point {
  return [width / 2 + (x - camera.x) * camera.scale, height / 2 + (z - camera.z) * camera.scale];
}

/** Zooms, keeping still what is under a point of the screen. */
export function zoomAt(camera: Camera, factor: number, [x, y]: Point, { width, height }: Size): Camera {
  const scale = limitScale(camera.scale * factor);
  const shift = 1 / camera.scale - 1 / scale;
  return { x: camera.x + (x - width / 2) * shift, z: camera.z + (y - height / 2) * shift, scale };
}

/** Takes in everywhere that the creatures went, but for those that slept throughout. */
export function fitEverything({ actors }: Replay, { width, height }: Size): Camera {
  const creatures = actors.filter((actor) => isCreature(actor) && wasEverAwake(actor));
  const [[left, right], [top, bottom]] = (["x", "z"] as const).map((axis) => {
    let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const actor of creatures.length > 0 ? creatures : actors) {
      for (const value of actor.moves[axis]) [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
    return least <= most ? [least - MARGIN_UNITS, most + MARGIN_UNITS] : [-1, 1];
  });
  const scale = limitScale(Math.min(width / (right - left), height / (bottom - top), CLOSEST_FIT));
  return { x: (left + right) / 2, z: (top + bottom) / 2, scale };
}

export function isOnMap(actor: Actor, tick: number): boolean {
  return existsAt(actor, tick) && valueAt(actor.tracks.presence, tick) !== "hidden";
}

export function radiusOnScreen(actor: Actor, { scale }: Camera): number {
  const [units, pixels] = isCreature(actor) ? [0.4, 5] : actor.kind === "thing" ? [0.35, 3] : [0.2, 2.5];
  return Math.max((actor.kind === "item" ? units : Math.max(actor.radius, units)) * scale, pixels);
}

const REACH_PIXELS = 8;

/** The entity under a point of the screen. A creature wins over whatever it stands on. */
export function pick(replay: Replay, tick: number, [x, y]: Point, camera: Camera, size: Size): Actor | undefined {
  let best: { actor: Actor; score: number } | undefined;
  for (const actor of replay.actors) {
    if (!isOnMap(actor, tick)) continue;
    const [atX, atY] = toScreen(poseAt(actor, tick), camera, size);
    const distance = Math.hypot(atX - x, atY - y);
    if (distance > radiusOnScreen(actor, camera) + REACH_PIXELS) continue;
    const score = distance + (isCreature(actor) ? 0 : 2 * REACH_PIXELS);
    if (!best || score < best.score) best = { actor, score };
  }
  return best?.actor;
}
