-- The names of the methods of the game's screen modules.
-- `base` is the module of the class that one derives from; `functions` marks a module that is not a class.
return {
    ["screens/DebugMenuScreen"] = { base = "widgets/screen", "Close" },
    ["screens/bigpopupdialog"] = { base = "widgets/screen", "" },
    ["screens/bugreportscreen"] = { base = "widgets/screen", "FileBugReport" },
    ["screens/characterloadoutpopup"] = { base = "widgets/screen", "Cancel Close DoFocusHookups Reset SetPortrait" },
    ["screens/characterloadoutselectscreen"] = { base = "widgets/screen", "Close ScrollBack ScrollFwd" },
    ["screens/chatinputscreen"] = { base = "widgets/screen", "Close DoInit HasMessageToSend OnTextEntered Run" },
    ["screens/connectingtogamepopup"] = { base = "widgets/screen", "OnCancel" },
    ["screens/consolescreen"] = { base = "widgets/screen", [[
        Close DoInit OnRawKeyHandler OnTextEntered Run ToggleRemoteExecute
    ]] },
    ["screens/controllervotescreen"] = { base = "widgets/screen", "Close" },
    ["screens/controlsscreen_ps4"] = { base = "widgets/screen", "Close PopulateLayout" },
    ["screens/cookbookpopupscreen"] = { base = "widgets/screen", "" },
    ["screens/creditsscreen"] = { base = "widgets/screen", "SetupRandomPages ShowNextPage" },
    ["screens/crowgamescreen"] = { base = "widgets/screen", [[
        AddPowerupUI AddUnusedMoverTile CalcMoveScore ClearExplodedFlags ClearTilesNoRec DoesNeighbourMatch DropTiles
        ExplodeTile FillEmptyTiles GetMoveScore GetMoverTile GetPowerupData GrantBonusPowerups InitGameBoard
        IsValidPosition OnTileClick PlayMachineAnim PowerupBtn PushMachineAnim Quit SetupMachine SetupUI TileHasMove
        UpdateInterface WaitForClearingToFinish
    ]] },
    ["screens/crowkidgamescreen"] = { base = "widgets/screen", [[
        ConstructBGGrid ConstructGameGrid CutHayMaze DoQueuedMovement GetGameTile InitGameBoard OnMovement
        PlayMachineAnim PushMachineAnim Quit SetupMachine SetupUI UpdateInterface
    ]] },
    ["screens/demooverpopup"] = { base = "widgets/screen", "GoAway" },
    ["screens/emailsignupscreen"] = { base = "widgets/screen", [[
        Accept Close DoInit IsValidBirthdate IsValidEmail OnPostComplete OnSubmitCancel Save
    ]] },
    ["screens/endgamedialog"] = { base = "widgets/screen", "" },
    ["screens/giftitempopup"] = { base = "widgets/screen", "ApplySkin OnClose RevealItem ShowMenu" },
    ["screens/healthwarningpopup"] = { base = "widgets/screen", "" },
    ["screens/imagepopupdialog"] = { base = "screens/popupdialog", "" },
    ["screens/inputdialog"] = { base = "widgets/screen", [[
        Close GetActualString GetText OverrideText SetButtonTextSize SetTitleTextSize SetValidChars
    ]] },
    ["screens/kitcoongamescreen"] = { base = "widgets/screen", "IsKitActive Quit RemovePoop SetupUI UpdateInterface" },
    ["screens/kitcoonnamepopup"] = { base = "widgets/screen", "OnCancel OnNamed" },
    ["screens/launchingserverpopup"] = { base = "widgets/screen", "OnCancel SetErrorStartingServers" },
    ["screens/lobbyscreen"] = { base = "widgets/screen", [[
        BuildCharacterDetailsBox BuildChatWindow BuildSidebar DoConfirmQuit DoFocusHookups MakeTextEntryBox
        PlayerReady ReceiveChatMessage RequestResetLobbyCharacter ScrollBack ScrollFwd SelectPortrait SetPortraitImage
        StartLoadout StartLobbyMusic StartSelection StopLobbyMusic UpdateSpinners
    ]] },
    ["screens/mainscreen"] = { base = "widgets/screen", [[
        DoInit EmailSignup Forums MakeDebugButtons OnCurrentVersionQueryComplete OnHostButton OnJoinButton
        OnLoginButton Quit SetCurrentVersion SetTargetGameVersion UpdateCurrentVersion
    ]] },
    ["screens/mainscreen_ps4"] = { base = "widgets/screen", [[
        CheckDisplayArea CheckStorage DoInit DoOptionsMenu MainMenu OnControlsButton OnCreditsButton Refresh Settings
        ShowMenu
    ]] },
    ["screens/mapscreen"] = { base = "widgets/screen", [[
        AutoAimToStaticDecorations DoZoomIn DoZoomOut GetCursorPosition GetWorldPositionAtCursor GetZoomOffset
        MapPosToWidgetPos ProcessLMBDecorations ProcessRMBDecorations ProcessRMBDecorations_BLINK_MAP
        ProcessRMBDecorations_DIRECTCOURIER_MAP ProcessRMBDecorations_JUMPIN_MAP ProcessRMBDecorations_TOSS_MAP
        ProcessStaticDecorations RemoveDecorations RemoveLMBDecorations RemoveRMBDecorations RemoveStaticDecorations
        ScreenPosToWidgetPos SetZoom UpdateMapActions UpdateMapActionsDecorations UpdateStaticDecorations
        WidgetPosToMapPos
    ]] },
    ["screens/modconfigurationscreen"] = { base = "widgets/screen", [[
        Apply Cancel CollectSettings ConfirmRevert HookupFocusMoves IsDefaultSettings IsDirty MakeDirty
        ResetToDefaultValues
    ]] },
    ["screens/modsscreen"] = { base = "widgets/screen", [[
        Apply Cancel CleanAllButton ConfigureSelectedMod CreateDetailPanel CreateTopModsPanel DisableConfigButton
        DisableUpdateButton DoFocusHookups EnableConfigButton EnableCurrent EnableUpdateButton GenerateRandomPicks
        GetBestModStatus IsDirty LoadModInfoPrefabs MakeClean MakeDirty ModLinkCurrent MoreMods MoreWorkshopMods
        OnConfirmEnable OnStatsQueried RefreshControls ReloadModInfoPrefabs SetModsList ShowModDetails
        StartWorkshopUpdate UnloadModInfoPrefabs UpdateAllButton UpdateForWorkshop UpdateSelectedMod
    ]] },
    ["screens/modwarningscreen"] = { base = "widgets/screen", "" },
    ["screens/morguescreen"] = { base = "widgets/screen", [[
        AddWhiteStripes BuildEncountersTab BuildObituariesTab EncounterWidgetConstructor OK RefreshControls RefreshNav
        SetTab UpdatePlayerHistory
    ]] },
    ["screens/moviedialog"] = { base = "widgets/screen", "Cancel" },
    ["screens/multiplayermainscreen"] = { base = "widgets/screen", [[
        CheckNewUser DoInit EmailSignup FinishedFadeIn Forums HandleNewControlSchemePopup MakeMainMenu MakeSubMenu
        OnBrowseServersButton OnCachedCountdownLoad OnCachedMOTDLoad OnCountdownQueryComplete OnCreateServerButton
        OnCreditsButton OnGameWizardButton OnGetMOTDImageQueryComplete OnHistoryButton OnHostButton OnJoinButton
        OnMOTDQueryComplete OnModsButton OnMovieButton OnQuickJoinServersButton OnRedeemButton OnSkinsButton Quit
        ResetProfile SetCountdown SetMOTD Settings TransferPortalOwnership UnlockEverything UpdateCountdown UpdateMOTD
        UpdatePuppets
    ]] },
    ["screens/networkloginpopup"] = { base = "widgets/screen", "OnCancel OnLogin" },
    ["screens/optionsscreen"] = { base = "widgets/screen", [[
        Accept Apply ApplyChanges ApplyVolume ChangeGraphicsMode Close ConfirmApply ConfirmGraphicsChanges
        ConfirmRevert CreateSpinnerGroup DoInit InitializeSpinners IsDirty IsGraphicsDirty LoadCurrentControls
        LoadDefaultControls MakeBackButton MakeClean MakeDirty MapControl OnControlMapped RefreshControls RefreshNav
        RevertChanges Save SetTab UpdateDisplaySpinner UpdateMenu UpdateRefreshRatesSpinner UpdateResolutionsSpinner
        _BuildControls _BuildSettings
    ]] },
    ["screens/optionsscreen_ps4"] = { base = "widgets/screen", [[
        Accept Apply ApplyVibration ApplyVolume Back Close ConfirmApply ConfirmRevert CreateSpinnerGroup DoInit
        InitializeSpinners IsDirty OnAdjustDisplayArea RevertChanges Save
    ]] },
    ["screens/pausescreen"] = { base = "widgets/screen", "doconfirmquit unpause" },
    ["screens/plantregistrypopupscreen"] = { base = "widgets/screen", "" },
    ["screens/playerhud"] = { base = "widgets/screen", [[
        AddTargetIndicator ClearRecentGifts CloseBalatroScreen CloseCommandWheel CloseContainer
        CloseControllerInventory CloseCookbookScreen CloseCrafting CloseGroomerScreen CloseHermitCrabWardrobeScreen
        CloseInspectaclesScreen CloseItemManagerScreen ClosePlantRegistryScreen ClosePlayerInfoScreen
        ClosePumpkinCarvingScreen ClosePumpkinHatCarvingScreen CloseScrapbookScreen CloseSnowmanDecoratingScreen
        CloseSpellWheel CloseWardrobeScreen CloseWriteableWidget CreateOverlays GetCurrentOpenSpellBook
        GetFirstOpenContainerWidget GoEnlightened GoInsane GoSane HasInputFocus HasTargetIndicator
        HideControllerCrafting HideRingMeter InspectSelf IsChatInputScreenOpen IsCommandWheelOpen IsConsoleScreenOpen
        IsControllerCraftingOpen IsControllerInventoryOpen IsControllerVoteOpen IsCraftingBlockingGameplay
        IsCraftingOpen IsGroomerScreenOpen IsItemManagerScreenOpen IsMapScreenOpen IsPauseScreenOpen
        IsPlayerAvatarPopUpOpen IsPlayerInfoPopUpOpen IsSpellWheelOpen IsStatusScreenOpen IsVoteOpen
        IsWardrobeScreenOpen OffsetServerPausedWidget OpenBalatroScreen OpenCommandWheel OpenContainer
        OpenControllerInventory OpenCookbookScreen OpenCrafting OpenGroomerScreen OpenHermitCrabWardrobeScreen
        OpenInspectaclesScreen OpenItemManagerScreen OpenPlantRegistryScreen OpenPlayerInfoScreen
        OpenPumpkinCarvingScreen OpenPumpkinHatCarvingScreen OpenScrapbookScreen OpenScreenUnderPause
        OpenSnowmanDecoratingScreen OpenSpellWheel OpenWardrobeScreen RefreshControllers RemoveDressupWidget
        RemoveTargetIndicator SetMainCharacter SetModFocus SetRecentGifts SetServerPaused ShowControllerCrafting
        ShowEndOfMatchPopup ShowPlayerStatusScreen ShowPopupNumber ShowRingMeter ShowWriteableWidget Toggle
        TogglePlayerInfoPopup UpdateClouds UpdateDrops
    ]] },
    ["screens/playerinfopopupscreen"] = { base = "widgets/screen", [[
        GetDisplayName MakeBG MakePlayerAvatarPopup MakeSkillTree MakeTabs MakeTopPanel ResolveCharacter
        UpdateDisplayName
    ]] },
    ["screens/playerstatusscreen"] = { base = "widgets/screen", [[
        Close CloseUserCommandPickerScreen DoInit GetDisplayName IsUserCommandPickerScreenOpen
        OpenUserCommandPickerScreen RefreshServerName
    ]] },
    ["screens/popupdialog"] = { base = "widgets/screen", "Close SetButtonTextSize SetTitleTextSize" },
    ["screens/quagmire_recipebookscreen"] = { base = "widgets/screen", "" },
    ["screens/quickjoinscreen"] = { base = "widgets/screen", [[
        Close IsValidWithFilters JoinGame KeepSearching ProcessPlayerData ShouldKeepSearching TryNextServer
        TryPickServer
    ]] },
    ["screens/redbirdgamescreen"] = { base = "widgets/screen", [[
        AddUnusedMoverTile CanAddTo CheckGameOverCondition ClearExplodedFlags DropTiles ExplodeTile FillEmptyTiles
        GetMoverTile InitGameBoard IsValidPosition OnTileClick PlayMachineAnim PushMachineAnim Quit SetupMachine
        SetupUI TileHasMove UpdateInterface WaitForClearingToFinish
    ]] },
    ["screens/redeemdialog"] = { base = "widgets/screen", "Close DisplayResult DoSubmitCode MakeTextEntryBox" },
    ["screens/redux/achievementspopup"] = { base = "widgets/screen", "DoInit _Close" },
    ["screens/redux/balatroscreen"] = { base = "widgets/screen", "TryToCloseWithAnimations" },
    ["screens/redux/banspopup"] = { base = "widgets/screen", "DoInit _Close" },
    ["screens/redux/barterscreen"] = { base = "widgets/screen", "DoInit _BarterComplete _BuildDialog _OnCancel" },
    ["screens/redux/beefaloskinpresetspopup"] = { base = "widgets/screen", "_Cancel _LoadPreset _SetPreset" },
    ["screens/redux/birdinteractscreen"] = { base = "widgets/screen", "" },
    ["screens/redux/caveselectscreen"] = { base = "widgets/screen", [[
        Close MakeStyleButton MakeStyleGrid UpdateStyleInfo _DoFocusHookups
    ]] },
    ["screens/redux/characterbioscreen"] = { base = "widgets/screen", "Close OnWardrobe" },
    ["screens/redux/cloudserversettingspopup"] = { base = "widgets/screen", [[
        DisplayClanControls GetClanInfo GetEncodeUserPath GetGameMode GetMaxPlayers GetOnlineMode GetPVP GetPassword
        GetPrivacyType GetServerData GetServerDescription GetServerIntention GetServerName GetUseClusterPath
        GetUseLegacySessionPath RefreshIntentionsButton RefreshPrivacyButtons SetEditingTextboxes SetServerIntention
        ShowNewHostPicker ShowServerIntention UpdateDetails ValidateSettings VerifyValidClanSettings
        VerifyValidPassword VerifyValidServerIntention VerifyValidServerName
    ]] },
    ["screens/redux/collectionscreen"] = { base = "widgets/screen", [[
        DoInit MakeMenu OnSkinsButton RefreshInventory _BuildCharacterSelect _CloseScreen _FadeToScreen
    ]] },
    ["screens/redux/compendiumscreen"] = { base = "widgets/screen", "Close _BuildMenu" },
    ["screens/redux/connectingtogamepopup"] = { base = "screens/redux/genericwaitingpopup", "" },
    ["screens/redux/defaultskinselection"] = { base = "widgets/screen", "GetSkinOptions GetSkinsList _Cancel" },
    ["screens/redux/festivaleventscreen"] = { base = "widgets/screen", [[
        DoInit OnBrowseButton OnHostButton OnQuickmatchButton StartMusic StopMusic _FadeToScreen _MakeMenu
    ]] },
    ["screens/redux/genericwaitingpopup"] = { base = "widgets/screen", "Close OnCancel" },
    ["screens/redux/groomerpopupgridloadout"] = { base = "widgets/screen", [[
        Cancel Close DoFocusHookups GetTimestamp OffsetServerPausedWidget Reset YOTB_event_check
    ]] },
    ["screens/redux/hermitcrabwardrobepopupgridloadout"] = { base = "widgets/screen", [[
        Cancel Close DoFocusHookups GetTimestamp OffsetServerPausedWidget Reset
    ]] },
    ["screens/redux/hostcloudserverpopup"] = { base = "screens/redux/genericwaitingpopup", "OnError" },
    ["screens/redux/inputdialog"] = { base = "widgets/screen", [[
        Close GetActualString GetText OverrideText SetButtonTextSize SetTitleTextSize SetValidChars
    ]] },
    ["screens/redux/inspectaclesscreen"] = { base = "widgets/screen", "TryToCloseWithAnimations" },
    ["screens/redux/itemboxopenerpopup"] = { base = "widgets/screen", [[
        CanExit EvaluateButtons GetItem SkipWaitOnNext _BuildItemSummary _Close _HasNextItem _OpenItemBox
        _RevealNextItem _TryClose _UpdateSwapIcon
    ]] },
    ["screens/redux/itemboxpreviewer"] = { base = "widgets/screen", "EvaluateButtons _Close _OpenItemBox" },
    ["screens/redux/itemservercontactpopup"] = { base = "screens/redux/genericwaitingpopup", "" },
    ["screens/redux/launchingserverpopup"] = { base = "screens/redux/genericwaitingpopup", "SetErrorStartingServers" },
    ["screens/redux/lobbyscreen"] = { base = "widgets/screen", [[
        ChangeTitle DoConfirmQuit DoFocusHookups StartLobbyMusic StopLobbyMusic ToNextPanel
    ]] },
    ["screens/redux/mainscreen"] = { base = "widgets/screen", [[
        DoInit EmailSignup MakeDebugButtons OnHostButton OnJoinButton OnJoinPlayTestButton OnLoginButton Quit
    ]] },
    ["screens/redux/manageserverslotscreen"] = { base = "widgets/screen", [[
        OnCancel OnCloneButton OnConvertButton OnNameEntered OnOpenFolderButton _Close
    ]] },
    ["screens/redux/modconfigurationscreen"] = { base = "widgets/screen", [[
        Apply Cancel CollectSettings ConfirmRevert HookupFocusMoves IsDefaultSettings IsDirty MakeDirty
        ResetToDefaultValues
    ]] },
    ["screens/redux/modslistpopup"] = { base = "screens/redux/textlistpopup", "" },
    ["screens/redux/modsscreen"] = { base = "widgets/screen", [[
        Apply BuildModsMenu Cancel DirtyFromMods DoFocusHookups IsDirty MakeClean MakeDirty
        RemoveWorkshopDownloadingNotification RepositionModsButtonMenu ShowWorkshopDownloadingNotification
    ]] },
    ["screens/redux/morguescreen"] = { base = "widgets/screen", [[
        BuildEncountersTab BuildObituariesTab UpdatePlayerHistory _BuildMenu _Close _RefreshButtonVisibility
    ]] },
    ["screens/redux/multiplayermainscreen"] = { base = "widgets/screen", [[
        CheckEntitlements CheckNewUser DoFocusHookups DoInit EnableBannerSounds FinishedFadeIn GotoShop
        HandleNewControlSchemePopup MakeMainMenu MakeSubMenu OnBrowseServersButton OnCompendiumButton
        OnCreateServerButton OnFestivalEventButton OnHostButton OnJoinButton OnModsButton OnPlayerSummaryButton
        OnQuickJoinServersButton Quit Settings StartMusic StopMusic _FadeToScreen _GoToFestfivalEventScreen
        _GoToOnlineScreen getStatsPanel
    ]] },
    ["screens/redux/mysteryboxscreen"] = { base = "widgets/screen", "DoInit UpdateMysteryBoxInfo _BuildBoxesPanel" },
    ["screens/redux/namepresetscreen"] = { base = "widgets/screen", "Close DoFocusHookups GetID SavePreset" },
    ["screens/redux/networkloginpopup"] = { base = "screens/redux/genericwaitingpopup", "OnLogin _BuildButtons" },
    ["screens/redux/optionsscreen"] = { base = "widgets/screen", [[
        Accept Apply ApplyChanges ApplyVolume ChangeControlScheme ChangeGraphicsMode Close ConfirmApply
        ConfirmGraphicsChanges ConfirmRevert DoInit InitializeSpinners IsDirty IsGraphicsDirty LoadCurrentControls
        LoadDefaultControls MakeBackButton MakeClean MakeDirty MapControl OnControlMapped RefreshControls
        RevertChanges Save UpdateDisplaySpinner UpdateMenu UpdateRefreshRatesSpinner UpdateResolutionsSpinner
        _BuildActionMenu _BuildAdvancedSettings _BuildControlGroup _BuildController _BuildControls _BuildGraphics
        _BuildLangButton _BuildLanguages _BuildMenu _BuildModLangButton _BuildModLangButtonRow _BuildSchemeGroup
        _BuildSettings _CollectControllerControlWidgets _CollectKeyboardControlWidgets _DoFocusHookups _PopulateLayout
        _RebuildControllerControls _RefreshScreenButtons
    ]] },
    ["screens/redux/panels/characterdetailspanel"] = { base = "widgets/widget", "Refresh" },
    ["screens/redux/panels/cinematicspanel"] = { base = "widgets/widget", "" },
    ["screens/redux/panels/cookbookpanel"] = { base = "widgets/widget", "" },
    ["screens/redux/panels/encounterspanel"] = { base = "widgets/widget", "DoInit" },
    ["screens/redux/panels/historyoftravelspanel"] = { base = "widgets/widget", [[
        _BuildFestivalHistory _BuildFestivalHistoryButton _BuildMostCommonDeaths _BuildMostCommonFriends
        _DoFocusHookups
    ]] },
    ["screens/redux/panels/obituariespanel"] = { base = "widgets/widget", "DoInit" },
    ["screens/redux/panels/plantregistrypanel"] = { base = "widgets/widget", "" },
    ["screens/redux/panels/skilltreepanel"] = { base = "widgets/widget", "" },
    ["screens/redux/pausescreen"] = { base = "widgets/screen", [[
        BuildMenu PauseText ToggleServerPause UnpauseText UpdateText doconfirmquit unpause
    ]] },
    ["screens/redux/playersummaryscreen"] = { base = "widgets/screen", [[
        Close DoInit OnMysteryBoxButton OnSkinsButton StartMusic StopMusic _BuildItemsSummary _BuildMenu _BuildPosse
        _FadeToScreen _RefreshClientData _RefreshPuppets _RefreshTitles
    ]] },
    ["screens/redux/playstyleselectscreen"] = { base = "widgets/screen", [[
        Close MakeStyleButton MakeStyleGrid UpdateStyleInfo _DoFocusHookups
    ]] },
    ["screens/redux/popupdialog"] = { base = "widgets/screen", "Close" },
    ["screens/redux/presetpopupscreen"] = { base = "widgets/screen", [[
        DeletePreset EditPreset OnCancel OnConfirmPreset OnPresetButton OnSelectPreset Refresh UpdatePresetList _Close
    ]] },
    ["screens/redux/pumpkincarvingscreen"] = { base = "widgets/screen", [[
        Cancel ClearCuts DoAddCutAt DoFocusHookups HasMaxCuts MoveDraggingShapeTo ResetDefaultFocus
        RotateDraggingShape SaveAndClose ShowWarning StampShapeAt StartDraggingShape StopDraggingShape
        TrySetFocusChangeDir
    ]] },
    ["screens/redux/pumpkinhatcarvingscreen"] = { base = "widgets/screen", [[
        Cancel DoFocusHookups GetButtonForPart RandomizeFace RandomizePart ResetDefaultFocus SaveAndClose SetPart
        TrySetFocusChangeDir
    ]] },
    ["screens/redux/purchasepackscreen"] = { base = "widgets/screen", [[
        Close DoInit GetIAPDefs RefreshScreen UpdateFilterToItem _BuildPurchasePanel _CreateSpinnerFilter
    ]] },
    ["screens/redux/quickjoinscreen"] = { base = "screens/redux/genericwaitingpopup", [[
        IsValidWithFilters JoinGame KeepSearching ProcessPlayerData ShouldKeepSearching TryNextServer TryPickServer
    ]] },
    ["screens/redux/riftconfirmscreen"] = { base = "screens/redux/popupdialog", "" },
    ["screens/redux/scarecrowpopupgridloadout"] = { base = "widgets/screen", [[
        Cancel Close DoFocusHookups GetTimestamp OffsetServerPausedWidget Reset
    ]] },
    ["screens/redux/scrapbookscreen"] = { base = "widgets/screen", [[
        BuildItemGrid ClearFlashes Close CollectType CycleChraterQuotes DEBUG_REIMPORT_DATASET DoFocusHookups
        FilterData GetData LinkDeps MakeBackButton MakeBottomBar MakeSearchBox MakeSideBar MakeTopBar
        PopulateInfoPanel SelectEntry SelectMenuItem SelectSideButton SetGrid SetPlayerKnowledge SetSearchText
        updatemenubuttonflashes updatemenubuttonnewitem
    ]] },
    ["screens/redux/servercreationscreen"] = { base = "widgets/screen", [[
        BuildModsMenu CanResume Cancel CheckForDisabledMods Create DirtyFromMods GetContentHeight GetGameMode IsDirty
        MakeButtons MakeClean MakeDirty MakeModsTab MakeSettingsTab MakeSnapshotTab MakeWorldTab OnChangeGameMode
        OnNewGamePresetPicked RemoveWorkshopDownloadingNotification RepositionModsButtonMenu SaveChanges SetDataOnTabs
        SetLevelLocations SetSecondaryLevel SetTab ShowWorkshopDownloadingNotification UpdateButtons UpdateModeSpinner
        UpdatePlaystyle UpdatePresetMode UpdateSaveSlot ValidateSettings _BuildTabMenu _DoFocusHookups
        _VerifyValidSeasonSettings
    ]] },
    ["screens/redux/serverlistingscreen"] = { base = "widgets/screen", [[
        Cancel CurrentCenterFocus CurrentRightFocus CycleColumnSort DoFiltering DoSorting IsValidWithFilters Join
        MakeDetailPanel MakeFiltersPanel MakeMenuButtons MakeServerListWidgets OnFinishClickServerInList
        OnStartClickServerInList OnToggleServerName ProcessPlayerData ProcessServerGameData ProcessServerPlayersData
        ProcessServerWorldGenData RefreshView Report ResetFilters SearchForServers ServerSelected SetRowColour
        SetServerPlaystyle SetSort SetWorldProgressionFilters ShowPlaystylePicker StartPeriodicRefreshTask
        StopPeriodicRefreshTask ToggleShowFilters UpdateServerData UpdateServerInformation
        UpdateWorldProgressionFiltersButtonText ViewServerGroup ViewServerMods ViewServerPlayers ViewServerTags
        ViewServerWorld _GetServerPlaystyle _GetWorldProgressionFilters _GuaranteeSelectedServerHighlighted
        _MakeConnectionSpinner _MakeServerListHeader _SetTab
    ]] },
    ["screens/redux/serverslotscreen"] = { base = "widgets/screen", [[
        ClearSlotCache Close GetCharacterPortrait GetDayAndSeasonText GetPresetText OnBansButton OnCreateNewSlot
        RefreshSaveFilter StartUpdateSaveFiles UpdateSaveFiles _BuildSaveSlotList _CancelTasks _DoFocusHookups
    ]] },
    ["screens/redux/setpopupdialog"] = { base = "widgets/screen", "Close RefreshDisplay" },
    ["screens/redux/skindebugscreen"] = { base = "widgets/screen", [[
        DoInit ResizePants ResizeShoes SetPants SetShoes SortClothesLists UpdatePuppet
    ]] },
    ["screens/redux/skinpresetspopup"] = { base = "widgets/screen", "_Cancel _LoadPreset _SetPreset" },
    ["screens/redux/snowmandecoratingscreen"] = { base = "widgets/screen", [[
        AutoClose CanRotateDraggingItem Cancel ClampToSnowman DoAddItemAt FlipDraggingItem HasExclusiveHelpText
        HasMaxDecor IsOnSnowman MoveDraggingItemTo PlaceItemAt RotateDraggingItem SaveAndClose ScreenToLocal
        ShowWarning StartDraggingItem StopDraggingItem TryPlacingDecor
    ]] },
    ["screens/redux/subscreener"] = { [[
        GetActiveSubscreenFn GetKeyRelativeToCurrent MenuButton MenuContainer OnMenuButtonSelected
        SetPostMenuSelectionAction WardrobeButton WardrobeButtonMinimal _CreatedOrderedKeyList _DoFocusHookups
        _FindOrderedKeyIndex
    ]] },
    ["screens/redux/textlistpopup"] = { base = "widgets/screen", "_Cancel" },
    ["screens/redux/usercommandpickerscreen"] = { base = "widgets/screen", "RefreshButtons RunAction UpdateActions" },
    ["screens/redux/viewcustomizationmodalscreen"] = { base = "widgets/screen", [[
        Cancel DoFocusHookups GetOptions GetValueForOption IsEditable IsLevelEnabled Refresh SelectMultilevel SetTweak
        _PositionTabs
    ]] },
    ["screens/redux/wardrobepopupgridloadout"] = { base = "widgets/screen", [[
        Cancel Close DoFocusHookups GetTimestamp OffsetServerPausedWidget Reset
    ]] },
    ["screens/redux/wardrobescreen"] = { base = "widgets/screen", [[
        ApplySkinPresets RefreshInventory _ApplySkins _CheckDirty _CloseScreen _CycleView _DoInit _LoadSavedSkins
        _LoadSkinPresetsScreen _MakeMenu _RefreshAfterSkinsLoad _SaveLoadout _SelectSkin _SetPortrait _SetShowPortrait
        _SetSkinMode _UpdateMenu
    ]] },
    ["screens/redux/woodensignpopup"] = { base = "widgets/screen", "" },
    ["screens/scarecrowclothingpopup"] = { base = "widgets/screen", "Cancel Close DoFocusHookups" },
    ["screens/servercreationscreen"] = { base = "widgets/screen", [[
        Cancel CheckForDisabledMods ClearSlotCache Create DeleteSlot DoFocusHookUps GetGameMode HideAllTabs IsDirty
        IsTabPageFocused MakeBansTab MakeButtons MakeClean MakeDirty MakeModsTab MakeSaveSlotButton MakeSettingsTab
        MakeSnapshotTab MakeWorldTab OnClickSlot RefreshNavButtons SetTab ShowBanTab ShowModsTab ShowServerSettingsTab
        ShowSnapshotTab ShowWorldTab UpdateButtons UpdateModeSpinner UpdateTabs UpdateTitle ValidateSettings
    ]] },
    ["screens/serverlistingscreen"] = { base = "widgets/screen", [[
        Cancel ClearServerList CurrentCenterFocus CurrentLeftFocus CurrentRightFocus CycleColumnSort DoFiltering
        DoSorting GuaranteeSelectedServerHighlighted IsValidWithFilters Join MakeColumnHeaders MakeDetailPanel
        MakeFiltersPanel MakeMenuButtons MakeServerListWidgets OnFinishClickServerInList OnStartClickServerInList
        ProcessPlayerData ProcessServerGameData ProcessServerPlayersData ProcessServerWorldGenData RefreshView Report
        ResetFilters SearchForServers ServerSelected SetRowColour SetServerIntention SetSort SetTab
        ShowServerIntention StartPeriodicRefreshTask StopPeriodicRefreshTask ToggleShowFilters UpdateServerData
        UpdateServerInformation ViewServerGroup ViewServerMods ViewServerPlayers ViewServerTags ViewServerWorld
    ]] },
    ["screens/setpopupdialog"] = { base = "widgets/screen", "Close" },
    ["screens/skinsitempopup"] = { base = "widgets/screen", "SetItemDisplay" },
    ["screens/skinsscreen"] = { base = "widgets/screen", [[
        BuildDetailsPanel BuildInventoryList DoInit GetSkinsList OnItemSelect Quit ScrollBack ScrollFwd UnselectAll
        UpdateInventoryList
    ]] },
    ["screens/snowbirdgamescreen"] = { base = "widgets/screen", [[
        AddUnusedHiddenMoverTile AddUnusedMoverTile ClearExplodedFlags DropTiles ExplodeTile FillEmptyTiles
        GetHiddenMoverTile GetMoverTile InitGameBoard OnTileClick PlayMachineAnim PushMachineAnim Quit SetupMachine
        SetupUI UpdateInterface WaitForClearingToFinish
    ]] },
    ["screens/submittingbugreportpopup"] = { base = "widgets/screen", "" },
    ["screens/textlistpopupdialog"] = { base = "widgets/screen", "Close SetTitleTextSize" },
    ["screens/thankyoupopup"] = { base = "widgets/screen", "ChangeGift EvaluateButtons GoAway OpenGift SetSkinName" },
    ["screens/tradescreen"] = { base = "widgets/screen", [[
        AddSelectedItem CancelPendingMoves DisableMachineTiles DisplayItemName DoInit DoInitInventoryAndMachine
        DoInitState EnableMachineTiles FinishReset FinishTrade FlushTilesUpdate GetLastAddedItem GiveItem
        IsTradeAllowed PlayMachineAnim PushMachineAnim Quit RefreshMachineTilesState RefreshUIState RemoveSelectedItem
        Reset ResetFrameTiles ScrollBack ScrollFwd StartAddSelectedItem StartFlushTiles ToggleSpecialsMode Trade
    ]] },
    ["screens/usercommandpickerscreen"] = { base = "widgets/screen", "RefreshButtons RunAction UpdateActions" },
    ["screens/viewcustomizationmodalscreen"] = { base = "widgets/screen", [[
        Cancel GetValueForOption HookupFocusMoves IsLevelEnabled Refresh SelectMultilevel UpdateMultilevelUI
    ]] },
    ["screens/viewplayersmodalscreen"] = { base = "widgets/screen", "Cancel" },
    ["screens/wardrobepopup"] = { base = "widgets/screen", "Cancel Close DoFocusHookups Reset SetPortrait" },
    ["screens/worldgenscreen"] = { base = "widgets/screen", "ChangeFlavourText" },
}
