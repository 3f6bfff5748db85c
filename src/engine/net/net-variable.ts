import { nearestCallers, type Value } from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import type { Site } from "../fault.ts";
import type { Simulation, Subject } from "../simulation.ts";

/** Enough to reach a mod's AddComponent from the constructor of that component's replica. */
const CALLERS_SEARCHED = 8;

/** An entity is held as its GUID. On a client, a negative number is the server's GUID. */
export type Held = Value | readonly number[];

/** What the two sides must agree on, and the mod's line that declared it. */
export interface Declaration {
  readonly name: string;
  readonly type: string;
  readonly site: Site | undefined;
}

export class NetVariable implements Subject, Declaration {
  settings = undefined;
  /** After `set_local`, the next `set` is dirty even if it changes nothing. */
  divergent = false;
  overflowed = false;
  /** Its entity's `netRevision` when it was last dirty. */
  revision = 0;
  readonly site = siteInMod();

  constructor(
    readonly sim: Simulation,
    readonly guid: number,
    readonly name: string,
    readonly type: string,
    private readonly entity: Entity | undefined,
    readonly event: string | undefined,
    public held: Held,
  ) {}

  set(held: Held): void {
    if (this.divergent || !isSame(held, this.held)) this.change(held);
  }

  /** Takes a value and is dirty, whatever it held. */
  change(held: Held): void {
    const { entity, event } = this;
    this.held = held;
    this.divergent = false;
    if (!entity?.valid) return;
    this.revision = ++entity.netRevision;
    if (event !== undefined) this.sim.dirtyEvents.mark(entity, event);
  }
}

export function isSame(a: Held, b: Held): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** The order in which an entity's variables travel: by the unsigned hashes of their names. */
export function variablesInOrder({ netVariables }: Entity): NetVariable[] {
  return [...(netVariables ?? [])].sort(([a], [b]) => (a >>> 0) - (b >>> 0)).map(([, variable]) => variable);
}

function siteInMod(): Site | undefined {
  const caller = nearestCallers(CALLERS_SEARCHED).find(({ chunk }) => chunk.includes("../mods/"));
  return caller && { chunk: caller.chunk, line: caller.line };
}
