import { nameActor } from "../../analysis/wording.ts";
import { type Actor, actorOf, poseAt, type Replay } from "../../replay/replay.ts";
import { valueAt } from "../../replay/series.ts";
import { hueOf, type Surface } from "../canvas.ts";
import { isCreature, type View } from "../view.ts";
import { type Camera, isOnMap, type Point, radiusOnScreen, toScreen } from "./camera.ts";
import { actorsNear, drawFarScenery } from "./scenery.ts";

const TRAIL_TICKS = { selected: 360, other: 90, step: 3 };
/** With more creatures than this in sight, only the selected one gets a trail and lines. */
const MOST_WITH_DETAIL = 150;
const MOST_LABELS = 60;
const OFF_SCREEN_PIXELS = 60;
const TELEPORT_UNITS = 6;

interface Figure {
  actor: Actor;
  at: Point;
  radius: number;
  facing: number;
  colour: string;
  isSelected: boolean;
}

interface Scene extends Surface {
  view: View;
  camera: Camera;
}

const prefabNumbers = new WeakMap<Replay, Map<string, number>>();

export function drawActors(surface: Surface, view: View, camera: Camera): void {
  const scene = { ...surface, view, camera };
  const isFar = drawFarScenery(surface, view, camera);
  const inSight = actorsNear(view.replay, camera, surface, isFar);
  const actors = view.actor && !inSight.includes(view.actor) ? [...inSight, view.actor] : inSight;
  const figures = actors.flatMap((actor) => figureOf(scene, actor) ?? []);
  const creatures = figures.filter(({ actor }) => isCreature(actor));
  const things = figures.filter(({ actor }) => !isCreature(actor));
  const selected = figures.filter(({ isSelected }) => isSelected);
  const detailed = creatures.length > MOST_WITH_DETAIL ? selected : creatures;
  for (const figure of things) drawThing(scene, figure);
  for (const figure of detailed) drawTrail(scene, figure);
  for (const figure of detailed) drawIntent(scene, figure);
  for (const figure of creatures) drawCreature(scene, figure);
  for (const figure of selected) drawRing(scene, figure.at, figure.radius + 5, scene.palette.text);
  const solid = things.filter(({ actor }) => actor.kind !== "effect");
  const named = [[...creatures, ...solid], creatures].find(({ length }) => length <= MOST_LABELS) ?? [];
  drawLabels(scene, [...new Set([...selected, ...named])]);
}

function figureOf(scene: Scene, actor: Actor): Figure | undefined {
  const { view, camera, width, height } = scene;
  if (!isOnMap(actor, view.tick)) return undefined;
  const pose = poseAt(actor, view.tick);
  const at = toScreen(pose, camera, scene);
  const radius = radiusOnScreen(actor, camera);
  const isSelected = actor === view.actor;
  const outside = Math.max(-at[0], -at[1], at[0] - width, at[1] - height) - radius;
  if (outside > OFF_SCREEN_PIXELS && !isSelected) return undefined;
  return { actor, at, radius, facing: (-pose.facing * Math.PI) / 180, colour: colourOf(scene, actor), isSelected };
}

function colourOf({ view: { replay }, palette }: Scene, actor: Actor): string {
  if (actor.kind === "player") return palette.player;
  if (!isCreature(actor)) return actor.kind === "item" ? palette.item : palette.thing;
  if (!prefabNumbers.has(replay)) {
    const prefabs = new Set(
      replay.actors.filter((one) => one.kind !== "player" && isCreature(one)).map((one) => one.prefab),
    );
    prefabNumbers.set(replay, new Map([...prefabs].map((prefab, index) => [prefab, index])));
  }
  return `hsl(${hueOf(prefabNumbers.get(replay)?.get(actor.prefab) ?? 0)} 62% ${palette.isDark ? 64 : 44}%)`;
}

function drawThing({ pen }: Scene, { actor, at: [x, y], radius, colour }: Figure): void {
  pen.beginPath();
  pen.fillStyle = colour;
  pen.globalAlpha = actor.kind === "effect" ? 0.3 : 0.85;
  if (actor.kind === "item") traceDiamond(pen, [x, y], radius * 1.3);
  else pen.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, actor.radius >= 1 ? radius : radius / 3);
  pen.fill();
  pen.globalAlpha = 1;
}

function drawTrail(scene: Scene, { actor, at, colour, isSelected }: Figure): void {
  const { pen, view, camera } = scene;
  const { step } = TRAIL_TICKS;
  const earliest = Math.max(view.tick - (isSelected ? TRAIL_TICKS.selected : TRAIL_TICKS.other), actor.born);
  pen.beginPath();
  pen.moveTo(...at);
  let previous = at;
  for (let tick = view.tick - (view.tick % step); tick >= earliest; tick -= step) {
    const point = toScreen(poseAt(actor, tick), camera, scene);
    if (Math.hypot(point[0] - previous[0], point[1] - previous[1]) > TELEPORT_UNITS * camera.scale) break;
    pen.lineTo(...point);
    previous = point;
  }
  pen.lineJoin = "round";
  stroke(pen, colour, isSelected ? 3 : 2, isSelected ? 0.5 : 0.3);
}

function drawIntent(scene: Scene, { actor, at, isSelected }: Figure): void {
  const { pen, view, camera, palette } = scene;
  const { replay, tick } = view;
  const alpha = isSelected ? 1 : 0.45;
  const lineTo = (point: Point) => {
    pen.beginPath();
    pen.moveTo(...at);
    pen.lineTo(...point);
  };
  const destination = valueAt(actor.tracks.destinations, tick);
  if (destination) {
    const place = "entity" in destination ? poseAt(actorOf(replay, destination.entity) ?? actor, tick) : destination;
    const [x, y] = toScreen(place, camera, scene);
    lineTo([x, y]);
    pen.setLineDash([4, 4]);
    stroke(pen, palette.accent, 1.5, alpha);
    pen.setLineDash([]);
    pen.beginPath();
    for (const slope of [-4, 4]) {
      pen.moveTo(x - 4, y - slope);
      pen.lineTo(x + 4, y + slope);
    }
    stroke(pen, palette.accent, 2, alpha);
  }
  const target = actorOf(replay, valueAt(actor.tracks.targets, tick));
  if (target && isOnMap(target, tick)) {
    const point = toScreen(poseAt(target, tick), camera, scene);
    lineTo(point);
    stroke(pen, palette.failed, 1.5, alpha);
    if (isSelected) drawRing(scene, point, radiusOnScreen(target, camera) + 4, palette.failed);
  }
}

/** A drop whose point is where the creature faces. */
function drawCreature({ pen, view, palette }: Scene, { actor, at: [x, y], radius, facing, colour }: Figure): void {
  const { presence, health } = actor.tracks;
  const { health: left = 1, max = 1 } = valueAt(health, view.tick) ?? {};
  const isStill = left <= 0 || valueAt(presence, view.tick) === "asleep";
  const nose = radius + Math.min(radius * 0.75, 10);
  const opening = Math.acos(radius / nose);
  pen.beginPath();
  pen.arc(x, y, radius, facing + opening, facing - opening);
  pen.lineTo(x + nose * Math.cos(facing), y + nose * Math.sin(facing));
  pen.closePath();
  pen.fillStyle = colour;
  pen.globalAlpha = isStill ? 0.35 : 1;
  pen.fill();
  stroke(pen, palette.panel, 1.5, 1);
  if (left >= max || left <= 0) return;
  pen.fillStyle = palette.panel;
  pen.fillRect(x - 12, y - radius - 12, 24, 4);
  pen.fillStyle = palette.failed;
  pen.fillRect(x - 12, y - radius - 12, (24 * left) / max, 4);
}

function drawRing({ pen }: Scene, [x, y]: Point, radius: number, colour: string): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  stroke(pen, colour, 1.5, 1);
}

/** Earlier figures win where labels would overlap. */
function drawLabels({ pen, palette, view }: Scene, figures: Figure[]): void {
  const taken: { x: number; y: number; half: number }[] = [];
  pen.textAlign = "center";
  pen.lineJoin = "round";
  pen.lineWidth = 3;
  pen.strokeStyle = palette.land;
  for (const { actor, at, radius, isSelected } of figures) {
    const text = isSelected ? nameActor(view.replay, actor.id) : actor.prefab;
    const [x, y, half] = [at[0], at[1] + radius + (isSelected ? 15 : 10), pen.measureText(text).width / 2 + 2];
    if (taken.some((other) => Math.abs(other.y - y) < 12 && Math.abs(other.x - x) < other.half + half)) continue;
    const covers = (other: Figure) =>
      Math.abs(other.at[1] - 6 - y) < other.radius + 12 && Math.abs(other.at[0] - x) < other.radius + half;
    if (!isCreature(actor) && !isSelected && figures.some((other) => isCreature(other.actor) && covers(other)))
      continue;
    taken.push({ x, y, half });
    pen.fillStyle = isSelected || isCreature(actor) ? palette.text : palette.muted;
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  }
}

function traceDiamond(pen: CanvasRenderingContext2D, [x, y]: Point, reach: number): void {
  pen.moveTo(x, y - reach);
  pen.lineTo(x + reach, y);
  pen.lineTo(x, y + reach);
  pen.lineTo(x - reach, y);
}

function stroke(pen: CanvasRenderingContext2D, colour: string, width: number, alpha: number): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.globalAlpha = alpha;
  pen.stroke();
  pen.globalAlpha = 1;
}
