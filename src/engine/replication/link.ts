import { Table, type Value } from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import { pack } from "../scripts.ts";
import type { Simulation, Subject } from "../simulation.ts";
import { Feed } from "./feed.ts";
import { type Argument, type Call, Reference, type ToClient } from "./messages.ts";
import { Mirror } from "./mirror.ts";

/** Messages in flight. One is taken before it is handled, so an error loses none of the others. */
class Channel<T> {
  private readonly flying: { due: number; message: T }[] = [];

  send(message: T, due: number): void {
    this.flying.push({ due, message });
  }

  deliver(now: number, handle: (message: T) => void): void {
    let taken = 0;
    try {
      while (taken < this.flying.length && this.flying[taken].due <= now) handle(this.flying[taken++].message);
    } finally {
      this.flying.splice(0, taken);
    }
  }
}

/** The connection between a server and one client. The server's static ticks time it. */
export class Link {
  readonly mirror: Mirror;
  private readonly feed: Feed;
  private readonly toClient = new Channel<ToClient>();
  private readonly toServer = new Channel<(server: Simulation) => void>();
  /** They leave behind the tick's changes, so that the entities they name are there. */
  private calls: Call[] = [];

  /** Joins a client's engine, before its scripts load, to a server on which its user is connected. */
  constructor(
    readonly server: Simulation,
    private readonly client: Simulation,
    readonly userid: string,
    /** Ticks that a message takes, each way. */
    readonly delay: number,
  ) {
    this.feed = new Feed(server, userid);
    this.mirror = new Mirror(client);
    client.map.restore(server.map.save());
    client.users.localId = userid;
    for (const user of server.users.byId.values()) client.users.connect(user, undefined);
    netOf(client).settings = new Map(netOf(server).settings);
    server.replication.links.push(this);
    client.replication.server = this;
  }

  close(): void {
    const { links } = this.server.replication;
    if (links.includes(this)) links.splice(links.indexOf(this), 1);
  }

  /** The same entity on the other side, if that side has it. */
  counterpartOf(entity: Entity): Entity | undefined {
    return entity.sim === this.server
      ? this.mirror.find(entity.guid)
      : this.server.entities.byGuid.get(entity.serverGuid ?? 0);
  }

  tellClient(call: Call): void {
    this.calls.push(call);
  }

  /** Has the server do something for this client, once the request arrives. */
  tellServer(request: (server: Simulation) => void): void {
    this.toServer.send(request, this.server.staticTick + 1 + this.delay);
  }

  sendChanges(): void {
    const due = this.server.staticTick + this.delay;
    for (const message of [...this.feed.collect(), ...this.calls]) this.toClient.send(message, due);
    this.calls = [];
  }

  deliverToServer(): void {
    this.toServer.deliver(this.server.staticTick, (request) => request(this.server));
  }

  deliverToClient(): void {
    const { client, mirror } = this;
    this.toClient.deliver(this.server.staticTick, (message) => {
      if (message.kind === "call") makeCall(client, message, (guid) => mirror.find(guid));
      else mirror.apply(message);
    });
    mirror.settle();
  }
}

/** Makes a call on one side. An entity that it lacks is nil there. */
export function makeCall(
  sim: Simulation,
  { name, args, data }: Call,
  find = (guid: number | undefined) => sim.entities.byGuid.get(guid ?? 0),
): void {
  const resolve = (argument: Argument): Value => {
    // Several clients may get the one message.
    if (argument instanceof Table) return Table.list(argument.toArray());
    if (!(argument instanceof Reference)) return argument;
    const guid = find(argument.guid)?.guid ?? -1;
    return argument.form === "guid" ? guid : sim.scripts.instance(guid);
  };
  sim.scripts.call(name, ...args.map(resolve), ...(data ? [pack(data.map(resolve))] : []));
}

function netOf(sim: Simulation): Subject {
  return sim.services.get("TheNet") as Subject;
}
