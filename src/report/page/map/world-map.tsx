import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { nameActor } from "../../analysis/wording.ts";
import { poseAt } from "../../replay/replay.ts";
import { valueAt } from "../../replay/series.ts";
import { useCanvas, wheelFactor } from "../canvas.ts";
import type { View } from "../view.ts";
import { type Camera, fitEverything, type Point, pick, type Size, toScreen, zoomAt } from "./camera.ts";
import { drawActors } from "./draw-actors.ts";
import { drawGround } from "./draw-ground.ts";

const DRAG_PIXELS = 4;
const ZOOM_STEP = 1.5;
/** Further out than this, creatures are specks: the map then opens closer in, on the selected one. */
const FURTHEST_OPENING_SCALE = 7;
const FOLLOWING_SCALE = 11;
/** While following, the map moves once the creature is this share of its size from the middle. */
const SLACK = 0.22;
const PAN_KEYS: Record<string, Point> = {
  ArrowLeft: [40, 0],
  ArrowRight: [-40, 0],
  ArrowUp: [0, 40],
  ArrowDown: [0, -40],
};
const ZOOM_KEYS: Record<string, number> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

export function WorldMap({ view }: { view: View }): VNode {
  const { replay, tick, actor } = view;
  const shown = useRef<{ camera: Camera; size: Size }>(undefined);
  const drag = useRef<{ from: Point; hasMoved: boolean }>(undefined);
  const [{ isFollowing }, setMode] = useState({ isFollowing: false });

  const canvas = useCanvas((surface) => {
    let camera = shown.current?.camera ?? fitEverything(replay, surface);
    if (!shown.current && actor && camera.scale < FURTHEST_OPENING_SCALE) {
      camera = { ...poseAt(actor, tick), scale: FOLLOWING_SCALE };
      setMode({ isFollowing: true });
    }
    if (isFollowing && actor) camera = keepNear(camera, poseAt(actor, tick), surface);
    shown.current = { camera, size: surface };
    drawGround(surface, view, camera);
    drawActors(surface, view, camera);
  });

  function move(change: (camera: Camera, size: Size) => Camera, keepsFollowing = false): void {
    if (shown.current) shown.current.camera = change(shown.current.camera, shown.current.size);
    setMode({ isFollowing: isFollowing && keepsFollowing });
  }
  const pan = ([x, y]: Point) => move(({ scale, ...at }) => ({ x: at.x - x / scale, z: at.z - y / scale, scale }));
  const zoom = (factor: number, at?: Point) =>
    move((camera, size) => zoomAt(camera, factor, at ?? [size.width / 2, size.height / 2], size), true);
  const under = ({ offsetX, offsetY }: PointerEvent) =>
    shown.current && pick(replay, tick, [offsetX, offsetY], shown.current.camera, shown.current.size);

  function onPointerMove(event: PointerEvent): void {
    const { offsetX, offsetY } = event;
    if (!drag.current) {
      const found = under(event);
      if (canvas.current) canvas.current.title = found ? nameActor(replay, found.id) : "";
      canvas.current?.classList.toggle("over", found !== undefined);
      return;
    }
    const shift: Point = [offsetX - drag.current.from[0], offsetY - drag.current.from[1]];
    if (!drag.current.hasMoved && Math.hypot(...shift) < DRAG_PIXELS) return;
    drag.current = { from: [offsetX, offsetY], hasMoved: true };
    pan(shift);
  }

  function onPointerUp(event: PointerEvent): void {
    const found = drag.current?.hasMoved === false ? under(event) : undefined;
    drag.current = undefined;
    if (found) view.select(found.id);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key in PAN_KEYS) pan(PAN_KEYS[event.key]);
    else if (event.key in ZOOM_KEYS && !event.ctrlKey && !event.metaKey) zoom(ZOOM_KEYS[event.key]);
    else return;
    event.preventDefault();
  }

  return (
    <section class="map">
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label="Map"
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          drag.current = { from: [event.offsetX, event.offsetY], hasMoved: false };
        }}
        onMouseDown={(event) => event.preventDefault()}
        onPointerMove={onPointerMove}
        onPointerUp={onPointerUp}
        onPointerCancel={onPointerUp}
        onKeyDown={onKeyDown}
        onWheel={(event) => {
          event.preventDefault();
          zoom(1 / wheelFactor(event), [event.offsetX, event.offsetY]);
        }}
      />
      <div class="tools">
        <button type="button" aria-label="Zoom in" onClick={() => zoom(ZOOM_STEP)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)}>
          −
        </button>
        <button type="button" onClick={() => move((_, size) => fitEverything(replay, size))}>
          Fit
        </button>
        <button type="button" aria-pressed={isFollowing} onClick={() => setMode({ isFollowing: !isFollowing })}>
          Follow
        </button>
      </div>
      <div class="legend">
        <span>{valueAt(replay.phases, tick)}</span>
        <span class="trail">trail</span>
        <span class="target">target</span>
        <span class="destination">destination</span>
      </div>
    </section>
  );
}

function keepNear(camera: Camera, point: { x: number; z: number }, size: Size): Camera {
  const [x, y] = toScreen(point, camera, size);
  const excess = (offset: number, length: number) =>
    (Math.sign(offset) * Math.max(Math.abs(offset) - length * SLACK, 0)) / camera.scale;
  const { width, height } = size;
  return { ...camera, x: camera.x + excess(x - width / 2, width), z: camera.z + excess(y - height / 2, height) };
}
