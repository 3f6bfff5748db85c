import { argumentError, Table } from "../../vm/index.ts";
import type { Polygon } from "../map/polygon.ts";
import type { Simulation } from "../simulation.ts";

/** The Lua tables of some entities, leaving out any that is being removed. */
export function instanceList(sim: Simulation, count: number, guidAt: (index: number) => number): Table {
  const list = new Table();
  const instances = sim.scripts.table("Ents");
  for (let index = 0; instances && index < count; index++) {
    const instance = instances.get(guidAt(index));
    if (instance !== undefined) list.push(instance);
  }
  return list;
}

export function readPolygon(corners: Table, position: number): Polygon {
  return corners.toArray().map((corner) => {
    const [x, z] = corner instanceof Table ? corner.toArray() : [];
    if (typeof x !== "number" || typeof z !== "number") throw argumentError(position, "list of {x, z} pairs expected");
    return [x, z];
  });
}

export function emptyTable(): Table {
  return new Table();
}

export function white(): Table {
  return Table.list([1, 1, 1, 1]);
}
