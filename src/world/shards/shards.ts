import { userSessionFile } from "../../engine/index.ts";
import { fromText, runtimeError, toText } from "../../vm/index.ts";
import type { WorldOptions } from "../options.ts";
import type { World } from "../world.ts";
import { planShards, type ShardPlan } from "./shard-plan.ts";

export const SHARD_MODULE = "dstlab/shard";

/** The secondary shards of a master. Each is a world of its own, which starts when it is first asked for. */
export class Shards {
  readonly secondaries: World[] = [];

  constructor(
    private readonly master: World,
    private readonly options: WorldOptions,
  ) {}

  get all(): World[] {
    return [this.master, ...this.secondaries];
  }

  /** The shard with this name or id. By default, the first after the master. */
  open(name?: string): World {
    const isAsked = (shard: { id: string; name: string }) =>
      name === undefined || name === shard.id || name.toLowerCase() === shard.name.toLowerCase();
    const running = (name === undefined ? this.secondaries : this.all).find(({ shardName }) => isAsked(shardName));
    if (running) return running;
    const plans = planShards(this.options, this.master.origin.saved);
    const plan = plans.find(({ shard }) => isAsked(shard));
    if (plan) return this.connect(plan);
    const names = [this.master.shardName, ...plans.map(({ shard }) => shard)].map((shard) => shard.name);
    throw runtimeError(fromText(`there is no shard named ${name}. Use one of ${names.join(", ")}.`));
  }

  connect(plan: ShardPlan): World {
    const world = this.master.startSecondary(plan);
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
      world.advance();
      this.carry(world);
    }
    if (this.secondaries.length > 0) this.countPlayers();
  }

  /** Call it after the master has reloaded: a server's shards restart together. */
  reload(): void {
    for (const world of this.secondaries) world.saveAndBoot();
    for (const world of this.secondaries) this.link(world);
  }

  dispose(): void {
    for (const world of this.secondaries.splice(0)) world.dispose();
  }

  private link(world: World): void {
    const { master } = this;
    world.invoke(SHARD_MODULE, "follow", ...master.invoke(SHARD_MODULE, "describe"));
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
      this.move(userid, from, this.open(toText(id)));
    }
  }

  /** The user stays in the old shard's list of clients, which is the whole cluster's. */
  private move(userid: string, from: World, to: World): void {
    const fileIn = (world: World) => userSessionFile(String(world.invoke(SHARD_MODULE, "describe")[0]), userid);
    to.engine.storage.set(fileIn(to), from.engine.storage.get(fileIn(from)) ?? "");
    to.invoke(SHARD_MODULE, "arrive", userid, from.engine.view.users.byId.get(userid)?.name);
  }

  private countPlayers(): void {
    const { shard } = this.master.engine.view;
    const flags = this.secondaries.flatMap(({ engine }) => [...engine.view.users.players.values()].map((user) => user.flags));
    if (flags.join() === shard.secondaryPlayers.join()) return;
    shard.secondaryPlayers = flags;
    this.master.invoke(SHARD_MODULE, "tell_world", "master_secondaryplayerschanged");
  }
}

function introduce({ shardName: { id, name } }: World, to: World): void {
  to.invoke(SHARD_MODULE, "meet", id, fromText(name));
}
