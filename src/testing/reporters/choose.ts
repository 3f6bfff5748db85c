import { defaultReporter } from "./default.ts";
import { jsonReporter } from "./json.ts";
import { junitReporter } from "./junit.ts";
import type { Reporter, ReporterName } from "./reporter.ts";
import { tapReporter } from "./tap.ts";

export function chooseReporter(name: ReporterName, isRepeated: boolean): Reporter {
  return { default: defaultReporter, tap: tapReporter, junit: junitReporter, json: jsonReporter }[name](isRepeated);
}
