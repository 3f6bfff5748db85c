import { fromText } from "../../vm/index.ts";
import type { Failure } from "../../world/index.ts";
import type { Findings } from "../finding.ts";
import { survey } from "../survey.ts";
import { editedFirst, findExtras } from "./casting.ts";
import type { Coverage } from "./coverage.ts";
import { Deepening } from "./deepen.ts";
import { budgetFor, EFFORTS } from "./effort.ts";
import { forceTheRest } from "./force.ts";
import type { NotRun } from "./further-pass.ts";
import type { Grounds } from "./grounds.ts";
import { HookFinder } from "./hooks.ts";
import { Interest, PROMISING } from "./interest.ts";
import { LibraryIndex } from "./library-index.ts";
import type { SearchOptions } from "./open-search.ts";
import { findPairs } from "./pairs.ts";
import { placeOfSubject } from "./placing.ts";
import { Planner } from "./planner.ts";
import { tryReloads } from "./reloads.ts";
import { Scene } from "./scene.ts";
import { failureOf, type Session } from "./session.ts";
import type { Step } from "./step.ts";
import { fileOfPrefab, listSubjects, PLAIN_CHARACTER, type Subject } from "./subjects.ts";
import { Tour } from "./tour.ts";
import { Trial } from "./trial.ts";

export interface SearchSetting extends SearchOptions {
  coverage: Coverage;
  session: Session;
  findings: Findings;
  isIncomplete: boolean;
}

const WORLD: Subject = { name: "world", role: "prop" };
const ORDINARY_RECIPES = ["axe", "campfire"];
/** How much of the budget may be spent by the end of each stage. */
const SHARES = { subjects: 0.4, made: 0.45, extras: 0.52, pairs: 0.58, forms: 0.72, characters: 0.78, plans: 0.96 };
/** A subject may take this many times its even share, since most need less. */
const GREED = 4;

/** Looks for crashes by making the mods' code run. What has not run yet decides what is tried next. */
export class Search {
  readonly trial: Trial;
  /** The mods' worlds and network entities, which a running world cannot spawn. */
  private networks: string[] = [];
  /** Whether the budget ended the search. */
  private isCutShort = false;
  private readonly grounds: Grounds;
  private readonly tour: Tour;
  private readonly scenes: Scene[] = [];
  private isWorld: (prefab: string) => boolean = () => false;
  private characters: string[] = [];
  /** Who plays. Most of a mod is made for its own character. */
  private lead = PLAIN_CHARACTER;
  private budget = 0;

  constructor(private readonly setting: SearchSetting) {
    const { session, coverage, progress } = setting;
    const { world } = session;
    this.grounds = {
      ...setting,
      world,
      hooks: new HookFinder(coverage),
      index: new LibraryIndex(world),
      subjects: new Map(),
      recipes: new Map(),
      standings: new Map(),
      makers: new Map(),
    };
    const onStep = ({ cause, subject }: Step) =>
      progress(`${subject}: ${cause}`, session.work / (this.budget || Infinity));
    this.trial = new Trial(this.grounds, onStep);
    this.tour = new Tour(this.grounds, this.trial, new Interest(this.grounds));
  }

  get session(): Session {
    return this.setting.session;
  }

  /** The subjects, which `run` can be given fewer of. */
  plan(): Subject[] {
    const { world, index, sources, subjects, recipes } = this.grounds;
    const own = sources.filter(({ mod }) => !mod.neededBy);
    const listed = listSubjects(world, index, own);
    [this.networks, this.characters, this.isWorld] = [listed.networks, listed.characters, listed.isWorld];
    for (const subject of listed.subjects) (subject.recipe ? recipes : subjects).set(subject.name, subject);
    this.lead = this.ownCharacters()[0] ?? PLAIN_CHARACTER;
    return listed.subjects.filter(({ name }) => this.isWanted(name));
  }

  /**
   * Tries what every trial rests on: time passing, and a player. If that goes well, trials start from the world as it
   * then is, with the player's modules loaded. Otherwise the world is spoilt, and the failure is returned.
   */
  open(): Failure | undefined {
    const { session, options } = this.setting;
    const host = options.hosted ? this.lead : undefined;
    const steps = [
      { cause: "idle", subject: "world" },
      { cause: "join", subject: host ?? PLAIN_CHARACTER },
      { cause: "stand", subject: host ?? PLAIN_CHARACTER },
      ...(host ? [] : [{ cause: "leave", subject: PLAIN_CHARACTER }]),
    ];
    this.setting.coverage.absorb();
    for (const step of steps) {
      const { failure } = this.trial.play(step, "conclude");
      if (failure) return failure;
    }
    session.ask("forget_player");
    return undefined;
  }

  run(wanted: Subject[]): void {
    const { coverage, session, world, hooks } = this.grounds;
    const { half, effort } = this.setting;
    const subjects = editedFirst(
      wanted.filter((subject) => this.isToTry(subject)),
      this.setting.edited ?? [],
      this.grounds,
    );
    const own = subjects.filter(({ mod }) => mod);
    const open = coverage.functions.filter((fn) => coverage.isOpen(fn));
    const start = session.work;
    this.budget = start + budgetFor(effort, own.length, open.length) * (half === "hosted" ? 0.4 : 1);
    const upTo = (share: number) => start + (this.budget - start) * share;
    const ofWorld = hooks.ofEntity(session.find("world"));
    this.tour.interest.globalHooks = [...hooks.ofGlobals(world), ...ofWorld];

    // A character who cannot join would spoil every trial.
    this.lead = this.ownCharacters().find((name) => this.trial.restart(name)) ?? PLAIN_CHARACTER;
    const players = subjects.filter(({ isCharacter }) => isCharacter).map((one) => new Scene(one, one.name));
    const things = subjects.filter(({ isCharacter, recipe }) => !isCharacter && !recipe);
    const scenes = [...things, ...(this.isWanted("world") ? [WORLD] : [])].map((one) => new Scene(one, this.lead));
    this.visitAll([...players, ...scenes], upTo(SHARES.subjects), PROMISING);
    for (const subject of subjects) if (subject.recipe) this.craft(subject);
    if (!this.setting.only) this.craftForListeners();
    if (this.isWanted("world") && this.trial.restart()) this.trial.play({ cause: "potfuls", subject: "world" });
    this.tourMade(upTo(SHARES.made));
    if (!this.setting.only) this.visitAll(this.extras(), upTo(SHARES.extras), PROMISING);
    if (this.hasMore()) this.tourPairs(upTo(SHARES.pairs));
    this.finishTours(this.scenes, upTo(SHARES.forms));
    this.finishTours(this.withOtherCharacters(players, scenes), upTo(SHARES.characters));
    const { patience, plans } = EFFORTS[effort];
    new Planner(this.grounds, this.trial, this.tour, this.scenes).run(upTo(SHARES.plans), plans);
    this.finishTours(this.scenes, this.budget);
    this.isCutShort = session.work >= upTo(SHARES.plans);
    new Deepening(this.grounds, this.trial, this.tour, this.scenes).run(this.budget, patience);
    this.tourMade(session.work + (this.budget - start) * 0.1);
    this.trial.inquest.close();
    if (this.isWanted("world") && half !== "hosted" && effort !== "quick") {
      tryReloads(this.scenes, this.tour.interest.globalHooks, this.grounds, this.trial, effort === "deep");
      this.trial.inquest.close();
      this.trial.abandon();
    }
  }

  /** Puts the world back, with the modules that the trials loaded, for the checks that read it. */
  settle(): void {
    const { session, trial } = this;
    trial.restart();
    for (const name of trial.modules) failureOf(() => session.world.callModule("dstlab/check/play", "load", name));
    trial.abandon();
  }

  notRun(): NotRun[] {
    const { effort, only } = this.setting;
    const worlds = this.networks.filter((name) => fileOfPrefab(this.session.world, name).file || /cave/.test(name));
    const kinds = [
      only && { kind: "other subjects", why: "--only leaves them out" },
      this.isCutShort &&
        effort !== "deep" && { kind: "the rest of the search", why: `its budget ran out; --effort deep has more` },
      effort === "quick" && { kind: "reloads", why: "--effort quick leaves them out" },
      worlds.length > 0 && { kind: "other worlds", why: `${worlds.join(", ")} cannot be spawned into this one` },
    ];
    return kinds.filter((kind) => typeof kind === "object");
  }

  /** Call it last: a forced call is the least that can be done for a function. */
  force(): void {
    this.grounds.coverage.absorb();
    forceTheRest(this.scenes, this.grounds, this.trial, this.tour, EFFORTS[this.setting.effort].forced);
    this.trial.inquest.close();
  }

  /** What is made for one character meets the others too. */
  private withOtherCharacters(players: Scene[], scenes: Scene[]): Scene[] {
    const others = this.setting.options.hosted ? [] : players.filter(({ isBroken }) => !isBroken);
    return others.flatMap(({ character, traits, subject: { role } }) => {
      const meets = ({ subject, wearer }: Scene) =>
        wearer
          ? traits.includes(wearer)
          : character === PLAIN_CHARACTER || (subject.role === "prop" && role !== "prop");
      const earlier = scenes.filter((scene) => scene.character !== character && !scene.isBroken && meets(scene));
      return earlier.map((scene) => scene.withCharacter(character));
    });
  }

  /** Each of the mods' prefabs is spawned even when the budget is spent. */
  private visitAll(scenes: Scene[], limit: number, least: number): void {
    for (const [index, scene] of scenes.entries()) {
      const { work } = this.session;
      const isKnown = this.scenes.includes(scene);
      if (work >= limit && (least < PROMISING || scene.making || scene.subject.role === "extra")) return;
      const greed = GREED * (scene.subject.isCharacter ? 4 : scene.subject.mod ? 2 : 1);
      this.tour.visit(scene, work + ((limit - work) * greed) / (scenes.length - index - 1 + greed), least);
      if (!isKnown) this.scenes.push(scene);
    }
  }

  /** Tries the other forms of each cause. What one round leaves of the budget goes to those who needed more. */
  private finishTours(scenes: Scene[], limit: number): void {
    const hasMore = (scene: Scene) => !scene.isBroken && this.tour.interest.choose(scene, scene.done);
    for (let round = 0; round < 2; round++) this.visitAll(scenes.filter(hasMore), limit, 0);
  }

  private craft(subject: Subject): void {
    const tag = subject.recipe?.tag;
    const crafter = this.scenes.find(({ subject, traits }) => subject.isCharacter && tag && traits.includes(tag));
    const character = crafter?.character ?? this.lead;
    const { trial } = this;
    if (!(trial.stage.isCalm && trial.canGoOn(character)) && !trial.renew(character)) return;
    if (!trial.play({ cause: "craft", subject: subject.name }).failure) this.tour.followTasks();
  }

  private craftForListeners(): void {
    const { interest } = this.tour;
    const keys = interest.keysOf({ cause: "craft" });
    const hooks = interest.playerHooks.get(this.lead) ?? [];
    if (!hooks.some(({ words }) => words.some((word) => keys.includes(word)))) return;
    for (const name of ORDINARY_RECIPES) this.craft({ name, role: "prop" });
  }

  private extras(): Scene[] {
    const { subjects } = this.grounds;
    const { interest, routes } = this.tour;
    interest.findAwaitedActions([...[...interest.playerHooks.values()].flat(), ...interest.globalHooks]);
    const gaps = [...routes.toFunction.keys()].flatMap((fn) => routes.reader.gapsIn(fn));
    const tested = gaps.sort((a, b) => b.weight - a.weight).flatMap(({ things }) => things);
    const names = findExtras(this.grounds, this.scenes, interest, tested).filter(
      (name) => !this.isWorld(name) && !(this.characters.includes(name) && this.setting.options.hosted),
    );
    return names.slice(0, EFFORTS[this.setting.effort].extras).map((name) => {
      const subject: Subject = { name, role: "extra", isCharacter: this.characters.includes(name) };
      subjects.set(name, subject);
      return new Scene(subject, subject.isCharacter ? name : this.lead);
    });
  }

  /** A prefab that other code makes and sets up can do more than one that is spawned alone. */
  private tourMade(limit: number): void {
    const { makers, coverage, subjects } = this.grounds;
    const scenes = [...makers].flatMap(([name, steps]) => {
      const earlier = this.scenes.filter(({ subject }) => subject.name === name);
      const isOpen = earlier.some(({ hooks, isBroken }) => isBroken || hooks.some(({ fn }) => !coverage.isEntered(fn)));
      const subject = subjects.get(name);
      if (!subject || !isOpen || earlier.some(({ making }) => making)) return [];
      const character = steps.find(({ cause }) => cause === "join")?.subject ?? this.lead;
      return new Scene(
        subject,
        character,
        steps.filter(({ cause }) => cause !== "join"),
      );
    });
    this.visitAll(scenes, limit, PROMISING);
  }

  private tourPairs(limit: number): void {
    const pairs = [...findPairs(this.scenes, this.grounds, this.trial, this.tour)];
    for (const [index, [scene, offers]] of pairs.entries()) {
      const { work } = this.session;
      if (work < limit)
        this.tour.visit(scene, work + (limit - work) * Math.min(1, GREED / (pairs.length - index)), PROMISING, offers);
    }
  }

  /** Whether the mods have code that has not run, or prefabs of their own. */
  private hasMore(): boolean {
    const { coverage } = this.grounds;
    return this.scenes.some(({ subject }) => subject.mod) || coverage.functions.some((fn) => coverage.isOpen(fn));
  }

  private ownCharacters(): string[] {
    return [...this.grounds.subjects.values()].flatMap(({ isCharacter, role, name }) =>
      isCharacter && role === "added" ? name : [],
    );
  }

  private isToTry(subject: Subject): boolean {
    const { world, sources, findings } = this.grounds;
    if (this.setting.half === "hosted") {
      const { mod, file = "" } = placeOfSubject(subject, world, sources);
      const files = sources.find(({ folder }) => folder === mod)?.files ?? [];
      const asks =
        this.setting.suspects?.includes(subject.name) ||
        files.some(({ path, facts }) => path === fromText(file) && facts?.asksIfDedicated);
      if (subject.isCharacter ? subject.name !== this.lead : subject.recipe || (subject.mod && !asks)) return false;
    }
    const home = subject.role === "patched" ? survey(world, "prefab_home", subject.name) : "here";
    if (home === "game") {
      findings.add({
        severity: "unsupported",
        kind: "unsupported-prefab",
        phase: "spawn",
        message: `the prefab "${subject.name}" is the game's, and the built-in library lacks it. Run with --game PATH.`,
        ...placeOfSubject(subject, world, sources),
        stack: [],
        doing: `spawning ${subject.name}, which the mod patches`,
        subject: subject.name,
      });
    }
    return home === "here";
  }

  private isWanted(subject: string): boolean {
    return this.setting.only?.includes(subject) ?? true;
  }
}
