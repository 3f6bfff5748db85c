import { native, Table, toText, type Value } from "../../vm/index.ts";
import { type Generated, generate, reasonOf } from "../../world/generation/generate.ts";
import { GenerationRun, type RunSetting } from "../../world/generation/generation-run.ts";
import type { Failure, World } from "../../world/index.ts";
import { dig, entriesIn } from "../../world/saves/stored-file.ts";
import { readWorld } from "../../world/saves/world-file.ts";
import type { Finding, Place } from "../finding.ts";
import { failureOf } from "../running/session.ts";
import { toFinding } from "../running/to-finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import { findLayoutsNotSquare } from "./layouts.ts";
import { localsOnStack, namesOf } from "./locals.ts";
import { findLocksWithoutKeys } from "./locks.ts";
import { GenerationFiles } from "./mod-files.ts";
import { FROM_GENERATION, worldgenWarning } from "./worldgen-finding.ts";

export interface ExaminationSetting extends RunSetting {
  world: World;
  sources: ModSource[];
  /** As in "the forest", for messages. */
  what: string;
  /** Whether the level is a mod's, so that the game alone cannot generate it. */
  isOwnLevel: boolean;
  progress(text: string): void;
}

interface Attempt extends Generated {
  failure?: Failure;
  /** The last run, and the stage that it reached. */
  run: GenerationRun;
  stage: string;
}

/** What the game logs when a room has no space for something, and what that means. */
const CROWDING: [pattern: RegExp, effect: (name: string) => string][] = [
  [/^Warning! Could not find a spot for (.+) in node /, (name) => `the set piece ${name} found no free ground`],
  [/^Warning! Couldn't find a spot in .+ for (.+)$/, (name) => `the set piece ${name} found no room to go in`],
  [/^.*:([^:]+) Didnt get enough points for all/, (name) => `the room ${name} was too small for its countprefabs`],
];
const SEEDS_FOR_CROWDING = 3;
const FUNCTIONS_SEARCHED = 4;
/** Until then, nothing depends on dstlab's geometry. */
const STAGES_OF_PURE_LUA = ["loading", "story"];

/** Generates one world with the mods, and finds what is wrong with it. */
export class Examination {
  readonly findings: Finding[] = [];
  /** How many worlds were tried. */
  count = 0;
  text?: string;
  /** The prefabs in that world, each with the place where a mod names it. */
  readonly prefabs = new Map<string, Place | undefined>();

  constructor(private readonly setting: ExaminationSetting) {
    const first = this.attempt(0, (run) => this.auditStory(run));
    const files = new GenerationFiles(setting.sources, first.run);
    for (const failure of first.run.loadErrors) {
      const fix =
        "The game logs MOD ERROR and generates without the rest of this file. Here there is no TheSim, TheNet or TheWorld.";
      this.add({ ...this.findingFor(failure), fix });
    }
    this.add(...findLayoutsNotSquare(first.run.vm, files));
    this.text = first.text;
    if (first.failure) this.explainCrash(first.failure, first.stage, files);
    else if (first.text === undefined) this.explainGivingUp(first, files);
    else {
      const names = entriesIn(readWorld(first.text).get("ents")).map(([name]) => String(name));
      for (const name of names) this.prefabs.set(name, files.placeOf(name));
      this.findCrowding(first, files);
    }
  }

  private add(...findings: Finding[]): void {
    this.findings.push(...findings.map((finding) => ({ ...finding, doing: `generating ${this.setting.what}` })));
  }

  private attempt(nextSeeds: number, onStory?: (run: GenerationRun) => void, withMods = true): Attempt {
    const { setting } = this;
    const seed = setting.seed + nextSeeds;
    const parameters = withMods ? setting.parameters : { ...setting.parameters, mods: "null" };
    const reached = {} as Pick<Attempt, "run" | "stage">;
    const onStage = (stage: string, run: GenerationRun) => {
      Object.assign(reached, { run, stage });
      if (stage === "story" && run.tries.length === 1) onStory?.(run);
      setting.progress(`generating ${setting.what}${withMods ? "" : " without the mods"}, seed ${seed}`);
    };
    let generated: Generated = { runs: [] };
    const failure = failureOf(() => {
      generated = generate({ ...setting, parameters, seed, onStage }, false);
    });
    this.count++;
    return { ...generated, ...reached, failure };
  }

  private gameAlonePasses(): boolean {
    return this.setting.isOwnLevel || this.attempt(0, undefined, false).text !== undefined;
  }

  private auditStory(run: GenerationRun): void {
    const levels = localsOnStack(run.vm).map((locals) => locals.get("level"));
    const level = levels.find((value) => dig(value, "chosen_tasks"));
    if (level instanceof Table)
      this.add(...findLocksWithoutKeys(run.vm, level, new GenerationFiles(this.setting.sources, run)));
  }

  private findingFor(failure: Failure): Finding {
    const { sources, world } = this.setting;
    const hasGlobal = (name: string) => world.vm.globals.get(name) !== undefined;
    return { ...toFinding(failure, "worldgen", "", { sources, hasGlobal }).finding, ...FROM_GENERATION };
  }

  /** A crash in the game's own code is over some data, which a mod may have given. */
  private explainCrash(failure: Failure, stage: string, files: GenerationFiles): void {
    const finding = this.findingFor(failure);
    if (finding.file !== undefined) {
      this.add(finding);
      return;
    }
    const name = this.namesInHand().find((one) => files.placeOf(one));
    const blamed = { ...finding, ...((name && files.placeOf(name)) || files.entry) };
    if (name)
      blamed.fix = `The game failed while it worked on "${toText(name)}". Check that name, and what the mod defines under it.`;
    if (name && STAGES_OF_PURE_LUA.includes(stage)) this.add(blamed);
    else if (!this.attempt(1).failure)
      this.add({ ...blamed, severity: "warning", doubt: "the next seed did not fail" });
    else this.blame(blamed);
  }

  /** Runs the crash again, and looks at what the failing functions held. */
  private namesInHand(): string[] {
    const run = new GenerationRun(this.setting);
    const { vm } = run;
    let held: Value[] = [];
    const look = native("look", () => {
      held = localsOnStack(vm)
        .slice(0, FUNCTIONS_SEARCHED)
        .flatMap((locals) => [...locals.values()]);
      return undefined;
    });
    vm.keepLocalsVisible();
    failureOf(() => run.run((main) => void vm.call(vm.globals.get("xpcall"), main, look)));
    return held.flatMap(namesOf).filter((name) => name !== "");
  }

  /** Every try of two seeds has failed. */
  private explainGivingUp({ runs }: Attempt, files: GenerationFiles): void {
    const reasons = runs.flatMap(({ tries }) => tries.map(reasonOf));
    const timesOf = (reason: string) => reasons.filter((other) => other === reason).length;
    const [reason] = reasons.toSorted((a, b) => timesOf(b) - timesOf(a));
    const prefab = /missing required prefab \[(.+?)\]/.exec(reason)?.[1];
    const place = prefab && (files.placeOf(prefab, /\brequired_prefabs\b/) ?? files.placeOf(prefab));
    const cause = prefab ? `the required prefab "${prefab}" was missing` : `the game logged "${reason}"`;
    const message = `all ${reasons.length} tries failed, and a server would try for ever: in ${timesOf(reason)}, ${cause}`;
    const fix = prefab
      ? "Place it with countprefabs or a set piece that fits, or take it out of required_prefabs."
      : "Run with --generate and --verbose to read the game's log.";
    const kind = prefab ? "required-prefab" : "generation-fails";
    this.blame({ ...worldgenWarning(kind, place || files.entry, message, fix), severity: "error" });
  }

  private blame(finding: Finding): void {
    this.add(
      this.gameAlonePasses() ? finding : { ...finding, severity: "warning", doubt: "it fails without the mods too" },
    );
  }

  private findCrowding(first: Attempt, files: GenerationFiles): void {
    const crowdingIn = ({ run }: Attempt) =>
      new Map(
        (run.tries.at(-1) ?? []).flatMap((line) =>
          CROWDING.flatMap(([pattern, effect]): [string, Place][] => {
            const name = pattern.exec(line.trim())?.[1];
            const place = name && files.placeOf(name);
            return place ? [[effect(name), place]] : [];
          }),
        ),
      );
    let recurring = [...crowdingIn(first)];
    for (let seeds = 1; seeds < SEEDS_FOR_CROWDING && recurring.length > 0; seeds++) {
      const again = crowdingIn(this.attempt(seeds));
      recurring = recurring.filter(([effect]) => again.has(effect));
    }
    const inGame =
      recurring.length > 0 && !this.setting.isOwnLevel ? crowdingIn(this.attempt(0, undefined, false)) : undefined;
    for (const [effect, place] of recurring.filter(([one]) => !inGame?.has(one))) {
      const message = `with each of ${SEEDS_FOR_CROWDING} seeds, ${effect}`;
      this.add(
        worldgenWarning(
          "not-placed",
          place,
          message,
          "Make it smaller, give it a room of its own, or loosen its masks.",
        ),
      );
    }
  }
}
