import { hashText } from "../hash.ts";
import { definePlainPart, defineService } from "../surface/engine-class.ts";
import { answers, fixed, recalls, recorded, remembers, reports, unrecorded, unsupported } from "../surface/method.ts";
import { emptyTable } from "./lua-values.ts";

const SCRAPBOOK_BUCKETS = 16;

/** The scrapbook has one method of each kind for each of its buckets, whose number takes the place of the #. */
function forEachBucket<V>(name: string, value: V): Record<string, V> {
  return Object.fromEntries(
    Array.from({ length: SCRAPBOOK_BUCKETS }, (_, bucket) => [name.replace("#", `${bucket}`), value]),
  );
}

/** The skins that a player owns: none. */
const INVENTORY = defineService("TheInventory", "InventoryProxy", {
  CheckOwnership: answers(false, "s"),
  CheckOwnershipGetLatest: answers([false, 0], "s"),
  CheckClientOwnership: answers(false, "Ss"),
  // Skins are prefabs. The scripts pass 0 for no skin, and expect an empty name.
  LookupSkinname: reports("n", ({ sim }, hash) => {
    const names = hash === 0 ? [] : [...(sim.scripts.table("Prefabs")?.entries() ?? [])];
    return names.find(([name]) => hashText(String(name)) === hash)?.[0] ?? "";
  }),
  ...fixed({
    GetAllUnlockedAchievements: emptyTable,
    GetAutoBoxItem: undefined,
    GetClientGiftCount: 0,
    GetClientUnlockableItems: emptyTable,
    GetCurrencyAmount: 0,
    GetFullInventory: emptyTable,
    GetKleiPointsAmount: 0,
    GetLocalCookBook: emptyTable,
    GetLocalGenericKV: emptyTable,
    GetLocalPlantRegistry: emptyTable,
    GetLocalSkillTree: emptyTable,
    GetOwnedItemCount: 0,
    GetOwnedItemCountForCommerce: 0,
    GetUnlockableItems: emptyTable,
    GetUnopenedEntitlementItems: emptyTable,
    GetUnopenedItems: emptyTable,
    GetVirtualIAPCurrencyAmount: 0,
    GetWXP: 0,
    GetWXPLevel: 0,
    HasDownloadedInventory: false,
    HasSupportForOfflineSkins: false,
    IsAchievementUnlocked: false,
    IsDownloadingInventory: false,
    ValidateWithSignature: true,
    ...forEachBucket("GetLocalScrapbook#", emptyTable),
  }),
  ...recorded({
    SetAchievementTempUnlocked: "*",
    SetCookBookValue: "ss",
    SetGenericKVValue: "ss",
    SetItemOpened: "a",
    SetLocalVanityItems: "t",
    SetPlantRegistryValue: "ss",
    SetSkillTreeValue: "ss",
    SetStorageValueMulti: "a",
    ...forEachBucket("SetScrapbook#Value", "ss"),
  }),
  ...unrecorded({
    AddCookBookKey: "s",
    AddEmoji: "sss",
    AddFreeItemForEveryone: "s",
    AddGenericKVKey: "s",
    AddItemIDPairing: "*",
    AddPlantRegistryKey: "s",
    AddRestrictedBuildFromLua: "ssb",
    AddSkillTreeKey: "s",
    AddSkinDLCInput: "snn",
    AddSkinLinkInput: "ss",
    AddSkinSetInput: "sns",
    CancelGetAllItems: "",
    ClearSkinsDataset: "",
    ForceLoadOfflineCache: "",
    RefreshDLCSkinOwnership: "",
    StartGetAllItems: "",
    ...forEachBucket("AddScrapbook#Key", "s"),
  }),
  ...unsupported("Debug_ForceHeartbeatGift Debug_LocalGift"),
});

const ITEMS = defineService("TheItems", "ItemServerProxy", {
  ...fixed({ GetIAPDefs: emptyTable, GetOwnedEntitlements: emptyTable, IsBarterQueueEnabled: false }),
  ...unsupported(`BarterGainItem BarterLoseAllDuplicateItems BarterLoseDuplicateItems BarterLoseItem
    CancelBarterLoseAllDuplicateItems GetBarterBuyPrice GetBarterSellPrice GetEventStatus GetLevelForWXP
    GetWXPForLevel OpenBox RedeemCode ReportCrowGame
    ReportCrowKidGame ReportEventProgress ReportRedbirdGame ReportSnowbirdGame SetupBarterLoseAllDuplicateItems
    StartPurchase SwapItems`),
});

const SYSTEM = defineService("TheSystemService", "SystemService", {
  EnableAutosave: remembers("autosave", "b"),
  IsAutosaveEnabled: recalls("autosave", true),
  EnableStorage: remembers("storage", "b"),
  IsStorageEnabled: recalls("storage", true),
  ...fixed({ HasFocus: true, IsBugReportRunning: false, IsDisplaySafeAreaAdjusted: true, IsStorageAvailable: true }),
  ...unrecorded({ ClearLastOperation: "", SetStalling: "b", StopDedicatedServers: "" }),
  ...unsupported(`AdjustDisplaySafeArea DidBugReportSucceed FileBugReport GetBugReportUserCode GetLanguage
    GetLastOperation GotoSkinDLCStorePage GotoStorePageROG OverwriteStorage PrepareStorage RetryOperation
    StartDedicatedServers`),
});

export const PLATFORM_SERVICES = [
  INVENTORY,
  ITEMS,
  SYSTEM,
  defineService("TheGameService", "GameService", {
    ...recorded({ AwardAchievement: "s", NotifyPresence: "*", NotifyProgress: "s*" }),
    ...unrecorded({ RegisterAchievement: "s*" }),
  }),
  defineService(
    "TheHaptics",
    undefined,
    unrecorded({ EnableVibration: "b", PauseEffects: "b", RegisterEffect: "t", UpdateDevice: "*" }),
  ),
  defineService("TheLeaderboards", "EventLeaderboardProxy", {}),
  defineService("TheRawImgui", "RawImgui", fixed({ IsImguiEnabled: false })),
  defineService(
    "ManifestManager",
    undefined,
    unrecorded({ AddFileToModManifest: "ss", LoadModManifest: "s", UnloadModManifest: "s" }),
  ),
];

export const PLATFORM_PARTS = [
  definePlainPart("GraphicsOptions", {
    SetSmallTexturesMode: remembers("small textures", "b"),
    IsSmallTexturesMode: recalls("small textures", false),
    GetSmallTexturesModeSettingValue: recalls("small textures", false),
    ...fixed({ IsFullScreen: false, IsFullScreenEnabled: false }),
    ...unrecorded({ DisableLightMapComponent: "", DisableStencil: "", EnableLightMapComponent: "", EnableStencil: "" }),
    ...unsupported(`GetCurrentDisplayModeID GetDisplayMode GetDisplayName GetFullscreenDisplayID
      GetFullscreenDisplayRefreshRate GetNumDisplayModes GetNumDisplays GetNumRefreshRates GetRefreshRate
      SetDisplayMode SetFullScreen ToggleFullScreen`),
  }),
  definePlainPart(
    "TwitchOptions",
    fixed({
      GetBroadcastingEnabled: false,
      GetVisibleChatEnabled: false,
      IsInitialized: false,
      SupportedByPlatform: false,
    }),
  ),
  definePlainPart("AccountManager", {
    ...fixed({
      CommunicationSucceeded: false,
      HasAuthToken: false,
      HasSteamTicket: false,
      IsBanned: false,
      IsWaitingForResponse: false,
      MustUpgradeClient: false,
    }),
    ...unsupported(`AddGameKeyToAccount CancelLogin CreateAccount GetToken GetUsername Login Logout RecoverPassword
      TokenPurpose ValidateToken VisitAccountPage`),
  }),
];
