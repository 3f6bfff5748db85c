import type { Step } from "./step.ts";

const MOST_REPLAYS = 14;

/** A shorter trial that still fails, found by leaving steps out. The last step stays. */
export function shrink(trial: Step[], stillFails: (trial: Step[]) => boolean): Step[] {
  const last = trial[trial.length - 1];
  const before = trial.slice(0, -1);
  const joining = before.filter(({ cause }) => cause === "join");
  const sameSubject = before.filter(({ cause, subject }) => cause === "join" || subject === last.subject);
  const guesses = [[], joining, [...joining, ...before.slice(joining.length).slice(-1)], sameSubject];
  let replays = 0;
  const fails = (steps: Step[]) => replays++ < MOST_REPLAYS && stillFails([...steps, last]);
  const isNew = (guess: Step[], index: number) =>
    guess.length < before.length && (index === 0 || guess.length !== guesses[index - 1].length);
  let kept = guesses.filter(isNew).find(fails) ?? before;
  for (let size = kept.length >> 1; size >= 1; size >>= 1) {
    for (let at = 0; at < kept.length && kept.length > 1; ) {
      const shorter = kept.toSpliced(at, size);
      if (fails(shorter)) kept = shorter;
      else at += size;
    }
  }
  return [...kept, last];
}
