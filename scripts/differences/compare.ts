import type { Fields } from "./observer.ts";
import { type Outcome, RAISES, UNSUPPORTED } from "./stage.ts";

/** A library, live or remembered. */
export interface Side {
  run(lines: string[], fields: Fields, direction?: number): Outcome;
}

export interface Difference {
  /** The sequence up to the line that differs. */
  lines: string[];
  game: string[];
  builtIn: string[];
  /** What differs, without its value or whose it is: "says", "raises", "event attacked", "tag fire", a field. */
  topic: string;
}

export const isSame = (a: string[] = [], b: string[] = []) =>
  a.length === b.length && a.every((fact, at) => fact === b[at]);
export const raises = (outcome: Outcome) => outcome.at(-1)?.[0] === RAISES;
export const unsupportedIn = (outcome: Outcome) => outcome.at(-1)?.find((fact) => fact.startsWith(`${UNSUPPORTED}: `));

const topicOf = (fact: string) => fact.replace(/: .*/s, "").replace(/^(?!calls)\S+ /, "");
export const isField = (topic: string) => /^\w+\.\w+$/.test(topic);
const isMinor = (topic: string) => isField(topic) || topic === "place" || topic === "order";

/**
 * Where two outcomes part. A field, a place or an order of events that differs is reported and then left out, so that
 * it hides nothing. Anything else is the last difference.
 */
export function differencesOf(lines: string[], game: Outcome, builtIn: Outcome): Difference[] {
  const found: Difference[] = [];
  const length = Math.min(...[game, builtIn].map((side) => side.length - (unsupportedIn(side) ? 1 : 0)));
  for (let at = 0; at < length; at++) {
    for (;;) {
      const [theirs, ours] = [game[at], builtIn[at]].map((facts) =>
        facts.filter((fact) => !found.some(({ topic }) => topic === topicOf(fact))),
      );
      if (isSame(theirs, ours)) break;
      const odd = [...theirs.filter((fact) => !ours.includes(fact)), ...ours.filter((fact) => !theirs.includes(fact))];
      const topics = odd.map(topicOf);
      const topic = topics.find((one) => one === RAISES) ?? topics.find((one) => !isMinor(one)) ?? topics[0] ?? "order";
      if (found.some((one) => one.topic === topic)) break;
      found.push({ lines: lines.slice(0, at + 1), game: theirs, builtIn: ours, topic });
      if (!isMinor(topic)) return found;
    }
  }
  return found;
}

/** How many lines come out the same on the game's scripts whichever way `pairs` goes. */
export function steadyLength(game: Side, lines: string[], fields: Fields): number {
  const [forwards, backwards] = [1, -1].map((direction) => game.run(lines, fields, direction));
  const at = forwards.findIndex((facts, index) => !isSame(facts, backwards[index]));
  return at < 0 ? forwards.length : at;
}

/** Drops the lines that raise on the game's scripts, so that the rest get their turn. */
export function mended(game: Side, lines: string[], fields: Fields, tries: number): string[] {
  const outcome = game.run(lines, fields);
  if (tries === 0 || !raises(outcome)) return lines.slice(0, outcome.length);
  return mended(game, lines.toSpliced(outcome.length - 1, 1), fields, tries - 1);
}

export class Comparison {
  constructor(
    private readonly game: Side,
    private readonly builtIn: Side,
    private readonly fields: Fields,
  ) {}

  /** Leaves out what follows from the order of `pairs`, which a mod cannot count on. */
  judge(lines: string[]): { differences: Difference[]; unsupported?: string; isUnsteady: boolean } {
    const [game, builtIn] = [this.game, this.builtIn].map((side) => side.run(lines, this.fields));
    const all = differencesOf(lines, game, builtIn);
    const steady = all.length > 0 ? steadyLength(this.game, lines, this.fields) : 0;
    const differences = all.filter((one) => one.lines.length <= steady);
    return { differences, unsupported: unsupportedIn(builtIn), isUnsteady: differences.length < all.length };
  }

  /** Drops lines, and then components of bare entities, while the last line still differs in the same way. */
  shrink(difference: Difference): Difference {
    let best = difference;
    const attempt = (lines: string[]) => {
      const isAlike = (one: Difference) =>
        one.topic === best.topic &&
        one.lines.length === lines.length &&
        one.game[0]?.startsWith(RAISES) === best.game[0]?.startsWith(RAISES);
      const builtIn = this.builtIn.run(lines, this.fields);
      if (builtIn.length < lines.length) return;
      const found = differencesOf(lines, this.game.run(lines, this.fields), builtIn).find(isAlike);
      if (found) best = found;
    };
    const isNeeded = (at: number) => {
      const name = /^(\w+) = /.exec(best.lines[at])?.[1];
      const later = best.lines.slice(at + 1);
      const isMadeAgain = later.some((line) => line.startsWith(`${name} = `));
      return name && !isMadeAgain && later.some((line) => new RegExp(`(?<![\\w."])${name}\\b`).test(line));
    };
    for (let at = best.lines.length - 2; at >= 0; at--) if (!isNeeded(at)) attempt(best.lines.toSpliced(at, 1));
    for (const at of best.lines.keys()) {
      for (const component of /bare\("\w+", "(.*?)"/.exec(best.lines[at])?.[1].match(/\w+/g) ?? []) {
        if (best.lines.some((line) => line.includes(`components.${component}`))) continue;
        const without = (list: string) =>
          list
            .split(" ")
            .filter((one) => one !== component)
            .join(" ");
        attempt(best.lines.with(at, best.lines[at].replace(/(?<=bare\("\w+", ")[^"]*/, without)));
      }
    }
    return steadyLength(this.game, best.lines, this.fields) === best.lines.length ? best : difference;
  }
}

/** The lines as Lua, with the facts that only one side has. When those are the same, their order is what differs. */
export function describe({ lines, game, builtIn, topic }: Difference): string {
  const own = (facts: string[], others: string[]) => {
    if (others[0] === RAISES) return ["does not raise"];
    const shown = facts.filter((fact, at) => (topic === "order" ? fact !== others[at] : !others.includes(fact)));
    return shown.length > 0 ? shown : ["(nothing more)"];
  };
  return [
    ...lines,
    ...own(game, builtIn).map((fact) => `--   game      ${fact}`),
    ...own(builtIn, game).map((fact) => `--   built-in  ${fact}`),
  ].join("\n");
}
