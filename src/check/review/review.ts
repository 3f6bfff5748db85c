import { resolve } from "node:path";
import { fromText, toText } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import type { Finding } from "../finding.ts";
import type { CheckReport } from "../index.ts";
import { type BaselineEntry, matchBaseline } from "./baseline.ts";
import { withCauses } from "./causes.ts";
import { IgnoreComments } from "./ignore-comments.ts";
import { fitsRule, type IgnoreRule } from "./ignore-rules.ts";

export interface IgnoredFinding extends Finding {
  ignoredBy: "comment" | "settings" | "baseline";
}

export interface ReviewedReport extends CheckReport {
  /** Findings that are left out of `findings`, and of the exit code. */
  ignored: IgnoredFinding[];
}

/** Sorts check's findings into those that the user has accepted and those that are news. */
export class Review {
  /** The mod that the user works on, if the run has one such. */
  readonly main?: string;
  private readonly comments: IgnoreComments;

  /** `reader` is a world with its mods' infos read. */
  constructor(
    private readonly reader: World,
    private readonly rules: IgnoreRule[],
    private readonly warn: (text: string) => void,
  ) {
    const given = reader.mods.filter(({ neededBy }) => neededBy === undefined);
    const main = given.length === 1 ? given[0] : given.find(({ path }) => resolve(path) === resolve("."));
    this.main = main && toText(main.folder);
    this.comments = new IgnoreComments((mod) => reader.mods.find(({ folder }) => toText(folder) === mod)?.files);
  }

  /** The findings that no comment or rule ignores, and the others. */
  sift(found: Finding[]): { findings: Finding[]; ignored: IgnoredFinding[] } {
    const findings: Finding[] = [];
    const ignored: IgnoredFinding[] = [];
    for (const finding of withCauses(found, this.reader.mods).map((one) => this.withSource(one))) {
      const ignoredBy = this.whoIgnores(finding);
      if (ignoredBy) ignored.push({ ...finding, ignoredBy });
      else findings.push(finding);
    }
    return { findings, ignored };
  }

  /** `gone` counts the entries of the baseline that no finding fits. */
  apply(report: CheckReport, baseline: BaselineEntry[]): { report: ReviewedReport; gone: number } {
    const { findings, ignored } = this.sift(report.findings);
    const { known, gone } = matchBaseline(findings, baseline, this.main);
    for (const finding of known) ignored.push({ ...finding, ignoredBy: "baseline" });
    return { report: { ...report, findings: findings.filter((finding) => !known.has(finding)), ignored }, gone };
  }

  private whoIgnores(finding: Finding): IgnoredFinding["ignoredBy"] | undefined {
    const kinds = this.comments.kindsAt(finding);
    if (kinds?.includes(finding.kind)) return "comment";
    if (this.rules.some((rule) => fitsRule(finding, rule))) return "settings";
    const { mod, file, line, kind } = finding;
    if (kinds) this.warn(`${mod}/${file}:${line}: the ignore comment does not name ${kind}, which is found there.`);
    return undefined;
  }

  private withSource(finding: Finding): Finding {
    const { mod, file, line, source } = finding;
    if (source !== undefined || !file || !line) return finding;
    return { ...finding, source: this.reader.sources.lineOf(fromText(`../mods/${mod}/${file}`), line) };
  }
}
