import { fromText } from "../../vm/index.ts";
import { type Failure, ScriptError, World, type WorldOptions } from "../../world/index.ts";
import { ask } from "../lua-data.ts";
import type { Job, Notes } from "./job.ts";

const CHECK = "dstlab/check";
const PROVING_TICKS = 3;
/** Removing an entity can spawn another, without end. */
const MOST_REMOVALS = 5000;

export interface Attempt {
  notes: Notes;
  failure?: Failure;
}

/** A world that runs jobs one after another, and is cleared, or started again, after each. */
export class Session {
  world: World;
  restarts = 0;

  /** `skipped` files load as if they were empty. */
  constructor(
    private readonly options: WorldOptions,
    private readonly skipped: string[] = [],
  ) {
    this.world = this.open();
  }

  start(): Failure | undefined {
    return failureOf(() => this.world.start());
  }

  plan(): Job[] {
    return ask(this.world, CHECK, "plan");
  }

  /** Runs a job and leaves the world as the job left it. */
  run(job: Job): Failure | undefined {
    return failureOf(() => ask(this.world, CHECK, "run", job, this.seedFor(job)));
  }

  attempt(job: Job): Attempt {
    const failure = this.run(job);
    const notes = ask<Notes>(this.world, CHECK, "notes");
    if (failure) this.recover(failure);
    else this.clear();
    return { notes, failure };
  }

  /** Whether the world runs with nothing of the trials left in it. */
  isHealthy(): boolean {
    return failureOf(() => this.world.step(PROVING_TICKS)) === undefined;
  }

  private recover(failure: Failure): void {
    ask(this.world, CHECK, "forget_failed_modules");
    this.clear();
    this.removing(() => ask(this.world, CHECK, "dismiss_player"));
    this.clear();
    // A tick that failed half-way may run its finished tasks once more, so the first tick proves nothing.
    failureOf(() => this.world.step());
    if (failure.kind === "limit" || !this.isHealthy()) this.restart();
  }

  private clear(): void {
    let more = true;
    for (let removals = 0; more && removals < MOST_REMOVALS; removals++) {
      this.removing(() => {
        more = ask(this.world, CHECK, "clear_one");
      });
    }
  }

  /** The game would not remove things in this order, so a failure here is not a finding. */
  private removing(remove: () => void): void {
    if (failureOf(remove)) failureOf(() => ask(this.world, CHECK, "silence"));
  }

  private restart(): void {
    this.restarts++;
    this.world = this.open();
    this.world.start();
  }

  private open(): World {
    const world = new World(this.options);
    for (const path of this.skipped) world.sandbox.write(fromText(path), "");
    return world;
  }

  /** Each job has its own random draws, so that it goes the same way when it is run alone. */
  private seedFor({ subject, trial }: Job): number {
    let seed = this.world.seed;
    for (const character of subject + trial) seed = (Math.imul(seed, 31) + character.charCodeAt(0)) >>> 1;
    return seed;
  }
}

function failureOf(body: () => unknown): Failure | undefined {
  try {
    body();
    return undefined;
  } catch (error) {
    if (error instanceof ScriptError) return error.failure;
    throw error;
  }
}
