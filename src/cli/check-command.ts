import { existsSync } from "node:fs";
import { check, type Finding } from "../check/index.ts";
import type { ReviewedReport } from "../check/review/review.ts";
import { printable, printableLine } from "../world/index.ts";
import { missingParts } from "../world/mods/missing-parts.ts";
import { readMods } from "../world/read-mods.ts";
import { type OutputFlags, printReport, requireOutputs } from "./check-output.ts";
import { type BaselineFlags, baselineFileOf, CheckReview } from "./check-review.ts";
import { EXIT } from "./exit-code.ts";
import { expandMods } from "./mod-arguments.ts";
import { spellWorldFlags, toWorldOptions, type WorldFlags } from "./world-flags.ts";

export interface CheckFlags extends WorldFlags, OutputFlags, BaselineFlags {
  watch?: boolean;
  allOptions?: boolean;
  optionRuns?: number;
  jobs?: number;
  only?: string[];
}

export async function checkCommand(typed: string[], flags: CheckFlags): Promise<number> {
  const given = typed.length > 0 ? typed : ["."];
  requireOutputs(flags);
  if (!flags.watch) return checkAndReport(given, flags);

  // A mistyped path should not have to wait for a save that cannot come.
  const { mods } = readMods(
    toWorldOptions(
      expandMods(given, () => {}),
      flags,
    ),
  );
  const inputs = [...given, ...mods.map(({ path }) => path), flags.overlay, flags.configFile, baselineFileOf(flags)];
  const outputs = [flags.sarif, flags.updateBaseline ? baselineFileOf(flags) : undefined];
  const paths = inputs.filter((path) => path !== undefined).filter(existsSync);
  const { rerunOnSave } = await import("./rerun-on-save.ts");
  return rerunOnSave({ paths, ignore: outputs.filter((path) => path !== undefined) }, () =>
    checkAndReport(given, flags),
  );
}

async function checkAndReport(given: string[], flags: CheckFlags): Promise<number> {
  const { allOptions, optionRuns, only, verbose } = flags;
  const log = (line: string) => verbose && process.stderr.write(`${printable(line)}\n`);
  const warnings = new Set<string>();
  const warn = (text: string) => void warnings.add(text);
  const progress = verbose ? (text: string) => log(`check: ${text}`) : showProgress;
  // Only this thread's log is shown.
  const jobs = verbose ? 1 : flags.jobs;
  let review: CheckReview;
  let report: ReviewedReport;
  try {
    const world = toWorldOptions(expandMods(given, warn), flags);
    const reader = readMods({ ...world, warn });
    review = new CheckReview(reader, flags, warn);
    report = review.finish(await check({ ...world, allOptions, optionRuns, jobs, only, log, warn, progress }));
    // These are findings here.
    for (const { message } of missingParts(reader.mods)) warnings.delete(message);
  } finally {
    showProgress("");
    for (const warning of warnings) process.stderr.write(`warning: ${printable(warning)}\n`);
  }
  for (const finding of report.findings) finding.repeat = repeatCommand(finding, given, flags);
  printReport(report, flags, review.review.main);

  const has = (severity: string) => report.findings.some((finding) => finding.severity === severity);
  if (has("error")) return EXIT.failed;
  return has("unsupported") ? EXIT.needsGame : EXIT.fine;
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printableLine(text).slice(0, process.stderr.columns - 1)}`);
}

function repeatCommand({ subject, config, hosted, doubt }: Finding, mods: string[], flags: CheckFlags): string {
  const needsWholeRun = doubt?.includes("earlier trial");
  const only = subject === undefined || needsWholeRun ? [] : ["--only", subject];
  const world = spellWorldFlags({ ...flags, hosted, config: { ...flags.config, ...config } });
  return ["dstlab", "check", ...mods, ...only, ...world].map(quoteForShell).join(" ");
}

function quoteForShell(word: string): string {
  if (/^[\w./:=,+@-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
