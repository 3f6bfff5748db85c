import { indexAt } from "../../replay/series.ts";
import type { Palette, Surface } from "../canvas.ts";
import type { View } from "../view.ts";
import type { Item, Lane } from "./lanes.ts";

export const RULER_HEIGHT = 16;
export const LANE_HEIGHT = 21;
const BAR_HEIGHT = 17;
const RULER_SECONDS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600];
const NARROWEST_LABEL = 22;

/** The ticks at the timeline's two edges. */
export interface Span {
  from: number;
  to: number;
}

export function drawLanes(surface: Surface, { replay, tick }: View, lanes: Lane[], span: Span): void {
  const { pen, width, height, palette } = surface;
  const xOf = (at: number) => ((at - span.from) / (span.to - span.from)) * width;
  pen.textAlign = "left";
  drawRuler(surface, span, replay.ticksPerSecond, xOf);
  for (const [row, lane] of lanes.entries()) drawLane(surface, lane, RULER_HEIGHT + row * LANE_HEIGHT, span, xOf);
  pen.fillStyle = palette.failed;
  if (replay.crash) pen.fillRect(xOf(replay.lastTick) - 4, 0, 4, height);
  pen.fillStyle = palette.text;
  pen.fillRect(Math.min(Math.max(xOf(tick) - 1, 0), width - 2), 0, 2, height);
}

function drawRuler({ pen, palette }: Surface, span: Span, ticksPerSecond: number, xOf: (tick: number) => number): void {
  const seconds = RULER_SECONDS.find((choice) => xOf(choice * ticksPerSecond) - xOf(0) >= 70) ?? 14400;
  const step = seconds * ticksPerSecond;
  pen.fillStyle = palette.muted;
  for (let count = Math.ceil(span.from / step); count * step <= span.to; count++) {
    const x = Math.round(xOf(count * step));
    pen.fillRect(x, 3, 1, 10);
    pen.fillText(`${Number((count * seconds).toFixed(1))} s`, x + 4, 8);
  }
}

function drawLane(surface: Surface, { items, starts }: Lane, top: number, span: Span, xOf: (tick: number) => number) {
  const { pen, width, palette } = surface;
  pen.fillStyle = palette.well;
  pen.fillRect(0, top, width, BAR_HEIGHT);
  let paintedTo = -1;
  for (let index = Math.max(indexAt(starts, span.from), 0); starts[index] <= span.to; index++) {
    const item = items[index];
    const [left, right] = [Math.max(xOf(item.start), 0), Math.min(xOf(item.end), width)];
    if (right < 0 || (right < paintedTo && item.outcome !== "failed")) continue;
    const length = Math.max(right - left - (item.level === undefined ? 1 : 0), 1.5);
    paintedTo = left + length;
    const filled = BAR_HEIGHT * (item.level ?? 1);
    pen.fillStyle = fillOf(item, length, palette);
    pen.fillRect(left, top + BAR_HEIGHT - filled, length, filled);
    if (item.outcome) {
      pen.fillStyle = palette[item.outcome];
      pen.fillRect(left + length - 2, top, 2, BAR_HEIGHT);
    }
    const maySpill = item.start === item.end || item.outcome !== undefined;
    const room = (maySpill ? xOf(starts[indexAt(starts, item.start) + 1] ?? span.to) : right) - left - 6;
    const sign = item.outcome ? (item.outcome === "failed" ? "✕ " : "✓ ") : "";
    if (room >= NARROWEST_LABEL) drawLabel(surface, sign + item.label, left + 4, top, room);
    else if (sign && room > 0) drawLabel(surface, sign, left + 2, top, NARROWEST_LABEL);
  }
}

function fillOf({ hue, outcome, level, start, end }: Item, length: number, palette: Palette): string {
  const tint = (degrees: number, saturation: number) => `hsl(${degrees} ${saturation}% ${palette.isDark ? 31 : 80}%)`;
  if (hue !== undefined) return tint(hue, palette.isDark ? 45 : 65);
  if (outcome) return tint(outcome === "failed" ? 4 : 140, 40);
  if (level !== undefined) return tint(level * 130, 38);
  return start === end && length < 2 ? palette.muted : tint(220, 12);
}

function drawLabel({ pen, palette }: Surface, text: string, x: number, top: number, room: number): void {
  const needed = pen.measureText(text).width;
  const kept = Math.floor((text.length * room) / needed) - 2;
  if (needed > room && kept < 4) return;
  pen.fillStyle = palette.text;
  pen.fillText(needed > room ? `${text.slice(0, kept)}…` : text, x, top + BAR_HEIGHT / 2 + 0.5);
}
