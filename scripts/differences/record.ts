import { mended, raises, type Side, steadyLength, unsupportedIn } from "./compare.ts";
import { isCalledIn, type Recording } from "./recording.ts";
import { COMMON } from "./search.ts";
import { fieldsOf, type Surveys, sequenceFor, tourOf } from "./sequence.ts";
import { FUNCTION_FILES } from "./subjects.ts";

const METHODS_PER_TOUR = 40;
const TRIES_PER_METHOD = 4;
const SEQUENCES_OF_A_COMMON_SUBJECT = 2;

/** Tours that call each method once, without raising where that can be had, and a few ordinary sequences. */
export function record(subject: string, methods: string[], surveys: Surveys, game: Side, builtIn: Side): Recording {
  const fields = fieldsOf(subject, surveys);
  const sequences: Recording["sequences"] = [];
  const usable = (lines: string[], mayRaise: boolean) => {
    const outcomes = [game, builtIn].map((side) => side.run(lines, fields));
    const supported = outcomes.filter(unsupportedIn).map((outcome) => outcome.length - 1);
    const whole = outcomes[0].length - (raises(outcomes[0]) && !mayRaise ? 1 : 0);
    return lines.slice(0, Math.min(whole, steadyLength(game, lines, fields), ...supported));
  };
  const keep = (lines: string[]) => lines.length > 0 && sequences.push({ lines, outcome: game.run(lines, fields) });

  // Removal ends a sequence, so it comes last.
  const isRemoval = (name: string) => Number(/^(OnRemove|Remove$)/.test(name));
  let waiting = Object.keys(surveys[subject].methods).sort((a, b) => isRemoval(a) - isRemoval(b));
  const unreached: string[] = [];
  const failures = new Map<string, number>();
  for (let seed = 0; waiting.length > 0; seed++) {
    const [first] = waiting;
    const failed = failures.get(first) ?? 0;
    const tour = tourOf(subject, failed > 0 ? [first] : waiting.slice(0, METHODS_PER_TOUR), seed, surveys);
    const lines = usable(failed > 0 ? tour : mended(game, tour, fields, METHODS_PER_TOUR), failed === TRIES_PER_METHOD);
    const called = waiting.filter((name) => isCalledIn(lines, name));
    if (called.length > 0) keep(lines);
    else if (failed === TRIES_PER_METHOD) unreached.push(first);
    else failures.set(first, failed + 1);
    waiting = waiting.filter((name) => !called.includes(name) && !unreached.includes(name));
  }
  for (let seed = 0; seed < (COMMON.includes(subject) ? SEQUENCES_OF_A_COMMON_SUBJECT : 0); seed++) {
    keep(usable(mended(game, sequenceFor(subject, seed, surveys), fields, 3), true));
  }
  const own = FUNCTION_FILES.includes(subject) ? [] : methods.filter((name) => !surveys[subject].methods[name]);
  const uncalled = { "the game lacks them": own, "each try was unsupported, unsteady or raised earlier": unreached };
  return { fields, uncalled, sequences };
}

/** The same lines, with what the game does now. */
export function recordAgain(recording: Recording, game: Side): Recording {
  const sequences = recording.sequences.map(({ lines }) => {
    const outcome = game.run(lines, recording.fields);
    return { lines: lines.slice(0, outcome.length), outcome };
  });
  return { ...recording, sequences };
}
