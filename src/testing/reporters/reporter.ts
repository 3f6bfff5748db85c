import type { TestResult } from "../results.ts";

/** Turns results into text for stdout. */
export interface Reporter {
  /** After each file, for reports that show progress. */
  file?(results: TestResult[]): string;
  end(results: TestResult[]): string;
}

export const REPORTERS = ["default", "tap", "junit", "json"] as const;

export type ReporterName = (typeof REPORTERS)[number];

/** Tells the runs of one test apart when it is repeated. */
export function titleOf({ name, seed }: TestResult, isRepeated: boolean): string {
  return isRepeated ? `${name} (seed ${seed})` : name;
}
