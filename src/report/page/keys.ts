import { useLayoutEffect } from "preact/hooks";
import { decisionsOf } from "../analysis/decisions.ts";
import { existsAt } from "../replay/replay.ts";
import { type Playback, SPEEDS } from "./playback.ts";
import { clamp, isCreature, type View } from "./view.ts";

export const KEY_HELP = [
  ["Space", "Play or pause"],
  ["← →", "One tick; with Shift, one second"],
  ["[ ]", "The previous or next decision"],
  ["Home End", "The start or the end"],
  ["− +", "Slower or faster"],
  ["N P", "The next or previous creature"],
  ["Drag, wheel", "Pan and zoom the map; the wheel zooms the timeline too"],
  ["Arrows, − +", "Pan and zoom, while the map has the focus"],
];

export function jumpToDecision({ replay, actor, tick, jump }: View, direction: 1 | -1): void {
  const starts = actor ? decisionsOf(replay, actor).map(({ start }) => start) : [];
  const found = direction > 0 ? starts.find((start) => start > tick) : starts.findLast((start) => start < tick);
  if (found !== undefined) jump(found);
}

function selectNeighbour({ replay, actor, tick, select }: View, direction: 1 | -1): void {
  const present = replay.actors.filter((one) => isCreature(one) && existsAt(one, tick));
  const next = present.at(((actor ? present.indexOf(actor) : -1) + direction) % present.length);
  if (next) select(next.id);
}

function commandFor({ key, shiftKey }: KeyboardEvent, view: View, playback: Playback): (() => void) | undefined {
  const stride = shiftKey ? view.replay.ticksPerSecond : 1;
  const changeSpeed = (by: number) => () =>
    playback.setSpeed(SPEEDS[clamp(SPEEDS.indexOf(playback.speed) + by, 0, SPEEDS.length - 1)]);
  const commands: Record<string, () => void> = {
    " ": playback.toggle,
    arrowleft: () => playback.step(-stride),
    arrowright: () => playback.step(stride),
    home: () => playback.seek(view.replay.firstTick),
    end: () => playback.seek(view.replay.lastTick),
    "[": () => jumpToDecision(view, -1),
    "]": () => jumpToDecision(view, 1),
    "-": changeSpeed(-1),
    "+": changeSpeed(1),
    "=": changeSpeed(1),
    n: () => selectNeighbour(view, 1),
    p: () => selectNeighbour(view, -1),
  };
  return commands[key.toLowerCase()];
}

/** A list, a tick box, or a button that was reached with Tab keeps its own keys. The open tab has no use for them. */
function belongsToControl({ target, key }: KeyboardEvent, isUsingMouse: boolean): boolean {
  if (!(target instanceof Element) || isUsingMouse) return false;
  return (
    target.matches("select") ||
    (key === " " && target.matches("button:not([aria-pressed=true]), summary, [type=checkbox]"))
  );
}

let isUsingMouse = false;

export function useKeys(view: View, playback: Playback): void {
  useLayoutEffect(() => {
    const onPointer = () => {
      isUsingMouse = true;
    };
    const onKey = (event: KeyboardEvent) => {
      if (event.key === "Tab") isUsingMouse = false;
      const isTaken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey;
      const command = isTaken || belongsToControl(event, isUsingMouse) ? undefined : commandFor(event, view, playback);
      if (!command) return;
      event.preventDefault();
      command();
    };
    addEventListener("keydown", onKey);
    addEventListener("pointerdown", onPointer);
    return () => {
      removeEventListener("keydown", onKey);
      removeEventListener("pointerdown", onPointer);
    };
  });
}
