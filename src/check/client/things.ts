import type { Subject } from "../running/subjects.ts";
import { hiddenAction, unsentAction } from "./comparisons.ts";
import { dirtyVariables, modVariables } from "./provoking.ts";
import type { Seat } from "./stage.ts";
import type { ClientTrial, Trials } from "./trials.ts";

const SHOWN_TOGETHER = 12;

interface Click {
  action: string;
  stuck_in?: string;
}

interface Pointed {
  clicks: Click[];
  is_item: boolean;
  opens: boolean;
  /** A mod's action that the server would offer, and the client does not. */
  hidden_action?: string;
}

/** Each prefab reaches the client, lives, leaves its view, returns and is removed. Gives those that it can point at. */
export function showAll(trials: Trials, seat: Seat, subjects: Subject[]): Subject[] {
  const seen: Subject[] = [];
  const listening = new Set<Subject>();
  const show = (group: Subject[]): void => {
    const names = group.map(({ name }) => name);
    const trial = cleared(trials, seat, group[0], `bringing ${names[0]} to a client`, () => {
      const arrived = trials.stage.stagehand<string[]>("show", names);
      for (const subject of group) if (modVariables(trials.stage, subject.name).length > 0) listening.add(subject);
      return () => seen.push(...group.filter(({ name }) => arrived.includes(name)));
    });
    if (group.length === 1) trials.run(trial);
    else if (trials.enter(seat) && trials.attempt(trial)) {
      const third = Math.ceil(group.length / 3);
      for (let first = 0; first < group.length; first += third) show(group.slice(first, first + third));
    }
  };
  for (let first = 0; first < subjects.length; first += SHOWN_TOGETHER)
    show(subjects.slice(first, first + SHOWN_TOGETHER));
  for (const subject of listening) dirtyVariables(trials, seat, subject);
  return seen;
}

/** The client points at a prefab, opens it and carries it. Returns whether a mod's action was on offer. */
export function handle(trials: Trials, seat: Seat, subject: Subject): boolean {
  const { stage, context } = trials;
  const { name } = subject;
  const clicks: Click[] = [];
  const run = (doing: string, play: () => unknown) =>
    trials.run(cleared(trials, seat, subject, doing, () => void play()));
  let found: Pointed = { clicks, is_item: false, opens: false };
  run(`pointing at ${name} on a client, and clicking`, () => {
    found = stage.stagehand("point_at", name);
    clicks.push(...found.clicks);
  });
  const hidden = found.hidden_action && hiddenAction(found.hidden_action, name, context.loader.sources);
  if (hidden && !stage.isIncomplete) context.findings.add({ ...hidden, subject: name });
  if (found.opens) run(`opening ${name} on a client`, () => stage.stagehand("open", name));
  if (found.is_item) {
    run(`carrying and using ${name} on a client`, () => clicks.push(...stage.stagehand<Click[]>("carry", name)));
  }
  for (const { action, stuck_in } of clicks) {
    const finding = stuck_in && unsentAction(action, stuck_in, context.loader.sources);
    if (finding) context.findings.add(finding);
  }
  return clicks.length > 0;
}

export function craft(trials: Trials, seat: Seat, subject: Subject): void {
  const play = () => void trials.stage.stagehand("craft", subject.name);
  trials.run(cleared(trials, seat, subject, `crafting ${subject.name} on a client`, play));
}

/** A trial that clears up after itself. What `play` returns is called if all went well. */
function cleared(
  trials: Trials,
  seat: Seat,
  subject: Subject,
  doing: string,
  play: () => (() => void) | undefined,
): ClientTrial {
  return {
    seat,
    subject,
    doing,
    play() {
      const done = play();
      trials.clear();
      done?.();
    },
  };
}
