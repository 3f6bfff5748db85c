import { Random } from "../../engine/random.ts";
import { type ProbedFunction, toText } from "../../vm/index.ts";
import type { Grounds } from "./grounds.ts";
import type { Scene } from "./scene.ts";
import { kindOf, type Step } from "./step.ts";
import type { Tour } from "./tour.ts";
import type { Trial } from "./trial.ts";

const STEPS_A_TRY = 8;
const BURST = 4;
/** A step that costs more work than this is not repeated. */
const DEAR_STEP = 30;
/** The causes that bring about a state of the world, the player or the subject. */
const STATES = /^(phase|season|moon|rain|wound|hunger|sanity|moisture|temperature|meet|wet|befriend)$/;

/** Goes back to the subjects whose code has branches left, with steps in new orders and with what that code names. */
export class Deepening {
  private readonly random: Random;

  constructor(
    private readonly grounds: Grounds,
    private readonly trial: Trial,
    private readonly tour: Tour,
    private readonly scenes: Scene[],
  ) {
    this.random = new Random(grounds.world.seed);
  }

  /** Until the session's work reaches `limit`, or every subject has had `patience` tries in a row for nothing. */
  run(limit: number, patience: number): void {
    while (this.grounds.session.work < limit) {
      const claimed = new Set<ProbedFunction>();
      const hopeful = this.scenes.flatMap((scene) => {
        // Subjects that share their code take it in turn.
        const open = scene.isBroken ? [] : this.openIn(scene).filter((fn) => !claimed.has(fn));
        for (const fn of open) claimed.add(fn);
        const promise = open.reduce((sum, fn) => sum + (this.grounds.coverage.isEntered(fn) ? 1 : 3), 0);
        const tries = patience * (promise > 20 ? 2 : 1);
        return promise > 0 && scene.fruitless < tries ? { scene, rank: promise / (1 + scene.fruitless) ** 2 } : [];
      });
      if (hopeful.length === 0) return;
      hopeful.sort((a, b) => b.rank - a.rank);
      for (const { scene } of hopeful.slice(0, Math.ceil(hopeful.length / 2))) {
        if (this.grounds.session.work < limit) scene.fruitless = this.explore(scene) ? 0 : scene.fruitless + 1;
      }
    }
  }

  private stepsOf(scene: Scene | undefined): Step[] {
    return scene ? [...scene.offers.values()].map((offer) => ({ ...offer, subject: scene.subject.name })) : [];
  }

  private playerOf({ character }: Scene): Scene | undefined {
    return this.scenes.find(({ subject }) => subject.name === character);
  }

  private openIn({ hooks, touched }: Scene): ProbedFunction[] {
    const functions = new Set([...hooks.map(({ fn }) => fn), ...[...touched.values()].flatMap((some) => [...some])]);
    return [...functions].filter((fn) => this.grounds.coverage.isOpen(fn));
  }

  private explore(scene: Scene): boolean {
    const { trial, tour } = this;
    const open = this.openIn(scene);
    const names = new Set(open.flatMap(({ blocks }) => blocks.flatMap((block) => block.names)));
    const named = this.castFor(names);
    if (!tour.enter(scene, false, this.luck())) return false;
    const history = this.random.next() < 0.5 ? (this.pick(scene.fruitful) ?? []) : [];
    const steps = history.filter(({ cause }) => !/^(spawn|live|join|look|hud)$/.test(cause)).slice(-BURST);
    let fresh = 0;
    for (let turn = 0; turn < STEPS_A_TRY + steps.length && trial.canGoOn(scene.character); turn++) {
      const step = steps[turn] ?? this.choose(scene, new Set(open), names, named);
      if (!step) break;
      const isCounting = this.random.next() < 0.2 && !tour.interest.causeOf(step)?.late;
      for (let left = isCounting ? BURST : 1; left > 0 && trial.stage.isFit; left--) {
        const { work } = this.grounds.session;
        const played = tour.play(scene, { ...step, luck: this.luck() });
        fresh += played.fresh;
        const offered = this.pick(played.notes.offers ?? []);
        if (offered && trial.stage.isFit) fresh += tour.play(scene, offered).fresh;
        if (!played.failure) tour.followTasks(scene);
        if (!played.notes.applied || this.grounds.session.work - work > DEAR_STEP) break;
      }
    }
    if (fresh > 0 && trial.stage.isFit) trial.play({ cause: "write", subject: "world" });
    return fresh > 0;
  }

  private choose(scene: Scene, open: Set<ProbedFunction>, names: Set<string>, named: string[]): Step | undefined {
    const { tour } = this;
    const { name: subject, isCharacter } = scene.subject;
    const waiting = new Set(scene.hooks.flatMap(({ fn, words }) => (open.has(fn) ? words : [])));
    const mentioned = new Set([...names].map((name) => name.toLowerCase()));
    const states = isCharacter ? [] : this.stepsOf(this.playerOf(scene)).filter(({ cause }) => STATES.test(cause));
    const candidates = [...this.stepsOf(scene), ...states].filter(
      ({ cause }) => !/^(hud|remove|leave|swap|rpc|arm)$/.test(cause),
    );
    const forms = new Map<string, number>();
    for (const kind of candidates.map(kindOf)) forms.set(kind, (forms.get(kind) ?? 0) + 1);
    const weightOf = (step: Step) => {
      const keys = tour.interest.keysOf(step);
      const hasRunIt =
        step.subject === subject && [...(scene.touched.get(kindOf(step)) ?? [])].some((fn) => open.has(fn));
      const isAwaited = step.subject === subject && keys.some((key) => waiting.has(key));
      const weight = 4 * Number(hasRunIt) + 3 * Number(isAwaited) + 2 * Number(keys.some((key) => mentioned.has(key)));
      const shared = forms.get(kindOf(step)) ?? 1;
      return ((weight + (step.cause === "use" ? 0.3 : 0.1)) * (tour.interest.causeOf(step)?.late ? 0.4 : 1)) / shared;
    };
    const other = this.pick(named);
    const chance = this.random.next();
    if (other && subject !== "world" && chance < 0.35) return this.meeting(scene, other);
    const step = this.draw(candidates, weightOf);
    const takesOther = step && tour.interest.causeOf(step)?.others !== undefined;
    return takesOther && other && chance < 0.7 ? { ...step, other } : step;
  }

  /** Brings in something that the code names: beside the subject, used on it, or dealt with by its player. */
  private meeting(scene: Scene, other: string): Step {
    const { name, isCharacter } = scene.subject;
    const { standings } = this.grounds;
    const looks = [
      { cause: "look", subject: name, other },
      { cause: "look", subject: other, other: isCharacter ? undefined : name },
    ];
    const handled = standings.get(other) === "item" ? ["carry", "eat", "equip"] : ["hit", "kill", "work", "pick"];
    const direct = handled.map((cause) => ({
      cause,
      subject: other,
      other: /carry|equip/.test(cause) ? undefined : "player",
      form: cause === "equip" ? "keep" : undefined,
    }));
    return this.pick([...looks, ...direct, { cause: "spawn", subject: other }]) ?? looks[0];
  }

  /** The prefabs that these names name, or that have them as a tag or a component. Only those seen to stand alone. */
  private castFor(names: Set<string>): string[] {
    const sound = this.scenes.filter(({ subject, isBroken }) => {
      const standing = this.grounds.standings.get(subject.name);
      return !isBroken && !subject.isCharacter && subject.name !== "world" && standing && standing !== "helper";
    });
    const cast = [...names].flatMap((bytes) => {
      const name = toText(bytes);
      const carriers = sound.filter(({ subject, traits }) => subject.name === name || traits.includes(name));
      // What most things have tells nothing.
      return carriers.length > sound.length / 3 ? [] : (this.pick(carriers)?.subject.name ?? []);
    });
    return [...new Set(cast)];
  }

  private luck(): number {
    return 1 + Math.floor(this.random.next() * 9999);
  }

  private pick<T>(list: T[]): T | undefined {
    return list[Math.floor(this.random.next() * list.length)];
  }

  private draw<T>(list: T[], weightOf: (item: T) => number): T | undefined {
    const weights = list.map(weightOf);
    let left = this.random.next() * weights.reduce((sum, weight) => sum + weight, 0);
    return list.find((_, index) => {
      left -= weights[index];
      return left <= 0;
    });
  }
}
