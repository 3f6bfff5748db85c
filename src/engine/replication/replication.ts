import type { Entity } from "../entities/entity.ts";
import type { Simulation } from "../simulation.ts";
import { type Looks, readLooks } from "./aspects.ts";
import type { Link } from "./link.ts";
import type { Call } from "./messages.ts";

export type Role = "server" | "client";

/** What `AddNetwork` gives an entity. */
export class Networked {
  /** The state that the constructor of `prefab` reaches on both sides, so that it need not travel. */
  pristine: { prefab: string | undefined; tags: number[]; looks: Looks } | undefined = undefined;
  /** Only the client of this entity's user may see it. */
  target: Entity | undefined = undefined;
}

/** An engine's place in the network. */
export class Replication {
  /** On a server, the entities that can travel, oldest first. */
  readonly entities = new Set<Entity>();
  /** On a server, its clients. */
  readonly links: Link[] = [];
  /** On a client, its server. */
  server: Link | undefined = undefined;

  constructor(
    private readonly sim: Simulation,
    readonly role: Role,
  ) {}

  add(entity: Entity): void {
    entity.networked = new Networked();
    if (this.role === "server" && entity.valid) this.entities.add(entity);
  }

  setPristine(entity: Entity): void {
    if (!entity.networked || this.role === "client") return;
    entity.networked.pristine = { prefab: this.sim.spawning, tags: entity.tags.ids.slice(), looks: readLooks(entity) };
  }

  /** Has every client, or those chosen, make a call. */
  broadcast(call: Call, isChosen: (userid: string) => boolean = () => true): void {
    for (const link of this.links) if (isChosen(link.userid)) link.tellClient(call);
  }

  /** Takes in what has arrived, before the tick's dirty events. */
  receive(): void {
    this.server?.deliverToClient();
    for (const link of this.links) link.deliverToServer();
  }

  /** Sends the clients what the tick has changed. */
  send(): void {
    for (const link of this.links) link.sendChanges();
  }
}
