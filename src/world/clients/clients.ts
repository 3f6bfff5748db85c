import { TICKS_PER_SECOND } from "../../engine/index.ts";
import { fromText, isTruthy, runtimeError, type Table } from "../../vm/index.ts";
import type { WorldOptions } from "../options.ts";
import type { Output } from "../output.ts";
import type { World } from "../world.ts";
import { Client, type JoinOptions } from "./client.ts";

const LONGEST_WAIT = 10 * TICKS_PER_SECOND;
/** The world's network entity finishes setting itself up this many ticks after it has arrived. */
const TICKS_TO_LOAD = 2;

/** The clients of one server, and the steps of joining and leaving it. These throw LuaErrors. */
export class Clients {
  /** Those that have left stay, to rejoin. */
  readonly all: Client[] = [];
  private readonly listeners = new Set<(client: Client) => void>();
  private dropped: Client[] = [];

  constructor(
    private readonly server: World,
    private readonly options: WorldOptions,
    private readonly output: Output,
  ) {}

  get connected(): Client[] {
    return this.all.filter(({ isConnected }) => isConnected);
  }

  find(userid: string): Client | undefined {
    return this.all.find((client) => client.userid === userid);
  }

  /** Calls the listener with each new client, before its scripts load. */
  onNew(listener: (client: Client) => void): void {
    this.listeners.add(listener);
  }

  /** A new user connects, and steps until their client has loaded the world. They have no player yet. */
  connect(settings: JoinOptions = {}): Client {
    const client = this.add(settings);
    this.load([client]);
    return client;
  }

  /** A client that has not connected. It has the server's options, but for those given. */
  add(settings: JoinOptions, options: WorldOptions = {}): Client {
    const number = this.all.length + 1;
    const { userid = `KU_client${number}`, name = `Client ${number}`, delay = 0 } = settings;
    if (!Number.isInteger(delay) || delay < 0) throw runtimeError(`a delay is a whole number of ticks, not ${delay}`);
    if (this.find(userid) || this.server.engine.playerOf(userid)) {
      throw runtimeError(`the user ${userid} has joined already. Call rejoin on their client, or give another userid.`);
    }
    const client = new Client(this.server, { ...this.options, ...options }, this.output, { ...settings, userid, name });
    this.all.push(client);
    for (const listener of this.listeners) listener(client);
    return client;
  }

  /** Gives a connected user their saved player, or else a new one, and steps until play has begun. */
  spawn(client: Client, character = client.character, x?: number, z?: number): Table {
    client.character = character;
    this.admit(client, x, z);
    this.awaitPlay([client]);
    return client.player as Table;
  }

  /** The user disconnects, and the world steps until their player has gone. */
  leave(userid: string): void {
    const server = this.find(userid)?.server ?? this.server;
    const player = server.engine.playerOf(userid);
    if (player) server.invoke("dstlab/players", "dismiss", player);
    this.find(userid)?.disconnect();
    server.engine.disconnect(userid);
    server.engine.callGlobal("ClientDisconnected", userid);
    const guid = Number(player?.get("GUID"));
    this.stepUntil(() => !server.engine.entity(guid));
  }

  /** Connects clients again, each with a fresh Lua state, and resumes their players. */
  rejoin(clients: Client[]): void {
    for (const client of clients) if (client.isConnected) this.leave(client.userid);
    this.load(clients);
    for (const client of clients) this.admit(client);
    this.awaitPlay(clients);
  }

  /** Disconnects everyone from a server that is about to reload. */
  drop(): void {
    this.dropped = this.connected;
    for (const client of this.dropped) {
      if (client.player) client.server.engine.callGlobal("SerializeUserSession", client.player);
      client.disconnect();
    }
  }

  /** Brings back those that `drop` disconnected. */
  reconnect(): void {
    this.rejoin(this.dropped.splice(0));
  }

  /** Connects a client to its server, and returns how many ticks it needs before `admit`. */
  beginLoading(client: Client): number {
    client.connect();
    client.server.engine.callGlobal("ClientAuthenticationComplete", client.userid);
    return client.link.delay + 1 + TICKS_TO_LOAD;
  }

  /** Connects clients, and steps until they have loaded the world. */
  load(clients: Client[]): void {
    const ticks = Math.max(0, ...clients.map((client) => this.beginLoading(client)));
    for (let done = 0; done < ticks; done++) this.server.tick();
  }

  admit({ server, userid, character }: Client, x?: number, z?: number): void {
    server.invoke("dstlab/players", "admit", userid, fromText(character), x, z);
  }

  awaitPlay(clients: Client[]): void {
    const trip = 2 * Math.max(0, ...clients.map(({ link }) => link.delay));
    const isPlaying = (client: Client) => isTruthy(client.invoke("dstlab/players", "is_playing")[0]);
    // A mod may hold the controls for as long as it likes, so running out of time is no error.
    this.stepUntil(() => clients.every(isPlaying), trip);
    // The handshake that follows goes there and back.
    for (let done = 0; done < trip; done++) this.server.tick();
  }

  private stepUntil(isDone: () => boolean, extraTicks = 0): void {
    for (let done = 0; done < LONGEST_WAIT + extraTicks && !isDone(); done++) this.server.tick();
  }
}
