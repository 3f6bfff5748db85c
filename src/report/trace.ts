/** The trace format, which docs/reference/trace.md describes. */
export const TRACE_SCHEMA = 1;

/** What one think did to one node. */
export const MARK = { running: "R", succeeded: "S", failed: "F", waiting: "W", crashed: "!", unvisited: "-" } as const;
export type Mark = (typeof MARK)[keyof typeof MARK];

export interface Place {
  file: string;
  line?: number;
  /** The text of that line. */
  source?: string;
}

export interface TreeNode {
  /** The index of its parent; -1 for the root. Nodes are listed depth first. */
  parent: number;
  /** Its class, or the function that made it, such as WhileNode. */
  kind: string;
  name: string;
  role: "priority" | "random" | "condition" | "event" | "other";
  built?: Place;
  /** The line of the brain that led to `built`, when that is in another file. */
  via?: Place;
  /** The function that it asks or runs. */
  fn?: Place & { name?: string };
}

export interface Header {
  schema: number;
  title: string;
  library: string;
  seed: number;
  mods: string[];
  ticksPerSecond: number;
}

export interface Terrain {
  width: number;
  height: number;
  tileSize: number;
  tiles: Record<number, { name: string; kind: "land" | "ocean" | "void" }>;
  /** Pairs of a tile and a count, row by row. */
  runs: number[];
}

export interface Identity {
  guid: number;
  prefab: string;
  name?: string;
  kind: "player" | "creature" | "item" | "effect" | "thing";
  radius: number;
}

export interface Motion {
  x: number;
  z: number;
  dx: number;
  dz: number;
  facing: number;
}

export type Presence = "awake" | "asleep" | "hidden";
export type Destination = { entity: number } | { x: number; z: number };
export type FailureCause = "refused" | "invalid" | "unhandled" | "interrupted";

export interface Health {
  health: number;
  max: number;
}

export interface ActionNote {
  action: string;
  outcome: "started" | "succeeded" | "failed" | "dropped";
  target?: number;
  item?: number;
  cause?: FailureCause;
  reason?: string;
}

export interface EventNote {
  event: string;
  data?: Record<string, string | number | boolean | { entity: number }>;
}

export interface Crash {
  message: string;
  site?: Place;
  stack: Place[];
  /** The entity whose tree or stategraph was running. */
  id?: number;
}

export type EntityRecord = { tick: number; id: number } & (
  | ({ type: "spawn" } & Identity)
  | ({ type: "move" } & Motion)
  | { type: "presence"; presence: Presence }
  | { type: "remove" }
  | { type: "brain"; tree: number | null }
  | { type: "think"; marks: string }
  | { type: "state"; state: string }
  | { type: "target"; target: number | null }
  | { type: "destination"; destination: Destination | null }
  | ({ type: "health" } & Health)
  | ({ type: "action" } & ActionNote)
  | ({ type: "event" } & EventNote)
);

export type TimedRecord =
  | EntityRecord
  | ({ type: "terrain"; tick: number } & Terrain)
  | { type: "phase"; tick: number; phase: string }
  | { type: "tree"; tick: number; tree: number; nodes: TreeNode[] }
  | { type: "reload"; tick: number }
  | { type: "end"; tick: number; crash?: Crash };

export type TraceRecord = ({ type: "header" } & Header) | TimedRecord;
