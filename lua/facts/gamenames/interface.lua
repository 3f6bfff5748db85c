-- Each widget's and screen's own methods, and its base class. Written by scripts/record-game-facts.ts.
return {
    frontend = { [[
        CheckCachedError ClearFocus ClearScreens CloseDebugPanel CreateDebugPanel DoFadeIn DoFadingUpdate
        DoHoverFocusUpdate DoTitleFade Fade FadeBack FadeToScreen FindOpenDebugPanel GetAccountManager
        GetActiveScreen GetCraftingMenuScale GetFadeLevel GetFocusWidget GetGraphicsOptions GetHUDScale GetHelpText
        GetIntermediateFocusWidgets GetIsOfflineMode GetNumberOpenDebugPanels GetOpenScreenOfType
        GetProportionalHUDScale GetScreenStackSize GetSelectedDebugPanel GetSound GetTwitchOptions HideConsoleLog
        HideSavingIndicator HideTitle HideTopFade InsertScreenAtIndex InsertScreenUnderTop IsControlsDisabled
        IsDebugPanelOpen IsImGuiWindowFocused IsScreenInStack LockFocus OnControl OnFocusMove OnMouseButton
        OnMouseMove OnRawKey OnRenderImGui OnSaveLoadError OnTextInput PopScreen PopShowHelpTextForEverything
        PushScreen PushShowHelpTextForEverything ResetGlobalErrorWidget SendScreenEvent SetConsoleLogPosition
        SetFadeLevel SetForceProcessTextInput SetGlobalErrorWidget SetImguiFontSize SetOfflineMode SetServerPauseText
        ShowConsoleLog ShowSavingIndicator ShowScreen ShowTitle ShowTopFade StartTileFadeIn StartTileFadeOut
        StartUpdatingWidget StopTrackingMouse StopUpdatingWidget ToggleImgui Update UpdateConsoleOutput
        UpdateHelpTextSize UpdateRepeatDelays _RefreshRepeatDelay
    ]] },
    input = { [[
        AbortVirtualKeyboard AddControlHandler AddControlMappingHandler AddGeneralControlHandler AddGestureHandler
        AddKeyDownHandler AddKeyHandler AddKeyUpHandler AddMouseButtonHandler AddMoveHandler AddTextInputHandler
        CacheController ClearCachedController ControllerAttached ControllerConnected ControlsHaveSameMapping
        DisableAllControllers EnableAllControllers EnableDebugToggle EnableMouse GetActiveControlScheme
        GetAllEntitiesUnderMouse GetAnalogControlValue GetControlIsMouseWheel GetControllerID GetHUDEntityUnderMouse
        GetInputDevices GetLocalizedControl GetLocalizedVirtualControl GetLocalizedVirtualDirectionalControl
        GetScreenPosition GetStringIsButtonImage GetWorldEntityUnderMouse GetWorldPosition GetWorldXZWithHeight
        IsControlMapped IsControlPressed IsControllerLoggedIn IsDebugToggleEnabled IsKeyDown IsMouseDown IsPasteKey
        LogSecondaryUserAsync LogUserAsync OnControl OnControlMapped OnFloatingTextInputDismissed OnFrameStart
        OnGesture OnMouseButton OnMouseMove OnRawKey OnText OnUpdate OpenVirtualKeyboard PlatformUsesVirtualKeyboard
        ResolveVirtualControls SupportsControllerFreeAiming SupportsControllerFreeCamera TryRecacheController
        UpdateEntitiesUnderMouse UpdatePosition
    ]] },
    playerprofile = { [[
        AddWorldCustomizationPreset GetAnimatedHeadsEnabled GetAutoCavesEnabled GetAutoLoginEnabled
        GetAutoSubscribeModsEnabled GetAutopauseEnabled GetAxisAlignedPlacement GetAxisAlignedPlacementIntervals
        GetBloomEnabled GetBoatHopDelay GetCavesStateRemembered GetChatAutocompleteMode GetClothingOptionsForType
        GetCollectionName GetCollectionTimestamp GetCommandWheelAllowsGameplay GetConsoleAutocompleteMode
        GetConsoleAutopauseEnabled GetControlScheme GetControls GetCraftingAutopauseEnabled
        GetCraftingHintAllRecipesEnabled GetCraftingMenuBufferedBuildAutoClose GetCraftingMenuSensitivity
        GetCraftingMenuSize GetCraftingNumPinnedPages GetCrowGameHighScore GetCustomizationFilterState
        GetCustomizationItemState GetCustomizationItemsForType GetDefaultCloudSaves GetDistortionEnabled
        GetDistortionModifier GetDynamicTreeShadowsEnabled GetHUDSize GetHidePauseUnderlay GetInstallID
        GetIntegratedBackpack GetInventorySensitivity GetInvertCameraRotation GetItemSortMode GetKitAbandonedMessage
        GetKitBirthTime GetKitBuild GetKitHappiness GetKitHibernationStart GetKitHunger GetKitIsHibernating
        GetKitLastTime GetKitName GetKitPoops GetKitSize GetKlumpCipher GetLanguageID GetLastSelectedCharacter
        GetLastUsedSkinForItem GetLoadingTipsOption GetMiniMapZoomSensitivity GetModsWarning
        GetMovementPredictionEnabled GetMuteOnFocusLost GetNPCChatEnabled GetNPCChatLevel GetPOIDisplay
        GetPlayInstance GetPresetMode GetProfanityFilterChatEnabled GetProfanityFilterServerNamesEnabled
        GetRecipeTimestamp GetRedbirdGameHighScore GetRenderQuality GetSaveName GetSavedFilters
        GetSavedWorldProgressionFilters GetScrapbookColumnsSetting GetScrapbookHudDisplay GetScreenFlash
        GetServerSortMode GetShopHash GetShowPasswordEnabled GetSkinPresetForCharacter GetSkins GetSkinsForCharacter
        GetSkinsForPrefab GetSnowbirdGameHighScore GetStoredCustomizationItemTypes GetTargetLockingEnabled
        GetTextureStreamingEnabled GetThreadedRenderEnabled GetUnlockedWorldGen GetUseZipFileForNormalSaves GetValue
        GetVibrationEnabled GetVolume GetWobyIsLocked GetWorldCustomizationPresets HaveWarnedDifficultyRoG
        IsBoatCameraEnabled IsCampfireStoryCameraEnabled IsEntitlementReceived IsMinimapZoomCursorFollowing
        IsModFavorited IsScreenShakeEnabled IsWathgrithrFontEnabled IsWorldGenUnlocked Load Reset Save SaveFilters
        SaveKlumpCipher SawControlSchemePopup SawControllerPopup SawDisplayAdjustmentPopup SawNewHostPicker
        SawNewUserPopup Set SetAnimatedHeadsEnabled SetAutoCavesEnabled SetAutoLoginEnabled
        SetAutoSubscribeModsEnabled SetAutopauseEnabled SetAxisAlignedPlacement SetAxisAlignedPlacementIntervals
        SetBloomEnabled SetBoatCameraEnabled SetBoatHopDelay SetCampfireStoryCameraEnabled SetCavesStateRemembered
        SetCollectionName SetCollectionTimestamp SetCommandWheelAllowsGameplay SetConsoleAutopauseEnabled
        SetControlScheme SetControls SetCraftingAutopauseEnabled SetCraftingHintAllRecipesEnabled
        SetCraftingMenuBufferedBuildAutoClose SetCraftingMenuNumPinPages SetCraftingMenuSensitivity
        SetCraftingMenuSize SetCrowGameHighScore SetCustomizationFilterState SetCustomizationItemState
        SetDefaultCloudSaves SetDirty SetDistortionEnabled SetDistortionModifier SetDynamicTreeShadowsEnabled
        SetEntitlementReceived SetFilters SetHUDSize SetHaveWarnedDifficultyRoG SetHidePauseUnderlay
        SetIntegratedBackpack SetInventorySensitivity SetInvertCameraRotation SetItemSortMode SetKitAbandonedMessage
        SetKitBirthTime SetKitBuild SetKitHappiness SetKitHibernationStart SetKitHunger SetKitIsHibernating
        SetKitLastTime SetKitName SetKitPoops SetKitSize SetLanguageID SetLastSelectedCharacter
        SetLastUsedSkinForItem SetLoadingTipsOption SetMiniMapZoomSensitivity SetMinimapZoomCursorEnabled
        SetModFavorited SetModsWarning SetMovementPredictionEnabled SetMuteOnFocusLost SetNPCChatLevel SetPOIDisplay
        SetPresetMode SetProfanityFilterChatEanbled SetProfanityFilterServerNamesEanbled SetRecipeTimestamp
        SetRedbirdGameHighScore SetRenderQuality SetScrapbookColumnsSetting SetScrapbookHudDisplay SetScreenFlash
        SetScreenShakeEnabled SetServerSortMode SetShopHash SetShowPasswordEnabled SetSkinPresetForCharacter
        SetSkinsForCharacter SetSnowbirdGameHighScore SetTargetLockingEnabled SetTextureStreamingEnabled
        SetThreadedRenderEnabled SetUseZipFileForNormalSaves SetValue SetVibrationEnabled SetVolume
        SetWarnModsEnabled SetWathgrithrFontEnabled SetWobyIsLocked SetWorldProgressionFilters ShouldWarnModsEnabled
        ShowedControlSchemePopup ShowedControllerPopup ShowedDisplayAdjustmentPopup ShowedNewHostPicker
        ShowedNewUserPopup SoftReset UnlockWorldGen
    ]] },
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
        PlayerReady ReceiveChatMessage RequestResetLobbyCharacter ScrollBack ScrollFwd SelectPortrait
        SetPortraitImage StartLoadout StartLobbyMusic StartSelection StopLobbyMusic UpdateSpinners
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
        AddWhiteStripes BuildEncountersTab BuildObituariesTab EncounterWidgetConstructor OK RefreshControls
        RefreshNav SetTab UpdatePlayerHistory
    ]] },
    ["screens/moviedialog"] = { base = "widgets/screen", "Cancel" },
    ["screens/multiplayermainscreen"] = { base = "widgets/screen", [[
        CheckNewUser DoInit EmailSignup FinishedFadeIn Forums HandleNewControlSchemePopup MakeMainMenu MakeSubMenu
        OnBrowseServersButton OnCachedCountdownLoad OnCachedMOTDLoad OnCountdownQueryComplete OnCreateServerButton
        OnCreditsButton OnGameWizardButton OnGetMOTDImageQueryComplete OnHistoryButton OnHostButton OnJoinButton
        OnMOTDQueryComplete OnModsButton OnMovieButton OnQuickJoinServersButton OnRedeemButton OnSkinsButton Quit
        ResetProfile SetCountdown SetMOTD Settings TransferPortalOwnership UnlockEverything UpdateCountdown
        UpdateMOTD UpdatePuppets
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
        _BuildSettings _CollectControllerControlWidgets _CollectKeyboardControlWidgets _DoFocusHookups
        _PopulateLayout _RebuildControllerControls _RefreshScreenButtons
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
        DeletePreset EditPreset OnCancel OnConfirmPreset OnPresetButton OnSelectPreset Refresh UpdatePresetList
        _Close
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
    ["screens/redux/scrapbookdata"] = { functions = true, "" },
    ["screens/redux/scrapbookscreen"] = { base = "widgets/screen", [[
        BuildItemGrid ClearFlashes Close CollectType CycleChraterQuotes DEBUG_REIMPORT_DATASET DoFocusHookups
        FilterData GetData LinkDeps MakeBackButton MakeBottomBar MakeSearchBox MakeSideBar MakeTopBar
        PopulateInfoPanel SelectEntry SelectMenuItem SelectSideButton SetGrid SetPlayerKnowledge SetSearchText
        updatemenubuttonflashes updatemenubuttonnewitem
    ]] },
    ["screens/redux/servercreationscreen"] = { base = "widgets/screen", [[
        BuildModsMenu CanResume Cancel CheckForDisabledMods Create DirtyFromMods GetContentHeight GetGameMode IsDirty
        MakeButtons MakeClean MakeDirty MakeModsTab MakeSettingsTab MakeSnapshotTab MakeWorldTab OnChangeGameMode
        OnNewGamePresetPicked RemoveWorkshopDownloadingNotification RepositionModsButtonMenu SaveChanges
        SetDataOnTabs SetLevelLocations SetSecondaryLevel SetTab ShowWorkshopDownloadingNotification UpdateButtons
        UpdateModeSpinner UpdatePlaystyle UpdatePresetMode UpdateSaveSlot ValidateSettings _BuildTabMenu
        _DoFocusHookups _VerifyValidSeasonSettings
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
        Cancel DoFocusHookups GetOptions GetValueForOption IsEditable IsLevelEnabled Refresh SelectMultilevel
        SetTweak _PositionTabs
    ]] },
    ["screens/redux/wardrobepopupgridloadout"] = { base = "widgets/screen", [[
        Cancel Close DoFocusHookups GetTimestamp OffsetServerPausedWidget Reset
    ]] },
    ["screens/redux/wardrobescreen"] = { base = "widgets/screen", [[
        ApplySkinPresets RefreshInventory _ApplySkins _CheckDirty _CloseScreen _CycleView _DoInit _LoadSavedSkins
        _LoadSkinPresetsScreen _MakeMenu _RefreshAfterSkinsLoad _SaveLoadout _SelectSkin _SetPortrait
        _SetShowPortrait _SetSkinMode _UpdateMenu
    ]] },
    ["screens/redux/woodensignpopup"] = { base = "widgets/screen", "" },
    ["screens/scarecrowclothingpopup"] = { base = "widgets/screen", "Cancel Close DoFocusHookups" },
    ["screens/servercreationscreen"] = { base = "widgets/screen", [[
        Cancel CheckForDisabledMods ClearSlotCache Create DeleteSlot DoFocusHookUps GetGameMode HideAllTabs IsDirty
        IsTabPageFocused MakeBansTab MakeButtons MakeClean MakeDirty MakeModsTab MakeSaveSlotButton MakeSettingsTab
        MakeSnapshotTab MakeWorldTab OnClickSlot RefreshNavButtons SetTab ShowBanTab ShowModsTab
        ShowServerSettingsTab ShowSnapshotTab ShowWorldTab UpdateButtons UpdateModeSpinner UpdateTabs UpdateTitle
        ValidateSettings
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
        IsTradeAllowed PlayMachineAnim PushMachineAnim Quit RefreshMachineTilesState RefreshUIState
        RemoveSelectedItem Reset ResetFrameTiles ScrollBack ScrollFwd StartAddSelectedItem StartFlushTiles
        ToggleSpecialsMode Trade
    ]] },
    ["screens/usercommandpickerscreen"] = { base = "widgets/screen", "RefreshButtons RunAction UpdateActions" },
    ["screens/viewcustomizationmodalscreen"] = { base = "widgets/screen", [[
        Cancel GetValueForOption HookupFocusMoves IsLevelEnabled Refresh SelectMultilevel UpdateMultilevelUI
    ]] },
    ["screens/viewplayersmodalscreen"] = { base = "widgets/screen", "Cancel" },
    ["screens/wardrobepopup"] = { base = "widgets/screen", "Cancel Close DoFocusHookups Reset SetPortrait" },
    ["screens/worldgenscreen"] = { base = "widgets/screen", "ChangeFlavourText" },
    ["widgets/animbutton"] = { base = "widgets/button", "" },
    ["widgets/animspinner"] = { base = "widgets/spinner", "GetSelectedSymbol GoToEnd SetAnim SetArrowScale" },
    ["widgets/announcementwidget"] = { base = "widgets/widget", [[
        ClearText CopyInfo GetAlpha GetText OnUpdate SetAlpha SetAnnouncement SetFont SetIcon SetSize SetText
        SetTextColour UpdateIconPosition
    ]] },
    ["widgets/avengingghostbadge"] = { base = "widgets/badge", "OnUpdate SetBuildForSymbol SetValues" },
    ["widgets/badge"] = { base = "widgets/widget", [[
        PulseGreen PulseRed SetIconSkin SetPercent StartWarning StopWarning
    ]] },
    ["widgets/bantab"] = { base = "widgets/screen", [[
        ClearPlayers DeletePlayer MakeMenuButtons MakePlayerList MakePlayerPanel PromptDeletePlayer RefreshPlayers
        ShowNetProfile ShowPlayerDetails
    ]] },
    ["widgets/batover"] = { base = "widgets/uianim", "OnUpdate TriggerBats UpdateScale" },
    ["widgets/beaverbadge"] = { base = "widgets/badge", "UpdateArrow" },
    ["widgets/beefbloodover"] = { base = "widgets/widget", "Flash OnUpdate TurnOff TurnOn UpdateState" },
    ["widgets/bloodover"] = { base = "widgets/widget", "Flash OnUpdate TurnOff TurnOn UpdateState" },
    ["widgets/boatmeter"] = { base = "widgets/widget", "OnUpdate PulseRed RefreshHealth UpdateLeak" },
    ["widgets/button"] = { base = "widgets/widget", [[
        DebugDraw_AddSection GetHelpText GetText IsDisabledState IsFocusedState IsNormalState IsSelected OnSelect
        OnUnselect OnUpdate ResetPreClickPosition Select SetControl SetDisabledFont SetFont SetHelpTextMessage
        SetOnClick SetOnDown SetOnSelect SetOnUnSelect SetOnUnselect SetText SetTextColour SetTextDisabledColour
        SetTextFocusColour SetTextSelectedColour SetTextSize SetWhileDown Unselect
    ]] },
    ["widgets/canceltipwidget"] = { base = "widgets/widget", "KeepAlive OnUpdate SetEnabled ShowNextFrame" },
    ["widgets/characterselect"] = { base = "widgets/widget", [[
        BuildCharactersList GetCharacter OnUpdate Scroll SelectRandomCharacter SetPortrait WrapIndex
    ]] },
    ["widgets/chatqueue"] = { base = "widgets/widget", [[
        DisplayEmoteMessage DisplaySystemMessage GetDisplayName OnMessageReceived OnUpdate PushMessage RefreshWidgets
    ]] },
    ["widgets/consolehistorywidget"] = { base = "widgets/widget", "Dismiss IsMouseOnly RefreshHistory" },
    ["widgets/containerwidget"] = { base = "widgets/widget", "Close OnItemGet OnItemLose Open Refresh" },
    ["widgets/controllercrafting"] = { base = "widgets/crafting", [[
        GetTabs OnUpdate OpenRecipeTab Refresh SelectNextRecipe SelectPrevRecipe SelectRecipe
    ]] },
    ["widgets/controllercrafting_singletab"] = { base = "widgets/crafting", [[
        GetTabs OnUpdate OpenRecipeTab SelectNextRecipe SelectPrevRecipe SelectRecipe
    ]] },
    ["widgets/controls"] = { base = "widgets/widget", [[
        BuildCommandWheel BuildEmoteWheel DelayControllerSpellWheelHint DoHideCrafting_Internal
        DoShowCrafting_Internal FocusMapOnWorldPosition HideCrafting HideCraftingAndInventory HideMap
        HideStatusNumbers HighlightActionItem MakeScalingNodes ManageToast OnUpdate SetDark SetGhostMode SetHUDSize
        ShowCrafting ShowCraftingAndInventory ShowMap ShowStatusNumbers ToggleMap
    ]] },
    ["widgets/countdown"] = { base = "widgets/widget", "SetDisplay ShouldShowCountdown" },
    ["widgets/countdownbeta"] = { base = "widgets/widget", "SetCountdownDate" },
    ["widgets/crafting"] = { base = "widgets/widget", [[
        CanScroll Close Open Resize ScrollDown ScrollUp SetFilter SetOrientation UpdateIdx UpdateRecipes
        UpdateScrollButtons
    ]] },
    ["widgets/craftslot"] = { base = "widgets/widget", [[
        Clear Close EnablePopup GetSize HideRecipe LockOpen OnUpdate Open Refresh SetRecipe ShowRecipe
    ]] },
    ["widgets/craftslots"] = { base = "widgets/widget", [[
        Clear CloseAll EnablePopups HideAll LockOpen Open Refresh SetNumSlots ShowAll
    ]] },
    ["widgets/crafttabs"] = { base = "widgets/widget", [[
        Close CloseControllerCrafting DoUpdateRecipes GetCurrentIdx GetFirstIdx GetNextIdx GetPrevIdx IsCraftingOpen
        OnUpdate OpenControllerCrafting OpenTab UpdateRecipes
    ]] },
    ["widgets/customizationlist"] = { base = "widgets/widget", [[
        MakeOptionSpinners SetBGForSpinner SetEditable SetPresetValues SetTitle SetValueForOption
    ]] },
    ["widgets/customizationtab"] = { base = "widgets/widget", [[
        AddMultiLevel CollectOptions GetLocationForLevel GetLocationStringID GetNumberOfTweaks GetValueForOption
        HookupFocusMoves IsLevelEnabled LoadPreset OnChangeGameMode OnChangeLevelLocations Refresh RemoveMultiLevel
        RevertChanges SavePreset SelectMultilevel SetTweak UpdateMultilevelUI UpdatePresetInfo UpdatePresetList
        UpdateSlot VerifyValidSeasonSettings
    ]] },
    ["widgets/demotimer"] = { base = "widgets/widget", "OnUpdate Purchase" },
    ["widgets/desync"] = { base = "widgets/widget", "OnUpdate RefreshPerf SetPerf SetState ShowHostPerf" },
    ["widgets/dressupavatarpopup"] = { base = "widgets/playeravatarpopup", "Close Start" },
    ["widgets/dressuppanel"] = { base = "widgets/widget", [[
        AllSpinnersToEnd DisableSpinners DoFocusHookups EnableSpinners GetBaseSkin GetClothingOptions
        GetSkinOptionsForRandom GetSkinOptionsForSlot GetSkinsForGameStart GetSkinsList MakeSpinner OnClose OnUpdate
        Reset ReverseFocus ScrollBack ScrollFwd SeparateAvatar SetCurrentCharacter SetDefaultSkinsForBase
        SetPuppetSkins UpdatePuppet UpdateSpinners
    ]] },
    ["widgets/dropdown"] = { base = "widgets/widget", [[
        BuildListWidget ClearAllSelections ClearSelection Close Open SetSelection
    ]] },
    ["widgets/equipslot"] = { base = "widgets/itemslot", "Click" },
    ["widgets/eventannouncer"] = { base = "widgets/widget", [[
        DoShuffleUp OnUpdate ShowNewAnnouncement ShowSkinAnnouncement
    ]] },
    ["widgets/fireover"] = { base = "widgets/widget", "OnChangeLevel OnUpdate TurnOff TurnOn" },
    ["widgets/flareover"] = { base = "widgets/widget", "OnUpdate StartFlare" },
    ["widgets/followtext"] = { base = "widgets/widget", [[
        GetScreenOffset OnUpdate SetHUD SetOffset SetScreenOffset SetTarget
    ]] },
    ["widgets/fumeover"] = { base = "widgets/widget", "DoUpdate OnUpdate TurnOff TurnOn" },
    ["widgets/giftitemtoast"] = { base = "widgets/widget", [[
        CheckControl DisableClick DoOpenGift EnableClick OnClickEnabled OnToast OnUpdate ToggleController
        ToggleCrafting ToggleHUDFocus UpdateControllerHelp UpdateElements
    ]] },
    ["widgets/gogglesover"] = { base = "widgets/widget", "ToggleGoggles" },
    ["widgets/grid"] = { base = "widgets/widget", [[
        AddItem AddList Clear DebugDraw_AddSection DoFocusHookups FillGrid FindItemSlot GetItemInSlot GetRowsInCol
        InitSize SetLooping UseNaturalLayout _Layout
    ]] },
    ["widgets/healthbadge"] = { base = "widgets/badge", [[
        HideEffigy OnUpdate SetBuildForSymbol ShowBuff ShowEffigy UpdateBuff
    ]] },
    ["widgets/heatover"] = { base = "widgets/widget", "OnHeatChange OnUpdate" },
    ["widgets/hoverer"] = { base = "widgets/widget", "FollowMouseConstrained OnUpdate" },
    ["widgets/hudcompass"] = { base = "widgets/widget", [[
        CloseCompass CopyMasterNeedle GetCompassHeading OnUpdate OpenCompass SetMaster
    ]] },
    ["widgets/hungerbadge"] = { base = "widgets/badge", "OnUpdate" },
    ["widgets/iceover"] = { base = "widgets/widget", "OnIceChange OnUpdate" },
    ["widgets/image"] = { base = "widgets/widget", [[
        DebugDraw_AddSection EnableEffectParams EnableEffectParams2 GetScaledSize GetSize OnMouseOut OnMouseOver
        ScaleToSize ScaleToSizeIgnoreParent SetAlphaRange SetBlendMode SetDisabledTexture SetEffect SetEffectParams
        SetEffectParams2 SetHRegPoint SetMouseOverTexture SetRadiusForRayTraces SetSize SetTexture SetTint SetUVMode
        SetUVScale SetVRegPoint
    ]] },
    ["widgets/imagebutton"] = { base = "widgets/button", [[
        ForceImageSize GetSize IsSelectedState SetFocusScale SetFocusSound SetImageDisabledColour SetImageFocusColour
        SetImageNormalColour SetImageSelectedColour SetNormalScale SetTextures UseFocusOverlay _RefreshImageState
    ]] },
    ["widgets/ingredientui"] = { base = "widgets/imagebutton", "" },
    ["widgets/inkover"] = { base = "widgets/widget", "Flash" },
    ["widgets/inkover_splat"] = { base = "widgets/uianim", "Flash" },
    ["widgets/inspectaclesover"] = { base = "widgets/uianim", "OnUpdate StartPing StopPing Toggle" },
    ["widgets/inspirationbadge"] = { base = "widgets/badge", [[
        EnableClientPredictedDraining OnBuffChanged OnUpdate OnUpdateSlots
    ]] },
    ["widgets/intentionpicker"] = { base = "widgets/widget", "SetCallback SetSelected" },
    ["widgets/inventorybar"] = { base = "widgets/widget", [[
        AddEquipSlot Cancel CloseControllerInventory CursorDown CursorLeft CursorNav CursorRight CursorUp
        GetClosestWidget GetCursorItem GetCursorSlot GetDescriptionString GetInventoryLists OffsetCursor OnBuild
        OnCraftingHidden OnItemEquip OnItemGet OnItemLose OnItemUnequip OnNewActiveItem OnNewContainerWidget
        OnPlacerChanged OnUpdate OpenControllerInventory PinBarNav Rebuild Refresh RefreshIntegratedContainer
        RefreshRepeatDelay SelectDefaultSlot SelectSlot SetAutopausedInternal UpdateCursor UpdateCursorText
    ]] },
    ["widgets/invslot"] = { base = "widgets/itemslot", [[
        CanTradeItem Click ConvertToConstructionSlot DropItem Inspect TradeItem UseItem
    ]] },
    ["widgets/itemimage"] = { base = "widgets/widget", [[
        ClearFrame DisableSelecting Embiggen Mark PlayDefaultAnim PlaySpecialAnimation Select SetItem SetItemRarity
        Shrink Unselect
    ]] },
    ["widgets/itemselector"] = { base = "widgets/widget", [[
        BuildInventoryList Close DisableInput EnableInput GetNumFilteredItems NumItemsLikeThis OnItemSelect
        UpdateData
    ]] },
    ["widgets/itemslot"] = { base = "widgets/widget", [[
        DeHighlight Highlight LockHighlight SetBGImage2 SetLabel SetOnTileChangedFn SetReadOnlyVisuals SetTile
        UnlockHighlight
    ]] },
    ["widgets/itemtile"] = { base = "widgets/widget", [[
        CheckShadowFXFuel GetDescriptionString HandleAcidSizzlingFX HandleBuffFX HasSpoilage OnUpdate Refresh
        SetBaseScale SetChargePercent SetChargeTime SetIsEquip SetOnQuantityChangedFn SetPercent SetPerishPercent
        SetQuantity StartDrag StartUpdatingCharge StartUpdatingShadowFuel StopUpdatingCharge StopUpdatingShadowFuel
        ToggleShadowFX UpdateTooltip sSetImageFromItem
    ]] },
    ["widgets/kitcoonfood"] = { base = "widgets/widget", "" },
    ["widgets/kitcoonpoop"] = { base = "widgets/widget", "OnUpdate" },
    ["widgets/kitcoonpouch"] = { base = "widgets/widget", "SetKit" },
    ["widgets/kitcoonpuppet"] = { base = "widgets/widget", [[
        AddShadow DebugReset DoIntention Eat GoToHibernation InitNewKit LeaveGameScreen OnUpdate PickPosition Play
        RemovePoop StartKit TryQueueEat WakeFromHibernation
    ]] },
    ["widgets/leafcanopy"] = { base = "widgets/widget", "OnUpdate" },
    ["widgets/listcursor"] = { base = "widgets/button", "GetSize SetParentList SetSelected" },
    ["widgets/loadingwidget"] = { base = "widgets/widget", "KeepAlive OnUpdate SetEnabled ShowNextFrame" },
    ["widgets/lobbychatqueue"] = { base = "widgets/widget", [[
        DoFocusHookups GetChatAlpha GetDisplayName GetHelpText OnMessageReceived OnUpdate ScrollToEnd
    ]] },
    ["widgets/lunarburnover"] = { base = "widgets/widget", [[
        CheckStopUpdating OnUpdate SetSupernovaMix SetSupernovaSoundLevel TurnOff TurnOn
    ]] },
    ["widgets/magicskincollector"] = { base = "widgets/widget", [[
        Appear ClearSpeech Disappear OnUpdate QuitTalking Say Snap
    ]] },
    ["widgets/mapcontrols"] = { base = "widgets/widget", "HideMapButton RefreshTooltips ShowMapButton" },
    ["widgets/mapwidget"] = { base = "widgets/widget", [[
        GetZoom MapPosToWorldPos Offset OnUpdate OnZoomIn OnZoomOut SetTextureHandle UpdateMapscreenDecorations
        UpdateTexture WorldPosToMapPos
    ]] },
    ["widgets/mazegametile"] = { base = "widgets/widget", "SetTileType" },
    ["widgets/menu"] = { base = "widgets/widget", [[
        AddCustomItem AddItem AutoSpaceByText Clear DisableItem DoFocusHookups EditItem EnableItem GetNumberOfItems
        GetSize RestoreFocusTo SetHRegPoint SetMenuIndex SetTextSize SetVRegPoint UnselectAll
    ]] },
    ["widgets/miasmacloudsover"] = { base = "widgets/uianim", "" },
    ["widgets/miasmaover"] = { base = "widgets/widget", "ApplyLevels BlindTo FadeTo OnUpdate" },
    ["widgets/mightybadge"] = { base = "widgets/badge", "OnUpdate RefreshMightiness" },
    ["widgets/mindcontrolover"] = { base = "widgets/uianim", "OnUpdate PushLevel" },
    ["widgets/minigametile"] = { base = "widgets/widget", [[
        ClearTile Embiggen ForceHideTile HideTile HighlightTileNum IsClear Select SetTileNumber SetTileTypeHidden
        SetTileTypeUnHidden ShowTile Shrink UnhideTileType UnhighlightTileNum Unselect
    ]] },
    ["widgets/modstab"] = { base = "widgets/widget", [[
        Apply Cancel CleanAllButton ConfigureSelectedMod CreateDetailPanel DisableConfigButton DisableUpdateButton
        DoFocusHookups EnableConfigButton EnableCurrent EnableUpdateButton GetBestModStatus GetNumberOfModsEnabled
        GetOutOfDateEnabledMods LoadModInfoPrefabs ModLinkCurrent MoreMods MoreWorkshopMods OnBecomeActive
        OnConfirmEnable OnDestroy ReloadModInfoPrefabs SetModsList SetSaveSlot SetTopModsPanel ShowModDetails
        StartWorkshopUpdate UnloadModInfoPrefabs UpdateAllButton UpdateForWorkshop UpdateSelectedMod
    ]] },
    ["widgets/moisturemeter"] = { base = "widgets/widget", "Activate Deactivate OnUpdate SetValue" },
    ["widgets/moonstormdustover"] = { base = "widgets/uianim", "" },
    ["widgets/moonstormover"] = { base = "widgets/widget", [[
        ApplyLevels BlindTo FadeTo OnUpdate UpdateAllShaderUniforms UpdateAlphaRangeShaderUniforms
    ]] },
    ["widgets/moonstormover_lightning"] = { base = "widgets/widget", "Activate OnUpdate" },
    ["widgets/mousecrafting"] = { base = "widgets/crafting", "" },
    ["widgets/mousetracker"] = { base = "widgets/widget", "GetAnim Start Stop" },
    ["widgets/mvploadingwidget"] = { base = "widgets/widget", "PopulateData SetAlpha" },
    ["widgets/newhostpicker"] = { base = "widgets/widget", "SetCallback SetSelected" },
    ["widgets/nightvisionfruitover"] = { base = "widgets/uianim", "Toggle" },
    ["widgets/nineslice"] = { base = "widgets/widget", [[
        AddCrown AddTail DebugDraw_AddSection GetSize SetSize SetTint UpdateTail
    ]] },
    ["widgets/numericspinner"] = { base = "widgets/spinner", "OnKeyDown" },
    ["widgets/nutrientsover"] = { base = "widgets/widget", "ToggleNutrients" },
    ["widgets/onlinestatus"] = { base = "widgets/widget", "OnUpdate" },
    ["widgets/pagedlist"] = { base = "widgets/widget", [[
        ChangePage EvaluateArrows GetHelpText OnUpdate RefreshView SetItemsData SetPage
    ]] },
    ["widgets/parasitethrallover"] = { base = "widgets/uianim", "UpdateAnim" },
    ["widgets/pethealthbadge"] = { base = "widgets/badge", "OnUpdate SetBuildForSymbol SetValues ShowBuff ShowBuff2" },
    ["widgets/pethungerbadge"] = { base = "widgets/badge", "OnBuildChanged OnFlagsChanged OnUpdate SetArrowAnimFn" },
    ["widgets/ping"] = { base = "widgets/widget", "OnUpdate" },
    ["widgets/playeravatarpopup"] = { base = "widgets/widget", [[
        CreateEquipWidgetForSlot CreateSkinWidgetForSlot GetDisplayName GetHelpText Layout OnUpdate ResolveCharacter
        SetButtonTextSize SetPlayer SetTitleTextSize UpdateData UpdateDisplayName UpdateEquipWidgetForSlot
        UpdateSkinWidgetForSlot
    ]] },
    ["widgets/playerbadge"] = { base = "widgets/widget", [[
        GetAvatarImage GetBG IsAFK IsCharacterState1 IsCharacterState2 IsCharacterState3 IsGhost IsLoading Set
        UseAvatarImage _SetupHeads
    ]] },
    ["widgets/playerdeathnotification"] = { base = "widgets/widget", [[
        DoRegenWorld OnUpdate RefreshLayout Reset SetGhostMode StartRegenTimer StopRegenTimer UpdateRegenCountdown
    ]] },
    ["widgets/playerlist"] = { base = "widgets/widget", "BuildPlayerList GetDisplayName GetPlayerTable Refresh" },
    ["widgets/popupnumber"] = { base = "widgets/widget", "OnUpdate" },
    ["widgets/quagmire_notificationwidget"] = { base = "widgets/widget", [[
        BuildPopupWidget OnRecipeAppraised OnRecipeMade
    ]] },
    ["widgets/quagmire_recipepopup"] = { base = "widgets/widget", "BuildNoSpinner Refresh SetRecipe" },
    ["widgets/radiobuttons"] = { base = "widgets/widget", [[
        DisableAllButtons DisableButton EnableAllButtons EnableButton GetSelectedData MakeRadioButton OnChanged
        SetOnChangedFn SetSelected SetSelectedIndex UpdateButtons
    ]] },
    ["widgets/raindomeover"] = { base = "widgets/widget", "OnUpdate" },
    ["widgets/recipelist"] = { base = "widgets/widget", [[
        BuildString DisplayData DoInit GetHelpText GetRecipeIndex GetRecipeName SetData SetHintStrings
        UpdateSelectedIngredients
    ]] },
    ["widgets/recipepopup"] = { base = "widgets/widget", [[
        BuildNoSpinner BuildWithSpinner GetIndexForSkin GetSkinAtIndex GetSkinOptions GetSkinsList MakeSpinner
        Refresh SetRecipe
    ]] },
    ["widgets/recipetile"] = { base = "widgets/widget", "SetCanBuild SetRecipe sSetImageFromRecipe" },
    ["widgets/redux/accountitemframe"] = { base = "widgets/uianim", [[
        HideFrame PlayUnlock SetActivityState SetAge SetBlank SetItem SetLocked SetStyle_Highlight SetStyle_Normal
        SetUnowned SetWeavable ShowFocus ShowSelect _HideExtraLayers _SetBuild _SetEventIcon _SetRarity
    ]] },
    ["widgets/redux/achievementspanel"] = { base = "widgets/widget", "_BuildAchievementsExplorer" },
    ["widgets/redux/balatrowidget"] = { base = "widgets/widget", [[
        AddChips AddMult Calchand ClearJokerSelection CloseWithAnimations ControllerSelectCard ControllerUnselectCard
        Deal EnableDealButton GetFinalScore GetHelpText JimboTalk KillSounds MarkForDiscard OnPopupMessage OnUpdate
        OpenWithAnimations ReceiveDeal ScoreMaxwell ScoreWalter ScoreWanda_discard ScoreWanda_start ScoreWarly
        ScoreWebber ScoreWendy ScoreWes ScoreWickerbottom ScoreWigfrid ScoreWillow ScoreWilson ScoreWinona
        ScoreWolfgang ScoreWoodie ScoreWormwood ScoreWortox_deal ScoreWortox_hand ScoreWurt ScoreWx78 SelectJoker
        StartPlayGame StartSelectJoker UnmarkForDiscard UnselectJoker UpdateCardArt calcMultSnd calcrank choose
        settextwithcontroll setupgamenotes
    ]] },
    ["widgets/redux/bantab"] = { base = "widgets/screen", [[
        ClearPlayers DeletePlayer MakeMenuButtons MakePlayerList PromptDeletePlayer RefreshPlayers ShowNetProfile
        ShowPlayerDetails
    ]] },
    ["widgets/redux/beardsexplorerpanel"] = { base = "widgets/widget", [[
        OnClickedItem OnUpdate _BuildItemExplorer _DoFocusHookups
    ]] },
    ["widgets/redux/beefaloexplorerpanel"] = { base = "widgets/widget", [[
        ApplySkinSet GetHelpText OnClickedItem OnUpdate Refresh SaveLoadout SetPanelIndex TryToClickSelected
        _ApplySkins _BuildItemExplorer _DoFocusHookups _LoadSavedSkins _LoadSkinPresetsScreen _SelectSkin
    ]] },
    ["widgets/redux/characterbio"] = { base = "widgets/widget", "_BuildBioText _BuildPortraitWidgets" },
    ["widgets/redux/characterbutton"] = { base = "widgets/imagebutton", "RefreshInventory SetCharacter _SetupHead" },
    ["widgets/redux/characterprogress"] = { base = "widgets/widget", [[
        RefreshInventory SetCharacter _BuildProgressBanner _GetUnlockPercent
    ]] },
    ["widgets/redux/characterselect"] = { base = "widgets/widget", [[
        GetCharacter RefocusCharacter RefreshInventory _BuildCharacterGrid _BuildCharactersList _GetGrid
    ]] },
    ["widgets/redux/chatline"] = { base = "widgets/widget", [[
        SetChatData UpdateAlpha UpdateSkinAnnouncementPosition UpdateSkinAnnouncementSize
    ]] },
    ["widgets/redux/chatqueue"] = { base = "widgets/widget", "CalculateChatAlpha OnUpdate PushMessage RefreshWidgets" },
    ["widgets/redux/chatscrolllist"] = { base = "widgets/widget", [[
        DebugDraw_AddSection GetListWidgets OnChatControl OnUpdate RefreshView ResetScroll Scroll
    ]] },
    ["widgets/redux/chatsidebar"] = { base = "widgets/widget", [[
        BuildChatWindow BuildSidebar DoFocusHookups IsChatting MakeTextEntryBox Refresh _BlockScroll
    ]] },
    ["widgets/redux/clothingexplorerpanel"] = { base = "widgets/widget", [[
        ClearSelection OnClickedItem RefreshInventory _BuildItemExplorer _DoFocusHookups _GetCurrentClothing
    ]] },
    ["widgets/redux/cookbookpage_crockpot"] = { base = "widgets/widget", [[
        ApplyFilters ApplySort BuildRecipeBook BuildSpinners CreateRecipeBook PopulateRecipeDetailPanel
        _DoFocusHookups _GetCookingTimeString _GetSideEffectString _GetSpoilString _SetupRecipeIngredientDetails
        _sortfn_default _sortfn_sideeffects
    ]] },
    ["widgets/redux/cookbookwidget"] = { base = "widgets/widget", "GetHelpText OnControlTabs _PositionTabs" },
    ["widgets/redux/craftingmenu_details"] = { base = "widgets/widget", [[
        PopulateRecipeDetailPanel Refresh RefreshControllers UpdateBuildButton UpdateNameString _GetHintTextForRecipe
        _MakeBuildButton
    ]] },
    ["widgets/redux/craftingmenu_hud"] = { base = "widgets/widget", [[
        Close GetCurrentRecipeName GetCurrentRecipeState GetRecipeState Initialize InvNavToPin IsCraftingOpen
        NeedsToUpdate OnUpdate Open PopulateRecipeDetailPanel RebuildRecipes RefreshControllers
        RefreshCraftingHelpText SelectPin UpdateRecipes
    ]] },
    ["widgets/redux/craftingmenu_ingredients"] = { base = "widgets/widget", "SetRecipe" },
    ["widgets/redux/craftingmenu_pinbar"] = { base = "widgets/widget", [[
        ClearFocusHookups DoFocusHookups FindFirstUnpinnedSlot GetFirstButton GetFocusSlot GoToNextPage GoToPrevPage
        HidePageControls MakePageSpinner OnCraftingMenuClose OnCraftingMenuOpen OnUpdate Refresh RefreshControllers
        RefreshCraftingHelpText RefreshPageControls RefreshPinnedRecipes ShowPageControls StartControllerNav
    ]] },
    ["widgets/redux/craftingmenu_pinslot"] = { base = "widgets/widget", [[
        Close DeHighlight FindSubIngredientToCraft GetNextSkin GetPrevSkin HasRecipe HasSkins HideRecipe Highlight
        MakeRecipePopup OnCraftingMenuClose OnCraftingMenuOpen OnPageChanged OnUpdate Open Refresh RefreshControllers
        RefreshCraftingHelpText SetRecipe SetUnpinControllerHintString ShowRecipe
    ]] },
    ["widgets/redux/craftingmenu_skinselector"] = { base = "widgets/widget", [[
        GetIndexForSkin GetItem GetSkinOptions GetSkinsList HasSkins RefreshControllers SelectSkin
    ]] },
    ["widgets/redux/craftingmenu_widget"] = { base = "widgets/widget", [[
        AddSorter ApplyFilters DoFocusHookups Initialize IsRecipeValidForSearch MakeFilterButton MakeFilterPanel
        MakeFrame MakeRecipeList MakeSearchBox OnCraftingMenuOpen OnFavoriteChanged OnUpdate
        PopulateRecipeDetailPanel Refresh RefreshControllers RefreshCraftingHelpText SelectFilter SetSearchText
        StartSearching UpdateEventButtonLayout UpdateFilterButtons UpdateRecipeGrid ValidateRecipeForSearch
    ]] },
    ["widgets/redux/dressuppanel"] = { base = "widgets/widget", [[
        AllSpinnersToEnd DisableSpinners DoFocusHookups EnableSpinners GetBaseSkin GetClothingOptions
        GetSkinOptionsForRandom GetSkinOptionsForSlot GetSkinsForGameStart GetSkinsList MakeSpinner OnClose OnUpdate
        Reset ReverseFocus ScrollBack ScrollFwd SeparateAvatar SetCurrentCharacter SetDefaultSkinsForBase
        SetPuppetSkins UpdatePuppet UpdateSpinners
    ]] },
    ["widgets/redux/emojiexplorerpanel"] = { base = "widgets/widget", [[
        OnChangedCharacter OnClickedItem _BuildItemExplorer _DoFocusHookups _GetCurrentCharacter _GetCurrentEmoji
    ]] },
    ["widgets/redux/emotesexplorerpanel"] = { base = "widgets/widget", [[
        OnChangedCharacter OnClickedItem OnUpdate _BuildItemExplorer _DoFocusHookups _GetCurrentCharacter
        _GetCurrentEmotes
    ]] },
    ["widgets/redux/endofmatchpopup"] = { base = "widgets/widget", "" },
    ["widgets/redux/farmplantpage"] = { base = "widgets/redux/plantpagewidget", "BuildPlantGrid _DoFocusHookups" },
    ["widgets/redux/farmplantsummarywidget"] = { base = "widgets/widget", "" },
    ["widgets/redux/fertilizerspage"] = { base = "widgets/widget", "BuildFertlizerScrollGrid" },
    ["widgets/redux/festivaleventscreeninfo"] = { base = "widgets/widget", "" },
    ["widgets/redux/filterbar"] = { base = "widgets/widget", [[
        AddFilter AddSearch AddSorter BuildFocusFinder HideFilter RefreshFilterState ShowFilter _ConstructFilter
        _UpdatePositions
    ]] },
    ["widgets/redux/gameitemexplorerpanel"] = { base = "widgets/widget", [[
        BuildDetailsPanel BuildInventoryList DoInit OnClickedItem _BuildItemExplorer _DoFocusHookups
    ]] },
    ["widgets/redux/headertabs"] = { base = "widgets/widget", "SelectButton" },
    ["widgets/redux/inspectacleswidget"] = { base = "widgets/widget", [[
        AddGameUI_GEARS AddGameUI_TAPE AddGameUI_WIRES AddWireVisual CalculatePerimeterSpot CheckSolvedState
        CloseWithAnimations ConstructGame CreateExitNode_WIRES GetHelpText GetIndex GetWireDirection
        MakeProjectionEffects OnRotatedWire OnUpdate SetWireType TurnWireOff TurnWireOn UpdateButton_WIRES
        UpdateWireDirections
    ]] },
    ["widgets/redux/intentionpicker"] = { base = "widgets/widget", "SetCallback SetSelected" },
    ["widgets/redux/itemexplorer"] = { base = "widgets/widget", [[
        ClearSelection DoCommerceForDefaultItem DoShopForDefaultItem GetHelpText GetSelectedItems OnClickedItem
        OnGainGridItemFocus OnLoseGridItemFocus RefreshItems RepositionFooter _ApplyDataToDescription
        _ApplyDataToWidget _ApplyItemToCommerce _ApplyItemToMarket _CreateScrollingGridItem
        _CreateWidgetDataListForItems _DoCommerce _DoInit _GetActionInfoText _LaunchCommerce _OnClickWidget
        _SetItemActiveFlag _ShowItemSetInfo _ShowMarketplaceForInteractTarget _UpdateClickedWidget
        _UpdateItemSelectedInfo
    ]] },
    ["widgets/redux/itemimage"] = { base = "widgets/button", [[
        ApplyDataToWidget ClearFrame Embiggen Mark PlayDefaultAnim PlaySpecialAnimation PlayUnlock ScaleToSize
        SetInteractionState SetItem Shrink _GainFocus_Internal
    ]] },
    ["widgets/redux/lavaarena_book"] = { base = "widgets/widget", [[
        BuildTabs DoInit GetHelpText GetTabButtonData OnControlTabs OnUpdate _DoFocusHookups _MakeTab
    ]] },
    ["widgets/redux/lavaarena_communityhistory_panel"] = { base = "widgets/widget", [[
        BuildDetailsPanel OnRecievedData ShowSyncing _DoFocusHookups
    ]] },
    ["widgets/redux/lavaarena_communityprogression_panel"] = { base = "widgets/widget", [[
        AnimateBarFill BuildProgressionPanel BuildQuestPanel OnRecievedData OnUpdate ShowSyncing _DoFocusHookups
    ]] },
    ["widgets/redux/lavaarena_questhistory_panel"] = { base = "widgets/widget", [[
        GetCompletedQuests _BuildAchievementsExplorer _BuildStatsPanel
    ]] },
    ["widgets/redux/loadersexplorerpanel"] = { base = "widgets/widget", [[
        OnClickedItem _BuildItemExplorer _DoFocusHookups _GetCurrentLoaders
    ]] },
    ["widgets/redux/loadingwidget"] = { base = "widgets/widget", [[
        KeepAlive OnUpdate RepickImage SetEnabled ShowNextFrame
    ]] },
    ["widgets/redux/loadoutselect"] = { base = "widgets/widget", [[
        ApplySkinPresets GetHelpText OnUpdate RefreshInventory SetDefaultMenuOption SetDirectionsOfFocus
        SwitchContext _ApplySkins _CycleView _LoadItemSkinsScreen _LoadSavedSkins _LoadSkinPresetsScreen _MakeMenu
        _RefreshAfterSkinsLoad _SaveLoadout _SelectSkin _SetPortrait _SetShowPortrait _SetSkinMode
        _ShouldShowStartingItemSkinsButton _UpdateMenu
    ]] },
    ["widgets/redux/loadoutselect_beefalo"] = { base = "widgets/widget", [[
        ApplySkinPresets GetHelpText OnUpdate RefreshInventory SetDefaultMenuOption YOTB_event_check _ApplySkins
        _CycleView _LoadSavedSkins _LoadSkinPresetsScreen _MakeMenu _RefreshAfterSkinsLoad _SaveLoadout _SelectSkin
        _UpdateMenu
    ]] },
    ["widgets/redux/loadoutselect_hermitcrab"] = { base = "widgets/widget", [[
        ApplySkinPresets OnUpdate RefreshInventory SetDefaultMenuOption _ApplySkins _CycleView _LoadSavedSkins
        _MakeMenu _RefreshAfterSkinsLoad _SaveLoadout _SelectSkin _UpdateMenu
    ]] },
    ["widgets/redux/lobbychatline"] = { base = "widgets/widget", [[
        DecrementShowCount GetExtraLineCount IncrementShowCount UpdatePositions UpdateSkinAnnouncementSize
    ]] },
    ["widgets/redux/lobbychatqueue"] = { base = "widgets/widget", "DoFocusHookups GetHelpText PushMessage Rebuild" },
    ["widgets/redux/mainmenu_motdpanel"] = { base = "widgets/widget", [[
        DoFocusHookups GetHelpText OnMotdLoaded ShowMOTDSyncingFailed ShowMOTDSyncingIndicator
    ]] },
    ["widgets/redux/mainmenu_statspanel"] = { base = "widgets/widget", [[
        BuildItemsSummary FindMostCommonDeaths OnBecomeActive RefreshFriends
    ]] },
    ["widgets/redux/modfilterbar"] = { base = "widgets/widget", [[
        AddModStatusFilter AddModTypeFilter AddSearch BuildFocusFinder HideFilter RefreshFilterState ShowFilter
        _ConstructFilter _UpdatePositions
    ]] },
    ["widgets/redux/modstab"] = { base = "widgets/widget", [[
        Apply Cancel CleanAllButton ConfigureSelectedMod CreateDetailPanel CreateModsScrollList DisableConfigButton
        DisableModDependents DisableUpdateButton DisplayModDependencies DisplayModDependents DoFocusHookups
        EnableConfigButton EnableCurrent EnableModDependencies EnableUpdateButton FavoriteCurrent GetBestModStatus
        GetNumberOfModsEnabled GetOutOfDateEnabledMods ModLinkCurrent OnBecomeActive OnBecomeInactive OnConfirmEnable
        OnDestroy RefreshModFilter ReloadModInfoPrefabs SetDataForSlot ShowModDetails StartModsOrderUpdate
        StartWorkshopUpdate UnloadModInfoPrefabs UpdateAllButton UpdateForWorkshop UpdateModsOrder UpdateSaveSlot
        UpdateSelectedMod _CancelTasks _SetModsList
    ]] },
    ["widgets/redux/newhostpicker"] = { base = "widgets/widget", "SetCallback SetSelected" },
    ["widgets/redux/ovalportrait"] = { base = "widgets/widget", "SetPortrait _BuildCharacterDetails" },
    ["widgets/redux/plantpagewidget"] = { base = "widgets/widget", "GetHelpText HasExclusiveHelpText HideBackdrop" },
    ["widgets/redux/plantregistrywidget"] = { base = "widgets/widget", "GetHelpText OnControlTabs _PositionTabs" },
    ["widgets/redux/plantspage"] = { base = "widgets/widget", "BuildPlantScrollGrid ClosePageWidget OpenPageWidget" },
    ["widgets/redux/playeravatarportrait"] = { base = "widgets/widget", [[
        AlwaysHideRankBadge ClearBackground DoNotAnimate EmoteUpdate HideHoverText HideVanityItems SetBackground
        SetEmpty SetRank SetSkins UpdatePlayerListing _ShouldHideRankBadge
    ]] },
    ["widgets/redux/playerlist"] = { base = "widgets/widget", "BuildPlayerList GetDisplayName GetPlayerTable Refresh" },
    ["widgets/redux/playstylepicker"] = { base = "widgets/widget", "SetCallback SetSelected" },
    ["widgets/redux/portraitbackgroundexplorerpanel"] = { base = "widgets/widget", [[
        OnChangedCharacter OnClickedItem OnUpdate _BuildItemExplorer _DoFocusHookups _GetCurrentBackground
        _GetCurrentCharacter _RefreshPreview _SetRank
    ]] },
    ["widgets/redux/profileflairexplorerpanel"] = { base = "widgets/widget", [[
        OnChangedCharacter OnClickedItem OnUpdate _BuildItemExplorer _DoFocusHookups _GetCurrentBackground
        _GetCurrentCharacter _RefreshPreview _SetProfileFlair
    ]] },
    ["widgets/redux/quagmire_book"] = { base = "widgets/widget", "GetHelpText OnControlTabs _DoFocusHookups" },
    ["widgets/redux/quagmire_recipebook"] = { base = "widgets/widget", [[
        ApplyFilters BuildFilterPanel BuildRecipeBook CreateRecipeBook CreateRecipeDetailPanel OnRecipeBookUpdated
        _DoFocusHookups
    ]] },
    ["widgets/redux/savefilterbar"] = { base = "widgets/widget", [[
        AddSearch AddSorter BuildFocusFinder RefreshFilterState _ConstructFilter _UpdatePositions
    ]] },
    ["widgets/redux/scrollablechatqueue"] = { base = "widgets/widget", [[
        CalculateChatAlpha GetChatLinesForMessage IsChatOpen MakeChatScrollList OnChatControl PushMessage
        RefreshWidgets
    ]] },
    ["widgets/redux/serverpausewidget"] = { base = "widgets/widget", "SetOffset UpdateText" },
    ["widgets/redux/serversaveslot"] = { base = "widgets/widget", [[
        GetHelpText HideHoverText OnDeleteButton OnManageButton SetSaveSlot
    ]] },
    ["widgets/redux/serversettingstab"] = { base = "widgets/widget", [[
        ClearCacheFlag DisplayClanControls GetClanInfo GetEncodeUserPath GetGameMode GetMaxPlayers GetOnlineMode
        GetPVP GetPassword GetPlaystyle GetPrivacyType GetServerData GetServerDescription GetServerName
        GetUseClusterPath GetUseLegacySessionPath RefreshPrivacyButtons SetCanEditSaveTypeWidgets SetDataForSlot
        SetEditingTextboxes SetOnlineWidgets SetPlaystyle SetSaveTypeWidgets ShowNewHostPicker UpdateModeSpinner
        UpdateSaveSlot UpdateSaveType UpdateSlot VerifyValidClanSettings VerifyValidNewHostType VerifyValidPassword
        VerifyValidServerName
    ]] },
    ["widgets/redux/shadowedtext"] = { base = "widgets/widget", [[
        DebugDraw_AddSection EnableWhitespaceWrap EnableWordWrap GetColour GetRegionSize GetSize GetString
        RemoveAutoSizing ResetRegionSize SetAlpha SetAutoSizingString SetColour SetFont SetHAlign
        SetHorizontalSqueeze SetMultilineTruncatedString SetMultilineTruncatedString_Impl SetRegionSize SetSize
        SetString SetTruncatedString SetVAlign UpdateAlpha UpdateOriginalSize
    ]] },
    ["widgets/redux/skilltreebuilder"] = { base = "widgets/widget", [[
        CreatePanel CreateTree GetDefaultFocus GetSelectedSkill LearnSkill OnUpdate PuckFollowMouse RefreshTree
        SetFocusChangeDirs SpawnPuck buildbuttons clearwendyeasteregg countcols triggerwendyeasteregg
    ]] },
    ["widgets/redux/skilltreewidget"] = { base = "widgets/widget", [[
        GetHelpText GetSelectedSkill RespecSkills SpawnFavorOverlay
    ]] },
    ["widgets/redux/snapshottab"] = { base = "widgets/widget", [[
        ListSnapshots MakeSnapshotsMenu OnClickSnapshot RefreshSnapshots SetDataForSlot UpdateSaveSlot
    ]] },
    ["widgets/redux/templates"] = { functions = true, [[
        AddBuildString AnnouncementBadge BackButton BackButton_BesideLeftSidebar BackgroundTint BoarriorAnim
        BoarriorBackground BoltCounter BrightMenuBackground CharacterSpinner ChatFlairBadge ChatterMessageBadge
        ClayWargAnim ClayWargBackground ControllerFunctionsFromButtons CurlyWindow DoodadCounter FestivalNumberBadge
        GetBuildString IconButton ItemImageText ItemImageVerticalText KleiPointsCounter LabelButton LabelCheckbox
        LabelNumericSpinner LabelSpinner LabelTextbox LargeScissorProgressBar LeftColumn LeftSideBarBackground
        ListItemBackground ListItemBackground_Static LoaderBackground MakeStartingInventoryWidget MakeUIStatusBadge
        MenuButton ModListItem ModListItem_Downloading OptionsLabelCheckbox PlainBackground PortraitIconMenuButton
        QuagmireAnim RankBadge RectangleWindow ReduxForeground RightColumn ScreenRoot ScreenTitle
        ScreenTitle_BesideLeftSideBar ScreenTooltip ScrollingGrid ServerDetailIcon StandardButton StandardCheckbox
        StandardMenu StandardNumericSpinner StandardSingleLineTextEntry StandardSpinner SystemMessageBadge
        TwoLineMenuButton UserProgress WardrobeButton WardrobeButtonMinimal WxpBar _CreateBackgroundPlate
    ]] },
    ["widgets/redux/topmodspanel"] = { base = "widgets/widget", "DoFocusHookups GenerateRandomPicks OnStatsQueried" },
    ["widgets/redux/unknownplantpage"] = { base = "widgets/redux/plantpagewidget", "" },
    ["widgets/redux/weedplantpage"] = { base = "widgets/redux/plantpagewidget", "BuildPlantGrid _DoFocusHookups" },
    ["widgets/redux/weedspage"] = { base = "widgets/widget", "" },
    ["widgets/redux/worldcustomizationlist"] = { base = "widgets/widget", [[
        MakeOptionSpinners SetBGForSpinner SetEditable SetPresetValues SetTitle SetValueForOption
    ]] },
    ["widgets/redux/worldcustomizationtab"] = { base = "widgets/widget", [[
        AddMultiLevel BuildMenuEntry CollectOptions GetLocationForLevel GetLocationName GetLocationStringID
        GetNumberOfTweaks GetValueForOption HookupFocusMoves IsLevelEnabled LoadPreset OnChangeGameMode
        OnChangeLevelLocations Refresh RemoveMultiLevel RevertChanges SavePreset SetDataForSlot SetTweak
        UpdateMultilevelUI UpdatePresetInfo UpdatePresetList UpdateSaveSlot VerifyValidSeasonSettings
        _SetSublevelAdderVisibility
    ]] },
    ["widgets/redux/worldprogressionfilterpicker"] = { base = "widgets/widget", "SetCallback" },
    ["widgets/redux/worldsettings/presetbox"] = { base = "widgets/widget", [[
        DeleteCombinedPreset DeletePreset DoFocusHookups EditCombinedPreset EditPreset OnCombinedPresetChosen
        OnEditPreset OnPresetButton OnPresetChosen OnPresetModeChange OnRevertChanges OnSavePreset Refresh
        SetEditable SetPlaystyleIcon SetPresetEditable SetRevertable SetTextAndDesc
    ]] },
    ["widgets/redux/worldsettings/settingslist"] = { base = "widgets/widget", [[
        MakeScrollList OnSpinnerChanged OnTextEntryChanged Refresh RefreshOptionItems SetBGForSpinner
        SetBGForTextEntry SetPresetValues
    ]] },
    ["widgets/redux/worldsettings/worldsettingsmenu"] = { base = "widgets/widget", [[
        CollectOptions DeleteCombinedPreset DeletePreset DoFocusHookups EditCombinedPreset EditPreset
        GetCurrentPresetId GetGameMode GetLocation GetLocationStringID GetNumberOfCombinedTweaks GetNumberOfTweaks
        GetOptions GetValueForOption IsEditable IsNewShard LoadPreset OnCombinedPresetButton OnPresetButton Refresh
        RefreshOptionItems RefreshPlaystyleIndicator ReloadPreset RevertChanges SaveCombinedPreset SavePreset
        SetDataFromOptions SetPresetMode SetTweak UpdatePresetInfo UpdatePresetMode VerifyValidSeasonSettings
    ]] },
    ["widgets/redux/worldsettings/worldsettingstab"] = { base = "widgets/widget", [[
        AddMultiLevel BuildMenuEntry CollectOptions DeleteCombinedPreset DoFocusHookups EditCombinedPreset
        GetCurrentLocation GetGameMode GetLocation GetLocationName GetLocationStringID GetLocationTabName
        GetLocations GetNumberOfCombinedTweaks GetSlotOptions IsLevelEnabled IsMasterLevel IsNewShard
        OnChangeGameMode OnChangeLevelLocations OnCombinedPresetButton Refresh RefreshOptionItems
        RefreshPlaystyleIndicator RemoveMultiLevel SaveCombinedPreset SetDataForSlot SetPresetMode UpdatePresetMode
        UpdateSaveSlot UpdateSublevelControlsVisibility VerifyValidSeasonSettings _PositionTabs
    ]] },
    ["widgets/redux/wxplobbypanel"] = { base = "widgets/widget", [[
        DoInit IsAnimating OnCompleteAnimation OnUpdate RefreshWxpDetailWidgets SetRank ShowAchievement SkipAnimation
        _BuildGameStats
    ]] },
    ["widgets/resurrectbutton"] = { base = "widgets/widget", "CheckControl DoResurrect SetType ToggleHUDFocus" },
    ["widgets/ringmeter"] = { base = "widgets/widget", "FadeOut FlashOut OnUpdate SetWorldPosition StartTimer" },
    ["widgets/roseglassesover"] = { base = "widgets/uianim", "Toggle" },
    ["widgets/sanddustover"] = { base = "widgets/uianim", "" },
    ["widgets/sandover"] = { base = "widgets/widget", "ApplyLevels BlindTo FadeTo OnUpdate" },
    ["widgets/sanitybadge"] = { base = "widgets/badge", "DoTransition OnUpdate SpawnTransitionFX" },
    ["widgets/savingindicator"] = { base = "widgets/widget", "EndSave StartSave" },
    ["widgets/scrapbooktoast"] = { base = "widgets/widget", [[
        CheckControl ToggleController ToggleCrafting ToggleHUDFocus UpdateElements
    ]] },
    ["widgets/scrapmonocleover"] = { base = "widgets/uianim", "Toggle" },
    ["widgets/screen"] = { base = "widgets/widget", [[
        AddEventHandler GetHelpText HandleEvent OnBecomeActive OnBecomeInactive OnCreate OnDestroy OnUpdate
        RemoveEventHandler SetDefaultFocus
    ]] },
    ["widgets/scripterrorwidget"] = { base = "widgets/widget", "GoAway OnUpdate" },
    ["widgets/scrollablelist"] = { base = "widgets/widget", [[
        AddItem Clear DebugDraw_AddSection DoDragScroll DoFocusHookups GetHelpText GetHierarchicalScale
        GetNearestStep GetNumberOfItems IsAtEnd LayOutStaticWidgets MoveMarkerToNearestStep RecalculateStepSize
        RefreshView RemoveItem Scroll ScrollToEnd SetList SetListItemHeight SetListItemPadding SetScrollPerClick
        SetScrollPerPage
    ]] },
    ["widgets/secondarystatusdisplays"] = { base = "widgets/widget", [[
        AddModuleOwnerDisplay HideStatusNumbers Layout ModulesDirty PopAllUpgradeModules SetGhostMode
        SetUpgradeModuleEnergyLevel ShowStatusNumbers UpgradeModulesEnergyLevelDelta
    ]] },
    ["widgets/serversettingstab"] = { base = "widgets/widget", [[
        DisplayClanControls GetClanInfo GetEncodeUserPath GetGameMode GetMaxPlayers GetOnlineMode GetPVP GetPassword
        GetPrivacyType GetServerData GetServerDescription GetServerIntention GetServerName GetUseClusterPath
        RefreshIntentionsButton RefreshPrivacyButtons SavePrevSlot SetEditingTextboxes SetOnlineWidgets
        SetServerIntention ShowNewHostPicker ShowServerIntention UpdateDetails UpdateModeSpinner
        VerifyValidClanSettings VerifyValidNewHostType VerifyValidServerIntention VerifyValidServerName
    ]] },
    ["widgets/skilltreetoast"] = { base = "widgets/widget", [[
        CheckControl DisableClick EnableClick OnClickEnabled OnUpdate ToggleController ToggleCrafting ToggleHUDFocus
        UpdateControllerHelp UpdateElements
    ]] },
    ["widgets/skinannouncement"] = { base = "widgets/widget", [[
        ClearText CopyInfo GetText GetTotalRegionSize OnUpdate SetGeneralAlpha SetGeneralFont SetGeneralSize
        SetMessageText SetSkinAnnouncementInfo SetSkinText SetSkinTextColour UpdateSkinTextPosition
    ]] },
    ["widgets/skincollector"] = { base = "widgets/widget", [[
        Appear ClearSpeech Disappear OnUpdate QuitTalking Say Sleep Snap Wake
    ]] },
    ["widgets/skinsandequipmentpuppet"] = { base = "widgets/skinspuppet", [[
        DoInit InitSkins SetHat SetTool SetTorso StartAnimUpdate
    ]] },
    ["widgets/skinspuppet"] = { base = "widgets/button", [[
        AddShadow DoChangeEmote DoEmote DoIdleEmote EmoteUpdate RemoveEquipped SetBeard SetBeardLength SetCharacter
        SetSkins Sit _ResetIdleEmoteTimer
    ]] },
    ["widgets/skinspuppet_beefalo"] = { base = "widgets/button", "AddShadow SetSkins" },
    ["widgets/snapshottab"] = { base = "widgets/widget", [[
        ListSnapshots MakeSnapshotsMenu OnClickSnapshot RefreshSnapshots SetSaveSlot
    ]] },
    ["widgets/speechbubble"] = { base = "widgets/widget", "OnUpdate SetFaceImage SetTarget SetText SetTint" },
    ["widgets/spinner"] = { base = "widgets/widget", [[
        AddControllerHints Changed DebugDraw_AddSection EnablePendingModificationBackground GetHelpText GetSelected
        GetSelectedData GetSelectedImage GetSelectedIndex GetSelectedText GetText GetWidth HideHints Layout MaxIndex
        MinIndex Next OnChanged OnNext OnPrev OnUpdate Prev RefreshControllers RefreshVirtualControllerHints SetFont
        SetOnChangedFn SetOnClick SetOptions SetSelected SetSelectedIndex SetTextColour SetTextHAlign SetTextSize
        SetTextVAlign SetWrapEnabled ShowHints UpdateBG UpdateState UpdateText
    ]] },
    ["widgets/statusdisplays"] = { base = "widgets/widget", [[
        AddBeaverness AddInspiration AddMightiness AddPetHunger AddWereness BeavernessDelta EnableResurrect
        GetResurrectButton HealthDelta HideStatusNumbers HungerDelta Layout MightinessDelta MoistureDelta
        OnInspirationSongChanged PetHungerDelta RefreshAvengingGhost RefreshHealthBuff RefreshPetHealth
        RefreshPetSkin RemoveBeaverness RemoveWereness SanityDelta SetBeaverMode SetBeavernessPercent SetGhostMode
        SetHealthPercent SetHungerPercent SetInspiration SetMightiness SetMoisturePercent SetPetHungerBuild
        SetPetHungerFlags SetPetHungerPercent SetSanityPercent SetWereMode SetWerenessPercent SetupWobyPetHunger
        ShowStatusNumbers WerenessDelta
    ]] },
    ["widgets/statusdisplays_lavaarena"] = { base = "widgets/widget", [[
        AddPet GetResurrectButton HealthDelta HideStatusNumbers OnUpdate RefreshPetHealth SetGhostMode
        SetHealthPercent ShowStatusNumbers ToggleCrafting UpdateMode
    ]] },
    ["widgets/statusdisplays_quagmire"] = { base = "widgets/widget", [[
        GetResurrectButton HideStatusNumbers SetGhostMode ShowStatusNumbers ToggleCrafting
    ]] },
    ["widgets/statusdisplays_quagmire_cravings"] = { base = "widgets/widget", [[
        Blink OnUpdate SetLevel SetMeter SetMouth ShakeScreen
    ]] },
    ["widgets/tab"] = { base = "widgets/widget", [[
        AlternateHighlight Deselect HideOverlay Highlight Overlay Select UnHighlight
    ]] },
    ["widgets/tabgroup"] = { base = "widgets/widget", [[
        AddTab DeselectAll GetCurrentIdx GetFirstIdx GetLastIdx GetNextIdx GetNumTabs GetPrevIdx HideTab
        OnTabsChanged OpenTab ShowTab
    ]] },
    ["widgets/targetindicator"] = { base = "widgets/widget", [[
        GetAvatar GetAvatarAtlas GetTarget GetTargetIndicatorAlpha OnUpdate PositionArrow PositionLabel
    ]] },
    ["widgets/teammatehealthbadge"] = { base = "widgets/badge", [[
        AddPet IsShowingPet RefreshPetHealth RefreshStatus RemovePetHealth SetPlayer
    ]] },
    ["widgets/teamstatusbars"] = { base = "widgets/widget", [[
        HideStatusNumbers OnUpdate RespostionBars SetPercent ShowStatusNumbers
    ]] },
    ["widgets/templates"] = { functions = true, [[
        AnimTextButton AnimatedPortalBackground AnimatedPortalForeground BackButton BackgroundPlate BackgroundPortal
        BackgroundSmoke BackgroundSpiral BackgroundTint BackgroundVignette Button CenterPanel CenterPanelOld
        CurlyWindow ForegroundLetterbox ForegroundPerdBack ForegroundPerdFront ForegroundPlate ForegroundSmokeEast
        ForegroundSmokeInside ForegroundSmokeSouth ForegroundSmokeWest ForegroundTrees IconButton InvisibleButton
        ItemImageText LabelButton LabelSpinner LabelTextbox LeftGradient ModDLListItem ModListItem MovingItem
        NavBarButton NavBarWithScreenTitle NoPortalBackground RightGradient ServerDetailIcon SmallButton Snowfall
        TabButton TextMenuItem
    ]] },
    ["widgets/text"] = { base = "widgets/widget", [[
        DebugDraw_AddSection EnableWhitespaceWrap EnableWordWrap GetColour GetRegionSize GetSize GetString
        RemoveAutoSizing ResetRegionSize SetAlpha SetAutoSizingString SetColour SetFont SetHAlign
        SetHorizontalSqueeze SetMultilineTruncatedString SetMultilineTruncatedString_Impl SetRegionSize SetSize
        SetString SetTruncatedString SetVAlign UpdateAlpha UpdateOriginalSize
    ]] },
    ["widgets/textbutton"] = { base = "widgets/button", "GetSize SetColour SetOverColour" },
    ["widgets/textedit"] = { base = "widgets/text", [[
        AddWordPredictionDictionary ApplyWordPrediction DoHoverImage DoIdleImage DoSelectedImage
        EnableRegionSizeLimit EnableScrollEditWindow EnableWordPrediction FormatString GetHelpText GetLineEditString
        HasExclusiveHelpText OnProcess SetAllowNewline SetCharacterFilter SetEditCursorColour SetEditTextColour
        SetEditing SetFocusedImage SetForceEdit SetForceUpperCase SetFormat SetHelpTextApply SetHelpTextCancel
        SetHelpTextEdit SetIdleTextColour SetIgnoreControl SetInvalidCharacterFilter SetOnTabGoToTextEditWidget
        SetPassControlToScreen SetPassword SetTextConversion SetTextLengthLimit SetTextPrompt ValidateChar
        ValidatedString _TryUpdateTextPrompt
    ]] },
    ["widgets/textedit_steamdeck"] = { base = "widgets/text", [[
        AddWordPredictionDictionary ApplyWordPrediction DoHoverImage DoIdleImage DoSelectedImage
        EnableRegionSizeLimit EnableScrollEditWindow EnableWordPrediction FormatString GetHelpText GetLineEditString
        HasExclusiveHelpText OnDestroy OnProcess OnVirtualKeyboardClosed SetAllowNewline SetCharacterFilter
        SetEditCursorColour SetEditTextColour SetEditing SetFocusedImage SetForceEdit SetForceUpperCase SetFormat
        SetHelpTextApply SetHelpTextCancel SetHelpTextEdit SetIdleTextColour SetIgnoreControl
        SetInvalidCharacterFilter SetOnTabGoToTextEditWidget SetPassControlToScreen SetPassword SetTextConversion
        SetTextLengthLimit SetTextPrompt ValidateChar ValidatedString _TryUpdateTextPrompt
    ]] },
    ["widgets/texteditlinked"] = { base = "widgets/textedit", "SetLastTextEdit SetNextTextEdit" },
    ["widgets/threeslice"] = { base = "widgets/widget", "Flow ManualFlow RemoveParts SetImages" },
    ["widgets/tilebg"] = { base = "widgets/widget", "GetSepSize GetSize GetSlotPos GetSlotSize SetNumTiles" },
    ["widgets/tilebg_quagmire"] = { base = "widgets/widget", "SetNumTiles" },
    ["widgets/topmodspanel"] = { base = "widgets/widget", [[
        DoFocusHookups GenerateRandomPicks HidePanel MoreWorkshopMods OnStatsQueried OnUpdate SetModsTab ShowPanel
    ]] },
    ["widgets/truescrollarea"] = { base = "widgets/widget", [[
        BuildScrollBar CanScroll DoDragScroll GetHelpText GetListWidgets GetPositionScale GetSlideRange GetSlideStart
        OnUpdate RefreshView ResetScroll Scroll _GetScrollAmountPerRow
    ]] },
    ["widgets/truescrolllist"] = { base = "widgets/widget", [[
        BuildScrollBar CanScroll ClearOverrideControllerButtons DebugDraw_AddSection DoDragScroll FindDataIndex
        ForceItemFocus GetHelpText GetIndexOfFirstVisibleWidget GetListWidgets GetNextWidget GetPositionScale
        GetSlideRange GetSlideStart IsItemFullyVisible OnUpdate OnWidgetFocus OverrideControllerButtons RefreshView
        RefreshVirtualScrollButtonHints ResetScroll Scroll ScrollToDataIndex ScrollToScrollPos ScrollToWidgetIndex
        SetItemsData _GetScrollAmountPerRow
    ]] },
    ["widgets/uianim"] = { base = "widgets/widget", [[
        DebugDraw_AddSection GetAnimState GetBoundingBoxSize GetVisualBB SetFacing
    ]] },
    ["widgets/uianimbutton"] = { base = "widgets/button", [[
        PushIdleAnim SetAnimations SetDisabledAnim SetDownAnim SetFocusAnim SetIdleAnim SetLoop SetOnFocus
        SetSelectedAnim
    ]] },
    ["widgets/uiclock"] = { base = "widgets/widget", [[
        CloseCaveClock IsCaveClock OnClockSegsChanged OnClockTick OnCyclesChanged OnMoonPhaseChanged2
        OnMoonPhaseStyleChanged OnPhaseChanged OnUpdate OpenCaveClock ShowMoon UpdateCaveClock UpdateDayString
        UpdateWorldString
    ]] },
    ["widgets/upgrademodulesdisplay"] = { base = "widgets/widget", [[
        OnModuleAdded OnModulesDirty PopAllModules PopOneModule UpdateChipCharges UpdateEnergyLevel
    ]] },
    ["widgets/video"] = { base = "widgets/widget", [[
        GetSize IsDone Load Pause Play ScaleToSize SetHRegPoint SetSize SetTint SetVRegPoint Stop
    ]] },
    ["widgets/votedialog"] = { base = "widgets/widget", [[
        CheckControl CloseControllerVoteScreen GetDisplayName HideDialog IsControllerVoteScreenOpen IsOpen
        OnCloseControllerVoteScreen OnOpenControllerVoteScreen OnUpdate RefreshController RefreshLayout
        SetControllerInstruction ShowDialog UpdateOptions UpdateSelection UpdateTimer
    ]] },
    ["widgets/wagpunkui"] = { base = "widgets/widget", [[
        ChangeLevel HatRemoved OnEquip OnUnequip OnUpdate SetHat SetTarget ShowSynch
    ]] },
    ["widgets/wagpunkui_crosshair"] = { base = "widgets/uianim", "" },
    ["widgets/wagpunkui_distmeter"] = { base = "widgets/uianim", "" },
    ["widgets/wagpunkui_overlay"] = { base = "widgets/uianim", "" },
    ["widgets/waitingforplayers"] = { base = "widgets/widget", [[
        GetHelpText GetPlayerTable IsServerFull Refresh RefreshPlayersReady
    ]] },
    ["widgets/wandaagebadge"] = { base = "widgets/badge", [[
        HealthDelta HideEffigy OnUpdate Pulse PulseColor PulseOff SetBuildForSymbol ShowBuff ShowEffigy UpdateBuff
    ]] },
    ["widgets/wendyflowerover"] = { base = "widgets/widget", "Play SetSkin" },
    ["widgets/werebadge"] = { base = "widgets/badge", "OnUpdate SpawnNewFX SpawnShatterFX UpdateArrow" },
    ["widgets/wheel"] = { base = "widgets/widget", [[
        Close GetHelpText IsOpen OnCancel OnExecute OnUpdate Open SetItems
    ]] },
    ["widgets/wheelitem"] = { functions = true, "EmoteItem" },
    ["widgets/widget"] = { [[
        AddChild CancelMoveTo CancelRotateTo CancelScaleTo CancelTintTo ClearFocus ClearFocusDirs ClearHoverText
        Disable Enable FollowMouse ForceStartWallUpdating ForceStopWallUpdating GetChildren GetDeepestFocus
        GetFocusChild GetLocalPosition GetLooseScale GetParent GetParentScreen GetPosition GetPositionXYZ GetRotation
        GetScale GetStr GetTooltip GetTooltipColour GetTooltipPos GetWorldPosition GetWorldScale Hide HookCallback
        IsDeepestFocus IsEditing IsEnabled IsVisible Kill KillAllChildren MoveTo MoveToBack MoveToFront Nudge
        OnControl OnDisable OnEnable OnFocusMove OnGainFocus OnHide OnLoseFocus OnMouseButton OnRawKey OnShow
        OnStopForceProcessTextInput OnTextInput RemoveChild RotateTo ScaleTo SetCanFadeAlpha SetClickable
        SetFadeAlpha SetFocus SetFocusChangeDir SetFocusFromChild SetHAnchor SetHoverText SetMaxPropUpscale
        SetOnGainFocus SetOnLoseFocus SetParentScrollList SetPosition SetRotation SetScale SetScaleMode SetScissor
        SetTooltip SetTooltipColour SetTooltipPos SetVAnchor Show StartUpdating StopFollowMouse StopUpdating TintTo
        UnhookCallback UpdatePosition UpdateWhilePaused
    ]] },
    ["widgets/wordpredictionwidget"] = { base = "widgets/widget", [[
        Dismiss IsMouseOnly RefreshPredictions ResolvePrediction
    ]] },
    ["widgets/worldresettimer"] = { base = "widgets/widget", [[
        OnUpdate RefreshButtons RefreshLayout Reset StartTimer StopTimer UpdateCountdown UpdateCycles
    ]] },
    ["widgets/writeablewidget"] = { base = "widgets/screen", "Close GetText OverrideText SetValidChars" },
    ["widgets/wx78moisturemeter"] = { base = "widgets/widget", [[
        Activate Deactivate DoSpark OnUpdate SetValue UpdateBadMoistureMarkerLevel
    ]] },
    ["widgets/yotbtoast"] = { base = "widgets/widget", [[
        CheckControl OnUpdate ToggleController ToggleCrafting ToggleHUDFocus UpdateControllerHelp UpdateElements
    ]] },
}
