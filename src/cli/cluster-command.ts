import { type ClusterReport, checkCluster } from "../check/cluster/index.ts";
import { formatClusterReport } from "../check/cluster/text.ts";
import { colours, printable } from "../world/index.ts";
import { isModFolder, pathsIn } from "../world/mods/mod-folder.ts";
import { isServerFolder } from "../world/saves/shard-folder.ts";
import type { CheckFlags } from "./check-command.ts";
import { printFindings } from "./check-output.ts";
import { CheckProgress } from "./check-progress.ts";
import { toWorldOptions } from "./world-flags.ts";

const FOR_MODS_ONLY = {
  allOptions: "--all-options",
  only: "--only",
  coverage: "--coverage",
  writeSpecs: "--write-specs",
  watch: "--watch",
  baseline: "--baseline",
  updateBaseline: "--update-baseline",
  hosted: "--hosted",
  config: "--config",
  configFile: "--config-file",
};

/** The server that `check` is asked about, when it is given one and no mod. */
export function clusterAmong(typed: string[], { save }: CheckFlags): string | undefined {
  const [path = "."] = typed;
  if (typed.length <= 1 && isServerFolder(path) && (typed.length === 1 || save === undefined)) return path;
  return typed.length === 0 && ![path, ...pathsIn(path)].some(isModFolder) ? save : undefined;
}

export function reportOnCluster(path: string, flags: CheckFlags, repeat: string): ClusterReport {
  const { game, overlay, seed, mods, limit, verbose } = flags;
  const warnings = Object.entries(FOR_MODS_ONLY).flatMap(([key, flag]) =>
    flags[key as keyof CheckFlags] ? `${flag} is for checking mods. A cluster is checked as its files have it.` : [],
  );
  for (const warning of warnings) process.stderr.write(`warning: ${warning}\n`);

  const log = (line: string) => verbose && process.stderr.write(`${printable(line)}\n`);
  const display = new CheckProgress(process.stderr);
  const progress = (text: string, share?: number) => (verbose ? log(`check: ${text}`) : display.update(text, share));
  const options = toWorldOptions([], { game, overlay, seed, mods, limit, verbose });
  let report: ClusterReport;
  try {
    report = checkCluster(path, { ...options, log, progress, wholePhases: flags.effort === "deep" });
  } finally {
    display.clear();
  }
  for (const finding of report.findings) finding.repeat = repeat;
  printFindings(report, flags, (pathOf) => formatClusterReport(report, pathOf, colours));
  return report;
}
