import type { Entity } from "../entities/entity.ts";
import type { Changes, Place } from "./messages.ts";

/** No walk covers this in a tick, and no honest prediction gets this far from the server. */
const TELEPORT_DISTANCE = 4;
const FARTHEST_LEAD = 12;
/** The server needs this long, beyond the delay both ways, to catch up with a client that has stopped. */
const TICKS_TO_CATCH_UP = 6;

/** A client's own player, while it moves ahead of the server. What the server says of it waits here meanwhile. */
export class Prediction {
  /** Whether the scripts are moving or animating the player now. */
  isActive = false;
  private place: Place | undefined = undefined;
  private animation: Changes | undefined = undefined;
  private ticksLeft = 0;
  private mustSnap = false;
  private readonly delay: number;

  constructor(private readonly player: Entity) {
    this.delay = player.sim.replication.server?.delay ?? 0;
    if (player.serverGuid !== undefined) this.place = [player.x, player.y, player.z, player.rotation];
  }

  holdPlace(place: Place): void {
    const from = this.place ?? place;
    const lead = Math.hypot(place[0] - this.player.x, place[2] - this.player.z);
    const jump = Math.hypot(place[0] - from[0], place[2] - from[2]);
    this.mustSnap ||= jump > TELEPORT_DISTANCE || lead > FARTHEST_LEAD + this.delay;
    this.place = place;
  }

  holdAnimation(changes: Changes): void {
    this.animation = changes;
  }

  /** Gives up what was predicted, for the server's state. */
  flatten(): void {
    this.mustSnap = false;
    this.ticksLeft = 0;
    if (!this.place) return;
    const [x, y, z, rotation] = this.place;
    if (x !== this.player.x || y !== this.player.y || z !== this.player.z) this.player.teleport(x, y, z);
    this.player.setRotation(rotation);
  }

  /** Call it each tick. Returns the server's animation once the scripts play none of their own. */
  update(): Changes | undefined {
    this.ticksLeft = this.isActive ? 2 * this.delay + TICKS_TO_CATCH_UP : this.ticksLeft - 1;
    if (this.mustSnap || this.ticksLeft <= 0) this.flatten();
    const due = this.isActive ? undefined : this.animation;
    if (due) this.animation = undefined;
    return due;
  }
}
