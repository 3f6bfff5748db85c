import type { ComponentDefinition } from "./definitions.ts";
import type { World } from "./world.ts";

/** A place on the ground. */
export interface Point {
  x: number;
  z: number;
}

export interface Position extends Point {
  y: number;
}

/** Keys joined by dots, such as `"components.health.currenthealth"`, or a list of keys of any type. */
export type LuaPath = string | readonly unknown[];

/** A live reference to a Lua table or userdata. One Lua object always has the same reference. */
export interface LuaObject {
  readonly world: World;
  /** The value at the path, or undefined if any step of it is nil. */
  get<T = unknown>(path: LuaPath): T;
  set(path: LuaPath, value: unknown): void;
  /** As `get`, but a plain table comes as a reference too, where `get` would copy it. */
  object(path: LuaPath): LuaObject | undefined;
  /** Calls a method, as `a.b:c(...)` for the path `"a.b.c"`, and gives its first result. */
  call<T = unknown>(path: LuaPath, ...args: unknown[]): T;
}

/** Stops a listener from being called. */
export type Unsubscribe = () => void;

/** An `inst`. */
export interface Entity extends LuaObject {
  readonly guid: number;
  readonly prefab: string | undefined;
  /** False once it is removed, or its world is reloaded or disposed. */
  readonly isValid: boolean;
  readonly position: Position;
  /** The name of its stategraph's current state. */
  readonly state: string | undefined;
  /** The running branch of its brain, such as `"Priority > Wander"`. */
  readonly activeBranch: string | undefined;
  hasTag(tag: string): boolean;
  component(name: string): LuaObject | undefined;
  component<T extends object>(definition: ComponentDefinition<T>): T | undefined;
  addComponent(name: string): LuaObject;
  addComponent<T extends object>(definition: ComponentDefinition<T>): T;
  on<Data = unknown>(event: string, listener: (data: Data) => void): Unsubscribe;
  pushEvent(event: string, data?: unknown): void;
  teleport(x: number, z: number): void;
  remove(): void;
}

/** An action with its doer, and what it is done to and with. */
export interface BufferedAction extends LuaObject {
  /** The action's key in `ACTIONS`. */
  readonly id: string;
  readonly doer: Entity | undefined;
  readonly target: Entity | undefined;
  /** Lua's `invobject`. */
  readonly item: Entity | undefined;
  readonly position: Position | undefined;
}

/** A BufferedAction that `createAction` made. Push it, or hand it to a brain. */
export interface PlannedAction extends BufferedAction {
  readonly doer: Entity;
  readonly status: "pending" | "succeeded" | "failed";
  /** Why it failed, if the action said. */
  readonly reason: string | undefined;
  /** Starts it. A doer with a locomotor first walks, or runs, to the place as the world is stepped. */
  push(options?: { run?: boolean }): this;
}
