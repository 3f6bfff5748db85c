import type { WorldOptions } from "../world/index.ts";
import { reportingFaults } from "./faults/engine-faults.ts";
import { type Finding, Findings } from "./finding.ts";
import { Loader } from "./loader.ts";
import { type FurtherPass, PassContext } from "./running/further-pass.ts";
import type { Job } from "./running/job.ts";
import { Trials } from "./running/trials.ts";
import { silentPass, watchingArt } from "./silent/index.ts";
import { type DeclaredAsset, findMissingAssets } from "./static/assets.ts";
import { findClashes } from "./static/clashes.ts";
import { findMissingNames } from "./static/globals.ts";
import { loadModules } from "./static/load-modules.ts";
import type { ModSource } from "./static/mod-source.ts";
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
}

export interface PassSetting {
  options: WorldOptions;
  sources: ModSource[];
  /** Subjects to try, when not all. */
  only?: string[];
  /** For the two passes of mods that tell a dedicated server from a hosting player's game: which one this is. */
  half?: "dedicated" | "hosted";
  /** Chooses among the subjects' first jobs. */
  select?(jobs: Job[]): Job[];
  /** Hears of those jobs before they run, and of the folders of the mods that loaded. */
  onPlanned?(jobs: Job[], loaded: string[]): void;
  progress(text: string): void;
}

interface Survey {
  folder: string;
  prefabs: string[];
  assets: DeclaredAsset[];
}

/** The kinds of run that follow the search on the server. */
const FURTHER_PASSES: FurtherPass[] = [silentPass];

/** Loads and tries the mods with one configuration. */
export function checkOnce(given: PassSetting): Pass {
  const findings = new Findings();
  const options = watchingArt(reportingFaults(given.options, findings), given.sources, findings);
  const setting = { ...given, options };
  const loader = new Loader(setting.options, setting.sources, findings);
  const trials = open(setting, loader, findings);
  const mods = setting.sources.map(({ folder, mod }) => ({
    folder,
    path: mod.files.describe(""),
    loaded: !loader.broken.has(folder),
    prefabs: { declared: 0, spawned: 0 },
    actions: { declared: 0, performed: 0 },
  }));
  if (!trials) return { mods, findings: findings.sorted(), trials: 0 };

  const { world } = trials;
  const { sources } = loader;
  const surveys = survey<Survey[]>(world, "mods");
  const jobs = trials.plan();
  setting.onPlanned?.(
    jobs,
    mods.flatMap(({ folder, loaded }) => (loaded ? folder : [])),
  );
  trials.run(setting.select?.(jobs) ?? jobs);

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
  const context = new PassContext(setting, findings, trials.session, loader);
  for (const pass of FURTHER_PASSES) {
    trials.session.reset();
    pass(context);
  }
  trials.runLastTrials();

  for (const mod of mods) {
    const prefabs = surveyOf(mod)?.prefabs ?? [];
    const ids = actions.filter((action) => action.mod === mod.folder).map(({ id }) => id);
    mod.prefabs = { declared: prefabs.length, spawned: prefabs.filter((name) => trials.spawned.has(name)).length };
    mod.actions = { declared: ids.length, performed: ids.filter((id) => trials.performed.has(id)).length };
  }
  return { mods, findings: findings.sorted(), trials: trials.count + context.trials };
}

/** A callback that fails in every world, or for every player, would fail every trial. It is left out instead. */
function open(setting: PassSetting, loader: Loader, findings: Findings): Trials | undefined {
  for (;;) {
    setting.progress("loading");
    const session = loader.start();
    if (!session) return undefined;
    const { sources, isIncomplete } = loader;
    const trials = new Trials({ ...setting, session, sources, findings, isIncomplete });
    const failure = trials.runOpening();
    if (!failure || !loader.leaveOutCallback(failure)) return trials;
  }
}
