import { printableLine, UsageError } from "../world/index.ts";
import { coverageOf } from "./analysis/coverage.ts";
import type { Decision } from "./analysis/decisions.ts";
import { type Entry, entriesOf } from "./analysis/entries.ts";
import { outlineOf } from "./analysis/outline.ts";
import { refusalsAt } from "./analysis/reasons.ts";
import { nameActor, placeOfNode, spellPlace, spellShortPlace, spellTime } from "./analysis/wording.ts";
import type { Actor, Replay } from "./replay/replay.ts";
import type { TreeNode } from "./trace.ts";

const TIME_WIDTH = 9;
const KIND_WIDTH = 7;
const MOST_NAMED = 8;

/** The entity that `--why` names: a prefab, or PREFAB#ID for one of several. */
export function findActor(replay: Replay, wanted: string): Actor | undefined {
  const { kin, id } = kinOf(replay, wanted);
  return id ? kin.find((one) => one.id === id) : (kin.find((one) => one.id === replay.crash?.id) ?? kin[0]);
}

function kinOf(replay: Replay, wanted: string): { kin: Actor[]; id?: number } {
  const [, prefab, id] = /^(.*?)(?: ?#(\d+))?$/s.exec(wanted) as RegExpExecArray;
  return { kin: replay.actors.filter((actor) => actor.prefab === prefab), id: id ? Number(id) || -1 : undefined };
}

/** The story of a creature's decisions, as text. */
export function tellStory(replay: Replay, wanted: string): string {
  const { kin } = kinOf(replay, wanted);
  const actor = findActor(replay, wanted);
  if (!actor) throw new UsageError(`--why ${wanted}: the run had no such entity. ${suggest(replay, kin)}`);

  const others = kin.filter((other) => other !== actor);
  const root = actor.trees.length > 0 ? replay.trees[actor.trees[0]][0] : undefined;
  const place = root && placeOfNode(root);
  const brain = root
    ? `, whose tree is built at ${place ? spellPlace(place) : "an unknown line"}`
    : ", which has no brain";
  return [
    `${nameActor(replay, actor.id)}${brain}`,
    "",
    ...tellEntries(replay, actor),
    ...actor.trees.flatMap((tree) => tellCoverage(replay, tree)),
    ...(others.length > 0 ? ["", `Also in the run, for --why: ${listSome(others.map(selectorOf))}`] : []),
  ].join("\n");
}

function selectorOf({ prefab, id }: Actor): string {
  return `${prefab}#${id}`;
}

function listSome(names: string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

function suggest(replay: Replay, kin: Actor[]): string {
  const thinkers = new Set(replay.actors.filter(({ trees }) => trees.length > 0).map(({ prefab }) => prefab));
  if (kin.length > 0) return `Choose from ${listSome(kin.map(selectorOf))}.`;
  if (thinkers.size > 0) return `These had brains: ${listSome([...thinkers])}.`;
  return "Nothing in it had a brain: spawn the creature in a --scenario, with Lab.spawn.";
}

function tellEntries(replay: Replay, actor: Actor): string[] {
  const lines: string[] = [];
  const told = new Map<TreeNode, string>();
  const add = ({ tick, kind }: Entry, text: string) =>
    lines.push(`${spellTime(replay, tick).padStart(TIME_WIDTH)}  ${kind.padEnd(KIND_WIDTH)}${printableLine(text)}`);
  let states: Entry[] = [];
  const addStates = () => {
    if (states.length > 0) add(states[0], listSome([...new Set(states.map(({ text }) => text))]));
    states = [];
  };
  for (const entry of entriesOf(replay, actor)) {
    if (entry.kind === "state") {
      states.push(entry);
      continue;
    }
    addStates();
    const { decision } = entry;
    add(entry, entry.text + (decision ? at(replay.trees[decision.tree][decision.branch]) : ""));
    if (decision) lines.push(...tellNewRefusals(replay, actor, decision, told));
  }
  addStates();
  return lines;
}

/** A reason is told when it differs from the last one told for that branch. */
function tellNewRefusals(replay: Replay, actor: Actor, decision: Decision, told: Map<TreeNode, string>): string[] {
  const outline = outlineOf(replay.trees[decision.tree]);
  const indent = " ".repeat(TIME_WIDTH + KIND_WIDTH + 4);
  for (const index of outline.lineage(decision.branch)) told.delete(outline.nodes[index]);
  return refusalsAt(actor, decision.thinkIndex, outline).flatMap(({ branch, culprit, text }) => {
    if (told.get(outline.nodes[branch]) === text) return [];
    told.set(outline.nodes[branch], text);
    return [`${indent}not ${outline.title(branch)}: ${text}${at(outline.nodes[culprit])}`];
  });
}

function tellCoverage(replay: Replay, tree: number): string[] {
  const outline = outlineOf(replay.trees[tree]);
  const { actors, branches } = coverageOf(replay, tree);
  const idle = new Map(branches.filter(({ verdict }) => verdict !== "ran").map((row) => [row.branch, row]));
  const outermost = [...idle.values()].filter(
    ({ branch }) => outline.lineage(branch).find((n) => idle.has(n)) === branch,
  );
  const whose = actors.length > 1 ? `, in the ${actors.length} creatures with this tree` : "";
  return [
    "",
    `${branches.length - idle.size} of ${branches.length} branches ran${whose}.${idle.size > 0 ? " These never did:" : ""}`,
    ...outermost.map(({ branch, verdict }) => `  ${outline.fullTitle(branch)}: ${verdict}${at(outline.nodes[branch])}`),
  ];
}

function at(node: TreeNode): string {
  const place = placeOfNode(node);
  return place ? `  [${spellShortPlace(place)}]` : "";
}
