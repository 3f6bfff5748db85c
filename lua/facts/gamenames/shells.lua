-- The methods of the game's other components, and of its brains. Written by scripts/record-game-facts.ts.
return {
    ["brains/abigailbrain"] = [[
 OnStart .
]],
    ["brains/alterguardian_phase1brain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/alterguardian_phase2brain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/alterguardian_phase3brain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/alterguardian_phase4_lunarriftbrain"] = [[
 OnStart .
]],
    ["brains/antlionbrain"] = [[
 OnStart .
]],
    ["brains/archive_securitypulsebrain"] = [[
 OnStart .
]],
    ["brains/babybeefalobrain"] = [[
 OnStart .
]],
    ["brains/batbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/beardbunnymanbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/beargerbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/beebrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/beefalobrain"] = [[
 OnStart .
]],
    ["brains/beeguardbrain"] = [[
 OnStart .
]],
    ["brains/beequeenbrain"] = [[
 OnInitializationComplete OnStart OnStop .
]],
    ["brains/berniebigbrain"] = [[
 OnStart OnStop .
]],
    ["brains/berniebrain"] = [[
 OnStart .
]],
    ["brains/birchnutdrakebrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/bird_mutant_brain"] = [[
 OnStart .
]],
    ["brains/bird_mutant_rift_brain"] = [[
 OnStart .
]],
    ["brains/birdbrain"] = [[
 OnStart .
]],
    ["brains/bishopbrain"] = [[
 OnStart .
]],
    ["brains/boatrace_primematebrain"] = [[
 OnStart .
]],
    ["brains/boatrace_spectator_dragonlingbrain"] = [[
 OnStart .
]],
    ["brains/brightmare_gestaltbrain"] = [[
 OnStart .
]],
    ["brains/brightmare_gestaltguardbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/brightmare_gestaltinvaderbrain"] = [[
 OnStart .
]],
    ["brains/bunnymanbrain"] = [[
 OnStart .
]],
    ["brains/butterflybrain"] = [[
 OnStart .
]],
    ["brains/buzzardbrain"] = [[
 DealWithThreat DoUpdate FindCorpse FindThreat GetCorpsePosition IsCorpseValid IsThreatened LoseCorpseOwnership .
 OnStart OnStop OwnCorpse ShouldIgnoreCorpse .
]],
    ["brains/carnival_crowkidbrain"] = [[
 OnStart .
]],
    ["brains/carnival_hostbrain"] = [[
 OnStart .
]],
    ["brains/carnivalgame_herding_chick_brain"] = [[
 OnStart .
]],
    ["brains/carratbrain"] = [[
 OnStart .
]],
    ["brains/catcoonbrain"] = [[
 OnStart .
]],
    ["brains/caveventmitebrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/centipedebrain"] = [[
 OnStart .
]],
    ["brains/chest_mimicbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/chesterbrain"] = [[
 OnStart .
]],
    ["brains/cookiecutterbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/corpse_gestalt_brain"] = [[
 OnStart .
]],
    ["brains/cozy_bunnymanbrain"] = [[
 OnStart .
]],
    ["brains/crabking_mobbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/crabkingbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/crabkingclawbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/crittersbrain"] = [[
 OnStart .
]],
    ["brains/daywalker2brain"] = [[
 OnStart .
]],
    ["brains/daywalkerbrain"] = [[
 OnStart .
]],
    ["brains/deerbrain"] = [[
 OnStart .
]],
    ["brains/deerclopsbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/deergemmedbrain"] = [[
 OnStart .
]],
    ["brains/dragonflybrain"] = [[
 OnInitializationComplete OnSpawnLavae OnStart .
]],
    ["brains/dustmothbrain"] = [[
 OnStart .
]],
    ["brains/eyeofterror_minibrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/eyeofterrorbrain"] = [[
 GetLeashPosition OnInitializationComplete OnStart ShouldUseSpecialMove .
]],
    ["brains/eyeturretbrain"] = [[
 OnStart .
]],
    ["brains/friendlyfruitflybrain"] = [[
 OnStart .
]],
    ["brains/frogbrain"] = [[
 OnStart .
]],
    ["brains/fruitdragonbrain"] = [[
 OnStart .
]],
    ["brains/fruitflybrain"] = [[
 OnStart .
]],
    ["brains/fused_shadelingbrain"] = [[
 OnStart .
]],
    ["brains/gestalt_guard_evolvedbrain"] = [[
 OnStart .
]],
    ["brains/ghostbrain"] = [[
 OnStart .
]],
    ["brains/gingerbreadpigbrain"] = [[
 OnStart .
]],
    ["brains/glommerbrain"] = [[
 OnStart .
]],
    ["brains/gnarwailbrain"] = [[
 OnStart .
]],
    ["brains/grassgatorbrain"] = [[
 OnStart .
]],
    ["brains/grassgekkobrain"] = [[
 OnStart .
]],
    ["brains/graveguard_ghostbrain"] = [[
 OnStart .
]],
    ["brains/hermitcrabbrain"] = [[
 AddActiveTeaShop AnyActiveTeaShop CheckSelectedTeaShop GetFirstTeaShop GetSelectedTeaShop GetSelectedTeaShopPos .
 OnStart RemoveActiveTeaShop SelectTeaShop ValidateTeaShops .
]],
    ["brains/hostedbrain"] = [[
 OnStart OnStop .
]],
    ["brains/houndbrain"] = [[
 CheckCarcass GetCarcassPos OnStart SelectCarcass .
]],
    ["brains/itemmimic_revealedbrain"] = [[
 OnStart .
]],
    ["brains/killerbeebrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/kitcoonbrain"] = [[
 OnStart .
]],
    ["brains/klausbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/knightbrain"] = [[
 OnStart .
]],
    ["brains/koalefantbrain"] = [[
 OnStart .
]],
    ["brains/krampusbrain"] = [[
 OnStart OnStop SetTarget .
]],
    ["brains/lavaebrain"] = [[
 OnStart .
]],
    ["brains/lavaepetbrain"] = [[
 OnStart .
]],
    ["brains/leifbrain"] = [[
 OnStart .
]],
    ["brains/lightcrabbrain"] = [[
 OnStart .
]],
    ["brains/lightflierbrain"] = [[
 OnStart .
]],
    ["brains/lightninggoatbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/lunar_grazer_brain"] = [[
 OnStart .
]],
    ["brains/lunarthrall_plant_gestalt_brain"] = [[
 OnStart .
]],
    ["brains/lunarthrall_plant_vine_brain"] = [[
 OnStart .
]],
    ["brains/lureplantbrain"] = [[
 OnStart .
]],
    ["brains/malbatrossbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/mandrakebrain"] = [[
 OnStart .
]],
    ["brains/mermbrain"] = [[
 OnStart .
]],
    ["brains/mermguardbrain"] = [[
 OnStart .
]],
    ["brains/miniboatlanternbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/minotaurbrain"] = [[
 OnStart .
]],
    ["brains/molebatbrain"] = [[
 OnStart .
]],
    ["brains/molebrain"] = [[
 OnStart .
]],
    ["brains/monkeybrain"] = [[
 OnStart .
]],
    ["brains/moonbeastbrain"] = [[
 ForcePetrify OnStart .
]],
    ["brains/moonbutterflybrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/moonstormstaticbrain"] = [[
 OnStart .
]],
    ["brains/moosebrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/mosquitobrain"] = [[
 OnStart .
]],
    ["brains/mosslingbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/mushgnomebrain"] = [[
 OnStart .
]],
    ["brains/nightmarecreaturebrain"] = [[
 OnStart .
]],
    ["brains/nightmaremonkeybrain"] = [[
 OnStart .
]],
    ["brains/oceanfishbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/oceanshadowcreaturebrain"] = [[
 OnStart OnStop SetTarget .
]],
    ["brains/otterbrain"] = [[
 OnStart OnStop .
]],
    ["brains/penguinbrain"] = [[
 OnStart .
]],
    ["brains/perdbrain"] = [[
 OnStart .
]],
    ["brains/pigbrain"] = [[
 OnStart .
]],
    ["brains/pigelitebrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/pigelitefighterbrain"] = [[
 OnStart .
]],
    ["brains/pigguardbrain"] = [[
 OnStart .
]],
    ["brains/pollyrogerbrain"] = [[
 OnStart .
]],
    ["brains/powdermonkeybrain"] = [[
 OnStart .
]],
    ["brains/primematebrain"] = [[
 OnStart .
]],
    ["brains/rabbitbrain"] = [[
 OnStart .
]],
    ["brains/rabbitking_bunnymanbrain"] = [[
 OnStart .
]],
    ["brains/rabbitkingbrain"] = [[
 Create_Aggressive Create_Lucky Create_Passive OnStart .
]],
    ["brains/rockybrain"] = [[
 OnStart OnStop .
]],
    ["brains/rookbrain"] = [[
 OnStart .
]],
    ["brains/shadow_bishopbrain"] = [[
 OnStart .
]],
    ["brains/shadow_knightbrain"] = [[
 OnStart .
]],
    ["brains/shadow_leechbrain"] = [[
 OnStart .
]],
    ["brains/shadow_rookbrain"] = [[
 OnStart .
]],
    ["brains/shadowcreaturebrain"] = [[
 OnStart OnStop SetTarget .
]],
    ["brains/shadowheart_infusedbrain"] = [[
 OnStart .
]],
    ["brains/shadowthrall_centipede_brain"] = [[
 OnStart .
]],
    ["brains/shadowthrall_centipede_controller_brain"] = [[
 IncreaseSwitchChance OnStart ResetSwitchChance RollSwitchChance .
]],
    ["brains/shadowthrall_hands_brain"] = [[
 OnStart .
]],
    ["brains/shadowthrall_horns_brain"] = [[
 OnStart .
]],
    ["brains/shadowthrall_mouth_brain"] = [[
 OnStart .
]],
    ["brains/shadowthrall_parasite_brain"] = [[
 OnStart .
]],
    ["brains/shadowthrall_wings_brain"] = [[
 OnStart .
]],
    ["brains/shadowwaxwellbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/sharkboi_waterbrain"] = [[
 OnStart .
]],
    ["brains/sharkboibrain"] = [[
 OnStart .
]],
    ["brains/sharkbrain"] = [[
 OnStart .
]],
    ["brains/slurperbrain"] = [[
 OnStart .
]],
    ["brains/slurtlebrain"] = [[
 OnStart .
]],
    ["brains/slurtlesnailbrain"] = [[
 OnStart .
]],
    ["brains/smallbirdbrain"] = [[
 OnStart .
]],
    ["brains/smallghostbrain"] = [[
 OnStart .
]],
    ["brains/spatbrain"] = [[
 OnStart .
]],
    ["brains/spider_waterbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/spiderbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/spiderqueenbrain"] = [[
 CanPlantNest CanSpawnChild OnStart .
]],
    ["brains/sporebrain"] = [[
 OnStart .
]],
    ["brains/squidbrain"] = [[
 OnStart .
]],
    ["brains/stagehandbrain"] = [[
 OnStart .
]],
    ["brains/stageusherbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/stalker_minionbrain"] = [[
 OnStart .
]],
    ["brains/stalkerbrain"] = [[
 OnStart .
]],
    ["brains/storage_robotbrain"] = [[
 IgnoreItem OnInitializationComplete OnStart OnStop ShouldIgnoreItem UnignoreItem .
]],
    ["brains/tallbirdbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/ticoonbrain"] = [[
 OnStart .
]],
    ["brains/toadstoolbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/tornadobrain"] = [[
 OnStart .
]],
    ["brains/wagboss_robotbrain"] = [[
 OnStart .
]],
    ["brains/wagdrone_rollingbrain"] = [[
 AccelAfterRecoil OnStart OnStop ResetTargets SetRecoilAngle UpdateTargetDest .
]],
    ["brains/wagstaff_npcbrain"] = [[
 OnStart .
]],
    ["brains/walrusbrain"] = [[
 OnStart .
]],
    ["brains/wanderingtraderbrain"] = [[
 OnStart .
]],
    ["brains/wargbrain"] = [[
 CheckCarcass GetCarcassPos OnStart SelectCarcass .
]],
    ["brains/waterplantbrain"] = [[
 OnStart .
]],
    ["brains/waveyjoneshandbrain"] = [[
 OnStart .
]],
    ["brains/werepigbrain"] = [[
 OnInitializationComplete OnStart .
]],
    ["brains/wilsonbrain"] = [[
 OnStart .
]],
    ["brains/winonacatapultbrain"] = [[
 OnStart .
]],
    ["brains/wobsterbrain"] = [[
 OnStart .
]],
    ["brains/wobsterlandbrain"] = [[
 OnStart .
]],
    ["brains/wobybigbrain"] = [[
 OnStart .
]],
    ["brains/wobysmallbrain"] = [[
 OnStart .
]],
    ["brains/wormbrain"] = [[
 OnStart .
]],
    ["brains/wormwood_carratbrain"] = [[
 OnStart .
]],
    ["brains/wormwood_fruitdragonbrain"] = [[
 OnStart .
]],
    ["brains/wormwood_lightflierbrain"] = [[
 OnStart .
]],
    ["brains/wx78_scannerbrain"] = [[
 OnStart .
]],
    ["components/abysspillargroup"] = [[
 AddPillarSpawnPointXZ Clear CollapseAllPillars HasPillars HasSpawnPoints LoadPostPass OnLoad OnSave .
 RespawnAllPillars SetCollapseFn SetOnAddPillarFn SetOnRemovePillarFn SetSpawnAtXZFn SpawnPillarAtXZ .
 StartTrackingPillar StopTrackingPillar .
]],
    ["components/acidbatwavemanager"] = [[
 .
]],
    ["components/acidinfusible"] = [[
 GetDebugString IsInfused KillFX OnInfuse OnInfusedDirty OnRemoveFromEntity OnUninfuse SetDamageMultiplier .
 SetDamageTakenMultiplier SetFXLevel SetMultipliers SetOnInfuseFn SetOnUninfuseFn SetSpeedMultiplier .
 SetUseRainImmunity SpawnFX .
]],
    ["components/acidlevel"] = [[
 DoDelta GetDebugString GetOverrideAcidRainTickFn GetPercent OnIsAcidRaining OnIsRaining OnLoad OnSave .
 SetIgnoreAcidRainTicks SetOnStartIsAcidRainingFn SetOnStartIsRainingFn SetOnStopIsAcidRainingFn SetOnStopIsRainingFn .
 SetOverrideAcidRainTickFn SetPercent .
]],
    ["components/ambientsound"] = [[
 .
]],
    ["components/amorphous"] = [[
 AddForm CheckForMorph FindForm GetCurrentForm LoadPostPass MorphToForm OnLoad OnRemoveFromEntity OnSave .
]],
    ["components/anchor"] = [[
 AddAnchorRaiser AnchorLowered AnchorRaised GetBoat GetCurrentDepth GetDebugString LoadPostPass OnLoad OnSave .
 OnUpdate RemoveAnchorRaiser SetIsAnchorLowered SetVelocityMod StartLoweringAnchor StartRaisingAnchor .
]],
    ["components/aoeweapon_base"] = [[
 OnHit OnToss SetDamage SetNoTags SetOnHitFn SetOnMissFn SetOnPreHitFn SetStimuli SetTags SetWorkActions .
]],
    ["components/aoeweapon_leap"] = [[
 DoLeap SetAOERadius SetOnLeaptFn SetOnPreLeapFn .
]],
    ["components/aoeweapon_lunge"] = [[
 DoLunge SetOnLungedFn SetOnPreLungeFn SetSideRange SetSound SetTrailFX .
]],
    ["components/appraisable"] = [[
 Appraise CanAppraise .
]],
    ["components/archivemanager"] = [[
 .
]],
    ["components/area_trigger"] = [[
 CheckTrigger DoOverride RegisterTriggers .
]],
    ["components/area_unlock"] = [[
 CheckUnlock GetUnlocked RegisterStory .
]],
    ["components/attackdodger"] = [[
 CanDodge Dodge OnRemoveFromEntity SetCanDodgeFn SetCooldownTime SetOnDodgeFn .
]],
    ["components/attunable"] = [[
 CanAttune GetAttunableTag GetDebugString IsAttuned LinkToPlayer OnLoad OnRemoveEntity OnRemoveFromEntity OnSave .
 SetAttunableTag SetOnAttuneCostFn SetOnLinkFn SetOnUnlinkFn UnlinkFromPlayer .
]],
    ["components/autosaver"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/autoterraformer"] = [[
 DoTerraform FinishTerraforming OnUpdate StartTerraforming StopTerraforming .
]],
    ["components/avengingghost"] = [[
 GetMaxTime GetSymbol GetTime OnLoad OnSave OnUpdate ShouldAvenge StartAvenging StopAvenging .
]],
    ["components/balloonmaker"] = [[
 MakeBalloon .
]],
    ["components/bathbomb"] = [[
 OnRemoveFromEntity .
]],
    ["components/bathbombable"] = [[
 DisableBathBombing OnBathBombed OnRemoveFromEntity Reset SetOnBathBombedFn .
]],
    ["components/bathingpool"] = [[
 AddOccupant CheckAvailableSpot CheckOccupant EnterPool ForEachOccupant GetDebugString GetRadius IsOccupant LeavePool .
 OnRemoveFromEntity RemoveOccupant SetMaxOccupants SetOnStartBeingOccupiedBy SetOnStopBeingOccupiedBy SetRadius .
]],
    ["components/battery"] = [[
 CanBeUsed OnRemoveFromEntity OnUsed .
]],
    ["components/batteryuser"] = [[
 ChargeFrom OnRemoveFromEntity .
]],
    ["components/beargerspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/beaverness"] = [[
 DoDelta GetDebugString GetPercent IsStarving OnLoad OnSave SetPercent SetTimeEffectMultiplier StartTimeEffect .
 StopTimeEffect .
]],
    ["components/bedazzlement"] = [[
 OnLoad OnSave PacifySpiders Start Stop .
]],
    ["components/bedazzler"] = [[
 Bedazzle CanBedazzle SetUseAmount .
]],
    ["components/beefalometrics"] = [[
 GetLastDomesticator OnLoad OnSave SetLastDomesticator .
]],
    ["components/birdspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/bloomness"] = [[
 Fertilize GetDebugString GetLevel LongUpdate OnLoad OnSave OnUpdate SetDurations SetLevel UpdateRate .
]],
    ["components/blowinwind"] = [[
 ChangeDirection GetDebugString GetSpeed GetVelocity OnEntitySleep OnEntityWake OnUpdate SetAverageSpeed .
 SetMaxSpeedMult SetMinSpeedMult Start StartSoundLoop Stop StopSoundLoop .
]],
    ["components/boatai"] = [[
 OnUpdate .
]],
    ["components/boatcannon"] = [[
 IsAmmoLoaded LoadAmmo OnLoad OnRemoveFromEntity OnSave SetOnStartAimingFn SetOnStopAimingFn Shoot StartAiming .
 StopAiming .
]],
    ["components/boatcannonuser"] = [[
 AttachClassified CancelAimingStateInternal DetachClassified GetAimPos GetCannon GetReticule OnCannonChanged .
 SetCannon SetClassified .
]],
    ["components/boatcrew"] = [[
 AddMember CountCrew CountPirateLoot CrewCheer GetHeadingNormal IsCrewOnDeck LoadPostPass OnRemoveEntity .
 OnRemoveFromEntity OnSave OnUpdate RemoveMember SetAddMemberFn SetCaptain SetHeading SetMemberTag SetRemoveMemberFn .
 SetTarget SetUpdateRange TestForLootToSteal TestForVictory .
]],
    ["components/boatdrag"] = [[
 GetDebugString .
]],
    ["components/boatdrifter"] = [[
 IsDrifting IsMoving OnEntitySleep OnEntityWake OnRemoveEntity OnRemoveFromEntity OnStartDrifting OnStartMoving .
 OnStopDrifting OnStopMoving StartBoatPhysics StartWakeTests StopBoatPhysics StopWakeTests .
]],
    ["components/boatleak"] = [[
 ChangeToRepaired GetRemainingRepairedTime IsFinishedSpawning LongUpdate OnLoad OnSave Repair SetBoat SetPlugged .
 SetRepairedTime SetState .
]],
    ["components/boatmagnet"] = [[
 CalcMagnetDirection CalcMagnetForce CalcMaxVelocity FindNearestBeacon GetDebugString GetFollowTarget IsActivated .
 IsBeaconOnSameBoat OnLoad OnRemoveEntity OnRemoveFromEntity OnSave OnUpdate PairWithBeacon PairedBeacon SetBoat .
 UnpairWithBeacon .
]],
    ["components/boatmagnetbeacon"] = [[
 GetBoat GetDebugString IsPickedUp IsTurnedOff OnDeath OnLoad OnRemoveEntity OnRemoveFromEntity OnSave PairWithMagnet .
 PairedMagnet SetBoat SetIsPickedUp TurnOffBeacon TurnOnBeacon UnpairWithMagnet .
]],
    ["components/boatpatch"] = [[
 GetPatchType OnRemoveFromEntity .
]],
    ["components/boatphysics"] = [[
 AddAnchorCmp AddBoatDrag AddEmergencyBrakeSource AddMagnet AddMast ApplyDrag ApplyForce ApplyMagnetForce .
 ApplyRowForce ApplySailForce CloseAllSails DoApplyForce GetAnchorSailForceModifier GetBoatDrag GetDebugString .
 GetForceDampening GetMaxVelocity GetMoveDirection GetNormalizedVelocities GetRudderDirection GetRudderTurnSpeed .
 GetTargetRudderDirection GetTotalAnchorDrag GetVelocity OnDeath OnEntitySleep OnLoad OnSave OnUpdate RemoveAnchorCmp .
 RemoveBoatDrag RemoveEmergencyBrakeSource RemoveMagnet RemoveMast SetCanSteeringRotate SetHalting .
 SetTargetRudderDirection StartUpdating StopUpdating .
]],
    ["components/boatrace_proximitybeacon"] = [[
 OnRemoveFromEntity SetBoatraceFinishedFn SetBoatraceStartedFn .
]],
    ["components/boatrace_proximitychecker"] = [[
 OnFinishRace OnRemoveFromEntity OnStartRace .
]],
    ["components/boatracecrew"] = [[
 AddMember AddMemberListeners GetHeadingNormal LoadPostPass OnRemoveEntity OnRemoveFromEntity OnSave OnUpdate .
 RemoveMember RemoveMemberListeners SetCaptain SetTarget .
]],
    ["components/boatring"] = [[
 AddBumper AddRotator GetBumperAtPoint GetNumSegments GetRadius GetRotationDirection OnDeath OnLoad OnSave OnUpdate .
 RemoveBumper RemoveRotator SetRotationDirection .
]],
    ["components/boatringdata"] = [[
 GetNumSegments GetRadius IsRotating SetIsRotating SetNumSegments SetRadius .
]],
    ["components/boatrotator"] = [[
 OnDeath OnRemoveEntity OnRemoveFromEntity SetBoat SetRotationDirection .
]],
    ["components/boattrail"] = [[
 OnUpdate SpawnEffectPrefab .
]],
    ["components/boattrailmover"] = [[
 OnUpdate Setup .
]],
    ["components/bottler"] = [[
 Bottle SetOnBottleFn .
]],
    ["components/brightmarespawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/brush"] = [[
 .
]],
    ["components/brushable"] = [[
 Brush CalculateNumPrizes GetDebugString OnLoad OnSave SetBrushable SetOnBrushed .
]],
    ["components/bundler"] = [[
 CanStartBundling FinishBundling IsBundling OnFinishBundling OnLoad OnRemoveEntity OnRemoveFromEntity OnSave .
 StartBundling StopBundling .
]],
    ["components/butterflyspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/camerafade"] = [[
 Enable GetCurrentAlpha OnEntitySleep OnEntityWake OnRemoveFromEntity OnWallUpdate SetLerpToHeight SetUp .
 SetUpCenterFade .
]],
    ["components/canopylightrays"] = [[
 DespawnLightrays OnRemoveEntity OnRemoveFromEntity SpawnLightrays .
]],
    ["components/canopyshadows"] = [[
 DespawnShadows GenerateCanopyShadowPositions OnEntitySleep OnEntityWake OnRemoveEntity OnRemoveFromEntity .
 RemoveCanopyShadowPositions SpawnShadows .
]],
    ["components/carnivaldecor"] = [[
 GetDecorValue OnRemoveEntity OnRemoveFromEntity .
]],
    ["components/carnivaldecorranker"] = [[
 AddDecor GetDebugString RemoveDecor UpdateDecorValue .
]],
    ["components/carnivalevent"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/carnivalgamefeedable"] = [[
 DoFeed .
]],
    ["components/carnivalgameitem"] = [[
 .
]],
    ["components/carnivalgameshooter"] = [[
 Initialize SetAim Shoot UpdateAiming .
]],
    ["components/carnivalhostsummon"] = [[
 SetCanSummon .
]],
    ["components/cattoy"] = [[
 Play SetOnPlay .
]],
    ["components/caveins"] = [[
 .
]],
    ["components/caveweather"] = [[
 .
]],
    ["components/centipedebody"] = [[
 CheckUnhalt CreateFullBody ForEachSegment ForEachSegmentControlled GetControllingHead GetTurnSpeed GiveControlToHead .
 GiveControlToOtherHead GiveControlToRandomHead GrowNewSegment Halt IsHalted IsNonControllingHead LoadPostPass OnLoad .
 OnRemoveEntity OnRemoveFromEntity OnSave OnUpdate SegmentHasControl SetPivotsForBody SetSegment SpawnHead .
 SpawnSegment SpawnTorso .
]],
    ["components/channelable"] = [[
 GetDebugString GetEnabled IsChanneling OnRemoveFromEntity OnUpdate SetChannelingFn SetEnabled .
 SetMultipleChannelersAllowed StartChanneling StopChanneling .
]],
    ["components/channelcastable"] = [[
 GetDebugString IsAnyUserChanneling IsUserChanneling OnRemoveEntity OnRemoveFromEntity OnStartChanneling .
 OnStopChanneling SetOnStartChannelingFn SetOnStopChannelingFn SetStrafing StopChanneling .
]],
    ["components/channelcaster"] = [[
 GetDebugString IsChanneling IsChannelingItem OnRemoveEntity OnRemoveFromEntity SetOnStartChannelingFn .
 SetOnStopChannelingFn StartChanneling StopChanneling .
]],
    ["components/chargingreticule"] = [[
 GetControllerTargetXZ GetMouseTargetXZ LinkToEntity OnCameraUpdate OnRemoveEntity Snap UpdatePosition_Internal .
 UpdateRotation_Internal .
]],
    ["components/charliecutscene"] = [[
 ClientLockCamera ClientUnlockCamera CollectAtriumPillarsData FindCharlieHandSpawnPoint FindCharlieSpawnPoint .
 FindSceneCameraAngle Finish IsGateRepaired OnLoad OnSave RepairGate SpawnCharlieHand SpawnCharlieWithDelay Start .
 StartRepairingGateWithDelay .
]],
    ["components/chessunlocks"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/circler"] = [[
 GetDebugString GetMaxScale GetMaxSpeed GetMinScale GetMinSpeed GetSpeed OnEntitySleep OnEntityWake OnUpdate .
 SetCircleTarget SetMode Start Stop .
]],
    ["components/circuitnode"] = [[
 AddNode ConnectTo Disconnect ForEachNode IsConnected IsEnabled NumConnectedNodes OnRemoveEntity OnRemoveFromEntity .
 RemoveNode SetFootprint SetOnConnectFn SetOnDisconnectFn SetRange .
]],
    ["components/clientpickupsoundsuppressor"] = [[
 IgnoreNextPickupSound .
]],
    ["components/closeinspector"] = [[
 CloseInspectPoint CloseInspectTarget OnRemoveFromEntity SetInspectPointFn SetInspectTargetFn .
]],
    ["components/coach"] = [[
 Disable Enable StartInspiring StopInspiring .
]],
    ["components/colouraddersync"] = [[
 ForceRefresh SetColourChangedFn SyncColour .
]],
    ["components/colourcube"] = [[
 .
]],
    ["components/compostingbin"] = [[
 AddCompostable AddMaterials GetMaterialTotal IsComposting IsFull OnLoad OnRemoveFromEntity OnSave Refresh .
]],
    ["components/constructionbuilder"] = [[
 CanStartConstruction FinishConstruction IsConstructing IsConstructingAny OnFinishConstruction OnLoad OnRemoveEntity .
 OnRemoveFromEntity OnSave StartConstruction StopConstruction .
]],
    ["components/constructionbuilderuidata"] = [[
 GetConstructionSite GetContainer GetIngredientForSlot GetSlotForIngredient GetTarget SetContainer SetTarget .
]],
    ["components/constructionplans"] = [[
 AddTargetPrefab OnRemoveFromEntity RemoveTargetPrefab StartConstruction .
]],
    ["components/container_proxy"] = [[
 AttachOpener CanBeOpened Close GetMaster IsOpenedBy OnClose OnRemoveEntity OnRemoveFromEntity OnUpdate Open .
 SetCanBeOpened SetMaster SetOnCloseFn SetOnOpenFn .
]],
    ["components/containerinstallableitem"] = [[
 GetValidOpenContainer IsValidContainer OnInstalled OnUninstalled SetInstalledFn SetUninstalledFn .
 SetUseDeferredUninstall SetValidContainerFn .
]],
    ["components/cookbookupdater"] = [[
 LearnFoodStats LearnRecipe .
]],
    ["components/cookiecutterdrill"] = [[
 FinishDrilling GetIsDoneDrilling OnEntitySleep OnUpdate PauseDrilling ResetDrilling ResumeDrilling .
]],
    ["components/cooldown"] = [[
 FinishCharging GetDebugString GetTimeToCharged IsCharged IsCharging LongUpdate OnLoad OnRemoveFromEntity OnSave .
 StartCharging .
]],
    ["components/corpsepersistmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/crabkingspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/craftingstation"] = [[
 ForgetAllItems ForgetItem ForgetRecipe GetItems GetRecipeCraftingLimit GetRecipes KnowsItem KnowsRecipe LearnItem .
 OnLoad OnSave RecipeCrafted SetRecipeCraftingLimit .
]],
    ["components/crewmember"] = [[
 Enable GetBoat GetDebugString Leave OnLeftCrew OnRemoveFromEntity Row SetBoat Shouldrow .
]],
    ["components/crittertraits"] = [[
 DecayTraits GetDebugString IncTracker IsDominantTrait OnLoad OnPet OnSave RefreshDominantTrait SetDominantTrait .
 SetOnPetFn StartTracking .
]],
    ["components/crop"] = [[
 DoGrow Fertilize GetDebugString GetWorldGrowthRateMultiplier Harvest IsReadyForHarvest LoadPostPass LongUpdate .
 MakeWithered Mature OnLoad OnRemoveFromEntity OnSave Resume SetOnHarvestFn SetOnMatureFn SetOnWitheredFn .
 StartGrowing .
]],
    ["components/cursable"] = [[
 ApplyCurse Died ForceOntoOwner IsCursable OnLoad OnSave RemoveCurse .
]],
    ["components/curseditem"] = [[
 CheckForOwner Given OnUpdate .
]],
    ["components/custombuildmanager"] = [[
 ChangeGroup OnLoad OnSave SetCanSwapSymbol SetGroups .
]],
    ["components/cyclable"] = [[
 Cycle OnLoad OnSave SetNumSteps SetOnCycleFn SetStep .
]],
    ["components/damagetracker"] = [[
 OnHealthDelta Start Stop .
]],
    ["components/dataanalyzer"] = [[
 GetData OnLoad OnSave SpendData StartDataRegen StopDataRegen .
]],
    ["components/daywalkerspawner"] = [[
 FindBestSpawningPoint GetPowerLevel IncrementPowerLevel IsValidSpawningPoint LoadPostPass OnDayChange OnLoad .
 OnPostInit OnSave RegisterDayWalkerSpawningPoint SpawnDayWalkerArena TryToRegisterSpawningPoint .
 TryToSpawnDayWalkerArena UnregisterDayWalkerSpawningPoint WatchDaywalker .
]],
    ["components/debugger"] = [[
 OnUpdate SetAll SetColour SetOrigin SetTarget SetZ .
]],
    ["components/decay"] = [[
 DoDelta SetTimeDelta .
]],
    ["components/deciduoustreeupdater"] = [[
 OnEntitySleep OnEntityWake OnRemoveFromEntity OnUpdate SpawnIgniteWave StartMonster StopMonster .
]],
    ["components/deckcontainer"] = [[
 AddCard AddCards AddRandomCard Count GetDebugString MergeDecks OnLoad OnRemoveEntity OnRemoveFromEntity OnSave .
 PeekCard RemoveCard Reverse Shuffle SplitDeck .
]],
    ["components/decoratedgrave_ghostmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/deerclopsspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/deerherding"] = [[
 CalcHerdCenterPoint CalcIsHerdSpooked GetClosestHerdAlertTarget GetDebugString HerdHasAlertTarget Init .
 IsAHerdAlertTarget IsActiveInHerd IsAnyEntityAsleep IsGrazing LoadPostPass OnLoad OnSave OnUpdate SetHerdAlertTarget .
 SetValidAareaCheckFn StopWatchingWorldState UpdateDeerHerdingStatus UpdateHerdLocation WatchWorldState .
]],
    ["components/deerherdspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/desolationspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/digester"] = [[
 TryDigest .
]],
    ["components/discoverable"] = [[
 Discover Hide OnLoad OnSave SetIcons .
]],
    ["components/diseaseable"] = [[
 Disease GetDebugString IsBecomingDiseased IsDiseased OnLoad OnRemoveFromEntity OnSave RestartNearbySpread .
 SetDiseasedFn Spread .
]],
    ["components/distancefade"] = [[
 OnEntitySleep OnEntityWake OnWallUpdate SetExtraFn Setup .
]],
    ["components/distancetracker"] = [[
 OnUpdate .
]],
    ["components/dockmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/domesticatable"] = [[
 BecomeDomesticated CancelTask CheckAndStartTask CheckForChanges DeltaDomestication DeltaObedience DeltaTendency .
 GetDebugString GetDomestication GetObedience IsDomesticated OnLoad OnRemoveFromEntity OnSave PauseDomesticationDecay .
 SetDomesticated SetDomesticationTrigger SetMinObedience TryBecomeDomesticated Validate .
]],
    ["components/dpstracker"] = [[
 DoUpdate GetDps OnRemoveFromEntity SetOnDpsUpdateFn .
]],
    ["components/drawable"] = [[
 CanDraw GetAtlas GetBGAtlas GetBGImage GetImage OnDrawn OnLoad OnRemoveFromEntity OnSave SetCanDraw SetOnDrawnFn .
]],
    ["components/drawingtool"] = [[
 Draw GetImageToDraw SetOnDrawFn .
]],
    ["components/driedsalticon"] = [[
 HideSaltIcon OverrideHideIconFn OverrideShowIconFn SetCollectsOnDried ShowSaltIcon .
]],
    ["components/dryingrack"] = [[
 ApplyDryingInfoSnapshot DisableDrying EnableDrying GetContainer GetDryingInfoSnapshot GetItemInSlot HasRainImmunity .
 IsExposedToRain LoadInfo_Internal LoadPostPass LongUpdate OnBurnt OnGetItem OnLoad OnLoseItem OnRemoveFromEntity .
 OnSave PauseDrying ResumeDrying SetContainerIsInAcid SetContainerRainImmunity SetHideItemFn SetShowItemFn .
]],
    ["components/dryingracksaltcollector"] = [[
 AddSalt GetNumSalts HasSalt OnLoad OnSave RemoveSalt SetOnSaltChangedFn .
]],
    ["components/dsp"] = [[
 .
]],
    ["components/dumbbelllifter"] = [[
 CanLift IsLifting IsLiftingAny Lift StartLifting StopLifting .
]],
    ["components/dynamicmusic"] = [[
 .
]],
    ["components/electricattacks"] = [[
 AddSource RemoveSource .
]],
    ["components/electricconnector"] = [[
 CanLinkTo ConnectTo Disconnect EndLinking FindAndLinkConnector GetDebugString HasConnection IsLinking LoadPostPass .
 OnRemoveEntity OnRemoveFromEntity OnSave OnUpdate RegisterField StartLinking UnregisterField .
]],
    ["components/emitter"] = [[
 Emit .
]],
    ["components/erasablepaper"] = [[
 DoErase SetErasedPrefab SetStackSize .
]],
    ["components/experiencecollector"] = [[
 LongUpdate OnLoad OnSave SetTask UpdateXp .
]],
    ["components/expertsailor"] = [[
 GetAnchorRaisingSpeed GetLowerSailStrength GetRowExtraMaxVelocity GetRowForceMultiplier SetAnchorRaisingSpeed .
 SetLowerSailStrength SetRowExtraMaxVelocity SetRowForceMultiplier .
]],
    ["components/fan"] = [[
 Channel Fan IsChanneling OnRemoveFromEntity SetCanUseFn SetOnChannelingFn SetOnUseFn SetOverrideSymbol .
]],
    ["components/farming_manager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/farmplantable"] = [[
 Plant .
]],
    ["components/farmplantstress"] = [[
 AddStressCategory CalcFinalStressState CopyFrom GetDebugString GetFinalStressState GetStressDescription .
 MakeCheckpoint OnInteractWith OnLoad OnSave Reset SetStressed .
]],
    ["components/farmsoildrinker"] = [[
 CalcPercentTimeHydrated CopyFrom GetDebugString GetMoistureRate OnLoad OnRemoveFromEntity OnSave .
 OnSoilMoistureStateChange Reset UpdateMoistureTime .
]],
    ["components/feasts"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/fencerotator"] = [[
 Rotate .
]],
    ["components/fertilizable"] = [[
 Fertilize .
]],
    ["components/fertilizerresearchable"] = [[
 GetResearchInfo LearnFertilizer SetResearchFn .
]],
    ["components/fillable"] = [[
 Fill OnRemoveFromEntity .
]],
    ["components/firebug"] = [[
 Disable Enable GetDebugString OnUpdate .
]],
    ["components/fishingnet"] = [[
 CastNet .
]],
    ["components/fishingnetvisualizer"] = [[
 BeginCast BeginFinalPickup BeginOpening BeginRetrieving CalculateY DropItem UpdateWhenMovingToTarget .
 UpdateWhenOpening UpdateWhenRetrieving .
]],
    ["components/fishschool"] = [[
 OnPreNet Replenish SetNettedPrefab StartReplenish StopReplenish .
]],
    ["components/flotationdevice"] = [[
 IsEnabled OnPreventDrowningDamage .
]],
    ["components/flotsamgenerator"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/followerherder"] = [[
 CanHerd Herd SetCanHerdFn SetOnHerdFn SetUseAmount .
]],
    ["components/followermemory"] = [[
 ForgetLeader GetDebugString HasRememberedLeader IsRememberedLeader OnChangedLeader OnEntitySleep OnEntityWake OnLoad .
 OnRemoveFromEntity OnSave RememberAndSetLeader RememberLeaderDetails SetLeaderMem SetOnLeaderLostFn .
 SetOnReuniteLeaderFn SetReuniteRange StartTrackingPlayer StartWatchingForLeader StopTrackingPlayer .
 StopWatchingForLeader .
]],
    ["components/forestdaywalkerspawner"] = [[
 CanSpawnFromJunk GetPowerLevel HasDaywalker IncrementPowerLevel LoadPostPass OnDayChange OnLoad OnPostInit OnSave .
 ShouldShakeJunk StopWatchingWorldState TryToSetDayWalkerJunkPile WatchDaywalker WatchWorldState .
]],
    ["components/forestpetrification"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/forestresourcespawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/forgerepair"] = [[
 OnRepair SetOnRepaired SetRepairMaterial .
]],
    ["components/formationfollower"] = [[
 GetDebugString LeaveFormation OnEntitySleep OnEntityWake OnUpdate SearchForFormation StartUpdating StopUpdating .
]],
    ["components/formationleader"] = [[
 DisbandFormation FormationSizeControl GetFormationPositions GetFormationSize GetTheta IsFormationEmpty .
 IsFormationFull NewFormationMember OnLostFormationMember OnUpdate OrganizeFormations SetUp ValidMember .
 ValidateFormation .
]],
    ["components/freezefx"] = [[
 Extinguish OnUpdate SetLevel SetPercentInLevel UpdateRadius .
]],
    ["components/friendlevels"] = [[
 CompleteAllTasks CompleteTask DoRewards Enable GetDebugString GetLevel GetMaxLevel LoadPostPass OnLoad OnSave .
 SetDefaultRewards SetFriendlyTasks SetLevelRewards .
]],
    ["components/frograin"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/fueler"] = [[
 OnRemoveFromEntity SetOnTakenFn Taken .
]],
    ["components/fumarolelocaltemperature"] = [[
 .
]],
    ["components/furnituredecortaker"] = [[
 AbleToAcceptDecor AcceptDecor GetDebugString LoadPostPass OnRemoveFromEntity OnSave SetEnabled TakeItem .
]],
    ["components/gelblobspawner"] = [[
 CheckGelBlobs GetDebugString GetGelBlobCount IsCooldowned IsGelBlobbed LoadPostPass LongUpdate OnSave OnUpdate .
 RegisterGelBlobSpawningPoint SafeToSpawnCheck SpawnGelBlobFromSpawner StartGelBlobs StopGelBlobs TryRemovingGelBlobs .
 TrySpawningGelBlobs TryToRegisterSpawningPoint UnregisterGelBlobSpawningPoint WatchGelBlob .
]],
    ["components/gestaltcage"] = [[
 Capture OnRemoveFromEntity OnTarget OnUntarget .
]],
    ["components/gestaltcapturable"] = [[
 GetLevel IsEnabled IsTargeted OnCaptured OnRemoveFromEntity OnTargeted OnUntargeted SetEnabled SetLevel .
 SetOnCapturedFn SetOnTargetedFn SetOnUntargetedFn .
]],
    ["components/ghostbabysitter"] = [[
 AddGhost GetDebugString IsBabysittingGhost LoadPostPass OnLoad OnRemoveFromEntity OnSave OnUpdate RemoveGhost .
]],
    ["components/ghostgestalter"] = [[
 DoMutate OnRemoveFromEntity .
]],
    ["components/ghostlybond"] = [[
 ChangeBehaviour GetDebugString Init LongUpdate OnLoad OnRemoveEntity OnSave OnUpdate PauseBonding Recall .
 RecallComplete ResumeBonding SetBondLevel SetBondTimeMultiplier SpawnGhost Summon SummonComplete .
]],
    ["components/ghostlyelixir"] = [[
 Apply OnRemoveFromEntity .
]],
    ["components/ghostlyelixirable"] = [[
 GetApplyToTarget OnRemoveFromEntity .
]],
    ["components/giftreceiver"] = [[
 HasGift OnRemoveFromEntity OnStartOpenGift OnStopOpenGift OpenNextGift RefreshGiftCount SetGiftMachine .
]],
    ["components/gingerbreadhunter"] = [[
 GenerateCrumbPoints Load LoadPostPass OnIsDay OnPlayerJoined OnPlayerLeft OnSave SpawnCrumbTrail StartNewHunt .
]],
    ["components/grabbable"] = [[
 CanGrab OnRemoveFromEntity SetCanGrabFn .
]],
    ["components/gravediggable"] = [[
 DigUp OnLoad OnRemoveFromEntity OnSave .
]],
    ["components/gravedigger"] = [[
 OnUsed .
]],
    ["components/groomer"] = [[
 ActivateChanging ApplyTargetSkins BeginChanging CanBeginChanging Enable EndAllChanging EndChanging GetOccupant .
 OnRemoveEntity OnRemoveFromEntity OnUpdate SetCanBeDressed SetCanBeShared SetCanUseAction SetChangeInDelay .
 SetOccupant SetRange .
]],
    ["components/grottowarmanager"] = [[
 .
]],
    ["components/grottowaterfallsoundcontroller"] = [[
 .
]],
    ["components/groundcreep"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/groundshadowhandler"] = [[
 OnRemoveEntity OnRemoveFromEntity OnUpdate SetSize .
]],
    ["components/guardian"] = [[
 Call Decay DismissGuardian DoDelta HasGuardian LoadPostPass OnGuardianDeath OnLoad OnRemoveFromEntity OnSave .
 SetGuardian StartDecay SummonGuardian SummonsAtMax SummonsAtMin .
]],
    ["components/gym"] = [[
 CheckPerish GetDebugString LoadPostPass OnSave OnTimerDone PushMontage RemoveTrainee SetOnRemoveTraineeFn SetTrainFn .
 SetTrainee StartTraining StopTraining Train .
]],
    ["components/halloweenmoonmutable"] = [[
 Mutate OnRemoveFromEntity SetConversionOverrideFn SetOnMutateFn SetPrefabMutated .
]],
    ["components/halloweenpotionmoon"] = [[
 SetOnUseFn Use .
]],
    ["components/hallucinations"] = [[
 .
]],
    ["components/hatchable"] = [[
 Delay GetChillerPref GetDebugString GetHeaterPref OnLoad OnSave OnState OnUpdate SetChillerPrefs SetCrackTime .
 SetHatchFailTime SetHatchTime SetHeaterPrefs SetOnState StartUpdating StopUpdating .
]],
    ["components/healthbar"] = [[
 Enable SetValue .
]],
    ["components/healthsyncer"] = [[
 GetOverTime GetPercent OnUpdate .
]],
    ["components/heavyobstacleusetarget"] = [[
 UseHeavyObstacle .
]],
    ["components/hermitcrab_relocation_manager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/hideandseeker"] = [[
 GetDebugString OnRemoveFromEntity SetGame .
]],
    ["components/hideandseekgame"] = [[
 Abort AddSeeker GetDebugString GetNumFound GetNumHiding GetNumSeekers IsActive LoadPostPass OnRemoveEntity OnSave .
 RegisterHidingSpot UnregisterHidingSpot .
]],
    ["components/hideandseekhider"] = [[
 Abort CanPlayHideAndSeek Found GetDebugString GoHide IsHidden IsPlaying LoadPostPass OnSave .
]],
    ["components/hideandseekhidingspot"] = [[
 Abort GetDebugString HideInSpot OnLoad OnRemoveEntity OnRemoveFromEntity OnSave SearchHidingSpot SetHider .
]],
    ["components/hideout"] = [[
 CanRelease DoReleaseChild GetDebugString GoHome LoadPostPass LongUpdate OnLoad OnSave OnUpdate ReleaseAllChildren .
 ReleaseChild SetGoHomeFn SetOccupiedFn SetSpawnPeriod SetSpawnedFn SetVacateFn StartSpawning StartUpdate .
 StopSpawning .
]],
    ["components/highlightchild"] = [[
 OnChangeOwner OnRemoveEntity SetOnChangeOwnerFn SetOwner .
]],
    ["components/hitchable"] = [[
 GetHitch OnLoad OnSave SetHitched Unhitch .
]],
    ["components/hitcher"] = [[
 GetHitched Lock OnLoad OnSave SetHitched Unhitch .
]],
    ["components/hounded"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/houndedtarget"] = [[
 GetTargetWeight IsHoundThief .
]],
    ["components/hudindicatable"] = [[
 OnRemoveFromEntity RegisterWithWorldComponent SetShouldTrackFunction ShouldTrack UnRegisterWithWorldComponent .
]],
    ["components/hudindicatablemanager"] = [[
 .
]],
    ["components/hudindicatorwatcher"] = [[
 OnRemoveEntity OnRemoveFromEntity OnUpdate ShouldRemoveIndicator ShouldShowIndicator .
]],
    ["components/hull"] = [[
 AttachEntityToBoat FinishRemovingEntity GetRadius LoadPostPass OnDeployed OnSave SetBoatLip SetPlank SetRadius .
]],
    ["components/hullhealth"] = [[
 GetDamageMult GetLeakAngle GetLeakPosition LoadPostPass OnCollide OnSave OnUpdate RefreshLeakIndicator .
 SetSelfDegrading SpawnDegadeDebris UpdateHealth .
]],
    ["components/hunter"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/incinerator"] = [[
 Incinerate OnPreDestroyItemCallbackFn SetOnIncinerateFn SetShouldIncinerateItemFn ShouldIncinerateItem .
]],
    ["components/incrementalproducer"] = [[
 CanProduce DoProduce GetDebugString TryProduce .
]],
    ["components/inkable"] = [[
 Ink OnUpdate TransferComponent .
]],
    ["components/inspectaclesparticipant"] = [[
 ApplyCooldown CalculateGamePuzzle CanCreateGameInWorld CheckGameSolution CreateBox CreateNewAndOrShowCurrentGame .
 FindGameLocation FinishCurrentGame GetCLIENTDetails GetDebugString GetPuzzleData GetSERVERDetails GrantRewards .
 HideCurrentGame IsFreeGame IsInCooldown IsParticipantClose IsUpgradedBox LongUpdate MakePuzzleDataARingBuffer .
 NetworkCurrentGame OnClosePopup OnCooldownFinished OnInspectaclesGameChanged OnLoad OnRemoveFromEntity OnSave .
 OnSignalPulse SetCurrentGame ShouldStopGameInteractions ShowCurrentGame UpdateBox UpdateInspectacles .
]],
    ["components/inventoryitemholder"] = [[
 CanGive CanTake GetDebugString GiveItem IsHolding OnLoad OnRemoveFromEntity OnSave SetAcceptStacks SetAllowedTags .
 SetOnItemGivenFn SetOnItemTakenFn TakeItem .
]],
    ["components/itemmimic"] = [[
 GetDebugString LongUpdate OnLoad OnSave TurnEvil .
]],
    ["components/itemstore"] = [[
 AddItem AddItemRecordAndMigrationData GetFirstItems GetNumberOfItems OnLoad OnSave .
]],
    ["components/itemweigher"] = [[
 DoWeighIn OnRemoveFromEntity SetOnDoWeighInFn .
]],
    ["components/joustsource"] = [[
 CheckCollision GetLanceLength GetRunAnimLoopCount GetSpeed SetLanceLength SetOnHitOtherFn SetRunAnimLoopCount .
 SetSpeed .
]],
    ["components/joustuser"] = [[
 CanJoust CheckEdge EndJoust SetCanJoustFn SetEdgeDistance SetOnEndJoustFn SetOnStartJoustFn StartJoust .
]],
    ["components/key"] = [[
 OnRemoveFromEntity OnRemoved OnUsed SetOnRemovedFn SetOnUsedFn .
]],
    ["components/klaussackkey"] = [[
 OnRemoveFromEntity SetTrueKey .
]],
    ["components/klaussacklock"] = [[
 OnRemoveFromEntity SetOnUseKey UseKey .
]],
    ["components/klaussackloot"] = [[
 GetLoot OnLoad OnSave RollKlausLoot StopWatchingWorldState WatchWorldState .
]],
    ["components/klaussackspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/knowndynamiclocations"] = [[
 ForgetLocation GetDebugString GetDynamicLocation GetLocation LoadPostPass OnLoad OnRemoveFromEntity OnSave .
 RememberLocation StopWatchingPlatformForEntry WatchPlatformForEntry .
]],
    ["components/kramped"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/lavaarenaeventstate"] = [[
 .
]],
    ["components/lavaarenamobtracker"] = [[
 FindMobs ForEachMob GetAllMobs GetNumMobs StartTracking StopTracking .
]],
    ["components/lavaarenamusic"] = [[
 .
]],
    ["components/lightpostpartner"] = [[
 GetNextAvailableShackleID GetShackleIdForPartner InitializeNumShackles IsMultiShackled LoadPostPass OnSave SetType .
 ShacklePartnerToID ShacklePartnerToNextID UnshackleAll .
]],
    ["components/linkeditem"] = [[
 GetDebugString GetOwnerInst GetOwnerName GetOwnerUserID IsEquippableRestrictedToOwner LinkToOwnerUserID OnLoad .
 OnSave OnSkillTreeInitialized SetEquippableRestrictedToOwner SetOnOwnerInstCreatedFn SetOnOwnerInstRemovedFn .
 SetOnSkillTreeInitializedFn SetOwnerInst .
]],
    ["components/linkeditemmanager"] = [[
 ForEachLinkedItemForPlayer OnPlayerJoined OnPlayerLeft OnRegisterLinkedItem OnUnregisterLinkedItem .
 StopWatchingWorldState WatchWorldState .
]],
    ["components/lock"] = [[
 CompatableKey GetDebugString IsLocked IsStuck LoadPostPass Lock OnLoad OnRemoveFromEntity OnSave SetKey SetLocked .
 SetOnLockedFn SetOnUnlockedFn TestForUnlock Unlock .
]],
    ["components/lordfruitflytrigger"] = [[
 OnRemoveFromEntity OnUpdate StartUpdating StopUpdating .
]],
    ["components/luckitem"] = [[
 GetDebugString GetEquippedLuck GetLuck OnItemSourceNewOwner OnItemSourceRemoved OnRemoveFromEntity .
 RemoveOwnerLuck_Internal SetEquippedLuck SetLuck UpdateOwnerLuck_Internal .
]],
    ["components/lunaralterguardianspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/lunarfissureburning"] = [[
 OnRemoveFromEntity OnUpdate SetFxEnabled .
]],
    ["components/lunarhailbirdsoundmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/lunarhailmanager"] = [[
 .
]],
    ["components/lunarplant_tentacle_weapon"] = [[
 OnAttack OnRemoveFromEntity SetOwner .
]],
    ["components/lunarriftmutationsmanager"] = [[
 GetDebugString GetNumDefeatedMutations HasDefeatedAllMutations HasDefeatedThisMutation IsTaskCompleted .
 IsWagstaffSpawned OnLoad OnRewardGiven OnSave RefreshDefeatedMutationsTable SetMutationDefeated ShouldGiveReward .
 StopWatchingWorldState TriggerWagstaffAppearance TryMutate WatchWorldState .
]],
    ["components/lunarsupernovablocker"] = [[
 AddSource OnRemoveFromEntity OnUpdate RemoveSource SetOnStartBlockingFn SetOnStopBlockingFn UpdateFlicker .
]],
    ["components/lunarsupernovaburning"] = [[
 AddSource GetFxSize OnRemoveFromEntity OnUpdate .
]],
    ["components/lunarthrall_plantspawner"] = [[
 FindHerd FindPlant FindWildPatch GetDebugString InvadeTarget LoadPostPass LongUpdate MoveGestaltToPlant OnLoad .
 OnSave RemoveWave SpawnGestalt SpawnPlant StopWatchingWorldState WatchWorldState .
]],
    ["components/lureplantspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/madsciencelab"] = [[
 GetDebugString IsMakingScience LongUpdate OnLoad OnRemoveFromEntity OnSave SetStage StartMakingScience .
]],
    ["components/magician"] = [[
 DropToolOnStop OnLoad OnRemoveFromEntity OnSave StartUsingTool StopUsing .
]],
    ["components/magiciantool"] = [[
 OnRemoveEntity OnRemoveFromEntity OnStartUsing OnStopUsing SetOnStartUsingFn SetOnStopUsingFn StopUsing .
]],
    ["components/malbatrossspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/maprecorder"] = [[
 ClearMap HasData IsCurrentWorld IsTileSeeableInRecordedMap OnLoad OnSave RecordMap SetOnDataChangedFn SetOnTeachFn .
 TeachMap TransferComponent .
]],
    ["components/maprevealer"] = [[
 OnRemoveFromEntity RevealMapToPlayer Start Stop .
]],
    ["components/mapspotrevealer"] = [[
 OnRemoveFromEntity RevealMap SetGetTargetFn SetPreRevealFn .
]],
    ["components/markable"] = [[
 HasMarked Mark OnLoad OnSave SetMarkable Unmarkall .
]],
    ["components/markable_proxy"] = [[
 HasMarked Mark SetMarkable .
]],
    ["components/mast"] = [[
 AddSailFurler CalcMaxVelocity CalcSailForce CloseSail GetCurrentFurlUnits GetFurled0to1 OnDeath OnRemoveEntity .
 OnRemoveFromEntity OnUpdate RemoveSailFurler SailFurled SailUnfurled SetBoat SetReveseDeploy SetRudder .
 SetRudderDirection SetSailForce SetVelocityMod UnfurlSail .
]],
    ["components/maxhealer"] = [[
 Heal SetHealthAmount .
]],
    ["components/maxlightspawner"] = [[
 LoadPostPass OnLoad OnSave SpawnAllLights SpawnLight TakeOwnership .
]],
    ["components/maxwelltalker"] = [[
 DoTalk Initialize IsTalking OnCancel OnClick OnRemoveFromEntity SetSpeech StopTalking .
]],
    ["components/mermcandidate"] = [[
 AddCalories OnLoad OnSave ResetCalories ShouldTransform .
]],
    ["components/mermkingmanager"] = [[
 CreateMermKing FindMermCandidate GetCandidate GetKing GetMainThrone GetThrone HasCrownAnywhere HasCrownLocal HasKing .
 HasKingAnywhere HasKingLocal HasPauldronAnywhere HasPauldronLocal HasTridentAnywhere HasTridentLocal IsCandidate .
 IsCandidateAtThrone IsThrone IsThroneCandidate IsThroneValid LoadPostPass OnSave OnThroneDestroyed ShouldGoToThrone .
 ShouldTransform StopWatchingWorldState WatchWorldState .
]],
    ["components/messagebottlemanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/meteorshower"] = [[
 GetDebugString IsCoolingDown IsShowering OnLoad OnRemoveFromEntity OnSave SpawnMeteor StartCooldown StartShower .
 StopShower .
]],
    ["components/miasmamanager"] = [[
 .
]],
    ["components/miasmawatcher"] = [[
 AddMiasmaSource IsInMiasma OnRemoveFromEntity RemoveMiasmaSource SetMiasmaSpeedMultiplier ToggleMiasma .
 UpdateMiasmaWalkSpeed .
]],
    ["components/mightiness"] = [[
 BecomeState CanTransform DelayDrain DoDec DoDelta GetCurrent GetDebugString GetMax GetOverMax GetPercent .
 GetRateScale GetScale GetSkinMode GetState IsMighty IsNormal IsPaused IsWimpy LongUpdate OnHungerDelta OnLoad OnSave .
 OnSetInvincible Pause Resume SetMax SetOverMax SetPercent SetRate SetRateScale UpdateSkinMode .
]],
    ["components/mightydumbbell"] = [[
 CanWorkout CheckAttackEfficiency CheckEfficiency DoAttackWorkout DoWorkout IsWorkingOut SetConsumption SetEfficiency .
 StartWorkout StopWorkout .
]],
    ["components/mightygym"] = [[
 CalcWeight CalculateMightiness CanWorkout CharacterEnterGym CharacterExitGym CheckForWeight InUse LoadWeight .
 SetLevelArt SetSkinModeOnGym SetWeightSymbol StartWorkout StopWorkout SwapWeight UnloadWeight .
]],
    ["components/migrationmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/migrationpetowner"] = [[
 GetAllPets GetPet SetPetFn .
]],
    ["components/migrationpetsoverrider"] = [[
 GetOffsetFrom SetOffsetFromFn .
]],
    ["components/mine"] = [[
 Deactivate Explode GetTarget OnEntitySleep OnEntityWake OnLoad OnRemoveFromEntity OnSave Reset SetAlignment .
 SetOnDeactivateFn SetOnExplodeFn SetOnResetFn SetOnSprungFn SetRadius SetReusable SetTestTimeFn Spring StartTesting .
 StopTesting .
]],
    ["components/minionspawner"] = [[
 AddPosition CheckTileCompatibility GetDebugString GetNextSpawnTime GetSpawnLocation KillAllMinions LoadPostPass .
 LongUpdate MakeMinion MakeSpawnLocations MaxedMinions OnLoad OnLostMinion OnSave RemovePosition ResumeSpawn .
 SetSpawnInfo SpawnNewMinion StartNextSpawn TakeOwnership .
]],
    ["components/moistureabsorbersource"] = [[
 ApplyDrying GetDryingRate OnItemSourceNewOwner OnItemSourceRemoved OnRemoveFromEntity SetApplyDryingFn .
 SetGetDryingRateFn .
]],
    ["components/moistureabsorberuser"] = [[
 AddSource GetBestAbsorberRate RemoveSource .
]],
    ["components/moistureimmunity"] = [[
 AddSource OnRemoveFromEntity RemoveSource RemoveSource_Internal .
]],
    ["components/mood"] = [[
 CheckForMoodChange Enable GetDebugString IsInMood OnLoad OnSave ResetMood SetInMoodFn SetIsInMood SetLeaveMoodFn .
 SetMoodSeason SetMoodTimeInDays ValidateMood .
]],
    ["components/moonaltarlink"] = [[
 BreakLink EstablishLink .
]],
    ["components/moonaltarlinktarget"] = [[
 CanBeLinked OnRemoveFromEntity TryEstablishLink .
]],
    ["components/moonbeastspawner"] = [[
 ForcePetrify OnRemoveFromEntity Start Stop .
]],
    ["components/moonrelic"] = [[
 .
]],
    ["components/moonsparkchargeable"] = [[
 DoSpark OnRemoveFromEntity SetFueledPercent .
]],
    ["components/moonstormlightningmanager"] = [[
 OnUpdate .
]],
    ["components/moonstormmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/moonstorms"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/moonstormstaticcapturable"] = [[
 IsEnabled IsTargeted OnCaught OnRemoveFromEntity OnTargeted OnUntargeted SetEnabled SetOnCaughtFn SetOnTargetedFn .
 SetOnUntargetedFn .
]],
    ["components/moonstormstaticcatcher"] = [[
 Catch OnRemoveFromEntity OnTarget OnUntarget SetOnCaughtFn .
]],
    ["components/moonstormwatcher"] = [[
 GetMoonStormLevel OnRemoveFromEntity SetMoonstormSpeedMultiplier ToggleMoonstorms UpdateMoonstormLevel .
 UpdateMoonstormWalkSpeed UpdateMoonstormWalkSpeed_Internal .
]],
    ["components/moontrader"] = [[
 AcceptOffering SetCanAcceptFn SetOnAcceptFn .
]],
    ["components/moosespawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/mutatedbirdmanager"] = [[
 .
]],
    ["components/mutatedbuzzardcircler"] = [[
 DropBuzzard FindCorpse GetDebugString GetMaxScale GetMaxSpeed GetMinScale GetMinSpeed GetSpeed LandOnCorpse .
 OnEntitySleep OnUpdate SetCircleTarget Start Stop StoreInMigrationNode UpdateMigrationNode .
]],
    ["components/mutatedbuzzardmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/nabbag"] = [[
 DoNabFromAct OnRemoveFromEntity ReplicateNetFromAct .
]],
    ["components/nightlightmanager"] = [[
 Filter_InTagsAndOutTags Filter_OnlyInTags Filter_OnlyOutTags FindClosestNightLightFromListToInst .
 GetNightLightsWithFilter IsNightLightDataInAnyTag OnRegisterNightLight OnRegisterNightLight_Bridge .
 OnRemoveFromEntity StopWatchingWorldState UpdateNightLightPosition WatchWorldState .
]],
    ["components/nightmareclock"] = [[
 .
]],
    ["components/nis"] = [[
 Cancel OnClick OnFinish OnRemoveEntity Play SetCancel SetInit SetName SetScript .
]],
    ["components/nonslipgritpool"] = [[
 IsGritAtPosition OnRemoveFromEntity SetIsGritAtPoint .
]],
    ["components/nonslipgritsource"] = [[
 DoDelta OnItemSourceNewOwner OnItemSourceRemoved OnRemoveFromEntity SetOnDeltaFn .
]],
    ["components/nonslipgrituser"] = [[
 AddSource DoDelta RemoveSource .
]],
    ["components/npc_talker"] = [[
 Chatter Say .
]],
    ["components/nutrients_visual_manager"] = [[
 .
]],
    ["components/oar"] = [[
 Row RowFail .
]],
    ["components/oasis"] = [[
 GetProximityLevel IsEntityInOasis .
]],
    ["components/objectspawner"] = [[
 LoadPostPass OnSave SpawnObject TakeOwnership .
]],
    ["components/occupiable"] = [[
 CanOccupy GetOccupant Harvest IsOccupied Occupy OnLoad OnRemoveFromEntity OnSave .
]],
    ["components/occupier"] = [[
 GetOwner SetOwner .
]],
    ["components/ocean"] = [[
 GetCurrentAngle GetCurrentSpeed GetCurrentVec3 OnUpdate .
]],
    ["components/oceancolor"] = [[
 Initialize OnPhaseChanged OnPostInit OnWallUpdate .
]],
    ["components/oceanfishable"] = [[
 CalcLineUnreelRate CalcStaminaDrainRate CalcStruggleDuration GetDebugString GetRod IsCloseEnoughToCatch IsStruggling .
 MakeProjectile OnReelingIn OnReelingInPst OnRemoveFromEntity OnUpdate ResetStruggling SetRod StrugglingSetup .
 UpdateRunSpeed UpdateStruggleState WasEatenByA .
]],
    ["components/oceanfishinghook"] = [[
 ClearLostInterestList GetDebugString HasLostInterest OnRemoveFromEntity OnUpdate OnWallUpdate SetLostInterest .
 SetLureData TestInterest UpdateInterestForFishable .
]],
    ["components/oceanfishingrod"] = [[
 CalcCatchDest Cast CatchFish GetDebugString GetExtraStaminaDrain GetLureData GetLureFunctions GetTensionRating .
 IsLineTensionGood IsLineTensionHigh IsLineTensionLow OnUpdate Reel SetDefaults SetTarget StopFishing .
 UpdateClientMaxCastDistance UpdateTensionRating .
]],
    ["components/oceanfishingrod_replica"] = [[
 GetDebugString GetMaxCastDist GetTarget IsLineTensionGood IsLineTensionHigh IsLineTensionLow .
 SetClientMaxCastDistance .
]],
    ["components/oceanicemanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/oceanthrowable"] = [[
 AddProjectile SetOnAddProjectileFn .
]],
    ["components/oceantrawler"] = [[
 Fix GetBait GetOceanTrawlerSpawnChanceModifier HasCaughtItem HasFishEscaped IsLowered Lower OnEntitySleep .
 OnEntityWake OnLoad OnSave OnUpdate Raise ReleaseOverflowFish Reset SimulateCatchFish StartUpdate StopUpdating .
]],
    ["components/oceanwhirlportalphysics"] = [[
 .
]],
    ["components/oldager"] = [[
 AddValidHealingCause FastForwardDamageOverTime GetCurrentYearPercent GetDebugString LongUpdate OnTakeDamage OnUpdate .
 StopDamageOverTime .
]],
    ["components/papereraser"] = [[
 DoErase OnRemoveFromEntity .
]],
    ["components/parryweapon"] = [[
 EnterParryState OnPreParry OnRemoveFromEntity SetOnParryFn SetOnPreParryFn SetParryArc TryParry .
]],
    ["components/pearldecorationscore"] = [[
 Disable Enable FlagForConstructionRemoval ForceUpdate GetDebugString GetDecorScoreLevel GetLastDecorScore .
 GetLastDecorScorePercentToMax GetLastDecorScorePercentToMin GetScore GetWaterTreeNumTileCoverage IsEnabled .
 IsEntityBeeBox IsEntityDecorTaker IsEntityDockPost IsEntityFacedChair IsEntityFlower IsEntityJunk IsEntityLightPost .
 IsEntityMeatRack IsEntityPickableBush IsEntityPottedPlant IsEntitySpawner IsEntityTrophyFish IsEntityUniqueDecor .
 IsEntityWaterTree IsEntityWithin IsPointWithin LoadPostPass LongUpdate OnEntitySleep OnEntityWake OnLoad .
 OnRemoveEntity OnRemoveFromEntity OnSave OnUpdate SetScore UpdateOccupiedGrid UpdateScoringRadius_Internal .
 UpdateTileScore .
]],
    ["components/penguinspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/pethealthbar"] = [[
 GetDebugString GetMaxBonus GetMaxHealth GetOverTime GetPercent GetPercentBonus GetPulse GetSymbol GetSymbol2 .
 OnUpdate ResetPulse SetMaxHealth SetPet SetPetSkin SetSymbol SetSymbol2 .
]],
    ["components/petrifiable"] = [[
 GetDebugString IsPetrified OnLoad OnRemoveFromEntity OnSave Petrify SetPetrifiedFn .
]],
    ["components/physicsmodifiedexternally"] = [[
 AddSource OnRemoveFromEntity RecalculateExternalVelocity RemoveSource SetVelocityForSource .
]],
    ["components/piratespawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/plantregistryupdater"] = [[
 LearnFertilizer LearnPlantStage TakeOversizedPicture .
]],
    ["components/plantregrowth"] = [[
 GetDebugString OnLoad OnRemoveEntity OnRemoveFromEntity OnSave ResetGrowthTime SetProduct SetRegrowthRate .
 SetSearchTag SetSkipCanPlantCheck TrySpawnNearby .
]],
    ["components/plantresearchable"] = [[
 GetResearchInfo IsRandomSeed LearnPlant SetResearchFn .
]],
    ["components/platformhopdelay"] = [[
 GetDelayTicks SetDelay SetDelayTicks .
]],
    ["components/playbill"] = [[
 OnLoad OnSave SetCurrentAct .
]],
    ["components/playbill_lecturn"] = [[
 ChangeAct LoadPostPass OnRemoveEntity OnRemoveFromEntity OnSave SetStage SwapPlayBill UpdateText .
]],
    ["components/playeravatardata"] = [[
 AddAgeData AddBaseSkinData AddClothingData AddEquipData AddNameData AddPlayerData GetData OnLoad OnSave .
 SetAllowBurnt SetAllowEmptyName SetData .
]],
    ["components/playerfloater"] = [[
 AutoDeploy LetGo LoadPostPass MakeEquippable_Internal OnLoad OnRemoveFromEntity OnSave Reset SetOnEquip SetOnUnequip .
]],
    ["components/playerhearing"] = [[
 GetDSPTables UpdateDSPTables .
]],
    ["components/playerinspectable"] = [[
 .
]],
    ["components/playermetrics"] = [[
 OnRemoveFromEntity .
]],
    ["components/playertargetindicator"] = [[
 OnRemoveEntity OnRemoveFromEntity OnUpdate ShouldRemoveIndicator ShouldShowIndicator .
]],
    ["components/playervoter"] = [[
 AttachClassified CanVote DetachClassified GetSelection HasVoted IsSquelched OnRemoveEntity OnRemoveFromEntity .
 SetSelection SetSquelched SubmitVote .
]],
    ["components/playingcard"] = [[
 GetID GetPips GetSuit GetSuitAndPip OnLoad OnRemoveEntity OnRemoveFromEntity OnSave SetID .
]],
    ["components/playingcardsmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/pocketwatch"] = [[
 CanCast CastSpell OnRemoveFromEntity .
]],
    ["components/pocketwatch_dismantler"] = [[
 CanDismantle Dismantle .
]],
    ["components/pointofinterest"] = [[
 CreateWorldIndicator DebugForceShowIndicator OnEntitySleep OnEntityWake OnRemoveEntity OnRemoveFromEntity OnUpdate .
 RemoveEverything RemoveHudIndicator SetHeight SetShouldShowFn ShouldShowHudIndicator TriggerPulse TriggerRemove .
 TryStartUpdating UpdateRemovePulse UpdateRing .
]],
    ["components/poppable"] = [[
 Pop .
]],
    ["components/positionalwarp"] = [[
 CachePosition EnableMarker GetDebugString GetHistoryPosition OnLoad OnRemoveEntity OnRemoveFromEntity OnSave Reset .
 SetMarker SetWarpBackDist UpdateMarker .
]],
    ["components/possessedaxe"] = [[
 Drop GetDebugString LinkToPlayer OnLoad OnSave Revert StopWaitingForPlayer WaitForPlayer .
]],
    ["components/powerload"] = [[
 GetLoad IsIdle SetLoad .
]],
    ["components/preservative"] = [[
 .
]],
    ["components/projectedeffects"] = [[
 Construct Decay LockDecay MakeOpaque OnUpdate SetConstructTime SetCutoffHeight SetDecayTime SetIntensity .
 SetOnConstructCallback SetOnDecayCallback SetPaused .
]],
    ["components/prophider"] = [[
 ClearHideTask GenerateHideTime GetDebugString HideWithProp OnEntitySleep OnEntityWake OnLoad OnRemoveFromEntity .
 OnSave SetOnHideFn SetOnUnhideFn SetOnVisibleFn SetPropCreationFn SetWillUnhideFn ShowFromProp .
]],
    ["components/pumpkincarvable"] = [[
 AddCutData ApplyCuts BeginCarving CanBeginCarving DoRefreshCutData EndCarving GetCutData LoadCutData OnLoad .
 OnRemoveEntity OnRemoveFromEntity OnSave OnUpdate TransferComponent .
]],
    ["components/pumpkincarver"] = [[
 .
]],
    ["components/pumpkinhatcarvable"] = [[
 BeginCarving CanBeginCarving EndCarving GetFaceData OnRemoveEntity OnRemoveFromEntity OnUpdate .
]],
    ["components/pushable"] = [[
 GetPushingSpeed IsPushing OnRemoveFromEntity OnUpdate SetMaxDist SetMinDist SetOnStartPushingFn SetOnStopPushingFn .
 SetPushingSpeed SetTargetDist ShouldStopForwardMotion StartPushing StopPushing .
]],
    ["components/quagmire_hangriness"] = [[
 .
]],
    ["components/quagmire_music"] = [[
 .
]],
    ["components/quagmire_recipebook"] = [[
 .
]],
    ["components/quagmire_recipeprices"] = [[
 .
]],
    ["components/quaker"] = [[
 .
]],
    ["components/questowner"] = [[
 AbandonQuest BeginQuest CanAbandonQuest CanBeginQuest CompleteQuest OnLoad OnRemoveFromEntity OnSave .
 SetOnAbandonQuest SetOnBeginQuest SetOnCompleteQuest .
]],
    ["components/rabbitkingmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/raindome"] = [[
 Disable Enable GetActiveRadius OnRemoveEntity OnRemoveFromEntity OnUpdate SetActiveRadius_Internal SetRadius .
]],
    ["components/raindomewatcher"] = [[
 IsUnderRainDome OnUpdate .
]],
    ["components/rainimmunity"] = [[
 AddSource OnRemoveFromEntity RemoveSource .
]],
    ["components/rampingspawner"] = [[
 DoWave GetCurrentWave GetSpawnPos GetSpawnRot GetWaveSize IsActive LoadPostPass OnLoad OnRemoveFromEntity OnSave .
 OnSpawnDeath Reset SpawnEntity Start Stop StopTrackingSpawn TrackSpawn .
]],
    ["components/recallmark"] = [[
 Copy GetMarkedPosition IsMarked IsMarkedForSameShard MarkPosition OnLoad OnSave .
]],
    ["components/recipescanner"] = [[
 OnRemoveFromEntity Scan SetOnScannedFn .
]],
    ["components/recipestockpile"] = [[
 FullyRestockItem GetDebugString HasAnyStock OnItemCrafted OnLoad OnRemoveFromEntity OnSave RemoveAllStock .
 RemoveStock SetupItem .
]],
    ["components/regrowthmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/reloaditem"] = [[
 .
]],
    ["components/remoteteleporter"] = [[
 CanActivate OnStartTeleport OnStopTeleport SetCanActivateFn SetCheckDestinationFn SetItemTeleportRadius .
 SetNearbyItems SetOnStartTeleportFn SetOnStopTeleportFn SetOnTeleportedFn Teleport Teleport_GetNearbyItems .
 Teleport_Internal .
]],
    ["components/repellent"] = [[
 AddIgnoreTag AddRepelTag RemoveIgnoreTag RemoveRepelTag Repel SetOnRepelFollowerFn SetOnlyRepelsFollowers SetRadius .
 SetUseAmount ValidateTargetTags .
]],
    ["components/replayproxy"] = [[
 GetRealEntityGUID GetRealEntityPrefabName SetRealEntityGUID SetRealEntityPrefabName .
]],
    ["components/researchpointconverter"] = [[
 Activate TurnOff TurnOn .
]],
    ["components/resistance"] = [[
 AddResistance GetDebugString HasResistance HasResistanceToTag RemoveResistance ResistDamage SetOnResistDamageFn .
 SetShouldResistFn ShouldResistDamage .
]],
    ["components/retrofitcavemap_anr"] = [[
 .
]],
    ["components/retrofitforestmap_anr"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/revivablecorpse"] = [[
 CanBeRevivedBy GetReviveHealthPercent GetReviveSpeedMult Revive SetCanBeRevivedByFn SetCorpse SetReviveHealthPercent .
 SetReviveSpeedMult SetReviveSpeedMultForTag .
]],
    ["components/riftspawner"] = [[
 AddRiftToPool DebugHighlightRifts EnableLunarRifts EnableShadowRifts GetDebugRiftString GetDebugString GetEnabled .
 GetLunarRiftsEnabled GetNextRiftPrefab GetRifts GetRiftsOfAffinity GetRiftsOfPrefab GetRiftsOfType .
 GetShadowRiftsEnabled IsLunarPortalActive IsPointNearPreviousSpawn IsShadowPortalActive LoadPostPass OnLoad .
 OnLunarRiftMaxSize OnRiftRemoved OnRiftTimerDone OnSave OnShadowRiftMaxSize RiftIsLunarAffinity RiftIsShadowAffinity .
 SetDifficulty SetEnabledSetting SetEnabledSettingCave SpawnRift StopWatchingWorldState TryToSpawnRift .
 TryToStartTimer WatchWorldState .
]],
    ["components/riftthralltype"] = [[
 GetDebugString GetThrallType IsThrallType OnLoad OnSave SetThrallType .
]],
    ["components/rooted"] = [[
 AddSource OnRemoveFromEntity RemoveSource .
]],
    ["components/ropebridgemanager"] = [[
 .
]],
    ["components/roseinspectable"] = [[
 CanResidueBeSpawnedBy DoRoseInspection HookupResidue SetCanResidueBeSpawnedBy SetForcedInduceCooldownOnActivate .
 SetOnResidueActivated SetOnResidueCreated SetWillInduceCooldownOnActivate WillInduceCooldownOnActivate .
]],
    ["components/roseinspectableuser"] = [[
 ApplyCooldown DoQuip DoRoseInspectionOnPoint ForceDecayResidue GetDebugString GoOnCooldown IsInCooldown LongUpdate .
 OnCharlieResidueActivated OnCooldown OnCooldown_Bridge OnLoad OnRemoveFromEntity OnSave SetCooldownTime .
 SetRoseInpectionOnPoint SetRoseInpectionOnTarget SpawnResidue TryToDoRoseInspectionOnPoint .
 TryToDoRoseInspectionOnTarget .
]],
    ["components/ruinsshadelingspawner"] = [[
 LongUpdate TrySpawnShadeling .
]],
    ["components/saltlicker"] = [[
 GetDebugString LoadPostPass OnRemoveFromEntity OnSave SetSalted SetUp Stop .
]],
    ["components/sandstorms"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/sandstormwatcher"] = [[
 GetSandstormLevel OnRemoveFromEntity SetSandstormSpeedMultiplier ToggleSandstorms UpdateSandstormLevel .
 UpdateSandstormWalkSpeed UpdateSandstormWalkSpeed_Internal .
]],
    ["components/sanityauraadjuster"] = [[
 SetAdjustmentFn StartTask StopTask .
]],
    ["components/savedscale"] = [[
 OnLoad OnSave .
]],
    ["components/scenariorunner"] = [[
 ClearScenario OnLoad OnSave Reset Run SetScript .
]],
    ["components/schoolspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/scrapbookable"] = [[
 SetOnTeachFn Teach .
]],
    ["components/seamlessplayerswapper"] = [[
 DoMonkeyChange OnLoad OnSave OnSeamlessCharacterSwap PostTransformSetup SaveForReroll SwapBackToMainCharacter .
]],
    ["components/searchable"] = [[
 GetDebugString OnLoad OnRemoveEntity OnSave Search .
]],
    ["components/selfstacker"] = [[
 CanSelfStack DoStack FindItemToStackWith OnEntityWake OnRemoveEntity SetIgnoreMovingFast .
]],
    ["components/sentientaxe"] = [[
 MakeConversation OnBecomeHuman OnBecomeWere OnBuildItem OnFinishedWork OnWereEaterChanged Say ScheduleConversation .
 SetOwner ShouldMakeConversation .
]],
    ["components/setbonus"] = [[
 GetDebugString IsEnabled OnRemoveFromEntity SetOnDisabledFn SetOnEnabledFn SetSetName UpdateSetBonus .
]],
    ["components/sewing"] = [[
 DoSewing .
]],
    ["components/shadowcreaturespawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shadowdominance"] = [[
 OnRemoveFromEntity .
]],
    ["components/shadowhandspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shadowlevel"] = [[
 GetCurrentLevel OnRemoveFromEntity SetDefaultLevel SetLevelFn .
]],
    ["components/shadowparasitemanager"] = [[
 AddParasiteToHost ApplyWorldSettings BeginParasiteWave ChoseHostCreature DoParasiteGroupTalk GetDebugString .
 GetShadowRift OnFloaterRemoved OnLoad OnPlayerJoined OnPlayerLeft OnRemoveFromEntity OnRiftAddedToPool OnSave .
 OverrideBlobSpawn ReviveHosted SpawnFloater SpawnHostCreature SpawnHostedPlayer SpawnParasiteWaveForAllTargetPlayers .
 SpawnParasiteWaveForPlayer StartTalkTask StartTrackingParasite StopTrackingParasite .
]],
    ["components/shadowsubmissive"] = [[
 OnRemoveFromEntity ShouldSubmitToTarget TargetHasDominance .
]],
    ["components/shadowthrall_mimics"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shadowthrallmanager"] = [[
 .
]],
    ["components/shard_autosaver"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shard_clock"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shard_daywalkerspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shard_mermkingwatcher"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shard_players"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shard_seasons"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shard_sinkholes"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shard_wagbossinfo"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shard_worldreset"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shard_worldvoter"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shardstate"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shardtransactionsteps"] = [[
 ClearFields CreateTransaction DebugTransaction GetShardTransactions HandleTransactionFinalization .
 HandleTransactionInitialization OnLoad OnPruneShardTransactionSteps OnSave OnShardConnected OnShardTransactionSteps .
 StopWatchingWorldState WatchWorldState .
]],
    ["components/sharkboimanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/sharkboimanagerhelper"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/sharklistener"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/shaveable"] = [[
 CanShave GetDebugString OnLoad OnRemoveFromEntity OnSave SetPrize Shave .
]],
    ["components/shaver"] = [[
 .
]],
    ["components/shedder"] = [[
 DoMultiShed DoSingleShed OnRemoveFromEntity StartShedding StopShedding .
]],
    ["components/shelf"] = [[
 GetDebugString OnRemoveFromEntity PutItemOnShelf SetOnShelfItem SetOnTakeItem TakeItem .
]],
    ["components/shop"] = [[
 DeliverItems SetStartTab SetTitle .
]],
    ["components/simplebook"] = [[
 OnRemoveFromEntity Read .
]],
    ["components/simplemagicgrower"] = [[
 Grow SetLastStage StartGrowing .
]],
    ["components/singable"] = [[
 SetOnSing Sing .
]],
    ["components/singinginspiration"] = [[
 AddSong CanAddSong DisplayFx DoDelta FindFriendlyTargetsToInspire GetActiveSong GetDebugString GetDetachRadius .
 GetMaxInspiration GetPercent Inspire InstantInspire IsSinging IsSongActive OnAddInstantSong OnAttacked OnHitOther .
 OnLoad OnRidingTick OnSave OnUpdate PopSong SetCalcAvailableSlotsForInspirationFn SetInspiration SetMaxInspiration .
 SetPercent SetValidVictimFn .
]],
    ["components/singingshellmanager"] = [[
 .
]],
    ["components/singingshelltrigger"] = [[
 OnRemoveFromEntity OnUpdate StartUpdating StopUpdating .
]],
    ["components/sinkholespawner"] = [[
 DoTargetAttack DoTargetWarning GetDebugString OnLoad OnSave OnUpdate PushRemoteTargets SpawnSinkhole StartSinkholes .
 StopSinkholes UpdateTarget .
]],
    ["components/sisturnregistry"] = [[
 .
]],
    ["components/sittable"] = [[
 EjectOccupier IsOccupied IsOccupiedBy OnRemoveFromEntity SetOccupier .
]],
    ["components/sizetweener"] = [[
 EndTween OnUpdate StartTween .
]],
    ["components/skeletonsweeper"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/skinner_beefalo"] = [[
 ApplyTargetSkins ClearAllClothing ClearClothing GetClothing HideAllClothing IsClothingDifferent OnSave SetClothing .
]],
    ["components/slingshotmodder"] = [[
 StartModding StopModding .
]],
    ["components/slingshotmods"] = [[
 CanBeOpenedBy CheckRequiredSkillsForPlayer Close CreateContainer_Internal DropAllPartsWithoutUninstalling .
 GetPartBuildAndSymbol HasAnyParts HasPartName IsLoading OnLoad OnSave OnUpdate Open TransferPartsTo .
]],
    ["components/slipperyfeet"] = [[
 CalcAccumulatingSpeed DoDecay DoDelta GetDebugString GetSlipperyAndNearbyEnts LongUpdate OnLoad OnRemoveFromEntity .
 OnUpdate SetAccumulating_Internal SetCurrent StartSlipperySource StartUpdating_Internal Start_Internal .
 StopSlipperySource StopUpdating_Internal Stop_Internal .
]],
    ["components/slipperyfeettarget"] = [[
 GetSlipperyRate IsSlipperyAtPosition OnRemoveFromEntity SetIsSlipperyAtPoint SetSlipperyRate .
]],
    ["components/snowballmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/snowballmelting"] = [[
 AllowMelting CheckStartMelting CheckTemperature GetDebugString OnRemoveEntity SetOnDoMeltAction SetOnStartMelting .
 SetOnStopMelting ShouldMelt StopMelting .
]],
    ["components/snowmandecor"] = [[
 .
]],
    ["components/snowmandecoratable"] = [[
 AddDecorData ApplyDecor BeginDecorating CalculateStackOffset CanBeginDecorating CanStack CollectScrapbookDeps .
 DoDropItem DoRefreshDecorData DropAllDecor EndDecorating EquipHat EquipHat_Internal GetDecorData GetItemData GetSize .
 GetStacks HasDecor HasHat IsMelting IsStacked LoadDecorData OnLoad OnRemoveEntity OnRemoveFromEntity OnSave .
 OnStacksChanged OnUpdate SetMelting SetOnStacksChangedFn SetSize Stack TransferComponent UnequipHat Unstack .
]],
    ["components/soul"] = [[
 .
]],
    ["components/souleater"] = [[
 EatSoul SetOnEatSoulFn .
]],
    ["components/specialeventsetup"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/spectatorcorpse"] = [[
 OnUpdate .
]],
    ["components/spell"] = [[
 LoadPostPass OnFinish OnLoad OnSave OnStart OnTarget OnUpdate ResumeSpell SetTarget SetVariables StartSpell .
]],
    ["components/spellbookcooldowns"] = [[
 GetDebugString GetSpellCooldownPercent IsInCooldown RegisterSpellbookCooldown RestartSpellCooldown StopSpellCooldown .
]],
    ["components/spidermutator"] = [[
 CanMutate Mutate SetMutationTarget .
]],
    ["components/spooked"] = [[
 CalcSpookedLevelDecay GetDebugString ShouldSpook Spook TryCustomSpook .
]],
    ["components/squadmember"] = [[
 GetDebugString GetOtherMembers GetSquadName IsInSquad JoinSquad LeaveSquad OnRemoveFromEntity .
]],
    ["components/squidspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/staffsanity"] = [[
 DoCastingDelta SetMultiplier .
]],
    ["components/stageactingprop"] = [[
 AddGeneralScript AddPlay CheckCostume ClearPerformance CollectCast DisableProp DoLines DoPerformance EnableProp .
 EndPerformance FindCostume FindScript FinishAct LoadPostPass LongUpdate OnRemoveFromEntity OnSave OnUpdate .
 SetDisabledFn SetEnabledFn SpawnBirds .
]],
    ["components/stageactor"] = [[
 AbortStory GetStage IsTellingStory OnDone OnLoad OnRemoveFromEntity OnSave OnStoryTick SetOnStoryBeginFn .
 SetOnStoryOverFn SetStage TellStory .
]],
    ["components/steeringwheel"] = [[
 GetDebugString OnRemoveFromEntity SetOnStartSteeringFn SetOnStopSteeringFn StartSteering StopSteering .
]],
    ["components/steeringwheeluser"] = [[
 GetBoat OnUpdate SetSteeringWheel Steer SteerInDir .
]],
    ["components/stormwatcher"] = [[
 CheckStorms GetCurrentStorm GetStormLevel OnUpdate UpdateStormLevel UpdateStorms .
]],
    ["components/storyteller"] = [[
 AbortStory IsTellingStory OnDone OnRemoveFromEntity OnStoryTick SetOnStoryBeginFn SetOnStoryOverFn SetStoryToTellFn .
 TellStory .
]],
    ["components/storytellingprop"] = [[
 OnRemoveFromEntity .
]],
    ["components/strafer"] = [[
 IsAiming OnRemoveFromEntity OnUpdate .
]],
    ["components/stretcher"] = [[
 OnEntitySleep OnEntityWake OnUpdate SetRestingLength SetStretchTarget SetWidthRatio .
]],
    ["components/strongman"] = [[
 DoWorkout StopWorkout .
]],
    ["components/stunnable"] = [[
 GetDamageInPeriod Stun TakeDamage .
]],
    ["components/summoningitem"] = [[
 .
]],
    ["components/tackler"] = [[
 AddWorkAction CheckCollision CheckEdge SetDistance SetEdgeDistance SetOnCollideFn SetOnStartTackleFn SetOnTrampleFn .
 SetRadius SetStructureDamageMultiplier StartTackle .
]],
    ["components/tacklesketch"] = [[
 OnRemoveFromEntity Teach .
]],
    ["components/talkable"] = [[
 .
]],
    ["components/targettracker"] = [[
 CloneTargetFrom GetDebugString GetTimeTracking HasTarget IsCloningTarget IsPaused IsTracking LongUpdate OnUpdate .
 Pause SetOnPauseFn SetOnResetTarget SetOnResumeFn SetOnTimeUpdateFn SetShouldKeepTrackingFn SetTimeTracking .
 StopTracking TrackTarget .
]],
    ["components/teacher"] = [[
 SetRecipe Teach .
]],
    ["components/teamattacker"] = [[
 GetDebugString GetOrders JoinFormation LeaveFormation LeaveTeam OnEntitySleep OnEntityWake OnUpdate SearchForTeam .
 SetValidMemberFn ShouldGoHome .
]],
    ["components/teamleader"] = [[
 AllInState BroadcastDistress CanAttack CenterLeader DisbandTeam GetFormationPositions GetTeamSize GetTheta .
 GiveOrders GiveOrdersToAllWithOrder IsTeamEmpty IsTeamFull ManageChase NewTeammate NumberToAttack OnLostTeammate .
 OnUpdate OrganizeTeams SetAttackGrpSize SetNewThreat SetUp TeamSizeControl ValidMember ValidateTeam .
]],
    ["components/temperatureoverrider"] = [[
 Disable Enable GetActiveRadius GetTemperature OnRemoveEntity OnRemoveFromEntity SetActiveRadius_Internal SetRadius .
 SetTemperature .
]],
    ["components/terraformer"] = [[
 Terraform .
]],
    ["components/toadstoolspawner"] = [[
 .
]],
    ["components/toggleableitem"] = [[
 CanInteract SetOnToggleFn ToggleItem .
]],
    ["components/touchstonetracker"] = [[
 GetDebugString IsUsed OnLoad OnRemoveFromEntity OnSave TransferComponent .
]],
    ["components/townportalregistry"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/transformer"] = [[
 GetDebugString GetObjectData LoadPostPass OnLoad OnSave RemoveSleepEvents Revert RevertOnSleep SetObjectData .
 SetOnLoadCheck SetOnRevertFn SetOnTransformFn SetRevertEvent SetRevertWorldEvent SetTransformEvent .
 SetTransformWorldEvent StartRevert StartTransform Transform TransformOnSleep .
]],
    ["components/transparentonsanity"] = [[
 CalcaulteTargetAlpha DoUpdate ForceUpdate GetDebugString OnEntitySleep OnEntityWake OnUpdate .
]],
    ["components/trap"] = [[
 AcceptingBait BaitTaken Disarm DoSpring DoTriggerOn GetDebugString Harvest HasLoot IsBaited IsFree IsSprung .
 LoadPostPass OnEntitySleep OnEntityWake OnLoad OnRemoveFromEntity OnSave OnTrappedStarve OnUpdate RemoveBait Reset .
 Set SetBait SetOnBaitedFn SetOnHarvestFn SetOnSpringFn StartStarvation StartUpdate StopStarvation StopUpdating .
]],
    ["components/treasuremarked"] = [[
 LoadPostPass OnRemoveFromEntity OnSave TurnOff TurnOn .
]],
    ["components/treegrowthsolution"] = [[
 GrowTarget .
]],
    ["components/tributable"] = [[
 GetDebugString HasPendingReward OnAccept OnGivenReward OnLoad OnRefuse OnSave .
]],
    ["components/trophyscale"] = [[
 ClearItemData Compare GetDebugString GetItemData OnLoad OnSave SetComparePostFn SetItemCanBeTaken SetOnItemTakenFn .
 SetOnSpawnItemFromDataFn SetTakeItemTestFn SpawnItemFromData TakeItem .
]],
    ["components/uianim"] = [[
 CancelMoveTo CancelRotateTo CancelScaleTo CancelTintTo FinishCurrentScale FinishCurrentTint MoveTo OnWallUpdate .
 RotateTo ScaleTo StopWatchingWorldState TintTo UpdateWhilePaused WatchWorldState .
]],
    ["components/undertile"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/unevenground"] = [[
 Disable Enable OnEntitySleep OnEntityWake OnRemoveFromEntity Start Stop .
]],
    ["components/uniqueid"] = [[
 GetDebugString OnLoad OnSave .
]],
    ["components/uniqueprefabids"] = [[
 GetDebugString GetNextID OnLoad OnSave StopWatchingWorldState WatchWorldState .
]],
    ["components/unsaddler"] = [[
 .
]],
    ["components/upgrademodule"] = [[
 RemoveFromOwner SetRequiredSlots SetTarget TryActivate TryDeactivate .
]],
    ["components/upgrademoduleowner"] = [[
 AddCharge CanUpgrade ChargeIsMaxed GetDebugString GetModuleInSlot GetModuleTypeCount IsChargeEmpty NumModules OnLoad .
 OnRemoveFromEntity OnSave PopAllModules PopModule PopOneModule PushModule SetChargeLevel UpdateActivatedModules .
 UsedSlotCount .
]],
    ["components/upgrademoduleremover"] = [[
 .
]],
    ["components/useabletargeteditem"] = [[
 CanInteract OnRemoveFromEntity SetInventoryDisable SetOnStopUseFn SetOnUseFn SetTargetPrefab SetUseableMounted .
 StartUsingItem StopUsingItem .
]],
    ["components/vanish_on_sleep"] = [[
 OnEntitySleep OnEntityWake OnRemoveFromEntity .
]],
    ["components/vase"] = [[
 ClearFlower Decorate Disable Enable GetDebugString GetTimeToWilt HasFlower HasFreshFlower LongUpdate OnLoad .
 OnRemoveFromEntity OnSave PushFlower PushLight SetFlower SetOnDecorateFn SetOnUpdateFlowerFn SetOnUpdateLightFn .
 WiltFlower .
]],
    ["components/vasedecoration"] = [[
 .
]],
    ["components/vault_floor_helper"] = [[
 .
]],
    ["components/vault_teleporter"] = [[
 AddCounter GetCounter GetDirectionName GetRigid GetTargetMarkerName GetTargetRoomID GetUnshuffledDirectionName .
 RemoveCounter Reset SetDirectionName SetRigid SetTargetMarkerName SetTargetRoomID SetUnshuffledDirectionName .
 TeleportEntitiesToInst .
]],
    ["components/vaultmusiclistener"] = [[
 IsMusicPlaying OnRemoveFromEntity OnUpdate StartVaultMusic StopVaultMusic .
]],
    ["components/vaultroom"] = [[
 GetCurrentRoomId LayoutNewRoom LoadRoom OnLoad OnSave ResetRoom UnloadRoom .
]],
    ["components/vaultroommanager"] = [[
 .
]],
    ["components/vaulttorchgrid"] = [[
 Clear ForEach ForEachAdjacent GetTorch Initialize OnLoad OnRemoveEntity OnSave SetOnTorchAddedFn SetOnTorchRemovedFn .
]],
    ["components/vinebridgemanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/wagboss_tracker"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/wagpunk_arena_manager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/wagpunk_floor_helper"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/wagpunk_manager"] = [[
 AddMachine AddPlayer ApplyFenceRotationTransformation_Internal CheckToTryToSpawnFences DebugForceHint .
 DebugForceSpawnMachine Disable Enable FindMachineSpawnPointOffset FindSpotForMachines GetBigJunk GetDebugString .
 IsEnabled IsWerepigInCharge LongUpdate MachineCount MutationsNoteExist OnLoad OnRemoveFromEntity OnSave OnUpdate .
 PlaceMachinesAround RegisterBigJunk RegisterMachineMarker RemoveMachine RemovePlayer SpawnJunkWagstaff SpawnMachines .
 SpawnNote SpawnWagstaff StartHintTimer StartSpawnMachinesTimer StopWatchingWorldState TryHinting TryToSpawnFences .
 WatchWorldState .
]],
    ["components/walkableplatform"] = [[
 AddEntityToPlatform AddPlayerOnPlatform CommitPlayersOnPlatform DespawnPlayerCollision DestroyObjectsOnPlatform .
 GetEmbarkPosition GetEntitiesOnPlatform GetPlayersOnPlatform GetUID HasPlatformCamera IsFull OnLoad OnRemoveEntity .
 OnSave RemoveObject RemovePlayerOnPlatform SetEntitiesOnPlatform SetIsFull SpawnPlayerCollision StartUpdating .
 StopUpdating .
]],
    ["components/walkableplatformmanager"] = [[
 AddPlatform GetNewUID GetPlatformWithUID OnLoad OnSave PostUpdate RegisterPlatform RemovePlatform .
 StopWatchingWorldState UnregisterPlatform WatchWorldState .
]],
    ["components/walkableplatformplayer"] = [[
 GetOffPlatform GetOnPlatform OnRemoveEntity OnRemoveFromEntity StartBoatCamera StartBoatCameraZooms .
 StartBoatMusicTest StopBoatCamera StopBoatCameraZooms StopBoatMusicTest TestForPlatform .
]],
    ["components/walkingplank"] = [[
 AbandonShip Extend MountPlank OnRemoveFromEntity Retract StopMounting .
]],
    ["components/walkingplankuser"] = [[
 Dismount SetCurrentPlank .
]],
    ["components/wanderingroutefollower"] = [[
 .
]],
    ["components/wanderingtraderspawner"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/wardrobe"] = [[
 ActivateChanging ApplySkins ApplyTargetSkins BeginChanging CanBeginChanging Enable EndAllChanging EndChanging .
 OnRemoveEntity OnRemoveFromEntity OnUpdate SetCanBeDressed SetCanBeShared SetCanUseAction SetChangeInDelay SetRange .
]],
    ["components/wavemanager"] = [[
 GetDebugString OnUpdate RegisterBlocker UnregisterBlocker .
]],
    ["components/wax"] = [[
 GetIsSpray SetIsSpray .
]],
    ["components/werebeast"] = [[
 GetDebugString IsInWereState OnLoad OnRemoveFromEntity OnSave ResetTriggers SetNormal SetOnNormalFn SetOnWereFn .
 SetTriggerLimit SetWere TriggerDelta .
]],
    ["components/wereeater"] = [[
 EatMosterFood ForceTransformToWere GetDebugString OnLoad OnRemoveFromEntity OnSave ResetFoodMemory .
 SetForceTransformFn .
]],
    ["components/wereness"] = [[
 DoDelta GetDebugString GetPercent GetWereMode OnLoad OnSave OnUpdate SetDrainRate SetPercent SetWereMode .
 StartDraining StopDraining .
]],
    ["components/wildfires"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/winch"] = [[
 FullyLowered FullyRaised GetCurrentDepth OnLoad OnRemoveFromEntity OnSave OnUpdate SetLoweringSpeedMultiplier .
 SetOnFullyLoweredFn SetOnFullyRaisedFn SetOnStartLoweringFn SetOnStartRaisingFn SetOverrideGetCurrentDepthFn .
 SetRaisingSpeedMultiplier SetUnloadFn StartDepthTesting StartLowering StartRaising StopDepthTesting .
]],
    ["components/winchtarget"] = [[
 GetSunkenObject OnRemoveFromEntity Salvage SetSalvageFn .
]],
    ["components/winonateleportpadmanager"] = [[
 GetAllWinonaTeleportPads OnRegisterWinonaTeleportPad OnRegisterWinonaTeleportPad_Bridge OnRemoveFromEntity .
 StopWatchingWorldState WatchWorldState .
]],
    ["components/winter_treeseed"] = [[
 SetTree .
]],
    ["components/wintersfeasttable"] = [[
 CancelFeasting DepleteFood GetDebugString OnRemoveFromEntity .
]],
    ["components/wintersurprisespawner"] = [[
 .
]],
    ["components/wintertreegiftable"] = [[
 GetDaysSinceLastGift OnGiftGiven OnLoad OnSave .
]],
    ["components/wobycourier"] = [[
 CanStoreXZ ClearXZ GetDebugString NetworkLocation OnLoad OnSave StoreXZ .
]],
    ["components/wobyrack"] = [[
 .
]],
    ["components/worldcharacterselectlobby"] = [[
 .
]],
    ["components/worlddeciduoustreeupdater"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/worldmeteorshower"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/worldmigrator"] = [[
 Activate ActivatedByOther CanInventoryItemMigrate ClearDisabledWithReason DropThingsThatShouldNotMigrate .
 GetDebugString GetStatusString IsActive IsAvailableForLinking IsBound IsDestinationForPortal IsFull IsLinked OnLoad .
 OnSave SetDestinationWorld SetDisabledWithReason SetEnabled SetHideActions SetID SetReceivedPortal .
 TryToMakeItemMigrateable ValidateAndPushEvents .
]],
    ["components/worldoverseer"] = [[
 CalcIndividualPlayerStats CalcPlayerStats DumpIndividualPlayerStats DumpPlayerStats DumpSessionStats .
 GetWorldRecipeItems Heartbeat HeartbeatPoll OnClockTick OnCyclesChanged OnEquipSkinnedItem OnItemCrafted .
 OnPlayerChangedSkin OnPlayerDeath OnPlayerJoined OnPlayerLeft OnUnequipSkinnedItem QuitAll RecordPlayerJoined .
 RecordPlayerLeft SendClientHeartBeat SendClientJoin SendClientQuit StopWatchingWorldState WatchWorldState .
]],
    ["components/worldreset"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/worldroutefollower"] = [[
 FindValidPointNear FollowRoute GetDebugString GetRoute GetRouteDestination IsValidPoint IterateRoute OnEntitySleep .
 OnEntityWake OnLoad OnRemoveFromEntity OnSave OnUpdate SetCloseEnoughDist SetIsValidPointForRouteFn SetOnArrivedFn .
 SetPaused SetPostTeleportFn SetPreTeleportFn SetRouteIndex SetVirtualWalkingSpeedMult ShouldIterate .
 TeleportToDestination TryToStartVirtualWalk TryToTeleportToDestination .
]],
    ["components/worldroutes"] = [[
 GetRoute OnLoad OnSave SetRoute StopWatchingWorldState WatchWorldState .
]],
    ["components/worldsettings"] = [[
 GetSetting SetSetting StopWatchingWorldState WatchWorldState .
]],
    ["components/worldsettingstimer"] = [[
 ActiveTimerExists AddTimer GetDebugString GetMaxTime GetTimeElapsed GetTimeLeft IsPaused LongUpdate OnLoad .
 OnRemoveFromEntity OnSave PauseTimer ResumeTimer SetMaxTime SetTimeLeft StartTimer StopTimer StopWatchingWorldState .
 TimerEnabled TimerExists WatchWorldState .
]],
    ["components/worldvoter"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/worldwind"] = [[
 GetDebugString GetWindAngle GetWindVelocity OnUpdate Start Stop StopWatchingWorldState WatchWorldState .
]],
    ["components/writeable"] = [[
 BeginWriting EndWriting GetText IsBeingWritten IsWritten OnLoad OnRemoveEntity OnRemoveFromEntity OnSave OnUpdate .
 SetAutomaticDescriptionEnabled SetDefaultWriteable SetOnWritingEndedFn SetOnWrittenFn SetText SetWriteableDistance .
 Write .
]],
    ["components/writeable_replica"] = [[
 AttachClassified BeginWriting DetachClassified EndWriting OnRemoveEntity SetWriter Write .
]],
    ["components/yotb_sewer"] = [[
 CanSew GetDebugString GetTimeToSew IsDone IsSewing LongUpdate OnLoad OnRemoveFromEntity OnSave StartSewing .
 StopSewing .
]],
    ["components/yotb_skinunlocker"] = [[
 GetSkin SetSkin .
]],
    ["components/yotb_stagemanager"] = [[
 EnableContest GetActiveStage GetHostVisible IsContestActive IsContestEnabled LoadPostPass OnContestBegun .
 OnContestCheckPoint OnContestEnded OnNewDay OnSave OnStageBuilt OnStageDestroyed RegisterWanderingTrader .
 SetContestEnabled SetHostVisible StopWatchingWorldState UnregisterWanderingTrader WatchWorldState .
]],
    ["components/yotb_stager"] = [[
 AbortContest AdvanceQueue AwardVictors BuildSuspense CheckForMarks DeclareWinner DisableContest EnableContest .
 EndContest EndContest_phase2 Endppraisedoll GetBeefScore GetClosest GetComment GetFurthest GetParameterLine .
 GetParameterLineDoll GetRandom Give_Patterns Give_consoleprizes LoadPostPass MakeRandomBeef RemoveBeefalo .
 RemoveTempBeef RemoveTempTrainer RemoveTrainer SpawnVoice SpawnVoiceName StartContest Start_fail Start_phase2 .
 Start_phase3 StateParameters StateParameters_Phase2 TestStartContest Tossprize Tossprizes .
]],
    ["components/yotc_racecompetitor"] = [[
 AbortRace CollectPrize FinishRace GetDebugString GetRaceDistance IsExhausted IsStartingLate OnAllRacersFinished .
 OnEntitySleep OnRemoveEntity OnRemoveFromEntity OnUpdate RecoverStamina SetLateStarter SetRaceBegunFn .
 SetRaceFinishedFn SetRaceOverFn SetRaceStartPoint StartRace .
]],
    ["components/yotc_raceprizemanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/yotc_racestart"] = [[
 CanInteract EndRace OnRemoveFromEntity StartRace .
]],
    ["components/yotc_racestats"] = [[
 AddRandomPointSpread DegradePoints GetBestStats GetDebugString GetDirectionModifier GetNumStatPoints .
 GetReactionModifier GetSpeedModifier GetStaminaModifier ModifyDirection ModifyReaction ModifySpeed ModifyStamina .
 OnLoad OnSave SaveCurrentStatsAsBaseline .
]],
    ["components/yotd_raceprizemanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/yoth_hecklermanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
    ["components/yoth_knightmanager"] = [[
 StopWatchingWorldState WatchWorldState .
]],
}
