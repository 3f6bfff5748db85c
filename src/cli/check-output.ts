import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Finding } from "../check/index.ts";
import { formatAnnotation } from "../check/report/annotations.ts";
import { toSarif } from "../check/report/sarif.ts";
import { formatReport, type PathOf } from "../check/report/text.ts";
import type { ReviewedReport } from "../check/review/review.ts";
import { colours, UsageError } from "../world/index.ts";
import { packageInfo } from "../world/package-info.ts";
import { SETTINGS_FILE } from "./settings-file.ts";

export interface OutputFlags {
  json?: boolean;
  sarif?: string;
  unreached?: boolean;
}

const IGNORERS = { comment: "by comments", settings: `by ${SETTINGS_FILE}`, baseline: "in the baseline" };

/** Refuses, before the check takes its time, what could not be written after it. */
export function requireOutputs({ json, sarif }: OutputFlags): void {
  if (sarif === "-" && json) throw new UsageError("--json and --sarif - would share stdout. Give --sarif a file.");
  if (sarif === undefined || sarif === "-" || /\.sarif(\.json)?$/i.test(sarif)) return;
  if (existsSync(sarif) && !holdsSarif(sarif)) {
    throw new UsageError(`--sarif would overwrite ${sarif}. Give it a file of its own, as in --sarif dstlab.sarif.`);
  }
}

export function printReport(report: ReviewedReport, flags: OutputFlags, main: string | undefined): void {
  const describe = (pathOf: PathOf) => formatReport(report, pathOf, colours, flags.unreached) + describeIgnored(report);
  printFindings(report, flags, describe, main);
}

export function printFindings(
  report: { findings: Finding[]; mods: { folder: string; path: string }[] },
  { json, sarif }: OutputFlags,
  describe: (pathOf: PathOf) => string,
  main?: string,
): void {
  const pathOf: PathOf = ({ mod, file }) => {
    const root = report.mods.find(({ folder }) => folder === mod)?.path;
    return root && file ? join(root, file) : undefined;
  };
  const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const asSarif = () => toJson(toSarif(report.findings, { pathOf, workspace, main, version: packageInfo().version }));
  process.stdout.write(`${sarif === "-" ? asSarif() : json ? toJson(report) : describe(pathOf)}\n`);
  if (process.env.GITHUB_ACTIONS === "true") {
    // The runner reads both streams, and stdout must stay valid JSON.
    const stream = json || sarif === "-" ? process.stderr : process.stdout;
    for (const finding of report.findings) stream.write(`${formatAnnotation(finding, pathOf, workspace)}\n`);
  }
  if (sarif !== undefined && sarif !== "-") writeSarif(sarif, asSarif());
}

function describeIgnored({ ignored }: ReviewedReport): string {
  const counts = Object.entries(IGNORERS).flatMap(([who, words]) => {
    const count = ignored.filter(({ ignoredBy }) => ignoredBy === who).length;
    return count > 0 ? `${count} ${words}` : [];
  });
  return counts.length > 0 ? `\nIgnored: ${counts.join(", ")}. --json lists them.` : "";
}

function holdsSarif(file: string): boolean {
  try {
    return /^\s*$|"\$schema".*sarif/.test(readFileSync(file, "utf8"));
  } catch {
    return false;
  }
}

function writeSarif(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${text}\n`);
  } catch (error) {
    throw new UsageError(`cannot write the SARIF log to ${file}: ${(error as Error).message}`);
  }
}

/** JSON.stringify leaves DEL and the C1 controls raw. */
function toJson(value: object): string {
  const escaped = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, undefined, 2).replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, escaped);
}
