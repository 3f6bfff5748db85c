import { argumentError, type Table, typeName } from "../../vm/index.ts";
import { TagFilter, type TagList } from "../entities/tags.ts";
import type { Simulation } from "../simulation.ts";
import type { Service } from "../surface/engine-class.ts";
import { type Methods, simulated } from "../surface/method.ts";
import { instanceList } from "./lua-values.ts";

type Tags = Table | undefined;

function fillList(sim: Simulation, list: TagList, tags: Tags, position: number): void {
  for (let index = 1; tags; index++) {
    const tag = tags.get(index);
    if (tag === undefined) return;
    if (typeof tag !== "string" && typeof tag !== "number") {
      throw argumentError(position, `tag ${index} is a ${typeName(tag)}, not a string`);
    }
    list.add(sim.ids.of(tag));
  }
}

function fillFilter(
  sim: Simulation,
  filter: TagFilter,
  must: Tags,
  cant: Tags,
  oneOf: Tags,
  position: number,
): TagFilter {
  fillList(sim, filter.must, must, position);
  fillList(sim, filter.cant, cant, position + 1);
  fillList(sim, filter.oneOf, oneOf, position + 2);
  return filter;
}

function registeredFilter(sim: Simulation, handle: number): TagFilter {
  const filter = sim.search.filterOf(handle);
  if (!filter) throw argumentError(6, "result of TheSim:RegisterFindTags expected");
  return filter;
}

function find(sim: Simulation, x: number, z: number, radius: number, filter: TagFilter): Table {
  const { grid } = sim.entities;
  return instanceList(sim, sim.search.find(x, z, radius, filter), (index) => grid.hit(index).guid);
}

export const SEARCH_METHODS: Methods<Service> = {
  FindEntities: simulated("nnnnTTT", ({ sim }, x, _y, z, radius, must, cant, oneOf) =>
    find(sim, x, z, radius, fillFilter(sim, sim.search.emptyFilter(), must, cant, oneOf, 6)),
  ),
  CountEntities: simulated("nnnnTTT", ({ sim }, x, _y, z, radius, must, cant, oneOf) =>
    sim.search.count(x, z, radius, fillFilter(sim, sim.search.emptyFilter(), must, cant, oneOf, 6)),
  ),
  RegisterFindTags: simulated("TTT", ({ sim }, must, cant, oneOf) =>
    sim.search.register(fillFilter(sim, new TagFilter(), must, cant, oneOf, 2)),
  ),
  FindEntities_Registered: simulated("nnnnn", ({ sim }, x, _y, z, radius, handle) =>
    find(sim, x, z, radius, registeredFilter(sim, handle)),
  ),
  FindFirstEntityWithTag: simulated("h", ({ sim }, tag) => {
    const id = sim.ids.of(tag);
    for (const entity of sim.entities.byGuid.values()) {
      const instance = entity.tags.has(id) ? sim.scripts.instance(entity.guid) : undefined;
      if (instance) return instance;
    }
    return undefined;
  }),
};
