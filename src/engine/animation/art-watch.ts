import { nearestCallers } from "../../vm/index.ts";
import type { Site } from "../fault.ts";
import type { Name } from "../hash.ts";
import type { Simulation } from "../simulation.ts";
import type { Animator } from "./animator.ts";

/** A name that a mod gave to an AnimState, and that was still in force when the entity would have been drawn. */
export interface ArtUse {
  /** An override is a build that only lends symbols. */
  kind: "bank" | "build" | "override" | "animation";
  name: string;
  /** What the entity had then. */
  bank: Name;
  build: Name;
  /** The nearest Lua functions, innermost first. */
  callers: Site[];
}

type Given = Pick<ArtUse, "kind" | "name" | "callers">;

const CALLERS_KEPT = 3;

/** Tells the host what art mods ask for. A name that is replaced within its tick is never seen, and is left out. */
export class ArtWatch {
  private readonly pending = new Map<Animator, Given[]>();

  constructor(private readonly sim: Simulation) {}

  /** `replaces` is false for a name that joins the earlier ones of its kind. */
  note(animator: Animator, kind: ArtUse["kind"], name: Name, replaces = true): void {
    if (!this.sim.host.art) return;
    let given = this.pending.get(animator);
    if (given && replaces) {
      given = given.filter((earlier) => earlier.kind !== kind);
      this.pending.set(animator, given);
    }
    const callers = nearestCallers(CALLERS_KEPT);
    if (typeof name !== "string" || !callers.some(({ chunk }) => chunk.includes("../mods/"))) return;
    given ??= [];
    given.push({ kind, name, callers: callers.map(({ chunk, line }) => ({ chunk, line })) });
    this.pending.set(animator, given);
  }

  review(): void {
    if (this.pending.size === 0) return;
    for (const [{ bank, build, entity }, given] of this.pending) {
      if (entity.shown) for (const use of given) this.sim.host.art?.({ ...use, bank, build });
    }
    this.pending.clear();
  }
}
