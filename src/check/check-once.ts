import { fromText } from "../vm/index.ts";
import { type Failure, World, type WorldOptions } from "../world/index.ts";
import { type Finding, Findings } from "./finding.ts";
import { ask } from "./lua-data.ts";
import { Session } from "./running/session.ts";
import { toFinding } from "./running/to-finding.ts";
import { Trials } from "./running/trials.ts";
import { type DeclaredAsset, findMissingAssets } from "./static/assets.ts";
import { findClashes } from "./static/clashes.ts";
import { findMissingNames } from "./static/globals.ts";
import { loadModules } from "./static/load-modules.ts";
import type { ModSource } from "./static/mod-source.ts";
import { findUndefinedStates, findUnhandledActions, type ModAction } from "./static/stategraphs.ts";

const SURVEY = "dstlab/check/survey";
const MOST_REPLACED_FILES = 8;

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
  only?: string[];
  progress(text: string): void;
}

interface Survey {
  folder: string;
  prefabs: string[];
  assets: DeclaredAsset[];
}

/** Loads and tries the mods with one configuration. */
export function checkOnce(setting: PassSetting): Pass {
  const findings = new Findings();
  const { session, sources, broken } = load(setting, findings);
  const mods = setting.sources.map(({ folder, mod }) => ({
    folder,
    path: mod.files.describe(""),
    loaded: !broken.has(folder),
    prefabs: { declared: 0, spawned: 0 },
    actions: { declared: 0, performed: 0 },
  }));
  if (!session) return { mods, findings: findings.sorted(), trials: 0 };

  const surveys = ask<Survey[]>(session.world, SURVEY, "mods");
  const incomplete = sources.some(({ folder }) => broken.has(folder));
  const trials = new Trials({ ...setting, session, sources, findings, incomplete });
  trials.run();

  const { world } = session;
  loadModules(world, sources);
  const actions = ask<ModAction[]>(world, SURVEY, "actions");
  const surveyOf = (mod: { folder: string }) => surveys.find(({ folder }) => folder === mod.folder);
  const found = [
    ...sources.flatMap((source) => findMissingAssets(world, source, surveyOf(source)?.assets ?? [])),
    ...findClashes(sources, (source) => surveyOf(source)?.prefabs ?? []),
    ...findUndefinedStates(world, sources),
    ...findUnhandledActions(actions, sources),
    ...findMissingNames(world, sources, world.sources.modChunks),
  ];
  for (const finding of found) findings.add(finding);
  trials.runLastTrials();

  for (const mod of mods) {
    const prefabs = surveyOf(mod)?.prefabs ?? [];
    const ids = actions.filter((action) => action.mod === mod.folder).map(({ id }) => id);
    mod.prefabs = { declared: prefabs.length, spawned: prefabs.filter((name) => trials.spawned.has(name)).length };
    mod.actions = { declared: ids.length, performed: ids.filter((id) => trials.performed.has(id)).length };
  }
  return { mods, findings: findings.sorted(), trials: trials.count };
}

/** Starts a world with as much as will load: a prefab file that fails is left out, and otherwise its whole mod. */
function load(setting: PassSetting, findings: Findings) {
  const broken = new Set<string>();
  const replaced = new Map<string, string>();
  let sources = setting.sources;
  while (sources.length > 0) {
    setting.progress("loading");
    const session = new Session(optionsFor(setting.options, sources), replaced);
    const failure = session.start();
    if (!failure) return { session, sources, broken };

    const bare = lazily(() => World.create({ ...setting.options, mods: [], config: {} }));
    const hasGlobal = (name: string) => ask<boolean>(bare(), SURVEY, "has_global", name);
    const { finding, miscased } = toFinding(failure, "load", "loading the mods", { sources, hasGlobal });
    const culprits = culpritsOf(finding, sources);
    findings.add(placed(finding, failure, culprits[0], [...replaced.values()].includes("")));
    const canRetry = (path: string) => !replaced.has(path) && replaced.size < MOST_REPLACED_FILES;
    if (miscased && canRetry(miscased.source.luaPath(miscased.wanted))) {
      // It loads on Windows, so go on as Windows would.
      const { source, wanted, found } = miscased;
      replaced.set(source.luaPath(wanted), source.mod.files.read(found)?.toString("latin1") ?? "");
      continue;
    }
    for (const { folder } of culprits) broken.add(folder);

    const prefabFile = prefabFileOf(failure);
    if (prefabFile && canRetry(prefabFile)) {
      replaced.set(prefabFile, "");
      continue;
    }
    if (finding.severity === "error") {
      for (const name of findMissingNames(bare(), culprits, session.world.sources.modChunks)) findings.add(name);
    }
    sources = sources.filter((source) => !culprits.includes(source));
  }
  return { session: undefined, sources, broken };
}

export function optionsFor(options: WorldOptions, sources: ModSource[]): WorldOptions {
  const hasOption = (key: string) =>
    sources.some(({ folder, mod }) => mod.info.options.some(({ name }) => [name, `${folder}:${name}`].includes(key)));
  const isWhole = sources.length === options.mods?.length;
  const config = Object.fromEntries(Object.entries(options.config ?? {}).filter(([key]) => isWhole || hasOption(key)));
  return { ...options, config, mods: sources.map(({ mod }) => mod.path) };
}

/** The words of a message that could be the name of a mod's file, asset or prefab. */
function namesIn(message: string): string[] {
  const words = message.match(/[\w./-]{3,}/g) ?? [];
  return words.filter((word) => word.includes("/")).flatMap((word) => [word, word.replace(/^prefabs\//, "")]);
}

function culpritsOf(finding: Finding, sources: ModSource[]): ModSource[] {
  const named =
    sources.find(({ folder }) => folder === finding.mod) ??
    sources.find((source) => namesIn(finding.message).some((name) => source.mentions(name)));
  return named ? [named] : sources;
}

/** When the loader itself gave up, the place to look is where the mod names what the loader wanted. */
function placed(finding: Finding, failure: Failure, source: ModSource, afterSkipping: boolean): Finding {
  const quoted = [...namesIn(finding.message), failure.missing?.name ?? ""].find(
    (name) => name && source.mentions(name),
  );
  const place = finding.file === undefined ? (quoted ? source.placeOf(quoted) : { mod: source.folder }) : {};
  const isDoubtful = afterSkipping && finding.severity === "error" && finding.kind === "nil-value";
  const doubt = "an earlier prefab file did not load, and this may follow from that";
  return { ...finding, ...place, ...(isDoubtful ? { severity: "warning", doubt } : {}) };
}

function prefabFileOf({ frames }: Failure): string | undefined {
  const mod = frames.findLast((frame) => frame.mod)?.mod;
  const isLoadingIt = frames.some(({ name }) => name === "LoadPrefabFile" || name === "RegisterPrefabs");
  return mod?.file.startsWith("scripts/prefabs/") && isLoadingIt
    ? fromText(`../mods/${mod.folder}/${mod.file}`)
    : undefined;
}

function lazily<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= create();
    return value;
  };
}
