import { NONE, type Table, toText } from "../../vm/index.ts";
import { UsageError } from "../../world/index.ts";
import { demandPoint, demandType } from "../checks.ts";
import type { ComponentDefinition } from "../types/definitions.ts";
import type { Entity, LuaObject, Position, Unsubscribe } from "../types/objects.ts";
import type { Values } from "../values.ts";
import { Handle, positionOf } from "./handle.ts";

export class EntityHandle extends Handle implements Entity {
  readonly guid: number;
  declare readonly prefab: string | undefined;

  constructor(values: Values, inst: Table) {
    super(values, inst);
    this.guid = Number(inst.get("GUID"));
    // An entity is named only after its constructor has run. Enumerable, so that a failed test shows it.
    let known: string | undefined;
    const get = () => {
      const prefab = inst.get("prefab");
      if (typeof prefab === "string") known = toText(prefab);
      return known;
    };
    get();
    Object.defineProperty(this, "prefab", { get, enumerable: true });
  }

  get isValid(): boolean {
    return this.isCurrent && this.call("IsValid") === true;
  }

  get position(): Position {
    return positionOf(this.call("GetPosition"));
  }

  get state(): string | undefined {
    return this.get("sg.currentstate.name");
  }

  get activeBranch(): string | undefined {
    return this.bridge.callModule("lab", "brain", this);
  }

  hasTag(tag: string): boolean {
    return this.call("HasTag", tag) === true;
  }

  component(name: string): LuaObject | undefined;
  component<T extends object>(definition: ComponentDefinition<T>): T | undefined;
  component(which: string | ComponentDefinition): object | undefined {
    if (typeof which === "string") return this.object(["components", which]);
    const instance = this.get<object | undefined>(["components", which.name]);
    if (instance === undefined || instance instanceof which.class) return instance;
    throw new UsageError(`this world's ${which.name} is not that definition. Give it to createWorld or define.`);
  }

  addComponent(name: string): LuaObject;
  addComponent<T extends object>(definition: ComponentDefinition<T>): T;
  addComponent(which: string | ComponentDefinition): object | undefined {
    if (typeof which !== "string" && !this.bridge.isLoaded(`components/${which.name}`)) {
      throw new UsageError(`this world lacks the component ${which.name}. Give it to createWorld or define.`);
    }
    this.call("AddComponent", typeof which === "string" ? which : which.name);
    return typeof which === "string" ? this.component(which) : this.component(which);
  }

  on<Data>(event: string, listener: (data: Data) => void): Unsubscribe {
    demandType(event, "string", "an event's name");
    demandType(listener, "function", "a listener");
    const { values } = this.bridge;
    let isListening = true;
    const callback = values.handleOf(
      this.bridge.callback((_, data) => {
        if (isListening) listener(values.fromLua(data) as Data);
        return NONE;
      }),
    );
    this.call("ListenForEvent", event, callback);
    return () => {
      if (isListening && this.isValid) this.call("RemoveEventCallback", event, callback);
      isListening = false;
    };
  }

  pushEvent(event: string, data?: unknown): void {
    demandType(event, "string", "an event's name");
    this.call("PushEvent", event, data);
  }

  teleport(x: number, z: number): void {
    demandPoint({ x, z }, "teleport");
    this.bridge.callModule("api/driver", "place", this, x, z);
  }

  remove(): void {
    this.call("Remove");
  }
}
