import type { Value } from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import { Part } from "../entities/part.ts";
import type { Simulation, Subject } from "../simulation.ts";
import type { Method, Methods } from "./method.ts";

export interface EngineClass {
  /** The name in messages, the log and the docs. */
  name: string;
  /** The global that holds the method table, if the game has one. */
  tableGlobal?: string;
  methods: Methods<never>;
  /** Functions of the method table that take no object. */
  statics?: Methods<Service>;
  /** What calling the method table does, and its `new`. */
  construct?: Method<Service>;
}

/** A class whose objects `entity:Add<name>()` makes. */
export interface PartClass extends EngineClass {
  attach(entity: Entity): Subject;
}

/** A class with one object, the global of its name. */
export interface ServiceClass extends EngineClass {
  create(sim: Simulation): Subject;
}

/** What stands behind a singleton such as TheSim. */
export class Service implements Subject {
  readonly guid = undefined;
  settings: Map<string, Value[]> | undefined = undefined;

  constructor(readonly sim: Simulation) {}
}

export function definePart<T extends Subject>(
  name: string,
  attach: (entity: Entity) => T,
  methods: Methods<T>,
): PartClass {
  return { name, tableGlobal: name, attach, methods };
}

/** A part that keeps nothing but its settings. */
export function definePlainPart(name: string, methods: Methods<Part>): PartClass {
  return definePart(name, (entity) => new Part(entity), methods);
}

export function defineService(name: string, tableGlobal: string | undefined, methods: Methods<Service>): ServiceClass {
  return { name, tableGlobal, methods, create: (sim) => new Service(sim) };
}
