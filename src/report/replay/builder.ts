import { type EntityRecord, type Header, MARK, type TimedRecord } from "../trace.ts";
import type { Actor, Replay, Think } from "./replay.ts";
import { append, emptySeries } from "./series.ts";

const KEPT_IN_A_STREAK = 3;
const LONGEST_GAP_IN_A_STREAK = 5;

interface Streak {
  length: number;
  tick: number;
  last: { repeats?: number };
}

/** Gathers a trace's records into a replay. */
export class ReplayBuilder {
  readonly replay: Replay;
  private readonly thinksByTree: Map<string, Think>[] = [];
  private readonly currentTrees: number[] = [];
  private readonly streaks: Map<string, Streak>[] = [];
  private isEmpty = true;

  constructor(header: Header) {
    const tracks = { terrain: emptySeries<never>(), phases: emptySeries<never>() };
    this.replay = { ...header, firstTick: 0, lastTick: 0, ...tracks, trees: [], actors: [] };
  }

  add(record: TimedRecord): void {
    const { replay } = this;
    if (this.isEmpty) replay.firstTick = record.tick;
    this.isEmpty = false;
    replay.lastTick = record.tick;
    if (record.type === "spawn") replay.actors[record.id - 1] = createActor(record);
    else if ("id" in record) this.addTo(replay.actors[record.id - 1], record);
    else if (record.type === "terrain") append(replay.terrain, record.tick, record);
    else if (record.type === "phase") append(replay.phases, record.tick, record.phase);
    else if (record.type === "tree") replay.trees[record.tree] = record.nodes;
    else if (record.type === "end") replay.crash = record.crash;
  }

  private addTo(actor: Actor, record: EntityRecord): void {
    const { tick, id } = record;
    const { moves, tracks } = actor;
    switch (record.type) {
      case "move":
        moves.ticks.push(tick);
        moves.x.push(record.x);
        moves.z.push(record.z);
        moves.dx.push(record.dx);
        moves.dz.push(record.dz);
        moves.facing.push(record.facing);
        break;
      case "think":
        append(tracks.thinks, tick, this.thinkOf(this.currentTrees[id], record.marks));
        break;
      case "brain":
        this.changeBrain(actor, tick, record.tree);
        break;
      case "state":
        append(tracks.states, tick, record.state);
        break;
      case "destination":
        append(tracks.destinations, tick, record.destination);
        break;
      case "target":
        append(tracks.targets, tick, record.target);
        break;
      case "presence":
        append(tracks.presence, tick, record.presence);
        break;
      case "health":
        append(tracks.health, tick, { health: record.health, max: record.max });
        break;
      case "action": {
        const { action, outcome, target, item, cause, reason } = record;
        append(tracks.actions, tick, { action, outcome, target, item, cause, reason });
        break;
      }
      case "event":
        this.addEvent(actor, record);
        break;
      case "remove":
        actor.removed = tick;
        break;
    }
  }

  /** A new tree starts with a think that visited nothing, so that it shows before its first update. */
  private changeBrain({ id, trees, tracks }: Actor, tick: number, tree: number | null): void {
    if (tree === null) {
      append(tracks.thinks, tick, null);
      return;
    }
    this.currentTrees[id] = tree;
    if (!trees.includes(tree)) trees.push(tree);
    append(tracks.thinks, tick, this.thinkOf(tree, MARK.unvisited.repeat(this.replay.trees[tree].length)));
  }

  private thinkOf(tree: number, marks: string): Think {
    this.thinksByTree[tree] ??= new Map();
    let think = this.thinksByTree[tree].get(marks);
    if (!think) {
      think = { tree, marks };
      this.thinksByTree[tree].set(marks, think);
    }
    return think;
  }

  private addEvent({ id, tracks }: Actor, { tick, event, data }: EntityRecord & { type: "event" }): void {
    this.streaks[id] ??= new Map();
    const streak = this.streaks[id].get(event);
    const length = streak && tick - streak.tick <= LONGEST_GAP_IN_A_STREAK ? streak.length + 1 : 1;
    if (streak && length > KEPT_IN_A_STREAK) {
      streak.last.repeats = length - KEPT_IN_A_STREAK;
      streak.length = length;
      streak.tick = tick;
      return;
    }
    const last = { event, data, repeats: undefined };
    append(tracks.events, tick, last);
    this.streaks[id].set(event, { length, tick, last });
  }
}

function createActor({ id, tick, guid, prefab, name, kind, radius }: EntityRecord & { type: "spawn" }): Actor {
  return {
    id,
    guid,
    prefab,
    name,
    kind,
    radius,
    born: tick,
    removed: undefined,
    trees: [],
    moves: { ticks: [], x: [], z: [], dx: [], dz: [], facing: [] },
    tracks: {
      presence: emptySeries(),
      thinks: emptySeries(),
      states: emptySeries(),
      targets: emptySeries(),
      destinations: emptySeries(),
      health: emptySeries(),
      actions: emptySeries(),
      events: emptySeries(),
    },
  };
}
