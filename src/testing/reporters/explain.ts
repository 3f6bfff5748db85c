import { formatFailure, printableLine } from "../../world/index.ts";
import { isAssertion, type TestResult } from "../results.ts";

/** All that is known about a failure, as lines of plain text. */
export function explain({ failure, circumstances, seed }: TestResult): string[] {
  if (!failure) return [];
  const frames = isAssertion(failure)
    ? []
    : failure.frames.filter(({ origin, file }) => origin !== "dstlab" && file !== "[host]");
  const lines = formatFailure({ ...failure, frames })
    .replace(/^error: /, "")
    .split("\n");
  if (!circumstances) return lines;
  const { tick, creatures, report } = circumstances;
  const facts = [`seed ${seed}, tick ${tick}`, ...creatures, ...(report ? [`replay: ${report}`] : [])];
  return [...lines, ...facts.map((fact) => `  ${printableLine(fact)}`)];
}
