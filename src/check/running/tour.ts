import { fromText, type ProbedFunction, type Table } from "../../vm/index.ts";
import { readGameNames } from "../../world/game-names.ts";
import type { Grounds } from "./grounds.ts";
import { entriesOf, field, type Hook, withoutObjects } from "./hooks.ts";
import { siteOf } from "./inquest.ts";
import type { Interest } from "./interest.ts";
import { isKept, Routes } from "./routes.ts";
import type { Scene } from "./scene.ts";
import { keyOf, kindOf, type Offer, type Step, type View } from "./step.ts";
import type { Played, Trial } from "./trial.ts";

const LOOK: Offer = { cause: "look" };
const SAVE_WORDS = /^on(save|load|preload)$/;
const ROUTINES_A_SHAPE = 2;
const MOST_REPEATS = 4;

/** Goes once through what can be done to a subject, and does what a mod's code is waiting for. */
export class Tour {
  readonly routes: Routes;
  private readonly shapes = new Map<string, number>();
  private readonly generated = readGameNames("generated");
  /** The functions that run whatever is done. */
  private background = new Set<ProbedFunction>();

  constructor(
    private readonly grounds: Grounds,
    private readonly trial: Trial,
    readonly interest: Interest,
  ) {
    this.routes = new Routes(grounds);
  }

  /** Tries `given`, or else the offers of at least this rank, until the session's work reaches `limit`. */
  visit(scene: Scene, limit: number, least: number, given?: Offer[]): void {
    const { session } = this.grounds;
    const { trial } = this;
    const { role, name } = scene.subject;
    const isFirst = scene.isRoutine === undefined;
    if (!this.enter(scene, trial.stage.isCalm)) return;
    scene.isRoutine ??= this.isRoutine(scene);
    if (role === "extra" && this.grounds.standings.get(name) === "helper") {
      scene.isBroken = true;
      return;
    }
    const done = given ? new Set(scene.offers.keys()) : scene.done;
    const urgent = [...(given ?? [])];
    const repeats = new Map<string, number>();
    const again = (offer: Offer) => {
      repeats.set(offer.cause, (repeats.get(offer.cause) ?? 0) + 1);
      if ((repeats.get(offer.cause) ?? 0) <= MOST_REPEATS) urgent.unshift(offer);
    };
    const failures: string[] = [];
    let needsAnother = false;
    while (session.work < limit) {
      const offer = urgent.shift() ?? this.interest.choose(scene, done, least);
      if (!offer) break;
      done.add(keyOf(offer));
      const played = this.attempt(scene, offer, needsAnother);
      if (!played) return;
      needsAnother = this.interest.causeOf(offer)?.late === true;
      if (played.failure) {
        // What fails whatever is done to it would fail every step.
        const site = siteOf(played.failure);
        failures.push(site);
        scene.isBroken = failures.filter((one) => one === site).length > MOST_REPEATS;
        if (scene.isBroken) return;
        continue;
      }
      if (this.followTasks(scene)) again(offer);
      if (played.fresh === 0 || !trial.stage.isFit || /^(look|save|rejoin)$/.test(offer.cause)) continue;
      this.saveAfterActing(scene, again);
      if (!needsAnother && name !== "world") again(LOOK);
    }
    if (role === "patched" && isFirst && this.generated.has(name) && this.enter(scene, true)) {
      trial.play({ cause: "generate", subject: name });
    }
  }

  /** Brings the subject on stage, in the present trial if that may go on. */
  enter(scene: Scene, mayGoOn: boolean, luck?: number, isAfresh = false): boolean {
    const { trial } = this;
    const { subject, character, making } = scene;
    if (scene.isBroken) return false;
    const goesOn = mayGoOn && !making && trial.canGoOn(character);
    const opening = subject.isCharacter || subject.name === "world" ? [] : ["spawn", "live"];
    const steps = making ?? opening.map((cause) => ({ cause, subject: subject.name, luck }));
    let isSound = goesOn || (isAfresh ? trial.restart(character) : trial.renew(character));
    const isFirstOnStage = trial.isFirstOnStage;
    this.background = new Set();
    this.routes.beginStory();
    for (const step of steps) {
      const played: Played | undefined = isSound ? trial.play(step) : undefined;
      for (const fn of played?.touched ?? []) this.background.add(fn);
      if (played && !making) this.routes.note({ scene, steps: [step] }, played, this.background);
      isSound &&= !played?.failure;
      // The next step may fail for want of a maker, and that is judged by what the subject is.
      if (isSound && step.cause === "spawn") this.observe(scene);
    }
    if (!isSound && !isFirstOnStage && !isAfresh) return this.enter(scene, false, luck, true);
    scene.isBroken = !isSound || (!this.observe(scene) && scene.offers.size === 0);
    if (isSound && !this.interest.playerHooks.has(character)) {
      this.interest.playerHooks.set(character, this.grounds.hooks.ofEntity(this.grounds.session.find(character)));
      this.routes.noteHooks(scene, this.interest.playerHooks.get(character) ?? []);
    }
    return !scene.isBroken;
  }

  /** Plays a step in the present trial, and learns from it. With `isPlanned`, what follows is taken to rest on it. */
  play(scene: Scene, step: Step, isPlanned = false): Played {
    const played = this.trial.play(step);
    const { fresh, failure, notes } = played;
    const touched = scene.touched.get(kindOf(step)) ?? new Set();
    const own = [...played.touched].filter((fn) => !this.background.has(fn));
    scene.touched.set(kindOf(step), new Set([...touched, ...own]));
    for (const { subject, ...offer } of notes.offers ?? []) {
      this.routes.noteOffer({ ...offer, subject });
      if (subject !== scene.subject.name) continue;
      for (const one of [offer, { ...offer, cause: "perform" }]) scene.offers.set(keyOf(one), one);
    }
    scene.hasFailed ||= failure !== undefined;
    if (failure) return played;
    const route = this.routes.follow(scene, step, played, this.background, isPlanned);
    this.routes.noteChanges(route, played, this.trial.stage.prefabs);
    if (fresh > 0) scene.fruitful.push(this.trial.steps.filter(({ subject }) => subject === step.subject));
    const mayHaveHooked = step.cause !== "look" && (fresh > 0 || (isKept(step) && own.length > 0));
    if (notes.applied && (fresh > 0 || step.cause !== "look")) this.observe(scene, mayHaveHooked, route.steps);
    const others = new Set([scene.character, step.subject, step.other ?? "player"]);
    for (const name of mayHaveHooked ? others : []) {
      if (name === scene.subject.name || /^(player|nobody|friend)$/.test(name)) continue;
      this.routes.noteHooks(scene, this.grounds.hooks.ofEntity(this.grounds.session.find(name)), route.steps);
    }
    if (fresh > 0 && isPlanned && this.trial.steps.some(({ cause }) => cause === "hud")) {
      const offers = this.grounds.session.ask<View>("view", scene.character)?.offers ?? [];
      for (const offer of offers)
        if (offer.cause === "tap") this.routes.noteOffer({ ...offer, subject: scene.character });
    }
    return played;
  }

  /**
   * Lets the mods' states end and their new tasks fall due, also after what those hold on to has gone. True if a way
   * is still untried.
   */
  followTasks(scene?: Scene): boolean {
    const { coverage } = this.grounds;
    const { trial, interest } = this;
    const play = (cause: string, form: string) => {
      const step = { cause, subject: "world", form };
      return scene ? this.play(scene, step, true) : trial.play(step);
    };
    for (const doing of trial.stage.doings) {
      const waiting = [...(this.routes.awaited.get(doing) ?? [])].filter((fn) => !coverage.isEntered(fn));
      if (waiting.every((fn) => interest.hasMet("finish", fn))) continue;
      interest.meet("finish", waiting);
      if (play("finish", doing).failure) return false;
    }
    const ways = trial.stage.tasks.flatMap((task) => {
      const fn = coverage.probe.functionOf(task.fn);
      const forms = ["due", ...task.captives];
      return forms.flatMap((form) => (fn && !interest.hasMet(`task ${form}`, fn) ? { fn, form } : []));
    });
    if (ways.length === 0) return false;
    const { form } = ways[0];
    for (const way of ways) if (way.form === form) interest.meet(`task ${form}`, [way.fn]);
    play(form === "due" ? "linger" : "outlive", form);
    return ways.some((way) => way.form !== form);
  }

  /** What is done after a plan has led to new code: saving, and loading the subject from its record. */
  followUp(scene: Scene): void {
    if (!this.trial.stage.isFit) return;
    this.saveAfterActing(scene, (offer) => this.play(scene, { ...offer, subject: scene.subject.name }));
  }

  private attempt(scene: Scene, offer: Offer, needsAnother: boolean): Played | undefined {
    const { trial } = this;
    const { name, isCharacter } = scene.subject;
    const step = { ...offer, subject: name };
    const canSpawn = !isCharacter && !scene.making && name !== "world";
    const renew = () => {
      if (!canSpawn || !trial.canGoOn(scene.character)) return this.enter(scene, false);
      this.routes.beginStory();
      return (
        !trial.play({ cause: "spawn", subject: name }).failure && !trial.play({ cause: "live", subject: name }).failure
      );
    };
    const isGone = !trial.stage.prefabs.includes(name) && name !== "world";
    const isNew = needsAnother || isGone || !trial.canGoOn(scene.character);
    if (isNew && !renew()) return undefined;
    let played = this.play(scene, step);
    if (!played.notes.applied && !played.failure && !isNew && canSpawn && renew()) played = this.play(scene, step);
    this.interest.noteTried(scene, offer);
    return played;
  }

  private saveAfterActing(scene: Scene, again: (offer: Offer) => void): void {
    const saves = (hooks: Hook[] = []) => hooks.some(({ words }) => words.some((word) => SAVE_WORDS.test(word)));
    if (![scene.hooks, this.interest.globalHooks, this.interest.playerHooks.get(scene.character)].some(saves)) return;
    if (this.trial.play({ cause: "write", subject: "world" }).failure || !saves(scene.hooks)) return;
    const isOpen = ({ fn, words }: Hook) =>
      words.some((word) => SAVE_WORDS.test(word)) && this.grounds.coverage.isOpen(fn);
    if (scene.subject.name === "world" || (scene.subject.isCharacter && !scene.hooks.some(isOpen))) return;
    again({ cause: scene.subject.isCharacter ? "rejoin" : "save" });
  }

  private observe(scene: Scene, withHooks = true, steps?: Step[]): boolean {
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
    this.routes.noteHooks(scene, found, steps);
    const seen = new Set(found.map(({ fn }) => fn));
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
  private isRoutine({ subject, traits, making, hooks }: Scene): boolean {
    if (!subject.mod) {
      // No cause's keys name every method, so a patched component has the routine on one player, creature and thing.
      const sort = subject.isCharacter ? "player" : traits.includes("locomotor");
      const patched = hooks.flatMap(({ kind, name }) => (kind === "component" ? `${name} ${sort}` : []));
      const isNew = patched.some((shape) => !this.shapes.has(shape));
      for (const shape of patched) this.shapes.set(shape, 1);
      return isNew;
    }
    const isHelper = this.grounds.standings.get(subject.name) === "helper";
    if (making && !isHelper && this.shapes.has(subject.name)) return false;
    this.shapes.set(subject.name, 1);
    const make = field(this.grounds.world.vm.globals, "Prefabs", fromText(subject.name), "fn");
    const fn = subject.role === "added" ? this.grounds.coverage.probe.functionOf(make) : undefined;
    const shape = `${fn?.chunk} ${fn?.index} ${Boolean(making)} ${traits.filter((one) => !one.includes(subject.name))}`;
    this.shapes.set(shape, (this.shapes.get(shape) ?? 0) + 1);
    return (this.shapes.get(shape) ?? 0) <= ROUTINES_A_SHAPE;
  }
}

export function componentsOf(entity: Table): string[] {
  return entriesOf(entity.get("components")).map(([name]) => String(name));
}
