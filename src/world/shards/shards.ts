import { userSessionFile } from "../../engine/index.ts";
import { fromText, runtimeError } from "../../vm/index.ts";
import type { Client } from "../clients/client.ts";
import type { WorldOptions } from "../options.ts";
import type { World } from "../world.ts";
import { Roster, SHARD_MODULE } from "./roster.ts";
import { planShards, type ShardName, type ShardPlan } from "./shard-plan.ts";

/** The secondary shards of a master. Each is a world of its own, which starts when it is first asked for. */
export class Shards {
  readonly secondaries: World[] = [];
  /** The clients that are on their way to another shard, and the ticks until each has loaded it. */
  private readonly loading = new Map<Client, number>();
  private readonly listeners: ((shard: World) => void)[] = [];
  private readonly roster = new Roster();

  constructor(
    private readonly master: World,
    private readonly options: WorldOptions,
  ) {}

  get all(): World[] {
    return [this.master, ...this.secondaries];
  }

  /** Calls the listener with each secondary shard, before it starts. */
  onNew(listener: (shard: World) => void): void {
    this.listeners.push(listener);
  }

  /** The shard with this name or id. By default the caves, or if none has such a name the first after the master. */
  open(name = this.defaultName()): World {
    const isAsked = (shard: ShardName) => name === shard.id || name.toLowerCase() === shard.name.toLowerCase();
    const running = this.all.find(({ shardName }) => isAsked(shardName));
    if (running) return running;
    const plans = this.plans();
    const plan = plans.find(({ shard }) => isAsked(shard));
    if (plan) return this.connect(plan);
    const names = [this.master.shardName, ...plans.map(({ shard }) => shard)].map((shard) => shard.name);
    throw runtimeError(fromText(`there is no shard named ${name}. Use one of ${names.join(", ")}.`));
  }

  /** The other shards that this server has, running or not. */
  plans(): ShardPlan[] {
    return planShards(this.options, this.master.origin.saved);
  }

  connect(plan: ShardPlan): World {
    const world = this.master.openSecondary(plan);
    // The shards of a server share its mods' folders.
    for (const [path, content] of this.master.sandbox.scratch) world.sandbox.write(path, content);
    for (const listener of this.listeners) listener(world);
    world.start();
    this.secondaries.push(world);
    this.link(world);
    return world;
  }

  /** The shard that a user's player is in. */
  find(userid: string): World | undefined {
    return this.all.find(({ engine }) => engine.view.users.byId.get(userid)?.guid !== undefined);
  }

  /** Call it after each tick of the master. */
  tick(): void {
    this.carry(this.master);
    for (const world of this.secondaries) {
      world.owning(() => world.engine.tick());
      this.carry(world);
    }
    if (this.secondaries.length === 0) return;
    for (const [client, ticks] of this.loading) {
      this.loading.set(client, ticks - 1);
      if (ticks === 0 && this.loading.delete(client)) this.master.clients.admit(client);
    }
    this.roster.share(this.all);
  }

  /** Call it after the master has reloaded: a server's shards restart together. */
  reload(): void {
    for (const world of this.secondaries) world.saveAndBoot();
    for (const world of this.secondaries) this.link(world);
    this.roster.forget();
  }

  dispose(): void {
    for (const world of this.secondaries.splice(0)) world.dispose();
  }

  private defaultName(): string {
    const shards = this.plans().map(({ shard }) => shard);
    return (shards.find(({ name }) => /cave/i.test(name)) ?? shards[0]).id;
  }

  private link(world: World): void {
    const { master } = this;
    world.invoke(SHARD_MODULE, "follow", ...master.invoke(SHARD_MODULE, "lead"));
    master.engine.view.shard.sendAllTo(world.engine.view.shard);
    for (const other of this.all.slice(0, this.all.indexOf(world))) {
      for (const one of [world, other]) one.engine.view.shard.isLinked = true;
      introduce(other, world);
      introduce(world, other);
    }
  }

  private carry(from: World): void {
    const { shard } = from.engine.view;
    if (!shard.isLinked && shard.departures.size === 0) return;
    const others = this.all.filter((world) => world !== from);
    if (from === this.master) shard.sendChangesTo(others.map(({ engine }) => engine.view.shard));
    for (const rpc of shard.sentRpcs.splice(0)) {
      for (const world of others) world.owning(() => world.engine.view.shard.receiveRpc(rpc, shard));
    }
    if (shard.wantsSave) this.master.invoke(SHARD_MODULE, "tell_world", "ms_save");
    shard.wantsSave = false;
    for (const [userid, id] of shard.departures) {
      shard.departures.delete(userid);
      const to = this.all.find(({ shardName }) => shardName.id === id);
      if (to) this.move(userid, from, to);
      else this.strand(userid, from, id);
    }
  }

  private strand(userid: string, from: World, id: string): void {
    this.master.clients.find(userid)?.disconnect();
    from.engine.disconnect(userid);
    from.faults.report({
      kind: "absent-shard",
      severity: "warning",
      message: `a player was sent to shard ${id}, which is not running, and so has left the game`,
      fix: "Test Shard_IsWorldAvailable first. In a scenario, start the shard with Lab.shard.",
    });
  }

  /** A user's client reconnects with a fresh Lua state. */
  private move(userid: string, from: World, to: World): void {
    const fileIn = (world: World) => userSessionFile(String(world.invoke(SHARD_MODULE, "session")[0]), userid);
    const [record, name] = [from.engine.storage.get(fileIn(from)), from.engine.view.users.byId.get(userid)?.name];
    const client = this.master.clients.connected.find((one) => one.userid === userid);
    if (record !== undefined) to.engine.storage.set(fileIn(to), record);
    client?.disconnect();
    from.engine.disconnect(userid);
    if (client) {
      client.server = to;
      this.loading.set(client, this.master.clients.beginLoading(client));
    } else {
      to.invoke(SHARD_MODULE, "arrive", userid, name);
    }
  }
}

function introduce({ shardName: { id, name } }: World, to: World): void {
  to.invoke(SHARD_MODULE, "meet", id, fromText(name));
}
