import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command, Option } from "commander";
import type { CheckReport, Finding } from "../src/check/index.ts";
import { dstlab } from "./support/dstlab-process.ts";

interface Flags {
  game?: string;
  gameOnly?: boolean;
  jobs: number;
  out?: string;
  resume?: boolean;
  match?: string;
}

interface Entry {
  name: string;
  path: string;
}

/** A report, or why there is none. */
type Result = CheckReport | { failure: string };

const CAUSES_SHOWN = 40;

/** Reads a tab-separated list with the columns `repo` and `folder`. */
function readList(list: string, checkouts: string): Entry[] {
  const [header, ...rows] = readFileSync(list, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  return rows.map((row) => {
    const name = join(row[header.indexOf("repo")], row[header.indexOf("folder")] ?? ".");
    return { name, path: resolve(checkouts, name) };
  });
}

async function checkOne(entry: Entry, game: string | undefined, flags: Flags): Promise<Result> {
  const library = game ? "game" : "built-in";
  const saved = flags.out && join(flags.out, `${entry.name.replace(/[^\w.-]+/g, "+")}.${library}.json`);
  if (saved && flags.resume && existsSync(saved)) return JSON.parse(readFileSync(saved, "utf8"));
  const args = ["check", entry.path, "--json", ...(game ? ["--game", resolve(game)] : [])];
  const { code, stdout, stderr } = await dstlab(args, { timeoutSeconds: 1800 });
  const failure = code === null ? "it ran out of time" : stderr.trim().split("\n").slice(-2).join(" ");
  const result: Result = stdout.startsWith("{") ? JSON.parse(stdout) : { failure };
  if (saved) writeFileSync(saved, JSON.stringify(result, undefined, 2));
  const functions = "mods" in result ? result.coverage?.functions : undefined;
  console.error(`${library}: ${entry.name}${functions ? `: entered ${functions.entered} of ${functions.total}` : ""}`);
  return result;
}

async function checkAll(entries: Entry[], game: string | undefined, flags: Flags): Promise<Map<string, Result>> {
  const results: Result[] = [];
  const queue = entries.entries();
  const work = async () => {
    for (const [index, entry] of queue) results[index] = await checkOne(entry, game, flags);
  };
  await Promise.all(Array.from({ length: flags.jobs }, work));
  return new Map(entries.map(({ name }, index) => [name, results[index]]));
}

function findingsOf(result: Result | undefined, severity: Finding["severity"]): Finding[] {
  return result && "findings" in result ? result.findings.filter((finding) => finding.severity === severity) : [];
}

function spawnsAll({ prefabs }: CheckReport["mods"][number]): boolean {
  return prefabs.spawned === prefabs.declared;
}

function printCauses(title: string, causes: [cause: string, mod: string][]): void {
  const mods = new Map<string, Set<string>>();
  for (const [cause, mod] of causes) mods.set(cause, (mods.get(cause) ?? new Set()).add(mod));
  if (mods.size > 0) console.log(`\n${title} (mods, cause, example)`);
  for (const [cause, names] of [...mods].sort((a, b) => b[1].size - a[1].size).slice(0, CAUSES_SHOWN)) {
    console.log(`${String(names.size).padStart(4)}  ${cause}  [${[...names][0]}]`);
  }
}

function median(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A mod with no functions has no share. */
function printCoverage(results: Result[]): void {
  const counts = results.flatMap((result) =>
    "mods" in result && result.coverage?.functions.total ? result.coverage.functions : [],
  );
  const percent = (shareOf: (count: (typeof counts)[number]) => number) =>
    `${(100 * median(counts.map(shareOf))).toFixed(1)}%`;
  const [all, unforced] = [
    percent((one) => one.entered / one.total),
    percent((one) => (one.entered - one.forced) / one.total),
  ];
  console.log(
    `The median of ${counts.length} mods has ${all} of its functions entered, and ${unforced} without forced calls`,
  );
}

function printSummary(library: string, results: Map<string, Result>): void {
  const all = [...results];
  const loaded = all.flatMap(([, result]) => ("mods" in result && result.mods[0].loaded ? result.mods[0] : []));
  const whole = loaded.filter(spawnsAll);
  const failing = all.filter(([, result]) => findingsOf(result, "error").length > 0);
  console.log(`\n== ${library}: ${loaded.length} of ${all.length} load, ${whole.length} spawn all their prefabs,`);
  console.log(`${failing.length} have errors`);
  printCoverage([...results.values()]);
  const causes = (select: (result: Result) => string[]) =>
    all.flatMap(([name, result]) => select(result).map((cause): [string, string] => [cause, name]));
  const shortly = ({ message }: Finding) => message.replace(/ is the game's, and .*/, "").slice(0, 120);
  const inPhase = ({ findings }: CheckReport, phase: string) =>
    findings.filter((finding) => finding.phase === phase && finding.stack.length > 0).map(shortly);
  printCauses(
    "Not loaded",
    causes((result) => ("failure" in result ? [result.failure] : result.mods[0].loaded ? [] : inPhase(result, "load"))),
  );
  printCauses(
    "Prefabs not spawned",
    causes((result) => ("mods" in result && !spawnsAll(result.mods[0]) ? inPhase(result, "spawn").slice(0, 1) : [])),
  );
  printCauses(
    "Errors",
    causes((result) => findingsOf(result, "error").map(({ kind }) => kind)),
  );
  printCauses(
    "Unsupported",
    causes((result) => findingsOf(result, "unsupported").map(shortly)),
  );
}

function printDisagreements(builtIn: Map<string, Result>, game: Map<string, Result>): void {
  const lines = [...builtIn].flatMap(([name, result]) => {
    const theirs = findingsOf(game.get(name), "error");
    return findingsOf(result, "error")
      .filter((ours) => !theirs.some(({ file, line }) => file === ours.file && line === ours.line))
      .map(({ file, line, message }) => `  ${name}/${file}:${line}: ${message}`);
  });
  console.log(`\n== ${lines.length} errors on the built-in library that the game's scripts do not give`);
  for (const line of lines) console.log(line);
}

await new Command("corpus")
  .description("Runs `dstlab check` on many mods, on both libraries, and groups what goes wrong by cause.")
  .argument("<list>", "a tab-separated file with the columns repo and folder")
  .argument("<checkouts>", "the folder that holds each repository as OWNER/NAME")
  .addOption(
    new Option("--game <path>", "the game's scripts; without them, only the built-in library").env("DSTLAB_GAME"),
  )
  .option("--game-only", "leave out the built-in library")
  .option("--jobs <n>", "how many to run at once", (text) => Math.max(1, Number(text) || 1), availableParallelism())
  .option("--match <text>", "only the mods whose path holds this text")
  .option("--out <dir>", "keep each report here", join(tmpdir(), "dstlab-corpus"))
  .option("--resume", "reuse the reports that --out already holds")
  .action(async (list: string, checkouts: string, flags: Flags) => {
    if (flags.out) mkdirSync(flags.out, { recursive: true });
    const entries = readList(list, checkouts).filter(({ name }) => name.includes(flags.match ?? ""));
    const game = flags.game ? await checkAll(entries, flags.game, flags) : undefined;
    const builtIn = flags.gameOnly ? undefined : await checkAll(entries, undefined, flags);
    if (game) printSummary("The game's scripts", game);
    if (builtIn) printSummary("The built-in library", builtIn);
    console.log(`\nEach report is in ${flags.out}`);
    if (game && builtIn) printDisagreements(builtIn, game);
  })
  .parseAsync();
