import { entityOf } from "../../engine/index.ts";
import { checkString, fromText, type Table, toText, type Value } from "../../vm/index.ts";
import { copyValues } from "../clients/carry.ts";
import { addCommand, addQuery } from "../host-module.ts";
import type { World } from "../world.ts";
import { SHARD_MODULE } from "./roster.ts";

/** What Lab.shard and Lab.migrate ask of the host. */
export function addShardCommands(host: Table, world: World): void {
  const { shards } = world;
  const { clients } = world.master ?? world;
  const open = (name: Value) => shards.open(name === undefined ? name : toText(checkString(name, 1)));
  const describe = (shard?: World) => (shard ? [shard.shardName.id, fromText(shard.shardName.name)] : []);

  addQuery(host, "open_shard", (name) => describe(world.library.kind === "game" ? open(name) : undefined));
  addQuery(host, "shard_of", (userid) => describe(shards.find(checkString(userid, 1))));
  addCommand(host, "await_play", (userid) =>
    clients.awaitPlay(clients.connected.filter((one) => one.userid === userid)),
  );
  addQuery(host, "eval_in_shard", (name, source, ...args) => {
    const shard = open(name);
    const load = () => shard.sources.loadText(checkString(source, 2), "(shard:eval)", "scenario");
    return acrossShards(world, shard, args, (given) => shard.owning(() => shard.vm.call(load(), ...given)));
  });
}

/** Does something in another shard, with values that are the asking shard's both ways. */
export function acrossShards(asking: World, other: World, args: Value[], act: (args: Value[]) => Value[]): Value[] {
  return asking === other ? act(args) : carryTo(asking, act(carryTo(other, args)));
}

/** A player becomes their entity there or a stand-in, and any other entity nil. */
function carryTo(shard: World, values: Value[]): Value[] {
  return copyValues(values, "shards", (table) => {
    if (!entityOf(table) && !table.get("is_in_another_shard")) return undefined;
    const userid = table.get("userid");
    return userid ? shard.invoke(SHARD_MODULE, "player_of", userid, table.get("prefab")) : [];
  });
}
