import { actorOf, type Replay, type Tracks } from "../replay/replay.ts";
import type { ActionNote, FailureCause, Place, TreeNode } from "../trace.ts";

const CAUSES: Record<FailureCause, string> = {
  refused: "the action's function refused",
  invalid: "it was no longer valid",
  unhandled: "the stategraph did not start it: no handler, or its condition failed",
  interrupted: "it was interrupted",
};

export function nameActor(replay: Replay, id: number): string {
  return `${actorOf(replay, id)?.prefab} #${id}`;
}

export function spellTime(replay: Replay, ticks: number): string {
  return `${(ticks / replay.ticksPerSecond).toFixed(2)} s`;
}

export function spellPlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** Only the file's own name, for where there is little room. */
export function spellShortPlace(place: Place): string {
  return spellPlace({ ...place, file: place.file.replace(/^.*[/\\]/, "") });
}

/** The line that the brain's author would look at. */
export function placeOfNode({ via, built }: TreeNode): Place | undefined {
  return via ?? built;
}

export function describeAction(replay: Replay, { action, outcome, target, item, cause, reason }: ActionNote): string {
  const what = [action, target && nameActor(replay, target), item && `with ${nameActor(replay, item)}`];
  const why = [cause && `: ${CAUSES[cause]}`, reason !== undefined && ` (${reason})`];
  return `${what.filter(Boolean).join(" ")} ${outcome}${why.filter(Boolean).join("")}`;
}

export function describeEvent(replay: Replay, { event, data, repeats }: Tracks["events"]["values"][number]): string {
  const fields = Object.entries(data ?? {}).map(
    ([key, value]) => `${key}: ${typeof value === "object" ? nameActor(replay, value.entity) : value}`,
  );
  return `${event}${fields.length > 0 ? ` (${fields.join(", ")})` : ""}${repeats ? `, and ${repeats} more` : ""}`;
}
