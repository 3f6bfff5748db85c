import type { VNode } from "preact";
import { MARK, type Mark } from "../../trace.ts";

export const MARK_NAMES: Record<string, string> = {
  [MARK.running]: "running",
  [MARK.succeeded]: "succeeded",
  [MARK.failed]: "failed",
  [MARK.waiting]: "waiting",
  [MARK.crashed]: "crashed",
  [MARK.unvisited]: "not visited",
};

const SHAPES: Record<Mark, string> = {
  [MARK.running]: "M5.5 4.5v7l6-3.5z",
  [MARK.succeeded]: "M4 8.5l3 3 5-6.5",
  [MARK.failed]: "M4.5 4.5l7 7m0-7-7 7",
  [MARK.waiting]: "M6 5v6m4-6v6",
  [MARK.crashed]: "M8 3.5v5.5m0 3v.5",
  [MARK.unvisited]: "M10.5 8a2.5 2.5 0 1 1-5 0 2.5 2.5 0 1 1 5 0",
};

export function classOfMark(mark: string): string {
  return MARK_NAMES[mark].replace(" ", "-");
}

/** Each mark has its own shape, so colour is never the only sign. */
export function MarkIcon({ mark }: { mark: string }): VNode {
  return (
    <svg class={`mark ${classOfMark(mark)}`} viewBox="0 0 16 16" role="img" aria-label={MARK_NAMES[mark]}>
      <path d={SHAPES[mark as Mark]} />
    </svg>
  );
}
