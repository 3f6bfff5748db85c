import type { Failure } from "../../world/index.ts";
import type { Gain } from "./coverage.ts";
import type { Grounds } from "./grounds.ts";
import { entriesOf, field } from "./hooks.ts";
import { Inquest } from "./inquest.ts";
import type { Notes, StageView, Step } from "./step.ts";

export interface Played extends Gain {
  notes: Notes;
  failure?: Failure;
}

const LONGEST_TRIAL = 30;
const EMPTY_STAGE: StageView = { prefabs: [], isFit: false, isCalm: false, tasks: [] };

/** The trial that is under way. It grows a step at a time, and starts afresh after a failure. */
export class Trial {
  readonly inquest: Inquest;
  /** How many have been started. */
  count = 0;
  steps: Step[] = [];
  stage = EMPTY_STAGE;
  readonly spawned = new Set<string>();
  readonly performed = new Set<string>();
  /** The modules that any trial has loaded. */
  readonly modules = new Set<string>();
  private notes: Notes[] = [];
  private character?: string;

  constructor(
    private readonly grounds: Grounds,
    private readonly onStep: (step: Step) => void,
  ) {
    this.inquest = new Inquest(grounds);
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
    [this.steps, this.notes, this.character] = [[], [], character];
    this.stage = { ...EMPTY_STAGE, isFit: true, isCalm: true };
    return character === undefined || !this.play({ cause: "join", subject: character }).failure;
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
    if (notes.spawned) this.spawned.add(step.subject);
    if (notes.performed) this.performed.add(notes.performed);
    if (failure) {
      const crash = { trial: [...this.steps], notes: [...this.notes], failure };
      if (report === "inquest") this.inquest.report(crash);
      else if (report === "conclude") this.inquest.conclude(crash);
      this.abandon();
    } else {
      this.stage = session.ask<StageView>("scene") ?? EMPTY_STAGE;
      this.noteMakers();
    }
    return { ...gain, notes, failure };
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
