import { Table } from "../../vm/index.ts";
import { atlasContains } from "../atlas.ts";
import { polygonContains } from "../map/polygon.ts";
import { defineService, type Service } from "../surface/engine-class.ts";
import {
  answers,
  fixed,
  type Methods,
  observed,
  recalls,
  remembers,
  reports,
  simulated,
  unrecorded,
  unsupported,
} from "../surface/method.ts";
import { TICK_TIME, TICKS_PER_SECOND } from "../time.ts";
import { emptyTable, readPolygon } from "./lua-values.ts";
import { SCREEN_METHODS } from "./sim-screen.ts";
import { SEARCH_METHODS } from "./sim-search.ts";
import { STORAGE_METHODS } from "./sim-storage.ts";

const WORLD: Methods<Service> = {
  GetTick: simulated("", ({ sim }) => sim.tick),
  GetStaticTick: simulated("", ({ sim }) => sim.staticTick),
  GetStep: simulated("", ({ sim }) => sim.staticTick),
  GetTickTime: simulated("", () => TICK_TIME),
  GetRealTime: simulated("", ({ sim }) => (sim.staticTick * 1000) / TICKS_PER_SECOND),
  // The scale sets how many ticks a real second holds, and here the host decides that.
  SetTimeScale: remembers("time scale", "n"),
  GetTimeScale: recalls("time scale", 1),

  CreateEntity: simulated("", ({ sim }) => sim.wrap("Entity", sim.entities.create())),
  GetNumberOfEntities: simulated("", ({ sim }) => sim.entities.byGuid.size),
  SpawnPrefab: simulated("s", ({ sim }, name) => sim.spawnPrefab(name)),
  RegisterPrefab: simulated("sTT", ({ sim }, name, assets) => {
    if (assets) sim.animations.registerPrefab(name, assets);
  }),
  AtlasContains: simulated("sh", ({ sim }, atlas, image) => atlasContains(sim, atlas, image)),
  WorldPointInPoly: simulated("nnt", (_, x, z, corners) => polygonContains(readPolygon(corners, 4), x, z)),

  SetAmbientColour: simulated("nnn", ({ sim }, red, green, blue) => sim.lighting.setAmbient(red, green, blue)),
  GetAmbientColour: simulated("", ({ sim }) => sim.lighting.ambientColour.map((share) => share * 255)),
  GetLightAtPoint: simulated("nnn", ({ sim }, x, _y, z) => sim.lighting.at(x, z)),
};

const PROGRAM: Methods<Service> = {
  LuaPrint: simulated("*", ({ sim }, ...values) =>
    sim.host.log(values.map((value) => sim.vm.tostring(value)).join("\t")),
  ),
  GetModDirectoryNames: simulated("", ({ sim }) => Table.list(sim.host.modFolders())),
  // There is no network: a request fails on the next tick, as it does for a player who is offline.
  QueryServer: observed("sF", ({ sim }, _url, done) => sim.replies.push(() => sim.scripts.invoke(done, "", false, 0))),
  // No word is filtered, so the list of words can stay in its cipher.
  DecodeKleiData: reports("s", (_, text) => text),
  ApplyWordFilter: reports("s", (_, text) => text),
  ApplyLocalWordFilter: reports("s", (_, text) => text),
  GetUserPresetFiles: reports("", () => [emptyTable(), emptyTable()]),
  GetFileModificationTime: answers(0, "s"),
  ...fixed({
    CanReadConfigurationDirectory: true,
    CanWriteConfigurationDirectory: true,
    GetBuildDate: "0",
    GetClientModsDownloading: false,
    GetDataCollectionSetting: false,
    GetGameID: "DST",
    GetLocalSetting: undefined,
    GetNumLaunches: 2,
    GetSaveFiles: emptyTable,
    GetServerModsDownloading: false,
    GetStashedPlayInstance: undefined,
    GetSteamAppID: 322330,
    GetSteamBetaBranchName: "",
    GetSteamIDNumber: 0,
    GetUserHasLicenseForApp: false,
    GetUsersName: "dstlab",
    GetWorkshopVersion: "",
    HasEnoughFreeDiskSpace: true,
    HasPlayerSkeletons: true,
    HasValidLogFile: true,
    IsAppDataWritable: true,
    IsBorrowed: false,
    IsDLCEnabled: false,
    IsDLCInstalled: false,
    IsDataCollectionDisabled: true,
    IsDebugPaused: false,
    IsDemoExpired: false,
    IsDocumentsWritable: true,
    IsLoggedOn: false,
    IsPlaying: true,
    IsSteamChinaClient: false,
    ShouldInitDebugger: false,
    ShouldWarnModsLoaded: false,
    TryLockModDir: true,
  }),
  ...unrecorded({
    AbortFileExistsAsync: "",
    AddBatchVerifyFileExists: "s",
    ClearFileSystemAliases: "",
    DumpMemInfo: "",
    DumpMemoryStats: "",
    EnsureShardIndexPathExists: "n",
    LoadPrefabs: "t",
    LockModDir: "",
    LogBulkMetric: "s",
    MemTrackerPop: "",
    MemTrackerPush: "s",
    OnAssetPathResolve: "ss",
    PauseFileExistsAsync: "b",
    PreloadFile: "s",
    Profile: "",
    ProfilerPop: "",
    ProfilerPush: "s",
    PurgeLuaFileCache: "",
    ResetError: "",
    SendGameStat: "*",
    SendHardwareStats: "",
    SendJSMessage: "s",
    SendProfileStats: "s",
    SendUITrigger: "a",
    SetDLCEnabled: "nb",
    SetDataCollectionSetting: "b",
    SetInstanceParameters: "s",
    SetMemInfoTrackingInterval: "n",
    SetMemoryTracking: "b",
    StartFileExistsAsync: "",
    StashPlayInstance: "s",
    UnloadAllPrefabs: "",
    UnloadPrefabs: "t",
    UnlockModDir: "",
    UnregisterAllPrefabs: "",
    UnregisterPrefabs: "t",
    ValidateHeap: "",
    ValidateLineNumber: "n",
    VerifyFileExistsAsync: "s",
    VerifyModVersions: "t",
  }),
  ...unsupported(`CleanAllMods ConvertSlotToCloudOrLocal CopyLegacySessionToSlot Crash DebugPause
    DebugPushJsonMessage DebugStringScreen DownloadMOTDImage DownloadMOTDImages DuplicateSlot FileBugReport
    FinalizeSaveString ForceAbort GenerateNewWorld GetFolderForCloudSaveSlot GetGroundViewDirection GetMOTDImage
    GetMOTDQueryURL GetNextCloudSaveSlot GetWorkshopVersionCompatible Hook LoadKlumpFile LoadKlumpString
    LoadMOTDImage LoadUserFile OpenDocumentsFolder OpenSaveFolder QueryStats QueryTopMods QueryWorkshopModName
    QueueDownloadTempMod Quit RAILGetModDetailPage ReportAction RequestPlayerID Reset SendCommandToInstance
    SetMOTDTarget StartDownloadTempMods StartWorkshopQuery Step SubscribeToMod ToggleDebugPause UpdateWorkshopMod
    UserChooseDirectory`),
};

export const SIM = defineService("TheSim", "Sim", {
  ...WORLD,
  ...SEARCH_METHODS,
  ...STORAGE_METHODS,
  ...SCREEN_METHODS,
  ...PROGRAM,
});
