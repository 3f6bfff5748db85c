import { checkString, fromText, optString, runtimeError, Table, toText, typeName, type Value } from "../../vm/index.ts";
import { addQuery } from "../host-module.ts";
import type { World } from "../world.ts";
import { SHARD_MODULE } from "./shards.ts";

/** What Lab.shard and Lab.migrate ask of the host. */
export function addShardCommands(host: Table, world: World): void {
  const open = (name: Value) => (world.master ?? world).shards.open(name === undefined ? name : toText(optString(name, 1, "")));
  const describe = (shard?: World) => (shard ? [shard.shardName.id, fromText(shard.shardName.name)] : []);

  addQuery(host, "open_shard", (name) => describe(world.library.kind === "game" ? open(name) : undefined));
  addQuery(host, "shard_of", (userid) => describe((world.master ?? world).shards.find(checkString(userid, 1))));
  addQuery(host, "eval_in_shard", (name, source, ...args) => {
    const shard = open(name);
    const run = () => {
      const chunk = shard.sources.loadText(checkString(source, 2), `(code for ${shard.shardName.name})`, "scenario");
      return shard.vm.call(chunk, ...carry(args, shard));
    };
    return carry(shard.vm.run(() => shard.owning(run)), world);
  });
}

/** Copies plain data into another shard. A player becomes their entity or stand-in there, and any other entity nil. */
function carry(values: Value[], to: World): Value[] {
  const copies = new Map<Table, Table>();
  const copy = (value: Value): Value => {
    if (typeof value !== "object") return value;
    if (!(value instanceof Table)) throw runtimeError(`a ${typeName(value)} cannot be passed between shards`);
    if (value.metatable && (value.get("GUID") ?? value.get("is_elsewhere"))) {
      return value.get("userid") && to.invoke(SHARD_MODULE, "player_of", value.get("userid"), value.get("prefab"))[0];
    }
    const known = copies.get(value);
    if (known) return known;
    const table = new Table();
    copies.set(value, table);
    for (const [key, item] of value.entries()) {
      const copiedKey = copy(key);
      if (copiedKey !== undefined) table.set(copiedKey, copy(item));
    }
    return table;
  };
  return values.map(copy);
}
