import { decisionsOf } from "../../analysis/decisions.ts";
import { isWorthTelling } from "../../analysis/entries.ts";
import { outlineOf } from "../../analysis/outline.ts";
import { describeAction, describeEvent } from "../../analysis/wording.ts";
import type { Actor, Replay } from "../../replay/replay.ts";
import { hueOf } from "../canvas.ts";

/** Something on the timeline: a stretch of time, or a moment if it has no length. */
export interface Item {
  start: number;
  end: number;
  label: string;
  detail(): string;
  hue?: number;
  outcome?: "succeeded" | "failed";
  /** From 0 to 1. */
  level?: number;
}

export interface Lane {
  name: string;
  items: Item[];
  starts: number[];
}

export function lanesOf(replay: Replay, actor: Actor | undefined): Lane[] {
  const makers = { Branch: branches, State: states, Action: actions, Event: events, Health: health };
  return Object.entries(makers).map(([name, make]) => {
    const items = actor ? make(replay, actor) : [];
    return { name, items, starts: items.map(({ start }) => start) };
  });
}

function branches(replay: Replay, actor: Actor): Item[] {
  const hues = new Map<string, number>();
  return decisionsOf(replay, actor).map(({ tree, branch, start, end, ending }) => {
    const outline = outlineOf(replay.trees[tree]);
    const key = `${tree} ${branch}`;
    if (!hues.has(key)) hues.set(key, hueOf(hues.size));
    const detail = () => outline.fullTitle(branch) + (ending ? `. It ended: ${ending}` : "");
    return { start, end, label: outline.steps(branch).at(-1) ?? outline.label(branch), detail, hue: hues.get(key) };
  });
}

function states(replay: Replay, { tracks, removed }: Actor): Item[] {
  const { ticks, values } = tracks.states;
  const endOf = (index: number) => ticks[index + 1] ?? removed ?? replay.lastTick;
  return values.map((label, index) => ({ start: ticks[index], end: endOf(index), label, detail: () => label }));
}

function actions(replay: Replay, { tracks, removed }: Actor): Item[] {
  const { ticks, values } = tracks.actions;
  return values.flatMap((note, index): Item[] => {
    const [previous, next] = [values[index - 1], values[index + 1]];
    const { action: label, outcome } = note;
    const detail = () => describeAction(replay, note);
    if (outcome !== "started") {
      const wasStarted = previous?.outcome === "started" && previous.action === label;
      const [start, end] = [ticks[wasStarted ? index - 1 : index], ticks[index]];
      return [{ start, end, label, detail, outcome: outcome === "dropped" ? undefined : outcome }];
    }
    if (next?.action === label && next.outcome !== "started") return [];
    return [{ start: ticks[index], end: ticks[index + 1] ?? removed ?? replay.lastTick, label, detail }];
  });
}

function events(replay: Replay, { tracks }: Actor): Item[] {
  const { ticks, values } = tracks.events;
  return values.flatMap((note, index) => {
    const [start, detail] = [ticks[index], () => describeEvent(replay, note)];
    return isWorthTelling(note.event) ? [{ start, end: start, label: note.event, detail }] : [];
  });
}

function health(replay: Replay, { tracks, removed }: Actor): Item[] {
  const { ticks, values } = tracks.health;
  return values.map(({ health, max }, index) => ({
    start: ticks[index],
    end: ticks[index + 1] ?? removed ?? replay.lastTick,
    label: String(Math.round(health)),
    detail: () => `${health} of ${max}`,
    level: Math.min(health / max || 0, 1),
  }));
}
