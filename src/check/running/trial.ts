import type { Failure } from "../../world/index.ts";
import type { Gain } from "./coverage.ts";
import type { Grounds } from "./grounds.ts";
import { entriesOf, field } from "./hooks.ts";
import { type Crash, Inquest, playThrough, siteOf } from "./inquest.ts";
import type { Notes, StageView, Step } from "./step.ts";

export interface Played extends Gain {
  notes: Notes;
  failure?: Failure;
}

const LONGEST_TRIAL = 30;
const EMPTY_STAGE: StageView = { prefabs: [], isFit: false, isCalm: false, doings: [], tasks: [] };
const MOST_CLEARINGS = 6;
const CHARGE_FOR_INQUESTS = 0.25;
const MOST_DOUBTS_A_SITE = 3;
/** What these do to the world or the player outlasts the things on the stage. */
const LASTING = /^(phase|season|moon|rain|day|drown|die|rejoin|sink|send|click|strike)$/;

/** The trial that is under way. It grows a step at a time, and starts afresh after a failure. */
export class Trial {
  readonly inquest: Inquest;
  /** How many have been started. */
  count = 0;
  /** Its join, and the steps since the stage was last cleared. */
  steps: Step[] = [];
  stage = EMPTY_STAGE;
  readonly spawned = new Set<string>();
  readonly performed = new Set<string>();
  /** The modules that any trial has loaded. */
  readonly modules = new Set<string>();
  private notes: Notes[] = [];
  private whole: Step[] = [];
  private readonly doubted = new Map<string, number>();
  private character?: string;

  constructor(
    private readonly grounds: Grounds,
    private readonly onStep: (step: Step) => void,
  ) {
    this.inquest = new Inquest(grounds);
  }

  get isFirstOnStage(): boolean {
    return this.whole.length <= 1;
  }

  /** Whether this trial can take another step for that character. */
  canGoOn(character?: string): boolean {
    return this.stage.isFit && this.character === character && this.steps.length < LONGEST_TRIAL;
  }

  /** Starts a trial with a player of this character, if any. False if joining fails. */
  restart(character?: string): boolean {
    const { session, world } = this.grounds;
    for (const [name] of entriesOf(field(world.vm.globals, "package", "loaded"))) this.modules.add(String(name));
    session.reset();
    this.count++;
    [this.steps, this.notes, this.whole, this.character] = [[], [], [], character];
    this.stage = { ...EMPTY_STAGE, isFit: true, isCalm: true };
    return character === undefined || !this.play({ cause: "join", subject: character }).failure;
  }

  /** Like `restart`, but only clears the stage where that is as good, for a tenth of the cost. */
  renew(character: string): boolean {
    const isLasting = ({ cause, subject, other }: Step) =>
      LASTING.test(cause) ||
      other === "friend" ||
      (subject === character && cause !== "join") ||
      (subject === "world" && !/^(write|linger|finish|luck|clear)$/.test(cause));
    const clearings = this.whole.filter(({ cause }) => cause === "clear").length;
    if (
      !this.stage.isFit ||
      this.character !== character ||
      this.whole.some(isLasting) ||
      clearings >= MOST_CLEARINGS
    ) {
      return this.restart(character);
    }
    if (this.steps.length === 1) return true;
    if (this.play({ cause: "clear", subject: "world" }, "ignore").failure || !this.stage.isFit)
      return this.restart(character);
    this.count++;
    this.steps.length = this.notes.length = 1;
    return true;
  }

  /** Makes the next step start a new trial. */
  abandon(): void {
    this.stage = EMPTY_STAGE;
  }

  /** `report` says what to do with a failure: look into it, take it as it is, or let it go. */
  play(step: Step, report: "inquest" | "conclude" | "ignore" = "inquest"): Played {
    const { session, coverage } = this.grounds;
    this.onStep(step);
    const { notes, failure } = session.play(step);
    const gain = coverage.absorb();
    this.steps.push(step);
    this.notes.push(notes);
    this.whole.push(step);
    if (notes.spawned) this.spawned.add(step.subject);
    if (notes.performed) this.performed.add(notes.performed);
    if (failure) {
      const { work } = session;
      const crash = report === "ignore" ? undefined : this.withoutClearing(failure);
      if (crash && report === "inquest") this.inquest.report(crash);
      else if (crash) this.inquest.conclude(crash);
      // Or the first few crashes would leave nothing for finding the rest.
      session.work = work + (session.work - work) * CHARGE_FOR_INQUESTS;
      this.abandon();
    } else {
      this.stage = session.ask<StageView>("scene") ?? EMPTY_STAGE;
      this.noteMakers();
    }
    return { ...gain, notes, failure };
  }

  /** No player clears the stage, so a failure counts only if it also happens without that. */
  private withoutClearing(failure: Failure): Crash | undefined {
    const { session, coverage } = this.grounds;
    const { steps, notes, whole, doubted } = this;
    if (whole.length === steps.length) return { trial: [...steps], notes: [...notes], failure };
    const site = siteOf(failure);
    doubted.set(site, (doubted.get(site) ?? 0) + 1);
    if ((doubted.get(site) ?? 0) > MOST_DOUBTS_A_SITE) return undefined;
    for (const trial of [steps, whole.filter(({ cause }) => cause !== "clear")]) {
      const crash = playThrough(session, trial, true);
      coverage.absorb();
      if (crash) return crash;
    }
    return undefined;
  }

  private noteMakers(): void {
    const { subjects, makers } = this.grounds;
    const isConjured = (name: string) => this.notes.some(({ conjured }) => conjured?.includes(name));
    const { subject, other } = this.steps[this.steps.length - 1];
    for (const name of this.stage.prefabs) {
      const { role, isCharacter } = subjects.get(name) ?? {};
      if (makers.has(name) || isCharacter || (role !== "added" && role !== "patched") || isConjured(name)) continue;
      const isNeeded = (step: Step) => step.cause === "join" || step.subject === subject || step.subject === other;
      makers.set(name, this.steps.filter(isNeeded));
    }
  }
}
