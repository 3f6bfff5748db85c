import { Comparison, type Difference, isField, mended, type Side } from "./compare.ts";
import { PLAYERS_ONLY } from "./habits.ts";
import { fieldsOf, type Surveys, sequenceFor } from "./sequence.ts";

export interface Finding {
  /** The method, or the field, that it is filed under. */
  title: string;
  sequences: number;
  shortest: Difference;
}

export interface Tally {
  findings: Finding[];
  differing: number;
  /** Sequences whose only differences follow from the order of `pairs`. */
  unsteady: number;
  /** What stopped a sequence on the built-in library, once for each sequence. */
  unsupported: string[];
}

const MOST_MENDS = 3;
/** One sequence in this many keeps the first line that raises, and ends there. */
const UNMENDED_EVERY = 3;

function titleOf({ lines, topic }: Difference): string {
  if (isField(topic)) return `field ${topic}`;
  const line = lines.at(-1) as string;
  const method = /^(?:say\(|each\(|local _ = )(?:c[:.])?([\w.]+)\(|-- (\w+)$/.exec(line);
  const other = /components\.(\w+[:.]\w+)|(Lab\.step|restore|bare|pose)\(|:(\w+)\(/.exec(line);
  return method ? (method[1] ?? method[2]) : `${other?.slice(1).find(Boolean) ?? "set-up"}, ${topic}`;
}

/** Whether a title names something that every subject's sequences do to their company. */
const isCommonplace = (title: string) => /^\w+:\w+, |, place$/.test(title);

/**
 * Runs a subject's sequences on both sides, and keeps the shortest difference under each title. `told` gathers the
 * commonplace titles, which are reported for the first subject only.
 */
export function search(
  subject: string,
  seeds: number[],
  surveys: Surveys,
  [game, builtIn]: Side[],
  told: Set<string>,
): Tally {
  const fields = fieldsOf(subject, surveys);
  const comparison = new Comparison(game, builtIn, fields);
  const findings = new Map<string, Finding>();
  const tally: Tally = { findings: [], differing: 0, unsteady: 0, unsupported: [] };
  for (const seed of seeds) {
    const mends = Math.floor(seed / 7) % UNMENDED_EVERY === 0 ? 0 : MOST_MENDS;
    const verdict = comparison.judge(mended(game, sequenceFor(subject, seed, surveys), fields, mends));
    if (verdict.unsupported) tally.unsupported.push(verdict.unsupported);
    if (verdict.differences.length > 0) tally.differing++;
    else if (verdict.isUnsteady) tally.unsteady++;
    for (const difference of verdict.differences) {
      const title = titleOf(difference);
      const finding = findings.get(title) ?? { title, sequences: 0, shortest: difference };
      finding.sequences++;
      if (difference.lines.length < finding.shortest.lines.length) finding.shortest = difference;
      findings.set(title, finding);
    }
  }
  const news = [...findings.values()].filter(({ title }) => !told.has(title));
  for (const { title } of news) if (isCommonplace(title)) told.add(title);
  const shrunk = news.map((one) => ({ ...one, shortest: comparison.shrink(one.shortest) }));
  return { ...tally, findings: shrunk.sort((a, b) => b.sequences - a.sequences) };
}

/** Common components get more of the sequences, and so does a subject with many methods. A player is slow to make. */
export const COMMON =
  `health hunger sanity combat inventory container stackable finiteuses fueled perishable burnable workable
  pickable timer lootdropper armor weapon eater edible equippable leader follower sleeper freezable temperature trader
  growable childspawner inventoryitem moisture locomotor rechargeable entityscript util`.split(/\s+/);

export function sharesOf(total: number, subjects: string[], surveys: Surveys): number[] {
  const weightOf = (name: string) => {
    const methods = Object.keys(surveys[name].methods).length;
    return COMMON.includes(name) ? 2 * methods + 40 : (methods + 3) / (PLAYERS_ONLY.includes(name) ? 2 : 1);
  };
  const sum = subjects.reduce((soFar, name) => soFar + weightOf(name), 0);
  return subjects.map((name) => Math.ceil((total * weightOf(name)) / sum));
}
