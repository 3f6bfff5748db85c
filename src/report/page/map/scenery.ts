// A real map has some 15,000 entities, nearly all of them asleep and still. These keep them from costing every frame.
import { type Actor, poseAt, type Replay } from "../../replay/replay.ts";
import { valueAt } from "../../replay/series.ts";
import type { Terrain } from "../../trace.ts";
import type { Palette, Surface } from "../canvas.ts";
import { isCreature, type View, wasEverAwake } from "../view.ts";
import type { Camera, Size } from "./camera.ts";
import { drawOverMap } from "./draw-ground.ts";

/** Further out than this many pixels to a unit, the scenery is one picture. */
const FURTHEST_DETAIL = 3.5;
const FEWEST_IN_PICTURE = 1000;
const PICTURE_PIXELS_A_TILE = 3;
const MARGIN_PIXELS = 60;

/** Everywhere that an actor ever was. */
interface Range {
  actor: Actor;
  left: number;
  right: number;
  top: number;
  bottom: number;
  isScenery: boolean;
}

const rangesByReplay = new WeakMap<Replay, Range[]>();
let painted: { replay: Replay; palette: Palette; canvas: HTMLCanvasElement | undefined } | undefined;

/** The actors that are ever in the camera's sight. */
export function actorsNear(replay: Replay, { x, z, scale }: Camera, size: Size, withoutScenery: boolean): Actor[] {
  const [across, down] = [size.width, size.height].map((pixels) => (pixels / 2 + MARGIN_PIXELS) / scale);
  const isNear = ({ left, right, top, bottom, isScenery }: Range) =>
    !(isScenery && withoutScenery) && left < x + across && right > x - across && top < z + down && bottom > z - down;
  return rangesOf(replay)
    .filter(isNear)
    .map(({ actor }) => actor);
}

/** Says whether it drew the scenery, which it does only from afar and when there is much of it. */
export function drawFarScenery(surface: Surface, { replay, tick }: View, camera: Camera): boolean {
  const terrain = valueAt(replay.terrain, tick);
  if (!terrain || camera.scale >= FURTHEST_DETAIL) return false;
  const { palette } = surface;
  if (painted?.replay !== replay || painted.palette !== palette) {
    painted = { replay, palette, canvas: paintScenery(replay, terrain, palette) };
  }
  if (painted.canvas) drawOverMap(surface, painted.canvas, terrain, camera);
  return painted.canvas !== undefined;
}

function paintScenery(replay: Replay, terrain: Terrain, palette: Palette): HTMLCanvasElement | undefined {
  const scenery = rangesOf(replay).filter(({ isScenery }) => isScenery);
  if (scenery.length < FEWEST_IN_PICTURE) return undefined;
  const [width, height] = [terrain.width, terrain.height].map((tiles) => tiles * PICTURE_PIXELS_A_TILE);
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const toPixel = (units: number, tiles: number) =>
    Math.round((units / terrain.tileSize + (tiles + 1) / 2) * PICTURE_PIXELS_A_TILE) - 1;
  for (const { actor } of scenery) {
    if (actor.tracks.presence.values.includes("hidden")) continue;
    pen.fillStyle = actor.kind === "item" ? palette.item : palette.thing;
    pen.fillRect(toPixel(actor.moves.x[0], terrain.width), toPixel(actor.moves.z[0], terrain.height), 2, 2);
  }
  return canvas;
}

function rangesOf(replay: Replay): Range[] {
  const ranges = rangesByReplay.get(replay) ?? replay.actors.map((actor) => rangeOf(replay, actor));
  rangesByReplay.set(replay, ranges);
  return ranges;
}

function rangeOf({ actors, lastTick }: Replay, actor: Actor): Range {
  const { radius, moves, born, removed, tracks } = actor;
  const [far, near] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  const isHiddenAtTimes = tracks.presence.values.includes("hidden") && tracks.presence.values.length > 1;
  const isLasting = born <= actors[0].born && removed === undefined && !isHiddenAtTimes;
  const isScenery = isLasting && moves.ticks.length === 1 && !(isCreature(actor) && wasEverAwake(actor));
  const range = { actor, isScenery, left: far, right: near, top: far, bottom: near };
  for (const tick of [...moves.ticks.flatMap((start) => [start - 1, start]), lastTick]) {
    const { x, z } = poseAt(actor, tick);
    range.left = Math.min(range.left, x - radius);
    range.right = Math.max(range.right, x + radius);
    range.top = Math.min(range.top, z - radius);
    range.bottom = Math.max(range.bottom, z + radius);
  }
  return range;
}
