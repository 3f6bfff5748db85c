import type { Table } from "../../vm/index.ts";
import { tableField } from "../scripts.ts";
import { TICKS_PER_SECOND } from "../time.ts";

/** An animation whose length is unknown lasts a second, or until its state's timeline is through if that is later. */
export const FALLBACK_TICKS = TICKS_PER_SECOND;

export function isTimelinePending(instance: Table | undefined): boolean {
  const index = tableField(instance, "sg")?.get("timelineindex");
  return index !== undefined && timelineOf(instance)?.get(index) !== undefined;
}

function timelineOf(instance: Table | undefined): Table | undefined {
  return tableField(tableField(tableField(instance, "sg"), "currentstate"), "timeline");
}

/** The length to report for an unknown animation. States time themselves by it, so it too outlasts the timeline. */
export function fallbackTicks(instance: Table | undefined): number {
  const timeline = timelineOf(instance);
  const lastTime = tableField(timeline, timeline?.length())?.get("time");
  if (typeof lastTime !== "number") return FALLBACK_TICKS;
  return Math.max(FALLBACK_TICKS, Math.ceil(lastTime * TICKS_PER_SECOND - 1e-6) + 2);
}
