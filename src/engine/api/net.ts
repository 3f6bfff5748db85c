import type { User } from "../net/users.ts";
import type { Simulation } from "../simulation.ts";
import { defineService, type Service } from "../surface/engine-class.ts";
import {
  fixed,
  type Methods,
  recall,
  recalls,
  recorded,
  remembers,
  reports,
  simulated,
  unrecorded,
  unsupported,
} from "../surface/method.ts";
import { emptyTable } from "./lua-values.ts";
import { asUser, CHAT_METHODS } from "./net-chat.ts";
import { RPC_METHODS } from "./net-rpc.ts";
import { SESSION_METHODS } from "./net-sessions.ts";
import { USER_METHODS } from "./net-users.ts";

function setPaused(sim: Simulation, user: User, paused: boolean): void {
  if (paused === sim.paused || !user.admin) return;
  sim.paused = paused;
  sim.scripts.call("OnServerPauseDirty", paused, false, false, user.name);
}

const PAUSE: Methods<Service> = {
  IsServerPaused: simulated("", ({ sim }) => sim.paused),
  SetServerPaused: simulated("b", ({ sim }, paused) => asUser(sim, (server, user) => setPaused(server, user, paused))),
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
    SendSpawnRequestToServer SetCloudServerInitiatorUserId
    SetDefaultClanInfo SetDefaultFriendsOnlyServer SetDefaultLANOnlyServer SetDeferredServerShutdownRequested
    SetPartyServer SpawnSeamlessPlayerReplacement StartClient StartCloudServerRequestProcess StartInvite StartVote
    StopBroadcastingServer ToggleLANDebugging ViewNetFriends Vote`),
};

export const NET = defineService("TheNet", "NetworkProxy", {
  ...USER_METHODS,
  ...CHAT_METHODS,
  ...PAUSE,
  ...SERVER,
  ...RPC_METHODS,
  ...SESSION_METHODS,
});
