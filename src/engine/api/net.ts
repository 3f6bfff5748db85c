import { Table, type Value } from "../../vm/index.ts";
import type { User } from "../net/users.ts";
import type { Simulation } from "../simulation.ts";
import { defineService, type Service } from "../surface/engine-class.ts";
import {
  answers,
  fixed,
  type Methods,
  observed,
  recall,
  recalls,
  recorded,
  remembers,
  reports,
  simulated,
  unrecorded,
  unsupported,
} from "../surface/method.ts";
import { emptyTable, white } from "./lua-values.ts";
import { RPC_METHODS, SHARD_ID } from "./net-rpc.ts";
import { SESSION_METHODS } from "./net-sessions.ts";

const HOST: User = { userid: "KU_host", name: "[Host]", admin: true, guid: undefined, flags: 0, age: 0 };

function prefabOf(sim: Simulation, { guid }: User): string {
  return sim.entities.byGuid.get(guid ?? 0)?.prefab ?? "";
}

function clientRecord(sim: Simulation, user: User): Table {
  const isHost = user === HOST || (!sim.dedicated && user === sim.users.local);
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
  return [...(sim.dedicated ? [HOST] : []), ...sim.users.byId.values()];
}

function speaker(sim: Simulation): User {
  return sim.users.local ?? HOST;
}

function setPaused(sim: Simulation, paused: boolean): void {
  if (paused === sim.paused) return;
  sim.paused = paused;
  sim.scripts.call("OnServerPauseDirty", paused, false, false, speaker(sim).name);
}

function announce(sim: Simulation, message: string, kind: Value): void {
  sim.scripts.call("Networking_Announcement", message, white(), kind);
}

const USERS: Methods<Service> = {
  IsDedicated: simulated("", ({ sim }) => sim.dedicated),
  GetServerIsDedicated: simulated("", ({ sim }) => sim.dedicated),
  IsDedicatedOfflineCluster: simulated("", ({ sim }) => sim.dedicated),
  GetServerIsClientHosted: simulated("", ({ sim }) => !sim.dedicated),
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
  GetServerModNames: simulated("", ({ sim }) => Table.list(sim.host.modFolders())),
  GetServerModsEnabled: simulated("", ({ sim }) => sim.host.modFolders().length > 0),
  IsServerPaused: simulated("", ({ sim }) => sim.paused),
  SetServerPaused: simulated("b", ({ sim }, paused) => setPaused(sim, paused)),
};

const CHAT: Methods<Service> = {
  Announce: observed("saaa", ({ sim }, message, _entity, _colour, kind) => announce(sim, message, kind)),
  AnnounceDeath: observed("s", ({ sim }, message) => announce(sim, message, "death")),
  AnnounceResurrect: observed("s", ({ sim }, message) => announce(sim, message, "resurrect")),
  SystemMessage: observed("s", ({ sim }, message) => {
    sim.scripts.call("Networking_SystemMessage", message);
  }),
  Say: observed("sbb", ({ sim }, message, whisper, isEmote) => {
    const user = speaker(sim);
    const { guid = -1, userid, name } = user;
    sim.scripts.call(
      "Networking_Say",
      guid,
      userid,
      name,
      prefabOf(sim, user),
      message,
      white(),
      whisper,
      isEmote,
      new Table(),
    );
  }),
  SendSlashCmdToServer: observed("s", ({ sim }, command) => {
    const { guid = -1, userid } = speaker(sim);
    sim.scripts.call("Networking_SlashCmd", guid, userid, command);
  }),
  SendRemoteExecute: observed("sNN", ({ sim }, source, x, z) => {
    sim.scripts.call("ExecuteConsoleCommand", source, speaker(sim).guid, x, z);
  }),
  ...recorded({ AnnounceVoteResult: "*", DiceRoll: "nn", Talker: "s*" }),
};

const SERVER: Methods<Service> = {
  SetDefaultGameMode: remembers("game mode", "s"),
  GetDefaultGameMode: recalls("game mode", "survival"),
  GetServerGameMode: recalls("game mode", "survival"),
  SetServerPlaystyle: remembers("playstyle", "S"),
  GetServerPlaystyle: recalls("playstyle", "survival"),
  SetDefaultPvpSetting: remembers("pvp", "b"),
  GetDefaultPvpSetting: recalls("pvp", false),
  GetPVPEnabled: recalls("pvp", false),
  GetServerPVP: recalls("pvp", false),
  SetDefaultMaxPlayers: remembers("max players", "n"),
  GetDefaultMaxPlayers: recalls("max players", 6),
  GetServerMaxPlayers: recalls("max players", 6),
  SetDefaultServerName: remembers("name", "s"),
  GetDefaultServerName: recalls("name", "dstlab"),
  GetServerName: recalls("name", "dstlab"),
  SetDefaultServerDescription: remembers("description", "s"),
  GetDefaultServerDescription: recalls("description", ""),
  GetServerDescription: recalls("description", ""),
  SetDefaultServerPassword: remembers("password", "s"),
  SetServerPassword: remembers("password", "s"),
  GetDefaultServerPassword: recalls("password", ""),
  GetServerHasPassword: reports("", (net) => (recall(net, "password")[0] ?? "") !== ""),
  SetDefaultServerLanguage: remembers("language", "s"),
  GetDefaultServerLanguage: recalls("language", "en"),
  SetDefaultServerIntention: remembers("intention", "s"),
  GetDefaultServerIntention: recalls("intention", "cooperative"),
  GetServerIntention: recalls("intention", "cooperative"),
  SetAllowIncomingConnections: remembers("incoming", "b"),
  GetAllowIncomingConnections: recalls("incoming", true),
  SetAllowNewPlayersToConnect: remembers("open", "b"),
  GetAllowNewPlayersToConnect: recalls("open", true),
  ...fixed({
    GetAutosaverEnabled: false,
    GetAveragePing: 0,
    GetBlacklist: emptyTable,
    GetClientMetricsForUser: undefined,
    GetCountryCode: "US",
    GetDefaultClanAdmins: false,
    GetDefaultClanID: "",
    GetDefaultClanOnly: false,
    GetDefaultEncodeUserPath: false,
    GetDefaultFriendsOnlyServer: false,
    GetDefaultLANOnlyServer: true,
    GetDefaultVoteEnabled: false,
    GetDeferredServerShutdownRequested: false,
    GetFriendsList: emptyTable,
    GetIsClient: false,
    GetIsHosting: true,
    GetIsMasterSimulation: true,
    GetIsServer: true,
    GetIsServerOwner: false,
    GetItemsBranch: "release",
    GetLanguageCode: "english",
    GetNetIdForUser: "",
    GetNetworkStatistics: emptyTable,
    GetPartyChatHistory: emptyTable,
    GetPartyTable: emptyTable,
    GetPing: 0,
    GetServerClanID: "",
    GetServerClanOnly: false,
    GetServerFriendsOnly: false,
    GetServerLANOnly: true,
    GetServerModsDescription: "",
    HasPendingConnection: false,
    IsClanIDValid: false,
    IsConsecutiveMatchForPlayer: false,
    IsNetIDPlatformValid: false,
    IsNetOverlayEnabled: false,
    IsOnlineMode: false,
    IsSearchingServers: false,
    IsVoiceActive: false,
    IsWhiteListed: false,
    StartServer: true,
  }),
  ...recorded({
    Ban: "s",
    BanForTime: "sn",
    Kick: "s",
    SendResumeRequestToServer: "S",
    SetAutopaused: "b",
    SetBlacklist: "t",
    SetPlayerMuted: "sb",
    ViewNetProfile: "s",
  }),
  ...unrecorded({
    BeginServerModSetup: "",
    DoneLoadingMap: "",
    DownloadServerMods: "",
    LoadPermissionLists: "",
    NotifyLoadingState: "*",
    ServerModCollectionSetup: "s",
    ServerModSetup: "s",
    ServerModsDownloadCompleted: "*",
    SetCheckVersionOnQuery: "b",
    SetGameData: "s",
    SetIsClientInWorld: "sb",
    SetIsMatchStarting: "b",
    SetIsWorldResetting: "b",
    SetLobbyCharacter: "*",
    SetQuietBackendErrorsReason: "S",
    SetSeason: "s",
    SetServerTags: "s",
    SetWorldGenData: "s",
    StopSearchingServers: "",
    StopVote: "",
    UpdatePlayingWithFriends: "",
  }),
  ...unsupported(`AddToWhiteList AdvanceFrame AllowConnections AutoJoinLanServer CanSendInvitation
    CancelCloudServerRequest Disconnect DownloadServerDetails EncodeUserPath GenerateClusterToken
    GetChildProcessError GetChildProcessStatus GetCloudServerId GetCloudServerRequestState
    GetLocalClientUserSessionFile GetNetUpdates GetServerListing GetServerListingFromActualIndex
    GetServerListingReadDirty GetServerListings HasCachedUserID InviteToParty JoinParty JoinServerResponse
    LeaveParty NotifyAuthenticationFailure OnPlayerHistoryUpdated PartyChat PrintNetwork RemoveFromWhiteList
    ReportListing SearchLANServers SearchServers SendInvitation SendLobbyCharacterRequestToServer
    SendSpawnRequestToServer SendWorldSaveRequestToMaster SetCloudServerInitiatorUserId
    SetDefaultClanInfo SetDefaultFriendsOnlyServer SetDefaultLANOnlyServer SetDeferredServerShutdownRequested
    SetPartyServer SpawnSeamlessPlayerReplacement StartClient StartCloudServerRequestProcess StartInvite StartVote
    StopBroadcastingServer ToggleLANDebugging ViewNetFriends Vote`),
};

export const NET = defineService("TheNet", "NetworkProxy", {
  ...USERS,
  ...CHAT,
  ...SERVER,
  ...RPC_METHODS,
  ...SESSION_METHODS,
});

export const SHARD = defineService("TheShard", "ShardProxy", {
  ...fixed({
    GetShardId: SHARD_ID,
    IsMaster: true,
    IsSecondary: false,
    IsPlayer: false,
    GetDefaultShardEnabled: false,
  }),
  IsMigrating: answers(false, "s"),
  GetSecondaryShardPlayerCounts: answers([0, 0], "N"),
  ...unrecorded({ SetSecondaryLoading: "b" }),
  ...unsupported("StartMigration"),
});
