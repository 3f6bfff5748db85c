import { printableLine } from "../../world/index.ts";
import type { TestResult } from "../results.ts";
import { explain } from "./explain.ts";
import { type Reporter, titleOf } from "./reporter.ts";

export function tapReporter(isRepeated: boolean): Reporter {
  const line = (result: TestResult, index: number) => {
    const title = printableLine(titleOf(result, isRepeated)).replace(/[\\#]/g, "\\$&");
    const skip = result.status === "skipped" ? ` # SKIP ${printableLine(result.reason ?? "pending")}` : "";
    const verdict = `${result.status === "failed" ? "not ok" : "ok"} ${index + 1} - ${title}${skip}`;
    return [verdict, ...explain(result).map((text) => `# ${text}`)];
  };
  return { end: (results) => `${["TAP version 13", `1..${results.length}`, ...results.flatMap(line)].join("\n")}\n` };
}
