import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type FileCoverage, formatLcov } from "../check/coverage-report.ts";
import type { CheckReport, Finding } from "../check/index.ts";
import { writeSpecs } from "../check/report/specs.ts";
import { printableLine, UsageError } from "../world/index.ts";

export interface FileFlags {
  coverage?: string | true;
  writeSpecs?: string;
}

export function coverageFileOf({ coverage }: FileFlags): string | undefined {
  return coverage === true ? "coverage/lcov.info" : coverage;
}

/** Refuses, before the check takes its time, to write over what is not an earlier coverage file. */
export function requireFiles(flags: FileFlags): void {
  const file = coverageFileOf(flags);
  if (file === undefined || !existsSync(file)) return;
  if (!statSync(file).isFile() || !/^(TN:|SF:|$)/.test(readFileSync(file, "latin1"))) {
    throw new UsageError(`--coverage would overwrite ${file}. Put the mods before --coverage, or give it a new file.`);
  }
}

/** `testFlags` are those that `dstlab test` needs for a finding's spec. */
export function writeFiles(
  { findings, mods }: CheckReport,
  coverage: FileCoverage[],
  flags: FileFlags,
  testFlags: (finding: Finding) => string,
): void {
  const written = flags.writeSpecs === undefined ? [] : writeSpecs(flags.writeSpecs, findings, testFlags);
  const file = coverageFileOf(flags);
  if (file !== undefined) {
    const pathOf = ({ mod, file }: FileCoverage) => join(mods.find(({ folder }) => folder === mod)?.path ?? mod, file);
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, formatLcov(coverage, pathOf));
    } catch (error) {
      throw new UsageError(`cannot write the coverage to ${file}: ${(error as Error).message}`);
    }
    written.push(file);
  }
  for (const path of written) process.stderr.write(`Wrote ${printableLine(path)}\n`);
}
