import { existsSync } from "node:fs";
import type { CheckReport } from "../check/index.ts";
import { BASELINE_FILE, type BaselineEntry, readBaseline, writeBaseline } from "../check/review/baseline.ts";
import { Review, type ReviewedReport } from "../check/review/review.ts";
import { printableLine, UsageError, type World } from "../world/index.ts";
import { readSettings } from "./settings-file.ts";

export interface BaselineFlags {
  /** False for --no-baseline. */
  baseline?: string | false;
  updateBaseline?: boolean;
  only?: string[];
}

export function baselineFileOf({ baseline }: BaselineFlags): string {
  return baseline || BASELINE_FILE;
}

/** Reads what the user has accepted before the check starts, and applies it afterwards. */
export class CheckReview {
  readonly review: Review;
  private readonly known: BaselineEntry[];

  constructor(
    reader: World,
    private readonly flags: BaselineFlags,
    private readonly warn: (text: string) => void,
  ) {
    const { baseline, updateBaseline, only } = flags;
    if (updateBaseline && only) {
      throw new UsageError("--update-baseline with --only would drop every other finding. Leave --only out.");
    }
    const file = baselineFileOf(flags);
    // An update reads it too, so that no other file is overwritten.
    const isRead = updateBaseline || baseline === undefined ? existsSync(file) : baseline !== false;
    this.known = isRead ? readBaseline(file) : [];
    this.review = new Review(reader, readSettings()?.ignore ?? [], warn);
  }

  finish(found: CheckReport): ReviewedReport {
    const { review, flags, warn } = this;
    const file = baselineFileOf(flags);
    if (flags.updateBaseline) writeBaseline(file, review.sift(found.findings).findings, review.main);
    const { report, gone } = review.apply(found, flags.updateBaseline ? readBaseline(file) : this.known);
    if (flags.updateBaseline) process.stderr.write(`Wrote the baseline to ${printableLine(file)}\n`);
    if (gone > 0 && !flags.only)
      warn(`${gone} of the findings in ${file} did not happen. --update-baseline drops them.`);
    for (const { folder, loaded } of report.mods) {
      const isHidden = report.ignored.some(({ mod, severity }) => mod === folder && severity !== "warning");
      if (!loaded && isHidden) warn(`${folder} does not load, so little of it was checked. The cause is ignored.`);
    }
    return report;
  }
}
