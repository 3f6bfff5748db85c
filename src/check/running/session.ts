import { fromText, Table, type Value } from "../../vm/index.ts";
import { type Failure, ScriptError, World, type WorldOptions } from "../../world/index.ts";
import { ask } from "../../world/lua-data.ts";
import { snapshotWorld } from "../../world/snapshot.ts";
import type { Cause, Notes, Step } from "./step.ts";

const PLAY = "dstlab/check/play";

/** Work is counted in ticks, and the rest in what it costs beside a tick. */
const WORK = { step: 2, spawn: 3, join: 25, reset: 35 };

export interface Outcome {
  notes: Notes;
  failure?: Failure;
}

/** A world that plays steps, and can be put back as it was before the first. */
export class Session {
  readonly world: World;
  /** Whether every modmain.lua has run. */
  hasLoadedScripts = false;
  /** Set while check does what the game does not, so that the engine's complaints mean nothing. */
  isMuted = false;
  /** The simulated work done so far. */
  work = 0;
  private readonly options: WorldOptions;
  private restore?: () => void;
  private catalogue?: Map<string, Cause>;

  /** `replaced` gives other contents for some of the mods' files, by their path in Lua. */
  constructor(options: WorldOptions, replaced: Map<string, string>) {
    const { fault, art } = options;
    this.options = {
      ...options,
      fault: (one) => this.isMuted || fault?.(one),
      art: (use) => this.isMuted || art?.(use),
    };
    this.world = new World(this.options);
    for (const [path, content] of replaced) this.world.sandbox.write(path, content);
  }

  get causes(): Map<string, Cause> {
    this.catalogue ??= new Map(this.ask<Cause[]>("catalogue")?.map((cause) => [cause.name, cause]));
    return this.catalogue;
  }

  start(): Failure | undefined {
    const stopListening = this.world.onScriptsLoaded(() => {
      this.hasLoadedScripts = true;
    });
    const failure = failureOf(() => this.world.start());
    stopListening();
    return failure;
  }

  /** With `isHurried`, the tasks that a step waits for are brought forward. */
  play({ cause, subject, other, form, luck = 1 }: Step, isHurried = true): Outcome {
    const { world } = this;
    const before = world.ticks;
    const failure = failureOf(() => ask(world, PLAY, "trial_step", luck, isHurried, cause, subject, other, form));
    // A reload that failed has left no world to ask.
    const notes = (failure && cause === "reload" && world.ticks > before ? {} : this.ask<Notes>("notes")) ?? {};
    this.work += world.ticks - before + WORK.step + WORK.spawn * (notes.conjured?.length ?? 0);
    if (cause === "join") this.work += WORK.join;
    return { notes, failure };
  }

  /** Asks lua/tools/dstlab/check/play.lua. A mod's code can fail in there, and then there is no answer. */
  ask<T>(question: string, ...args: unknown[]): T | undefined {
    let answer: T | undefined;
    failureOf(() => {
      answer = ask<T>(this.world, PLAY, question, ...args);
    });
    return answer;
  }

  /** The entity that a step would take for this subject. */
  find(subject: string): Table | undefined {
    let found: Value;
    failureOf(() => {
      [found] = this.world.callModule(PLAY, "find", fromText(subject));
    });
    return found instanceof Table ? found : undefined;
  }

  /** Puts the world back as it was at the first call. */
  reset(): void {
    this.work += WORK.reset;
    if (this.restore) this.restore();
    else this.restore = snapshotWorld(this.world, this.options);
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
