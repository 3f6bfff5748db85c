import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Entry, entriesOf } from "../../analysis/entries.ts";
import { spellTime } from "../../analysis/wording.ts";
import type { Actor } from "../../replay/replay.ts";
import { indexAt } from "../../replay/series.ts";
import type { View } from "../view.ts";

const OPTIONAL_KINDS: Entry["kind"][] = ["state", "action", "event", "health"];
/** A long story is drawn only around the present tick. */
const PAGE = 100;

export function StoryPanel({ view, actor }: { view: View; actor: Actor }): VNode {
  const { replay, tick } = view;
  const [hidden, setHidden] = useState<Entry["kind"][]>([]);
  const all = useMemo(() => entriesOf(replay, actor), [replay, actor]);
  const entries = useMemo(() => all.filter(({ kind }) => !hidden.includes(kind)), [all, hidden]);
  const ticks = useMemo(() => entries.map((entry) => entry.tick), [entries]);
  const current = indexAt(ticks, tick);
  const first = Math.max(Math.floor(current / PAGE) - 1, 0) * PAGE;
  const last = first + 3 * PAGE;
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    [...(scroller.current?.querySelectorAll(".now") ?? [])].at(-1)?.scrollIntoView({ block: "nearest" });
  }, [current, entries]);

  const turn = (label: string, entry: Entry | undefined) =>
    entry && (
      <button type="button" class="entry more" onClick={() => view.jump(entry.tick)}>
        {label}
      </button>
    );
  const timing = (entry: Entry) => (entry.tick > tick ? "later" : entry.tick === ticks[current] ? "now" : "");
  return (
    <>
      <div class="scroller story" ref={scroller}>
        {turn("Earlier…", entries[first - 1])}
        {entries.slice(first, last).map((entry, index) => (
          <button
            key={first + index}
            type="button"
            class={`entry ${entry.kind} ${timing(entry)} ${entry.isBad ? "bad" : ""}`}
            onClick={() => view.jump(entry.tick)}
          >
            <time>{spellTime(replay, entry.tick)}</time>
            <span class="kind">{entry.kind}</span>
            <span>{entry.text}</span>
          </button>
        ))}
        {turn("Later…", entries[last])}
      </div>
      <div class="bar key">
        {OPTIONAL_KINDS.map((kind) => (
          <label key={kind}>
            <input
              type="checkbox"
              checked={!hidden.includes(kind)}
              onChange={() =>
                setHidden(hidden.includes(kind) ? hidden.filter((one) => one !== kind) : [...hidden, kind])
              }
            />
            {kind}
          </label>
        ))}
      </div>
    </>
  );
}
