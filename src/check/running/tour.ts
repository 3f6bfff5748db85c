import { fromText, type ProbedFunction, type Table } from "../../vm/index.ts";
import { readGameNames } from "../../world/game-names.ts";
import type { Grounds } from "./grounds.ts";
import { entriesOf, field, type Hook } from "./hooks.ts";
import { siteOf } from "./inquest.ts";
import type { Interest } from "./interest.ts";
import type { Scene } from "./scene.ts";
import { keyOf, kindOf, type Offer, type Step, type View } from "./step.ts";
import type { Played, Trial } from "./trial.ts";

const LOOK: Offer = { cause: "look" };
const SAVE_WORDS = /^on(save|load|preload)$/;
const ROUTINES_A_SHAPE = 2;
const MOST_REPEATS = 3;

/** Goes once through what can be done to a subject, and does what a mod's code is waiting for. */
export class Tour {
  private readonly shapes = new Map<string, number>();
  private readonly generated = readGameNames("generated");
  /** The functions that run whatever is done. */
  private background = new Set<ProbedFunction>();

  constructor(
    private readonly grounds: Grounds,
    private readonly trial: Trial,
    readonly interest: Interest,
  ) {}

  /** Tries `given`, or else the offers of at least this rank, until the session's work reaches `limit`. */
  visit(scene: Scene, limit: number, least: number, given?: Offer[]): void {
    const { session } = this.grounds;
    const { trial } = this;
    const { role, name } = scene.subject;
    const isFirst = scene.isRoutine === undefined;
    this.background = new Set();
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
      if (this.followTasks()) again(offer);
      if (played.fresh === 0 || !trial.stage.isFit || /^(look|save|rejoin)$/.test(offer.cause)) continue;
      this.saveAfterActing(scene, again);
      if (!needsAnother && name !== "world") again(LOOK);
    }
    if (role === "patched" && isFirst && this.generated.has(name) && this.enter(scene, true)) {
      trial.play({ cause: "generate", subject: name });
    }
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
    if (isSound && !this.interest.playerHooks.has(character)) {
      this.interest.playerHooks.set(character, this.grounds.hooks.ofEntity(this.grounds.session.find(character)));
    }
    return !scene.isBroken;
  }

  /** Plays a step in the present trial, and learns from it. */
  play(scene: Scene, step: Step): Played {
    const played = this.trial.play(step);
    const touched = scene.touched.get(kindOf(step)) ?? new Set();
    for (const fn of played.touched) {
      if (this.background.has(fn)) continue;
      touched.add(fn);
      if (step.subject === scene.subject.name && (played.fresh > 0 || !scene.routes.has(fn)))
        scene.routes.set(fn, step);
    }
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

  /** Lets the mods' new tasks fall due, also after what they hold on to has gone. True if a way is still untried. */
  followTasks(): boolean {
    const { coverage } = this.grounds;
    const ways = this.trial.stage.tasks.flatMap((task) => {
      const fn = coverage.probe.functionOf(task.fn);
      const forms = [task.creatures && "creatures", task.players && "players", "due"].filter((form) => form);
      return forms.flatMap((form) => (fn && !this.interest.hasMet(`task ${form}`, fn) ? { fn, form: `${form}` } : []));
    });
    if (ways.length === 0) return false;
    const { form } = ways[0];
    for (const way of ways) if (way.form === form) this.interest.meet(`task ${form}`, [way.fn]);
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
}

export function componentsOf(entity: Table): string[] {
  return entriesOf(entity.get("components")).map(([name]) => String(name));
}

function withoutObjects(hook: Hook): Hook {
  return { ...hook, closure: undefined, holder: undefined };
}
