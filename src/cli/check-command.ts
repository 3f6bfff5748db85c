import { join } from "node:path";
import { type CheckReport, check, type Finding } from "../check/index.ts";
import { formatAnnotation } from "../check/report/annotations.ts";
import { formatReport, type PathOf } from "../check/report/text.ts";
import { colours, printable, printableLine } from "../world/index.ts";
import { EXIT } from "./exit-code.ts";
import { spellWorldFlags, toWorldOptions, type WorldFlags } from "./world-flags.ts";

export interface CheckFlags extends WorldFlags {
  json?: boolean;
  allOptions?: boolean;
  optionRuns?: number;
  jobs?: number;
  only?: string[];
}

export async function checkCommand(mods: string[], flags: CheckFlags): Promise<number> {
  const { allOptions, optionRuns, only, verbose } = flags;
  const log = (line: string) => verbose && process.stderr.write(`${printable(line)}\n`);
  const warnings = new Set<string>();
  const warn = (text: string) => warnings.add(text);
  const progress = verbose ? (text: string) => log(`check: ${text}`) : showProgress;
  // Only this thread's log is shown.
  const jobs = verbose ? 1 : flags.jobs;
  let report: CheckReport;
  try {
    report = await check({ ...toWorldOptions(mods, flags), allOptions, optionRuns, jobs, only, log, warn, progress });
  } finally {
    showProgress("");
    for (const warning of warnings) process.stderr.write(`warning: ${printable(warning)}\n`);
  }
  for (const finding of report.findings) finding.repeat = repeatCommand(finding, mods, flags);

  const pathOf: PathOf = ({ mod, file }) => {
    const root = report.mods.find(({ folder }) => folder === mod)?.path;
    return root && file ? join(root, file) : undefined;
  };
  process.stdout.write(`${flags.json ? toJson(report) : formatReport(report, pathOf, colours)}\n`);
  if (process.env.GITHUB_ACTIONS === "true") {
    // The runner reads both streams, and stdout must stay valid JSON.
    const stream = flags.json ? process.stderr : process.stdout;
    const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
    for (const finding of report.findings) stream.write(`${formatAnnotation(finding, pathOf, workspace)}\n`);
  }

  const has = (severity: string) => report.findings.some((finding) => finding.severity === severity);
  if (has("error")) return EXIT.failed;
  return has("unsupported") ? EXIT.needsGame : EXIT.fine;
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printableLine(text).slice(0, process.stderr.columns - 1)}`);
}

/** JSON.stringify leaves DEL and the C1 controls raw. */
function toJson(report: CheckReport): string {
  const escaped = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(report, undefined, 2).replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, escaped);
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
