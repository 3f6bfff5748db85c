import { generate } from "../../world/generation/generate.ts";
import { asksToGenerate, parametersOf } from "../../world/generation/new-world.ts";
import { type Parameters, type Preset, parametersFor, presetsOf } from "../../world/generation/parameters.ts";
import { ScriptError, World } from "../../world/index.ts";
import type { PassSetting } from "../check-once.ts";
import type { Finding } from "../finding.ts";
import { failureOf } from "../running/session.ts";
import type { ModSource } from "../static/mod-source.ts";
import { Examination } from "./examination.ts";
import { SUBJECT } from "./worldgen-finding.ts";

export interface GeneratedWorld {
  /** As in "the forest". */
  what: string;
  location: string;
  /** Whether it is of the location's default preset. */
  isDefault: boolean;
  text: string;
  prefabs: Examination["prefabs"];
}

export interface Generation {
  findings: Finding[];
  trials: number;
  worlds: GeneratedWorld[];
  /** Where the whole check belongs: in the world that was asked for, or in a location of the mods' own. */
  home?: GeneratedWorld;
  /** Why nothing was generated. */
  obstacle?: string;
}

interface Target extends Pick<GeneratedWorld, "what" | "location" | "isDefault"> {
  parameters: Parameters;
  isOwnLevel: boolean;
  isHome: boolean;
}

const GAME_LOCATIONS = ["forest", "cave", "lavaarena", "quagmire"];
const MOST_OWN_LEVELS = 3;

/** Generates the worlds that these of the mods have a hand in. */
export function checkGeneration(setting: PassSetting, makers: ModSource[]): Generation {
  const generation: Generation = { findings: [], trials: 0, worlds: [] };
  const { options, sources, only, progress } = setting;
  progress("loading");
  // The search meets and reports the same warnings and failures. Generation needs little of a mod to have loaded.
  const world = new World({ ...options, warn: () => {}, fault: () => {} });
  loadScriptsOnly(world);
  let targets: Target[] = [];
  const failure = failureOf(() => {
    targets = targetsOf(world, setting, makers);
  });
  if (failure) generation.obstacle = `choosing the level failed: ${new ScriptError(failure).message}`;
  const isExamined = makers.length > 0 && (only?.includes(SUBJECT) ?? true);

  for (const target of targets.filter(({ isHome }) => isHome || isExamined)) {
    const run = { ...target, world, sources, seed: world.seed, limits: options.limits, progress };
    let text: string | undefined;
    let prefabs: GeneratedWorld["prefabs"] = new Map();
    if (!isExamined) {
      failureOf(() => {
        text = generate({ ...run, onStage: () => progress(`generating ${target.what}`) }, true).text;
      });
    }
    if (text === undefined) {
      const examination = new Examination(run);
      ({ text, prefabs } = examination);
      generation.findings.push(...examination.findings);
      generation.trials += examination.count;
    }
    if (text === undefined) continue;
    const made = { ...target, text, prefabs };
    if (target.isHome) generation.home = made;
    else generation.worlds.push(made);
  }
  world.dispose();
  return generation;
}

function loadScriptsOnly(world: World): void {
  const loaded = new Error("the scripts have loaded");
  world.onScriptsLoaded(() => {
    throw loaded;
  });
  try {
    failureOf(() => world.start());
  } catch (error) {
    if (error !== loaded) throw error;
  }
}

function targetsOf(world: World, { options, effort }: PassSetting, makers: ModSource[]): Target[] {
  const presets = presetsOf(world);
  const defines = (source: ModSource, { id }: Preset) =>
    source.mentions(id) &&
    source.files.some(({ facts }) => facts?.reads.some(({ name }) => /^Add(WorldGen)?Level$/.test(name)));
  const isElsewhere = ({ location }: Preset) => !GAME_LOCATIONS.includes(location);
  const isDefault = (preset: Preset) => presets.find(({ location }) => location === preset.location) === preset;
  const isOwn = (preset: Preset) =>
    isElsewhere(preset) || (!isDefault(preset) && makers.some((mod) => defines(mod, preset)));
  if (asksToGenerate(options)) {
    const parameters = parametersOf(world, options, (text) => options.warn?.(text));
    const isOwnLevel = presets.some((preset) => isOwn(preset) && parameters.level.includes(`"${preset.id}"`));
    return [
      {
        what: `the ${parameters.location}`,
        location: parameters.location,
        isDefault: false,
        parameters,
        isOwnLevel,
        isHome: true,
      },
    ];
  }
  const home = presets.find(isElsewhere);
  const own = presets.filter((preset) => preset !== home && isOwn(preset)).slice(0, MOST_OWN_LEVELS);
  const usual = ["forest", "cave"].flatMap((name) => presets.find(({ location }) => location === name) ?? []);
  const chosen = home ? [home, ...own] : [...own, ...usual];
  return chosen.slice(0, effort === "quick" ? 1 : undefined).map((preset) => ({
    what: isDefault(preset) ? `the ${preset.location}` : `the preset ${preset.id}`,
    location: preset.location,
    isDefault: isDefault(preset),
    parameters: parametersFor(world, preset),
    isOwnLevel: isOwn(preset),
    isHome: preset === home,
  }));
}
