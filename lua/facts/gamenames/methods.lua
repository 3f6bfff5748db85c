-- The methods of the game's classes that are built in. Written by scripts/record-game-facts.ts.
return {
    Map = [[
 BridgeFilter_OceanAndVoid BridgeFilter_Void CanAreaTagsHaveAcidRain CanAreaTagsHaveQuaker CanCastAtPoint .
 CanDeployAtPoint CanDeployAtPointInWater CanDeployBoatAtPointInWater CanDeployBridgeAtPointWithFilter .
 CanDeployDockAtPoint CanDeployMastAtPoint CanDeployPlantAtPoint CanDeployRecipeAtPoint CanDeployRopeBridgeAtPoint .
 CanDeployVineBridgeAtPoint CanDeployWalkablePeripheralAtPoint CanDeployWallAtPoint CanPlacePrefabFilteredAtPoint .
 CanPlaceTurfAtPoint CanPlantAtPoint CanPlowAtPoint CanPointHaveAcidRain CanPointHaveQuaker CanTerraformAtPoint .
 CanTillSoilAtPoint CheckForBadThingsInArena CheckForBadThingsInOceanArena ClearGoodArenaPoints .
 ClearGoodOceanArenaPoints CollapseSoilAtPoint FindBestSpawningPointForArena FindBestSpawningPointForOceanArena .
 FindNodeAtPoint FindRandomPointInOcean FindRandomPointOnLand FindRandomPointWithFilter FindVisualNodeAtPoint .
 GetGoodArenaPoints GetGoodOceanArenaPoints GetLunacyAreaModifier GetNearbyOceanPointFromXZ .
 GetNearestPlatformInDirection GetNearestPointOnWater GetPlatformAtPoint GetRandomPointClustersForNodePrefix .
 GetTopologyIDAtPoint GetWagPunkArenaCenterXZ HasAdjacentLandTile HasAdjacentTileFiltered InternalIsPointOnWater .
 IsAboveGroundAtPoint IsAboveGroundInSquare IsAreaTilesFiltered IsDeployPointClear IsDeployPointClear2 IsDockAtPoint .
 IsFarmableSoilAtPoint IsGroundTargetBlocked IsImpassableTileAtPoint IsInLunacyArea IsInMapBounds .
 IsInvalidTileAtPoint IsLandTileAtPoint IsLandTileNoDocksAtPoint IsOceanAtPoint IsOceanIceAtPoint IsOceanTileAtPoint .
 IsPassableAtPoint IsPassableAtPointWithPlatformRadiusBias IsPointInAnyVault IsPointInOrAdjacentToAnyVault .
 IsPointInSharkBoiArena IsPointInVaultLobby IsPointInVaultRoom IsPointInWagPunkArena .
 IsPointInWagPunkArenaAndBarrierIsUp IsPointNearHole IsSurroundedByLand IsSurroundedByLandNoDocks IsSurroundedByWater .
 IsTemporaryTileAtPoint IsTerraformingBlockedByAnObject IsTileLandNoDocks IsTileOcean IsValidTileAtPoint .
 IsValidTileForRopeBridgeAtPoint IsValidTileForVineBridgeAtPoint IsWagPunkArenaBarrierUp .
 IsXZWithThicknessInWagPunkArena IsXZWithThicknessInWagPunkArenaAndBarrierIsUp NodeAtPointHasTag NodeAtTileHasTag .
 RegisterDeployExtraSpacing RegisterDeploySmartRadius RegisterGroundTargetBlocker RegisterTerraformExtraSpacing .
 SetTile StartFindingGoodArenaPoints StartFindingGoodOceanArenaPoints StopFindingGoodArenaPoints .
 StopFindingGoodOceanArenaPoints .
]],
    ModIndex = [[
 AddModDependency ApplyConfigOptionOverrides ApplyEnabledOverrides AreClientModsDisabled BeginStartupSequence .
 CacheSaveData ClearAllTempModFlags ClearModDependencies ClearTempModFlags Disable DisableAllMods DisableBecauseBad .
 DisableBecauseIncompatibleWithMode DisableClientMods DoModsExistAnyVersion DoesModExist DoesModExistAnyVersion .
 Enable EndStartupSequence GetClientModNames GetClientModNamesTable GetEnabledModTags GetForceEnabledMods .
 GetIsSpecialEventModWarningDisabled GetModActualName GetModConfigurationName GetModConfigurationOptions_Internal .
 GetModConfigurationPath GetModDependencies GetModDependenciesEnabled GetModDependents GetModFancyName .
 GetModIndexName GetModInfo GetModNames GetModsToLoad GetServerModNames GetServerModNamesTable GetTempEnabledMods .
 HasModConfigurationOptions InitializeModInfo IsLocalModWarningEnabled IsModCompatibleWithMode IsModDependedOn .
 IsModEnabled IsModEnabledAny IsModErrorEnabled IsModForceEnabled IsModInitPrintEnabled IsModKnownBad IsModNew .
 IsModNewlyBad IsModStandalone IsModTempDisabled IsModTempEnabled KnownAPIVersion Load LoadModConfigurationOptions .
 LoadModInfo LoadModOverides RestoreCachedSaveData Save SaveConfigurationOptions SaveHostConfiguration .
 SetConfigurationOption SetDependencyList SetDisableSpecialEventModWarning SetTempModConfigData TempDisable .
 TempEnable TryLoadMod UpdateConfigurationOptions UpdateModInfo UpdateModSettings UpdateSingleModInfo WasLoadBad .
]],
    ModWrangler = [[
 DisableAllServerMods DisplayBadMods FrontendLoadMod FrontendUnloadMod GetEnabledModNames GetEnabledServerModNames .
 GetEnabledServerModTags GetLinkForMod GetMod GetModRecords GetPostInitData GetPostInitFns GetServerModsNames .
 GetUnloadPrefabsData GetVoteCommands InitializeModMain IsModCharacterClothingSymbolExcluded LoadMods .
 LoadServerModsFile RegisterPrefabs RemoveBadMod SetModRecords SetPostEnv ShowMoreMods SimPostInit .
 StartVersionChecking UnloadPrefabs UnloadPrefabsFromData .
]],
    ["components/activatable"] = [[
 CanActivate DoActivate .
]],
    ["components/age"] = [[
 CancelPeriodicSync GetAge GetAgeInDays GetDisplayAgeInDays PauseAging RestartPeriodicSync ResumeAging .
]],
    ["components/amphibiouscreature"] = [[
 GetTransitionDistance OnEnterOcean OnExitOcean SetBanks SetEnterWaterFn SetExitWaterFn SetTransitionDistance .
 ShouldTransition .
]],
    ["components/aoecharging"] = [[
 GetChargeTicks IsEnabled OnRefreshChargeTicks ReleaseChargedAttack SetAllowRiding SetChargeTicks SetChargingOwner .
 SetEnabled SetOnChargedAttackFn SetRefreshChargeTicksFn UpdateRotation .
]],
    ["components/aoespell"] = [[
 CanCast CastSpell SetSpellFn .
]],
    ["components/aoetargeting"] = [[
 CanRepeatCast GetRange IsEnabled SetAllowRiding SetAllowWater SetAlwaysValid SetDeployRadius SetEnabled SetRange .
 SetShouldRepeatCastFn SetTargetFX ShouldRepeatCast SpawnTargetFXAt StartTargeting StopTargeting .
]],
    ["components/areaaware"] = [[
 CurrentlyInTag GetCurrentArea SetUpdateDist StartCheckingPosition StartWatchingTile StopWatchingTile UpdatePosition .
]],
    ["components/armor"] = [[
 AddWeakness CanResist GetAbsorption GetBonusDamage GetPercent InitCondition InitIndestructible IsDamaged .
 IsIndestructible RemoveWeakness Repair SetAbsorption SetCondition SetKeepOnFinished SetOnFinished SetPercent SetTags .
 TakeDamage .
]],
    ["components/attuner"] = [[
 GetAttunedTarget HasAttunement IsAttunedTo RegisterAttunedSource UnregisterAttunedSource .
]],
    ["components/aura"] = [[
 Enable OnTick .
]],
    ["components/bait"] = [[
 IsFree .
]],
    ["components/battleborn"] = [[
 OnAttack OnDeath SetBattlebornBonus SetClampMax SetClampMin SetDecayTime SetHealthEnabled SetOnTriggerFn .
 SetSanityEnabled SetStoreTime SetTriggerThreshold SetValidVictimFn .
]],
    ["components/beard"] = [[
 AddCallback EnableGrowth GetBeardSkinAndLength GetInsulation Reset SetSkin Shave ShouldTryToShave .
 UpdateBeardInventory .
]],
    ["components/blinkstaff"] = [[
 Blink ResetSoundFX SetFX SetSoundFX SpawnEffect .
]],
    ["components/bloomer"] = [[
 AttachChild DetachChild GetCurrentFX GetCurrentFxAndPriority OnClearBloomEffectHandle OnSetBloomEffectHandle .
 PopBloom PushBloom .
]],
    ["components/book"] = [[
 ConsumeUse DoReadPenalties Interact OnPeruse OnRead SetFx SetOnPeruse SetOnRead SetPeruseSanity SetReadSanity .
]],
    ["components/builder"] = [[
 ActivateCurrentResearchMachine AddRecipe BufferBuild CanBuild CanLearn CheckDiscountEquipsForMimic .
 CheckIngredientsForMimic ConsumeTempTechBonuses DoBuild EvaluateTechTrees GetIngredientWetness GetIngredients .
 GetTechBonuses GetTempTechBonuses GiveAllRecipes GiveTempTechBonus HasCharacterIngredient HasIngredients .
 HasTechIngredient IsBuildBuffered KnowsRecipe MakeRecipe MakeRecipeAtPoint MakeRecipeFromMenu RemoveIngredients .
 RemoveRecipe UnlockRecipe UnlockRecipesForTech UsePrototyper .
]],
    ["components/builder_replica"] = [[
 AddRecipe AttachClassified BufferBuild CanBuild CanBuildAtPoint CanLearn DetachClassified GetAllRecipeCraftingLimits .
 GetCurrentPrototyper GetTechBonuses GetTechTrees GetTechTreesNoTemp HasCharacterIngredient HasIngredients .
 HasTechIngredient IngredientMod IsBuildBuffered IsBusy IsFreeBuildMode KnowsRecipe MakeRecipeAtPoint .
 MakeRecipeFromMenu OpenCraftingMenu RemoveRecipe SetCurrentPrototyper SetIngredientMod SetIsBuildBuffered .
 SetIsFreeBuildMode SetRecipeCraftingLimit SetTechBonus SetTechTrees SetTempTechBonus .
]],
    ["components/bundlemaker"] = [[
 OnStartBundling SetBundlingPrefabs SetOnStartBundlingFn SetSkinData .
]],
    ["components/burnable"] = [[
 AddBurnFX CalculateControlledBurnDuration ExtendBurning Extinguish FixFX GetControlledBurn GetLargestLightRadius .
 HasEndothermicHeat HasExothermicHeat Ignite IsBurning IsControlledBurn IsSmoldering KillFX OnBurnt_Internal .
 OverrideBurnFXBuild OverrideBurnFXFinalOffset OverrideBurnFXRadius SetBurnTime SetBurningFX SetFXLevel SetFXOffset .
 SetOnBurntFn SetOnExtinguishFn SetOnIgniteFn SetOnSmolderingFn SetOnStopSmolderingFn SmotherSmolder SpawnFX .
 StartWildfire StokeControlledBurn StopSmoldering .
]],
    ["components/carefulwalker"] = [[
 IsCarefulWalking SetCarefulWalkingSpeedMultiplier ToggleCareful TrackTarget .
]],
    ["components/catcher"] = [[
 CanCatch SetActionDistance SetCatchDistance SetEnabled StartWatching StopWatching .
]],
    ["components/childspawner"] = [[
 AddChildrenInside AddEmergencyChildrenInside CanEmergencySpawn CanSpawn CanSpawnOffscreenOrAwake .
 CountChildrenOutside DoQueuedSpawn DoRegen DoSpawnChild DoTakeOwnership GetChildPrefab GetTimeToNextRegen .
 GetTimeToNextSpawn GoHome IsEmergencyFull IsFull NumChildren NumEmergencyChildren OnChildKilled ProcessOtherChildren .
 QueueSpawnChild ReleaseAllChildren SetEmergencyRadius SetGoHomeFn SetMaxChildren SetMaxEmergencyChildren .
 SetOccupiedFn SetOnAddChildFn SetOnChildKilledFn SetOnTakeOwnershipFn SetRareChild SetRegenPeriod SetSpawnPeriod .
 SetSpawnedFn SetVacateFn ShouldUpdate SpawnChild SpawnEmergencyChild StartRegen StartSpawning StartUpdate StopRegen .
 StopSpawning TakeEmergencyOwnership TakeInChild TakeOwnership TrySpawnEmergencyChild TryStopUpdate .
 UpdateMaxEmergencyCommit .
]],
    ["components/colouradder"] = [[
 AttachChild CalculateCurrentColour DetachChild GetCurrentColour OnSetColour PopColour PushColour .
]],
    ["components/colourtweener"] = [[
 DoUpdate EndTween IsTweening StartTween .
]],
    ["components/combat"] = [[
 AddConditionExternalDamageTakenMultiplier AddNoAggroTag ApplyConditionExternalDamageTakenMultiplier BattleCry .
 BlankOutAttacks CalcAttackRangeSq CalcDamage CalcHitRangeSq CalcReflectedDamage CanAttack CanBeAlly CanBeAttacked .
 CanExtinguishTarget CanHitTarget CanLightTarget CanTarget CancelAttack ClearAttackTemps DoAreaAttack DoAttack .
 DropTarget EnableAreaDamage EngageTarget ForceAttack GetAttackRange GetAttacked GetBattleCryString GetCooldown .
 GetDamageReflect GetGiveUpString GetHitRange GetImpactSound GetLastAttackedTime GetWeapon GiveUp HasTarget .
 InCooldown IsAlly IsRecentTarget IsValidTarget LocomotorCanAttack OverrideCooldown .
 RemoveConditionExternalDamageTakenMultiplier RemoveNoAggroTag RemoveShouldAvoidAggro ResetBattleCryCooldown .
 ResetCooldown RestartCooldown SetAreaDamage SetAttackPeriod SetCanSuggestTargetFn SetDefaultDamage SetHurtSound .
 SetKeepTargetFunction SetLastTarget SetNoAggroTags SetOnHit SetPlayerStunlock SetRange SetRequiresToughCombat .
 SetRetargetFunction SetShouldAggroFn SetShouldAvoidAggro SetShouldRecoilFn SetTarget ShareTarget ShouldAggro .
 ShouldRecoil StartAttack StartTrackingTarget StopTrackingTarget SuggestTarget TargetHasFriendlyLeader TargetIs .
 TryAttack TryRetarget ValidateTarget .
]],
    ["components/combat_replica"] = [[
 AttachClassified CanAttack CanBeAlly CanBeAttacked CanExtinguishTarget CanHitTarget CanLightTarget CanTarget .
 CancelAttack DetachClassified GetAttackRangeWithWeapon GetTarget GetWeapon GetWeaponAttackRange InCooldown IsAlly .
 IsRecentTarget IsValidTarget LocomotorCanAttack MinAttackPeriod SetAttackRange SetCanAttack SetIsPanic SetLastTarget .
 SetMinAttackPeriod SetTarget StartAttack TargetHasFriendlyLeader .
]],
    ["components/commander"] = [[
 AddSoldier AlertAllSoldiers CollectSoldiers DropAllSoldierTargets ForEachSoldier GetAllSoldiers GetNumSoldiers .
 IsAnySoldierNotAlert IsSoldier PushEventToAllSoldiers RemoveSoldier SetTrackingDistance ShareTargetToAllSoldiers .
 StartTrackingDistance StopTrackingDistance .
]],
    ["components/complexprojectile"] = [[
 CalculateMinimumSpeedForDistance CalculateTrajectory Cancel Hit Launch SetGravity SetHorizontalSpeed .
 SetHorizontalSpeedForDistance SetLaunchOffset SetOnHit SetOnLaunch SetOnUpdate SetTargetOffset .
]],
    ["components/constructionsite"] = [[
 AddMaterial Disable DropAllMaterials Enable ForceCompletion ForceStopConstruction GetMaterialCount GetSlotCount .
 HasBuilder IsBuilder IsComplete IsEnabled OnConstruct OnStartConstruction OnStopConstruction RemoveMaterial .
 SetConstructionPrefab SetOnConstructedFn SetOnStartConstructionFn SetOnStopConstructionFn .
]],
    ["components/constructionsite_replica"] = [[
 AttachClassified DetachClassified GetIngredients GetSlotCount IsBuilder IsEnabled SetBuilder SetEnabled SetSlotCount .
]],
    ["components/container"] = [[
 AcceptsStacks AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot CanAcceptCount CanOpen CanTakeItemInSlot Close .
 Close_Items_Internal ConsumeByName DestroyContents DestroyContentsConditionally DropEverything .
 DropEverythingByFilter DropEverythingUpToMaxStacks DropEverythingWithTag DropItem DropItemAt DropItemBySlot .
 DropOverstackedExcess EnableInfiniteStackSize EnableReadOnlyContainer FindItem FindItems ForEachItem GetAllItems .
 GetCraftingIngredient GetItemByName GetItemInSlot GetItemSlot GetItemsWithTag GetNumSlots GetOpeners .
 GetSpecificSlotForItem GetWidget GiveItem Has HasItemThatMatches HasItemWithTag IsEmpty IsFull IsHolding IsOpen .
 IsOpenedBy IsOpenedByOthers IsRestricted IsSideWidget MoveItemFromAllOfSlot MoveItemFromCountOfSlot .
 MoveItemFromHalfOfSlot NumItems Open PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot ReferenceAllItems .
 RemoveAllItems RemoveItem RemoveItemBySlot RemoveItem_Internal SetNumSlots ShouldPrioritizeContainer .
 SwapActiveItemWithSlot SwapOneOfActiveItemWithSlot TakeActiveItemFromAllOfSlot TakeActiveItemFromCountOfSlot .
 TakeActiveItemFromHalfOfSlot WidgetSetup .
]],
    ["components/container_replica"] = [[
 AcceptsStacks AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot AddOpener AttachClassified AttachOpener CanBeOpened .
 CanTakeItemInSlot Close DetachClassified DetachOpener EnableInfiniteStackSize EnableReadOnlyContainer FindItem .
 GetItemInSlot GetItems GetNumSlots GetSpecificSlotForItem GetWidget Has HasItemWithTag IsBusy IsEmpty IsFull .
 IsHolding IsInfiniteStackSize IsOpenedBy IsReadOnlyContainer IsSideWidget MoveItemFromAllOfSlot .
 MoveItemFromCountOfSlot MoveItemFromHalfOfSlot Open PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot RemoveOpener .
 SetCanBeOpened SetNumSlots SetOpener SetSkipCloseSnd SetSkipOpenSnd ShouldPrioritizeContainer ShouldSkipCloseSnd .
 ShouldSkipOpenSnd SwapActiveItemWithSlot SwapOneOfActiveItemWithSlot TakeActiveItemFromAllOfSlot .
 TakeActiveItemFromCountOfSlot TakeActiveItemFromHalfOfSlot WidgetSetup .
]],
    ["components/cookable"] = [[
 Cook SetOnCookedFn .
]],
    ["components/cooker"] = [[
 CanCook CookItem .
]],
    ["components/counter"] = [[
 Clear Decrement DecrementToZero DoDelta DoNotSave GetCount Increment IncrementToZero Set .
]],
    ["components/damagereflect"] = [[
 GetReflectedDamage SetDefaultDamage SetReflectDamageFn .
]],
    ["components/damagetypebonus"] = [[
 AddBonus GetBonus RemoveBonus .
]],
    ["components/damagetyperesist"] = [[
 AddResist GetResist GetResistForTag RemoveResist .
]],
    ["components/deathloothandler"] = [[
 GetLevel GetLoot SetLevel StoreLoot .
]],
    ["components/debuff"] = [[
 AttachTo ChangeFollowSymbol Extend OnDetach SetAttachedFn SetChangeFollowSymbolFn SetDetachedFn SetExtendedFn Stop .
]],
    ["components/debuffable"] = [[
 AddDebuff Enable GetDebuff HasDebuff IsEnabled RemoveDebuff RemoveOnDespawn SetFollowSymbol .
]],
    ["components/deployable"] = [[
 CanDeploy Deploy DeploySpacingRadius GetDeployMode IsDeployable SetDeployMode SetDeploySpacing .
 SetDeployTossSymbolOverride SetUseGridPlacer .
]],
    ["components/deployhelper"] = [[
 AddKeyFilter AddRecipeFilter StartHelper StopHelper .
]],
    ["components/despawnfader"] = [[
 FadeOut .
]],
    ["components/disappears"] = [[
 Disappear PrepareDisappear StopDisappear .
]],
    ["components/drownable"] = [[
 CheckDrownable DropInventory GetDrowningDamageTuning GetFallingReason GetTeleportPtFor GetTeleportPtOverride .
 GetWashingAshoreTeleportSpot IsInDrownableMapBounds IsOverVoid IsOverWater IsSafeFromFalling OnFallInOcean .
 OnFallInVoid PopTeleportPt PushTeleportPt SetCustomTuningsFn SetOnTakeDrowningDamageFn ShouldDropItems ShouldDrown .
 ShouldFallInVoid ShouldX_InternalCheck TakeDrowningDamage Teleport VoidArrive WashAshore .
]],
    ["components/dryable"] = [[
 GetBuildFile GetDriedBuildFile GetDryTime GetProduct SetBuildFile SetDriedBuildFile SetDryTime SetProduct .
]],
    ["components/dryer"] = [[
 CanDry DropItem GetTimeToDry GetTimeToSpoil Harvest IsDone IsDrying IsPaused Pause Resume SetDoneDryingFn .
 SetOnHarvestFn SetStartDryingFn StartDrying StopDrying .
]],
    ["components/eater"] = [[
 CanEat DoFoodEffects Eat GetEdibleTags HasBeen PrefersToEat SetAbsorptionModifiers SetCanEatGears SetCanEatHorrible .
 SetCanEatNitre SetCanEatRaw SetCanEatRawMeat SetDiet SetIgnoresSpoilage SetOnEatFn SetPrefersEatingTag .
 SetRefusesSpoiledFood SetStrongStomach TestFood TimeSinceLastEating .
]],
    ["components/edible"] = [[
 AddChill DiluteChill GetHealth GetHunger GetSanity GetStackMultiplier GetWoodiness HandleEatRemove OnEaten .
 SetGetHealthFn SetGetSanityFn SetHandleRemoveFn SetOnEatenFn SetOverrideStackMultiplierFn .
]],
    ["components/efficientuser"] = [[
 AddMultiplier GetMultiplier RemoveMultiplier .
]],
    ["components/embarker"] = [[
 Cancel Embark GetEmbarkPosition HasDestination SetDisembarkActionPos SetDisembarkPos SetEmbarkable StartMoving .
 UpdateEmbarkingPos .
]],
    ["components/entitytracker"] = [[
 ForgetEntity GetEntity TrackEntity .
]],
    ["components/epicscare"] = [[
 Scare SetDefaultDuration SetRange .
]],
    ["components/equippable"] = [[
 Equip GetDapperness GetEquippedMoisture GetWalkSpeedMult IsEquipped IsInsulated IsRestricted IsRestricted_FromLoad .
 SetDappernessFn SetOnEquip SetOnEquipToModel SetOnPocket SetOnUnequip SetPreventUnequipping ShouldPreventUnequipping .
 ToPocket Unequip .
]],
    ["components/equippable_replica"] = [[
 EquipSlot IsEquipped IsRestricted SetEquipSlot SetPreventUnequipping ShouldPreventUnequipping .
]],
    ["components/explosive"] = [[
 OnBurnt SetAttacker SetOnExplodeFn SetPvpAttacker .
]],
    ["components/explosiveresist"] = [[
 DoDelta GetResistance OnExplosiveDamage SetResistance .
]],
    ["components/fader"] = [[
 Fade StopAll .
]],
    ["components/farmplanttendable"] = [[
 SetTendable TendTo .
]],
    ["components/farmtiller"] = [[
 Till .
]],
    ["components/fertilizer"] = [[
 Heal OnApplied SetHealingAmount SetNutrients .
]],
    ["components/finiteuses"] = [[
 GetPercent GetUses IgnoresCombatDurabilityLoss Repair SetConsumption SetDoesNotStartFull .
 SetIgnoreCombatDurabilityLoss SetMaxUses SetModifyUseConsumption SetOnFinished SetPercent SetUses Use .
]],
    ["components/firedetector"] = [[
 Activate ActivateEmergencyMode Deactivate DetectFire GetEmergencyLevel GetMaxEmergencyLevel IsEmergency .
 LowerEmergencyLevel RaiseEmergencyLevel ResetEmergencyCooldown SetOnBeginEmergencyFn SetOnBeginWarningFn .
 SetOnEndEmergencyFn SetOnEndWarningFn SetOnFindFireFn SetOnUpdateWarningFn .
]],
    ["components/firefx"] = [[
 AttachLightTo Extinguish GetLevelRadius SetFxLightOffsetPosition SetLevel SetPercentInLevel UpdateRadius .
]],
    ["components/fishable"] = [[
 AddFish Freeze GetFishPercent HookFish IsFrozenOver RefreshFish ReleaseFish RemoveFish SetGetFishFn SetRespawnTime .
 Unfreeze .
]],
    ["components/fishingrod"] = [[
 CancelFishTask Collect FishIsBiting HasCaughtFish HasHookedFish Hook IsFishing Reel Release SetStrainTimes .
 SetWaitTimes StartFishing StopFishing WaitForFish .
]],
    ["components/fishingrod_replica"] = [[
 GetTarget HasCaughtFish HasHookedFish SetCaughtFish SetHookedFish SetTarget .
]],
    ["components/floater"] = [[
 AttachEffect Erode IsFloating OnLandedClient OnLandedServer OnNoLongerLandedClient OnNoLongerLandedServer .
 SetBankSwapOnFloat SetIsObstacle SetScale SetSize SetSwapData SetVerticalOffset ShouldShowEffect SwitchToDefaultAnim .
 SwitchToFloatAnim .
]],
    ["components/focalpoint"] = [[
 CameraUpdate PushTempFocus RemoveAllFocusSources Reset StartFocusSource StopFocusSource .
]],
    ["components/follower"] = [[
 AddLoyaltyTime CachePlayerLeader CancelLoyaltyTask ClearCachedPlayerLeader DisableLeashing EnableLeashing GetLeader .
 GetLoyaltyPercent IsLeaderSame IsNearLeader KeepLeaderOnAttacked LoseLeaderOnAttacked OnItemSourceNewOwner .
 OnItemSourceRemoved SetLeader StartLeashing StopFollowing StopLeashing .
]],
    ["components/follower_replica"] = [[
 GetLeader SetItemOwner SetLeader .
]],
    ["components/foodaffinity"] = [[
 AddFoodtypeAffinity AddPrefabAffinity AddTagAffinity GetAffinity GetFoodBasePrefab HasAffinity HasPrefabAffinity .
 RemoveFoodtypeAffinity RemovePrefabAffinity RemoveTagAffinity SortAffinitiesByBonus .
]],
    ["components/foodmemory"] = [[
 GetBaseFood GetFoodMultiplier GetMemoryCount RememberFood SetDuration SetMultipliers .
]],
    ["components/forgerepairable"] = [[
 Repair SetOnRepaired SetRepairMaterial SetRepairable .
]],
    ["components/freezable"] = [[
 AddColdness AddShatterFX Freeze GetTimeToWearOff IsFrozen IsThawing Reset ResolveResistance ResolveWearOffTime .
 SetDefaultWearOffTime SetExtraResist SetRedirectFn SetResistance SetShatterFXLevel SpawnShatterFX StartWearingOff .
 Thaw Unfreeze UpdateTint .
]],
    ["components/frostybreather"] = [[
 Disable EmitOnce Enable ForceBreathOff ForceBreathOn GetOffset OnTemperatureChanged SetOffset SetOffsetFn .
 StartBreath StopBreath .
]],
    ["components/fuel"] = [[
 SetOnTakenFn Taken .
]],
    ["components/fueled"] = [[
 AddThreshold CanAcceptFuelItem ChangeSection DoDelta DoUpdate GetCurrentSection GetPercent GetSectionPercent .
 InitializeFuelLevel IsEmpty IsFull MakeEmpty SetCanTakeFuelItemFn SetDepletedFn SetFirstPeriod SetMultiplierFn .
 SetPercent SetSectionCallback SetSections SetTakeFuelFn SetTakeFuelItemFn SetUpdateFn StartConsuming StopConsuming .
 TakeFuelItem .
]],
    ["components/fuelmaster"] = [[
 GetBonusMult SetBonusFn SetBonusMult .
]],
    ["components/furnituredecor"] = [[
 IsOnFurniture PutOnFurniture SetEnabled TakeOffFurniture .
]],
    ["components/grogginess"] = [[
 AddGrogginess AddImmunitySource AddResistanceSource CapToResistance ComeTo ExtendKnockout GetResistance .
 HasGrogginess IsGroggy IsKnockedOut KnockOut MakeGrogginessAtLeast MaximizeGrogginess RemoveImmunitySource .
 RemoveResistanceSource ResetGrogginess SetComeToTest SetDecayRate SetDefaultTests SetEnableSpeedMod SetKnockOutTest .
 SetPercent SetResistance SetSpeedModMultiplier SetWearOffDuration SubtractGrogginess .
]],
    ["components/groundpounder"] = [[
 DestroyPoints DestroyRing GetPoints GroundPound GroundPound_Offscreen UseRingMode .
]],
    ["components/grouptargeter"] = [[
 AddTarget GetTargets GetTotalWeight IsTargeting OnPickTarget RemoveTarget SelectTarget StartTracking StopTracking .
 TryGetNewTarget .
]],
    ["components/growable"] = [[
 DoGrowth DoMagicGrowth ExtendGrowTime GetCurrentStageData GetNextStage GetStage IsGrowing IsPaused Pause Resume .
 SetStage StartGrowing StartGrowingTask StopGrowing .
]],
    ["components/grower"] = [[
 Fertilize GetFertilePercent IsEmpty IsFertile IsFullFertile PlantItem RemoveCrop Reset .
]],
    ["components/grue"] = [[
 AddImmunity Attack CheckForStart RemoveImmunity SetResistance SetSleeping SetSounds Start Stop .
]],
    ["components/harvestable"] = [[
 CanBeHarvested Disable DoMagicGrowth Enable Grow Harvest IsMagicGrowable PauseGrowing SetCanHarvestFn .
 SetDoMagicGrowthFn SetGrowTime SetOnGrowFn SetOnHarvestFn SetProduct SetUp StartGrowing StopGrowing .
]],
    ["components/hauntable"] = [[
 AdvanceFlickerState DoHaunt Panic SetHauntValue SetOnHauntFn SetOnUnHauntFn StartFX StartShaderFx StopFX .
 StopShaderFX .
]],
    ["components/healer"] = [[
 Heal SetCanHealFn SetHealthAmount SetOnHealFn .
]],
    ["components/health"] = [[
 AddRegenSource CalcLunarBurnFlags CanFadeOut DeltaPenalty DoDelta DoFireDamage ForceKill ForceUpdateHUD .
 GetFireDamageScale GetLunarBurnFlags GetMaxWithPenalty GetPenaltyPercent GetPercent GetPercentWithPenalty IsDead .
 IsHurt IsInvincible Kill RecalculatePenalty RegisterLunarBurnSource RemoveRegenSource SetAbsorptionAmount .
 SetAbsorptionAmountFromPlayer SetCurrentHealth SetInvincible SetMaxDamageTakenPerHit SetMaxHealth SetMinHealth .
 SetPenalty SetPercent SetVal StartRegen StopRegen UnregisterLunarBurnSource .
]],
    ["components/health_replica"] = [[
 AttachClassified CanHeal CanMurder DetachClassified GetCurrent GetLunarBurnFlags GetPenaltyPercent GetPercent IsDead .
 IsHurt IsTakingFireDamage IsTakingFireDamageFull IsTakingFireDamageLow Max MaxWithPenalty SetCanHeal SetCanMurder .
 SetCurrent SetIsDead SetIsTakingFireDamage SetIsTakingFireDamageLow SetLunarBurnFlags SetMax SetPenalty .
]],
    ["components/healthtrigger"] = [[
 AddTrigger OnHealthDelta .
]],
    ["components/heater"] = [[
 GetCarriedHeat GetEquippedHeat GetHeat GetHeatRadiusCutoff GetHeatRate IsEndothermic IsExothermic .
 SetHeatRadiusCutoff SetShouldFalloff SetThermics ShouldFalloff .
]],
    ["components/heavyobstaclephysics"] = [[
 AddFallingStates AddPushingStates ForceDropPhysics GetPhysicsState IsFalling IsItem IsObstacle MakeSmallObstacle .
 SetOnChangeToItemFn SetOnChangeToObstacleFn SetOnPhysicsStateChangedFn SetOnStartFallingFn SetOnStopFallingFn .
 SetRadius Setonstartpushingfn Setonstoppushingfn .
]],
    ["components/herd"] = [[
 AddMember GatherNearbyMembers IsFull MergeNearbyHerds RemoveMember SetAddMemberFn SetGatherRange SetMaxSize .
 SetMemberTag SetOnEmptyFn SetOnFullFn SetRemoveMemberFn SetUpdateRange .
]],
    ["components/herdmember"] = [[
 CreateHerd Enable GetHerd Leave SetHerd SetHerdPrefab .
]],
    ["components/highlight"] = [[
 ApplyColour Flash Highlight SetAddColour UnHighlight .
]],
    ["components/homeseeker"] = [[
 GetHome GetHomeDirectTravelTime GetHomePos GoHome HasHome SetHome .
]],
    ["components/hunger"] = [[
 DoDec DoDelta GetPercent IsPaused IsStarving Pause Resume SetCurrent SetKillRate SetMax SetOverrideStarveFn .
 SetPercent SetRate .
]],
    ["components/hunger_replica"] = [[
 AttachClassified DetachClassified GetCurrent GetPercent IsStarving Max SetCurrent SetMax .
]],
    ["components/inspectable"] = [[
 GetDescription GetStatus RecordViews SetDescription SetNameOverride .
]],
    ["components/instrument"] = [[
 GetAssetOverrides Play SetAssetOverrides SetOnFinishedPlayingFn SetOnHeardFn SetOnPlayedFn SetRange .
]],
    ["components/insulator"] = [[
 GetInsulation GetType IsType SetInsulation SetSummer SetWinter .
]],
    ["components/inventory"] = [[
 AcceptsStacks AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot ApplyDamage ArmorHasTag BurnNonpotatableInContainer .
 CanAcceptCount CanAccessItem CanTakeItemInSlot CastSpellBookFromInv Close CloseAllChestContainers .
 CombineActiveStackWithSlot ConsumeByName ControllerUseItemOnItemFromInvTile ControllerUseItemOnSceneFromInvTile .
 ControllerUseItemOnSelfFromInvTile DestroyContents DisableDropOnDeath DropActiveItem DropEquipped DropEverything .
 DropEverythingByFilter DropEverythingWithTag DropItem DropItemFromInvTile EnableDropOnDeath Equip EquipActionItem .
 EquipActiveItem EquipHasSpDefenseForType EquipHasTag FindItem FindItems ForEachEquipment ForEachItem ForEachItemSlot .
 ForEachWetableItem GetActiveItem GetCraftingIngredient GetEquippedItem GetEquippedMoistureRate GetFirstItemInAnySlot .
 GetItemByName GetItemInSlot GetItemSlot GetItemsWithTag GetNextAvailableSlot GetNumSlots GetOpenContainerProxyFor .
 GetOverflowContainer GetWaterproofness GiveActiveItem GiveItem Has HasAnyEquipment HasItemThatMatches HasItemWithTag .
 Hide IgnoresCanGoInContainer InspectItemFromInvTile IsFloaterHeld IsFull IsHeavyLifting IsHolding IsInsulated .
 IsItemEquipped IsOpenedBy IsWaterproof IsWearingArmor MoveItemFromAllOfSlot MoveItemFromCountOfSlot .
 MoveItemFromHalfOfSlot NumItems NumStackedItems Open PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot .
 ReferenceAllItems RemoveItem RemoveItemBySlot ReturnActiveActionItem ReturnActiveItem SelectActiveItemFromEquipSlot .
 SelectActiveItemFromSlot SetActiveItem Show SwapActiveItemWithSlot SwapEquipWithActiveItem SwapEquipment .
 TakeActiveItemFromAllOfSlot TakeActiveItemFromCountOfSlot TakeActiveItemFromEquipSlot TakeActiveItemFromEquipSlotID .
 TakeActiveItemFromHalfOfSlot TransferInventory Unequip UseItemFromInvTile .
]],
    ["components/inventory_replica"] = [[
 AcceptsStacks AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot AttachClassified CanTakeItemInSlot .
 CastSpellBookFromInv ControllerUseItemOnItemFromInvTile ControllerUseItemOnSceneFromInvTile .
 ControllerUseItemOnSelfFromInvTile DetachClassified DropItemFromInvTile EquipActionItem EquipActiveItem EquipHasTag .
 FindItem GetActiveItem GetEquippedItem GetEquips GetItemInSlot GetItems GetNumSlots GetOpenContainers .
 GetOverflowContainer Has HasItemWithTag IgnoresCanGoInContainer InspectItemFromInvTile IsFloaterHeld IsFull .
 IsHeavyLifting IsHolding IsOpenedBy IsVisible MoveItemFromAllOfSlot MoveItemFromCountOfSlot MoveItemFromHalfOfSlot .
 OnClose OnHide OnOpen OnShow PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot ReturnActiveItem SetFloaterHeld .
 SetHeavyLifting SwapActiveItemWithSlot SwapEquipWithActiveItem TakeActiveItemFromAllOfSlot .
 TakeActiveItemFromCountOfSlot TakeActiveItemFromEquipSlot TakeActiveItemFromHalfOfSlot UseItemFromInvTile .
]],
    ["components/inventoryitem"] = [[
 AddMoisture ChangeImageName ClearOwner DiluteMoisture DoDropPhysics DryMoisture EnableMoisture GetContainer .
 GetGrandOwner GetMoisture GetMoisturePercent GetSlotNum HibernateLivingItem InheritMoisture .
 InheritWorldWetnessAtTarget InheritWorldWetnessAtXZ IsAcidSizzling IsHeld IsHeldBy IsSheltered IsWet .
 MakeMoistureAtLeast OnDropped OnPickup OnPutInInventory OnRemoved RemoveFromOwner SetLanded SetOnActiveItemFn .
 SetOnDroppedFn SetOnPickupFn SetOnPutInInventoryFn SetOwner SetSinks ShouldSink TryToSink WakeLivingItem .
]],
    ["components/inventoryitem_replica"] = [[
 AttachClassified AttackRange CanBePickedUp CanDeploy CanGoInContainer CanOnlyGoInPocket .
 CanOnlyGoInPocketOrPocketContainers DeploySpacingRadius DeserializeUsage DetachClassified GetAtlas GetDeployMode .
 GetDeployPlacerName GetEquipRestrictedTag GetImage GetMoisture GetMoisturePercent GetPickupPos GetWalkSpeedMult .
 IsAcidSizzling IsDeployable IsGrandOwner IsHeld IsHeldBy IsWeapon IsWet OverrideImage SerializeUsage SetAtlas .
 SetAttackRange SetCanBePickedUp SetCanGoInContainer SetCanOnlyGoInPocket SetCanOnlyGoInPocketOrPocketContainers .
 SetChargeTime SetDeployMode SetDeployRestrictedTag SetDeploySpacing SetEquipRestrictedTag SetGrabbableOverrideTag .
 SetImage SetIsAcidSizzling SetIsWet SetMoistureLevel SetOwner SetPickupPos SetUseGridPlacer SetWalkSpeedMult .
]],
    ["components/inventoryitemmoisture"] = [[
 AttachReplica DiluteMoisture DoDelta GetTargetMoisture InheritMoisture MakeMoistureAtLeast SetExternallyControlled .
 SetMoisture SetOnMoistureDeltaCallback SetOnlyWetWhenSaturated UpdateMoisture .
]],
    ["components/itemaffinity"] = [[
 AddAffinity RefreshAffinity RemoveAffinity SortAffinities .
]],
    ["components/kitcoonden"] = [[
 AddKitcoon RemoveAllKitcoons RemoveKitcoon .
]],
    ["components/knownlocations"] = [[
 DeserializeLocations ForgetLocation GetLocation RememberLocation SerializeLocations .
]],
    ["components/leader"] = [[
 AddFollower AddItemFollower CountFollowers GetFollowersByTag HaveFollowersCachePlayerLeader IsBeingFollowedBy .
 IsFollower IsTargetPet IsTargetedByFollowers OnAttacked OnNewTarget RemoveAllFollowers RemoveAllFollowersOnDeath .
 RemoveFollower RemoveFollowersByTag RemoveItemFollower SetForceLeash .
]],
    ["components/lighter"] = [[
 Light SetOnLightFn .
]],
    ["components/lightningblocker"] = [[
 DoLightningStrike SetBlockRange SetOnLightningStrike .
]],
    ["components/lighttweener"] = [[
 EndTween StartTween .
]],
    ["components/locomotor"] = [[
 AdjustPathCaps CanPathfindOnLand CanPathfindOnWater CancelPredictMoveTimer CheckDrownable CheckEdge Clear .
 EnableGroundSpeedMultiplier EnableHopDelay FaceMovePoint FindPath FinishHopping GetExternalSpeedMultiplier .
 GetHopDistance GetPredictExternalSpeedMultipler GetRunSpeed GetTimeMoving GetWalkSpeed GoToEntity GoToPoint .
 HasDestination IsAquatic IsAtEdge IsTerrestrial IsValidDestinationPlatform KillPathSearch OnStrafeFacingChanged .
 OverrideMoveTimer OverridePredictTimer PopOverrideTimeMoving PreviewAction PushAction PushTempGroundSpeedMultiplier .
 RecalculateExternalSpeedMultiplier RemoveExternalSpeedMultiplier RemovePredictExternalSpeedMultiplier ResetPath .
 RestartPredictMoveTimer RunForward RunInDirection ScanForPlatform ScanForPlatformInDir .
 ScanForPlatformInDirFromFloating ScanForPlatformInDir_Internal SetAllowPlatformHopping SetBufferedAction .
 SetExternalSpeedMultiplier SetFasterOnCreep SetFasterOnGroundTile SetMotorSpeed SetMoveDir .
 SetPredictExternalSpeedMultiplier SetReachDestinationCallback SetShouldRun SetSlowMultiplier SetStrafing .
 SetTriggersCreep StartHopping StartMoveTimerInternal StartStrafing StartUpdatingInternal Stop StopMoveTimerInternal .
 StopMoving StopStrafing StopUpdatingInternal TempGroundSpeedMultiplier TempGroundTile TestForBlocked .
 UpdateGroundSpeedMultiplier UpdateHopping WaitingForPathSearch WalkForward WalkInDirection WantsToMoveForward .
 WantsToRun .
]],
    ["components/lootdropper"] = [[
 AddChanceLoot AddIfNotChanceLoot AddRandomHauntedLoot AddRandomLoot ClearRandomLoot DropLoot FlingItem GenerateLoot .
 GetAllPossibleLoot GetChance GetFullRecipeLoot GetLuckyUser GetRandomLootTable GetRecipeLoot PickRandomLoot .
 SetChanceLootTable SetFlingTarget SetLoot SetLootSetupFn SpawnLootPrefab .
]],
    ["components/luckuser"] = [[
 GetLuck RemoveLuckSource SetLuckSource .
]],
    ["components/lunarhailbuildup"] = [[
 DoAllRemainingWorkToRemoveBuildup DoBuildupDelta DoLunarHailTick DoWorkToRemoveBuildup DropRewards GetBuildupPercent .
 IsBuildupWorkable OnIsLunarHailing OnWorkFinished OnWorked_Bridge SetBuildupPercent SetIgnoreLunarHailTicks .
 SetMoonGlassAmount SetOnStartIsLunarHailingFn SetOnStopIsLunarHailingFn SetTotalWorkAmount StartBuildupTask .
 StartDecayTask StopTickTask WorkInit .
]],
    ["components/machine"] = [[
 CanInteract IsOn SetGroundOnlyMachine StartCooldown StopCooldown TurnOff TurnOn .
]],
    ["components/maprevealable"] = [[
 AddRevealSource Refresh RefreshRevealSources RemoveRevealSource SetIcon SetIconPrefab SetIconPriority SetIconTag .
 SetOnIconCreatedFn SetOnRefreshFn Start StartRevealing Stop StopRevealing .
]],
    ["components/minigame"] = [[
 Activate AddParticipator AddSpectator Deactivate DoActivePulse GetIsIntro GetIsOutro GetIsPlaying IsActive .
 IsExciting RecordExcitement SetIsIntro SetIsOutro SetIsPlaying SetOnActivatedFn SetOnDeactivatedFn .
 TimeSinceLastExcitement .
]],
    ["components/minigame_participator"] = [[
 CurrentMinigameType GetMinigame SetMinigame .
]],
    ["components/minigame_spectator"] = [[
 GetMinigame SetWatchingMinigame .
]],
    ["components/moisture"] = [[
 AddRateBonus AnnounceMoisture DoDelta ForceDry GetDesiccantBonus GetDryingRate GetEquippedMoistureRate .
 GetMaxMoisture GetMoisture GetMoisturePercent GetMoistureRate GetRate GetRateBonus GetRateScale GetSegs .
 GetSleepingBagDryingRate GetWaterproofInventory GetWaterproofness IsForceDry IsInBathingPool IsWet RemoveRateBonus .
 SetInherentWaterproofness SetMoistureLevel SetPercent SetWaterproofInventory .
]],
    ["components/moisture_replica"] = [[
 IsWet SetIsWet .
]],
    ["components/named"] = [[
 PickNewName SetName .
]],
    ["components/named_replica"] = [[
 SetName .
]],
    ["components/oceanfishingtackle"] = [[
 IsSingleUse SetCastingData SetupLure .
]],
    ["components/periodicspawner"] = [[
 DoSpawn ForceNextSpawn SafeStart SetDensityInRange SetGetSpawnPointFn SetIgnoreFlotsamGenerator SetMinimumSpacing .
 SetOnSpawnFn SetOnlySpawnOffscreen SetPrefab SetRandomTimes SetSpawnTestFn Start Stop TrySpawn .
]],
    ["components/perishable"] = [[
 AddTime Dilute GetLocalMultiplier GetPercent IsFresh IsPerishing IsSpoiled IsStale Perish ReducePercent .
 SetLocalMultiplier SetNewMaxPerishTime SetOnPerishFn SetPercent SetPerishTime StartPerishing StopPerishing .
]],
    ["components/petleash"] = [[
 AttachPet DespawnAllPets DespawnAllPetsWithPrefab DespawnPet DetachPet GetMaxPets GetMaxPetsForPrefab GetNumPets .
 GetNumPetsForPrefab GetNumReservedPetsForPrefab GetPets GetPetsWithPrefab HasPetWithTag IsFull IsFullForPrefab IsPet .
 IsPetAPrefabLimitedOne ReservePetWithPrefab SetMaxPets SetMaxPetsForPrefab SetOnDespawnFn SetOnRemovedFn .
 SetOnSpawnFn SetPetPrefab SpawnPetAt UnreservePetWithPrefab .
]],
    ["components/pickable"] = [[
 CanBeFertilized CanBePicked ChangeProduct ConsumeCycles Fertilize FinishGrowing IsBarren IsStuck IsWildfireStarter .
 MakeBarren MakeEmpty OnTransplant Pause Pick Regen Resume SetMakeBarrenFn SetMakeEmptyFn SetOnPickedFn SetOnRegenFn .
 SetStuck SetUp SpawnProductLoot .
]],
    ["components/pinnable"] = [[
 IsStuck IsValidPinTarget RemainingRatio SetDefaultWearOffTime SpawnShatterFX StartWearingOff Stick Unstick .
 UpdateStuckStatus .
]],
    ["components/placer"] = [[
 CanStartAxisAlignedPlacementForItem GetAxisAlignedPlacementTransform GetDeployAction InitializeAxisAlignedHelpers .
 IsAxisAlignedPlacement LinkEntity SetBuilder TestCanBuild ToggleHideInvIcon UpdateAxisAlignedHelpers .
]],
    ["components/planardamage"] = [[
 AddBonus AddMultiplier GetBaseDamage GetBonus GetDamage GetMultiplier RemoveBonus RemoveMultiplier SetBaseDamage .
]],
    ["components/planardefense"] = [[
 AddBonus AddMultiplier GetBaseDefense GetBonus GetDefense GetMultiplier RemoveBonus RemoveMultiplier SetBaseDefense .
]],
    ["components/planarentity"] = [[
 AbsorbDamage OnPlanarAttackUndefended OnResistNonPlanarAttack .
]],
    ["components/playeractionpicker"] = [[
 DoGetMouseActions GetCannonAimActions GetDoubleClickActions GetEquippedItemActions GetInventoryActions .
 GetLeftClickActions GetPointActions GetPointSpecialActions GetRightClickActions GetSceneActions GetSteeringActions .
 GetUseItemActions HasContainerWidgetAction OnUpdateActionFilterStack PopActionFilter PushActionFilter .
 RegisterContainer SortActionList UnregisterContainer .
]],
    ["components/playercontroller"] = [[
 Activate AttachClassified CanLockTargets CanLocomote CancelAOETargeting CancelDeployPlacement CancelPlacement .
 ClearActionHold ClearControlMods ControllerTargetLock ControllerTargetLockToggle CooldownHeldAction .
 CooldownRemoteController CycleControllerAttackTargetBack CycleControllerAttackTargetForward Deactivate .
 DecodeControlMods DetachClassified DoAction DoActionAutoEquip DoActionButton DoAttackButton DoBoatSteering .
 DoCameraControl DoCharacterCommandWheelButton DoClientBusyOverrideLocomote DoClientBusyOverrideLocomoteClick .
 DoControllerActionButton DoControllerAltActionButton DoControllerAttackButton DoControllerDropItemFromInvTile .
 DoControllerInspectItemFromInvTile DoControllerUseItemOnSceneFromInvTile DoControllerUseItemOnSelfFromInvTile .
 DoDirectWalking DoDoubleTapDir DoDragWalking DoInspectButton DoPredictHopping DoPredictWalking DoResurrectButton .
 EchoReticuleAt Enable EnableMapControls EncodeControlMods GetAOETargetingPos GetActionButtonAction .
 GetActiveSpellBook GetAttackTarget GetCombatRetarget GetCombatTarget GetControllerAttackTarget GetControllerTarget .
 GetCursorInventoryObject GetCursorInventorySlotAndContainer GetGroundUseAction GetGroundUseSpecialAction .
 GetHoverTextOverride GetInspectButtonAction GetItemSelfAction GetItemUseAction GetLeftMouseAction GetMapActions .
 GetMapTarget GetPlacerPosition GetPlatformRelativePosition GetRemoteDirectVector GetRemoteDragPosition .
 GetRemoteInteraction GetRemotePredictPosition GetRemotePredictPositionExternal GetRemotePredictStopXZ .
 GetResurrectButtonAction GetRightMouseAction GetSceneItemControllerAction HasAOETargeting HasGroundUseSpecialAction .
 IsAOETargeting IsAnyOfControlsPressed IsAxisAlignedPlacement IsBusy IsControlPressed IsControllerTargetLockEnabled .
 IsControllerTargetLocked IsDoingOrWorking IsEnabled IsLocalOrRemoteHopping IsMapControlsEnabled IsTwinStickAiming .
 OnControl OnLeftClick OnLeftUp OnLocomotorBufferedAction OnMapAction OnRemoteAOECharging OnRemoteActionButton .
 OnRemoteAttackButton OnRemoteBufferedAction OnRemoteCharacterCommandWheelButton OnRemoteControllerActionButton .
 OnRemoteControllerActionButtonDeploy OnRemoteControllerActionButtonPoint OnRemoteControllerAltActionButton .
 OnRemoteControllerAltActionButtonPoint OnRemoteControllerAttackButton OnRemoteDirectWalking OnRemoteDoubleTapAction .
 OnRemoteDragWalking OnRemoteInspectButton OnRemoteInteractionTarget OnRemoteLeftClick .
 OnRemotePredictOverrideLocomote OnRemotePredictWalking OnRemoteResurrectButton OnRemoteRightClick OnRemoteStartHop .
 OnRemoteStopAllControls OnRemoteStopControl OnRemoteStopHopping OnRemoteStopWalking OnRemoteToggleMovementPrediction .
 OnRightClick PullUpMap RefreshReticule RemapMapAction RemoteAOEChargingDir RemoteActionButton RemoteAttackButton .
 RemoteBufferedAction RemoteCastSpellBookFromInv RemoteCharacterCommandWheelButton .
 RemoteControllerUseItemOnItemFromInvTile RemoteControllerUseItemOnSceneFromInvTile .
 RemoteControllerUseItemOnSelfFromInvTile RemoteDirectWalking RemoteDragWalking RemoteDropItemFromInvTile .
 RemoteInspectButton RemoteInspectItemFromInvTile RemoteInteractionTarget RemoteMakeRecipeAtPoint .
 RemoteMakeRecipeFromMenu RemotePausePrediction RemotePredictOverrideLocomote RemotePredictWalking .
 RemoteResurrectButton RemoteStopAllControls RemoteStopControl RemoteStopWalking RemoteUseItemFromInvTile .
 RepeatHeldAction ResetRemoteController RotLeft RotRight SetCanUseMap ShouldPlayerHUDControlBeIgnored .
 StartAOETargetingUsing StartBuildPlacementMode ToggleController TryAOECharging TryAOETargeting .
 UpdateActionsToMapActions UpdateControllerTargets UsingMouse .
]],
    ["components/playerlightningtarget"] = [[
 DoStrike GetHitChance SetHitChance SetOnStrikeFn .
]],
    ["components/playerprox"] = [[
 ForceUpdate IsPlayerClose Schedule SetDist SetLostTargetFn SetOnPlayerFar SetOnPlayerNear SetPlayerAliveMode .
 SetTarget SetTargetMode Stop .
]],
    ["components/playerspeedmult"] = [[
 ApplyRunSpeed_Internal AttachClassified DetachClassified RemoveCappedPredictedSpeedMult RemoveCappedSpeedMult .
 RemovePredictedSpeedMult RemoveSpeedMult SetCappedPredictedSpeedMult SetCappedSpeedMult SetClassified .
 SetPredictedSpeedMult SetSpeedMult SetSpeedMultCap TryRecacheBaseSpeed_Internal .
]],
    ["components/playervision"] = [[
 ForceGoggleVision ForceInspectaclesVision ForceNightVision ForceNutrientVision ForceRoseGlassesVision .
 ForceScrapMonoleVision GetCCPhaseFn GetCCTable GetNightVisionAmbientOverrides HasGhostVision HasGoggleVision .
 HasInspectaclesVision HasNightVision HasNightmareVision HasNutrientsVision HasRoseGlassesVision HasScrapMonoleVision .
 PopForcedNightVision PushForcedNightVision SetCustomCCTable SetForcedNightVisionAmbientOverrides SetGhostVision .
 SetNightmareVision UpdateCCTable .
]],
    ["components/pollinator"] = [[
 CanPollinate CheckFlowerDensity CreateFlower HasCollectedEnough Pollinate .
]],
    ["components/portablestructure"] = [[
 Dismantle SetOnDismantleFn .
]],
    ["components/preserver"] = [[
 GetPerishRateMultiplier GetTemperatureRateMultiplier SetPerishRateMultiplier SetTemperatureRateMultiplier .
]],
    ["components/projectile"] = [[
 Catch DelayOffscreenMiss_Internal DelayVisibility Hit IsBounced IsThrown Miss RotateToTarget SetBounced SetCanCatch .
 SetHitDist SetHoming SetLaunchAngle SetLaunchOffset SetOnCaughtFn SetOnHitFn SetOnMissFn SetOnPreHitFn SetOnThrownFn .
 SetRange SetSpeed SetStimuli Stop Throw .
]],
    ["components/propagator"] = [[
 AddHeat CalculateHeatCap CanSpreadHeat Delay Flash GetHeatResistance SetOnFlashPoint StartSpreading StartUpdating .
 StopSpreading StopUpdating .
]],
    ["components/prototyper"] = [[
 Activate GetTechTrees TurnOff TurnOn .
]],
    ["components/reader"] = [[
 GetSanityPenaltyMultiplier IsAspiringBookworm Read SetAspiringBookworm SetOnReadFn SetSanityPenaltyMultiplier .
]],
    ["components/rechargeable"] = [[
 Discharge GetCharge GetChargeTime GetPercent GetRechargeTime GetTimeToCharge IsCharged RemoveChargeTimeMod SetCharge .
 SetChargeTime SetChargeTimeMod SetMaxCharge SetOnChargedFn SetOnDischargedFn SetPercent .
]],
    ["components/repairable"] = [[
 NeedsRepairs Repair SetFiniteUsesRepairable SetHealthRepairable SetWorkRepairable .
]],
    ["components/reticule"] = [[
 Blip ClearTwinStickOverrides CreateReticule DestroyReticule IsTwinStickAiming OnCameraUpdate PingReticuleAt .
 ShouldHide UpdateColour UpdatePosition UpdateTwinStickMode1 UpdateTwinStickMode2 .
]],
    ["components/rideable"] = [[
 Buck GetRider IsBeingRidden IsSaddled OnLoadDomesticatable OnSaveDomesticatable SetCustomRiderTest .
 SetRequiredObedience SetRider SetSaddle SetSaddleable SetShouldSave ShouldSave TestObedience TestRider .
 TimeSinceLastRide .
]],
    ["components/rider"] = [[
 ActualDismount Dismount GetMount GetSaddle IsRiding Mount StartTracking StopTracking .
]],
    ["components/rider_replica"] = [[
 AttachClassified DetachClassified GetMount GetMountFasterOnRoad GetMountRunSpeed GetSaddle IsMountHurt IsRiding .
 OnIsRiding OnMountHealth SetActionFilter SetMount SetRiding SetSaddle .
]],
    ["components/saddler"] = [[
 ApplyDamage GetAbsorption GetBonusDamage GetBonusSpeedMult SetAbsorption SetBonusDamage SetBonusSpeedMult .
 SetDiscardedCallback SetSwaps .
]],
    ["components/sanity"] = [[
 AddSanityAuraImmunity AddSanityPenalty DoDelta EnableLunacy GetAuraMultipliers GetMaxWithPenalty GetPenaltyPercent .
 GetPercent GetPercentWithPenalty GetRateScale GetRealPercent GetSanityMode IsCrazy IsEnlightened IsInsane .
 IsInsanityMode IsLunacyMode IsSane Recalc RecalcGhostDrain RecalculatePenalty RemoveSanityAuraImmunity .
 RemoveSanityPenalty SetFullAuraImmunity SetInducedInsanity SetInducedLunacy SetLightDrainImmune SetMax .
 SetNegativeAuraImmunity SetPercent SetPlayerGhostImmunity SetSanityMode UpdateMode_Internal .
]],
    ["components/sanity_replica"] = [[
 AttachClassified DetachClassified GetCurrent GetPenaltyPercent GetPercent GetPercentNetworked GetPercentWithPenalty .
 GetRateScale GetSanityMode IsCrazy IsEnlightened IsGhostDrain IsInsane IsInsanityMode IsLunacyMode IsSane Max .
 MaxWithPenalty SetCurrent SetGhostDrainMult SetIsSane SetMax SetPenalty SetRateScale SetSanityMode .
]],
    ["components/sanityaura"] = [[
 GetAura GetBaseAura .
]],
    ["components/savedrotation"] = [[
 ApplyPostPassRotation .
]],
    ["components/scaler"] = [[
 ApplyScale SetScale .
]],
    ["components/shatterfx"] = [[
 SetLevel .
]],
    ["components/sheltered"] = [[
 SetSheltered Start Stop .
]],
    ["components/sheltered_replica"] = [[
 CheckShade IsSheltered StartSheltered StopSheltered .
]],
    ["components/skilltreeupdater"] = [[
 ActivateSkill ActivateSkill_Client ActivateSkill_Server AddSkillXP AddSkillXP_Client AddSkillXP_Server CountSkillTag .
 DeactivateSkill DeactivateSkill_Client DeactivateSkill_Server GetActivatedSkills GetAvailableSkillPoints .
 GetNamesFromSkillSelection GetPlayerSkillSelection GetPointsForSkillXP GetSkillXP HasSkillTag IsActivated .
 IsValidSkill SendFromSkillTreeBlob SetPlayerSkillSelection SetSilent SetSkipValidation .
]],
    ["components/skinner"] = [[
 ClearAllClothing ClearClothing ClearMonkeyCurse CopySkinsFromPlayer GetClothing GetMonkeyCurse GetSkinMode .
 HasSpinnableTail HideAllClothing SetClothing SetMonkeyCurse SetSkinMode SetSkinName SetupNonPlayerData .
]],
    ["components/sleeper"] = [[
 AddSleepiness GetSleepTimeMultiplier GetTimeAsleep GetTimeAwake GoToSleep IsAsleep IsHibernating IsInDeepSleep .
 SetDefaultTests SetExtraResist SetNocturnal SetResistance SetSleepTest SetTest SetWakeTest StartTesting StopTesting .
 WakeUp .
]],
    ["components/sleepingbag"] = [[
 DoSleep DoWakeUp GetSleepPhase InUse SetSleepPhase SetTemperatureTickFn .
]],
    ["components/sleepingbaguser"] = [[
 DoSleep DoWakeUp SetCanSleepFn SetHealthBonusMult SetHungerBonusMult SetSanityBonusMult ShouldSleep SleepTick .
]],
    ["components/spawner"] = [[
 CancelSpawning Configure GoHome IsOccupied IsSpawnPending OnChildKilled ReleaseChild SetOnKilledFn SetOnOccupiedFn .
 SetOnSpawnedFn SetOnVacateFn SetOnlySpawnOffscreen SetQueueSpawning SetWaterSpawning SpawnWithDelay TakeOwnership .
]],
    ["components/spawnfader"] = [[
 Cancel FadeIn FadeOut .
]],
    ["components/spdamageutil"] = [[
 ApplyMult ApplySpDefense CalcTotalDamage CollectSpDamage DefineSpType GetSpDamageForType GetSpDefenseForType .
 MergeSpDamage .
]],
    ["components/spellbook"] = [[
 CanBeUsedBy CastSpell GetSelectedSpell GetSpellAction GetSpellName HasSpellFn OpenSpellBook SelectSpell SetBgData .
 SetCanUseFn SetFocusRadius SetItems SetOnCloseFn SetOnOpenFn SetRadius SetRequiredTag SetShouldOpenFn SetSpellAction .
 SetSpellFn SetSpellName ShouldOpen .
]],
    ["components/spellcaster"] = [[
 CanCast CastSpell SetCanCastFn SetOnSpellCastFn SetSpellFn SetSpellType .
]],
    ["components/stackable"] = [[
 Get IsFull IsOverStacked IsStack Put RoomLeft SetIgnoreMaxSize SetOnDeStack SetStackSize StackSize .
]],
    ["components/stackable_replica"] = [[
 ClearPreviewStackSize GetPreviewStackSize IsFull IsOverStacked IsStack MaxSize OriginalMaxSize SetIgnoreMaxSize .
 SetMaxSize SetPreviewStackSize SetStackSize StackSize .
]],
    ["components/stewer"] = [[
 CanCook GetRecipeForProduct GetTimeToCook GetTimeToSpoil Harvest IsCooking IsDone IsSpoiling StartCooking .
 StopCooking .
]],
    ["components/stuckdetection"] = [[
 GetRemainingTime IsStuck Reset SetTimeToStuck .
]],
    ["components/submersible"] = [[
 GetUnderwaterObject MakeSunken OnLanded Submerge .
]],
    ["components/symbolswapdata"] = [[
 SetData .
]],
    ["components/talker"] = [[
 Chatter IgnoreAll MakeChatter Say SetOffsetFn ShutUp StopIgnoringAll .
]],
    ["components/teleportedoverride"] = [[
 GetDestPosition GetDestTarget SetDestPositionFn SetDestTargetFn .
]],
    ["components/teleporter"] = [[
 Activate GetEnabled GetTarget IsActive IsBusy IsTargetBusy MigrationTarget PushDoneTeleporting ReceiveItem .
 ReceivePlayer RegisterTeleportee SetEnabled SetSelfManaged Target Teleport UnregisterTeleportee UseTemporaryExit .
]],
    ["components/temperature"] = [[
 DoDelta GetCurrent GetInsulation GetMax GetMoisturePenalty IgnoreTags IsFreezing IsOverheating RemoveModifier .
 SetFreezingHurtRate SetModifier SetOverheatHurtRate SetTemp SetTemperature SetTemperatureInBelly .
]],
    ["components/thief"] = [[
 SetOnStolenFn StealItem .
]],
    ["components/timer"] = [[
 GetTimeElapsed GetTimeLeft IsPaused PauseTimer ResumeTimer SetTimeLeft StartTimer StopTimer TimerExists .
]],
    ["components/tool"] = [[
 CanDoAction CanDoToughWork EnableToughWork GetEffectiveness SetAction .
]],
    ["components/trader"] = [[
 AbleToAccept AcceptGift Disable Enable IsAcceptingStacks IsTryingToTradeWithMe SetAbleToAcceptTest SetAcceptStacks .
 SetAcceptTest SetOnAccept SetOnRefuse WantsToAccept .
]],
    ["components/unwrappable"] = [[
 PeekInContainer SetOnUnwrappedFn SetOnWrappedFn SetPeekContainer SetUnwrapDelayFn Unwrap WrapItems .
]],
    ["components/updatelooper"] = [[
 AddLongUpdateFn AddOnUpdateFn AddOnWallUpdateFn AddPostUpdateFn RemoveLongUpdateFn RemoveOnUpdateFn .
 RemoveOnWallUpdateFn RemovePostUpdateFn .
]],
    ["components/upgradeable"] = [[
 AdvanceStage CanUpgrade GetStage SetCanUpgradeFn SetOnUpgradeFn SetStage Upgrade .
]],
    ["components/upgrader"] = [[
 CanUpgrade .
]],
    ["components/useableitem"] = [[
 CanInteract SetOnStopUseFn SetOnUseFn StartUsingItem StopUsingItem .
]],
    ["components/waterproofer"] = [[
 GetEffectiveness SetEffectiveness .
]],
    ["components/watersource"] = [[
 Use .
]],
    ["components/wateryprotection"] = [[
 AddIgnoreTag ApplyProtectionToEntity SpreadProtection SpreadProtectionAtPoint .
]],
    ["components/waxable"] = [[
 NeedsSpray SetNeedsSpray SetWaxfn Wax .
]],
    ["components/weapon"] = [[
 CanDoToughFight CanRangedAttack EnableToughFight GetDamage LaunchProjectile OnAttack SetAttackCallback SetDamage .
 SetElectric SetOnAttack SetOnProjectileLaunch SetOnProjectileLaunched SetOverrideStimuliFn SetProjectile .
 SetProjectileOffset SetRange .
]],
    ["components/weighable"] = [[
 CopyWeighable GetWeight GetWeightPercent Initialize SetPlayerAsOwner SetWeight .
]],
    ["components/witherable"] = [[
 CanRejuvenate CanWither DelayRejuvenate DelayWither Enable ForceRejuvenate ForceWither IsProtected IsWithered .
 Protect Start Stop .
]],
    ["components/workable"] = [[
 CanBeWorked Destroy GetWorkAction GetWorkLeft SetMaxWork SetOnFinishCallback SetOnLoadFn SetOnWorkCallback .
 SetRequiresToughWork SetShouldRecoilFn SetWorkAction SetWorkLeft SetWorkMultiplierFn SetWorkable ShouldRecoil .
 WorkedBy WorkedBy_Internal .
]],
    ["components/worker"] = [[
 CanDoAction GetEffectiveness SetAction .
]],
    ["components/workmultiplier"] = [[
 AddMultiplier GetMultiplier RemoveMultiplier ResolveSpecialWorkAmount SetSpecialMultiplierFn .
]],
    ["languages/loc"] = [[
 GetEulaFilename GetLanguage GetLanguages GetLocale GetLocaleByCode GetLocaleCode GetNamesImageSuffix .
 GetShouldTextFit GetStringFile GetTextScale IsLocalized RefreshServerLocale SetCurrentLocale SwapLanguage .
]],
    ["map/customize"] = [[
 AddCustomizeGroup AddCustomizeItem ClearModData GetCategoryForOption GetDefaultForOption GetDescription .
 GetGroupForOption GetLocationDefaultForOption GetMasterOptions GetOptions GetOptionsWithLocationDefaults .
 GetSyncOptions GetWorldGenOptions GetWorldGenOptionsWithLocationDefaults GetWorldSettingsFromLevelSettings .
 GetWorldSettingsOptions GetWorldSettingsOptionsWithLocationDefaults IsCustomizeOption RemoveCustomizeGroup .
 RemoveCustomizeItem ValidateOption .
]],
    ["map/levels"] = [[
 CalcPlaystyleForSettings ClearModData GetDataForID GetDataForLevelID GetDataForLocation GetDataForSettingsID .
 GetDataForWorldGenID GetDefaultData GetDefaultLevelData GetDefaultSettingsData GetDefaultWorldGenData GetDescForID .
 GetDescForLevelID GetDescForSettingsID GetDescForWorldGenID GetLevelList GetList GetLocationForID .
 GetLocationForLevelID GetLocationForSettingsID GetLocationForWorldGenID GetNameForID GetNameForLevelID .
 GetNameForSettingsID GetNameForWorldGenID GetPlaystyleDef GetPlaystyles GetSettingsList GetTypeForID .
 GetTypeForLevelID GetTypeForSettingsID GetTypeForWorldGenID GetWorldGenList .
]],
    usercommands = [[
 CanUserAccessCommand CanUserStartCommand CanUserStartVote ClearModData FinishVote GetCommandFromHash .
 GetCommandFromName GetCommandNames GetEmotesWordPredictionDictionary GetServerActions GetUserActions .
 RunTextUserCommand RunUserCommand SendCommandMetricsEvent SendVoteMetricsEvent UserRunCommandResult .
]],
}
