import type { BufferedAction, Entity, LuaObject, Position } from "./objects.ts";

/** Something to add to the game. It holds no state, so any number of worlds can use one. */
export type Definition = ComponentDefinition | ActionDefinition | CollectorDefinition | NodeDefinition;

export interface ComponentDefinition<T extends object = object> {
  readonly type: "component";
  readonly name: string;
  readonly class: new (inst: Entity) => T;
}

export interface ActionOptions {
  /** What the player reads. */
  label: string;
  /** Does it, and says whether that worked. A reason is a failure. */
  perform(act: BufferedAction): boolean | { reason: string };
  /** Asked while the doer is on the way, and once more before `perform`. */
  isValid?(act: BufferedAction): boolean;
  /** The state that performs it, by the name of the stategraph: `{ wilson: "doshortaction" }`. */
  states?: Readonly<Record<string, string>>;
  /** The table that Lua's `Action` takes. */
  properties?: ActionProperties;
}

export interface ActionProperties {
  /** It is done at once, wherever the doer is, and needs no state. */
  instant?: boolean;
  priority?: number;
  distance?: number;
  /** It is offered on the right mouse button. */
  rmb?: boolean;
  [property: string]: unknown;
}

export interface ActionDefinition {
  readonly type: "action";
  readonly id: string;
  readonly options: ActionOptions;
}

/** `inst` is the entity with the component, and `right` whether the right mouse button is meant. */
export interface CollectorContexts {
  SCENE: { inst: Entity; doer: Entity; right: boolean };
  INVENTORY: { inst: Entity; doer: Entity; right: boolean };
  USEITEM: { inst: Entity; doer: Entity; target: Entity; right: boolean };
  EQUIPPED: { inst: Entity; doer: Entity; target: Entity; right: boolean };
  POINT: { inst: Entity; doer: Entity; position: Position; target: Entity | undefined; right: boolean };
  ISVALID: { inst: Entity; action: string; right: boolean };
}

export type CollectorKind = keyof CollectorContexts;

/** Gives the ids of the actions on offer; for `ISVALID`, whether a tool's action can be done to `inst`. */
export type Collector<Kind extends CollectorKind> = (
  context: CollectorContexts[Kind],
) => Kind extends "ISVALID" ? boolean : readonly string[] | undefined;

export interface CollectorDefinition {
  readonly type: "collector";
  readonly kind: CollectorKind;
  readonly component: string;
  readonly collect: (context: never) => unknown;
}

export type NodeStatus = "SUCCESS" | "FAILED" | "RUNNING";

export interface NodeVisit {
  /** False if the last visit gave "RUNNING", and the node has not been reset since. */
  readonly isStarting: boolean;
  /** Asks not to be visited for this many seconds. Other nodes can bring the visit forward. */
  sleep(seconds: number): void;
}

/** One node of one behaviour tree. */
export interface Behaviour {
  visit(visit: NodeVisit): NodeStatus;
  /** Called when the brain stops. */
  stop?(): void;
  /** The nodes that `visit` runs, which the tree resets and stops with this one. */
  readonly children?: readonly LuaObject[];
}

export interface NodeDefinition {
  readonly type: "node";
  readonly name: string;
  readonly create: (...args: never[]) => Behaviour;
}
