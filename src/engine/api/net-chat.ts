import { Table, type Value } from "../../vm/index.ts";
import type { User } from "../net/users.ts";
import { makeCall } from "../replication/link.ts";
import { type Argument, Reference } from "../replication/messages.ts";
import type { Simulation } from "../simulation.ts";
import type { Service } from "../surface/engine-class.ts";
import { type Methods, observed, recorded } from "../surface/method.ts";
import { white } from "./lua-values.ts";
import { HOST, prefabOf, speaker } from "./net-users.ts";

/** Has the server act for whoever is at this machine: at once, or when a client's request arrives. */
export function asUser(sim: Simulation, act: (server: Simulation, user: User) => void): void {
  const link = sim.replication.server;
  if (link) link.tellServer((server) => act(server, server.users.byId.get(link.userid) ?? HOST));
  else act(sim, speaker(sim));
}

/** Calls a Lua function here and on this server's clients. */
function tellAll(sim: Simulation, name: string, ...args: Argument[]): void {
  sim.replication.broadcast({ kind: "call", name, args });
  makeCall(sim, { kind: "call", name, args });
}

function announce(sim: Simulation, message: string, kind: Value): void {
  tellAll(sim, "Networking_Announcement", message, white(), kind);
}

export const CHAT_METHODS: Methods<Service> = {
  Announce: observed("saaa", ({ sim }, message, _entity, _colour, kind) => announce(sim, message, kind)),
  AnnounceDeath: observed("s", ({ sim }, message) => announce(sim, message, "death")),
  AnnounceResurrect: observed("s", ({ sim }, message) => announce(sim, message, "resurrect")),
  SystemMessage: observed("s", ({ sim }, message) => tellAll(sim, "Networking_SystemMessage", message)),
  Say: observed("sbb", ({ sim }, message, whisper, isEmote) =>
    asUser(sim, (server, user) => {
      const from = [new Reference(user.guid, "guid"), user.userid, user.name, prefabOf(server, user)];
      tellAll(server, "Networking_Say", ...from, message, white(), whisper, isEmote, new Table());
    }),
  ),
  SendSlashCmdToServer: observed("s", ({ sim }, command) =>
    asUser(sim, (server, { guid = -1, userid }) => server.scripts.call("Networking_SlashCmd", guid, userid, command)),
  ),
  SendRemoteExecute: observed("sNN", ({ sim }, source, x, z) =>
    asUser(sim, (server, { guid, admin }) => admin && server.scripts.call("ExecuteConsoleCommand", source, guid, x, z)),
  ),
  Talker: observed("sE*", ({ sim }, message, talker, ...details) => {
    const args = [new Reference(talker?.guid, "guid"), message, ...details];
    sim.replication.broadcast({ kind: "call", name: "Networking_Talk", args });
  }),
  ...recorded({ AnnounceVoteResult: "*", DiceRoll: "nn" }),
};
