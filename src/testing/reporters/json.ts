import { countResults, isAssertion, type TestResult } from "../results.ts";
import type { Reporter } from "./reporter.ts";

export function jsonReporter(): Reporter {
  return {
    end: (results) =>
      `${JSON.stringify({ schema: 1, ...countResults(results), tests: results.map(entry) }, null, 2)}\n`,
  };
}

function entry({ file, line, name, status, seed, milliseconds, reason, failure, circumstances }: TestResult) {
  const error = failure && {
    kind: isAssertion(failure) ? "assertion" : failure.kind,
    message: failure.message,
    file: failure.site?.file,
    line: failure.site?.line,
    stack: failure.frames
      .filter(({ origin }) => origin !== "dstlab" && origin !== "host")
      .map(({ file, line }) => ({ file, line })),
    ...circumstances,
  };
  return { file, line, name, status, seed, milliseconds: Math.round(milliseconds), reason, error };
}
