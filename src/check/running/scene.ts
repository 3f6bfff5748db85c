import type { ProbedFunction } from "../../vm/index.ts";
import type { Hook } from "./hooks.ts";
import { actionOf, keyOf, type Offer, type Step } from "./step.ts";
import type { Subject } from "./subjects.ts";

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
  /** The offers that its tour has tried. */
  readonly done = new Set<string>();
  /** Whether it gets the routine causes even where no code waits. Unknown until its first visit. */
  isRoutine?: boolean;
  hasFailed = false;

  constructor(
    readonly subject: Subject,
    readonly character: string,
    /** The steps that make the subject, if it is not simply spawned. */
    readonly making?: Step[],
  ) {}

  hasOffer(cause: string): boolean {
    return [...this.offers.values()].some((offer) => offer.cause === cause);
  }

  /** The same subject beside another character. It starts with what is known, and the routine is not repeated. */
  withCharacter(character: string): Scene {
    const { hooks, traits, wearer } = this;
    const scene = Object.assign(new Scene(this.subject, character), { hooks, traits, isRoutine: wearer !== undefined });
    for (const [key, offer] of this.offers) if (!actionOf(offer)) scene.offers.set(key, offer);
    for (const [kind, functions] of this.touched) scene.touched.set(kind, functions);
    const hasActions = [...this.touched].some(([kind, functions]) => /^(use|look)/.test(kind) && functions.size > 0);
    if (!hasActions && !wearer) scene.done.add(keyOf({ cause: "look" }));
    return scene;
  }
}
