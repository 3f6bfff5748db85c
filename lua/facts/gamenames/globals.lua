-- The game's globals by module; late ones are not there for modmain.lua. Written by scripts/record-game-facts.ts.
return {
    { kind = "function",
        names = [[
 VisitURL anglediff assert collectgarbage createTable dofile error gcinfo getfenv getmetatable hash ipairs .
 kleifileexists kleiloadlua kleiregistermods load loadstring module newproxy next pairs pcall perlin rawequal rawget .
 rawset require requireeventfile select setfenv setmetatable smallhash string_search_subwords stringidsorter toarray .
 toarrayornil tonumber tostring tracked_assert type unpack utf8char utf8strlen utf8strtolower utf8strtoupper .
 utf8substr walltime xpcall .
]] },
    { kind = "function", late = true, module = "brains/buzzardbrain",
        names = [[
 Buzzard_ShouldIgnoreCorpse .
]] },
    { kind = "function", late = true, module = "brains/primematebrain",
        names = [[
 fixboat rowboat shouldfix .
]] },
    { kind = "function", late = true, module = "characterutil",
        names = [[
 GetCharacterAvatarTextureLocation GetCharacterTitle GetKilledByFromMorgueRow .
 GetUniquePotentialCharacterStartingInventoryItems SetHeroNameTexture_Gold SetHeroNameTexture_Grey .
 SetOvalPortraitTexture SetSkinnedOvalPortraitTexture .
]] },
    { kind = "function", late = true, module = "components/deployhelper",
        names = [[
 TriggerDeployHelpers .
]] },
    { kind = "function", late = true, module = "components/klaussackloot",
        names = [[
 AddGiantLootPrefabs .
]] },
    { kind = "function", late = true, module = "components/skinner",
        names = [[
 SetSkinsOnAnim .
]] },
    { kind = "function", late = true, module = "components/skinner_beefalo",
        names = [[
 SetBeefaloFaceSkinsOnAnim SetBeefaloSkinsOnAnim .
]] },
    { kind = "function", late = true, module = "consolecommands",
        names = [[
 ConsoleCommandPlayer ConsoleWorldEntityUnderMouse ConsoleWorldPosition ResetControllersAndQuitGame c_addelectricity .
 c_allbooks c_announce c_armor c_armour c_autoteleportplayers c_boatcollision c_cancelmaintaintasks c_connect .
 c_countallprefabs c_countprefabs c_counttagged c_debugshards c_despawn c_doscenario c_dump c_dumpentities .
 c_dumpseasons c_dumpworldstate c_emptyworld c_equip c_find c_findnext c_findtag c_forcecrash c_freecrafting .
 c_gatherplayers c_getmaxplayers c_getnumplayers c_give c_giveingredients c_goadventuring c_godmode c_gonext c_goto .
 c_gotoroom c_groundtype c_guitartab c_inst c_kitcoon c_knownassert c_list c_listallplayers c_listplayers c_listtag .
 c_maintainall c_maintainhealth c_maintainhunger c_maintainmoisture c_maintainsanity c_maintaintemperature c_makeboat .
 c_makeboatspiral c_makecrabboat c_makegrassboat c_makeinvisible c_mat c_mermking c_mermthrone c_migrateto .
 c_migrationportal c_move c_netstats c_pos c_printpos c_printtextureinfo c_record c_regenerateshard c_regenerateworld .
 c_remote c_remove c_removeall c_removeallwithtags c_removeat c_repeatlastcommand c_reregisterportals c_reset .
 c_rollback c_rotateccw c_rotatecw c_save c_searchprefabs c_sel c_sel_health c_select c_selectnear c_selectnext .
 c_sethealth c_sethunger c_setinspiration c_setmightiness c_setminhealth c_setmoisture c_setrotation c_setsanity .
 c_settemperature c_setwereness c_shellsfromtable c_showradius c_shutdown c_simphase c_skip c_sounddebug .
 c_sounddebugui c_spawn c_spawnrift c_speedmult c_speedup c_startinggear c_startvote c_stopvote c_summonbearger .
 c_summondeerclops c_summonmalbatross c_supergodmode c_teleport c_tile .
 c_use_deprecated_floating_heavyobstaclephysics_exploit c_worldstatedebug .
]] },
    { kind = "function", late = true, module = "cooking",
        names = [[
 AddCookerRecipe AddIngredientValues AddRecipeCard GetCandidateRecipes IsModCookingProduct .
]] },
    { kind = "function", late = true, module = "debughelpers",
        names = [[
 DumpComponent DumpEntity DumpUpvalues .
]] },
    { kind = "function", late = true, module = "emotes",
        names = [[
 GetCommonEmotes .
]] },
    { kind = "function", late = true, module = "gamelogic",
        names = [[
 DeactivateWorld ForceAuthenticationDialog GetTimePlaying HideCancelTip RecordEventAchievementProgress .
 RecordEventAchievementProgressForAllPlayers RecordEventAchievementSharedProgress SetGlobalErrorWidget ShowCancelTip .
 ShowDemoExpiredDialog ShowLoading .
]] },
    { kind = "function", late = true, module = "giantutils",
        names = [[
 GetWanderAwayPoint .
]] },
    { kind = "function", late = true, module = "knownerrors",
        names = [[
 known_assert .
]] },
    { kind = "function", late = true, module = "map/extents",
        names = [[
 GetMinimumRadiusForNodes ResetextentsForNodes ResetextentsForPoly UpdateextentsForNode .
]] },
    { kind = "function", late = true, module = "map/ocean_gen",
        names = [[
 AddShoreline GetRandomWaterPoints Ocean_ConvertImpassibleToWater Ocean_PlaceSetPieces Ocean_SetWorldForOceanGen .
 PopulateOcean PopulateWaterPrefabWorldGenCustomizations .
]] },
    { kind = "function", late = true, module = "maputil",
        names = [[
 DrawWalkableGrid GetClosestNode GetClosestNodeToPlayer GrabSubGraphAroundNode MapHideAll PlayerSub .
 ReconstructTopology ShowClosestNodeToPlayer ShowWalkableGrid convexHull cross .
]] },
    { kind = "function", late = true, module = "metaclass",
        names = [[
 MetaClass .
]] },
    { kind = "function", late = true, module = "perfutil",
        names = [[
 CountEntities ExpandWorldFromProfile GetProfilerMetaData GetProfilerModInfo GetProfilerPlayers GetProfilerSave .
 GetProfilerServerStats .
]] },
    { kind = "function", late = true, module = "prefabs/balatro_machine",
        names = [[
 Getactivateverb .
]] },
    { kind = "function", late = true, module = "prefabs/boat",
        names = [[
 CLIENT_CanDeployBoat .
]] },
    { kind = "function", late = true, module = "prefabs/boat_bumpers",
        names = [[
 MakeBumperType .
]] },
    { kind = "function", late = true, module = "prefabs/carnivalgame_wheelspin",
        names = [[
 GetActivateVerb .
]] },
    { kind = "function", late = true, module = "prefabs/dragonfly",
        names = [[
 OnMoistureDelta .
]] },
    { kind = "function", late = true, module = "prefabs/electrocute_fx",
        names = [[
 StartElectrocuteForkOnTarget .
]] },
    { kind = "function", late = true, module = "prefabs/fossil_piece",
        names = [[
 cleanfn .
]] },
    { kind = "function", late = true, module = "prefabs/grassgekko",
        names = [[
 GetRunAngle .
]] },
    { kind = "function", late = true, module = "prefabs/hermithouse",
        names = [[
 CanDeployHermitDecorationAtPoint .
]] },
    { kind = "function", late = true, module = "prefabs/koalefant",
        names = [[
 SimulateKoalefantDrops .
]] },
    { kind = "function", late = true, module = "prefabs/mushtree_moon",
        names = [[
 treeset .
]] },
    { kind = "function", late = true, module = "prefabs/oceanfishingbobber",
        names = [[
 ApplyBobberSkin .
]] },
    { kind = "function", late = true, module = "prefabs/rock_light",
        names = [[
 ExplodeRock .
]] },
    { kind = "function", late = true, module = "prefabs/scienceprototyper",
        names = [[
 Default_PlayAnimation Default_PushAnimation .
]] },
    { kind = "function", late = true, module = "prefabs/statue_marble",
        names = [[
 SpecificFn .
]] },
    { kind = "function", late = true, module = "prefabs/storage_robot_common",
        names = [[
 ClearSpawnPoint UpdateSpawnPointOnLoad .
]] },
    { kind = "function", late = true, module = "prefabs/telebase",
        names = [[
 FindNearestActiveTelebase .
]] },
    { kind = "function", late = true, module = "prefabs/trinkets",
        names = [[
 PickRandomTrinket .
]] },
    { kind = "function", late = true, module = "prefabs/walls",
        names = [[
 MakeWallType .
]] },
    { kind = "function", late = true, module = "prefabs/winter_ornaments",
        names = [[
 GetAllWinterOrnamentPrefabs GetRandomBasicWinterOrnament GetRandomFancyWinterOrnament .
 GetRandomFestivalEventWinterOrnament GetRandomLightWinterOrnament .
]] },
    { kind = "function", late = true, module = "prefabs/winter_tree",
        names = [[
 GetNaughtyWinterTreeGiftLoot GetNiceWinterTreeGiftLoot .
]] },
    { kind = "function", late = true, module = "prefabs/world",
        names = [[
 MakeWorld .
]] },
    { kind = "function", late = true, module = "prefabs/worm_boss",
        names = [[
 HighlightHandler_OnRemoveEntity OnSetHighlightOwners SetHighlightOwners .
]] },
    { kind = "function", late = true, module = "prefabs/yotr_rabbitshrine",
        names = [[
 do_bunnyman_spawn .
]] },
    { kind = "function", late = true, module = "prefabutil",
        names = [[
 MakeDeployableKitItem MakePlacer .
]] },
    { kind = "function", late = true, module = "regrowthutil",
        names = [[
 CalculateFiveRadius GetFiveRadius .
]] },
    { kind = "function", late = true, module = "screens/playerinfopopupscreen",
        names = [[
 maketabbutton .
]] },
    { kind = "function", late = true, module = "screens/redux/scrapbookscreen",
        names = [[
 calculteRotatedHeight calculteRotatedWidth .
]] },
    { kind = "function", late = true, module = "shadeeffects",
        names = [[
 DespawnLeafCanopy EnableShadeRenderer ShadeEffectUpdate SpawnLeafCanopy .
]] },
    { kind = "function", late = true, module = "spicedfoods",
        names = [[
 GenerateSpicedFoods .
]] },
    { kind = "function", late = true, module = "stacktrace",
        names = [[
 DoStackTrace SaveToString StackTrace StackTraceToLog _TRACEBACK getdebuglocals getdebugstack .
]] },
    { kind = "function", late = true, module = "stategraphs/commonstates",
        names = [[
 PlayMiningFX .
]] },
    { kind = "function", late = true, module = "widgets/eventannouncer",
        names = [[
 GetNewDeathAnnouncementString GetNewRezAnnouncementString .
]] },
    { kind = "function", late = true, module = "widgets/kitcoonpuppet",
        names = [[
 RunKitcoonLongUpdate TestKitcoon .
]] },
    { kind = "function", late = true, module = "widgets/redux/skilltreebuilder",
        names = [[
 getMax getdesc gettitle .
]] },
    { kind = "function", late = true, module = "widgets/teammatehealthbadge",
        names = [[
 SetPlayerName .
]] },
    { kind = "function", late = true, module = "widgets/widgetutil",
        names = [[
 CanPrototypeRecipe DoRecipeClick GetIndicatorLocationAndAngle ShouldHintRecipe .
]] },
    { kind = "function", late = true, module = "worldsettingsutil",
        names = [[
 WorldSettings_ChildSpawner_PreLoad WorldSettings_ChildSpawner_RegenPeriod WorldSettings_ChildSpawner_SpawnPeriod .
 WorldSettings_Pickable_PreLoad WorldSettings_Pickable_RegenTime WorldSettings_Spawner_PreLoad .
 WorldSettings_Spawner_SpawnDelay WorldSettings_Timer_PreLoad WorldSettings_Timer_PreLoad_Fix .
]] },
    { kind = "function", module = "actions",
        names = [[
 ClearClientRequestedAction SetClientRequestedAction .
]] },
    { kind = "function", module = "behaviourtree",
        names = [[
 IfNode IfThenDoWhileNode WhileNode .
]] },
    { kind = "function", module = "class",
        names = [[
 Class HandleClassInstanceTracking ReloadedClass addsetter makereadonly removesetter .
]] },
    { kind = "function", module = "componentactions",
        names = [[
 AddComponentAction .
]] },
    { kind = "function", module = "components/drawingtool",
        names = [[
 FindEntityToDraw .
]] },
    { kind = "function", module = "components/embarker",
        names = [[
 GetDisembarkPosAndDistance .
]] },
    { kind = "function", module = "components/lootdropper",
        names = [[
 SetSharedLootTable .
]] },
    { kind = "function", module = "components/raindome",
        names = [[
 GetRainDomesAtXZ IsUnderRainDomeAtXZ .
]] },
    { kind = "function", module = "components/temperatureoverrider",
        names = [[
 GetLocalTemperature GetTemperatureAtXZ .
]] },
    { kind = "function", module = "components/updatelooper",
        names = [[
 UpdateLooper_PostUpdate .
]] },
    { kind = "function", module = "componentutil",
        names = [[
 Bridge_DeployCheck_Helper CalcEntityElectrocuteDuration CanApplyPlayerDamageMod CanEntityBeElectrocuted .
 CanEntityBeGestaltMutated CanEntityBeNonGestaltMutated CanEntityBecomeCorpse CanLunarPreRiftMutateFromCorpse .
 CanLunarRiftMutateFromCorpse ClearSpotForRequiredPrefabAtXZ ConvertTopologyIdToData CreatingJoustingData .
 CycleAxisAlignmentValues DecayCharlieResidueAndGoOnCooldownIfItExists DecayCharlieResidueIfItExists EntityHasCorpse .
 EntityHasSetBonus FindVirtualOceanEntity GetActionPassableTestFn GetActionPassableTestFnAt GetArmorImpactSound .
 GetCombatFxSize GetCreatureImpactSound GetDesiredMaxTakeCountFunction GetElectrocuteFxAnim GetEntitiesLuckChance .
 GetEntityLuck GetEntityLuckChance GetEntityLuckWeightedTable GetHermitCrabOccupiedGrid GetLuckChance .
 GetLunarPreRiftMutationChance GetLunarRiftMutationChance GetMigrationPortalFromMigrationData .
 GetMigrationPortalLocation GetObjectImpactSound GetPlayerDeathDescription GetStackSize GetTopologyDataAtInst .
 GetTopologyDataAtPoint GetWallImpactSound GetWobyCourierChestPosition HandleDugGround HasMeatInInventoryFor .
 HasMeatInInventoryFor_Checker IsEntityDead IsEntityDeadOrGhost IsEntityElectricImmune IsEntityGestaltProtected .
 IsFoodSourcePickable IsInValidHermitCrabDecorArea IsPointCoveredByBlocker LightningStrikeAttack .
 MakeComponentAnInventoryItemSource MakeRoseTarget_CreateFuel MakeRoseTarget_CreateFuel_IncreasedHorror .
 PlayerDamageMod PushAwayItemsOnBoatPlace RemoveComponentInventoryItemSource SetDesiredMaxTakeCountFunction .
 SpawnElectricHitSparks StrikeLightningAtPoint TempTile_HandleTileChange TempTile_HandleTileChange_Ocean .
 TempTile_HandleTileChange_Ocean_Warn TempTile_HandleTileChange_Void TempTile_HandleTileChange_Void_Warn .
 TempTile_HandleTileChange_Warn TryEntityToCorpse TryLuckRoll UpdateAxisAlignmentValues .
]] },
    { kind = "function", module = "constants",
        names = [[
 Client_IsTournamentActive GetActiveFestivalEventAchievementStrings GetActiveFestivalEventServerName .
 GetActiveFestivalEventStatsFilePrefix GetActiveFestivalProductName GetActiveSpecialEventCount GetAllActiveEvents .
 GetFestivalEventInfo GetFestivalEventSeasons GetFestivalEventServerName GetFestivalEventSkinTag .
 GetFirstActiveSpecialEvent GetSpecialEventSkinTag GetWorldTileMap IsAnyFestivalEventActive IsAnySpecialEventActive .
 IsAny_YearOfThe_EventActive IsFestivalEventActive IsPreviousFestivalEvent IsSpecialEventActive RGB .
 Server_IsTournamentActive .
]] },
    { kind = "function", module = "debugprint",
        names = [[
 AddPrintLogger GetConsoleOutputList escape_lua_pattern nolineprint print .
]] },
    { kind = "function", module = "debugtools",
        names = [[
 Dbg DebugArcAttackHitBox DrawLine EnableDebugOnEntity IOprint ddump debuglocals debugstack debugstack_oneline dprint .
 dtable dumptable dumptablequiet eprint instrument_userdata printsel printwrap tabletodictstring tabletoliststring .
]] },
    { kind = "function", module = "dlcsupport",
        names = [[
 DisableAllDLC DisableDLC EnableAllDLC EnableAllMenuDLC EnableDLC EnableExclusiveDLC GetActiveCharacterList .
 GetFEVisibleCharacterList GetSelectableCharacterList InitAllDLC InitDLC IsDLCEnabled IsDLCInstalled RegisterAllDLC .
 RegisterDLC .
]] },
    { kind = "function", module = "dlcsupport_strings",
        names = [[
 ConstructAdjectivedName MakeAllPrefixes MakeAllSuffixes SetUsesPrefix .
]] },
    { kind = "function", module = "dumper",
        names = [[
 DataDumper .
]] },
    { kind = "function", module = "emitters",
        names = [[
 Create2DTriEmitter CreateAreaEmitter CreateBoxEmitter CreateCircleEmitter CreateDiscEmitter CreateRingEmitter .
 CreateSphereEmitter UnitRand .
]] },
    { kind = "function", module = "entityreplica",
        names = [[
 AddReplicableComponent .
]] },
    { kind = "function", module = "entityscript",
        names = [[
 event_server_data .
]] },
    { kind = "function", module = "entityscriptproxy",
        names = [[
 ProxyClass ProxyInstance .
]] },
    { kind = "function", module = "fileutil",
        names = [[
 CheckFiles EraseFiles .
]] },
    { kind = "function", module = "frontend",
        names = [[
 OnSaveLoadError .
]] },
    { kind = "function", module = "gamemodes",
        names = [[
 AddGameMode GetFarmTillSpacing GetGameModeDescriptionString GetGameModeHoverTextString GetGameModeMaxPlayers .
 GetGameModeProperty GetGameModeString GetGameModeTag GetGameModesSpinnerData GetGhostEnabled GetGhostSanityDrain .
 GetHasResourceRenewal GetIsModGameMode GetIsSpawnModeFixed GetLevelType GetMaxItemSlots GetPortalRez GetResetTime .
 GetSpawnMode IsRecipeValidInGameMode .
]] },
    { kind = "function", module = "input",
        names = [[
 OnControl OnControlMapped OnFloatingTextInputDismissed OnGesture OnInputKey OnInputText OnMouseButton OnMouseMove .
 OnPosition .
]] },
    { kind = "function", module = "klump",
        names = [[
 ApplyKlumpToStringTable IsKlumpLoaded LoadAccessibleKlumpFiles LoadKlumpFile LoadKlumpString .
]] },
    { kind = "function", module = "languages/language",
        names = [[
 GetCurrentLocale .
]] },
    { kind = "function", module = "main",
        names = [[
 IsConsole IsLinux IsNotConsole IsPS4 IsPS5 IsPSN IsRail IsSteam IsSteamDeck IsWin32 IsXB1 ValidateLineNumber .
 loadfile .
]] },
    { kind = "function", module = "mainfunctions",
        names = [[
 AwardFrontendAchievement AwardPlayerAchievement AwardRadialAchievement BeginDataBundleFileHashes .
 BuildTagsStringCommon ClickMouseoverSoundReduction CreateEntity CreateRepeatedSoundVolumeReduction .
 CreateWorldStateTag DataBundleFileHashes DisableLoadingProtection DisplayAntiAddictionNotification DisplayError .
 DoAutopause DoLoadingPortal DoRestart DoWorldOverseerShutdown ErasePersistentString ExecuteConsoleCommand .
 ForEachWorldStateTagObject ForceAssetReset GetDebugEntity GetDebugString GetDebugTable GetEntityDisplayName .
 GetEntityString GetExtendedDebugString GetStaticTick GetStaticTime GetTick GetTickTime GetTime GetTimeReal .
 GetTimeRealSeconds GetWorldStateTagObjectFromNamespace GetWorldStateTagObjectFromTag GlobalInit .
 HookLoginButtonForDataBundleFileHashes InGamePlay IsInFrontEnd IsMigrating IsPaused IsSimPaused JapaneseOnPS4 .
 LoadAchievements LoadFonts LoadHapticEffects LoadMapFile LoadPrefabFile LoadScript LuckSoundReduction .
 ModPreloadAssets ModReloadFrontEndAssets ModUnloadFrontEndAssets ModUnloadPreloadAssets NotifyLoadingState .
 NotifyPlayerPresence NotifyPlayerProgress OnAccountEvent OnDemoTimeout OnDynamicCloudSyncDelete .
 OnDynamicCloudSyncReload OnEntitySleep OnEntityWake OnFocusGained OnFocusLost OnNetworkDisconnect OnPhysicsSleep .
 OnPhysicsWake OnPlayerLeave OnPushPopupDialog OnRemoveEntity OnServerPauseDirty OnSimPaused OnSimUnpaused .
 ParseUserSessionData PlayNIS PrefabExists Print ProcessJsonMessage PushEntityEvent RCIFileLock RCIFileUnlock .
 RCITimeout RegisterAchievements RegisterOnAccountEventListener RegisterPrefabs RegisterPrefabsImpl .
 RegisterSinglePrefab RemoveEntity RemoveOnAccountEventListener ReplacePrefab ReplicateEntity RequestShutdown .
 RestoreSnapshotUserSession ResumeExistingUserSession ResumeRequestLoadComplete RunScript SaveAndShutdown SaveGame .
 SavePersistentString SecondsToTimeString SetAutopaused SetConsoleAutopaused SetCraftingAutopaused SetDebugEntity .
 SetDebugTable SetDefaultTimeScale SetInstanceParameters SetPause SetPauseFromCode SetPurchases SetServerPaused .
 SetSimPause ShouldIgnoreResolve ShowBadHashUI Shutdown SimReset SpawnPrefab SpawnPrefabFromSim SpawnSaveRecord Start .
 StartNextInstance TintBackground UnloadFonts .
]] },
    { kind = "function", module = "map/levels",
        names = [[
 AddLevel AddLocation AddModLevel AddModLocation AddModSettingsPreset AddModWorldGenLevel AddPlaystyleDef .
 AddSettingsPreset AddWorldGenLevel CalcPlaystyleForSettings .
]] },
    { kind = "function", module = "map/room_functions",
        names = [[
 MakeSetpieceBlockerRoom Roomify .
]] },
    { kind = "function", module = "map/rooms",
        names = [[
 AddModRoom AddRoom .
]] },
    { kind = "function", module = "map/startlocations",
        names = [[
 AddModStartLocation AddStartLocation .
]] },
    { kind = "function", module = "map/tasks",
        names = [[
 AddModTask AddTask .
]] },
    { kind = "function", module = "map/tasksets",
        names = [[
 AddModTaskSet AddTaskSet .
]] },
    { kind = "function", module = "mathutil",
        names = [[
 BresenhamLineXZtoXZ BresenhamLineXZtoXZExcludeCaps Clamp DiffAngle DiffAngleRad DistXYSq DistXZSq GetSineVal .
 IsNumberEven Lerp ReduceAngle ReduceAngleRad Remap RoundBiasedDown RoundBiasedUp RoundToNearest .
]] },
    { kind = "function", module = "modindex",
        names = [[
 GetWorkshopIdNumber IsWorkshopMod ResolveModname .
]] },
    { kind = "function", module = "mods",
        names = [[
 AreAnyClientModsEnabled AreAnyModsEnabled AreClientModsDisabled AreServerModsEnabled CreateEnvironment .
 GetEnabledModNamesDetailed GetEnabledModsModInfoDetails GetEnabledServerModsConfigData GetModFancyName GetModVersion .
]] },
    { kind = "function", module = "modutil",
        names = [[
 AddModReleaseID GetModConfigData ModInfoname modassert moderror modprint .
]] },
    { kind = "function", module = "netvars",
        names = [[
 GetIdealUnsignedNetVarForCount .
]] },
    { kind = "function", module = "networkclientrpc",
        names = [[
 AddClientModRPCHandler AddModRPCHandler AddShardModRPCHandler DisableRPCSending GetClientModRPC .
 GetClientModRPCHandler GetModRPC GetModRPCHandler GetShardModRPC GetShardModRPCHandler HandleClientModRPC .
 HandleClientRPC HandleModRPC HandleRPC HandleRPCQueue HandleShardModRPC HandleShardRPC MarkUserIDRPC .
 SendModRPCToClient SendModRPCToServer SendModRPCToShard SendRPCToClient SendRPCToServer SendRPCToShard TickRPCQueue .
 checkbool checkentity checknumber checkstring checkuint optbool optentity optnumber optstring optuint .
]] },
    { kind = "function", module = "networking",
        names = [[
 CalcQuickJoinServerScore ClientAuthenticationComplete ClientDisconnected DeleteUserSession DownloadMods .
 GetAvailablePlayerColours GetDefaultServerData GetPlayerClientTable JoinServer JoinServerFilter .
 LookupPlayerInstByUserID MigrateToServer Networking_Announcement Networking_Announcement_GetDisplayName .
 Networking_BanAnnouncement Networking_BanMetricsEvent Networking_DeathAnnouncement Networking_JoinAnnouncement .
 Networking_JoinedParty Networking_KickAnnouncement Networking_KickMetricsEvent Networking_LeaveAnnouncement .
 Networking_LeftParty Networking_ModOutOfDateAnnouncement Networking_PartyChanged Networking_PartyChat .
 Networking_PartyInvite Networking_PartyServer Networking_RegenerateMetricsEvent Networking_ResurrectAnnouncement .
 Networking_RollAnnouncement Networking_RollbackMetricsEvent Networking_Say Networking_SkinAnnouncement .
 Networking_SlashCmd Networking_SystemMessage Networking_Talk Networking_VoteAnnouncement OnTwitchChatStatusUpdate .
 OnTwitchLoginAttempt OnTwitchMessageReceived RegisterFriendsManager ReportAction RequestedLobbyCharacter .
 SerializeUserSession SerializeWorldSession ShowConnectingToGamePopup SpawnNewPlayerOnServerFromSim .
 SpawnSeamlessPlayerReplacementFromSim SpawnSecondInstance StartDedicatedServer UpdateServerTagsString .
 UpdateServerWorldGenDataString ValidateRecipeSkinRequest ValidateSpawnPrefabRequest .
 VerifySpawnNewPlayerOnServerRequest WorldResetFromSim WorldRollbackFromSim .
]] },
    { kind = "function", module = "ocean_util",
        names = [[
 CanProbablyReachTargetFromShore FindLandBetweenPoints FindRandomPointOnShoreFromOcean GetOceanDepthAtPoint .
 GetOceanDepthAtPosition GetSinkEntityFXPrefabs IsLandTile IsOceanTile LandFlyingCreature RaiseFlyingCreature .
 ShouldEntitySink SinkEntity SpawnAttackWave SpawnAttackWaves TintByOceanTile .
]] },
    { kind = "function", module = "physics",
        names = [[
 DestroyEntity Launch Launch2 LaunchAndClearArea LaunchAt LaunchToXZ OnPhysicsCollision .
]] },
    { kind = "function", module = "popupmanager",
        names = [[
 GetPopupFromPopupCode GetPopupIDFromPopupCode .
]] },
    { kind = "function", module = "prefabskin",
        names = [[
 CreatePrefabSkin abigail_clear_fn abigail_flower_clear_fn abigail_flower_init_fn abigail_init_fn .
 alterguardianhat_clear_fn alterguardianhat_init_fn amulet_clear_fn amulet_init_fn anchor_clear_fn anchor_init_fn .
 anchor_item_clear_fn anchor_item_init_fn antlionhat_clear_fn antlionhat_init_fn armor_bramble_clear_fn .
 armor_bramble_init_fn armor_lunarplant_clear_fn armor_lunarplant_husk_clear_fn armor_lunarplant_husk_init_fn .
 armor_lunarplant_init_fn armor_sanity_clear_fn armor_sanity_init_fn armordragonfly_clear_fn armordragonfly_init_fn .
 armordreadstone_clear_fn armordreadstone_init_fn armorgrass_clear_fn armorgrass_init_fn armormarble_clear_fn .
 armormarble_init_fn armorruins_clear_fn armorruins_init_fn armorskeleton_clear_fn armorskeleton_init_fn .
 armorwood_clear_fn armorwood_init_fn arrowsign_post_clear_fn arrowsign_post_init_fn axe_clear_fn axe_init_fn .
 backpack_clear_fn backpack_init_fn basic_clear_fn basic_init_fn batbat_clear_fn batbat_init_fn .
 beargerfur_sack_clear_fn beargerfur_sack_init_fn beargervest_clear_fn beargervest_init_fn bedroll_furry_clear_fn .
 bedroll_furry_init_fn beebox_clear_fn beebox_hermit_clear_fn beebox_hermit_init_fn beebox_init_fn beef_bell_clear_fn .
 beef_bell_init_fn beefalohat_clear_fn beefalohat_init_fn beehat_clear_fn beehat_init_fn beemine_clear_fn .
 beemine_init_fn bernie_active_clear_fn bernie_active_init_fn bernie_big_clear_fn bernie_big_init_fn .
 bernie_inactive_clear_fn bernie_inactive_init_fn berrybush_clear_fn berrybush_init_fn berrybush_waxed_clear_fn .
 birdcage_clear_fn birdcage_init_fn birdtrap_clear_fn birdtrap_init_fn blueamulet_clear_fn blueamulet_init_fn .
 boat_clear_fn boat_grass_clear_fn boat_grass_init_fn boat_grass_item_clear_fn boat_grass_item_init_fn boat_init_fn .
 boat_item_clear_fn boat_item_init_fn book_brimstone_clear_fn book_brimstone_init_fn book_research_station_clear_fn .
 book_research_station_init_fn book_silviculture_clear_fn book_silviculture_init_fn book_sleep_clear_fn .
 book_sleep_init_fn book_temperature_clear_fn book_temperature_init_fn book_web_clear_fn book_web_init_fn .
 bookstation_clear_fn bookstation_init_fn boomerang_clear_fn boomerang_init_fn bugnet_clear_fn bugnet_init_fn .
 bundle_clear_fn bundle_init_fn bundlewrap_clear_fn bundlewrap_init_fn bushhat_clear_fn bushhat_init_fn .
 campfire_clear_fn campfire_init_fn cane_clear_fn cane_init_fn catcoonhat_clear_fn catcoonhat_init_fn .
 cave_entrance_clear_fn cave_entrance_init_fn cave_entrance_open_clear_fn cave_entrance_open_init_fn .
 cave_exit_clear_fn cave_exit_init_fn cavein_boulder_clear_fn cavein_boulder_init_fn chester_clear_fn .
 chester_eyebone_clear_fn chester_eyebone_init_fn chester_init_fn coldfirepit_clear_fn coldfirepit_init_fn .
 cookpot_clear_fn cookpot_init_fn critter_builder_init_fn critter_dragonling_builder_clear_fn .
 critter_dragonling_clear_fn critter_glomling_builder_clear_fn critter_glomling_clear_fn .
 critter_kitten_builder_clear_fn critter_kitten_clear_fn critter_lamb_builder_clear_fn critter_lamb_clear_fn .
 critter_lunarmothling_builder_clear_fn critter_lunarmothling_clear_fn critter_perdling_builder_clear_fn .
 critter_perdling_clear_fn critter_puppy_builder_clear_fn critter_puppy_clear_fn critterlab_clear_fn .
 critterlab_init_fn decor_centerpiece_clear_fn decor_centerpiece_init_fn decor_flowervase_clear_fn .
 decor_flowervase_init_fn decor_lamp_clear_fn decor_lamp_init_fn decor_pictureframe_clear_fn .
 decor_pictureframe_init_fn decor_portraitframe_clear_fn decor_portraitframe_init_fn deserthat_clear_fn .
 deserthat_init_fn dock_woodposts_clear_fn dock_woodposts_init_fn dock_woodposts_item_clear_fn .
 dock_woodposts_item_init_fn dragonflychest_clear_fn dragonflychest_init_fn dragonflyfurnace_clear_fn .
 dragonflyfurnace_init_fn dreadstonehat_clear_fn dreadstonehat_init_fn dug_berrybush_clear_fn dug_berrybush_init_fn .
 dug_berrybush_waxed_clear_fn dug_gravestone_clear_fn dug_gravestone_init_fn earmuffshat_clear_fn earmuffshat_init_fn .
 endtable_clear_fn endtable_init_fn eyebrellahat_clear_fn eyebrellahat_init_fn eyeturret_clear_fn eyeturret_init_fn .
 eyeturret_item_clear_fn eyeturret_item_init_fn farm_hoe_clear_fn farm_hoe_init_fn featherfan_clear_fn .
 featherfan_init_fn featherhat_clear_fn featherhat_init_fn fence_clear_fn fence_gate_clear_fn fence_gate_init_fn .
 fence_gate_item_clear_fn fence_gate_item_init_fn fence_init_fn fence_item_clear_fn fence_item_init_fn .
 firepit_clear_fn firepit_init_fn firestaff_clear_fn firestaff_init_fn firesuppressor_clear_fn firesuppressor_init_fn .
 fish_box_clear_fn fish_box_init_fn fishingrod_clear_fn fishingrod_init_fn flotationcushion_clear_fn .
 flotationcushion_init_fn flowerhat_clear_fn flowerhat_init_fn footballhat_clear_fn footballhat_init_fn .
 gemsocket_clear_fn gemsocket_init_fn glasscutter_clear_fn glasscutter_init_fn glomling_init_fn glommer_clear_fn .
 glommer_init_fn glommerflower_clear_fn glommerflower_init_fn goggleshat_clear_fn goggleshat_init_fn .
 golden_farm_hoe_clear_fn golden_farm_hoe_init_fn goldenaxe_clear_fn goldenaxe_init_fn goldenpickaxe_clear_fn .
 goldenpickaxe_init_fn goldenpitchfork_clear_fn goldenpitchfork_init_fn goldenshovel_clear_fn goldenshovel_init_fn .
 grass_umbrella_clear_fn grass_umbrella_init_fn gravestone_clear_fn gravestone_init_fn greenamulet_clear_fn .
 greenamulet_init_fn greenstaff_clear_fn greenstaff_init_fn hambat_clear_fn hambat_init_fn hammer_clear_fn .
 hammer_init_fn hawaiianshirt_clear_fn hawaiianshirt_init_fn heatrock_clear_fn heatrock_init_fn .
 hermit_chair_rocking_clear_fn hermit_chair_rocking_init_fn hermitcrab_clear_fn hermitcrab_init_fn .
 hermitcrab_lightpost_clear_fn hermitcrab_lightpost_init_fn hermitcrab_teashop_clear_fn hermitcrab_teashop_init_fn .
 hermithotspring_clear_fn hermithotspring_constr_clear_fn hermithotspring_constr_init_fn hermithotspring_init_fn .
 hermithouse2_clear_fn hermithouse2_init_fn hermithouse_clear_fn hermithouse_construction1_clear_fn .
 hermithouse_construction1_init_fn hermithouse_construction2_clear_fn hermithouse_construction2_init_fn .
 hermithouse_construction3_clear_fn hermithouse_construction3_init_fn hermithouse_init_fn .
 hermithouse_ornament_clear_fn hermithouse_ornament_init_fn hivehat_clear_fn hivehat_init_fn hutch_clear_fn .
 hutch_fishbowl_clear_fn hutch_fishbowl_init_fn hutch_init_fn icebox_clear_fn icebox_init_fn icehat_clear_fn .
 icehat_init_fn icepack_clear_fn icepack_init_fn icestaff_clear_fn icestaff_init_fn insanityrock_clear_fn .
 insanityrock_init_fn krampus_sack_clear_fn krampus_sack_init_fn lantern_clear_fn lantern_init_fn lighter_clear_fn .
 lighter_init_fn lightning_rod_clear_fn lightning_rod_init_fn lucy_clear_fn lucy_init_fn lunarplanthat_clear_fn .
 lunarplanthat_init_fn lureplant_clear_fn lureplant_init_fn lureplantbulb_clear_fn lureplantbulb_init_fn .
 magician_chest_clear_fn magician_chest_init_fn mast_clear_fn mast_init_fn mast_item_clear_fn mast_item_init_fn .
 mast_malbatross_clear_fn mast_malbatross_init_fn mast_malbatross_item_clear_fn mast_malbatross_item_init_fn .
 mastupgrade_lamp_clear_fn mastupgrade_lamp_init_fn mastupgrade_lamp_item_clear_fn mastupgrade_lamp_item_init_fn .
 mastupgrade_lightningrod_clear_fn mastupgrade_lightningrod_init_fn mastupgrade_lightningrod_item_clear_fn .
 mastupgrade_lightningrod_item_init_fn mastupgrade_lightningrod_top_clear_fn mastupgrade_lightningrod_top_init_fn .
 meatrack_clear_fn meatrack_hermit_clear_fn meatrack_hermit_init_fn meatrack_hermit_multi_clear_fn .
 meatrack_hermit_multi_init_fn meatrack_init_fn mermhat_clear_fn mermhat_init_fn mermhouse_crafted_clear_fn .
 mermhouse_crafted_init_fn mermwatchtower_clear_fn mermwatchtower_init_fn mighty_gym_clear_fn mighty_gym_init_fn .
 minerhat_clear_fn minerhat_init_fn minisign_clear_fn minisign_drawn_clear_fn minisign_drawn_init_fn minisign_init_fn .
 minisign_item_clear_fn minisign_item_init_fn molehat_clear_fn molehat_init_fn monkey_mediumhat_clear_fn .
 monkey_mediumhat_init_fn monkey_smallhat_clear_fn monkey_smallhat_init_fn moondial_clear_fn moondial_init_fn .
 multitool_axe_pickaxe_clear_fn multitool_axe_pickaxe_init_fn mushroom_farm_clear_fn mushroom_farm_init_fn .
 mushroom_light2_clear_fn mushroom_light2_init_fn mushroom_light_clear_fn mushroom_light_init_fn nightlight_clear_fn .
 nightlight_init_fn nightstick_clear_fn nightstick_init_fn nightsword_clear_fn nightsword_init_fn oar_clear_fn .
 oar_driftwood_clear_fn oar_driftwood_init_fn oar_init_fn ocean_trawler_clear_fn ocean_trawler_init_fn .
 ocean_trawler_kit_clear_fn ocean_trawler_kit_init_fn oceanfishingrod_clear_fn oceanfishingrod_init_fn .
 opalstaff_clear_fn opalstaff_init_fn orangeamulet_clear_fn orangeamulet_init_fn orangestaff_clear_fn .
 orangestaff_init_fn panflute_clear_fn panflute_init_fn perdling_init_fn pet_init_fn phonograph_clear_fn .
 phonograph_init_fn pickaxe_clear_fn pickaxe_init_fn piggyback_clear_fn piggyback_init_fn pighouse_clear_fn .
 pighouse_init_fn pitchfork_clear_fn pitchfork_init_fn portableblender_clear_fn portableblender_init_fn .
 portableblender_item_clear_fn portableblender_item_init_fn portablecookpot_clear_fn portablecookpot_init_fn .
 portablecookpot_item_clear_fn portablecookpot_item_init_fn portablespicer_clear_fn portablespicer_init_fn .
 portablespicer_item_clear_fn portablespicer_item_init_fn pottedfern_clear_fn pottedfern_init_fn .
 premiumwateringcan_clear_fn premiumwateringcan_init_fn pumpkinhat_clear_fn pumpkinhat_init_fn purpleamulet_clear_fn .
 purpleamulet_init_fn rabbithouse_clear_fn rabbithouse_init_fn raincoat_clear_fn raincoat_init_fn rainhat_clear_fn .
 rainhat_init_fn rainometer_clear_fn rainometer_init_fn razor_clear_fn razor_init_fn record_clear_fn record_init_fn .
 reflectivevest_clear_fn reflectivevest_init_fn researchlab2_clear_fn researchlab2_init_fn researchlab3_clear_fn .
 researchlab3_init_fn researchlab4_clear_fn researchlab4_init_fn researchlab_clear_fn researchlab_init_fn .
 reskin_tool_clear_fn reskin_tool_init_fn resurrectionstatue_clear_fn resurrectionstatue_init_fn .
 resurrectionstone_clear_fn resurrectionstone_init_fn reviver_clear_fn reviver_init_fn ruins_bat_clear_fn .
 ruins_bat_init_fn ruinshat_clear_fn ruinshat_init_fn ruinsrelic_chair_clear_fn ruinsrelic_chair_init_fn .
 saddle_basic_clear_fn saddle_basic_init_fn saltbox_clear_fn saltbox_init_fn sanityrock_clear_fn sanityrock_init_fn .
 sculptingtable_clear_fn sculptingtable_init_fn seafaring_prototyper_clear_fn seafaring_prototyper_init_fn .
 seedpouch_clear_fn seedpouch_init_fn sewing_mannequin_clear_fn sewing_mannequin_init_fn shovel_clear_fn .
 shovel_init_fn siestahut_clear_fn siestahut_init_fn sisturn_clear_fn sisturn_init_fn skeletonhat_clear_fn .
 skeletonhat_init_fn slingshot2_clear_fn slingshot2_init_fn slingshot2ex_clear_fn slingshot2ex_init_fn .
 slingshot999ex_clear_fn slingshot999ex_init_fn slingshot_clear_fn slingshot_init_fn slingshotex_clear_fn .
 slingshotex_init_fn spear_clear_fn spear_init_fn spear_wathgrithr_clear_fn spear_wathgrithr_init_fn .
 spear_wathgrithr_lightning_charged_clear_fn spear_wathgrithr_lightning_charged_init_fn .
 spear_wathgrithr_lightning_clear_fn spear_wathgrithr_lightning_init_fn spicepack_clear_fn spicepack_init_fn .
 staff_tornado_clear_fn staff_tornado_init_fn stagehand_clear_fn stagehand_init_fn steeringwheel_clear_fn .
 steeringwheel_init_fn steeringwheel_item_clear_fn steeringwheel_item_init_fn stone_chair_clear_fn .
 stone_chair_init_fn stone_stool_clear_fn stone_stool_init_fn stone_table_round_clear_fn stone_table_round_init_fn .
 stone_table_square_clear_fn stone_table_square_init_fn strawhat_clear_fn strawhat_init_fn succulent_potted_clear_fn .
 succulent_potted_init_fn supertacklecontainer_clear_fn supertacklecontainer_init_fn tacklecontainer_clear_fn .
 tacklecontainer_init_fn tacklestation_clear_fn tacklestation_init_fn telebase_clear_fn telebase_init_fn .
 telestaff_clear_fn telestaff_init_fn tent_clear_fn tent_init_fn tophat_clear_fn tophat_init_fn torch_clear_fn .
 torch_init_fn tornado_clear_fn tornado_init_fn townportal_clear_fn townportal_init_fn trap_clear_fn trap_init_fn .
 trap_teeth_clear_fn trap_teeth_init_fn treasurechest_clear_fn treasurechest_init_fn trident_clear_fn trident_init_fn .
 trophyscale_fish_clear_fn trophyscale_fish_init_fn trophyscale_oversizedveggies_clear_fn .
 trophyscale_oversizedveggies_init_fn trunkvest_summer_clear_fn trunkvest_summer_init_fn trunkvest_winter_clear_fn .
 trunkvest_winter_init_fn umbrella_clear_fn umbrella_init_fn wagdrone_rolling_clear_fn wagdrone_rolling_init_fn .
 walkingplank_clear_fn walkingplank_grass_clear_fn walkingplank_grass_init_fn walkingplank_init_fn .
 wall_dreadstone_clear_fn wall_dreadstone_init_fn wall_dreadstone_item_clear_fn wall_dreadstone_item_init_fn .
 wall_hay_clear_fn wall_hay_init_fn wall_hay_item_clear_fn wall_hay_item_init_fn wall_moonrock_clear_fn .
 wall_moonrock_init_fn wall_moonrock_item_clear_fn wall_moonrock_item_init_fn wall_ruins_clear_fn wall_ruins_init_fn .
 wall_ruins_item_clear_fn wall_ruins_item_init_fn wall_stone_clear_fn wall_stone_init_fn wall_stone_item_clear_fn .
 wall_stone_item_init_fn wall_wood_clear_fn wall_wood_init_fn wall_wood_item_clear_fn wall_wood_item_init_fn .
 walrushat_clear_fn walrushat_init_fn walterhat_clear_fn walterhat_init_fn wardrobe_clear_fn wardrobe_init_fn .
 wateringcan_clear_fn wateringcan_init_fn watermelonhat_clear_fn watermelonhat_init_fn .
 wathgrithr_improvedhat_clear_fn wathgrithr_improvedhat_init_fn wathgrithrhat_clear_fn wathgrithrhat_init_fn .
 whip_clear_fn whip_init_fn winch_clear_fn winch_init_fn winona_battery_high_clear_fn winona_battery_high_init_fn .
 winona_battery_high_item_clear_fn winona_battery_high_item_init_fn winona_battery_low_clear_fn .
 winona_battery_low_init_fn winona_battery_low_item_clear_fn winona_battery_low_item_init_fn winona_catapult_clear_fn .
 winona_catapult_init_fn winona_catapult_item_clear_fn winona_catapult_item_init_fn winona_spotlight_clear_fn .
 winona_spotlight_init_fn winona_spotlight_item_clear_fn winona_spotlight_item_init_fn winterhat_clear_fn .
 winterhat_init_fn winterometer_clear_fn winterometer_init_fn wobybig_clear_fn wobybig_init_fn wobysmall_clear_fn .
 wobysmall_init_fn wood_chair_clear_fn wood_chair_init_fn wood_stool_clear_fn wood_stool_init_fn .
 wood_table_round_clear_fn wood_table_round_init_fn wood_table_square_clear_fn wood_table_square_init_fn .
 woodcarvedhat_clear_fn woodcarvedhat_init_fn wormhole_clear_fn wormhole_init_fn wx78_scanner_clear_fn .
 wx78_scanner_init_fn wx78_scanner_item_clear_fn wx78_scanner_item_init_fn wx78_scanner_succeeded_clear_fn .
 wx78_scanner_succeeded_init_fn yellowamulet_clear_fn yellowamulet_init_fn yellowstaff_clear_fn yellowstaff_init_fn .
]] },
    { kind = "function", module = "preloadsounds",
        names = [[
 PreloadSoundList PreloadSounds .
]] },
    { kind = "function", module = "profiler",
        names = [[
 _profiler_hook_wrapper_by_call _profiler_hook_wrapper_by_time newProfiler .
]] },
    { kind = "function", module = "recipe",
        names = [[
 GetValidRecipe IsCharacterIngredient IsRecipeValid IsTechIngredient RemoveAllRecipes .
]] },
    { kind = "function", module = "reload",
        names = [[
 DoReload MonkeyPatchClass MonkeyPatchClasses ProbeReload ScrubClass hotswap .
]] },
    { kind = "function", module = "scheduler",
        names = [[
 Hibernate KillThread KillThreadsWithID RunScheduler RunStaticScheduler Sleep StartStaticThread StartThread .
 StopAllThreads Wake WakeTask Yield .
]] },
    { kind = "function", module = "screens/DebugMenuScreen",
        names = [[
 ConsoleRemote Remote_Spawn .
]] },
    { kind = "function", module = "shardnetworking",
        names = [[
 Shard_CreateTransaction_TransferInventoryItem Shard_GetConnectedShards Shard_IsMaster Shard_IsWorldAvailable .
 Shard_IsWorldFull Shard_OnDiceRollRequest Shard_OnShardConnected Shard_ReceiveVote Shard_StartVote Shard_StopVote .
 Shard_SyncBossDefeated Shard_SyncMermKingCrown Shard_SyncMermKingExists Shard_SyncMermKingPauldron .
 Shard_SyncMermKingTrident Shard_SyncWorldSettings Shard_UpdateMasterSessionId Shard_UpdatePortalState .
 Shard_UpdateWorldState Shard_WorldSave .
]] },
    { kind = "function", module = "simutil",
        names = [[
 AnimateUIScale ApplyExtraEvent ApplySpecialEvent CalledFrom CanEntitySeeInDark CanEntitySeeInStorm CanEntitySeePoint .
 CanEntitySeeTarget DeclareLimitedCraftingRecipe DeleteCloseEntsWithTag ErodeAway ErodeCB FindCharlieRezSpotFor .
 FindClosestEntity FindClosestPlayer FindClosestPlayerInRange FindClosestPlayerInRangeSq .
 FindClosestPlayerOnLandInRangeSq FindClosestPlayerToInst FindClosestPlayerToInstOnLand FindEntity FindNearbyLand .
 FindNearbyOcean FindPickupableItem FindPlayersInRange FindPlayersInRangeSortedByDistance FindPlayersInRangeSq .
 FindPlayersInRangeSqSortedByDistance FindSafeSpawnLocation FindSwimmableOffset FindValidPositionByFan .
 FindWalkableOffset GetClosestInstWithTag GetInventoryItemAtlas GetInventoryItemAtlas_Internal GetMinimapAtlas .
 GetMinimapAtlas_Internal GetPlayer GetRandomInstWithTag GetScrapbookIconAtlas GetScrapbookIconAtlas_Internal .
 GetSkilltreeBG GetSkilltreeBG_Internal GetSkilltreeIconAtlas GetSkilltreeIconAtlas_Internal GetWorld .
 IsAnyOtherPlayerNearInst IsAnyPlayerInRange IsAnyPlayerInRangeSq RegisterGlobalMapIcon RegisterInventoryItemAtlas .
 RegisterScrapbookIconAtlas RegisterSkilltreeBGAtlas RegisterSkilltreeIconsAtlas ShakeAllCameras .
 ShakeAllCamerasOnPlatform ShakeAllCamerasWithFilter SpringCombatMod SpringGrowthMod TemporarilyRemovePhysics .
 UnregisterGlobalMapIcon .
]] },
    { kind = "function", module = "skinsutils",
        names = [[
 AddNewSkinDLCEntitlement BuildListOfSelectedItems BuildPriceStr CacheCurrentVanityItems CalculateShopHash .
 CompareItemDataForSortByCount CompareItemDataForSortByName CompareItemDataForSortByRarity .
 CompareItemDataForSortByRelease CompareRarities CompareReleaseGroup CopySkinsList DisplayCharacterUnownedPopup .
 DisplayInventoryFailedPopup DoesItemHaveTag DoesPackHaveACharacter DoesPackHaveBelongings DoesPackHaveItem .
 DoesPackHaveSkinsForCharacter GetAffinityFilterForHero GetAllGameplayItems GetBigPortraitAnimForItem .
 GetBoxBuildForItem GetBoxPopupLayoutDetails GetBuildForItem GetCharacterRequiredForItem GetCharacterSkinBases .
 GetColorForItem GetDailyGiftItem GetEventIconForItem GetFeaturedPacks GetFirstOwnedItemId GetFrameSymbolForRarity .
 GetInventorySkinsList GetInventoryTimestamp GetItemCollectionName GetLoaderAtlasAndTex GetLockedSkinFilter .
 GetModifiedRarityStringForItem GetMostRecentlySelectedItem GetMysteryBoxCounts GetMysteryBoxItemID .
 GetNewSkinDLCEntitlement GetNextOwnedSkin GetNextRarity GetNullFilter GetOwnedItemCounts GetPackCollection .
 GetPackGiftDLCID GetPackSavings GetPackTotalItems GetPackTotalSets GetPlayerBadgeData GetPlayerPortraitAtlasAndTex .
 GetPortraitNameForItem GetPrevOwnedSkin GetPriceFromIAPDef GetProfileFlairAtlasAndTex GetPurchaseDisplayForItem .
 GetPurchasePackCurrencyOutput GetPurchasePackDisplayItems GetPurchasePackFromEntitlement GetPurchasePackOutputItems .
 GetRarityForItem GetRarityModifierForItem GetReleaseGroup GetRemotePlayerVanityItem .
 GetSkinCollectionCompletionForHero GetSkinData GetSkinDescription GetSkinInvIconName GetSkinModeFromBuild .
 GetSkinModes GetSkinName GetSkinUsableOnString GetSkinsDataFromClientTableData GetTotalMysteryBoxCount .
 GetTypeForItem GetWeaveableSkinFilter HasHeirloomItem HasNewSkinDLCEntitlements IsAnyItemNew IsCharacterOwned .
 IsClothingItem IsDailyGiftItemPending IsDefaultBeefClothing IsDefaultCharacterSkin IsDefaultClothing IsDefaultMisc .
 IsDefaultSkin IsDefaultSkinOwned IsGameplayItem IsHeirloomRarity IsItemId IsItemInAnyPack IsItemInCollection .
 IsItemIsReward IsItemMarketable IsPackABundle IsPackBelongingsOnly IsPackClothingOnly IsPackFeatured IsPackGiftable .
 IsPackRestrictedDueToOwnership IsPrefabSkinned IsPurchasePackCurrency IsRestrictedCharacter IsSaleActive IsShopNew .
 IsSkinDLCEntitlementReceived IsUserCommerceAllowedOnItemData IsUserCommerceAllowedOnItemType .
 IsUserCommerceBuyAllowedOnItem IsUserCommerceBuyRestrictedDueToOwnership IsUserCommerceBuyRestrictedDueType .
 IsUserCommerceSellAllowedOnItem IsValidBeefaloClothing IsValidClothing MakeSkinDLCPopup OwnsSkinPack .
 SetDailyGiftItem SetSkinDLCEntitlementReceived ShouldDisplayItemInCollection SkinGridListConstructor UpdateSkinGrid .
 ValidateItemsInProfile ValidateItemsLocal ValidatePreviewItems WillUnravelBreakEnsemble .
 WillUnravelBreakRestrictedCharacter _BonusItemRewarded _GetSubPacks _IsPackInsideOther .
]] },
    { kind = "function", module = "splitscreenutils_pc",
        names = [[
 HaveMultipleViewports IsGameInstance IsSplitScreen .
]] },
    { kind = "function", module = "standardcomponents",
        names = [[
 AddDefaultRippleSymbols AddHauntableCustomReaction AddHauntableDropItemOrWork AddToRegrowthManager .
 ChangeToCharacterPhysics ChangeToFlyingCharacterPhysics ChangeToGhostPhysics ChangeToGiantCharacterPhysics .
 ChangeToInventoryItemPhysics ChangeToInventoryPhysics ChangeToObstaclePhysics ChangeToWaterObstaclePhysics .
 ClearCollidesWithElectricField DefaultBurnFn DefaultBurntCorpseFn DefaultBurntFn DefaultBurntStructureFn .
 DefaultExtinguishCorpseFn DefaultExtinguishFn DefaultIgniteFn IsWithinHermitCrabArea MakeCharacterPhysics .
 MakeCollidesWithElectricField MakeCraftingMaterialRecycler MakeDeployableFertilizer MakeDeployableFertilizerPristine .
 MakeDragonflyBait MakeFeedablePet MakeFeedablePetPristine MakeFeedableSmallLivestock .
 MakeFeedableSmallLivestockPristine MakeFlyingCharacterPhysics MakeFlyingGiantCharacterPhysics MakeForgeRepairable .
 MakeGhostPhysics MakeGiantCharacterPhysics MakeHauntable MakeHauntableChangePrefab MakeHauntableDropFirstItem .
 MakeHauntableFreeze MakeHauntableGoToState MakeHauntableGoToStateWithChanceFunction MakeHauntableIgnite .
 MakeHauntableLaunch MakeHauntableLaunchAndDropFirstItem MakeHauntableLaunchAndIgnite MakeHauntableLaunchAndPerish .
 MakeHauntableLaunchAndSmash MakeHauntableLaunchOrChangePrefab MakeHauntablePanic MakeHauntablePanicAndIgnite .
 MakeHauntablePerish MakeHauntablePlayAnim MakeHauntableWork MakeHauntableWorkAndIgnite MakeHeavyObstaclePhysics .
 MakeHermitCrabAreaListener MakeHugeFreezableCharacter MakeInventoryFloatable MakeInventoryPhysics MakeLargeBurnable .
 MakeLargeBurnableCharacter MakeLargeBurnableCorpse MakeLargeFreezableCharacter MakeLargePropagator .
 MakeLunarHailBuildup MakeMediumBurnable MakeMediumBurnableCharacter MakeMediumBurnableCorpse .
 MakeMediumFreezableCharacter MakeMediumPropagator MakeNoGrowInWinter MakeObstaclePhysics MakePondPhysics .
 MakeProjectilePhysics MakeSmallBurnable MakeSmallBurnableCharacter MakeSmallBurnableCorpse .
 MakeSmallFreezableCharacter MakeSmallHeavyObstaclePhysics MakeSmallObstaclePhysics MakeSmallPerishableCreature .
 MakeSmallPerishableCreatureAlwaysPerishing MakeSmallPerishableCreaturePristine MakeSmallPropagator MakeSnowCovered .
 MakeSnowCoveredPristine MakeTinyFlyingCharacterPhysics MakeTinyFreezableCharacter MakeTinyGhostPhysics .
 MakeWaterObstaclePhysics MakeWaxablePlant MaybeMakeDragonflyBait PreventCharacterCollisionsWithPlacedObjects .
 PreventTargetingOnAttacked RemoveDragonflyBait RemoveFromRegrowthManager RemoveLunarHailBuildup .
 RemovePhysicsColliders SetLunarHailBuildupAmountLarge SetLunarHailBuildupAmountMedium SetLunarHailBuildupAmountSmall .
 ToggleOffAllObjectCollisions ToggleOffCharacterCollisions ToggleOnAllObjectCollisionsAt ToggleOnCharacterCollisions .
 UpdateLunarHailBuildup .
]] },
    { kind = "function", module = "stategraph",
        names = [[
 FrameEvent SoundFrameEvent SoundTimeEvent .
]] },
    { kind = "function", module = "stats",
        names = [[
 GetClientMetricsData ProfileStatsAdd ProfileStatsAddItemChunk ProfileStatsAddToField ProfileStatsAppendToField .
 ProfileStatsGet ProfileStatsSet ProfileStatsSetField SetSuper SuUsed SuUsedAdd WasSuUsed .
]] },
    { kind = "function", module = "strict",
        names = [[
 global .
]] },
    { kind = "function", module = "stringutil",
        names = [[
 CraftGiberish CraftMonkeySpeech DamLevDist FirstToUpper GetActionFailString GetActionString GetCharacterDescription .
 GetDescription GetDescription_AddSpecialCases GetGenderStrings GetLine GetMortalityStringFor .
 GetSpecialCharacterPostProcess GetSpecialCharacterString GetString ProcessString TrimString Umlautify .
 do_search_subwords str_date str_play_time str_seconds subfmt .
]] },
    { kind = "function", module = "translator",
        names = [[
 TranslateStringTable .
]] },
    { kind = "function", module = "tuning",
        names = [[
 AddTuningModifier Tune .
]] },
    { kind = "function", module = "update",
        names = [[
 LongUpdate PostPhysicsWallUpdate PostUpdate RegisterStaticComponentLongUpdate RegisterStaticComponentUpdate .
 StaticUpdate Update WallUpdate .
]] },
    { kind = "function", module = "upsell",
        names = [[
 CheckDemoTimeout CheckForUpsellTimeout HandleUpsellClose IsGamePurchased ShowUpsellScreen UpdateGamePurchasedState .
 UpsellShowing WaitingForPurchaseState .
]] },
    { kind = "function", module = "usercommands",
        names = [[
 AddModUserCommand AddUserCommand GetEmotesWordPredictionDictionary HandleUserCmdQueue RemoveUserCommand .
 ResolveCommandStringProperty UserToClient UserToClientID UserToName UserToPlayer .
]] },
    { kind = "function", module = "util",
        names = [[
 ApplyLocalWordFilter ArrayIntersection ArrayUnion CalcDiminishingReturns ConcatArrays .
 ControllerPlacer_Boat_SpotFinder ControllerPlacer_Boat_SpotFinder_Internal ControllerReticle_Blink_GetPosition .
 ControllerReticle_Blink_GetPosition_Direction ControllerReticle_Blink_GetPosition_Oneshot DebugSpawn .
 DecodeAndUnzipSaveData DecodeAndUnzipString Dist2dSq DistPointToSegmentXYSq DumpMem DumpTableXML ExceptionArrays .
 ExtendedArray FlattenTree FunctionOrValue GetAngleFromBoat GetCircleEdgeSnapTransform GetClosest GetFlattenedSparse .
 GetMemoizedFilePaths GetRandomItem GetRandomItemWithIndex GetRandomKey GetRandomMinMax GetRandomWithVariance .
 GetTableSize GetTaskRemaining GetTaskTime GetTickForTime GetTimeForTick HexToPercentColor HexToRGB IsTableEmpty .
 IsTeleportLinkingPermittedFromPoint IsTeleportingPermittedFromPointToPoint IsWithinAngle JoinArrays .
 MergeKeyValueList MergeMaps MergeMapsAdditively MergeMapsDeep PickSome PickSomeWithDups PrintTable RGBToPercentColor .
 RemoveByValue RunInEnvironment RunInEnvironmentSafe RunInSandbox RunInSandboxSafe RunInSandboxSafeCatchInfiniteLoops .
 SetMemoizedFilePaths SnapToBoatEdge SpawnAt StringContainsAnyInArray SubtractMapKeys TrackMem TrackedAssert .
 ZipAndEncodeSaveData ZipAndEncodeString __genOrderedIndex checkbit circular_index circular_index_number clearbit .
 cleartable deepcopy deepcopynometa distsq fastdump generic_error ipairs_reverse isbadnumber isinf isnan mem_report .
 metaipairs metanext metapairs metarawget metarawset orderedNext orderedPairs rawstring resolvefilepath .
 resolvefilepath_soft setbit shallowcopy shuffleArray shuffledKeys softresolvefilepath sortedKeys sorted_pairs .
 weighted_random_choice weighted_random_choices .
]] },
    { kind = "function", module = "vec3util",
        names = [[
 Vec3Util_Add Vec3Util_Dist Vec3Util_DistSq Vec3Util_Dot Vec3Util_Length Vec3Util_LengthSq Vec3Util_Lerp .
 Vec3Util_NormalAndLength Vec3Util_Normalize Vec3Util_Scale Vec3Util_Sub .
]] },
    { kind = "function", module = "vector3",
        names = [[
 ToVector3 Vector3FromTheta .
]] },
    { kind = "function", module = "vecutil",
        names = [[
 VecUtil_Add VecUtil_Dist VecUtil_DistSq VecUtil_Dot VecUtil_GetAngleInDegrees VecUtil_GetAngleInRads VecUtil_Length .
 VecUtil_LengthSq VecUtil_Lerp VecUtil_NormalAndLength VecUtil_Normalize VecUtil_NormalizeNoNaN .
 VecUtil_RotateAroundPoint VecUtil_RotateDir VecUtil_Scale VecUtil_Slerp VecUtil_Sub .
]] },
    { kind = "function", module = "widgets/nineslice",
        names = [[
 RescaleSubElement .
]] },
    { kind = "function", module = "worldsettings_overrides",
        names = [[
 OverrideTuningVariables .
]] },
    { kind = "function", module = "worldtiledefs",
        names = [[
 GetTileInfo GroundAtlas GroundImage LookupTileInfo PlayFootstep .
]] },
    { kind = "nil",
        names = [[
 CLIENT_REQUESTED_ACTION HAS_AXISALIGNED_MOD_ENABLED HashesMessageState IsIntegrityChecking LastUIRoot .
 PlayerPauseCheck ThePlayer WORLDGEN_MAIN WorldSim global_error_widget prefabs .
]] },
    { kind = "nil", late = true,
        names = [[
 CREATING_SCRAPBOOK_DATA FLAME_LIGHT_COLOR cancel_tip known_error_key .
]] },
    { kind = "value",
        names = [[
 APP_ARCHITECTURE APP_BUILD_DATE APP_BUILD_TIME APP_OS_ARCHITECTURE APP_REGION APP_VERSION AUTOSPAWN_MASTER_SECONDARY .
 AccountManager AllPlayers AnimState AwakeEnts BRANCH CAN_USE_DBUI CHEATS_ENABLED CONFIGURATION CONSOLE_ENABLED CWD .
 DEBUGGER_ENABLED DEBUGRENDER_ENABLED DEBUG_MENU_ENABLED DEFAULT_JOIN_IP DEFAULT_SERVER_SAVE_FILE DISABLE_MOD_WARNING .
 DIST_PLATFORM DebugRender DynamicShadow ENCODE_SAVES Entity Ents EventLeaderboardProxy ExecutingLongUpdate Follower .
 GAME_SERVER GameService GameplayOptions GraphicsOptions GroundCreep GroundCreepEntity IS_STEAM_DECK ImageWidget .
 InputProxy InventoryProxy ItemServerProxy KEY_BACKSLASH KEY_DOWN KEY_KP_0 KEY_KP_1 KEY_KP_2 KEY_KP_3 KEY_KP_4 .
 KEY_KP_5 KEY_KP_6 KEY_KP_7 KEY_KP_8 KEY_KP_9 KEY_KP_DIVIDE KEY_KP_ENTER KEY_KP_EQUALS KEY_KP_MINUS KEY_KP_MULTIPLY .
 KEY_KP_PERIOD KEY_KP_PLUS KEY_LEFT KEY_LEFTBRACKET KEY_PAGEDOWN KEY_PAGEUP KEY_RIGHT KEY_UP LOC Label Light .
 LightWatcher MAIN METRICS_ENABLED MODS_ENABLED MODS_ROOT ManifestManager Map MapExplorer MiniMap MiniMapEntity .
 Network NetworkProxy NewStaticUpdatingEnts NewUpdatingEnts NewWallUpdatingEnts NumEnts PLATFORM POT_GENERATION .
 PRINT_TEXTURE_INFO ParticleEmitter Pathfinder Physics PhysicsWaker Prefabs Profile RELOADING RUN_GLOBAL_INIT .
 RawImgui RequiredFilesForReload SERVER_LEVEL_LOCATIONS SERVER_TERMINATION_TIMER SHOWLOG_ENABLED SOUNDDEBUGUI_ENABLED .
 SOUNDDEBUG_ENABLED ShadeRenderer ShardClient ShardNetwork ShardProxy Sim SoundEmitter StaticShadow .
 StaticUpdatingEnts StopUpdatingEnts SystemService TESTING_NETWORK TRUE_DEDICATED_SERVER TextEditWidget TextWidget .
 TheGameService TheHaptics TheInputProxy TheInventory TheItems TheLeaderboards TheMixer TheNet TheRawImgui TheShard .
 TheSim TheSystemService TileGroupManager Transform TwitchOptions UITransform USE_SESSION_METADATA UpdatingEnts .
 VERBOSITY_LEVEL VFXEffect VideoWidget WORLDSTATEDEBUG_ENABLED WallUpdatingEnts WaveComponent _G _VERSION bit .
 coroutine debug inGamePlay io json json_settings math net_bool net_byte net_bytearray net_entity net_float net_hash .
 net_int net_shortint net_smallbyte net_smallbytearray net_string net_tinybyte net_uint net_ushortarray net_ushortint .
 num_updating_ents os package string table .
]] },
    { kind = "value", late = true,
        names = [[
 Achievements EnvelopeManager EventAchievements FontManager HapticEffects Lavaarena_CommunityProgression .
 MapLayerManager PostProcessor RoadManager Roads ShadowManager TheCamera TheCookbook TheCraftingMenuProfile .
 TheFocalPoint TheFrontEnd TheGlobalInstance TheLoadingTips ThePlantRegistry TheRecipeBook TheScrapbookPartitions .
 TheSkillTree TheWorld .
]] },
    { kind = "value", late = true, module = "behaviours/approach",
        names = [[
 Approach .
]] },
    { kind = "value", late = true, module = "behaviours/attackwall",
        names = [[
 AttackWall .
]] },
    { kind = "value", late = true, module = "behaviours/avoidelectricfence",
        names = [[
 AvoidElectricFence .
]] },
    { kind = "value", late = true, module = "behaviours/avoidlight",
        names = [[
 AvoidLight .
]] },
    { kind = "value", late = true, module = "behaviours/chaseandattack",
        names = [[
 ChaseAndAttack .
]] },
    { kind = "value", late = true, module = "behaviours/chaseandattackandavoid",
        names = [[
 ChaseAndAttackAndAvoid .
]] },
    { kind = "value", late = true, module = "behaviours/chaseandram",
        names = [[
 ChaseAndRam .
]] },
    { kind = "value", late = true, module = "behaviours/chattynode",
        names = [[
 ChattyNode .
]] },
    { kind = "value", late = true, module = "behaviours/controlminions",
        names = [[
 ControlMinions .
]] },
    { kind = "value", late = true, module = "behaviours/doaction",
        names = [[
 DoAction .
]] },
    { kind = "value", late = true, module = "behaviours/faceentity",
        names = [[
 FaceEntity .
]] },
    { kind = "value", late = true, module = "behaviours/findclosest",
        names = [[
 FindClosest .
]] },
    { kind = "value", late = true, module = "behaviours/findfarmplant",
        names = [[
 FindFarmPlant .
]] },
    { kind = "value", late = true, module = "behaviours/findflower",
        names = [[
 FindFlower .
]] },
    { kind = "value", late = true, module = "behaviours/findlight",
        names = [[
 FindLight .
]] },
    { kind = "value", late = true, module = "behaviours/follow",
        names = [[
 Follow .
]] },
    { kind = "value", late = true, module = "behaviours/leash",
        names = [[
 Leash .
]] },
    { kind = "value", late = true, module = "behaviours/leashandavoid",
        names = [[
 LeashAndAvoid .
]] },
    { kind = "value", late = true, module = "behaviours/minperiod",
        names = [[
 MinPeriod .
]] },
    { kind = "value", late = true, module = "behaviours/panic",
        names = [[
 Panic .
]] },
    { kind = "value", late = true, module = "behaviours/panicandavoid",
        names = [[
 PanicAndAvoid .
]] },
    { kind = "value", late = true, module = "behaviours/runaway",
        names = [[
 RunAway .
]] },
    { kind = "value", late = true, module = "behaviours/standandattack",
        names = [[
 StandAndAttack .
]] },
    { kind = "value", late = true, module = "behaviours/standstill",
        names = [[
 StandStill .
]] },
    { kind = "value", late = true, module = "behaviours/useshield",
        names = [[
 UseShield .
]] },
    { kind = "value", late = true, module = "behaviours/wander",
        names = [[
 Wander .
]] },
    { kind = "value", late = true, module = "camerashake",
        names = [[
 CameraShake .
]] },
    { kind = "value", late = true, module = "consolescreensettings",
        names = [[
 ConsoleScreenSettings .
]] },
    { kind = "value", late = true, module = "emotes",
        names = [[
 EMOTE_TYPE .
]] },
    { kind = "value", late = true, module = "gamelogic",
        names = [[
 CustomPresetManager LoadingWidget Morgue POPULATING PlayerHistory ProfanityFilter SaveGameIndex ScriptErrorWidget .
 ServerPreferences ShardGameIndex ShardSaveGameIndex chestfunctions global_loading_widget .
]] },
    { kind = "value", late = true, module = "generickv",
        names = [[
 TheGenericKV .
]] },
    { kind = "value", late = true, module = "knownerrors",
        names = [[
 ERRORS .
]] },
    { kind = "value", late = true, module = "lavaarena_communityprogression",
        names = [[
 FINAL_UNLOCK_DATA .
]] },
    { kind = "value", late = true, module = "map/placement",
        names = [[
 placement .
]] },
    { kind = "value", late = true, module = "maputil",
        names = [[
 StaticLayoutPlacer .
]] },
    { kind = "value", late = true, module = "playerdeaths",
        names = [[
 PlayerDeaths .
]] },
    { kind = "value", late = true, module = "prefabs/event_deps",
        names = [[
 LOADING_IMAGES .
]] },
    { kind = "value", late = true, module = "prefabs/hats",
        names = [[
 ALL_HAT_PREFAB_NAMES .
]] },
    { kind = "value", late = true, module = "prefabs/kitcoon",
        names = [[
 NUM_BASIC_KITCOONS .
]] },
    { kind = "value", late = true, module = "prefabs/mushtree_spores",
        names = [[
 MUSHTREE_SPORE_BLUE MUSHTREE_SPORE_GREEN MUSHTREE_SPORE_RED .
]] },
    { kind = "value", late = true, module = "prefabs/oceanfishdef",
        names = [[
 COOKER_INGREDIENT_MEDIUM COOKER_INGREDIENT_MEDIUM_ICE COOKER_INGREDIENT_SMALL EDIBLE_VALUES_MEDIUM_MEAT .
 EDIBLE_VALUES_MEDIUM_VEGGIE EDIBLE_VALUES_PLANTMEAT EDIBLE_VALUES_SMALL_MEAT EDIBLE_VALUES_SMALL_VEGGIE .
]] },
    { kind = "value", late = true, module = "prefabs/veggies",
        names = [[
 VEGGIES .
]] },
    { kind = "value", late = true, module = "prefabs/waxed_plants",
        names = [[
 ASSETS .
]] },
    { kind = "value", late = true, module = "prefabs/winch",
        names = [[
 sounds .
]] },
    { kind = "value", late = true, module = "screens/redux/purchasepackscreen",
        names = [[
 MODE_CURRENCY_PACKS MODE_REGULAR .
]] },
    { kind = "value", late = true, module = "stategraphs/commonstates",
        names = [[
 CommonHandlers CommonStates .
]] },
    { kind = "value", late = true, module = "util/sourcemodifierlist",
        names = [[
 SourceModifierList .
]] },
    { kind = "value", late = true, module = "widgets/eventannouncer",
        names = [[
 ANNOUNCEMENT_FADE_TIME ANNOUNCEMENT_LIFETIME ANNOUNCEMENT_QUEUE_SIZE .
]] },
    { kind = "value", module = "actions",
        names = [[
 ACTIONS ACTIONS_BY_ACTION_CODE ACTIONS_MAP_REMAP ACTION_IDS ACTION_MOD_IDS Action MOD_ACTIONS_BY_ACTION_CODE .
]] },
    { kind = "value", module = "beefalo_clothing",
        names = [[
 BEEFALO_CLOTHING BEEFALO_CLOTHING_SYMBOLS BEEFALO_HIDE_SYMBOLS .
]] },
    { kind = "value", module = "behaviourtree",
        names = [[
 ActionNode BT BehaviourNode ConditionNode ConditionWaitNode DecoratorNode EventNode FAILED FailIfRunningDecorator .
 FailIfSuccessDecorator LatchNode LoopNode MultiConditionNode NotDecorator ParallelNode ParallelNodeAny PriorityNode .
 READY RUNNING RandomNode SUCCESS SelectorNode SequenceNode WaitNode .
]] },
    { kind = "value", module = "brain",
        names = [[
 Brain BrainManager BrainWrangler .
]] },
    { kind = "value", module = "bufferedaction",
        names = [[
 BufferedAction .
]] },
    { kind = "value", module = "chathistory",
        names = [[
 ChatHistory ChatTypes NoWordFilterForChatType .
]] },
    { kind = "value", module = "class",
        names = [[
 ClassRegistry .
]] },
    { kind = "value", module = "clothing",
        names = [[
 CLOTHING CLOTHING_SFX CLOTHING_SYMBOLS HIDE_SYMBOLS .
]] },
    { kind = "value", module = "components/lootdropper",
        names = [[
 LootTables .
]] },
    { kind = "value", module = "componentutil",
        names = [[
 AXISALIGNMENT_VALUES CLOSEINSPECTORUTIL DesiredMaxTakeCountFunctions KNOWN_AXISALIGNED_MODS LuckFormulas .
 NON_LIFEFORM_TARGET_TAGS PICKABLE_FOOD_PRODUCTS ROSEPOINT_CONFIGURATIONS SOULLESS_TARGET_TAGS .
 WAGPUNK_ARENA_COLLISION_DATA .
]] },
    { kind = "value", module = "config",
        names = [[
 TheConfig .
]] },
    { kind = "value", module = "constants",
        names = [[
 ALT_RENDERPATH ANCHOR_BOTTOM ANCHOR_LEFT ANCHOR_MIDDLE ANCHOR_RIGHT ANCHOR_TOP ANIM_ORIENTATION ANIM_SORT_ORDER .
 ANIM_SORT_ORDER_BELOW_GROUND ANNOUNCEMENT_ICONS BACKEND_PREFABS BACK_BUTTON_X BACK_BUTTON_Y BERNIEALLEGIANCE .
 BETA_INFO BGCOLOURS BLACK BLENDMODE BROWN BUILDMODE CAMERASHAKE CARRAT_MUSIC_STATES CA_SEED_MODE .
 CHARACTER_BUTTON_OFFSET CHARACTER_BUTTON_SCALE CHARACTER_COLOURS CHARACTER_GENDERS CHARACTER_INGREDIENT .
 CHARACTER_INGREDIENT_SEG CHARACTER_VIDEOS CHARLIERESIDUE_MAP_ACTIONS CHATPRIORITIES CLIENTAUTHORITATIVESETTINGS .
 CLOUD_SAVES_SAVE_OFFSET COLLISION COMMAND_PERMISSION COMMAND_RESULT CONTAINERTEST CONTAINER_AUTOCLOSE_DISTANCE .
 CONTROL_ACCEPT CONTROL_ACTION CONTROL_ATTACK CONTROL_AXISALIGNEDPLACEMENT_CYCLEGRID .
 CONTROL_AXISALIGNEDPLACEMENT_TOGGLEMOD CONTROL_CAM_AND_INV_MODIFIER CONTROL_CANCEL CONTROL_CHARACTER_COMMAND_WHEEL .
 CONTROL_CONTROLLER_ACTION CONTROL_CONTROLLER_ALTACTION CONTROL_CONTROLLER_ATTACK CONTROL_CRAFTING_MODIFIER .
 CONTROL_CRAFTING_PINLEFT CONTROL_CRAFTING_PINRIGHT CONTROL_CUSTOM_START CONTROL_FOCUS_DOWN CONTROL_FOCUS_LEFT .
 CONTROL_FOCUS_RIGHT CONTROL_FOCUS_UP CONTROL_FORCE_ATTACK CONTROL_FORCE_INSPECT CONTROL_FORCE_STACK .
 CONTROL_FORCE_TRADE CONTROL_INSPECT CONTROL_INSPECT_SELF CONTROL_INVENTORY_DOWN CONTROL_INVENTORY_DROP .
 CONTROL_INVENTORY_EXAMINE CONTROL_INVENTORY_LEFT CONTROL_INVENTORY_RIGHT CONTROL_INVENTORY_UP .
 CONTROL_INVENTORY_USEONSCENE CONTROL_INVENTORY_USEONSELF CONTROL_INV_1 CONTROL_INV_10 CONTROL_INV_11 CONTROL_INV_12 .
 CONTROL_INV_13 CONTROL_INV_14 CONTROL_INV_15 CONTROL_INV_2 CONTROL_INV_3 CONTROL_INV_4 CONTROL_INV_5 CONTROL_INV_6 .
 CONTROL_INV_7 CONTROL_INV_8 CONTROL_INV_9 CONTROL_MAP CONTROL_MAP_ZOOM_IN CONTROL_MAP_ZOOM_OUT CONTROL_MENU_BACK .
 CONTROL_MENU_L2 CONTROL_MENU_MISC_1 CONTROL_MENU_MISC_2 CONTROL_MENU_MISC_3 CONTROL_MENU_MISC_4 CONTROL_MENU_R2 .
 CONTROL_MENU_START CONTROL_MOVE_DOWN CONTROL_MOVE_LEFT CONTROL_MOVE_RIGHT CONTROL_MOVE_UP CONTROL_NEXTVALUE .
 CONTROL_OPEN_COMMAND_WHEEL CONTROL_OPEN_CRAFTING CONTROL_OPEN_DEBUG_CONSOLE CONTROL_OPEN_DEBUG_MENU .
 CONTROL_OPEN_INVENTORY CONTROL_PAUSE CONTROL_PRESET_DPAD_DOWN CONTROL_PRESET_DPAD_LEFT CONTROL_PRESET_DPAD_RIGHT .
 CONTROL_PRESET_DPAD_UP CONTROL_PRESET_RSTICK_DOWN CONTROL_PRESET_RSTICK_LEFT CONTROL_PRESET_RSTICK_RIGHT .
 CONTROL_PRESET_RSTICK_UP CONTROL_PREVVALUE CONTROL_PRIMARY CONTROL_PUTSTACK CONTROL_ROTATE_LEFT CONTROL_ROTATE_RIGHT .
 CONTROL_SCHEME_CAM_AND_INV CONTROL_SCROLLBACK CONTROL_SCROLLFWD CONTROL_SECONDARY CONTROL_SERVER_PAUSE .
 CONTROL_SHOW_PLAYER_STATUS CONTROL_SKIN_PRESETS CONTROL_SPLITSTACK CONTROL_START_EMOJI CONTROL_TARGET_CYCLE .
 CONTROL_TARGET_LOCK CONTROL_TOGGLE_DEBUGRENDER CONTROL_TOGGLE_LOG CONTROL_TOGGLE_PLAYER_STATUS CONTROL_TOGGLE_SAY .
 CONTROL_TOGGLE_SLASH_COMMAND CONTROL_TOGGLE_WHISPER CONTROL_TRADEITEM CONTROL_TRADESTACK CONTROL_USE_ITEM_ON_ITEM .
 CONTROL_ZOOM_IN CONTROL_ZOOM_OUT CRAFTINGSTATION_LIMITED_RECIPES CRAFTINGSTATION_LIMITED_RECIPES_COUNT .
 CRAFTINGSTATION_LIMITED_RECIPES_LOOKUPS CRAFTING_ATLAS CRAFTING_ICONS_ATLAS CURRENT_BETA CUSTOM_RECIPETABS DARKGREY .
 DEFAULT_LOCATION DEFAULT_PLAYER_COLOUR DEGREES DEPLOYMODE DEPLOYSPACING DEPLOYSPACING_RADIUS DONT_STARVE_APPID .
 DONT_STARVE_TOGETHER_APPID DOUBLE_CLICK_POS_THRESHOLD DOUBLE_CLICK_TIMEOUT DST_CHARACTERLIST DST_NPCCHATTERLIST .
 EIGHTHPI ENTITY_POPIN_RADIUS ENTITY_POPIN_RADIUS_SQ ENTITY_POPOUT_RADIUS ENTITY_POPOUT_RADIUS_SQ EQUIPMENTSETNAMES .
 EQUIPSLOTS EQUIVALENT_ATTUNABLE_TAGS EVENTSERVER_LEVEL_LOCATIONS FACING_DOWN FACING_DOWNLEFT FACING_DOWNRIGHT .
 FACING_LEFT FACING_NONE FACING_RIGHT FACING_UP FACING_UPLEFT FACING_UPRIGHT FADE_IN FADE_OUT FADE_WHITE_COLOUR .
 FALLINGREASON FALLOFF_IDS FARM_PLANT_STRESS FESTIVAL_EVENTS FESTIVAL_EVENT_BACKEND_PREFABS .
 FESTIVAL_EVENT_FRONTEND_PREFABS FESTIVAL_EVENT_GLOBAL_PREFABS FESTIVAL_EVENT_MUSIC FE_MUSIC FILTER_MODE .
 FINALOFFSET_MAX FINALOFFSET_MIN FOODGROUP FOODTYPE FORGEMATERIALS FRAMES FRONTEND_CHARACTER_CLOSE_COLOUR .
 FRONTEND_CHARACTER_FAR_COLOUR FRONTEND_PORTAL_COLOUR FRONTEND_PREFABS FRONTEND_SMOKE_COLOUR FRONTEND_TITLE_COLOUR .
 FUELTYPE GESTURE_MAX GESTURE_ROTATE_LEFT GESTURE_ROTATE_RIGHT GESTURE_ZOOM_IN GESTURE_ZOOM_OUT GOLD GOLDENANGLE GREY .
 GROUND GROUND_CREEP_IDS GROUND_FLOORING GROUND_HARD GROUND_INVISIBLETILES GROUND_ISTEMPTILE GROUND_NAMES .
 GROUND_NOGROUNDOVERLAYS GROUND_ROADWAYS HALFPI HALLOWEDNIGHTS_TINKET_END HALLOWEDNIGHTS_TINKET_START HAPTICS .
 HOUNDWARNINGTYPE HUD_ATLAS HUMAN_MEAT_ENABLED HUNT_ACTIONS IAP_TYPE_REAL IAP_TYPE_VIRTUAL INGREDIENT_MOD .
 INGREDIENT_MOD_LOOKUP INSPECTACLES_GAMES INSPECTACLES_GAMES_LOOKUP INTENTIONS INVENTORY_PROGRESS .
 INVERTED_WORLD_TILES IS_YEAR_OF_THE_SPECIAL_EVENTS ITEMTAG KEY_0 KEY_1 KEY_2 KEY_3 KEY_4 KEY_5 KEY_6 KEY_7 KEY_8 .
 KEY_9 KEY_A KEY_ALT KEY_B KEY_BACKSPACE KEY_C KEY_CAPSLOCK KEY_CTRL KEY_D KEY_DELETE KEY_E KEY_END KEY_ENTER .
 KEY_EQUALS KEY_ESCAPE KEY_F KEY_F1 KEY_F10 KEY_F11 KEY_F12 KEY_F2 KEY_F3 KEY_F4 KEY_F5 KEY_F6 KEY_F7 KEY_F8 KEY_F9 .
 KEY_G KEY_H KEY_HOME KEY_I KEY_INSERT KEY_J KEY_K KEY_L KEY_LALT KEY_LCTRL KEY_LSHIFT KEY_LSUPER KEY_M KEY_MINUS .
 KEY_N KEY_O KEY_P KEY_PAUSE KEY_PERIOD KEY_PRINT KEY_Q KEY_R KEY_RALT KEY_RCTRL KEY_RIGHTBRACKET KEY_RSHIFT .
 KEY_RSUPER KEY_S KEY_SCROLLOCK KEY_SEMICOLON KEY_SHIFT KEY_SLASH KEY_SPACE KEY_T KEY_TAB KEY_TILDE KEY_U KEY_V KEY_W .
 KEY_X KEY_Y KEY_Z LANGUAGE LANGUAGE_STEAMCODE_TO_ID LAYER_BACKDROP LAYER_BACKGROUND LAYER_BELOW_GROUND .
 LAYER_BELOW_OCEAN LAYER_FRONTEND LAYER_FRONTEND_DEBUG LAYER_GROUND LAYER_WIP_BELOW_OCEAN LAYER_WORLD .
 LAYER_WORLD_BACKGROUND LAYER_WORLD_DEBUG LAYOUT LAYOUT_POSITION LAYOUT_ROTATION LEGACY_WORLD_TILES_IMPASSABLE_END .
 LEGACY_WORLD_TILES_IMPASSABLE_START LEGACY_WORLD_TILES_LAND_END LEGACY_WORLD_TILES_LAND_START .
 LEGACY_WORLD_TILES_NOISE_END LEGACY_WORLD_TILES_NOISE_START LEGACY_WORLD_TILES_OCEAN_END .
 LEGACY_WORLD_TILES_OCEAN_START LEVELCATEGORY LEVELTYPE LOADING_SCREEN_CONTROLLER_ID_LOOKUP .
 LOADING_SCREEN_CONTROL_TIP_KEYS LOADING_SCREEN_TIP_CATEGORIES LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_END .
 LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_START LOADING_SCREEN_TIP_ICONS LOADING_SCREEN_TIP_OPTIONS LOCALPLAYER_MUSIC .
 LOCKTYPE LUABIT MAINSCREEN_HAT_LIST MAINSCREEN_TOOL_LIST MAINSCREEN_TORSO_LIST MAIN_CHARACTERLIST MAP_SAMPLE_STYLE .
 MATERIALS MAXITEMSLOTS MAXUINT MAX_CHAT_INPUT_LENGTH MAX_FE_SCALE MAX_HUD_SCALE MAX_PHYSICS_RADIUS MAX_VOTE_OPTIONS .
 MAX_WRITEABLE_LENGTH MAZE_CELL_EXITS MAZE_CELL_EXITS_INV MAZE_TYPE MIGRATION_TYPES MINIMAP_DECORATION_PRIORITY .
 MIP_FILTER_MODE MODCHARACTEREXCEPTIONS_DST MODCHARACTERLIST MODCHARACTERMODES MOUSEBUTTON_LEFT MOUSEBUTTON_MIDDLE .
 MOUSEBUTTON_RIGHT MOUSEBUTTON_SCROLLDOWN MOUSEBUTTON_SCROLLUP MOVE_DOWN MOVE_LEFT MOVE_RIGHT MOVE_UP NAUGHTY_VALUE .
 NIGHTSWORD_FX_OFFSETS NODE_INTERNAL_CONNECTION_TYPE NODE_TYPE NORMAL_TEXT_COLOUR NUM_CRAFTING_RECIPES .
 NUM_DST_SAVE_SLOTS NUM_HALLOWEENCANDY NUM_HALLOWEEN_ORNAMENTS NUM_HALLOWEEN_PUMPKINCARVERS NUM_SAVE_SLOTS .
 NUM_SKIN_PRESET_SLOTS NUM_TRINKETS NUM_WINTERFOOD OCCUPANTTYPE OCEAN_DEPTH OCEAN_MAPWRAPPER_WARN_RANGE .
 OCEAN_POPULATION_EDGE_DIST OCEAN_WATERFALL_MAX_DIST ORDERS PEARL_DECORATION_TYPES PHYSICS_TYPE_ANIMATION_CONTROLLED .
 PHYSICS_TYPE_PHYSICS_CONTROLLED PI PI2 PICKUPSOUNDS PLACE_MASK PLANTREGISTRYUICOLOURS PLAYERCOLOURS PLAYERSTUNLOCK .
 PLAYER_CAMERA_MAX_DIST PLAYER_CAMERA_MAX_DIST_CAVES PLAYER_CAMERA_SEE_DISTANCE PLAYER_CAMERA_SEE_DISTANCE_SQ .
 PLAYER_CAMERA_SHOULD_SNAP_DISTANCE PLAYER_CAMERA_SHOULD_SNAP_DISTANCE_SQ PLAYER_REVEAL_RADIUS .
 PLAYER_REVEAL_RADIUS_SQ PLAYER_SWAP_TRANSITIONS PLAYSTYLE_ANY PLAYSTYLE_DEFAULT PORTAL_TEXT_COLOUR .
 POSTACTIVATEHANDSHAKE PREVIOUS_FESTIVAL_EVENTS PREVIOUS_FESTIVAL_EVENTS_ORDER PRIVACY_TYPE PUBLIC_BETA .
 PostProcessorEffects QUAGMIRE_NUM_FOOD_PREFABS QUAGMIRE_NUM_SEEDS_PREFABS QUAGMIRE_RECIPETABS QUAGMIRE_USE_KLUMP .
 QUARTERPI RADIANS RATE_SCALE RECIPETABS RECIPE_PREFABS RED REIGN_OF_GIANTS_APPID REMOTESHARDSTATE RENDERPASS .
 RENDER_QUALITY RESET_ACTION RESOLUTION_X RESOLUTION_Y ROAD_PARAMETERS ROAD_STRIPS ROG_CHARACTERLIST .
 SANITY_MODE_INSANITY SANITY_MODE_LUNACY SAVELOAD SAY_COLOR SCALEMODE_FILLSCREEN SCALEMODE_FIXEDPROPORTIONAL .
 SCALEMODE_FIXEDSCREEN_NONDYNAMIC SCALEMODE_NONE SCALEMODE_PROPORTIONAL SCRAPBOOK_CATS SCREEN_FADE_TIME .
 SCREEN_FLASH_SCALING SEAMLESSSWAP_CHARACTERLIST SEASONS SERVER_LEVEL_CONFIGS SERVER_LEVEL_SHARDS SHARDID .
 SHARDTRANSACTIONSTEPS SHARDTRANSACTIONTYPES SKILLTREE_EQUIPPABLE_RESTRICTED_TAGS SKIN_TYPES_THAT_RECEIVE_CLOTHING .
 SNOW_THRESH SORTORDER_MAX SORTORDER_MIN SPECIAL_EVENTS SPECIAL_EVENT_BACKEND_PREFABS SPECIAL_EVENT_FRONTEND_PREFABS .
 SPECIAL_EVENT_GLOBAL_PREFABS SPECIAL_EVENT_MUSIC SPECIAL_SCRAPBOOK_PAGES SPECIAL_SCRAPBOOK_PAGES_LOOKUP SPELLTYPES .
 SQRT2 STATIC_PRIORITY STORM_TYPES SWIPE_FADE_TIME SamplerColourMode SamplerEffectBase SamplerEffects SamplerSizes .
 ShadeTypes TECH TECH_INGREDIENT TECH_SKILLTREE_BUILDER_TAG_OWNERS TEMP_ITEM_ID TENDENCY TERRAFORM_IMMUNE .
 TEXT_FILTER_CTX_CHAT TEXT_FILTER_CTX_GAME TEXT_FILTER_CTX_NAME TEXT_FILTER_CTX_SERVERNAME TEXT_FILTER_CTX_UNKNOWN .
 THRALL_TYPES TILE_SCALE TOOLACTIONS TROPHYSCALE_TYPES TWITCH TWITCH_COLOR TWOPI TexSamplers TileGroups UICOLOURS .
 UI_ATLAS UPGRADETYPES USERFLAGS USER_HISTORY_EXPIRY_TIME UniformVariables VALID_KITCOON_BUILDS VERBOSITY .
 VIBRATION_BLOOD_FLASH VIBRATION_BLOOD_OVER VIBRATION_CAMERA_SHAKE VIRTUAL_CONTROL_AIM_DOWN VIRTUAL_CONTROL_AIM_LEFT .
 VIRTUAL_CONTROL_AIM_RIGHT VIRTUAL_CONTROL_AIM_UP VIRTUAL_CONTROL_CAMERA_ROTATE_LEFT .
 VIRTUAL_CONTROL_CAMERA_ROTATE_RIGHT VIRTUAL_CONTROL_CAMERA_ZOOM_IN VIRTUAL_CONTROL_CAMERA_ZOOM_OUT .
 VIRTUAL_CONTROL_INV_ACTION_DOWN VIRTUAL_CONTROL_INV_ACTION_LEFT VIRTUAL_CONTROL_INV_ACTION_RIGHT .
 VIRTUAL_CONTROL_INV_ACTION_UP VIRTUAL_CONTROL_INV_DOWN VIRTUAL_CONTROL_INV_LEFT VIRTUAL_CONTROL_INV_RIGHT .
 VIRTUAL_CONTROL_INV_UP VIRTUAL_CONTROL_START VIRTUAL_CONTROL_STRAFE_DOWN VIRTUAL_CONTROL_STRAFE_LEFT .
 VIRTUAL_CONTROL_STRAFE_RIGHT VIRTUAL_CONTROL_STRAFE_UP WEBCOLOURS WET_TEXT_COLOUR WHISPER_COLOR WHITE .
 WOBYCOURIER_MIN_DIST_TO_PLAYER_SQ WOBYCOURIER_NO_CHEST_COORD WORLDPROGRESSIONTAG_CANT WORLDPROGRESSIONTAG_MUST .
 WORLD_EXTRA_EVENTS WORLD_FESTIVAL_EVENT WORLD_SPECIAL_EVENT WORLD_TILES WORLD_TILES_IMPASSABLE_END .
 WORLD_TILES_IMPASSABLE_SIZE WORLD_TILES_IMPASSABLE_START WORLD_TILES_LAND_END WORLD_TILES_LAND_ONLY_END .
 WORLD_TILES_LAND_SIZE WORLD_TILES_LAND_START WORLD_TILES_NOISE_END WORLD_TILES_NOISE_SIZE WORLD_TILES_NOISE_START .
 WORLD_TILES_OCEAN_END WORLD_TILES_OCEAN_SIZE WORLD_TILES_OCEAN_START WORMHOLETYPE WRAP_MODE XBOX_CONTROLLER_ID .
 YOTB_COSTUMES YOTH_HORSE_NAMES .
]] },
    { kind = "value", module = "custompresets",
        names = [[
 CustomPresets .
]] },
    { kind = "value", module = "datagrid",
        names = [[
 DataGrid .
]] },
    { kind = "value", module = "debugprint",
        names = [[
 PRINT_SOURCE matches .
]] },
    { kind = "value", module = "dlcsupport",
        names = [[
 ALL_DLC_TABLE ActiveDLC DLC_LIST MAIN_GAME MENU_DLC_LIST NO_DLC_TABLE REIGN_OF_GIANTS RegisteredDLC .
]] },
    { kind = "value", module = "dlcsupport_strings",
        names = [[
 USE_PREFIX .
]] },
    { kind = "value", module = "dumper",
        names = [[
 USE_SAVEBUFFER .
]] },
    { kind = "value", module = "emitters",
        names = [[
 EmitterManager EmitterManagerClass .
]] },
    { kind = "value", module = "emoji_items",
        names = [[
 EMOJI_ITEMS .
]] },
    { kind = "value", module = "emote_items",
        names = [[
 EMOTE_ITEMS .
]] },
    { kind = "value", module = "entitlementlookups",
        names = [[
 ENTITLEMENTLOOKUPS .
]] },
    { kind = "value", module = "entityscript",
        names = [[
 EntityScript StopUpdatingComponents .
]] },
    { kind = "value", module = "entityscriptproxy",
        names = [[
 EntityScriptProxy .
]] },
    { kind = "value", module = "events",
        names = [[
 EventProcessor .
]] },
    { kind = "value", module = "falloffdefs",
        names = [[
 mod_protect_TileManager .
]] },
    { kind = "value", module = "fonts",
        names = [[
 BODYTEXTFONT BUTTONFONT CHATFONT CHATFONT_OUTLINE CODEFONT DEFAULTFONT DEFAULT_FALLBACK_TABLE .
 DEFAULT_FALLBACK_TABLE_OUTLINE DIALOGFONT FALLBACK_FONT FALLBACK_FONT_FULL FALLBACK_FONT_FULL_OUTLINE .
 FALLBACK_FONT_OUTLINE FONTS HEADERFONT NEWFONT NEWFONT_OUTLINE NEWFONT_OUTLINE_SMALL NEWFONT_SMALL NUMBERFONT .
 SMALLNUMBERFONT TALKINGFONT TALKINGFONT_HERMIT TALKINGFONT_TRADEIN TALKINGFONT_WORMWOOD TITLEFONT UIFONT .
]] },
    { kind = "value", module = "frontend",
        names = [[
 FrontEnd .
]] },
    { kind = "value", module = "gamemodes",
        names = [[
 DEFAULT_GAME_MODE GAME_MODES GAME_MODES_ORDER .
]] },
    { kind = "value", module = "input",
        names = [[
 Input TheInput .
]] },
    { kind = "value", module = "item_blacklist",
        names = [[
 HIDE_SKIN_DECORATIONS ITEM_DISPLAY_BLACKLIST SKINS_EVENTLOCK UNLOCKABLE_SKINS .
]] },
    { kind = "value", module = "mainfunctions",
        names = [[
 IsDynamicCloudShutdown LoadingStates OnAccountEventListeners PREFABDEFINITIONS PerformingRestart Purchases Settings .
 SimShuttingDown SimTearingDown WORLDSTATETAGS exiting_game .
]] },
    { kind = "value", module = "map/level",
        names = [[
 Level .
]] },
    { kind = "value", module = "map/lockandkey",
        names = [[
 KEYS KEYS_ARRAY LOCKS LOCKS_ARRAY LOCKS_KEYS .
]] },
    { kind = "value", module = "map/room_functions",
        names = [[
 PlaceLightBeam RUNCA .
]] },
    { kind = "value", module = "map/rooms/cave/ruins",
        names = [[
 bgsacred bgwilds .
]] },
    { kind = "value", module = "map/settings",
        names = [[
 SettingsPreset .
]] },
    { kind = "value", module = "map/task",
        names = [[
 Task .
]] },
    { kind = "value", module = "map/tasks",
        names = [[
 SIZE_VARIATION .
]] },
    { kind = "value", module = "map/terrain",
        names = [[
 terrain .
]] },
    { kind = "value", module = "math2d",
        names = [[
 math2d .
]] },
    { kind = "value", module = "misc_items",
        names = [[
 MISC_ITEMS .
]] },
    { kind = "value", module = "modindex",
        names = [[
 KnownModIndex .
]] },
    { kind = "value", module = "mods",
        names = [[
 MOD_API_VERSION MOD_AVATAR_LOCATIONS MOD_CRAFTING_AVATAR_LOCATIONS ModManager .
]] },
    { kind = "value", module = "modutil",
        names = [[
 CurrentRelease ReleaseID .
]] },
    { kind = "value", module = "netvars",
        names = [[
 net_event .
]] },
    { kind = "value", module = "networkclientrpc",
        names = [[
 CLIENT_MOD_RPC CLIENT_MOD_RPC_HANDLERS CLIENT_RPC MOD_RPC MOD_RPC_HANDLERS RPC SHARD_MOD_RPC SHARD_MOD_RPC_HANDLERS .
 SHARD_RPC .
]] },
    { kind = "value", module = "networking",
        names = [[
 FirstStartupForNetworking .
]] },
    { kind = "value", module = "ocean_util",
        names = [[
 SINKENTITY_PREFABS .
]] },
    { kind = "value", module = "physics",
        names = [[
 CollisionMaskBatcher PhysicsCollisionCallbacks .
]] },
    { kind = "value", module = "popupmanager",
        names = [[
 MOD_POPUPS_BY_POPUP_CODE MOD_POPUP_IDS POPUPS POPUPS_BY_POPUP_CODE POPUP_IDS PopupManagerWidget .
]] },
    { kind = "value", module = "prefablist",
        names = [[
 PREFABFILES .
]] },
    { kind = "value", module = "prefabs",
        names = [[
 Asset Prefab .
]] },
    { kind = "value", module = "prefabs/waxed_plant_common",
        names = [[
 DISAPPEAR_COLOR_MULT DISAPPEAR_TIME .
]] },
    { kind = "value", module = "prefabskin",
        names = [[
 BASE_ALTERNATE_FOR_BODY BASE_ALTERNATE_FOR_SKIRT BASE_FEET_SIZE BASE_LEGS_SIZE BASE_TORSO_TUCK ONE_PIECE_SKIRT .
 SKIN_FX_PREFAB SKIN_SOUND_FX .
]] },
    { kind = "value", module = "prefabskins",
        names = [[
 PREFAB_SKINS PREFAB_SKINS_IDS PREFAB_SKINS_SHOULD_NOT_SELECT .
]] },
    { kind = "value", module = "profiler",
        names = [[
 _profiler .
]] },
    { kind = "value", module = "recipe",
        names = [[
 AllBuilderTaggedRecipes AllRecipes DeconstructRecipe Ingredient Recipe Recipe2 mod_protect_Recipe .
]] },
    { kind = "value", module = "recipes",
        names = [[
 CONSTRUCTION_PLANS PROTOTYPER_DEFS .
]] },
    { kind = "value", module = "recipes_filter",
        names = [[
 CRAFTING_FILTERS CRAFTING_FILTER_DEFS .
]] },
    { kind = "value", module = "reload",
        names = [[
 InvalidatedTables .
]] },
    { kind = "value", module = "saveindex",
        names = [[
 SaveIndex .
]] },
    { kind = "value", module = "scheduler",
        names = [[
 HIBERNATE Periodic SLEEP scheduler staticScheduler .
]] },
    { kind = "value", module = "shardindex",
        names = [[
 ShardIndex .
]] },
    { kind = "value", module = "shardnetworking",
        names = [[
 ShardList ShardPortals .
]] },
    { kind = "value", module = "shardsaveindex",
        names = [[
 ShardSaveIndex .
]] },
    { kind = "value", module = "simutil",
        names = [[
 GlobalMapIconsDB .
]] },
    { kind = "value", module = "skinsutils",
        names = [[
 DEFAULT_SKIN_COLOR EVENT_ICONS RARITY_ORDER SKIN_DEBUGGING SKIN_RARITY_COLORS .
]] },
    { kind = "value", module = "splitscreenutils_pc",
        names = [[
 Instances .
]] },
    { kind = "value", module = "stategraph",
        names = [[
 ActionHandler EventHandler SGManager State StateGraph StateGraphInstance StateGraphWrangler TimeEvent .
]] },
    { kind = "value", module = "stats",
        names = [[
 MainMenuStats ProfileStats STATS_ENABLE TrackingEventsStats TrackingTimingStats .
]] },
    { kind = "value", module = "strict",
        names = [[
 __STRICT .
]] },
    { kind = "value", module = "strings",
        names = [[
 STRINGS .
]] },
    { kind = "value", module = "strings_stageactor",
        names = [[
 stageactor .
]] },
    { kind = "value", module = "tiledefs",
        names = [[
 allow_existing_GROUND_entry .
]] },
    { kind = "value", module = "translator",
        names = [[
 LanguageTranslator Translator .
]] },
    { kind = "value", module = "tuning",
        names = [[
 ORIGINAL_TUNING TUNING TUNING_MODIFIERS .
]] },
    { kind = "value", module = "upsell",
        names = [[
 DEMO_QUITTING .
]] },
    { kind = "value", module = "util",
        names = [[
 DynamicPosition LinkedList PRNG_Uniform RingBuffer .
]] },
    { kind = "value", module = "vector3",
        names = [[
 Point Vector3 .
]] },
    { kind = "value", module = "widgets/image",
        names = [[
 Image .
]] },
    { kind = "value", module = "wxputils",
        names = [[
 wxputils .
]] },
}
