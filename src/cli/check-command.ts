import { existsSync } from "node:fs";
import type { FileCoverage } from "../check/coverage-report.ts";
import { type CheckOptions, check, type Finding } from "../check/index.ts";
import type { ReviewedReport } from "../check/review/review.ts";
import { printable } from "../world/index.ts";
import { missingParts } from "../world/mods/missing-parts.ts";
import { readMods } from "../world/read-mods.ts";
import { coverageFileOf, type FileFlags, requireFiles, writeFiles } from "./check-files.ts";
import { type OutputFlags, printReport, requireOutputs } from "./check-output.ts";
import { CheckProgress } from "./check-progress.ts";
import { type BaselineFlags, baselineFileOf, CheckReview } from "./check-review.ts";
import { clusterAmong, reportOnCluster } from "./cluster-command.ts";
import { EXIT } from "./exit-code.ts";
import { expandMods } from "./mod-arguments.ts";
import { spellWorldFlags, toWorldOptions, type WorldFlags } from "./world-flags.ts";

export interface CheckFlags extends WorldFlags, OutputFlags, BaselineFlags, FileFlags {
  effort?: CheckOptions["effort"];
  watch?: boolean;
  allOptions?: boolean;
  optionRuns?: number;
  jobs?: number;
  only?: string[];
}

export async function checkCommand(typed: string[], flags: CheckFlags): Promise<number> {
  const given = typed.length > 0 ? typed : ["."];
  requireOutputs(flags);
  const cluster = clusterAmong(typed, flags);
  if (cluster !== undefined) {
    const repeat = repeatCommand({}, [cluster], { ...flags, save: undefined });
    return exitCodeOf(reportOnCluster(cluster, flags, repeat).findings);
  }
  requireFiles(flags);
  if (!flags.watch) return checkAndReport(given, flags);

  // A mistyped path should not have to wait for a save that cannot come.
  const { mods } = readMods(
    toWorldOptions(
      expandMods(given, () => {}),
      flags,
    ),
  );
  const inputs = [...given, ...mods.map(({ path }) => path), flags.overlay, flags.configFile, baselineFileOf(flags)];
  const outputs = [
    flags.sarif,
    flags.writeSpecs,
    coverageFileOf(flags),
    flags.updateBaseline ? baselineFileOf(flags) : undefined,
  ];
  const paths = inputs.filter((path) => path !== undefined).filter(existsSync);
  const { rerunOnSave } = await import("./rerun-on-save.ts");
  return rerunOnSave({ paths, ignore: outputs.filter((path) => path !== undefined) }, (_, saved) =>
    checkAndReport(given, flags, saved === undefined ? [] : [saved]),
  );
}

async function checkAndReport(given: string[], flags: CheckFlags, edited?: string[]): Promise<number> {
  const { allOptions, optionRuns, only, effort, verbose } = flags;
  const log = (line: string) => verbose && process.stderr.write(`${printable(line)}\n`);
  const warnings = new Set<string>();
  const warn = (text: string) => void warnings.add(text);
  const display = new CheckProgress(process.stderr);
  const progress = (text: string, share?: number) => (verbose ? log(`check: ${text}`) : display.update(text, share));
  const onFinding = (found: Finding) => {
    for (const finding of review.review.sift([found]).findings) display.found(finding);
  };
  const coverage: FileCoverage[] = [];
  const onCoverage = (files: FileCoverage[]) => coverage.push(...files);
  // Only this thread's log is shown.
  const jobs = verbose ? 1 : flags.jobs;
  let review: CheckReview;
  let report: ReviewedReport;
  try {
    const world = toWorldOptions(expandMods(given, warn), flags);
    const reader = readMods({ ...world, warn });
    review = new CheckReview(reader, flags, warn);
    const listeners = { log, warn, progress, onFinding, onCoverage };
    report = review.finish(await check({ ...world, allOptions, optionRuns, jobs, only, effort, edited, ...listeners }));
    // These are findings here.
    for (const { message } of missingParts(reader.mods)) warnings.delete(message);
  } finally {
    display.clear();
    for (const warning of warnings) process.stderr.write(`warning: ${printable(warning)}\n`);
  }
  for (const finding of report.findings) finding.repeat = repeatCommand(finding, given, flags);
  printReport(report, flags, review.review.main);
  const testFlags = (finding: Finding) =>
    [...report.mods.flatMap(({ path }) => ["--mod", path]), ...flagsFor(finding, flags)].map(quoteForShell).join(" ");
  writeFiles(report, coverage, flags, testFlags);
  return exitCodeOf(report.findings);
}

function exitCodeOf(findings: Finding[]): number {
  const has = (severity: string) => findings.some((finding) => finding.severity === severity);
  if (has("error")) return EXIT.failed;
  return has("unsupported") ? EXIT.needsGame : EXIT.fine;
}

function repeatCommand(finding: Partial<Finding>, mods: string[], flags: CheckFlags): string {
  const only = finding.subject === undefined ? [] : ["--only", finding.subject];
  const effort = flags.effort ? ["--effort", flags.effort] : [];
  return ["dstlab", "check", ...mods, ...only, ...effort, ...flagsFor(finding, flags)].map(quoteForShell).join(" ");
}

function flagsFor({ config, hosted }: Partial<Finding>, flags: CheckFlags): string[] {
  return spellWorldFlags({ ...flags, hosted, config: { ...flags.config, ...config } });
}

function quoteForShell(word: string): string {
  if (/^[\w./:=,+@-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
