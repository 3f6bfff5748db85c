import { fromText } from "../vm/index.ts";
import { type Configuration, ScriptError, World, type WorldOptions } from "../world/index.ts";
import { checkOnce, type ModResult, optionsFor, type Pass, type PassSetting } from "./check-once.ts";
import { type Finding, Findings, identityOf } from "./finding.ts";
import { halve, planConfigurations } from "./option-plans.ts";
import { findUnloadableFiles, ModSource } from "./static/mod-source.ts";
import { findThePlayerOnServer } from "./static/the-player.ts";

export type { Finding } from "./finding.ts";

export interface CheckOptions extends WorldOptions {
  /** Repeats the check for each value of each configuration option. */
  allOptions?: boolean;
  /** The most runs for `allOptions`, beyond which options share a run. By default, fewer for larger mods. */
  optionRuns?: number;
  /** Tries only these prefabs and recipes, or "world". */
  only?: string[];
  progress?(text: string): void;
}

export interface CheckReport {
  schema: 1;
  library: "built-in" | "game";
  mods: ModResult[];
  /** How many configurations and trials were run. */
  configurations: number;
  trials: number;
  findings: Finding[];
}

const MOST_OPTION_RUNS = 64;
const TRIALS_FOR_ALL_OPTIONS = 6000;

/** Finds where the mods will crash. Throws a UsageError for input that cannot be read. */
export function check(given: CheckOptions): CheckReport {
  const silent = () => {};
  const options: WorldOptions = { log: silent, stdout: silent, ...given };
  const reader = new World(options);
  readInfos(reader);
  const sources = reader.mods.map((mod) => new ModSource(reader, mod));
  const progress = given.progress ?? silent;
  const setting: PassSetting = { options, sources, only: given.only, progress };

  const findings = new Findings();
  const first = checkOnce(setting);
  const passes = [first];
  if (sources.length > 1) markClashes(first, setting);
  for (const finding of first.findings) findings.add(finding);

  if (given.allOptions && first.mods.some(({ loaded }) => loaded)) {
    const runs = given.optionRuns ?? Math.min(MOST_OPTION_RUNS, Math.ceil(TRIALS_FOR_ALL_OPTIONS / first.trials));
    const plans = planConfigurations(reader.mods, options.config ?? {}, runs);
    for (const [index, config] of plans.entries()) {
      const counted = (text: string) => progress(`options ${index + 1} of ${plans.length}: ${text}`);
      passes.push(...checkWith(config, { ...setting, progress: counted }, first, findings));
    }
  }
  for (const source of sources) {
    for (const finding of [...findUnloadableFiles(source), ...findThePlayerOnServer(source)]) findings.add(finding);
  }
  return {
    schema: 1,
    library: reader.library.kind,
    mods: first.mods,
    configurations: passes.length,
    trials: passes.reduce((sum, pass) => sum + pass.trials, 0),
    findings: findings.sorted().map((finding) => withSourceLine(finding, reader)),
  };
}

function readInfos(reader: World): void {
  try {
    reader.readModInfos();
  } catch (error) {
    // Loading meets the same error, and reports it.
    if (!(error instanceof ScriptError)) throw error;
  }
}

/** A shared run that does not load has tried none of its values, so it is halved until the one at fault is alone. */
function checkWith(config: Configuration, setting: PassSetting, first: Pass, findings: Findings): Pass[] {
  const options = { ...setting.options, config: { ...setting.options.config, ...config } };
  const pass = checkOnce({ ...setting, options });
  const brokeLoading = pass.mods.some(({ loaded }, index) => !loaded && first.mods[index].loaded);
  const halves = brokeLoading ? halve(config).flatMap((half) => checkWith(half, setting, first, findings)) : [];
  for (const finding of pass.findings) findings.add({ ...finding, config });
  return [pass, ...halves];
}

/** An error that a mod does not have by itself is a clash with the others. */
function markClashes(pass: Pass, setting: PassSetting): void {
  for (const source of setting.sources) {
    const errors = pass.findings.filter(({ mod, severity }) => mod === source.folder && severity === "error");
    if (errors.length === 0) continue;
    const subjects = errors.flatMap(({ subject }) => subject ?? []);
    const only = subjects.length === errors.length ? subjects : setting.only;
    const alone = checkOnce({ ...setting, options: optionsFor(setting.options, [source]), sources: [source], only });
    const own = new Set(alone.findings.map(identityOf));
    const others = setting.sources.filter((other) => other !== source).map(({ folder }) => folder);
    for (const error of errors) if (!own.has(identityOf(error))) error.clashesWith = others;
  }
}

function withSourceLine(finding: Finding, reader: World): Finding {
  const { mod, file, line } = finding;
  const source = file && line ? reader.sources.lineOf(fromText(`../mods/${mod}/${file}`), line) : undefined;
  return source === undefined ? finding : { ...finding, source };
}
