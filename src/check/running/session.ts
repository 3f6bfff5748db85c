import { type Failure, ScriptError, World, type WorldOptions } from "../../world/index.ts";
import { ask } from "../../world/lua-data.ts";
import { snapshotWorld } from "../../world/snapshot.ts";
import type { Job, Notes } from "./job.ts";

const CHECK = "dstlab/check";

export interface Attempt {
  notes: Notes;
  failure?: Failure;
  /** Whether no other job had touched the world before this one. */
  wasUntouched: boolean;
}

/** A world that runs jobs one after another. It is cleared after each, and put back as it started after a failure. */
export class Session {
  readonly world: World;
  /** Whether every modmain.lua has run. */
  hasLoadedScripts = false;
  private restore?: () => void;
  private isUntouched = true;

  /** `replaced` gives other contents for some of the mods' files, by their path in Lua. */
  constructor(
    private readonly options: WorldOptions,
    replaced: Map<string, string>,
  ) {
    this.world = new World(options);
    for (const [path, content] of replaced) this.world.sandbox.write(path, content);
  }

  start(): Failure | undefined {
    const stopListening = this.world.onScriptsLoaded(() => {
      this.hasLoadedScripts = true;
    });
    const failure = failureOf(() => this.world.start());
    stopListening();
    return failure;
  }

  plan(): Job[] {
    return ask(this.world, CHECK, "plan");
  }

  /** Runs a job and leaves the world as the job left it. */
  run(job: Job): Failure | undefined {
    this.isUntouched = false;
    return failureOf(() => ask(this.world, CHECK, "run", job, this.seedFor(job)));
  }

  attempt(job: Job): Attempt {
    this.restore ??= snapshotWorld(this.world, this.options);
    const wasUntouched = this.isUntouched;
    const failure = this.run(job);
    const notes = ask<Notes>(this.world, CHECK, "notes");
    // The game would not remove things in the order that clearing does, so a failure there is not a finding.
    if (failure || failureOf(() => ask(this.world, CHECK, "clear"))) this.reset();
    return { notes, failure, wasUntouched };
  }

  reset(): void {
    if (!this.isUntouched) this.restore?.();
    this.isUntouched = true;
  }

  /** Puts the world back for the last time, and frees what it was put back from. */
  resetForGood(): void {
    this.reset();
    this.restore = undefined;
  }

  /** Each job has its own random draws, so that it goes the same way when it is run alone. */
  private seedFor({ subject, trial }: Job): number {
    let seed = 1;
    for (const character of subject + trial) seed = (Math.imul(seed, 31) + character.charCodeAt(0)) >>> 1;
    return seed;
  }
}

export function failureOf(body: () => unknown): Failure | undefined {
  try {
    body();
    return undefined;
  } catch (error) {
    if (error instanceof ScriptError) return error.failure;
    throw error;
  }
}
