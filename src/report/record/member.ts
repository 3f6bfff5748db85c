import type { Entity } from "../../engine/index.ts";
import type { Table, Value } from "../../vm/index.ts";
import type { Destination, Motion, Presence } from "../trace.ts";
import type { Journal } from "./journal.ts";
import { rounded } from "./peek.ts";

const POSITION_TOLERANCE = 0.05;
const FACING_TOLERANCE = 3;
/** A longer step is a teleport, and no sign of where the entity goes next. */
const LONGEST_STEP = 2;

/** An entity being recorded, with what the trace last said of it. */
export class Member {
  /** Whether it has a stategraph, a brain or health, and so more to record than its place. */
  isAlive = false;
  presence: Presence = "awake";
  tree: number | null = null;
  state: Value = undefined;
  target: Value = undefined;
  destination: Value = undefined;
  heading: Destination | null = null;
  health: Value = undefined;
  maxHealth: Value = undefined;
  action: Table | undefined = undefined;
  private motion: (Motion & { tick: number }) | undefined = undefined;
  private x = 0;
  private z = 0;

  constructor(
    readonly id: number,
    readonly inst: Table,
    readonly entity: Entity,
  ) {}

  /** A sleeper is looked at until the tick at which it fell asleep has been recorded. */
  get isWorthSampling(): boolean {
    return this.entity.awake || this.presence !== "asleep";
  }

  /** A steady course is one record, however long it lasts. */
  sampleBody(tick: number, journal: Journal): void {
    const { id, entity, motion } = this;
    const presence = entity.inLimbo || !entity.visible ? "hidden" : entity.awake ? "awake" : "asleep";
    if (presence !== this.presence) journal.add({ type: "presence", tick, id, presence });
    this.presence = presence;
    if (presence === "hidden" && motion?.dx === 0 && motion.dz === 0) return;

    const { worldX: x, worldZ: z, rotation } = entity;
    if (motion === undefined || strays(motion, tick, x, z, rotation)) {
      const isWalking = motion && presence === "awake" && Math.hypot(x - this.x, z - this.z) < LONGEST_STEP;
      const record = {
        type: "move" as const,
        tick,
        id,
        x: rounded(x, 100),
        z: rounded(z, 100),
        dx: isWalking ? rounded(x - this.x, 1000) : 0,
        dz: isWalking ? rounded(z - this.z, 1000) : 0,
        facing: rounded(rotation, 1),
      };
      this.motion = record;
      journal.add(record);
    }
    this.x = x;
    this.z = z;
  }
}

function strays(motion: Motion & { tick: number }, tick: number, x: number, z: number, facing: number): boolean {
  const elapsed = tick - motion.tick;
  return (
    Math.abs(motion.x + motion.dx * elapsed - x) > POSITION_TOLERANCE ||
    Math.abs(motion.z + motion.dz * elapsed - z) > POSITION_TOLERANCE ||
    Math.abs(motion.facing - facing) > FACING_TOLERANCE
  );
}
