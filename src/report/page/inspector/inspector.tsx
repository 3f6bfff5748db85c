import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { nameActor } from "../../analysis/wording.ts";
import { type Actor, existsAt, poseAt } from "../../replay/replay.ts";
import { valueAt } from "../../replay/series.ts";
import { isCreature, type View } from "../view.ts";
import { CoveragePanel } from "./coverage-panel.tsx";
import { StoryPanel } from "./story-panel.tsx";
import { TreePanel } from "./tree-panel.tsx";

const PANELS = { Tree: TreePanel, Story: StoryPanel, Coverage: CoveragePanel };

export function Inspector({ view }: { view: View }): VNode {
  const { replay, actor } = view;
  const [tab, setTab] = useState<keyof typeof PANELS>("Tree");
  const Panel = PANELS[tab];
  const options = useMemo(
    () =>
      replay.actors
        .filter((one) => isCreature(one) || one === actor)
        .map(({ id }) => (
          <option key={id} value={id}>
            {nameActor(replay, id)}
          </option>
        )),
    [replay, actor],
  );
  return (
    <section class="inspector">
      <div class="bar">
        <select
          aria-label="Creature"
          value={actor?.id}
          onChange={(event) => view.select(Number(event.currentTarget.value))}
        >
          {options}
        </select>
        <nav>
          {(Object.keys(PANELS) as (keyof typeof PANELS)[]).map((name) => (
            <button key={name} type="button" aria-pressed={name === tab} onClick={() => setTab(name)}>
              {name}
            </button>
          ))}
        </nav>
      </div>
      {actor && <Vitals view={view} actor={actor} />}
      {actor ? (
        <Panel key={actor.id} view={view} actor={actor} />
      ) : (
        <p class="empty">This run had no creature. Spawn one in a scenario, with Lab.spawn.</p>
      )}
    </section>
  );
}

function Vitals({ view: { replay, tick }, actor }: { view: View; actor: Actor }): VNode {
  const { states, health, targets, presence } = actor.tracks;
  const { x, z } = poseAt(actor, tick);
  const [life, target, present] = [valueAt(health, tick), valueAt(targets, tick), valueAt(presence, tick)];
  const absence = tick < actor.born ? "not here yet" : "removed";
  const facts = {
    name: actor.name,
    now: existsAt(actor, tick) ? present !== "awake" && present : absence,
    state: valueAt(states, tick),
    health: life && `${Math.round(life.health)} / ${life.max}`,
    target: target && nameActor(replay, target),
    at: `${x.toFixed(1)}, ${z.toFixed(1)}`,
  };
  return (
    <dl class="vitals">
      {Object.entries(facts)
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name} data-fact={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
