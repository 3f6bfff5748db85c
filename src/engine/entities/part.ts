import type { Value } from "../../vm/index.ts";
import type { Simulation, Subject } from "../simulation.ts";
import type { Entity } from "./entity.ts";

/** Something that `entity:AddX()` attaches. */
export class Part implements Subject {
  readonly sim: Simulation;
  readonly guid: number;
  settings: Map<string, Value[]> | undefined = undefined;

  constructor(readonly entity: Entity) {
    this.sim = entity.sim;
    this.guid = entity.guid;
  }
}
