import {
  checkString,
  checkTable,
  nearestCallers,
  optNumber,
  runtimeError,
  type Table,
  toText,
  type Value,
} from "../../vm/index.ts";
import { locationOf } from "../errors/script-error.ts";
import { addCommand, addQuery } from "../host-module.ts";
import { luaData } from "../lua-data.ts";
import { acrossShards } from "../shards/shard-commands.ts";
import type { World } from "../world.ts";
import type { Client, JoinOptions } from "./client.ts";

const CALLERS_SEARCHED = 4;

/** What `Lab` needs of the host for clients. Lua knows a client by its user's id. */
export function addClientFunctions(host: Table, world: World): void {
  const { clients } = world;
  const named = (userid: Value) => clients.find(checkString(userid, 1)) as Client;
  const coordinate = (value: Value) => (value === undefined ? undefined : optNumber(value, 2, 0));
  addQuery(host, "join", (character, x, z, options) => {
    if (world.master) throw runtimeError("Lab.join: players join the master. Take them further with Lab.migrate.");
    const client = clients.connect({ ...(luaData.fromLua(checkTable(options, 4)) as JoinOptions) });
    try {
      return [clients.spawn(client, toText(checkString(character, 1)), coordinate(x), coordinate(z)), client.userid];
    } catch (error) {
      // Nobody has a handle to it, and a scenario that catches the error goes on.
      if (!client.player) client.disconnect();
      throw error;
    }
  });
  addQuery(host, "rejoin", (userid) => {
    clients.rejoin([named(userid)]);
    return acrossShards(world, named(userid).server, [], () => [named(userid).player]);
  });
  addCommand(host, "reconnect", () => clients.reconnect());
  addCommand(host, "leave", (userid) => clients.leave(checkString(userid, 1)));
  addQuery(host, "client_delay", (userid) => clients.connected.find((client) => client.userid === userid)?.link.delay);
  addQuery(host, "client_eval", (userid, source, ...args) => {
    const [client, name] = [named(userid), nameOfEval(world)];
    return acrossShards(world, client.server, args, (given) => client.run(checkString(source, 2), given, name));
  });
}

/** A client's stack ends at the evaluated source, so its name says which line of the scenario gave it. */
function nameOfEval({ sources }: World): string {
  const caller = nearestCallers(CALLERS_SEARCHED).find(({ chunk }) => sources.originOf(chunk) === "scenario");
  return caller ? `(client:eval at ${locationOf(sources.frameOf(caller))})` : "(client:eval)";
}
