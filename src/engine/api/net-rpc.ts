import { Table, typeName, type Value } from "../../vm/index.ts";
import { pack, unpack } from "../scripts.ts";
import type { Simulation } from "../simulation.ts";
import type { Service } from "../surface/engine-class.ts";
import { type Methods, observed, simulated } from "../surface/method.ts";

export const SHARD_ID = "1";

/** Only nil, booleans, numbers, strings and entities can cross the network. With any other, nothing is sent. */
function packArguments(sim: Simulation, args: Value[]): Table | undefined {
  for (const [index, value] of args.entries()) {
    const plain = value === undefined || ["boolean", "number", "string"].includes(typeof value);
    if (plain || (value instanceof Table && typeof sim.vm.index(value, "GUID") === "number")) continue;
    sim.host.fault({
      kind: "unsendable-rpc",
      severity: "warning",
      message: `an RPC cannot carry a ${typeName(value)} (its value number ${index + 1}): the game logs "Invalid RPC data type" and does not send it`,
      fix: "Send nil, booleans, numbers, strings and entities. Pass a table's fields one by one, or encode it with json.encode.",
    });
    return undefined;
  }
  return pack(args);
}

/** Recipients are nil for all, one id, or a list of ids. */
function isAmong(id: string, recipients: Value): boolean {
  if (recipients === undefined) return true;
  return (recipients instanceof Table ? recipients.toArray() : [recipients]).some((other) => String(other) === id);
}

/** `address` is the RPC's code, after its mod's namespace if it has one. */
function toServer(sim: Simulation, handler: string, address: Value[], args: Value[]): void {
  const data = packArguments(sim, args);
  const user = sim.users.local;
  if (!data || !user) return;
  const player = user.guid === undefined ? undefined : sim.scripts.instance(user.guid);
  sim.scripts.call(handler, player ?? user.userid, sim.tick, ...address, data);
}

function toClient(sim: Simulation, handler: string, address: Value[], users: Value, args: Value[]): void {
  const data = packArguments(sim, args);
  const user = sim.users.local;
  if (data && user && isAmong(user.userid, users)) sim.scripts.call(handler, sim.tick, ...address, data);
}

function toShard(sim: Simulation, handler: string, address: Value[], shards: Value, args: Value[]): void {
  const data = packArguments(sim, args);
  if (data && isAmong(SHARD_ID, shards)) sim.scripts.call(handler, Number(SHARD_ID), sim.tick, ...address, data);
}

const callWithSender = simulated("fat", ({ sim }: Service, handler, sender, data) => {
  sim.vm.call(handler, sender, ...unpack(data));
  return true;
});

/** The server, its one shard and the local user's client are all this process. The scripts queue what arrives. */
export const RPC_METHODS: Methods<Service> = {
  SendRPCToServer: observed("n*", ({ sim }, code, ...args) => toServer(sim, "HandleRPC", [code], args)),
  SendRPCToClient: observed("na*", ({ sim }, code, users, ...args) =>
    toClient(sim, "HandleClientRPC", [code], users, args),
  ),
  SendRPCToShard: observed("na*", ({ sim }, code, shards, ...args) =>
    toShard(sim, "HandleShardRPC", [code], shards, args),
  ),
  SendModRPCToServer: observed("sn*", ({ sim }, mod, code, ...args) =>
    toServer(sim, "HandleModRPC", [mod, code], args),
  ),
  SendModRPCToClient: observed("sna*", ({ sim }, mod, code, users, ...args) =>
    toClient(sim, "HandleClientModRPC", [mod, code], users, args),
  ),
  SendModRPCToShard: observed("sna*", ({ sim }, mod, code, shards, ...args) =>
    toShard(sim, "HandleShardModRPC", [mod, code], shards, args),
  ),
  CallRPC: callWithSender,
  CallShardRPC: callWithSender,
  CallClientRPC: simulated("ft", ({ sim }, handler, data) => {
    sim.vm.call(handler, ...unpack(data));
    return true;
  }),
};
