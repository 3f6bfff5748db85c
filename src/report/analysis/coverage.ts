import type { Actor, Replay } from "../replay/replay.ts";
import { MARK } from "../trace.ts";
import { decisionsOf, type Flip, flipsOf } from "./decisions.ts";
import { type Outline, outlineOf } from "./outline.ts";

export interface BranchCoverage {
  branch: number;
  /** "ran" includes a branch that does its work and then fails on purpose. */
  verdict: "ran" | "always failed" | "never tried";
  ticks: number;
  first?: { id: number; tick: number };
}

export interface Coverage {
  actors: Actor[];
  branches: BranchCoverage[];
  flips: (Flip & { id: number })[];
}

/** What all the creatures that share a tree did with it. */
export function coverageOf(replay: Replay, tree: number): Coverage {
  const outline = outlineOf(replay.trees[tree]);
  const actors = replay.actors.filter(({ trees }) => trees.includes(tree));
  const rows = new Map<number, BranchCoverage>();
  for (const branch of outline.branches) rows.set(branch, { branch, verdict: "never tried", ticks: 0 });

  const seen = new Set<string>();
  for (const actor of actors) {
    const { ticks, values } = actor.tracks.thinks;
    for (const [index, think] of values.entries()) {
      if (think?.tree !== tree || seen.has(think.marks)) continue;
      seen.add(think.marks);
      credit(rows, outline, think.marks, { id: actor.id, tick: ticks[index] });
    }
    const ticksByBranch = new Map<number, number>();
    for (const { tree: decided, branch, start, end } of decisionsOf(replay, actor)) {
      if (decided === tree) ticksByBranch.set(branch, (ticksByBranch.get(branch) ?? 0) + end - start);
    }
    for (const [branch, spent] of ticksByBranch) {
      for (const row of rowsAbove(rows, outline, branch)) row.ticks += spent;
    }
  }
  const flips = actors.flatMap((actor) => flipsOf(replay, actor).map((flip) => ({ ...flip, id: actor.id })));
  return { actors, branches: [...rows.values()], flips: flips.filter((flip) => flip.tree === tree) };
}

function rowsAbove(rows: Map<number, BranchCoverage>, outline: Outline, node: number): BranchCoverage[] {
  return outline.lineage(node).flatMap((index) => rows.get(index) ?? []);
}

function credit(rows: Map<number, BranchCoverage>, outline: Outline, marks: string, when: BranchCoverage["first"]) {
  for (const [index, { role }] of outline.nodes.entries()) {
    const mark = marks[index];
    const row = rows.get(index);
    if (row?.verdict === "never tried" && mark !== MARK.unvisited) row.verdict = "always failed";
    const isWork = row !== undefined || (role !== "condition" && outline.children[index].length === 0);
    if (!isWork || (mark !== MARK.running && mark !== MARK.succeeded)) continue;
    for (const above of rowsAbove(rows, outline, index)) {
      above.verdict = "ran";
      above.first ??= when;
    }
  }
}
