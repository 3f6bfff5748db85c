import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { addCounts, formatLcov, type LineCounts, summariseCoverage } from "../testing/coverage.ts";
import { chooseReporter } from "../testing/reporters/choose.ts";
import type { Reporter } from "../testing/reporters/reporter.ts";
import type { TestResult } from "../testing/results.ts";
import { runJobs } from "../testing/run-jobs.ts";
import { printableLine, UsageError } from "../world/index.ts";
import { EXIT } from "./exit-code.ts";
import type { TestFlags } from "./test-flags.ts";
import { planTests } from "./test-plan.ts";

const LISTING: Reporter = {
  end: (results) =>
    results.map(({ file, line, name }) => `${printableLine(`${file}:${line ?? 1}: ${name}`)}\n`).join(""),
};

export async function testCommand(paths: string[], flags: TestFlags): Promise<number> {
  if (!flags.watch) return runTests(paths, flags);
  const { plan, roots } = planTests(paths, flags);
  const watched = [".", ...roots, ...(plan.world.mods ?? []), ...(flags.overlay ? [flags.overlay] : [])];
  const ignore = [coverageFile(flags), flags.report].filter((path) => path !== undefined);
  const { rerunOnSave } = await import("./rerun-on-save.ts");
  return rerunOnSave({ paths: watched, ignore }, () => runTests(paths, flags));
}

async function runTests(paths: string[], flags: TestFlags): Promise<number> {
  const { plan, files, roots } = planTests(paths, flags);
  const { index = 1, count = 1 } = flags.shard ?? {};
  const share = files.filter((_, position) => position % count === index - 1);
  const seeds = Array.from({ length: flags.list ? 1 : flags.repeat }, (_, turn) => (flags.seed ?? 1) + turn);
  const jobs = seeds.flatMap((seed) => share.map((file) => ({ file, seed })));
  const reporter = flags.list ? LISTING : chooseReporter(flags.reporter, seeds.length > 1);
  const results: TestResult[] = [];
  const coverage: LineCounts = new Map();

  await runJobs(plan, jobs, flags.jobs, (outcome) => {
    results.push(...outcome.results);
    if (outcome.coverage) addCounts(coverage, outcome.coverage);
    process.stdout.write(reporter.file?.(outcome.results) ?? "");
  });
  process.stdout.write(reporter.end(results));
  writeCoverage(coverageFile(flags), coverage);

  // With more shards than files, some have nothing to do and are right.
  if (results.length > 0 || (files.length > 0 && share.length === 0)) return exitCodeFor(results);
  const cause =
    files.length === 0
      ? `there is no *_spec.lua file in ${roots.join(", ")}. Run \`dstlab init\` to add one.`
      : `the ${share.length} spec file(s) hold none that the filters and tags let through.`;
  process.stderr.write(`error: no tests were found: ${printableLine(cause)}\n`);
  return EXIT.failed;
}

function exitCodeFor(results: TestResult[]): number {
  const failures = results.flatMap(({ failure }) => failure ?? []);
  if (failures.length === 0) return EXIT.fine;
  return failures.every(({ kind }) => kind === "unsupported") ? EXIT.needsGame : EXIT.failed;
}

function coverageFile({ coverage }: TestFlags): string | undefined {
  return coverage === true ? "coverage/lcov.info" : coverage;
}

function writeCoverage(file: string | undefined, coverage: LineCounts): void {
  if (file === undefined) return;
  if (file.endsWith(".lua"))
    throw new UsageError(`--coverage would overwrite ${file}. Put the paths before --coverage.`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, formatLcov(coverage));
  } catch (error) {
    throw new UsageError(`cannot write the coverage to ${file}: ${(error as Error).message}`);
  }
  process.stderr.write(`${summariseCoverage(coverage)}, written to ${printableLine(file)}\n`);
}
