import { fromText, type ProbedFunction, type Table } from "../../vm/index.ts";
import { readGameNames } from "../game-names.ts";
import type { Grounds } from "./grounds.ts";
import { entriesOf, field, type Hook } from "./hooks.ts";
import { siteOf } from "./inquest.ts";
import { type Cause, keyOf, kindOf, type Offer, type Step, type View } from "./step.ts";
import type { Subject } from "./subjects.ts";
import type { Played, Trial } from "./trial.ts";

/** A subject with a player beside it, and what the search has learnt there. */
export class Scene {
  readonly offers = new Map<string, Offer>();
  hooks: Hook[] = [];
  /** The functions that each cause has run here. */
  readonly touched = new Map<string, Set<ProbedFunction>>();
  /** The steps on the subject that have led to new code. */
  readonly fruitful: Step[][] = [];
  /** Its prefab's components and tags. */
  traits: string[] = [];
  wearer?: string;
  /** The world states that it watches, where the library does not show with which functions. */
  watches: string[] = [];
  /** How many tries in a row have found no new code. */
  fruitless = 0;
  isBroken = false;
  /** The offers that its tour has tried, and whether the budget ended that early. */
  readonly done = new Set<string>();
  isUnfinished = false;
  isRoutine?: boolean;
  hasFailed = false;

  constructor(
    readonly subject: Subject,
    readonly character: string,
    /** The steps that make the subject, if it is not simply spawned. */
    readonly making?: Step[],
  ) {}
}

const LOOK: Offer = { cause: "look" };
/** Between the causes that leave the subject as it is, which have 4, and those that use it up, which have 1. */
const RANKS: Record<string, number> = { hud: 1.5, look: 3.5, use: 2.5, perform: 2 };
const SAVE_WORDS = /^on(save|load|preload)$/;
const ROUTINES_A_SHAPE = 2;
const MOST_REPEATS = 3;

/** Goes once through what can be done to a subject, and does what a mod's code is waiting for. */
export class Tour {
  /** What no subject holds, and what each character does. */
  globalHooks: Hook[] = [];
  readonly playerHooks = new Map<string, Hook[]>();
  /** How often each function has been given each cause in each form. */
  private readonly met = new Map<string, Map<ProbedFunction | undefined, number>>();
  private readonly shapes = new Map<string, number>();
  private readonly keys = new Map<string, Set<string>>();
  private readonly generated = readGameNames("generated");
  /** The functions that run whatever is done. */
  private background = new Set<ProbedFunction>();

  constructor(
    private readonly grounds: Grounds,
    private readonly trial: Trial,
  ) {}

  /** Stops once the session's work has reached `limit`, but always spawns the subject. `given` are tried in any case. */
  visit(scene: Scene, limit: number, given?: Offer[]): void {
    const { session } = this.grounds;
    const { trial } = this;
    this.background = new Set();
    if (!this.enter(scene, trial.stage.isCalm)) return;
    const { role, name } = scene.subject;
    const isExtraHelper = role === "extra" && this.grounds.standings.get(name) === "helper";
    scene.isRoutine ??= this.isRoutine(scene);
    const isRoutine = !given && scene.isRoutine;
    const done = given ? new Set(scene.offers.keys()) : scene.done;
    const isFirst = done.size === 0;
    scene.isUnfinished &&= Boolean(given);
    const urgent = [...(given ?? [])];
    const repeats = new Map<string, number>();
    const again = (offer: Offer) => {
      repeats.set(offer.cause, (repeats.get(offer.cause) ?? 0) + 1);
      if ((repeats.get(offer.cause) ?? 0) <= MOST_REPEATS) urgent.unshift(offer);
    };
    const failures = new Set<string>();
    let needsAnother = false;
    while (!isExtraHelper) {
      const offer = urgent.shift() ?? this.choose(scene, done, isRoutine);
      if (offer && session.work >= limit && !given) scene.isUnfinished = true;
      if (!offer || session.work >= limit) break;
      done.add(keyOf(offer));
      const played = this.attempt(scene, offer, needsAnother);
      if (!played) return;
      needsAnother = this.causeOf(offer)?.late === true;
      if (played.failure) {
        // What fails whatever is done to it would fail every step.
        if (failures.has(`${siteOf(played.failure)} twice`)) return;
        failures.add(`${siteOf(played.failure)}${failures.has(siteOf(played.failure)) ? " twice" : ""}`);
        continue;
      }
      if (this.followTasks()) again(offer);
      if (played.fresh === 0 || !trial.stage.isFit || /^(look|save|rejoin)$/.test(offer.cause)) continue;
      this.saveAfterActing(scene, again);
      if (!needsAnother && name !== "world") again(LOOK);
    }
    if (role === "patched" && isFirst && this.generated.has(name) && this.enter(scene, true)) {
      trial.play({ cause: "generate", subject: name });
    }
  }

  /** Whether a visit would try anything, going by an earlier one with another character. */
  isWorthVisiting(scene: Scene, earlier: Scene): boolean {
    for (const [key, offer] of earlier.offers) scene.offers.set(key, offer);
    for (const [cause, functions] of earlier.touched) scene.touched.set(cause, functions);
    scene.hooks = earlier.hooks;
    return !earlier.isBroken && this.choose(scene, new Set([keyOf(LOOK)]), false) !== undefined;
  }

  /** Brings the subject on stage, in the present trial if that may go on. */
  enter(scene: Scene, mayGoOn: boolean, luck?: number): boolean {
    const { trial } = this;
    const { subject, character, making } = scene;
    if (scene.isBroken) return false;
    const goesOn = mayGoOn && !making && trial.canGoOn(character);
    const opening = subject.isCharacter || subject.name === "world" ? [] : ["spawn", "live"];
    const steps = making ?? opening.map((cause) => ({ cause, subject: subject.name, luck }));
    let isSound = goesOn || trial.restart(character);
    for (const step of steps) {
      const played: Played | undefined = isSound ? trial.play(step) : undefined;
      for (const fn of played?.touched ?? []) this.background.add(fn);
      isSound &&= !played?.failure;
      // The next step may fail for want of a maker, and that is judged by what the subject is.
      if (isSound && step.cause === "spawn") this.observe(scene);
    }
    if (!isSound && goesOn) return this.enter(scene, false, luck);
    scene.isBroken = !isSound || (!this.observe(scene) && scene.offers.size === 0);
    if (isSound && !this.playerHooks.has(character)) {
      this.playerHooks.set(character, this.grounds.hooks.ofEntity(this.grounds.session.find(character)));
    }
    return !scene.isBroken;
  }

  /** Plays a step in the present trial, and learns from it. */
  play(scene: Scene, step: Step): Played {
    const played = this.trial.play(step);
    const touched = scene.touched.get(kindOf(step)) ?? new Set();
    for (const fn of played.touched) if (!this.background.has(fn)) touched.add(fn);
    scene.touched.set(kindOf(step), touched);
    for (const { subject, ...offer } of played.notes.offers ?? []) {
      if (subject !== scene.subject.name) continue;
      for (const one of [offer, { ...offer, cause: "perform" }]) scene.offers.set(keyOf(one), one);
    }
    scene.hasFailed ||= played.failure !== undefined;
    if (played.failure) return played;
    if (played.fresh > 0) scene.fruitful.push(this.trial.steps.filter(({ subject }) => subject === step.subject));
    if (played.notes.applied && (played.fresh > 0 || step.cause !== "look")) this.observe(scene, played.fresh > 0);
    return played;
  }

  /** The words that tell which hooks an offer may set off. */
  keysOf({ cause, form = "" }: Offer): Set<string> {
    const action = /^(use|perform)$/.test(cause) ? form.split(" ")[0].toLowerCase() : "";
    const key = `${cause} ${action}`;
    if (!this.keys.has(key)) {
      const words = `${this.grounds.session.causes.get(cause)?.keys} ${action}`;
      this.keys.set(key, new Set([...words.split(" "), ...(cause === "perform" ? ["state", "performaction"] : [])]));
    }
    return this.keys.get(key) ?? new Set();
  }

  causeOf({ cause }: Offer): Cause | undefined {
    return this.grounds.session.causes.get(cause);
  }

  /** Lets the mods' new tasks fall due, also after what they hold on to has gone. True if a way is still untried. */
  followTasks(): boolean {
    const { coverage } = this.grounds;
    const ways = this.trial.stage.tasks.flatMap((task) => {
      const fn = coverage.probe.functionOf(task.fn);
      const forms = [task.creatures && "creatures", task.players && "players", "due"].filter((form) => form);
      return forms.flatMap((form) => (fn && !this.met.get(`task ${form}`)?.has(fn) ? { fn, form: `${form}` } : []));
    });
    if (ways.length === 0) return false;
    const { form } = ways[0];
    for (const way of ways) if (way.form === form) this.meet(`task ${form}`, [way.fn]);
    this.trial.play({ cause: form === "due" ? "linger" : "outlive", subject: "world", form });
    return ways.some((way) => way.form !== form && (way.form !== "due" || !coverage.isEntered(way.fn)));
  }

  private attempt(scene: Scene, offer: Offer, needsAnother: boolean): Played | undefined {
    const { trial } = this;
    const { name, isCharacter } = scene.subject;
    const step = { ...offer, subject: name };
    const canSpawn = !isCharacter && !scene.making && name !== "world";
    const renew = () => {
      if (!canSpawn || !trial.canGoOn(scene.character)) return this.enter(scene, false);
      return (
        !trial.play({ cause: "spawn", subject: name }).failure && !trial.play({ cause: "live", subject: name }).failure
      );
    };
    const isGone = !trial.stage.prefabs.includes(name) && name !== "world";
    const isNew = needsAnother || isGone || !trial.canGoOn(scene.character);
    if (isNew && !renew()) return undefined;
    let played = this.play(scene, step);
    if (!played.notes.applied && !played.failure && !isNew && canSpawn && renew()) played = this.play(scene, step);
    this.meet(this.meetingOf(scene, offer), [undefined, ...this.relatedTo(scene, offer)]);
    return played;
  }

  private saveAfterActing(scene: Scene, again: (offer: Offer) => void): void {
    const saves = (hooks: Hook[] = []) => hooks.some(({ words }) => words.some((word) => SAVE_WORDS.test(word)));
    if (![scene.hooks, this.globalHooks, this.playerHooks.get(scene.character)].some(saves)) return;
    if (this.trial.play({ cause: "write", subject: "world" }).failure || !saves(scene.hooks)) return;
    const isOpen = ({ fn, words }: Hook) =>
      words.some((word) => SAVE_WORDS.test(word)) && this.grounds.coverage.isOpen(fn);
    if (scene.subject.name === "world" || (scene.subject.isCharacter && !scene.hooks.some(isOpen))) return;
    again({ cause: scene.subject.isCharacter ? "rejoin" : "save" });
  }

  private observe(scene: Scene, withHooks = true): boolean {
    const { session, hooks, standings, world } = this.grounds;
    const { name } = scene.subject;
    const view = session.ask<View>("view", name);
    if (!view) return false;
    for (const offer of view.offers) scene.offers.set(keyOf(offer), offer);
    if (name !== "world") scene.offers.set(keyOf(LOOK), LOOK);
    if (!standings.has(name)) standings.set(name, view.standing);
    scene.wearer ??= view.wearer;
    const entity = withHooks ? session.find(name) : undefined;
    if (!entity) return true;
    const found = hooks.ofEntity(entity);
    const seen = new Set(found.map(({ fn }) => fn));
    // Closures of earlier trials would keep their worlds' garbage alive.
    scene.hooks = [...found, ...scene.hooks.filter(({ fn }) => !seen.has(fn))].map(withoutObjects);
    if (scene.traits.length === 0) {
      const tags = world.engine.entity(Number(entity.get("GUID")))?.tags ?? [];
      scene.watches = entriesOf(entity.get("worldstatewatching")).flatMap(([key, how]) =>
        how === true ? `${key}` : [],
      );
      scene.traits = [...componentsOf(entity), ...tags];
    }
    return true;
  }

  /** A mod's own prefabs get the routine causes even where no code waits, but only a few of each make. */
  private isRoutine({ subject, traits, making }: Scene): boolean {
    if (subject.role !== "added" && subject.role !== "patched") return false;
    const make = field(this.grounds.world.vm.globals, "Prefabs", fromText(subject.name), "fn");
    const fn = subject.role === "added" ? this.grounds.coverage.probe.functionOf(make) : undefined;
    const shape = `${fn?.chunk} ${fn?.index} ${Boolean(making)} ${traits.filter((one) => !one.includes(subject.name))}`;
    this.shapes.set(shape, (this.shapes.get(shape) ?? 0) + 1);
    return (this.shapes.get(shape) ?? 0) <= ROUTINES_A_SHAPE;
  }

  /** First what may enter a new function, and last what uses the subject up. */
  private choose(scene: Scene, done: Set<string>, isRoutine: boolean): Offer | undefined {
    const { coverage } = this.grounds;
    let [best, bestScore]: [Offer | undefined, number] = [undefined, 0];
    const begun = new Set([...done].map((key) => key.split("|")[0]));
    for (const [key, offer] of scene.offers) {
      const cause = this.causeOf(offer);
      if (done.has(key) || !cause) continue;
      const met = this.met.get(this.meetingOf(scene, offer));
      const turnsFor = (fn: ProbedFunction) => (coverage.isEntered(fn) ? 1 : 2);
      const waiting = this.relatedTo(scene, offer).filter((fn) => (met?.get(fn) ?? 0) < turnsFor(fn));
      const hasManyForms = /^(use|key|control|tap|command|rpc|cast)$/.test(cause.name);
      const isUsual = cause.routine === true || (cause.routine === "players" && scene.subject.isCharacter);
      const isOwed = isRoutine
        ? hasManyForms || !begun.has(cause.name)
        : hasManyForms && !met && this.isAsked(scene, offer);
      const isWatched = isRoutine && scene.watches.some((word) => this.keysOf(offer).has(word));
      if (waiting.length === 0 && !(isUsual && isOwed) && !isWatched && offer !== LOOK) continue;
      const score =
        (RANKS[cause.name] ?? (cause.late ? 1 : 4)) + (waiting.some((fn) => !coverage.isEntered(fn)) ? 2 : 0);
      if (score > bestScore) [best, bestScore] = [offer, score];
    }
    return best;
  }

  /** For the library's own things: a mod's input and actions, and any action while a mod's code waits on the thing. */
  private isAsked({ hooks }: Scene, { cause, form = "" }: Offer): boolean {
    const isMods = field(this.grounds.world.vm.globals, "ACTIONS", fromText(form.split(" ")[0]), "mod_name");
    return cause !== "use" || Boolean(isMods) || hooks.some(({ fn }) => this.grounds.coverage.isOpen(fn));
  }

  private relatedTo(scene: Scene, offer: Offer): ProbedFunction[] {
    const keys = this.keysOf(offer);
    const { subject } = scene;
    const isShared =
      subject.role === "prop" || subject.role === "extra" || subject.isCharacter || offer.cause === "perform";
    // The world's own causes need no subject, so what waits for them elsewhere is the world's business.
    const isWorlds = this.causeOf(offer)?.phase === "world" && !subject.isCharacter;
    const { alone, name, others: parties = "" } = this.causeOf(offer) ?? {};
    const hasPlayer = !alone && name !== "hunt" && (offer.other === "player" || !parties.includes("player"));
    const ofPlayer = (hasPlayer && this.playerHooks.get(scene.character)) || [];
    const others = isShared && !isWorlds ? [this.globalHooks, ofPlayer] : [];
    const related = new Set(scene.touched.get(kindOf(offer)));
    for (const hooks of [scene.hooks, ...others]) {
      for (const { fn, words } of hooks) if (words.some((word) => keys.has(word))) related.add(fn);
    }
    return [...related];
  }

  /** The props stand for the game's variety, so each creature among them gets its own turn. */
  private meetingOf({ subject, character, traits }: Scene, offer: Offer): string {
    const isAction = /^(use|perform)$/.test(offer.cause);
    const isOwnTurn =
      (subject.role === "prop" && traits.includes("health")) || (offer.cause === "use" && subject.mod);
    const player = this.causeOf(offer)?.alone && offer.other !== "player" ? "" : character;
    return `${isAction ? `${offer.cause} ${offer.form}` : keyOf(offer)} ${player} ${isOwnTurn ? subject.name : ""}`;
  }

  private meet(meeting: string, functions: (ProbedFunction | undefined)[]): void {
    const met = this.met.get(meeting) ?? new Map();
    for (const fn of functions) met.set(fn, (met.get(fn) ?? 0) + 1);
    this.met.set(meeting, met);
  }
}

export function componentsOf(entity: Table): string[] {
  return entriesOf(entity.get("components")).map(([name]) => String(name));
}

function withoutObjects(hook: Hook): Hook {
  return { ...hook, closure: undefined, holder: undefined };
}
