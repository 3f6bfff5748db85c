import type { Actor, Replay } from "../replay/replay.ts";
import type { Series } from "../replay/series.ts";
import type { ActionNote } from "../trace.ts";
import { type Decision, decisionsOf, flipsOf } from "./decisions.ts";
import { outlineOf } from "./outline.ts";
import { describeAction, describeEvent, nameActor, spellTime } from "./wording.ts";

/** One line of a creature's story. */
export interface Entry {
  tick: number;
  kind: "event" | "health" | "target" | "ends" | "branch" | "flips" | "action" | "state" | "life";
  text: string;
  isBad?: boolean;
  decision?: Decision;
}

/** Other entries say what these events say. */
const ECHOES = new Set([
  "performaction",
  "actionfailed",
  "healthdelta",
  "pre_health_setval",
  "newcombattarget",
  "droppedtarget",
  "onremove",
  "entitywake",
]);

/** A net variable's event, by convention "...dirty", is for clients. */
export function isWorthTelling(event: string): boolean {
  return !ECHOES.has(event) && !event.endsWith("dirty");
}

export function entriesOf(replay: Replay, actor: Actor): Entry[] {
  const { events, health, targets, actions, states } = actor.tracks;
  const { crash, lastTick } = replay;
  const describe = (note: ActionNote) => ({ text: describeAction(replay, note), isBad: note.outcome === "failed" });
  // Within a tick, causes come before what they cause.
  const entries: Entry[] = [
    { tick: actor.born, kind: "life", text: "appears" },
    ...listed(events, "event", (note) => isWorthTelling(note.event) && { text: describeEvent(replay, note) }),
    ...healthEntries(replay, health),
    ...listed(targets, "target", (id) => ({ text: id ? nameActor(replay, id) : "none" })),
    ...listed(actions, "action", (note) => note.outcome !== "started" && describe(note)),
    ...decisionEntries(replay, actor),
    ...listed(actions, "action", (note) => note.outcome === "started" && describe(note)),
    ...listed(states, "state", (text) => ({ text })),
  ];
  if (actor.removed !== undefined) entries.push({ tick: actor.removed, kind: "life", text: "is removed" });
  if (crash?.id === actor.id)
    entries.push({ tick: lastTick, kind: "life", text: `crashes: ${crash.message}`, isBad: true });
  return entries.sort((a, b) => a.tick - b.tick);
}

function listed<T>(
  { ticks, values }: Series<T>,
  kind: Entry["kind"],
  describe: (value: T) => Pick<Entry, "text" | "isBad"> | false,
): Entry[] {
  return values.flatMap((value, index) => {
    const description = describe(value);
    return description ? [{ tick: ticks[index], kind, ...description }] : [];
  });
}

/** Fire changes health at every tick, so a run of changes gives one entry a second, and its last. */
function healthEntries(replay: Replay, { ticks, values }: Actor["tracks"]["health"]): Entry[] {
  let toldAt = Number.NEGATIVE_INFINITY;
  return values.flatMap(({ health, max }, index): Entry[] => {
    const tick = ticks[index];
    if (ticks[index + 1] <= tick + 1 && tick - toldAt < replay.ticksPerSecond) return [];
    toldAt = tick;
    return [{ tick, kind: "health", text: `${health} of ${max}` }];
  });
}

function decisionEntries(replay: Replay, actor: Actor): Entry[] {
  const flips = flipsOf(replay, actor);
  const titleOf = (tree: number, branch: number) => outlineOf(replay.trees[tree]).fullTitle(branch);
  const entries: Entry[] = [];
  const decisions = decisionsOf(replay, actor);
  let nextFlip = 0;
  for (const [index, decision] of decisions.entries()) {
    const { tree, branch, start, end, ending } = decision;
    while (flips[nextFlip]?.end <= start) nextFlip++;
    if (flips[nextFlip]?.start < start) continue;
    const resumes = (a?: Decision, b?: Decision) =>
      a?.tree === b?.tree && a?.branch === b?.branch && (b?.start ?? 0) - (a?.end ?? 0) <= replay.ticksPerSecond;
    const title = titleOf(tree, branch);
    if (!resumes(decisions[index - 1], decision)) entries.push({ tick: start, kind: "branch", text: title, decision });
    if (ending && flips[nextFlip]?.start !== start && !resumes(decision, decisions[index + 1])) {
      entries.push({ tick: end, kind: "ends", text: `${title}: ${ending}` });
    }
  }
  for (const { tree, branches, start, end, switches } of flips) {
    const between = branches.map((branch) => titleOf(tree, branch)).join(" and ");
    const text = `${switches} times in ${spellTime(replay, end - start)} between ${between}`;
    entries.push({ tick: start, kind: "flips", text, isBad: true });
  }
  return entries;
}
