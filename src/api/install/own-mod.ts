import { join } from "node:path";
import { NONE, Table, type Value } from "../../vm/index.ts";
import { packageRoot, UsageError } from "../../world/index.ts";
import type { Bridge } from "../bridge.ts";
import { demand } from "../checks.ts";
import type { Definition } from "../types/definitions.ts";
import type { Entity, Unsubscribe } from "../types/objects.ts";
import { actionParts } from "./action.ts";
import { collectorParts } from "./collector.ts";
import { componentParts } from "./component.ts";
import { nodeParts } from "./node.ts";

export function ownModFolder(): string {
  return join(packageRoot(), "lua", "tools", "dstlab", "api", "dstlab-api");
}

function titleOf(definition: Definition): string {
  switch (definition?.type) {
    case "action":
      return `the action ${definition.id}`;
    case "collector":
      return `the ${definition.kind} collector of ${definition.component}`;
    case "component":
    case "node":
      return `the ${definition.type} ${definition.name}`;
    default:
      demand(false, "a definition", "what defineAction or one of its kin returns", definition);
  }
}

/** The mod that carries the definitions. Each time that it loads, which a reload repeats, it installs them all. */
export class OwnMod {
  private readonly definitions = new Map<string, Definition>();
  private readonly worldListeners = new Set<(inst: Entity) => void>();
  private readonly copies: OwnMod[] = [];
  private env: Value;

  constructor(private readonly bridge: Bridge) {
    const announce = bridge.callback((inst) => {
      for (const listener of this.worldListeners) listener(bridge.values.fromLua(inst) as Entity);
      return NONE;
    });
    const install = bridge.callback((env) => {
      this.env = env;
      bridge.game.vm.call(bridge.game.vm.index(env, "AddPrefabPostInit"), "world", announce);
      for (const definition of this.definitions.values()) this.install(definition);
      return NONE;
    });
    bridge.game.onBoot(() => {
      (bridge.game.vm.registry.get("_LOADED") as Table).set("dstlab/embedder", Table.record({ install }));
    });
  }

  add(definition: Definition): void {
    const title = titleOf(definition);
    if (this.definitions.has(title)) throw new UsageError(`${title} is defined twice. Define it once for each world.`);
    if (this.env && this.bridge.game.isRunning) this.install(definition);
    this.definitions.set(title, definition);
    for (const copy of this.copies) copy.add(definition);
  }

  /** Gives a client or another shard the mod too, with these definitions and all later ones. */
  copyTo(bridge: Bridge): void {
    const copy = new OwnMod(bridge);
    for (const definition of this.definitions.values()) copy.add(definition);
    this.copies.push(copy);
  }

  /** Calls the listener with the `TheWorld` that each reload makes. */
  onNewWorld(listener: (inst: Entity) => void): Unsubscribe {
    this.worldListeners.add(listener);
    return () => this.worldListeners.delete(listener);
  }

  private install(definition: Definition): void {
    const { bridge, env } = this;
    const register = (...args: Value[]) =>
      bridge.enter(() => bridge.game.vm.call(bridge.lookUp("api/definitions", definition.type), ...args));
    if (definition.type === "action") register(env, definition.id, actionParts(bridge, definition));
    else if (definition.type === "node") register(definition.name, nodeParts(bridge, definition));
    else if (definition.type === "collector") {
      register(env, definition.kind, definition.component, collectorParts(bridge, definition));
    } else if (bridge.isLoaded(`components/${definition.name}`)) {
      throw new UsageError(`Lua has loaded a component named ${definition.name} already. Choose another name.`);
    } else register(definition.name, componentParts(bridge, definition));
  }
}
