import { argumentError, checkTable, type Table, type Value } from "../../vm/index.ts";
import { TagFilter, type TagList } from "../entities/tags.ts";
import type { Simulation } from "../simulation.ts";
import type { Service } from "../surface/engine-class.ts";
import { type Methods, simulated } from "../surface/method.ts";
import { instanceList } from "./lua-values.ts";

function fillList(sim: Simulation, list: TagList, given: Value, position: number): void {
  if (given === undefined) return;
  // Published mods run with a lone tag in place of a list, and with a list in place of a tag.
  if (typeof given === "string") {
    sim.host.fault({
      kind: "string-as-tag-list",
      severity: "warning",
      message: `a search takes lists of tags, so the string "${given}" filters nothing`,
      fix: `Write { "${given}" }.`,
    });
    return;
  }
  const tags = checkTable(given, position);
  for (let index = 1; ; index++) {
    const tag = tags.get(index);
    if (tag === undefined) return;
    list.add(sim.ids.of(typeof tag === "string" || typeof tag === "number" ? tag : ""));
  }
}

function fillFilter(
  sim: Simulation,
  filter: TagFilter,
  must: Value,
  cant: Value,
  oneOf: Value,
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
  FindEntities: simulated("nnnnAAA", ({ sim }, x, _y, z, radius, must, cant, oneOf) =>
    find(sim, x, z, radius, fillFilter(sim, sim.search.emptyFilter(), must, cant, oneOf, 6)),
  ),
  CountEntities: simulated("nnnnAAA", ({ sim }, x, _y, z, radius, must, cant, oneOf) =>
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
