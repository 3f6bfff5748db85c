import type { Failure } from "../world/index.ts";

/** Where the world stood when a test failed. */
export interface Circumstances {
  /** Ticks since the test began. */
  tick: number;
  creatures: string[];
  /** The file of its replay. */
  report?: string;
}

export interface TestResult {
  file: string;
  /** The titles of its blocks and its own, joined by spaces. */
  name: string;
  line?: number;
  seed: number;
  status: "passed" | "failed" | "skipped";
  milliseconds: number;
  /** Why it is pending. */
  reason?: string;
  failure?: Failure;
  circumstances?: Circumstances;
}

export type Counts = Record<TestResult["status"], number>;

export function countResults(results: TestResult[]): Counts {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

/** Whether the assertion library raised it, rather than the code under test. */
export function isAssertion({ frames }: Failure): boolean {
  const raiser = frames.find(({ origin }) => origin !== "host");
  return raiser?.origin === "dstlab" && raiser.file.startsWith("dstlab/testing/");
}
