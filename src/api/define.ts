import { demand, demandKeys, demandType } from "./checks.ts";
import { COLLECTOR_ARGUMENTS } from "./install/collector.ts";
import type {
  ActionDefinition,
  ActionOptions,
  Behaviour,
  Collector,
  CollectorDefinition,
  CollectorKind,
  ComponentDefinition,
  NodeDefinition,
} from "./types/definitions.ts";
import type { Entity } from "./types/objects.ts";

function demandName(name: string, what: string): void {
  demand(typeof name === "string" && /^[A-Za-z_]\w*$/.test(name), what, "a Lua name, without spaces", name);
}

/** A component for `inst:AddComponent(name)`. Lua sees the class's methods, and each instance's fields. */
export function defineComponent<T extends object>(name: string, type: new (inst: Entity) => T): ComponentDefinition<T> {
  demandName(name, "a component's name");
  demand(typeof type === "function" && type.prototype, `the component ${name}`, "a class", type);
  return { type: "component", name, class: type };
}

/** An action, which Lua finds as `ACTIONS[id]`. */
export function defineAction(id: string, options: ActionOptions): ActionDefinition {
  demandName(id, "an action's id");
  demandKeys(options, "label perform isValid states properties", `the options of ${id}`);
  demandType(options.label, "string", `the label of ${id}`);
  demandType(options.perform, "function", `perform of ${id}`);
  if (options.isValid !== undefined) demandType(options.isValid, "function", `isValid of ${id}`);
  return { type: "action", id, options };
}

/** Says which actions a component offers to players, as `AddComponentAction` does. */
export function defineCollector<Kind extends CollectorKind>(
  kind: Kind,
  component: string,
  collect: Collector<Kind>,
): CollectorDefinition {
  const kinds = Object.keys(COLLECTOR_ARGUMENTS);
  demand(kinds.includes(kind), "a collector's kind", `one of ${kinds.join(", ")}`, kind);
  demandName(component, "a collector's component");
  demandType(collect, "function", `the ${kind} collector of ${component}`);
  return { type: "collector", kind, component, collect };
}

/** A behaviour node. Lua calls the global of this name, and `create` gets the arguments. */
export function defineNode<Args extends unknown[]>(name: string, create: (...args: Args) => Behaviour): NodeDefinition {
  demandName(name, "a node's name");
  demandType(create, "function", `the node ${name}`);
  return { type: "node", name, create: create as unknown as NodeDefinition["create"] };
}
