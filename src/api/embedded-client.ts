import { asChunk } from "../world/snippets.ts";
import type { Bridge } from "./bridge.ts";
import { demandType } from "./checks.ts";
import type { Entity } from "./types/objects.ts";
import type { Client } from "./types/world.ts";

/** Every value passes through the server's Lua, so an entity is the same handle from either side. */
export class EmbeddedClient implements Client {
  readonly #bridge: Bridge;

  constructor(
    bridge: Bridge,
    readonly userid: string,
  ) {
    this.#bridge = bridge;
  }

  eval<T>(source: string, ...args: unknown[]): T {
    demandType(source, "string", "the Lua source");
    const chunk = this.#bridge.enter(() => asChunk(this.#bridge.game.vm, source));
    return this.#bridge.callModule("host", "client_eval", this.userid, chunk, ...args);
  }

  rejoin(): Entity {
    return this.#bridge.callModule("host", "rejoin", this.userid);
  }
}
