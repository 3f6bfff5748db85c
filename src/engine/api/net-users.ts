import { Table } from "../../vm/index.ts";
import type { User } from "../net/users.ts";
import type { Simulation } from "../simulation.ts";
import type { Service } from "../surface/engine-class.ts";
import { type Methods, simulated } from "../surface/method.ts";
import { white } from "./lua-values.ts";

export const HOST: User = { userid: "KU_host", name: "[Host]", admin: true, guid: undefined, flags: 0, age: 0 };

export function prefabOf(sim: Simulation, { guid, prefab }: User): string {
  return sim.entities.byGuid.get(guid ?? 0)?.prefab ?? prefab ?? "";
}

export function speaker(sim: Simulation): User {
  return sim.users.local ?? HOST;
}

function serverOf(sim: Simulation): Simulation {
  return sim.replication.server?.server ?? sim;
}

function clientRecord(sim: Simulation, user: User): Table {
  const server = serverOf(sim);
  const isHost = user === HOST || (!server.dedicated && user.userid === server.users.localId);
  return Table.record({
    userid: user.userid,
    name: user.name,
    admin: user.admin,
    prefab: prefabOf(sim, user),
    lobbycharacter: "",
    playerage: user.age,
    userflags: user.flags,
    friend: false,
    muted: false,
    netid: "",
    colour: white(),
    equip: new Table(),
    vanity: new Table(),
    skillselection: Table.list([0]),
    base_skin: "",
    body_skin: "",
    hand_skin: "",
    legs_skin: "",
    feet_skin: "",
    // The scripts know the host's row by this field.
    performance: isHost ? 0 : undefined,
    netscore: isHost ? undefined : 0,
  });
}

function everyone(sim: Simulation): User[] {
  return [...(serverOf(sim).dedicated ? [HOST] : []), ...sim.users.byId.values()];
}

function serverMods(sim: Simulation): string[] {
  const { host } = serverOf(sim);
  return host.modFolders().filter((folder) => !host.isClientOnly?.(folder));
}

const isServer = simulated("", ({ sim }: Service) => sim.replication.role === "server");

/** Who this machine is, and who else is connected. */
export const USER_METHODS: Methods<Service> = {
  GetIsServer: isServer,
  GetIsHosting: isServer,
  GetIsMasterSimulation: isServer,
  GetIsClient: simulated("", ({ sim }) => sim.replication.role === "client"),
  IsDedicated: simulated("", ({ sim }) => sim.dedicated),
  GetServerIsDedicated: simulated("", ({ sim }) => serverOf(sim).dedicated),
  IsDedicatedOfflineCluster: simulated("", ({ sim }) => sim.dedicated),
  GetServerIsClientHosted: simulated("", ({ sim }) => !serverOf(sim).dedicated),
  GetUserID: simulated("", ({ sim }) => speaker(sim).userid),
  GetLocalUserName: simulated("", ({ sim }) => speaker(sim).name),
  GetIsServerAdmin: simulated("", ({ sim }) => speaker(sim).admin),
  GetPlayerCount: simulated("", ({ sim }) => sim.users.byId.size),
  GetServerHasPresentAdmin: simulated("", ({ sim }) => [...sim.users.byId.values()].some((user) => user.admin)),
  GetClientTable: simulated("", ({ sim }) => Table.list(everyone(sim).map((user) => clientRecord(sim, user)))),
  GetClientTableForUser: simulated("S", ({ sim }, userid) => {
    const user = everyone(sim).find((other) => other.userid === userid);
    return user && clientRecord(sim, user);
  }),
  GetServerModNames: simulated("", ({ sim }) => Table.list(serverMods(sim))),
  GetServerModsEnabled: simulated("", ({ sim }) => serverMods(sim).length > 0),
};
