import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../src/world/package-root.ts";
import { type Difference, differencesOf, type Side } from "./compare.ts";
import type { Fields } from "./observer.ts";
import type { Outcome } from "./stage.ts";

export const RECORDINGS = join(packageRoot(), "test", "differences", "recorded");

/** What the game's scripts did in a subject's fixed sequences. */
export interface Recording {
  fields: Fields;
  /** The built-in methods that no sequence calls, by the reason. */
  uncalled: Record<string, string[]>;
  sequences: { lines: string[]; outcome: Outcome }[];
}

const FACT = "--   ";

/** The recordings whose lines someone wrote, for cases that the generator seldom or never sets up. */
export const namesWrittenByHand = () =>
  readdirSync(RECORDINGS).flatMap((file) => /^.+-by-hand(?=\.txt$)/.exec(file) ?? []);

export function writeRecording(subject: string, { fields, uncalled, sequences }: Recording): void {
  const lists = (kind: string, byName: Record<string, string[]>) =>
    Object.entries(byName).flatMap(([name, list]) => (list.length > 0 ? `-- ${kind} ${name}: ${list.join(" ")}` : []));
  const header = [`-- ${subject}`, ...lists("fields of", fields), ...lists("not called, since", uncalled)];
  const blocks = sequences.map(({ lines, outcome }) =>
    lines.flatMap((line, at) => [line, ...outcome[at].map((fact) => FACT + fact)]),
  );
  mkdirSync(RECORDINGS, { recursive: true });
  writeFileSync(
    join(RECORDINGS, `${subject}.txt`),
    `${[header, ...blocks].map((one) => one.join("\n")).join("\n\n")}\n`,
  );
}

export function readRecording(subject: string): Recording {
  const text = readFileSync(join(RECORDINGS, `${subject}.txt`), "utf8").replaceAll("\r\n", "\n");
  const [header, ...blocks] = text.trimEnd().split("\n\n");
  const lists = (kind: string) =>
    Object.fromEntries(
      Array.from(header.matchAll(new RegExp(`^-- ${kind} (.*): (.*)$`, "gm")), ([, name, list]) => [
        name,
        list.split(" "),
      ]),
    );
  const sequences = blocks.map((block) => {
    const steps = block.split(new RegExp(`\n(?!${FACT})`)).map((step) => step.split(`\n${FACT}`));
    return { lines: steps.map(([line]) => line), outcome: steps.map(([, ...facts]) => facts) };
  });
  return { fields: lists("fields of"), uncalled: lists("not called, since"), sequences };
}

/** A recorded sequence ran whole on the built-in library, so here stopping as unsupported is a difference too. */
export function replay({ fields, sequences }: Recording, builtIn: Side): Difference[] {
  return sequences.flatMap(({ lines, outcome }) => {
    const ours = builtIn
      .run(lines, fields)
      .map((facts) => facts.map((fact) => fact.replace(/^unsupported/, "stops as $&")));
    return differencesOf(lines, outcome, ours);
  });
}

export function isCalledIn(lines: string[], method: string): boolean {
  const call = new RegExp(`^(say\\(|each\\(|local _ = )(c[:.])?${method}\\(| -- ${method}$`);
  return lines.some((line) => call.test(line));
}
