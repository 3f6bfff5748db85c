import { checkString, checkTable, optNumber, runtimeError, type Table, toText, type Value } from "../../vm/index.ts";
import { addCommand, addQuery } from "../host-module.ts";
import { luaData } from "../lua-data.ts";
import { acrossShards } from "../shards/shard-commands.ts";
import type { World } from "../world.ts";
import type { Client, JoinOptions } from "./client.ts";

/** What `Lab` needs of the host for clients. Lua knows a client by its user's id. */
export function addClientFunctions(host: Table, world: World): void {
  const { clients } = world;
  const named = (userid: Value) => clients.find(checkString(userid, 1)) as Client;
  const coordinate = (value: Value) => (value === undefined ? undefined : optNumber(value, 2, 0));
  addQuery(host, "join", (character, x, z, options) => {
    if (world.master) throw runtimeError("Lab.join: players join the master. Take them further with Lab.migrate.");
    const client = clients.connect({ ...(luaData.fromLua(checkTable(options, 4)) as JoinOptions) });
    return [clients.spawn(client, toText(checkString(character, 1)), coordinate(x), coordinate(z)), client.userid];
  });
  addQuery(host, "rejoin", (userid) => {
    clients.rejoin([named(userid)]);
    return acrossShards(world, named(userid).server, [], () => [named(userid).player]);
  });
  addCommand(host, "reconnect", () => clients.reconnect());
  addCommand(host, "leave", (userid) => clients.leave(checkString(userid, 1)));
  addQuery(host, "client_delay", (userid) => clients.connected.find((client) => client.userid === userid)?.link.delay);
  addQuery(host, "client_eval", (userid, source, ...args) =>
    acrossShards(world, named(userid).server, args, (given) => named(userid).run(checkString(source, 2), given)),
  );
}
