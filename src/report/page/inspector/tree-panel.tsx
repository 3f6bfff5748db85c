import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Outline, outlineOf } from "../../analysis/outline.ts";
import { refusalsAt } from "../../analysis/reasons.ts";
import { spellPlace, spellTime } from "../../analysis/wording.ts";
import { type Actor, existsAt } from "../../replay/replay.ts";
import { indexAt } from "../../replay/series.ts";
import { MARK, type Place, type TreeNode } from "../../trace.ts";
import type { View } from "../view.ts";
import { MARK_NAMES, MarkIcon } from "./marks.tsx";
import { type Diagram, NodeRow } from "./node-row.tsx";

/** A tree no larger than this is drawn whole. A larger one opens along its active path. */
const MOST_NODES_DRAWN_WHOLE = 12;
const LEGEND = [MARK.running, MARK.succeeded, MARK.failed, MARK.waiting, MARK.unvisited];

export function TreePanel({ view, actor }: { view: View; actor: Actor }): VNode {
  const { replay, tick } = view;
  const { ticks, values } = actor.tracks.thinks;
  const [showsAll, setShowsAll] = useState(false);
  const [folds, setFolds] = useState(new Map<TreeNode, boolean>());
  const [chosen, setChosen] = useState<TreeNode>();
  const scroller = useRef<HTMLDivElement>(null);

  const thinkIndex = existsAt(actor, tick) ? indexAt(ticks, tick) : -1;
  const think = values[thinkIndex];
  const nodes = replay.trees[think?.tree ?? actor.trees[0]];
  const outline = nodes && outlineOf(nodes);
  const marks = think?.marks ?? MARK.unvisited.repeat(nodes?.length ?? 0);
  const path = outline?.activePath(marks) ?? [];
  useLayoutEffect(() => {
    scroller.current?.querySelector(".row.tip")?.scrollIntoView({ block: "nearest" });
  }, [path.at(-1), showsAll]);
  if (!outline) return <p class="empty">{actor.prefab} had no behaviour tree in this run.</p>;

  const opensItself = (index: number) => index === 0 || path.includes(index) || nodes.length <= MOST_NODES_DRAWN_WHOLE;
  const isOpen = (index: number) => folds.get(nodes[index]) ?? (showsAll || opensItself(index));
  const diagram: Diagram = {
    outline,
    marks,
    path,
    refusals: refusalsAt(actor, thinkIndex, outline),
    chosen,
    isOpen,
    toggle: (index) => setFolds(new Map(folds).set(nodes[index], !isOpen(index))),
    choose: (index) => setChosen(nodes[index] === chosen ? undefined : nodes[index]),
  };
  const ago = (then: number) => (then === tick ? "at this tick" : `${spellTime(replay, tick - then)} ago`);
  const askedAt = diagram.refusals.at(-1)?.tick;
  const times = [
    marks[0] !== MARK.unvisited && `thought ${ago(ticks[thinkIndex])}`,
    askedAt !== undefined && askedAt !== ticks[thinkIndex] && `asked the failed branches ${ago(askedAt)}`,
  ];

  return (
    <>
      <p class="verdict">
        <strong>{think ? summarise(outline, marks) : "Its brain is not running"}</strong>
        <span>{times.filter(Boolean).join("; ")}</span>
      </p>
      <div class="scroller" ref={scroller}>
        <ul class="tree">
          <NodeRow diagram={diagram} index={0} />
        </ul>
      </div>
      {chosen && <NodeSource node={chosen} />}
      <div class="bar key">
        {LEGEND.map((mark) => (
          <span key={mark}>
            <MarkIcon mark={mark} /> {MARK_NAMES[mark]}
          </span>
        ))}
        <label>
          <input
            type="checkbox"
            checked={showsAll}
            onChange={() => {
              setShowsAll(!showsAll);
              setFolds(new Map());
            }}
          />
          All {nodes.length} nodes
        </label>
      </div>
    </>
  );
}

function summarise(outline: Outline, marks: string): string {
  const winner = outline.winner(marks);
  if (marks[0] === MARK.unvisited) return "It has not thought yet";
  if (marks[0] === MARK.crashed) return `Crashed in ${outline.label(outline.activePath(marks).at(-1) ?? 0)}`;
  if (winner !== undefined) return outline.fullTitle(winner) + (marks[winner] === MARK.succeeded ? " succeeded" : "");
  return marks[0] === MARK.failed ? "No branch is running" : "Waiting for its next choice";
}

function NodeSource({ node: { built, via, fn } }: { node: TreeNode }): VNode {
  const isElsewhere = fn?.file !== built?.file || fn?.line !== built?.line;
  const places: [string, Place | undefined][] = [
    ["Built at", built],
    ["Called from", via],
    ["Its function", isElsewhere ? fn : undefined],
  ];
  return (
    <div class="source">
      {!built && <p>This node was built before the recording began.</p>}
      {places.map(
        ([role, place]) =>
          place && (
            <p key={role}>
              {role} {spellPlace(place)} <code>{place.source}</code>
            </p>
          ),
      )}
    </div>
  );
}
