import type { Actor } from "../replay/replay.ts";
import { MARK } from "../trace.ts";
import type { Outline } from "./outline.ts";

/** What it means when one of the library's behaviours fails. Their tests are inside them, where no node shows. */
const MEANINGS = new Map([
  ["AttackWall", "has no wall in its way"],
  ["ChaseAndAttack", "has no target, or gave up"],
  ["DoAction", "got no action, or its action failed"],
  ["FaceEntity", "has nobody to face"],
  ["Follow", "has no leader, or is close enough"],
  ["Leash", "is near enough home, or has none"],
  ["RunAway", "has nothing to run from"],
  ["StandAndAttack", "has no target in reach"],
]);

/** Why a branch that was tried did not run. */
export interface Refusal {
  branch: number;
  culprit: number;
  /** When it was last tried, and the marks of that think. */
  tick: number;
  marks: string;
  text: string;
}

/**
 * The branches above the winner of a think, or all that were tried if none won. A priority asks them only once a
 * period, so each is looked up in the latest think that visited it.
 */
export function refusalsAt(actor: Actor, thinkIndex: number, outline: Outline): Refusal[] {
  const { ticks, values } = actor.tracks.thinks;
  const think = values[thinkIndex];
  if (!think) return [];
  return passedOver(outline, think.marks).flatMap((branch) => {
    for (let at = thinkIndex; values[at]?.tree === think.tree; at--) {
      const { marks } = values[at] as typeof think;
      if (marks[branch] === MARK.unvisited) continue;
      if (marks[branch] !== MARK.failed && marks[branch] !== MARK.waiting) break;
      const culprit = outline.culprit(branch, marks);
      return [{ branch, culprit, tick: ticks[at], marks, text: describeRefusal(outline, branch, marks) }];
    }
    return [];
  });
}

function passedOver(outline: Outline, marks: string): number[] {
  const path = outline.activePath(marks);
  if (outline.winner(marks) === undefined) {
    const isOutermost = (branch: number) => outline.lineage(branch).find((index) => outline.isBranch(index)) === branch;
    return outline.branches.filter(isOutermost);
  }
  return path.flatMap((index) => {
    const { parent } = outline.nodes[index];
    return outline.nodes[parent]?.role === "priority" ? outline.children[parent].filter((other) => other < index) : [];
  });
}

/** Why a branch, or whatever it is inside, failed in a think. */
export function describeRefusal(
  outline: Outline,
  branch: number,
  marks: string,
  culprit = outline.culprit(branch, marks),
): string {
  const { role, kind } = outline.nodes[culprit];
  const label = outline.label(culprit);
  const subject = label === outline.title(branch) ? "it" : label;
  if (marks[culprit] === MARK.waiting) return role === "event" ? "its event has not come" : `${subject} is not ready`;
  if (role === "condition") {
    const expression = outline.expression(culprit) ?? outline.nodes[culprit].fn?.name ?? label;
    return `“${label}” is false${expression === label ? "" : ` (${expression})`}`;
  }
  const visited = outline.children[culprit].filter((child) => marks[child] !== MARK.unvisited);
  const last = visited.at(-1);
  if (last === undefined) return `${subject} ${MEANINGS.get(kind) ?? "failed"}`;
  if (outline.isChooser(culprit)) {
    if (visited.length > 1) return "none of its branches could run";
    return describeRefusal(outline, branch, marks, outline.culprit(last, marks));
  }
  const answer = marks[last] === MARK.running ? "is running" : marks[last] === MARK.waiting ? "waits" : "succeeded";
  return `${outline.title(last)} ${answer}, and ${label} then fails`;
}
