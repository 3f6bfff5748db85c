import { colours as paint, printableLine } from "../../world/index.ts";
import { countResults, type TestResult } from "../results.ts";
import { explain } from "./explain.ts";
import { type Reporter, titleOf } from "./reporter.ts";

export function defaultReporter(isRepeated: boolean): Reporter {
  const tally = (results: TestResult[]) => {
    const { passed, failed, skipped } = countResults(results);
    return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`;
  };
  return {
    file(results) {
      if (results.length === 0) return "";
      const verdict = countResults(results).failed > 0 ? paint.red("FAIL") : paint.green("ok  ");
      const title = titleOf({ ...results[0], name: results[0].file }, isRepeated);
      return `${verdict} ${printableLine(title)} ${paint.dim(`(${tally(results)})`)}\n`;
    },
    end(results) {
      const paragraphs = [...groupRuns(results).values()].flatMap((runs) => {
        const failed = runs.filter(({ status }) => status === "failed");
        if (failed.length === 0) return [];
        const seeds = `failed on ${failed.length} of ${runs.length} seeds: ${failed.map(({ seed }) => seed).join(", ")}`;
        const flakiness = isRepeated ? [`  ${failed.length < runs.length ? "flaky: " : ""}${seeds}`] : [];
        const lines = [...explain(failed[0]), ...flakiness].map((line) => `  ${line}`);
        return [[paint.red(`FAIL ${printableLine(failed[0].name)}`), ...lines].join("\n")];
      });
      return `\n${[...paragraphs, tally(results)].join("\n\n")}\n`;
    },
  };
}

/** Each test with its runs on the different seeds. Tests that share a name and a line are told apart by their turn. */
function groupRuns(results: TestResult[]): Map<string, TestResult[]> {
  const groups = new Map<string, TestResult[]>();
  for (const result of results) {
    let key = JSON.stringify([result.file, result.name, result.line]);
    while (groups.get(key)?.some(({ seed }) => seed === result.seed)) key += "+";
    groups.set(key, [...(groups.get(key) ?? []), result]);
  }
  return groups;
}
