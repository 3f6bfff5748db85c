import { printable } from "../../world/index.ts";
import { countResults, type TestResult } from "../results.ts";
import { explain } from "./explain.ts";
import { type Reporter, titleOf } from "./reporter.ts";

export function junitReporter(isRepeated: boolean): Reporter {
  const testCase = (result: TestResult) => {
    const { file, line, failure, reason, status } = result;
    const start = tag("testcase", {
      classname: file,
      name: titleOf(result, isRepeated),
      file,
      line,
      time: seconds([result]),
    });
    const failed =
      failure &&
      `${tag("failure", { message: failure.message, type: failure.kind })}${escapeXml(explain(result).join("\n"))}</failure>`;
    const skipped = status === "skipped" ? `${tag("skipped", { message: reason })}</skipped>` : "";
    return `    ${start}${failed ?? skipped}</testcase>`;
  };
  return {
    end(results) {
      const suites = [...new Set(results.map(({ file }) => file))].flatMap((name) => {
        const own = results.filter(({ file }) => file === name);
        return [`  ${tag("testsuite", { name, ...totals(own) })}`, ...own.map(testCase), "  </testsuite>"];
      });
      const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
      return [declaration, tag("testsuites", totals(results)), ...suites, "</testsuites>\n"].join("\n");
    },
  };
}

function totals(results: TestResult[]) {
  const { failed, skipped } = countResults(results);
  return { tests: results.length, failures: failed, errors: 0, skipped, time: seconds(results) };
}

function seconds(results: TestResult[]): string {
  return (results.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000).toFixed(3);
}

function tag(name: string, attributes: Record<string, string | number | undefined>): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${given.map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`).join("")}>`;
}

function escapeXml(text: string): string {
  return printable(text)
    .replace(/[\ufffe\uffff]/g, "\ufffd")
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
