import { readFileSync } from "node:fs";
import { Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../../src/world/errors/usage-error.ts";
import { describe, isSame } from "./compare.ts";
import { Oracle } from "./oracle.ts";
import { record, recordAgain } from "./record.ts";
import { namesWrittenByHand, readRecording, replay, writeRecording } from "./recording.ts";
import { COMMON, search, sharesOf } from "./search.ts";
import { fieldsOf, type Surveys, sequenceFor } from "./sequence.ts";
import { Stage } from "./stage.ts";
import { builtInSubjects } from "./subjects.ts";

interface Flags {
  game: string;
  sequences?: number;
  seed: number;
  try?: string;
  print?: boolean;
  record?: boolean;
  cache: boolean;
}

const SEQUENCES = 20_000;

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

function tryLines(lines: string[], subjects: string[], surveys: Surveys, oracle: Oracle, builtIn: Stage): void {
  const fields = Object.assign({}, ...subjects.map((subject) => fieldsOf(subject, surveys)));
  const [theirs, ours] = [oracle, builtIn].map((side) => side.run(lines, fields));
  for (const [at, line] of lines.slice(0, Math.max(theirs.length, ours.length)).entries()) {
    const isEqual = isSame(theirs[at], ours[at]);
    const sides = isEqual ? { both: theirs } : { game: theirs, "built-in": ours };
    console.log(line);
    for (const [name, outcome] of Object.entries(sides)) {
      for (const fact of outcome[at] ?? []) console.log(`--   ${name.padEnd(10)}${fact}`);
    }
    if (!isEqual) process.exitCode = 1;
  }
}

function main(named: string[], flags: Flags): void {
  const builtIn = new Stage();
  const oracle = new Oracle(flags.game, flags.cache);
  const methods = builtInSubjects(builtIn);
  const { surveys, lacking } = oracle.surveys(methods);
  const everything = Object.keys(surveys);
  const isWritten = (name: string) => flags.record && namesWrittenByHand().includes(name);
  const unknown = named.find((name) => !everything.includes(name) && !isWritten(name));
  if (unknown) throw new UsageError(`there is no subject "${unknown}". Choose from: ${everything.join(" ")}`);
  const subjects = named.length > 0 ? named : [...new Set([...COMMON, ...everything])];
  if (flags.try) {
    const lines = readFileSync(flags.try, "utf8").split(/\r?\n/);
    tryLines(
      lines.filter((line) => !/^\s*(--|$)/.test(line)),
      named,
      surveys,
      oracle,
      builtIn,
    );
    return;
  }
  if (flags.record) {
    for (const subject of named.length > 0 ? named : [...subjects, ...namesWrittenByHand()]) {
      const recording = oracle.about(subject, () =>
        isWritten(subject)
          ? recordAgain(readRecording(subject), oracle)
          : record(subject, methods.get(subject) ?? [], surveys, oracle, builtIn),
      );
      writeRecording(subject, recording);
      if (replay(recording, builtIn).length > 0) console.log(subject);
    }
    return;
  }

  const among = flags.sequences === undefined ? everything : subjects;
  const shares = sharesOf(flags.sequences ?? SEQUENCES, among, surveys);
  const totals = { sequences: 0, differing: 0, findings: 0, unsteady: 0 };
  const unsupported: string[] = [];
  const told = new Set<string>();
  for (const subject of subjects) {
    const seeds = Array.from({ length: shares[among.indexOf(subject)] }, (_, at) => flags.seed + at);
    if (flags.print) {
      for (const seed of seeds)
        console.log(`-- ${subject} ${seed}\n${sequenceFor(subject, seed, surveys).join("\n")}\n`);
      continue;
    }
    const tally = oracle.about(subject, () => search(subject, seeds, surveys, [oracle, builtIn], told));
    if (tally.differing > 0) console.log(`## ${subject}: ${tally.differing} of ${seeds.length} sequences differ\n`);
    for (const { title, sequences, shortest } of tally.findings) {
      console.log(`-- ${subject}: ${title} (${sequences})\n${describe(shortest)}\n`);
    }
    totals.sequences += seeds.length;
    totals.differing += tally.differing;
    totals.findings += tally.findings.length;
    totals.unsteady += tally.unsteady;
    unsupported.push(...tally.unsupported.map((fact) => fact.replace(/^\w+: /, "")));
  }
  if (flags.print) return;
  const lacked = lacking.filter((name) => subjects.includes(name.split(".")[0]));
  console.log(`${totals.sequences} sequences: ${totals.differing} differ, in ${totals.findings} ways.`);
  console.log(`${totals.unsteady} more differ only where the order of pairs decides.`);
  console.log(
    `${unsupported.length} stopped as unsupported: ${[...new Set(unsupported)].sort().join(", ") || "none"}.`,
  );
  console.log(`${lacked.length} functions of these subjects are only the game's, and were not called.`);
  if (totals.differing > 0) process.exitCode = 1;
}

try {
  new Command("differences")
    .description(
      "Runs generated sequences on the game's scripts and the built-in library, and shrinks each difference.",
    )
    .argument("[subject...]", "components, classes or files of functions (default: all)")
    .addOption(new Option("--game <path>", "the game's scripts").env("DSTLAB_GAME").makeOptionMandatory())
    .option("--sequences <n>", `how many in all (default: these subjects' share of ${SEQUENCES})`, wholeNumber)
    .option("--seed <n>", "each subject's first seed", wholeNumber, 0)
    .option("--try <file>", "run a file's lines on both, following the subjects' fields, and show all that happens")
    .option("--print", "print the sequences and run nothing")
    .option(
      "--record",
      "write the game's side of the fixed set that the tests replay, and name the subjects that differ",
    )
    .option("--no-cache", "ask the game's scripts again")
    .action(main)
    .parse();
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}
