import type { Actor, Replay } from "../replay/replay.ts";
import { MARK } from "../trace.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { describeRefusal } from "./reasons.ts";

/** A stretch of time for which one branch had the creature. */
export interface Decision {
  tree: number;
  branch: number;
  start: number;
  end: number;
  thinkIndex: number;
  /** Why it ended, unless the run did first. */
  ending?: string;
}

/** Two branches that take turns. */
export interface Flip {
  tree: number;
  branches: [number, number];
  start: number;
  end: number;
  switches: number;
}

/** This many switches between two branches within a second are a flip. */
const SWITCHES_IN_A_FLIP = 4;

const known = new WeakMap<Actor, Decision[]>();

export function decisionsOf(replay: Replay, actor: Actor): Decision[] {
  if (!known.has(actor)) known.set(actor, findDecisions(replay, actor));
  return known.get(actor) as Decision[];
}

function findDecisions(replay: Replay, actor: Actor): Decision[] {
  const { ticks, values } = actor.tracks.thinks;
  const decisions: Decision[] = [];
  let open: Decision | undefined;
  const close = (end: number, ending: string) => {
    if (open) Object.assign(open, { end, ending });
    open = undefined;
  };
  for (const [thinkIndex, think] of values.entries()) {
    const tick = ticks[thinkIndex];
    if (!think || think.tree !== (open ?? think).tree) close(tick, "the brain stopped");
    if (!think) continue;
    const { tree, marks } = think;
    const outline = outlineOf(replay.trees[tree]);
    const branch = outline.winner(marks);
    if (open && open.branch !== branch) close(tick, describeEnding(outline, open.branch, marks));
    if (branch === undefined) continue;
    if (!open) {
      open = { tree, branch, start: tick, end: actor.removed ?? replay.lastTick, thinkIndex };
      decisions.push(open);
    }
    if (marks[branch] === MARK.succeeded) close(Math.max(tick, open.start + 1), "it succeeded");
  }
  return decisions;
}

function describeEnding(outline: Outline, branch: number, marks: string): string {
  const failed = outline.lineage(branch).findLast((index) => marks[index] === MARK.failed);
  if (failed !== undefined) return describeRefusal(outline, branch, marks, outline.culprit(failed, marks));
  const winner = outline.winner(marks);
  return winner !== undefined && winner < branch ? "a higher branch took over" : "it was not visited again";
}

export function flipsOf(replay: Replay, actor: Actor): Flip[] {
  const decisions = decisionsOf(replay, actor);
  const pairs = new Map<string, { recent: number[]; flip?: Flip }>();
  const flips: Flip[] = [];
  for (let index = 1; index < decisions.length; index++) {
    const [from, { tree, branch, start }] = [decisions[index - 1], decisions[index]];
    if (from.tree !== tree || from.branch === branch) continue;
    const branches: Flip["branches"] = [Math.min(from.branch, branch), Math.max(from.branch, branch)];
    const key = `${tree} ${branches}`;
    const pair = pairs.get(key) ?? { recent: [] };
    pairs.set(key, pair);
    pair.recent = [...pair.recent.filter((tick) => start - tick < replay.ticksPerSecond), start];
    if (pair.recent.length < SWITCHES_IN_A_FLIP) {
      pair.flip = undefined;
    } else if (pair.flip) {
      pair.flip.end = start;
      pair.flip.switches++;
    } else {
      pair.flip = { tree, branches, start: pair.recent[0], end: start, switches: pair.recent.length };
      flips.push(pair.flip);
    }
  }
  return flips;
}
