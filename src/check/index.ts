import { relative } from "node:path";
import { getHeapStatistics } from "node:v8";
import { fromText } from "../vm/index.ts";
import { MEGABYTE } from "../world/files/file-tree.ts";
import type { World, WorldOptions } from "../world/index.ts";
import { defaultWorkerCount, WorkerPool } from "../world/worker-pool.ts";
import { AllOptions } from "./all-options.ts";
import type { ModResult, Pass, PassSetting } from "./check-once.ts";
import { checkServers } from "./check-servers.ts";
import type { SpareThread } from "./client-run.ts";
import { type CoverageSummary, type FileCoverage, mergeCoverage, summariseCoverage } from "./coverage-report.ts";
import { type Finding, Findings, identityOf, type Place } from "./finding.ts";
import { optionsFor } from "./loader.ts";
import { runSwitchedOn } from "./option-runs.ts";
import type { Effort } from "./running/effort.ts";
import type { NotRun } from "./running/further-pass.ts";
import { findUnloadableFiles, type ModSource } from "./static/mod-source.ts";
import { readSources } from "./static/read-sources.ts";
import { findThePlayerOnServer } from "./static/the-player.ts";
import { CHECK_WORKER } from "./worker-task.ts";

export type { Finding } from "./finding.ts";

export interface CheckOptions extends WorldOptions {
  /** Repeats the check for each value of each configuration option. */
  allOptions?: boolean;
  /** The most runs for `allOptions`, beyond which options share a run. By default, fewer for larger mods. */
  optionRuns?: number;
  /** How many threads share the work. By default, one for each core. `log` and `stdout` hear only the first. */
  jobs?: number;
  /** Tries only these prefabs and recipes, or "world". */
  only?: string[];
  /** How much simulated work the search may spend. Default "normal". */
  effort?: Effort;
  /** The paths of files that were just edited. What they define or name is tried first. */
  edited?: string[];
  /** `share` is how much of the present run is done, from 0 to 1. */
  progress?(text: string, share?: number): void;
  /** Hears of findings as they are found. The report may merge, reword or drop some. */
  onFinding?(finding: Finding): void;
  /** Receives which lines and branches ran. */
  onCoverage?(files: FileCoverage[]): void;
}

export interface CheckReport {
  schema: 1;
  library: "built-in" | "game";
  mods: ModResult[];
  /** How many configurations and trials were run. */
  configurations: number;
  trials: number;
  findings: Finding[];
  /** None for a cluster. */
  coverage?: CoverageSummary;
  /** The kinds of run that were not made. */
  notRun: NotRun[];
}

/** Finds where the mods will crash. Rejects with a UsageError for input that cannot be read. */
export async function check(given: CheckOptions): Promise<CheckReport> {
  const silent = () => {};
  const { allOptions, optionRuns, jobs = defaultWorkerCount(), only, effort = "normal", ...rest } = given;
  const { edited = [], progress = silent, onFinding, onCoverage, ...world } = rest;
  const options: WorldOptions = { log: silent, stdout: silent, ...world };
  const { reader, sources } = readSources(options);
  const setting: PassSetting = {
    options,
    sources,
    only,
    effort,
    edited: placesOf(edited, sources),
    progress,
    onFinding,
    spareThread: jobs > 1 && !allOptions ? spareThread() : undefined,
  };
  const passes = await runPasses(setting, allOptions ? new AllOptions(setting, jobs, optionRuns) : undefined);

  const findings = new Findings();
  for (const finding of passes.flatMap((pass) => pass.findings)) findings.add(finding);
  for (const source of sources) {
    for (const finding of [...findUnloadableFiles(source), ...findThePlayerOnServer(source)]) findings.add(finding);
  }
  const files = mergeCoverage(passes.flatMap(({ coverage }) => coverage));
  onCoverage?.(files);
  return {
    schema: 1,
    library: reader.library.kind,
    mods: passes[0].mods,
    configurations: passes.length,
    trials: passes.reduce((sum, pass) => sum + pass.trials, 0),
    findings: findings.sorted().map((finding) => withSourceLine(withSide(finding, sources), reader)),
    coverage: summariseCoverage(files, reader),
    notRun: [...passes[0].notRun, ...notRunFor(given, reader)],
  };
}

/** It has as much memory as this thread, so that the same mods fit. */
function spareThread(): SpareThread {
  return new WorkerPool(CHECK_WORKER, undefined, 1, Math.floor(getHeapStatistics().heap_size_limit / MEGABYTE));
}

function notRunFor({ allOptions }: CheckOptions, { mods, library }: World): NotRun[] {
  const hasOptions = mods.some(
    ({ info, neededBy }) => !neededBy && info.options.some(({ choices }) => choices.length > 1),
  );
  return [
    ...(hasOptions && !allOptions ? [{ kind: "other options", why: "--all-options tries them" }] : []),
    ...(library.kind === "game" ? [] : [{ kind: "the game's own prefabs and components", why: "they need --game" }]),
  ];
}

function placesOf(paths: string[], sources: ModSource[]): Place[] {
  return sources.flatMap(({ folder, mod }) =>
    paths.map((path) => ({ mod: folder, file: relative(mod.path, path).replaceAll("\\", "/") })),
  );
}

/** The default configuration first. */
async function runPasses(setting: PassSetting, others?: AllOptions): Promise<Pass[]> {
  try {
    const first = await checkServers({ ...setting, onPlanned: (subjects, loaded) => others?.begin(subjects, loaded) });
    if (setting.sources.length > 1) await markClashes(first, setting);
    return [first, ...(await (others?.finish() ?? runSwitchedOn(first, setting)))];
  } finally {
    await Promise.all([others?.stop(), setting.spareThread?.close()]);
  }
}

/** An error that a mod does not have by itself is a clash with the others. */
async function markClashes(pass: Pass, setting: PassSetting): Promise<void> {
  for (const source of setting.sources) {
    const errors = pass.findings.filter(({ mod, severity }) => mod === source.folder && severity === "error");
    if (errors.length === 0) continue;
    const subjects = errors.flatMap(({ subject }) => subject ?? []);
    const only = subjects.length === errors.length ? subjects : setting.only;
    const options = optionsFor(setting.options, [source]);
    const alone = await checkServers({ ...setting, options, sources: [source], only, onFinding: undefined });
    const own = new Set(alone.findings.map(identityOf));
    const others = setting.sources.filter((other) => other !== source).map(({ folder }) => folder);
    for (const error of errors) if (!own.has(identityOf(error))) error.clashesWith = others;
  }
}

/** A client-only mod runs in a player's game, even where that is also the server. */
function withSide(finding: Finding, sources: ModSource[]): Finding {
  const isClientOnly = sources.some(({ folder, mod }) => folder === finding.mod && mod.info.clientOnly);
  return { ...finding, side: finding.side ?? (isClientOnly ? "client" : "server") };
}

function withSourceLine(finding: Finding, reader: World): Finding {
  const { mod, file, line } = finding;
  const source = file && line ? reader.sources.lineOf(fromText(`../mods/${mod}/${file}`), line) : undefined;
  return source === undefined ? finding : { ...finding, source };
}
