import { Table, Userdata, type Vm } from "../../vm/index.ts";
import type { EngineHost, EngineOptions } from "../host.ts";
import { Simulation } from "../simulation.ts";
import { bindFunction, bindMethod } from "../surface/bind.ts";
import { CLASSES, SERVICES } from "../surface/catalogue.ts";
import { Service } from "../surface/engine-class.ts";
import { installSurface } from "../surface/install.ts";
import { answers } from "../surface/method.ts";
import { CAVE_METHODS } from "./cave-methods.ts";
import { GROUND_METHODS } from "./ground-methods.ts";
import { OUTPUT_METHODS } from "./output-methods.ts";
import { STORY_METHODS } from "./story-methods.ts";
import { WorldSim } from "./world-sim.ts";

const METHODS = { ...STORY_METHODS, ...GROUND_METHODS, ...CAVE_METHODS, ...OUTPUT_METHODS };

/** Gives a VM what the game's engine gives the one that generates a world: WorldSim, and no TheSim, TheNet or entities. */
export function installWorldSim(
  vm: Vm,
  host: EngineHost,
  options: EngineOptions,
  onStage: (stage: string) => void,
): void {
  const sim = new Simulation(vm, host, options);
  const { globals } = vm;
  installSurface(sim);
  for (const { tableGlobal } of CLASSES) if (tableGlobal) globals.set(tableGlobal, undefined);
  for (const { name } of SERVICES) if (name !== "TileGroupManager") globals.set(name, undefined);
  globals.set("getrealtime", bindFunction(new Service(sim), "getrealtime", answers(0)));

  const table = new Table();
  const owner = { sim, name: "WorldSim", metatable: Table.record({ __index: table }), staleMetatable: new Table() };
  for (const name in METHODS) table.setField(name, bindMethod(owner, name, METHODS[name]));
  globals.set("WorldSim", new Userdata(new WorldSim(sim, onStage), owner.metatable));
}
