import { fromText } from "../../vm/index.ts";
import type { Client, Failure, Fault, World } from "../../world/index.ts";
import { ask } from "../../world/lua-data.ts";
import { snapshotWorld } from "../../world/snapshot.ts";
import { failureOf } from "../running/session.ts";
import { withFunctionEmptied } from "../static/rewrite.ts";

const LUA = "dstlab/check/client";

/** Who plays, and how. Without a character, the client is in the lobby. */
export interface Seat {
  character?: string;
  prediction: boolean;
}

export const LOBBY: Seat = { prediction: true };

/** A server with one client, which is started once and put back by snapshots. */
export class ClientStage {
  readonly client: Client;
  /** Whether a function that fails in every game was left out of the client. */
  isIncomplete = false;
  /** How many ticks have run, through every restoring. */
  work = 0;
  private seat: Seat | undefined = undefined;
  private backToLobby?: () => void;
  /** For the seat that has had to be put back, and so may be again. */
  private kept?: { seat: Seat; restore(): void };
  private spoilt: Seat | undefined = undefined;
  private readonly rewritten = new Map<string, string>();

  constructor(
    readonly world: World,
    onFault: (fault: Fault) => void,
  ) {
    this.client = world.clients.add({ admin: true }, { fault: onFault });
    // Code that the server had to leave out stays out.
    for (const [path, text] of world.sandbox.scratch) if (path.endsWith(".lua")) this.client.sandbox.write(path, text);
    world.onTick(() => this.work++);
  }

  /** Starts the client afresh, as far as the lobby. */
  connect(): Failure | undefined {
    const { world, client } = this;
    this.backToLobby?.();
    this.backToLobby = this.kept = this.seat = undefined;
    client.disconnect();
    for (const [path, text] of this.rewritten) client.sandbox.write(path, text);
    const failure = failureOf(() => world.guard(() => world.clients.load([client])));
    if (!failure) {
      this.backToLobby = snapshotWorld(world);
      this.seat = LOBBY;
    }
    return failure;
  }

  /** Makes the mod's function that the library called return at once, from the next `connect`. */
  leaveOut({ frames, side, kind }: Failure): boolean {
    const isEntry = (index: number) => !frames[index + 1]?.mod && frames[index + 1]?.file !== "scripts/class.lua";
    const entry = frames.find((frame, index) => frame.mod && isEntry(index));
    if (side !== "client" || kind === "unsupported" || !entry?.mod || entry.line === undefined) return false;
    const path = fromText(`../mods/${entry.mod.folder}/${entry.mod.file}`);
    const text = withFunctionEmptied(this.client.sandbox.read(path) ?? "", entry.line);
    if (text === undefined || text === this.rewritten.get(path)) return false;
    this.rewritten.set(path, text);
    this.isIncomplete = true;
    return true;
  }

  /** Has the client play in this seat, as it does already or else from the lobby. */
  take(seat: Seat): Failure | undefined {
    const { world, client } = this;
    if (seat === this.seat) return undefined;
    if (seat === this.kept?.seat) {
      this.kept.restore();
      this.seat = seat;
      return undefined;
    }
    if (this.seat !== LOBBY) this.backToLobby?.();
    this.seat = seat;
    if (seat.character === undefined) return undefined;
    const failure = this.attempt(() => {
      this.hands("predict", seat.prediction);
      world.guard(() => world.clients.spawn(client, seat.character));
      this.stagehand("begin");
    });
    if (!failure && seat === this.spoilt) this.kept = { seat, restore: snapshotWorld(world) };
    return failure;
  }

  /** After a failure, the next `take` puts everything back. */
  attempt(play: () => void): Failure | undefined {
    const failure = failureOf(play);
    if (failure) this.spoil();
    return failure;
  }

  /** Plays something in the seat that was last put aside, to learn from it. Undefined if that fails. */
  aside<T>(play: () => T): T | undefined {
    let result: T | undefined;
    if (this.spoilt && !this.take(this.spoilt)) {
      this.attempt(() => {
        result = play();
      });
    }
    this.spoil();
    return result;
  }

  spoil(): void {
    this.spoilt = this.seat ?? this.spoilt;
    this.seat = undefined;
  }

  /** Calls stagehand.lua on the server. */
  stagehand<T>(name: string, ...args: unknown[]): T {
    return ask<T>(this.world, `${LUA}/stagehand`, name, this.client.player, ...args);
  }

  /** Calls hands.lua on the client. */
  hands<T>(name: string, ...args: unknown[]): T {
    return ask<T>(this.client, `${LUA}/hands`, name, ...args);
  }

  /** Asks registries.lua on each side. */
  registries<T>(name: string, ...args: unknown[]): { server: T; client: T } {
    const [server, client] = [this.world, this.client].map((side) => ask<T>(side, `${LUA}/registries`, name, ...args));
    return { server, client };
  }
}
