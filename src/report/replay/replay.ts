import type {
  ActionNote,
  Crash,
  Destination,
  EventNote,
  Header,
  Health,
  Identity,
  Motion,
  Presence,
  Terrain,
  TreeNode,
} from "../trace.ts";
import { indexAt, type Series } from "./series.ts";

export interface Think {
  tree: number;
  marks: string;
}

export interface Tracks {
  presence: Series<Presence>;
  /** Null while the brain is stopped. Equal thinks are one object. */
  thinks: Series<Think | null>;
  states: Series<string>;
  targets: Series<number | null>;
  destinations: Series<Destination | null>;
  health: Series<Health>;
  actions: Series<ActionNote>;
  /** An event that keeps coming is kept a few times, and the last of those counts the rest. */
  events: Series<EventNote & { repeats?: number }>;
}

export type Moves = Record<keyof Motion | "ticks", number[]>;

export interface Actor extends Identity {
  id: number;
  born: number;
  removed?: number;
  /** The trees that it had, also those that never thought. */
  trees: number[];
  moves: Moves;
  tracks: Tracks;
}

/** A trace, arranged for looking up any entity at any tick. */
export interface Replay extends Header {
  firstTick: number;
  lastTick: number;
  crash?: Crash;
  /** The actor on which the page opens. */
  focus?: number;
  terrain: Series<Terrain>;
  phases: Series<string>;
  trees: TreeNode[][];
  /** An actor's index is its id less one. */
  actors: Actor[];
}

export function actorOf(replay: Replay, id: number | null | undefined): Actor | undefined {
  return id ? replay.actors[id - 1] : undefined;
}

export function existsAt({ born, removed }: Actor, tick: number): boolean {
  return born <= tick && (removed === undefined || tick < removed);
}

export function poseAt({ moves, removed }: Actor, tick: number): { x: number; z: number; facing: number } {
  const at = Math.max(indexAt(moves.ticks, tick), 0);
  if (moves.ticks.length === 0) return { x: 0, z: 0, facing: 0 };
  const elapsed = Math.max(Math.min(tick, removed ?? tick) - moves.ticks[at], 0);
  return { x: moves.x[at] + moves.dx[at] * elapsed, z: moves.z[at] + moves.dz[at] * elapsed, facing: moves.facing[at] };
}
