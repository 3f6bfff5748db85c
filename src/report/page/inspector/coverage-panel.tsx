import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Coverage, coverageOf } from "../../analysis/coverage.ts";
import { type Outline, outlineOf } from "../../analysis/outline.ts";
import { nameActor, placeOfNode, spellShortPlace, spellTime } from "../../analysis/wording.ts";
import type { Actor } from "../../replay/replay.ts";
import { MARK } from "../../trace.ts";
import type { View } from "../view.ts";
import { MarkIcon } from "./marks.tsx";

const MOST_FLIPS_LISTED = 20;
const MARKS = { ran: MARK.succeeded, "always failed": MARK.failed, "never tried": MARK.unvisited };

export function CoveragePanel({ view, actor }: { view: View; actor: Actor }): VNode {
  if (actor.trees.length === 0) return <p class="empty">{actor.prefab} had no behaviour tree in this run.</p>;
  return (
    <div class="scroller coverage">
      {actor.trees.map((tree) => (
        <TreeCoverage key={tree} view={view} tree={tree} />
      ))}
    </div>
  );
}

function TreeCoverage({ view, tree }: { view: View; tree: number }): VNode {
  const { replay } = view;
  const outline = outlineOf(replay.trees[tree]);
  const { actors, branches, flips } = useMemo(() => coverageOf(replay, tree), [replay, tree]);
  const longest = Math.max(1, ...branches.map(({ ticks }) => ticks));
  const ran = branches.filter(({ verdict }) => verdict === "ran").length;
  return (
    <>
      <h2>
        {ran} of {branches.length} branches ran
        {actors.length > 1 && <span> in the {actors.length} creatures with this tree</span>}
      </h2>
      <Flips view={view} outline={outline} flips={flips} />
      {branches.map(({ branch, verdict, ticks, first }) => {
        const place = placeOfNode(outline.nodes[branch]);
        const depth = outline.lineage(branch).filter((index) => outline.isBranch(index)).length - 1;
        return (
          <button
            key={branch}
            type="button"
            class="entry branch-coverage"
            data-verdict={verdict}
            disabled={!first}
            title={first && "Go to where it first ran"}
            onClick={() => first && view.jump(first.tick, first.id)}
          >
            <span class="title" style={{ paddingLeft: `${depth * 16}px` }}>
              <MarkIcon mark={MARKS[verdict]} /> {outline.title(branch)}
            </span>
            <span class="share" style={{ backgroundSize: `${(100 * ticks) / longest}% 100%` }}>
              {ticks > 0 ? spellTime(replay, ticks) : verdict}
            </span>
            <span class="place">{place && spellShortPlace(place)}</span>
          </button>
        );
      })}
    </>
  );
}

function Flips({ view, outline, flips }: { view: View; outline: Outline; flips: Coverage["flips"] }): VNode {
  const { replay } = view;
  if (flips.length === 0) return <p class="note">No two branches flip back and forth.</p>;
  const worst = flips.toSorted((a, b) => b.switches - a.switches).slice(0, MOST_FLIPS_LISTED);
  return (
    <div class="flips">
      {worst.map(({ id, branches, start, end, switches }) => (
        <button key={`${id} ${start} ${branches}`} type="button" class="entry bad" onClick={() => view.jump(start, id)}>
          <time>{spellTime(replay, start)}</time>
          <span>
            {nameActor(replay, id)} flips {switches} times in {spellTime(replay, end - start)}:{" "}
            {branches.map((branch) => outline.fullTitle(branch)).join(" ⇄ ")}
          </span>
        </button>
      ))}
      {flips.length > worst.length && <p class="note">And {flips.length - worst.length} shorter spells of flipping.</p>}
    </div>
  );
}
