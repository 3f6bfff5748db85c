import { type SpareThread, startClient } from "./client-run.ts";
import { migrationPass } from "./cluster/migration-pass.ts";
import type { FileCoverage } from "./coverage-report.ts";
import { reportingFaults } from "./faults/engine-faults.ts";
import { type Finding, Findings } from "./finding.ts";
import { Loader } from "./loader.ts";
import type { Coverage } from "./running/coverage.ts";
import { type FurtherPass, type NotRun, PassContext } from "./running/further-pass.ts";
import { openSearch, type SearchOptions } from "./running/open-search.ts";
import type { Subject } from "./running/subjects.ts";
import { silentPass, watchingArt } from "./silent/index.ts";
import { type DeclaredAsset, findMissingAssets } from "./static/assets.ts";
import { findClashes } from "./static/clashes.ts";
import { findMissingNames } from "./static/globals.ts";
import { loadModules } from "./static/load-modules.ts";
import { findUndefinedStates, findUnhandledActions, type ModAction } from "./static/stategraphs.ts";
import { survey } from "./survey.ts";

export interface ModResult {
  folder: string;
  /** Where its files are. */
  path: string;
  loaded: boolean;
  prefabs: { declared: number; spawned: number };
  actions: { declared: number; performed: number };
}

export interface Pass {
  mods: ModResult[];
  findings: Finding[];
  trials: number;
  coverage: FileCoverage[];
  notRun: NotRun[];
}

export interface PassSetting extends SearchOptions {
  /** Chooses among the subjects. With none, nothing is tried. */
  select?(subjects: Subject[]): Subject[] | undefined;
  /** Hears of the subjects before they are tried, and of the folders of the mods that loaded. */
  onPlanned?(subjects: Subject[], loaded: string[]): void;
  onFinding?(finding: Finding): void;
  /** Where the client's trials run while this thread searches. It tries all of the subjects or none. */
  spareThread?: SpareThread;
}

interface Survey {
  folder: string;
  prefabs: string[];
  assets: DeclaredAsset[];
}

/** The kinds of run that follow the search on the server. */
const FURTHER_PASSES: FurtherPass[] = [silentPass, migrationPass];

/** Loads and tries the mods with one configuration. The pass has the client's coverage, and `coverage` the server's. */
export async function checkOnce(given: PassSetting, coverage: Coverage): Promise<Pass> {
  const finishClient = startClient(given);
  const findings = new Findings(given.onFinding);
  const options = watchingArt(reportingFaults(given.options, findings), given.sources, findings);
  const setting = { ...given, options };
  const loader = new Loader(setting.options, setting.sources, findings);
  const opened = openSearch(setting, loader, findings, coverage);
  const mods = setting.sources.map(({ folder, mod }) => ({
    folder,
    path: mod.files.describe(""),
    loaded: !loader.broken.has(folder),
    prefabs: { declared: 0, spawned: 0 },
    actions: { declared: 0, performed: 0 },
  }));
  if (!opened) return { mods, findings: findings.sorted(), trials: 0, coverage: [], notRun: [] };

  const { search, subjects } = opened;
  const { session, trial } = search;
  // Everything starts from here, as it does on the spare thread.
  session.reset();
  const { world } = session;
  const { sources } = loader;
  const surveys = survey<Survey[]>(world, "mods");
  setting.onPlanned?.(
    subjects,
    mods.flatMap(({ folder, loaded }) => (loaded ? folder : [])),
  );
  const chosen = setting.select ? setting.select(subjects) : subjects;
  if (chosen) search.run(chosen);
  search.settle();

  loadModules(world, sources);
  const actions = survey<ModAction[]>(world, "actions");
  const surveyOf = (mod: { folder: string }) => surveys.find(({ folder }) => folder === mod.folder);
  const found = [
    ...sources.flatMap((source) => findMissingAssets(world, source, surveyOf(source)?.assets ?? [])),
    ...findClashes(sources, (source) => surveyOf(source)?.prefabs ?? []),
    ...findUndefinedStates(world, sources),
    ...findUnhandledActions(actions, sources),
    ...findMissingNames(world, sources, world.sources.modChunks),
  ];
  for (const finding of found) findings.add(finding);
  const context = new PassContext(setting, findings, session, loader);
  for (const pass of FURTHER_PASSES) {
    session.reset();
    pass(context);
  }
  search.force();
  const client = await finishClient(session, loader, coverage);
  for (const finding of client.findings) findings.add(finding);

  for (const mod of mods) {
    const prefabs = surveyOf(mod)?.prefabs ?? [];
    const ids = actions.filter((action) => action.mod === mod.folder).map(({ id }) => id);
    mod.prefabs = { declared: prefabs.length, spawned: prefabs.filter((name) => trial.spawned.has(name)).length };
    mod.actions = { declared: ids.length, performed: ids.filter((id) => trial.performed.has(id)).length };
  }
  const notRun = [...search.notRun(), ...client.notRun, ...context.notRun];
  const trials = trial.count + client.trials + context.trials;
  return { mods, findings: findings.sorted(), trials, coverage: client.coverage, notRun };
}
