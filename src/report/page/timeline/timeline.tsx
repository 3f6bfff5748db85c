import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { spellTime } from "../../analysis/wording.ts";
import { indexAt } from "../../replay/series.ts";
import { useCanvas, wheelFactor } from "../canvas.ts";
import { clamp, type View } from "../view.ts";
import { drawLanes, LANE_HEIGHT, RULER_HEIGHT, type Span } from "./draw-lanes.ts";
import { type Item, lanesOf } from "./lanes.ts";

const SHORTEST_SPAN = 30;
/** A longer run opens zoomed in, so that its labels can be read; the scrubber covers all of it. */
const LONGEST_OPENING_SPAN = 3600;
const SNAP_PIXELS = 4;

export function Timeline({ view }: { view: View }): VNode {
  const { replay, actor, tick } = view;
  const lanes = useMemo(() => lanesOf(replay, actor), [replay, actor]);
  const [tip, setTip] = useState<{ share: number; row: number; text: string }>();
  const whole = Math.max(replay.lastTick - replay.firstTick, 1);
  const [{ length }, setZoom] = useState({ length: Math.min(whole, LONGEST_OPENING_SPAN) });
  const shown = useRef({ from: replay.firstTick, tick: -1 }).current;

  const isOutOfSight = tick < shown.from || tick > shown.from + length;
  if (tick !== shown.tick && isOutOfSight) shown.from = tick - length * (tick < shown.from ? 0.75 : 0.25);
  shown.from = clamp(shown.from, replay.firstTick, replay.firstTick + whole - length);
  shown.tick = tick;
  const span: Span = { from: shown.from, to: shown.from + length };
  const canvas = useCanvas((surface) => drawLanes(surface, view, lanes, span));

  function locate({ offsetX, offsetY }: MouseEvent): {
    share: number;
    row: number;
    at: number;
    item?: Item;
    snap?: number;
  } {
    const width = canvas.current?.clientWidth ?? 1;
    const share = clamp(offsetX / width, 0, 1);
    const [at, reach] = [span.from + share * length, (SNAP_PIXELS * length) / width];
    const row = Math.floor((offsetY - RULER_HEIGHT) / LANE_HEIGHT);
    const { items = [], starts = [] } = lanes[row] ?? {};
    const index = indexAt(starts, at);
    const [before, after] = [items[index], items[index + 1]];
    const nearest = after && (!before || after.start - at < at - before.start) ? after : before;
    if (nearest && Math.abs(nearest.start - at) <= reach) return { share, row, at, item: nearest, snap: nearest.start };
    return { share, row, at, item: before?.end + reach >= at ? before : undefined };
  }

  function onPointerMove(event: PointerEvent): void {
    const { share, row, at, item } = locate(event);
    if (canvas.current?.hasPointerCapture(event.pointerId)) view.jump(at);
    setTip(item && { share, row, text: `${spellTime(replay, item.start)}  ${item.detail()}` });
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const { share, at } = locate(event);
    const wanted = clamp(length * wheelFactor(event), Math.min(SHORTEST_SPAN, whole), whole);
    shown.from = at - share * wanted + (event.deltaX * wanted) / 1000;
    setZoom({ length: wanted });
  }

  return (
    <div class="timeline">
      <ul style={{ paddingTop: `${RULER_HEIGHT - 2}px`, lineHeight: `${LANE_HEIGHT}px` }}>
        {lanes.map(({ name }) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
      <div class="lanes">
        <canvas
          ref={canvas}
          aria-label="Timeline"
          onPointerDown={(event) => {
            const { at, snap } = locate(event);
            event.currentTarget.setPointerCapture(event.pointerId);
            view.jump(snap ?? at);
          }}
          onPointerMove={onPointerMove}
          onPointerLeave={() => setTip(undefined)}
          onWheel={onWheel}
        />
        {tip && (
          <div
            class="tip"
            style={{
              left: `${tip.share * 100}%`,
              top: `${tip.row * LANE_HEIGHT - 12}px`,
              translate: `${-tip.share * 100}%`,
            }}
          >
            {tip.text}
          </div>
        )}
      </div>
    </div>
  );
}
