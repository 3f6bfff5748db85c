import { type LuaFunction, runtimeError, Table, type Value } from "../../vm/index.ts";
import { IMPASSABLE_TILE } from "../map/tile-groups.ts";
import type { Simulation, Subject } from "../simulation.ts";
import { Draft } from "./draft.ts";
import type { Point, Room } from "./rooms.ts";

/** What stands behind the scripts' WorldSim. */
export class WorldSim implements Subject {
  readonly guid = undefined;
  settings = undefined;
  draft: Draft;
  resolveNoise?: LuaFunction;
  validateGround?: LuaFunction;
  barrenTile?: number;
  bridgeTile = IMPASSABLE_TILE;

  constructor(
    readonly sim: Simulation,
    /** Hears of each stage of the work as it begins. */
    readonly begin: (stage: string) => void,
  ) {
    this.draft = new Draft(sim.tileGroups, sim.random);
  }

  room(id: Value): Room {
    const room = this.draft.graph.find(String(id));
    if (!room) throw runtimeError(`the world has no room with the id "${id}"`);
    return room;
  }

  /** The ground for a bridge from a room with this tile. */
  landFor(tile: number): number {
    return this.askForTile(this.validateGround, this.bridgeTile, tile);
  }

  /** The tile that one of the scripts' functions answers with. */
  askForTile(question: LuaFunction | undefined, otherwise: number, ...args: number[]): number {
    const answer = question && this.sim.vm.call(question, ...args)[0];
    return typeof answer === "number" ? answer : otherwise;
  }
}

/** Points as the scripts take them: a list of x and a list of y. */
export function coordinateLists(points: Point[]): [Table, Table] {
  return [Table.list(points.map(({ x }) => x)), Table.list(points.map(({ y }) => y))];
}
