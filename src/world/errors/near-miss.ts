import damerauLevenshtein from "damerau-levenshtein";

const LONGEST_COMPARED = 80;
/** In shorter names, one slip makes a different word as often as a misspelt one. */
const SHORTEST_WITH_ONE_SLIP = 5;
const SHORTEST_WITH_TWO_SLIPS = 12;

/** The known name that `name` can only be a slip for. Use it where an unknown name may be someone else's, and right. */
export function nearMiss(name: string, known: Iterable<string>): string | undefined {
  return closest(name, known, (given, candidate) => {
    // Numbers tell the members of a family apart.
    if (given.replace(/\D/g, "") !== candidate.replace(/\D/g, "")) return 0;
    const length = Math.max(given.length, candidate.length);
    return length >= SHORTEST_WITH_TWO_SLIPS ? 2 : length >= SHORTEST_WITH_ONE_SLIP ? 1 : 0;
  });
}

/** The best guess at what was meant, for a name that is known to be wrong. */
export function likelyName(name: string, known: Iterable<string>): string | undefined {
  const names = [...known];
  const given = lettersOf(name);
  const overlaps = (other: string) =>
    Math.min(given.length, other.length) > 3 && (other.startsWith(given) || given.startsWith(other));
  return (
    closest(name, names, () => Math.min(Math.ceil(given.length / 4), 3)) ??
    names
      .filter((candidate) => candidate !== name && overlaps(lettersOf(candidate)))
      .sort((a, b) => Math.abs(a.length - name.length) - Math.abs(b.length - name.length))[0]
  );
}

/** A fix that starts with the guess, if there is one. */
export function suggesting(guess: string | undefined, fix = ""): string {
  return guess === undefined ? fix : `Did you mean '${guess}'? ${fix}`.trimEnd();
}

function closest(
  name: string,
  known: Iterable<string>,
  slipsAllowed: (given: string, candidate: string) => number,
): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const given = lettersOf(name);
  let best: string | undefined;
  let fewest = Number.POSITIVE_INFINITY;
  for (const candidate of known) {
    const letters = lettersOf(candidate);
    if (candidate === name || Math.abs(letters.length - given.length) > 3) continue;
    const allowed = slipsAllowed(given, letters);
    if (Math.abs(letters.length - given.length) > allowed || countForeign(letters, given) > allowed) continue;
    const { steps } = damerauLevenshtein(given, letters);
    if (steps <= allowed && steps < fewest) [best, fewest] = [candidate, steps];
  }
  return best;
}

/** No fewer edits than this will do, and it is far quicker to work out. */
function countForeign(letters: string, given: string): number {
  let count = 0;
  for (const letter of letters) if (!given.includes(letter)) count++;
  return count;
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}
