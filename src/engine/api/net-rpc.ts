import { Table, typeName, type Value } from "../../vm/index.ts";
import { makeCall } from "../replication/link.ts";
import { type Argument, type Call, entityOf, Reference } from "../replication/messages.ts";
import { unpack } from "../scripts.ts";
import type { Simulation } from "../simulation.ts";
import type { Service } from "../surface/engine-class.ts";
import { type Methods, observed, simulated } from "../surface/method.ts";
import { asUser } from "./net-chat.ts";

/** Only nil, booleans, numbers, strings and entities can cross the network. With any other, nothing is sent. */
function packArguments(sim: Simulation, args: Value[]): Argument[] | undefined {
  const packed: Argument[] = [];
  for (const [index, value] of args.entries()) {
    const guid = value instanceof Table ? sim.vm.index(value, "GUID") : undefined;
    if (typeof guid === "number") {
      packed.push(new Reference(sim.replication.server ? sim.entities.byGuid.get(guid)?.serverGuid : guid));
    } else if (typeof value !== "object") {
      packed.push(value);
    } else {
      sim.host.fault({
        kind: "unsendable-rpc",
        severity: "warning",
        message: `an RPC cannot carry a ${typeName(value)} (its value number ${index + 1}): the game logs "Invalid RPC data type" and does not send it`,
        fix: "Send nil, booleans, numbers, strings and entities. Pass a table's fields one by one, or encode it with json.encode.",
      });
      return undefined;
    }
  }
  return packed;
}

/** Recipients are nil for all, one id or player, or a list of them. */
function isAmong(id: string, recipients: Value): boolean {
  if (recipients === undefined) return true;
  const player = entityOf(recipients);
  if (player) return player.sim.users.players.get(player.guid)?.userid === id;
  if (!(recipients instanceof Table)) return String(recipients) === id;
  return recipients.toArray().some((other) => (entityOf(other) ? isAmong(id, other) : String(other) === id));
}

/** `address` is the RPC's code, after its mod's namespace if it has one. */
function toServer(sim: Simulation, name: string, address: Value[], args: Value[]): void {
  const data = packArguments(sim, args);
  if (!data || !sim.users.local) return;
  const { tick } = sim;
  asUser(sim, (server, { guid, userid }) => {
    const sender = guid === undefined ? userid : new Reference(guid);
    makeCall(server, { kind: "call", name, args: [sender, tick, ...address], data });
  });
}

function toClient(sim: Simulation, name: string, address: Value[], users: Value, args: Value[]): void {
  const data = packArguments(sim, args);
  if (!data || sim.replication.server) return;
  const call: Call = { kind: "call", name, args: [sim.tick, ...address], data };
  sim.replication.broadcast(call, (userid) => isAmong(userid, users));
  if (sim.users.local && isAmong(sim.users.local.userid, users)) makeCall(sim, call);
}

function toShard(sim: Simulation, name: string, address: Value[], shards: Value, args: Value[]): void {
  const data = packArguments(sim, args);
  const recipients = shards instanceof Table ? Table.list(shards.toArray()) : shards;
  if (data && !sim.replication.server)
    sim.shard.sendRpc({ name, address, data, isFor: (id) => isAmong(id, recipients) });
}

const callWithSender = simulated("fat", ({ sim }: Service, handler, sender, data) => {
  sim.vm.call(handler, sender, ...unpack(data));
  return true;
});

/** The scripts queue what arrives. A user without a client of their own is served within this engine. */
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
