import { Table } from "../../vm/index.ts";
import type { Simulation } from "../simulation.ts";
import { bindFunction, bindMethod } from "./bind.ts";
import { CLASSES, FUNCTIONS, SERVICES } from "./catalogue.ts";
import { buildConstants } from "./constants.ts";
import { Service } from "./engine-class.ts";

export function installSurface(sim: Simulation): void {
  const { globals } = sim.vm;
  const service = new Service(sim);
  for (const { name, tableGlobal, methods, statics, construct } of CLASSES) {
    const table = new Table();
    const metatable = Table.record({ __index: table });
    const owner = { sim, name, metatable, staleMetatable: Table.record({ __index: table }) };
    for (const key in methods) table.setField(key, bindMethod(owner, key, methods[key]));
    for (const key in statics) table.setField(key, bindFunction(service, key, statics[key]));
    if (construct) {
      const create = bindFunction(service, "new", construct, 1);
      table.setField("new", create);
      table.metatable = Table.record({ __call: create });
    }
    sim.metatables.set(name, metatable);
    sim.entities.staleMetatables.set(metatable, owner.staleMetatable);
    if (tableGlobal) globals.set(tableGlobal, table);
  }
  for (const { name, create } of SERVICES) {
    const subject = create(sim);
    sim.services.set(name, subject);
    globals.set(name, sim.wrap(name, subject));
  }
  for (const name in FUNCTIONS) globals.set(name, bindFunction(service, name, FUNCTIONS[name]));
  for (const [name, value] of Object.entries(buildConstants(sim.build, sim.dedicated))) globals.set(name, value);
}
