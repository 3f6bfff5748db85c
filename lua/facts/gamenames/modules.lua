-- Every module of the game. Written by scripts/record-game-facts.ts.
return [[
 achievements actions beefalo_clothing behaviours/approach behaviours/attackwall behaviours/avoidelectricfence .
 behaviours/avoidlight behaviours/beargeroffscreen behaviours/chaseandattack behaviours/chaseandattackandavoid .
 behaviours/chaseandram behaviours/chattynode behaviours/controlminions behaviours/doaction behaviours/faceentity .
 behaviours/findclosest behaviours/findfarmplant behaviours/findflower behaviours/findlight behaviours/follow .
 behaviours/leash behaviours/leashandavoid behaviours/minperiod behaviours/panic behaviours/panicandavoid .
 behaviours/runaway behaviours/stalkerchaseandattack behaviours/standandattack behaviours/standstill .
 behaviours/useshield behaviours/wander behaviourtree brain brains/abigailbrain brains/alterguardian_phase1brain .
 brains/alterguardian_phase2brain brains/alterguardian_phase3brain brains/alterguardian_phase4_lunarriftbrain .
 brains/antlionbrain brains/archive_securitypulsebrain brains/babybeefalobrain brains/batbrain .
 brains/beardbunnymanbrain brains/beargerbrain brains/beebrain brains/beecommon brains/beefalobrain .
 brains/beeguardbrain brains/beequeenbrain brains/berniebigbrain brains/berniebrain brains/birchnutdrakebrain .
 brains/bird_mutant_brain brains/bird_mutant_rift_brain brains/birdbrain brains/bishopbrain .
 brains/boatrace_primematebrain brains/boatrace_spectator_dragonlingbrain brains/braincommon .
 brains/brightmare_gestaltbrain brains/brightmare_gestaltguardbrain brains/brightmare_gestaltinvaderbrain .
 brains/bunnymanbrain brains/butterflybrain brains/buzzardbrain brains/carnival_crowkidbrain .
 brains/carnival_hostbrain brains/carnivalgame_herding_chick_brain brains/carratbrain brains/catcoonbrain .
 brains/caveventmitebrain brains/centipedebrain brains/chest_mimicbrain brains/chesterbrain brains/cookiecutterbrain .
 brains/corpse_gestalt_brain brains/cozy_bunnymanbrain brains/crabking_mobbrain brains/crabkingbrain .
 brains/crabkingclawbrain brains/crittersbrain brains/daywalker2brain brains/daywalkerbrain brains/deerbrain .
 brains/deerclopsbrain brains/deergemmedbrain brains/dragonflybrain brains/dustmothbrain .
 brains/eyeofterror_minibrain brains/eyeofterrorbrain brains/eyeturretbrain brains/friendlyfruitflybrain .
 brains/frogbrain brains/fruitdragonbrain brains/fruitflybrain brains/fused_shadelingbrain .
 brains/gestalt_guard_evolvedbrain brains/ghostbrain brains/gingerbreadpigbrain brains/glommerbrain .
 brains/gnarwailbrain brains/grassgatorbrain brains/grassgekkobrain brains/graveguard_ghostbrain .
 brains/hermitcrabbrain brains/hostedbrain brains/houndbrain brains/itemmimic_revealedbrain brains/killerbeebrain .
 brains/kitcoonbrain brains/klausbrain brains/knightbrain brains/koalefantbrain brains/krampusbrain .
 brains/lavaebrain brains/lavaepetbrain brains/leifbrain brains/lightcrabbrain brains/lightflierbrain .
 brains/lightninggoatbrain brains/lunar_grazer_brain brains/lunarthrall_plant_gestalt_brain .
 brains/lunarthrall_plant_vine_brain brains/lureplantbrain brains/malbatrossbrain brains/mandrakebrain .
 brains/mermbrain brains/mermguardbrain brains/miniboatlanternbrain brains/minotaurbrain brains/molebatbrain .
 brains/molebrain brains/monkeybrain brains/moonbeastbrain brains/moonbutterflybrain brains/moonstormstaticbrain .
 brains/moosebrain brains/mosquitobrain brains/mosslingbrain brains/mushgnomebrain brains/nightmarecreaturebrain .
 brains/nightmaremonkeybrain brains/oceanfishbrain brains/oceanshadowcreaturebrain brains/otterbrain .
 brains/penguinbrain brains/perdbrain brains/pigbrain brains/pigelitebrain brains/pigelitefighterbrain .
 brains/pigguardbrain brains/pollyrogerbrain brains/powdermonkeybrain brains/primematebrain brains/rabbitbrain .
 brains/rabbitking_bunnymanbrain brains/rabbitkingbrain brains/rockybrain brains/rookbrain brains/shadow_bishopbrain .
 brains/shadow_knightbrain brains/shadow_leechbrain brains/shadow_rookbrain brains/shadowcreaturebrain .
 brains/shadowheart_infusedbrain brains/shadowthrall_centipede_brain brains/shadowthrall_centipede_controller_brain .
 brains/shadowthrall_hands_brain brains/shadowthrall_horns_brain brains/shadowthrall_mouth_brain .
 brains/shadowthrall_parasite_brain brains/shadowthrall_wings_brain brains/shadowwaxwellbrain .
 brains/sharkboi_waterbrain brains/sharkboibrain brains/sharkbrain brains/slurperbrain brains/slurtlebrain .
 brains/slurtlesnailbrain brains/smallbirdbrain brains/smallghostbrain brains/spatbrain brains/spider_waterbrain .
 brains/spiderbrain brains/spiderqueenbrain brains/sporebrain brains/squidbrain brains/stagehandbrain .
 brains/stageusherbrain brains/stalker_minionbrain brains/stalkerbrain brains/storage_robotbrain .
 brains/tallbirdbrain brains/ticoonbrain brains/toadstoolbrain brains/tornadobrain brains/wagboss_robotbrain .
 brains/wagdrone_rollingbrain brains/wagstaff_npcbrain brains/walrusbrain brains/wanderingtraderbrain .
 brains/wargbrain brains/waterplantbrain brains/waveyjoneshandbrain brains/werepigbrain brains/wilsonbrain .
 brains/winonacatapultbrain brains/wobsterbrain brains/wobsterlandbrain brains/wobybigbrain brains/wobycommon .
 brains/wobysmallbrain brains/wormbrain brains/wormwood_carratbrain brains/wormwood_fruitdragonbrain .
 brains/wormwood_lightflierbrain brains/wx78_scannerbrain bufferedaction builtinusercommands cameras/followcamera .
 camerashake characterutil chathistory class clothing componentactions components/abysspillargroup .
 components/acidbatwavemanager components/acidinfusible components/acidlevel components/activatable components/age .
 components/ambientlighting components/ambientsound components/amorphous components/amphibiouscreature .
 components/anchor components/aoecharging components/aoespell components/aoetargeting components/aoeweapon_base .
 components/aoeweapon_leap components/aoeweapon_lunge components/appraisable components/archivemanager .
 components/area_trigger components/area_unlock components/areaaware components/armor components/attackdodger .
 components/attunable components/attuner components/aura components/autosaver components/autoterraformer .
 components/avengingghost components/bait components/balloonmaker components/bathbomb components/bathbombable .
 components/bathingpool components/batspawner components/battery components/batteryuser components/battleborn .
 components/beard components/beargerspawner components/beaverness components/bedazzlement components/bedazzler .
 components/beefalometrics components/birdattractor components/birdspawner components/blinkstaff components/bloomer .
 components/bloomness components/blowinwind components/boatai components/boatcannon components/boatcannonuser .
 components/boatcrew components/boatdrag components/boatdrifter components/boatleak components/boatmagnet .
 components/boatmagnetbeacon components/boatpatch components/boatphysics components/boatrace_proximitybeacon .
 components/boatrace_proximitychecker components/boatracecrew components/boatring components/boatringdata .
 components/boatrotator components/boattrail components/boattrailmover components/book components/bosstargeter .
 components/bottler components/brightmarespawner components/brush components/brushable components/builder .
 components/builder_replica components/bundlemaker components/bundler components/burnable .
 components/butterflyspawner components/camerafade components/canopylightrays components/canopyshadows .
 components/carefulwalker components/carnivaldecor components/carnivaldecorranker components/carnivalevent .
 components/carnivalgamefeedable components/carnivalgameitem components/carnivalgameshooter .
 components/carnivalhostsummon components/catcher components/cattoy components/caveins components/caveweather .
 components/centipedebody components/channelable components/channelcastable components/channelcaster .
 components/chargingreticule components/charliecutscene components/chessunlocks components/childspawner .
 components/circler components/circuitnode components/clientpickupsoundsuppressor components/clock .
 components/closeinspector components/coach components/colouradder components/colouraddersync components/colourcube .
 components/colourtweener components/combat components/combat_replica components/commander .
 components/complexprojectile components/compostingbin components/constructionbuilder .
 components/constructionbuilderuidata components/constructionplans components/constructionsite .
 components/constructionsite_replica components/container components/container_proxy components/container_replica .
 components/containerinstallableitem components/cookable components/cookbookupdater components/cooker .
 components/cookiecutterdrill components/cooldown components/corpsepersistmanager components/counter .
 components/crabkingspawner components/craftingstation components/crewmember components/crittertraits .
 components/crop components/cursable components/curseditem components/custombuildmanager components/cyclable .
 components/damagereflect components/damagetracker components/damagetypebonus components/damagetyperesist .
 components/dataanalyzer components/daywalkerspawner components/deathloothandler components/debuff .
 components/debuffable components/debugger components/decay components/deciduoustreeupdater components/deckcontainer .
 components/decoratedgrave_ghostmanager components/deerclopsspawner components/deerherding .
 components/deerherdspawner components/deployable components/deployhelper components/desolationspawner .
 components/despawnfader components/digester components/disappears components/discoverable components/diseaseable .
 components/distancefade components/distancetracker components/dockmanager components/domesticatable .
 components/dpstracker components/drawable components/drawingtool components/driedsalticon components/drownable .
 components/dryable components/dryer components/dryingrack components/dryingracksaltcollector components/dsp .
 components/dumbbelllifter components/dynamicmusic components/eater components/edible components/efficientuser .
 components/electricattacks components/electricconnector components/embarker components/emitter .
 components/entitytracker components/epicscare components/equippable components/equippable_replica .
 components/erasablepaper components/experiencecollector components/expertsailor components/explosive .
 components/explosiveresist components/fader components/fan components/farming_manager components/farmplantable .
 components/farmplantstress components/farmplanttendable components/farmsoildrinker components/farmtiller .
 components/feasts components/fencerotator components/fertilizable components/fertilizer .
 components/fertilizerresearchable components/fillable components/finiteuses components/firebug .
 components/firedetector components/firefx components/fishable components/fishingnet components/fishingnetvisualizer .
 components/fishingrod components/fishingrod_replica components/fishschool components/floater .
 components/flotationdevice components/flotsamgenerator components/focalpoint components/follower .
 components/follower_replica components/followerherder components/followermemory components/foodaffinity .
 components/foodmemory components/forcecompostable components/forestdaywalkerspawner components/forestpetrification .
 components/forestresourcespawner components/forgerepair components/forgerepairable components/formationfollower .
 components/formationleader components/freezable components/freezefx components/friendlevels components/frograin .
 components/frostybreather components/fuel components/fueled components/fueler components/fuelmaster .
 components/fumarolelocaltemperature components/furnituredecor components/furnituredecortaker .
 components/gelblobspawner components/gestaltcage components/gestaltcapturable components/ghostbabysitter .
 components/ghostgestalter components/ghostlybond components/ghostlyelixir components/ghostlyelixirable .
 components/giftreceiver components/gingerbreadhunter components/grabbable components/gravediggable .
 components/gravedigger components/grogginess components/groomer components/grottowarmanager .
 components/grottowaterfallsoundcontroller components/groundcreep components/groundpounder .
 components/groundshadowhandler components/grouptargeter components/growable components/grower components/grue .
 components/guardian components/gym components/halloweenmoonmutable components/halloweenpotionmoon .
 components/hallucinations components/harvestable components/hatchable components/hauntable components/healer .
 components/health components/health_replica components/healthbar components/healthsyncer components/healthtrigger .
 components/heater components/heavyobstaclephysics components/heavyobstacleusetarget components/herd .
 components/herdmember components/hermitcrab_relocation_manager components/hideandseeker components/hideandseekgame .
 components/hideandseekhider components/hideandseekhidingspot components/hideout components/highlight .
 components/highlightchild components/hitchable components/hitcher components/homeseeker components/hounded .
 components/houndedtarget components/hudindicatable components/hudindicatablemanager components/hudindicatorwatcher .
 components/hull components/hullhealth components/hunger components/hunger_replica components/hunter .
 components/incinerator components/incrementalproducer components/inkable components/inspectable .
 components/inspectaclesparticipant components/instrument components/insulator components/inventory .
 components/inventory_replica components/inventoryitem components/inventoryitem_replica .
 components/inventoryitemholder components/inventoryitemmoisture components/itemaffinity components/itemmimic .
 components/itemstore components/itemweigher components/joustsource components/joustuser components/key .
 components/kitcoon components/kitcoonden components/klaussackkey components/klaussacklock components/klaussackloot .
 components/klaussackspawner components/knowndynamiclocations components/knownlocations components/kramped .
 components/lavaarenaeventstate components/lavaarenamobtracker components/lavaarenamusic components/leader .
 components/lighter components/lightningblocker components/lightpostpartner components/lighttweener .
 components/linkeditem components/linkeditemmanager components/lock components/locomotor components/lootdropper .
 components/lordfruitflytrigger components/luckitem components/luckuser components/lunaralterguardianspawner .
 components/lunarfissureburning components/lunarhailbirdsoundmanager components/lunarhailbuildup .
 components/lunarhailmanager components/lunarplant_tentacle_weapon components/lunarriftmutationsmanager .
 components/lunarsupernovablocker components/lunarsupernovaburning components/lunarthrall_plantspawner .
 components/lureplantspawner components/machine components/madsciencelab components/magician components/magiciantool .
 components/malbatrossspawner components/map components/maprecorder components/maprevealable components/maprevealer .
 components/mapspotrevealer components/markable components/markable_proxy components/mast components/maxhealer .
 components/maxlightspawner components/maxwelltalker components/mermcandidate components/mermkingmanager .
 components/messagebottlemanager components/meteorshower components/miasmamanager components/miasmawatcher .
 components/mightiness components/mightydumbbell components/mightygym components/migrationmanager .
 components/migrationpetowner components/migrationpetsoverrider components/mine components/minigame .
 components/minigame_participator components/minigame_spectator components/minionspawner components/moisture .
 components/moisture_replica components/moistureabsorbersource components/moistureabsorberuser .
 components/moistureimmunity components/mood components/moonaltarlink components/moonaltarlinktarget .
 components/moonbeastspawner components/moonrelic components/moonsparkchargeable .
 components/moonstormlightningmanager components/moonstormmanager components/moonstorms .
 components/moonstormstaticcapturable components/moonstormstaticcatcher components/moonstormwatcher .
 components/moontrader components/moosespawner components/murderable components/mutatedbirdmanager .
 components/mutatedbuzzardcircler components/mutatedbuzzardmanager components/nabbag components/named .
 components/named_replica components/nightlightmanager components/nightmareclock components/nis .
 components/nonslipgritpool components/nonslipgritsource components/nonslipgrituser components/npc_talker .
 components/nutrients_visual_manager components/oar components/oasis components/objectspawner components/occupiable .
 components/occupier components/ocean components/oceancolor components/oceanfishable components/oceanfishinghook .
 components/oceanfishingrod components/oceanfishingrod_replica components/oceanfishingtackle .
 components/oceanicemanager components/oceanthrowable components/oceantrawler components/oceanwhirlportalphysics .
 components/oldager components/papereraser components/parryweapon components/pearldecorationscore .
 components/penguinspawner components/periodicspawner components/perishable components/pethealthbar .
 components/petleash components/petrifiable components/physicsmodifiedexternally components/pickable .
 components/pinnable components/piratespawner components/placer components/planardamage components/planardefense .
 components/planarentity components/plantable components/plantregistryupdater components/plantregrowth .
 components/plantresearchable components/platformhopdelay components/playbill components/playbill_lecturn .
 components/playeractionpicker components/playeravatardata components/playercontroller components/playerfloater .
 components/playerhearing components/playerinspectable components/playerlightningtarget components/playermetrics .
 components/playerprox components/playerspawner components/playerspeedmult components/playertargetindicator .
 components/playervision components/playervoter components/playingcard components/playingcardsmanager .
 components/pocketwatch components/pocketwatch_dismantler components/pointofinterest components/pollinator .
 components/poppable components/portablestructure components/positionalwarp components/possessedaxe .
 components/powerload components/preservative components/preserver components/projectedeffects components/projectile .
 components/propagator components/prophider components/prototyper components/pumpkincarvable .
 components/pumpkincarver components/pumpkinhatcarvable components/pushable components/quagmire_hangriness .
 components/quagmire_map components/quagmire_music components/quagmire_recipebook components/quagmire_recipeprices .
 components/quaker components/questowner components/rabbitkingmanager components/raindome components/raindomewatcher .
 components/rainimmunity components/rampingspawner components/reader components/recallmark components/rechargeable .
 components/recipescanner components/recipestockpile components/regrowthmanager components/reloaditem .
 components/remoteteleporter components/repairable components/repairer components/repellent components/replayproxy .
 components/researchpointconverter components/resistance components/reticule components/retrofitcavemap_anr .
 components/retrofitforestmap_anr components/revivablecorpse components/rideable components/rider .
 components/rider_replica components/riftspawner components/riftthralltype components/rooted .
 components/ropebridgemanager components/roseinspectable components/roseinspectableuser .
 components/ruinsshadelingspawner components/saddler components/saltlicker components/sandstorms .
 components/sandstormwatcher components/sanity components/sanity_replica components/sanityaura .
 components/sanityauraadjuster components/savedrotation components/savedscale components/scaler .
 components/scenariorunner components/schoolspawner components/scrapbookable components/seamlessplayerswapper .
 components/searchable components/seasons components/selfstacker components/sentientaxe components/setbonus .
 components/sewing components/shadowcreaturespawner components/shadowdominance components/shadowhandspawner .
 components/shadowlevel components/shadowparasitemanager components/shadowsubmissive components/shadowthrall_mimics .
 components/shadowthrallmanager components/shard_autosaver components/shard_clock components/shard_daywalkerspawner .
 components/shard_mermkingwatcher components/shard_players components/shard_seasons components/shard_sinkholes .
 components/shard_wagbossinfo components/shard_worldreset components/shard_worldvoter components/shardstate .
 components/shardtransactionsteps components/sharkboimanager components/sharkboimanagerhelper .
 components/sharklistener components/shatterfx components/shaveable components/shaver components/shedder .
 components/shelf components/sheltered components/sheltered_replica components/shop components/simplebook .
 components/simplemagicgrower components/singable components/singinginspiration components/singingshellmanager .
 components/singingshelltrigger components/sinkholespawner components/sisturnregistry components/sittable .
 components/sizetweener components/skeletonsweeper components/skilltreeupdater components/skinner .
 components/skinner_beefalo components/sleeper components/sleepingbag components/sleepingbaguser .
 components/slingshotmodder components/slingshotmods components/slipperyfeet components/slipperyfeettarget .
 components/smotherer components/snowballmanager components/snowballmelting components/snowmandecor .
 components/snowmandecoratable components/soul components/souleater components/spawner components/spawnfader .
 components/spdamageutil components/specialeventsetup components/spectatorcorpse components/spell .
 components/spellbook components/spellbookcooldowns components/spellcaster components/spidermutator .
 components/spooked components/squadmember components/squidspawner components/stackable components/stackable_replica .
 components/staffsanity components/stageactingprop components/stageactor components/steeringwheel .
 components/steeringwheeluser components/stewer components/stormwatcher components/storyteller .
 components/storytellingprop components/strafer components/stretcher components/strongman components/stuckdetection .
 components/stunnable components/submersible components/summoningitem components/symbolswapdata components/tackler .
 components/tacklesketch components/talkable components/talker components/targettracker components/teacher .
 components/teamattacker components/teamleader components/teleportedoverride components/teleporter .
 components/temperature components/temperatureoverrider components/terraformer components/thief components/timer .
 components/toadstoolspawner components/toggleableitem components/tool components/touchstonetracker .
 components/townportalregistry components/tradable components/trader components/transformer .
 components/transparentonsanity components/trap components/treasuremarked components/treegrowthsolution .
 components/tributable components/trophyscale components/uianim components/undertile components/unevenground .
 components/uniqueid components/uniqueprefabids components/unsaddler components/unwrappable components/updatelooper .
 components/upgradeable components/upgrademodule components/upgrademoduleowner components/upgrademoduleremover .
 components/upgrader components/useableitem components/useabletargeteditem components/vanish_on_sleep .
 components/vase components/vasedecoration components/vault_floor_helper components/vault_teleporter .
 components/vaultmusiclistener components/vaultroom components/vaultroommanager components/vaulttorchgrid .
 components/vinebridgemanager components/wagboss_tracker components/wagpunk_arena_manager .
 components/wagpunk_floor_helper components/wagpunk_manager components/walkableplatform .
 components/walkableplatformmanager components/walkableplatformplayer components/walkingplank .
 components/walkingplankuser components/wanderingroutefollower components/wanderingtraderspawner components/wardrobe .
 components/waterphysics components/waterproofer components/watersource components/wateryprotection .
 components/wavemanager components/wax components/waxable components/weapon components/weather components/weighable .
 components/werebeast components/wereeater components/wereness components/wildfires components/winch .
 components/winchtarget components/winonateleportpadmanager components/winter_treeseed components/wintersfeasttable .
 components/wintersurprisespawner components/wintertreegiftable components/wisecracker components/witherable .
 components/wobycourier components/wobyrack components/workable components/worker components/workmultiplier .
 components/worldcharacterselectlobby components/worlddeciduoustreeupdater components/worldmeteorshower .
 components/worldmigrator components/worldoverseer components/worldreset components/worldroutefollower .
 components/worldroutes components/worldsettings components/worldsettingstimer components/worldstate .
 components/worldtemperature components/worldvoter components/worldwind components/writeable .
 components/writeable_replica components/yotb_sewer components/yotb_skinunlocker components/yotb_stagemanager .
 components/yotb_stager components/yotc_racecompetitor components/yotc_raceprizemanager components/yotc_racestart .
 components/yotc_racestats components/yotd_raceprizemanager components/yoth_hecklermanager .
 components/yoth_knightmanager componentutil config consolecommands consolescreensettings constants containers .
 cookbookdata cooking crafting_sorting craftingmenuprofile createstringspo createstringspo_dlc curse_monkey_util .
 custompresets datagrid debugcommands debughelpers debugkeys debugmenu debugprint debugsounds debugtools dlcsupport .
 dlcsupport_strings dlcsupport_worldgen dumper easing emitters emoji_items emote_items emotes entitlementlookups .
 entityreplica entityscript entityscriptproxy equipslotutil eventachievements events falloffdefs fileutil firelevel .
 fix_character_strings fonthelper fonts frontend fx gamelogic gamemodes generickv giantutils globalvariableoverrides .
 globalvariableoverrides_clean globalvariableoverrides_monkey globalvariableoverrides_pax_server groundcreepdefs .
 guitartab_dsmaintheme haptics input inspect item_blacklist json klump klump_files knownerrors languages/language .
 languages/loc lavaarena_achievement_quest_defs lavaarena_achievements lavaarena_communityprogression lighting .
 loadingtipsdata main mainfunctions map/archive_worldgen map/blockersets map/boons map/bunch_spawner map/bunches .
 map/caves_retrofit_land map/customise map/customize map/extents map/forest_map map/graphedge map/graphnode .
 map/layout map/layouts map/level map/levels map/levels/caves map/levels/forest map/levels/lavaarena .
 map/levels/quagmire map/locations map/lockandkey map/maptags map/maze_layouts map/monkeyisland_worldgen map/network .
 map/object_layout map/ocean_gen map/ocean_gen_config map/ocean_retrofit_island map/placement map/pointsofinterest .
 map/protected_resources map/resource_substitution map/retrofit_savedata map/room_functions map/rooms .
 map/rooms/cave/bats map/rooms/cave/bluemush map/rooms/cave/fungusnoise map/rooms/cave/generic .
 map/rooms/cave/greenmush map/rooms/cave/mud map/rooms/cave/rabbits map/rooms/cave/redmush map/rooms/cave/rocky .
 map/rooms/cave/ruins map/rooms/cave/sinkhole map/rooms/cave/spillagmites map/rooms/cave/swamp .
 map/rooms/cave/terrain_mazes map/rooms/cave/toadstoolarena map/rooms/cave/vents map/rooms/forest/DLCrooms .
 map/rooms/forest/bee map/rooms/forest/beefalo map/rooms/forest/blockers map/rooms/forest/chess .
 map/rooms/forest/giants map/rooms/forest/graveyard map/rooms/forest/mandrake map/rooms/forest/merms .
 map/rooms/forest/pigs map/rooms/forest/spider map/rooms/forest/starts map/rooms/forest/tallbird .
 map/rooms/forest/terrain_dirt map/rooms/forest/terrain_forest map/rooms/forest/terrain_grass .
 map/rooms/forest/terrain_impassable map/rooms/forest/terrain_marsh map/rooms/forest/terrain_moonisland .
 map/rooms/forest/terrain_noise map/rooms/forest/terrain_ocean map/rooms/forest/terrain_rocky .
 map/rooms/forest/terrain_savanna map/rooms/forest/walrus map/rooms/forest/wormhole map/rooms/test map/settings .
 map/stack map/startlocations map/static_layout map/static_layouts/MAX_puzzle1 map/static_layouts/MAX_puzzle2 .
 map/static_layouts/MAX_puzzle3 map/static_layouts/abandonedboat map/static_layouts/abandonedwarf .
 map/static_layouts/abandonedwarf2 map/static_layouts/abandonedwarf3 map/static_layouts/adventure_portal_layout .
 map/static_layouts/altar map/static_layouts/archivedoor map/static_layouts/balatro map/static_layouts/bargain_start .
 map/static_layouts/barracks map/static_layouts/barracks_two map/static_layouts/bathbombedhotspring .
 map/static_layouts/beefalo_farm map/static_layouts/blue_mushy_entrance map/static_layouts/brinepool1 .
 map/static_layouts/brinepool2 map/static_layouts/brinepool3 map/static_layouts/brokenaltar .
 map/static_layouts/bullkelpfarmmedium map/static_layouts/bullkelpfarmsmall map/static_layouts/cave_art_test_start .
 map/static_layouts/cave_base_1 map/static_layouts/cave_base_2 map/static_layouts/cave_base_3 .
 map/static_layouts/cave_entrance map/static_layouts/cave_exit map/static_layouts/cave_start .
 map/static_layouts/cave_test_start map/static_layouts/charlie_1 map/static_layouts/charlie_2 .
 map/static_layouts/chess_blocker map/static_layouts/chess_blocker_b map/static_layouts/chess_blocker_c .
 map/static_layouts/chess_spot map/static_layouts/chess_spot2 map/static_layouts/chess_spot3 .
 map/static_layouts/chessy_1 map/static_layouts/chessy_2 map/static_layouts/chessy_3 map/static_layouts/chessy_4 .
 map/static_layouts/chessy_5 map/static_layouts/chessy_6 map/static_layouts/crabking .
 map/static_layouts/deciduous_pond map/static_layouts/default_pigking map/static_layouts/default_plus_start .
 map/static_layouts/default_start map/static_layouts/dev_graveyard map/static_layouts/dragonfly_arena .
 map/static_layouts/events/lava_arena map/static_layouts/events/quagmire_kitchen .
 map/static_layouts/evergreensinkhole map/static_layouts/eyebone_grave map/static_layouts/fissures_1 .
 map/static_layouts/grass_spots map/static_layouts/grasssinkhole map/static_layouts/grotto .
 map/static_layouts/grotto/grotto_start map/static_layouts/grotto_pool_large map/static_layouts/grotto_pool_small .
 map/static_layouts/hermitcrab_01 map/static_layouts/hound_rocks map/static_layouts/insane_eyebone .
 map/static_layouts/insane_flint map/static_layouts/insane_pig map/static_layouts/insane_rabbit_king .
 map/static_layouts/insane_wormhole map/static_layouts/insanity_wormhole_1 map/static_layouts/junk_yard1 .
 map/static_layouts/leif_forest map/static_layouts/livingtree map/static_layouts/lures_and_worms .
 map/static_layouts/mactusk_city map/static_layouts/mactusk_village map/static_layouts/maxwell_1 .
 map/static_layouts/maxwell_2 map/static_layouts/maxwell_3 map/static_layouts/maxwell_4 map/static_layouts/maxwell_5 .
 map/static_layouts/maxwell_6 map/static_layouts/maxwell_7 map/static_layouts/maxwell_merm_shrine .
 map/static_layouts/maxwell_pig_shrine map/static_layouts/maxwellhome map/static_layouts/military_entrance .
 map/static_layouts/monkeyisland_01 map/static_layouts/monkeyisland_01_small .
 map/static_layouts/monkeyisland_retrofitlarge_01 map/static_layouts/monkeyisland_retrofitlarge_02 .
 map/static_layouts/monkeyisland_retrofitsmall_01 map/static_layouts/monkeyisland_retrofitsmall_02 .
 map/static_layouts/moonaltarrockglass map/static_layouts/moonaltarrockidol map/static_layouts/moonaltarrockseed .
 map/static_layouts/moonbaseone map/static_layouts/moontreehiddenaxe map/static_layouts/moontrees_1 .
 map/static_layouts/moontrees_2 map/static_layouts/moose_nest map/static_layouts/mudlights .
 map/static_layouts/nightmare map/static_layouts/nightmare_begin_blocker map/static_layouts/nightmare_start_easy .
 map/static_layouts/oasis map/static_layouts/oceanmonument map/static_layouts/oceanwhirlbigportal .
 map/static_layouts/pigguard_berries map/static_layouts/pigguard_berries_easy map/static_layouts/pigguard_grass .
 map/static_layouts/pigguard_grass_easy map/static_layouts/pigguards map/static_layouts/pigguards_b .
 map/static_layouts/pigguards_easy map/static_layouts/pigtown map/static_layouts/pondsinkhole .
 map/static_layouts/presummer_start map/static_layouts/pumpkin_carving map/static_layouts/rabbitcity .
 map/static_layouts/rabbithermit map/static_layouts/rabbittown map/static_layouts/resurrectionstone .
 map/static_layouts/resurrectionstone_winter map/static_layouts/resurrectionstonelit .
 map/static_layouts/retrofit_brinepool_tiny map/static_layouts/retrofit_fumarole .
 map/static_layouts/retrofit_moonisland_large map/static_layouts/retrofit_moonisland_medium .
 map/static_layouts/retrofit_moonisland_small map/static_layouts/retrofit_moonmush .
 map/static_layouts/rooms/archive_end/archive_end map/static_layouts/rooms/archive_fourblock/four .
 map/static_layouts/rooms/archive_fourblock/one map/static_layouts/rooms/archive_fourblock/three .
 map/static_layouts/rooms/archive_fourblock/two map/static_layouts/rooms/archive_hallway/archive_end .
 map/static_layouts/rooms/archive_hallway/four map/static_layouts/rooms/archive_hallway/long .
 map/static_layouts/rooms/archive_hallway/one map/static_layouts/rooms/archive_hallway/three .
 map/static_layouts/rooms/archive_hallway/two map/static_layouts/rooms/archive_hallway_two/four .
 map/static_layouts/rooms/archive_hallway_two/long map/static_layouts/rooms/archive_hallway_two/one .
 map/static_layouts/rooms/archive_hallway_two/three map/static_layouts/rooms/archive_hallway_two/two .
 map/static_layouts/rooms/archive_keyroom/keyroom_1 map/static_layouts/rooms/archive_start/archive_start .
 map/static_layouts/rooms/atrium_end/atrium_end map/static_layouts/rooms/atrium_hallway/four .
 map/static_layouts/rooms/atrium_hallway/long map/static_layouts/rooms/atrium_hallway/one .
 map/static_layouts/rooms/atrium_hallway/three map/static_layouts/rooms/atrium_hallway/two .
 map/static_layouts/rooms/atrium_hallway_three/four map/static_layouts/rooms/atrium_hallway_three/long .
 map/static_layouts/rooms/atrium_hallway_three/one map/static_layouts/rooms/atrium_hallway_three/three .
 map/static_layouts/rooms/atrium_hallway_three/two map/static_layouts/rooms/atrium_hallway_two/four .
 map/static_layouts/rooms/atrium_hallway_two/long map/static_layouts/rooms/atrium_hallway_two/one .
 map/static_layouts/rooms/atrium_hallway_two/three map/static_layouts/rooms/atrium_hallway_two/two .
 map/static_layouts/rooms/atrium_start/atrium_start map/static_layouts/rooms/hallway/four .
 map/static_layouts/rooms/hallway/long map/static_layouts/rooms/hallway/one map/static_layouts/rooms/hallway/three .
 map/static_layouts/rooms/hallway/two map/static_layouts/rooms/hallway_armoury/four .
 map/static_layouts/rooms/hallway_armoury/long map/static_layouts/rooms/hallway_armoury/one .
 map/static_layouts/rooms/hallway_armoury/three map/static_layouts/rooms/hallway_armoury/two .
 map/static_layouts/rooms/hallway_residential/four map/static_layouts/rooms/hallway_residential/long .
 map/static_layouts/rooms/hallway_residential/one map/static_layouts/rooms/hallway_residential/three .
 map/static_layouts/rooms/hallway_residential/two map/static_layouts/rooms/hallway_residential_two/four .
 map/static_layouts/rooms/hallway_residential_two/long map/static_layouts/rooms/hallway_residential_two/one .
 map/static_layouts/rooms/hallway_residential_two/three map/static_layouts/rooms/hallway_residential_two/two .
 map/static_layouts/rooms/pit_hallway_armoury/four map/static_layouts/rooms/pit_hallway_armoury/long .
 map/static_layouts/rooms/pit_hallway_armoury/one map/static_layouts/rooms/pit_hallway_armoury/three .
 map/static_layouts/rooms/pit_hallway_armoury/two map/static_layouts/rooms/pit_room_armoury/four .
 map/static_layouts/rooms/pit_room_armoury/long map/static_layouts/rooms/pit_room_armoury/one .
 map/static_layouts/rooms/pit_room_armoury/three map/static_layouts/rooms/pit_room_armoury/two .
 map/static_layouts/rooms/pit_room_armoury_two/four map/static_layouts/rooms/pit_room_armoury_two/long .
 map/static_layouts/rooms/pit_room_armoury_two/one map/static_layouts/rooms/pit_room_armoury_two/three .
 map/static_layouts/rooms/pit_room_armoury_two/two map/static_layouts/rooms/room/four .
 map/static_layouts/rooms/room/long map/static_layouts/rooms/room/one map/static_layouts/rooms/room/three .
 map/static_layouts/rooms/room/two map/static_layouts/rooms/room_armoury/four .
 map/static_layouts/rooms/room_armoury/long map/static_layouts/rooms/room_armoury/one .
 map/static_layouts/rooms/room_armoury/three map/static_layouts/rooms/room_armoury/two .
 map/static_layouts/rooms/room_armoury_two/four map/static_layouts/rooms/room_armoury_two/long .
 map/static_layouts/rooms/room_armoury_two/one map/static_layouts/rooms/room_armoury_two/three .
 map/static_layouts/rooms/room_armoury_two/two map/static_layouts/rooms/room_open/four .
 map/static_layouts/rooms/room_open/long map/static_layouts/rooms/room_open/one .
 map/static_layouts/rooms/room_open/three map/static_layouts/rooms/room_open/two .
 map/static_layouts/rooms/room_residential/four map/static_layouts/rooms/room_residential/long .
 map/static_layouts/rooms/room_residential/one map/static_layouts/rooms/room_residential/three .
 map/static_layouts/rooms/room_residential/two map/static_layouts/rooms/room_residential_two/four .
 map/static_layouts/rooms/room_residential_two/long map/static_layouts/rooms/room_residential_two/one .
 map/static_layouts/rooms/room_residential_two/three map/static_layouts/rooms/room_residential_two/two .
 map/static_layouts/ruined_base map/static_layouts/ruins_camp map/static_layouts/ruins_start .
 map/static_layouts/ruins_start2 map/static_layouts/sacred_barracks map/static_layouts/sanity_wormhole_1 .
 map/static_layouts/sanity_wormhole_oneshot map/static_layouts/sculptures_1 map/static_layouts/sculptures_2 .
 map/static_layouts/sculptures_3 map/static_layouts/sculptures_4 map/static_layouts/sculptures_5 .
 map/static_layouts/simple_base map/static_layouts/skeleton_batfight map/static_layouts/skeleton_camper .
 map/static_layouts/skeleton_construction map/static_layouts/skeleton_dapper .
 map/static_layouts/skeleton_entomologist map/static_layouts/skeleton_farmer map/static_layouts/skeleton_fisher .
 map/static_layouts/skeleton_graverobber map/static_layouts/skeleton_hunter map/static_layouts/skeleton_hunter_swamp .
 map/static_layouts/skeleton_lightfarmer map/static_layouts/skeleton_lumberjack map/static_layouts/skeleton_miner .
 map/static_layouts/skeleton_miner_dirt map/static_layouts/skeleton_mushjack .
 map/static_layouts/skeleton_night_hunter map/static_layouts/skeleton_notplayer .
 map/static_layouts/skeleton_rain_coat map/static_layouts/skeleton_researchlab1 .
 map/static_layouts/skeleton_researchlab2 map/static_layouts/skeleton_researchlab3 .
 map/static_layouts/skeleton_summer map/static_layouts/skeleton_trapper map/static_layouts/skeleton_warrior .
 map/static_layouts/skeleton_winter_easy map/static_layouts/skeleton_winter_hard .
 map/static_layouts/skeleton_winter_medium map/static_layouts/skeleton_wizard_fire .
 map/static_layouts/skeleton_wizard_ice map/static_layouts/small_boon map/static_layouts/spider_blocker .
 map/static_layouts/spider_blocker_b map/static_layouts/spider_blocker_c map/static_layouts/spider_blocker_easy .
 map/static_layouts/spider_blocker_easy_b map/static_layouts/spider_forest map/static_layouts/spiral .
 map/static_layouts/stagehandgarden map/static_layouts/symmetry_test map/static_layouts/symmetry_test2 .
 map/static_layouts/tallbird_blocker map/static_layouts/tallbird_blocker_b map/static_layouts/tallbird_blocker_small .
 map/static_layouts/tallbird_rocks map/static_layouts/teleportato_base_layout .
 map/static_layouts/teleportato_base_layout_adv map/static_layouts/teleportato_box_layout .
 map/static_layouts/teleportato_crank_layout map/static_layouts/teleportato_potato_layout .
 map/static_layouts/tentacle_pillar map/static_layouts/tentacle_pillar_atrium .
 map/static_layouts/tentacle_pillar_atrium_outer map/static_layouts/tentacles_blocker .
 map/static_layouts/tentacles_blocker_small map/static_layouts/tenticle_reeds .
 map/static_layouts/terrarium_forest_fire map/static_layouts/terrarium_forest_pigs .
 map/static_layouts/terrarium_forest_spiders map/static_layouts/test map/static_layouts/thismeanswar_start .
 map/static_layouts/toadstool_arena map/static_layouts/torch_pigking map/static_layouts/torch_rabbit_cave .
 map/static_layouts/total_darkness_start map/static_layouts/trap_firestaff map/static_layouts/trap_forceinsane .
 map/static_layouts/trap_icestaff map/static_layouts/trap_sleepingspider map/static_layouts/trap_spoilfood .
 map/static_layouts/trap_summer map/static_layouts/trap_winter map/static_layouts/trap_winter_deciduous .
 map/static_layouts/vault_lobby map/static_layouts/vault_vault map/static_layouts/walledgarden .
 map/static_layouts/walls_corner map/static_layouts/walls_corner2 map/static_layouts/walls_straight .
 map/static_layouts/walls_straight2 map/static_layouts/warzone_1 map/static_layouts/warzone_2 .
 map/static_layouts/warzone_3 map/static_layouts/wasphive_grass_easy map/static_layouts/waterlogged1 .
 map/static_layouts/waterlogged2 map/static_layouts/waterlogged3 map/static_layouts/waterlogged4 .
 map/static_layouts/waterplant1 map/static_layouts/waterplant2 map/static_layouts/winter_start_easy .
 map/static_layouts/winter_start_hard map/static_layouts/winter_start_medium map/static_layouts/winter_start_vhard .
 map/static_layouts/wormhole_grass map/static_layouts/wormhole_oneshot map/storygen map/task map/tasks .
 map/tasks/DLCtasks map/tasks/caves map/tasks/dst_tasks_forestworld map/tasks/forest map/tasks/island_hopping .
 map/tasks/lavaarena map/tasks/maxwell map/tasks/moonisland_tasks map/tasks/quagmire map/tasks/ruins map/tasksets .
 map/tasksets/caves map/tasksets/forest map/tasksets/lavaarena map/tasksets/quagmire map/terrain map/traps .
 map/waterlog_worldgen maputil math2d mathutil messagebottletreasures metaclass misc_items mixer mixes .
 modcompatability modindex mods modutil motdmanager netvars networkclientrpc networking nis/maxwellintro nis/xbnyn .
 noisetilefunctions notetable_dsmaintheme ocean_util perfutil physics plantregistrydata platformpostload .
 play_commonfn play_generalscripts play_the_doll play_the_princess_yoth play_the_vault play_the_veil playerdeaths .
 playerhistory playerprofile popupmanager postprocesseffects prefablist prefabs prefabs/abigail .
 prefabs/abigail_attack_fx prefabs/abigail_flower prefabs/abigailforcefield prefabs/abysspillar .
 prefabs/abysspillar_minion prefabs/abysspillar_trial prefabs/acidraindrop prefabs/acidsmoke_fx prefabs/acorn .
 prefabs/adventure_portal prefabs/altar_prototyper prefabs/alterguardian_hat_equipped prefabs/alterguardian_laser .
 prefabs/alterguardian_lunar_fissures prefabs/alterguardian_phase1 prefabs/alterguardian_phase2 .
 prefabs/alterguardian_phase2spike prefabs/alterguardian_phase3 prefabs/alterguardian_phase3circle .
 prefabs/alterguardian_phase3dead prefabs/alterguardian_phase3trap prefabs/alterguardian_phase4_lunarrift .
 prefabs/alterguardian_summon_fx prefabs/alterguardianhatshard prefabs/amulet prefabs/anchor prefabs/ancient_husks .
 prefabs/ancienttree_defs prefabs/ancienttree_fruits prefabs/ancienttree_seed prefabs/ancienttrees .
 prefabs/animal_track prefabs/antchovies prefabs/antchovies_group prefabs/antlion prefabs/antlion_sinkhole .
 prefabs/antlion_spawner prefabs/antliontrinket prefabs/archive_centipede prefabs/archive_chandelier .
 prefabs/archive_lockbox prefabs/archive_orchestrina_main prefabs/archive_pillar prefabs/archive_props .
 prefabs/archive_resonator prefabs/armor_bramble prefabs/armor_carrotlure prefabs/armor_dragonfly .
 prefabs/armor_dreadstone prefabs/armor_grass prefabs/armor_lavaarena prefabs/armor_lunarplant prefabs/armor_marble .
 prefabs/armor_ruins prefabs/armor_sanity prefabs/armor_skeleton prefabs/armor_slurper prefabs/armor_snurtleshell .
 prefabs/armor_voidcloth prefabs/armor_wagpunk prefabs/armor_wood prefabs/armor_yoth_knight prefabs/arrowsign .
 prefabs/ash prefabs/atrium_fence prefabs/atrium_gate prefabs/atrium_gate_activatedfx prefabs/atrium_gate_pulsesfx .
 prefabs/atrium_key prefabs/atrium_light prefabs/atrium_overgrowth prefabs/atrium_pillar prefabs/atrium_rubble .
 prefabs/atrium_statue prefabs/attunable_classified prefabs/axe prefabs/axe_pickaxe prefabs/babybeefalo .
 prefabs/backpack prefabs/balatro_machine prefabs/balatro_score_utils prefabs/balatro_util prefabs/balloon .
 prefabs/balloon_held_child prefabs/balloonparty prefabs/balloons_common prefabs/balloons_empty prefabs/balloonspeed .
 prefabs/balloonvest prefabs/bananabush prefabs/bandage prefabs/bandage_butterflywings prefabs/basalt prefabs/bat .
 prefabs/batbat prefabs/batcave prefabs/bathbomb prefabs/battlesong_container prefabs/battlesongdefs .
 prefabs/battlesongs prefabs/battreefx prefabs/beard_sack prefabs/beardhair prefabs/bearger prefabs/bearger_fur .
 prefabs/bearger_fx prefabs/beargerfur_sack prefabs/beargervest prefabs/bedroll prefabs/bee prefabs/beebox .
 prefabs/beef_bell prefabs/beefalo prefabs/beefalo_groomer prefabs/beefaloherd prefabs/beefalowool prefabs/beeguard .
 prefabs/beehive prefabs/beemine prefabs/beequeen prefabs/beequeenhive prefabs/beeswax prefabs/beeswax_spray .
 prefabs/bernie_active prefabs/bernie_big prefabs/bernie_common prefabs/bernie_inactive prefabs/berrybush .
 prefabs/bigshadowtentacle prefabs/birchnutdrake prefabs/birdcage prefabs/birds prefabs/birds_mutant .
 prefabs/birds_mutant_rift prefabs/birdtrap prefabs/bishop prefabs/bishop_charge prefabs/blackflag .
 prefabs/blinkfocus_marker prefabs/blowdart prefabs/blowdart_lava prefabs/blowdart_lava2 prefabs/blueprint .
 prefabs/blueprint_craftingset prefabs/boards prefabs/boat prefabs/boat_bumpers prefabs/boat_cannon .
 prefabs/boat_leak prefabs/boat_magnet prefabs/boat_magnet_beacon prefabs/boat_rotator prefabs/boat_water_fx .
 prefabs/boatfragments prefabs/boatlip prefabs/boatpatch prefabs/boatrace_checkpoint .
 prefabs/boatrace_checkpoint_indicator prefabs/boatrace_common prefabs/boatrace_primemate prefabs/boatrace_seastack .
 prefabs/boatrace_spectator_dragonling prefabs/boatrace_start prefabs/bomb_lunarplant prefabs/boneshard .
 prefabs/book_fx prefabs/book_web_ground prefabs/booklight prefabs/books prefabs/books_lavaarena prefabs/bookstation .
 prefabs/boomerang prefabs/bootleg prefabs/bramblefx prefabs/brilliance_projectile_fx prefabs/brokentool .
 prefabs/brokenwalls prefabs/brush prefabs/bugnet prefabs/bullkelp_beached prefabs/bullkelp_plant .
 prefabs/bullkelp_root prefabs/bundle prefabs/bunnyman prefabs/burnable_locator_medium prefabs/burntground .
 prefabs/butter prefabs/butterfly prefabs/butterflywings prefabs/buzzard prefabs/buzzardspawner prefabs/cactus .
 prefabs/campfire prefabs/campfirefire prefabs/canary_poisoned prefabs/candybag prefabs/cane prefabs/cane_ancient_fx .
 prefabs/cane_candy_fx prefabs/cane_harlequin_fx prefabs/cane_rose_fx prefabs/cane_sharp_fx .
 prefabs/cane_victorian_fx prefabs/cannon_aoe_range_fx prefabs/cannonballs prefabs/canopyshadows .
 prefabs/carnival_cannons prefabs/carnival_crowkid prefabs/carnival_decor prefabs/carnival_food .
 prefabs/carnival_gametoken prefabs/carnival_host prefabs/carnival_plaza prefabs/carnival_prizebooth .
 prefabs/carnival_prizeticket prefabs/carnival_sparkle_bush prefabs/carnival_vest prefabs/carnivaldecor_eggride .
 prefabs/carnivaldecor_figure prefabs/carnivaldecor_lamp prefabs/carnivalgame_common prefabs/carnivalgame_feedchicks .
 prefabs/carnivalgame_herding prefabs/carnivalgame_memory prefabs/carnivalgame_placementblocker .
 prefabs/carnivalgame_puckdrop prefabs/carnivalgame_shooting prefabs/carnivalgame_wheelspin prefabs/carpentry_blades .
 prefabs/carpentry_station prefabs/carrat prefabs/carrat_ghostracer prefabs/carrot prefabs/carrot_spinner .
 prefabs/cartography_prototyper prefabs/catcoon prefabs/catcoonden prefabs/cattoy_mouse prefabs/cave .
 prefabs/cave_banana_tree prefabs/cave_entrance prefabs/cave_exit prefabs/cave_fern prefabs/cave_fern_withered .
 prefabs/cave_hole prefabs/cave_network prefabs/cave_vent_ground_fx prefabs/cave_vent_mite .
 prefabs/cave_vent_mite_spawner prefabs/cave_vents prefabs/caveacidrain prefabs/cavein_boulder prefabs/cavelight .
 prefabs/cavelightmoon prefabs/caverain prefabs/channel_absorb_fire_fx prefabs/character_fire prefabs/charcoal .
 prefabs/charlie_hand prefabs/charlie_heckler prefabs/charlie_lecturn prefabs/charlie_npc prefabs/charlie_stage .
 prefabs/charlieresidue prefabs/charlierose prefabs/chessjunk prefabs/chesspieces prefabs/chest_mimic .
 prefabs/chester prefabs/chester_eyebone prefabs/chesterlight prefabs/chestupgrade_stacksize prefabs/chum .
 prefabs/chum_aoe prefabs/circlingbuzzard prefabs/clockwork_common prefabs/coldfire prefabs/coldfirefire .
 prefabs/coldfirepit prefabs/collapsedchest prefabs/compass prefabs/compost prefabs/compostingbin .
 prefabs/compostwrap prefabs/confetti_fx prefabs/constructionplans prefabs/constructionsite_classified .
 prefabs/container_classified prefabs/container_opener prefabs/cookbook prefabs/cookiecutter .
 prefabs/cookiecutter_spawner prefabs/cookiecuttershell prefabs/cookingrecipecard prefabs/cookpot prefabs/coolant .
 prefabs/coontail prefabs/corpse_gestalt prefabs/corpses prefabs/corpses_defs prefabs/costumes .
 prefabs/cotl_tabernacle prefabs/cotl_trinket prefabs/cozy_bunnyman prefabs/crabking prefabs/crabking_cannontower .
 prefabs/crabking_claw prefabs/crabking_icewall prefabs/crabking_mob prefabs/crabking_spawner prefabs/creepyeyes .
 prefabs/critterbuff_lunarmoth prefabs/critterlab prefabs/critters prefabs/crumbs prefabs/cursed_monkey_token .
 prefabs/cutgrass prefabs/cutless prefabs/cutlichen prefabs/cutreeds prefabs/cutstone prefabs/damagenumber .
 prefabs/damp_trail prefabs/daywalker prefabs/daywalker2 prefabs/daywalker2_fx prefabs/daywalker2_items .
 prefabs/daywalker_pillar prefabs/daywalkerspawningground prefabs/dead_sea_bones prefabs/deciduous_root .
 prefabs/deciduoustrees prefabs/deck_of_cards prefabs/decor_flowervase prefabs/decor_lamp prefabs/decor_pictureframe .
 prefabs/deer prefabs/deer_antler prefabs/deer_fx prefabs/deerclops prefabs/deerclops_eyeball .
 prefabs/deerclops_icespike_fx prefabs/deerclops_laser prefabs/deerclops_mutated_fx .
 prefabs/deerclopseyeball_sentryward prefabs/deerspawningground prefabs/desiccant prefabs/dirtpile .
 prefabs/diseaseflies prefabs/diviningrod prefabs/diviningrodbase prefabs/dock_damage prefabs/dock_kit .
 prefabs/dock_woodposts prefabs/domesticplantherd prefabs/dragon_scales prefabs/dragonfly prefabs/dragonfly_chest .
 prefabs/dragonfly_spawner prefabs/dragonfurnace prefabs/dreadstone prefabs/driedplants prefabs/driedplants_defs .
 prefabs/driftwood prefabs/driftwood_trees prefabs/dropperweb prefabs/dumbbells prefabs/dummytarget .
 prefabs/dustmeringue prefabs/dustmoth prefabs/dustmothden prefabs/eel prefabs/egg prefabs/electric_charged_fx .
 prefabs/electrocute_fx prefabs/elixir_container prefabs/endtable prefabs/entityproxy prefabs/event_deps .
 prefabs/evergreens prefabs/explode_small prefabs/explosivehit prefabs/eye_charge prefabs/eyeflame .
 prefabs/eyeofterror prefabs/eyeofterror_arrive_fx prefabs/eyeofterror_mini prefabs/eyeofterror_mini_projectile .
 prefabs/eyeofterror_sinkhole prefabs/eyeplant prefabs/eyeturret prefabs/fan_wheel prefabs/fans prefabs/farm_decor .
 prefabs/farm_hoe prefabs/farm_plant_defs prefabs/farm_plants prefabs/farm_plow prefabs/farm_soil .
 prefabs/farm_soil_debris prefabs/farmplot prefabs/featherpencil prefabs/feathers prefabs/fence .
 prefabs/fence_electric prefabs/fence_electric_field prefabs/fence_rotator prefabs/fertilizer .
 prefabs/fertilizer_nutrient_defs prefabs/fire prefabs/fireball_projectile prefabs/fireballstaff .
 prefabs/firecrackers prefabs/fireflies prefabs/firefx_light prefabs/firehits prefabs/firenettles prefabs/firepen .
 prefabs/firepit prefabs/firepit_firebird_puff_fx prefabs/fireringfx prefabs/firesuppressor prefabs/fish .
 prefabs/fish_box prefabs/fishingnet prefabs/fishingnetvisualizer prefabs/fishingnetvisualizerfx prefabs/fishingrod .
 prefabs/fishschoolspawnblocker prefabs/flamethrower_fx prefabs/flies prefabs/flint prefabs/float_fx .
 prefabs/floatinglantern prefabs/floatinglanternfire prefabs/flotationcushion prefabs/flower prefabs/flower_cave .
 prefabs/flower_evil prefabs/flower_withered prefabs/focalpoint prefabs/foliage prefabs/foodbuffs .
 prefabs/forcefieldfx prefabs/forest prefabs/forest_network prefabs/forge_repair_kits prefabs/forgetmelots .
 prefabs/formationleader prefabs/fossil_mound prefabs/fossil_piece prefabs/fossil_spike prefabs/fossil_spike2 .
 prefabs/fossilized_fx prefabs/frog prefabs/froglegs prefabs/frontend prefabs/frostbreath prefabs/fruitdragon .
 prefabs/fruitfly prefabs/furniture_chairs prefabs/furniture_decor_items prefabs/furniture_tables prefabs/furtuft .
 prefabs/fused_shadeling prefabs/fused_shadeling_bomb prefabs/fx prefabs/gargoyles prefabs/gears prefabs/gelblob .
 prefabs/gelblob_attach_fx prefabs/gelblob_storage prefabs/gem prefabs/gestalt .
 prefabs/gestalt_alterguardian_projectile prefabs/gestalt_cage prefabs/gestalt_guard prefabs/gestalt_guard_evolved .
 prefabs/gestalt_head prefabs/ghost prefabs/ghost_transform_overlay_fx prefabs/ghostcommand_defs prefabs/ghostflower .
 prefabs/ghostly_elixirs prefabs/ghostvision_buff prefabs/giftsurprise prefabs/gingerbreadhouse .
 prefabs/gingerbreadpig prefabs/glass_spike prefabs/glasscutter prefabs/global prefabs/globalmapicon prefabs/glommer .
 prefabs/glommerflower prefabs/glommerfuel prefabs/glommerwings prefabs/gnarwail prefabs/gnarwail_horn .
 prefabs/goatmilk prefabs/goldnugget prefabs/goose_feather prefabs/goosplash prefabs/grass prefabs/grassgator .
 prefabs/grassgekko prefabs/grassgekkoherd prefabs/gravestone prefabs/graveurn prefabs/gridplacer .
 prefabs/grotto_pool_big prefabs/grotto_pool_moonglass prefabs/grotto_pool_small prefabs/grotto_waterfall_big .
 prefabs/grotto_waterfall_small prefabs/grottopool_sfx prefabs/ground_chunks_breaking prefabs/groundpoundringfx .
 prefabs/guano prefabs/gunpowder prefabs/halloween_ornaments prefabs/halloweencandy prefabs/halloweenpotion_buffs .
 prefabs/halloweenpotion_common prefabs/halloweenpotion_embers prefabs/halloweenpotion_moon prefabs/hambat .
 prefabs/hammer prefabs/hammer_mjolnir prefabs/hareball prefabs/hats prefabs/hats_lavaarena prefabs/hawaiianshirt .
 prefabs/healingsalve prefabs/healingstaff prefabs/healthregenbuff prefabs/heatrock prefabs/hedgehound_bush .
 prefabs/hermit_pearl prefabs/hermitcrab prefabs/hermitcrab_relocation_kit prefabs/hermitcrab_shell .
 prefabs/hermitcrab_teashop prefabs/hermitcrabtea prefabs/hermitcrabtea_defs prefabs/hermithotspring .
 prefabs/hermithouse prefabs/hermithouse_laundry prefabs/hermithouse_ornament prefabs/hitsparks_fx prefabs/homesign .
 prefabs/honey prefabs/honey_trail prefabs/honeycomb prefabs/horn prefabs/horrorfuel prefabs/horseshoe .
 prefabs/hotspring prefabs/hound prefabs/houndbone prefabs/houndmound prefabs/houndstooth .
 prefabs/houndstooth_blowpipe prefabs/houndwarning prefabs/houndwhistle prefabs/hud prefabs/hungerregenbuff .
 prefabs/hutch prefabs/hutch_fishbowl prefabs/ice_crack_grid_fx prefabs/ice_puddle prefabs/ice_splash prefabs/icebox .
 prefabs/icebox_coffin_bat_fx prefabs/icebox_crystal_fx prefabs/icebox_kitchen_fx prefabs/icebox_porcelain_fx .
 prefabs/icebox_victorian_frost_fx prefabs/icefishing_hole prefabs/icepack prefabs/impact prefabs/inspectaclesbox .
 prefabs/inv_marble prefabs/inv_rocks prefabs/inv_rocks_ice prefabs/inventory_classified .
 prefabs/inventoryitem_classified prefabs/ipecacsyrup prefabs/itemmimic_data prefabs/itemmimic_revealed .
 prefabs/ivy_snare prefabs/junk_pile prefabs/junk_pile_big prefabs/junk_pile_common prefabs/junkball prefabs/kitcoon .
 prefabs/kitcoon_nametag prefabs/kitcoondecor prefabs/kitcoonden prefabs/klaus prefabs/klaus_sack prefabs/knight .
 prefabs/koalefant prefabs/krampus prefabs/krampus_sack prefabs/lantern_crystal_fx prefabs/lantern_flower_fx .
 prefabs/lantern_gothic_fx prefabs/lantern_insect_fx prefabs/lantern_posts prefabs/lantern_posts_defs .
 prefabs/lantern_tesla_fx prefabs/lantern_winter_fx prefabs/lava_pond prefabs/lavaarena prefabs/lavaarena_abigail .
 prefabs/lavaarena_abigail_flower prefabs/lavaarena_battlestandard prefabs/lavaarena_beetletaur .
 prefabs/lavaarena_bernie prefabs/lavaarena_blooms prefabs/lavaarena_boarlord prefabs/lavaarena_boaron .
 prefabs/lavaarena_boarrior prefabs/lavaarena_center prefabs/lavaarena_creature_spawn_fx .
 prefabs/lavaarena_crowdstand prefabs/lavaarena_elemental prefabs/lavaarena_eventstages prefabs/lavaarena_firebomb .
 prefabs/lavaarena_floorgrate prefabs/lavaarena_fossilizing prefabs/lavaarena_groundlifts .
 prefabs/lavaarena_heavyblade prefabs/lavaarena_lootbeacon prefabs/lavaarena_lucy prefabs/lavaarena_meteor .
 prefabs/lavaarena_network prefabs/lavaarena_peghook prefabs/lavaarena_portal prefabs/lavaarena_rhinobuff .
 prefabs/lavaarena_rhinobumpfx prefabs/lavaarena_rhinodrill prefabs/lavaarena_snapper prefabs/lavaarena_spawner .
 prefabs/lavaarena_trails prefabs/lavaarena_turtillus prefabs/lavae prefabs/lavae_cocoon prefabs/lavae_egg .
 prefabs/lavae_move_fx prefabs/lavae_pet prefabs/lavae_tooth prefabs/lavalight prefabs/leif prefabs/leif_idol .
 prefabs/lichen prefabs/lifeinjector prefabs/light_rays prefabs/lightbulb prefabs/lightcrab prefabs/lighter .
 prefabs/lighterfire prefabs/lighterfire_common prefabs/lighterfire_glass prefabs/lighterfire_haunteddoll .
 prefabs/lighterfire_heart prefabs/lighterfire_old prefabs/lighterfire_ragged prefabs/lighterfire_rose .
 prefabs/lightflier prefabs/lightflier_flower prefabs/lightning prefabs/lightninggoat prefabs/lightninggoatherd .
 prefabs/lightninggoathorn prefabs/lightningrod prefabs/lightsout_trial prefabs/livinglog prefabs/livingtree .
 prefabs/livingtree_halloween prefabs/livingtree_root prefabs/livingtree_root_planted prefabs/log prefabs/lost_toys .
 prefabs/lucy prefabs/lucy_classified prefabs/lunar_forge prefabs/lunar_goop_cloud_fx prefabs/lunar_goop_trail_fx .
 prefabs/lunar_grazer prefabs/lunar_seed prefabs/lunarhail prefabs/lunarhaildrop prefabs/lunarplant_husk .
 prefabs/lunarplanttentacle prefabs/lunarrift_crystal_spawn_fx prefabs/lunarrift_crystals prefabs/lunarrift_portal .
 prefabs/lunarrift_terraformer_explosion prefabs/lunarthrall_plant prefabs/lunarthrall_plant_gestalt .
 prefabs/lureplant prefabs/lureplant_bulb prefabs/madscience_lab prefabs/magician_chest prefabs/magicprototyper .
 prefabs/malbatross prefabs/malbatross_feather prefabs/malbatross_feathered_weave prefabs/mandrake_active .
 prefabs/mandrake_inactive prefabs/mandrake_planted prefabs/manrabbit_tail prefabs/mapscroll prefabs/marblebean .
 prefabs/marblepillar prefabs/marbleshrub prefabs/marbletree prefabs/marionette_fx prefabs/marsh_bush .
 prefabs/marsh_plant prefabs/marsh_tree prefabs/mast prefabs/mast_broken prefabs/mastupgrade_lamp .
 prefabs/mastupgrade_lightningrod prefabs/meatrack2 prefabs/meats prefabs/megaflare prefabs/merm prefabs/merm_fx .
 prefabs/merm_healthregenbuff prefabs/merm_supply_structures prefabs/merm_tool prefabs/mermhouse prefabs/mermking .
 prefabs/mermking_gear_buffs prefabs/mermthrone prefabs/mermwatchtower prefabs/messagebottle .
 prefabs/messagebottletreasure_marker prefabs/meteorspawner prefabs/meteorwarning prefabs/miasma_cloud_fx .
 prefabs/miasmadebuff prefabs/mighty_gym prefabs/migration_portal prefabs/milkywhites prefabs/mindcontroller .
 prefabs/miniboatlantern prefabs/minifan prefabs/miniflare prefabs/minimap prefabs/mininglantern prefabs/minisign .
 prefabs/minotaur prefabs/minotaurhorn prefabs/mistparticle prefabs/mole prefabs/molebat prefabs/molebathill .
 prefabs/molehill prefabs/monkey prefabs/monkeybarrel prefabs/monkeyhut prefabs/monkeyisland_center .
 prefabs/monkeyisland_portal prefabs/monkeyisland_portal_debris prefabs/monkeyisland_portal_fxloot .
 prefabs/monkeypillar prefabs/monkeyprojectile prefabs/monkeyqueen prefabs/monkeytail prefabs/monsterwarningsounds .
 prefabs/moon_altar prefabs/moon_altar_break prefabs/moon_altar_link prefabs/moon_altar_pieces prefabs/moon_device .
 prefabs/moon_fissure prefabs/moon_mushroom prefabs/moonbase prefabs/moonbutterfly prefabs/moonbutterflywings .
 prefabs/moondial prefabs/mooneye prefabs/moonglass prefabs/moonglass_stalactites prefabs/moonpulse .
 prefabs/moonrock_pieces prefabs/moonrockcrater prefabs/moonrockidol prefabs/moonrocknugget prefabs/moonrockseed .
 prefabs/moonspider_spike prefabs/moonspiderden prefabs/moonstorm_glass prefabs/moonstorm_ground_lightning_fx .
 prefabs/moonstorm_lightning prefabs/moonstorm_spark prefabs/moonstorm_static prefabs/moonstormmarker .
 prefabs/moontree prefabs/moontree_blossom prefabs/moose prefabs/moose_nest_fx prefabs/mooseegg prefabs/mortarball .
 prefabs/mosquito prefabs/mosquitobomb prefabs/mosquitofertalizer prefabs/mosquitomermsalve prefabs/mosquitomusk .
 prefabs/mosquitosack prefabs/mossling prefabs/mossling_spin_fx prefabs/mound prefabs/multiplayer_portal .
 prefabs/mushgnome prefabs/mushgnome_spawner prefabs/mushroom_farm prefabs/mushroom_light prefabs/mushroombomb .
 prefabs/mushrooms prefabs/mushroomsprout prefabs/mushtree prefabs/mushtree_moon prefabs/mushtree_moonspore .
 prefabs/mushtree_spores prefabs/mushtree_webbed prefabs/nightlight prefabs/nightlight_flame .
 prefabs/nightmare_timepiece prefabs/nightmarecreature prefabs/nightmarefissure prefabs/nightmarefuel .
 prefabs/nightmaregrowth prefabs/nightmarelight prefabs/nightmarelightfx prefabs/nightmarerock prefabs/nightstick .
 prefabs/nightstickfire prefabs/nightsword prefabs/nightsword_cotl_fx prefabs/nightsword_curve_fx .
 prefabs/nightsword_lightsbane_fx prefabs/nightsword_sharp_fx prefabs/nightsword_wizard_fx prefabs/nitre .
 prefabs/nitre_formation prefabs/nonslipgrit prefabs/nutrients_overlay prefabs/oar prefabs/oasislake .
 prefabs/ocean_trawler prefabs/oceanfish prefabs/oceanfish_shoalspawner prefabs/oceanfishableflotsam .
 prefabs/oceanfishdef prefabs/oceanfishingbobber prefabs/oceanfishinglure prefabs/oceanfishingrod .
 prefabs/oceanice_damage prefabs/oceanshadowcreature prefabs/oceantree prefabs/oceantree_pillar prefabs/oceantreenut .
 prefabs/oceanvine prefabs/oceanvine_cocoon prefabs/oceanvine_deco prefabs/oceanwhirlbigportal .
 prefabs/oceanwhirlportal prefabs/offering_pot prefabs/onemanband prefabs/otter prefabs/otterden .
 prefabs/palmcone_scale prefabs/palmconetree prefabs/panflute prefabs/papyrus prefabs/penguin prefabs/penguin_ice .
 prefabs/penguinherd prefabs/perd prefabs/perdshrine prefabs/pet_hunger_classified prefabs/petals .
 prefabs/petals_evil prefabs/petrify_announce prefabs/petrify_fx prefabs/phlegm prefabs/phonograph prefabs/pickaxe .
 prefabs/pickaxe_lunarplant prefabs/pig_coin prefabs/pig_token prefabs/pigelite prefabs/pigelitefighter .
 prefabs/piggyback prefabs/pighouse prefabs/pigking prefabs/pigman prefabs/pigshrine prefabs/pigskin .
 prefabs/pigtorch prefabs/pigtorch_flame prefabs/pillar prefabs/pillow_common prefabs/pillow_defs .
 prefabs/pillow_equipment prefabs/pinecone prefabs/pirate_flag_pole prefabs/pirate_stash prefabs/piratewarningsound .
 prefabs/pitchfork prefabs/plant_normal prefabs/plantables prefabs/planted_tree prefabs/playbill .
 prefabs/player_classified prefabs/player_common prefabs/player_common_extensions prefabs/player_float_fx .
 prefabs/player_hosted prefabs/pocket_scale prefabs/pocketdimensioncontainer_defs prefabs/pocketdimensioncontainers .
 prefabs/pocketwatch prefabs/pocketwatch_common prefabs/pocketwatch_dismantler prefabs/pocketwatch_parts .
 prefabs/pocketwatch_portal prefabs/pocketwatch_weapon prefabs/pocketwatch_weapon_fx prefabs/pollen .
 prefabs/polly_rogers prefabs/pond prefabs/pondfish prefabs/poop prefabs/poopcloud prefabs/portableblender .
 prefabs/portablecookpot prefabs/portablefirepit prefabs/portablespicer prefabs/portabletent prefabs/positronbeam .
 prefabs/potatosack prefabs/pottedfern prefabs/powdermonkey prefabs/preparedfoods prefabs/primemate prefabs/propsign .
 prefabs/pumpkin_lantern prefabs/pumpkincarver prefabs/punchingbag prefabs/purebrilliance prefabs/quagmire .
 prefabs/quagmire_altar prefabs/quagmire_altar_statue prefabs/quagmire_beefalo prefabs/quagmire_book_fertilizer .
 prefabs/quagmire_book_shadow prefabs/quagmire_burnt_ingredients prefabs/quagmire_casseroledish .
 prefabs/quagmire_coins prefabs/quagmire_cooking_buff prefabs/quagmire_crabtrap prefabs/quagmire_crates .
 prefabs/quagmire_eventstages prefabs/quagmire_evergreen prefabs/quagmire_fern prefabs/quagmire_fish .
 prefabs/quagmire_flour prefabs/quagmire_food_burnt prefabs/quagmire_foods prefabs/quagmire_goatkid .
 prefabs/quagmire_goatmilk prefabs/quagmire_goatmum prefabs/quagmire_grill prefabs/quagmire_hoe prefabs/quagmire_key .
 prefabs/quagmire_lamp_post prefabs/quagmire_mealingstone prefabs/quagmire_mushrooms prefabs/quagmire_mushroomstump .
 prefabs/quagmire_network prefabs/quagmire_oldstructures prefabs/quagmire_oven prefabs/quagmire_parkspike .
 prefabs/quagmire_pebblecrab prefabs/quagmire_plantables prefabs/quagmire_plates prefabs/quagmire_pond .
 prefabs/quagmire_portal prefabs/quagmire_portal_key prefabs/quagmire_pot prefabs/quagmire_pot_hanger .
 prefabs/quagmire_safe prefabs/quagmire_salt_rack prefabs/quagmire_salts prefabs/quagmire_sap .
 prefabs/quagmire_sapbucket prefabs/quagmire_seedpackets prefabs/quagmire_shadowwaxwell .
 prefabs/quagmire_slaughtertool prefabs/quagmire_soil prefabs/quagmire_spiceshrub prefabs/quagmire_sugarwoodtree .
 prefabs/quagmire_swampig prefabs/quagmire_swampig_house prefabs/quagmire_swampigelder prefabs/quagmire_syrup .
 prefabs/quagmire_traders prefabs/rabbit prefabs/rabbithole prefabs/rabbithouse prefabs/rabbithouse_yule_glow_fx .
 prefabs/rabbitking prefabs/rabbitkinghorn prefabs/rabbitkinghorn_chest prefabs/rabbitkingspear prefabs/rain .
 prefabs/raincoat prefabs/raindrop prefabs/rainometer prefabs/rat_gym prefabs/razor prefabs/records .
 prefabs/redlantern prefabs/reeds prefabs/refined_dust prefabs/reflectivevest prefabs/reskin_tool .
 prefabs/resurrectionstatue prefabs/resurrectionstone prefabs/reticule prefabs/reticuleaoe prefabs/reticulearc .
 prefabs/reticulecharging prefabs/reticuleline prefabs/reticulelong prefabs/reticulemultitarget .
 prefabs/retrofit_archiveteleporter prefabs/retrofit_fumaroleteleporter prefabs/reviver .
 prefabs/reviver_cupid_beat_fx prefabs/rift_portal_defs prefabs/rift_terraformer prefabs/rock_avocado_bush .
 prefabs/rock_avocado_fruit prefabs/rock_break_fx prefabs/rock_ice prefabs/rock_ice_temperature prefabs/rock_light .
 prefabs/rocks prefabs/rocky prefabs/rockyherd prefabs/rook prefabs/rope prefabs/rope_bridge prefabs/rose_petals_fx .
 prefabs/royal_jelly prefabs/rubble prefabs/rudder prefabs/ruins_bat prefabs/ruins_cavein_obstacle .
 prefabs/ruins_shadeling prefabs/ruinsnightmare_horn_attack prefabs/ruinsrelic prefabs/ruinsrespawner .
 prefabs/sacred_chest prefabs/saddle prefabs/saddle_shadow_footprints prefabs/saddlehorn prefabs/saltbox .
 prefabs/saltlick prefabs/saltrock prefabs/saltstack prefabs/sand_spike prefabs/sapling prefabs/scandata .
 prefabs/scarecrow prefabs/schoolherd prefabs/scienceprototyper prefabs/scorched_skeleton prefabs/scorchedground .
 prefabs/scrapbook_notes prefabs/scrapbook_page prefabs/sculptingtable prefabs/sculpture_pieces prefabs/sculptures .
 prefabs/seafaring_prototyper prefabs/seastack prefabs/security_pulse_cage prefabs/seedpouch prefabs/seeds .
 prefabs/sentryward prefabs/sewing_mannequin prefabs/sewing_tape prefabs/sewingkit prefabs/shadow_battleaxe .
 prefabs/shadow_battleaxe_classified prefabs/shadow_beef_bell_curse prefabs/shadow_forge prefabs/shadow_glob_fx .
 prefabs/shadow_leech prefabs/shadow_pillar prefabs/shadow_trap prefabs/shadowchanneler prefabs/shadowchesspieces .
 prefabs/shadowcreature prefabs/shadowhand prefabs/shadowheart prefabs/shadowheart_infused prefabs/shadowmeteor .
 prefabs/shadowrift_portal prefabs/shadowskittish prefabs/shadowtentacle prefabs/shadowthrall_centipede .
 prefabs/shadowthrall_hands prefabs/shadowthrall_horns prefabs/shadowthrall_mouth prefabs/shadowthrall_parasite .
 prefabs/shadowthrall_projectile_fx prefabs/shadowthrall_wings prefabs/shadowwatcher prefabs/shadowwaxwell .
 prefabs/shallow_grave prefabs/shard_network prefabs/shark prefabs/sharkboi prefabs/sharkboi_fx .
 prefabs/sharkboi_ice_hazard prefabs/sharkboi_icespike prefabs/sharkboi_water prefabs/shatter prefabs/shell_cluster .
 prefabs/shellweaver prefabs/shieldofterror prefabs/shovel prefabs/shovel_lunarplant prefabs/shroom_skin .
 prefabs/silk prefabs/singingshell prefabs/sisturn prefabs/skeleton prefabs/sketch prefabs/skilltree_defs .
 prefabs/skilltree_walter prefabs/skilltree_wathgrithr prefabs/skilltree_wendy prefabs/skilltree_willow .
 prefabs/skilltree_wilson prefabs/skilltree_winona prefabs/skilltree_wolfgang prefabs/skilltree_woodie .
 prefabs/skilltree_wormwood prefabs/skilltree_wortox prefabs/skilltree_wurt prefabs/skinprefabs prefabs/sleepbomb .
 prefabs/sleepcloud prefabs/slingshot prefabs/slingshotammo prefabs/slingshotammo_container .
 prefabs/slingshotammo_debuffs prefabs/slingshotaoefx prefabs/slingshotmodkit prefabs/slingshotmodscontainer .
 prefabs/slingshotpart_defs prefabs/slingshotparts prefabs/slurper prefabs/slurperpelt prefabs/slurtle .
 prefabs/slurtle_shellpieces prefabs/slurtlehole prefabs/slurtleslime prefabs/smallbird prefabs/smallghost .
 prefabs/smashables prefabs/smoke_plant prefabs/snow prefabs/snowball_item prefabs/snowman prefabs/soil_amender .
 prefabs/sounddebugicon prefabs/sparks prefabs/spat prefabs/spawnlight_multiplayer prefabs/spawnpoint_multiplayer .
 prefabs/spawnprotectionbuff prefabs/spear prefabs/spear_gungnir prefabs/spear_lance prefabs/spear_wathgrithr .
 prefabs/spellbookcooldown prefabs/spellmasterybuff prefabs/spicepack prefabs/spices prefabs/spider .
 prefabs/spider_buffs prefabs/spider_healer_item prefabs/spider_mutators prefabs/spider_repellent .
 prefabs/spider_web_spit prefabs/spider_web_spit_creep prefabs/spider_whistle prefabs/spiderden .
 prefabs/spiderden_bedazzler prefabs/spidereggsack prefabs/spidergland prefabs/spiderhole prefabs/spiderqueen .
 prefabs/splash_spiderweb prefabs/spoiledfood prefabs/spooked_fx prefabs/sporebomb prefabs/sporecloud prefabs/squid .
 prefabs/squidherd prefabs/staff prefabs/staff_castinglight prefabs/staff_lunarplant prefabs/staff_projectile .
 prefabs/staff_tornado prefabs/staffcastfx prefabs/stafflight prefabs/stagehand prefabs/stageusher .
 prefabs/stalagmite prefabs/stalagmite_tall prefabs/stalker prefabs/stalker_berry prefabs/stalker_bulb .
 prefabs/stalker_ferns prefabs/stalker_minions prefabs/stalker_shield prefabs/stash_map prefabs/statue_marble .
 prefabs/statueglommer prefabs/statueharp prefabs/statueharp_hedgespawner prefabs/statuemaxwell prefabs/statueruins .
 prefabs/steelwool prefabs/steeringwheel prefabs/stickheads prefabs/stinger prefabs/storage_robot .
 prefabs/storage_robot_common prefabs/structure_collapse_fx prefabs/succulent_plant prefabs/succulent_potted .
 prefabs/sunderarmordebuff prefabs/superjump_fx prefabs/support_pillar prefabs/sweatervest prefabs/sword_lunarplant .
 prefabs/table_winters_feast prefabs/tacklecontainer prefabs/tacklesketch prefabs/tacklestation prefabs/tallbird .
 prefabs/tallbirdegg prefabs/tallbirdnest prefabs/teamleader prefabs/telebase prefabs/telebase_gemsocket .
 prefabs/teleportato prefabs/teleportato_parts prefabs/temp_beta_msg prefabs/tent prefabs/tentacle .
 prefabs/tentacle_arm prefabs/tentacle_pillar prefabs/tentacle_pillar_hole prefabs/tentaclespike .
 prefabs/tentaclespots prefabs/terrarium prefabs/thulecite prefabs/thulecite_pieces prefabs/thunder_close .
 prefabs/thunder_far prefabs/thurible prefabs/thurible_smoke prefabs/ticoon prefabs/tillweed prefabs/tillweedsalve .
 prefabs/toadstool prefabs/toadstool_cap prefabs/tophat_shadow_fx prefabs/torch prefabs/torchfire .
 prefabs/torchfire_barber prefabs/torchfire_carrat prefabs/torchfire_common prefabs/torchfire_nautical .
 prefabs/torchfire_pillar prefabs/torchfire_pronged prefabs/torchfire_rag prefabs/torchfire_shadow .
 prefabs/torchfire_spooky prefabs/torchfire_tesla prefabs/torchfire_yotrpillowfight prefabs/townportal .
 prefabs/townportaltalisman prefabs/transistor prefabs/trap prefabs/trap_bramble prefabs/trap_starfish .
 prefabs/trap_teeth prefabs/trap_vines prefabs/treasurechest prefabs/tree_rock_data prefabs/tree_rock_seed .
 prefabs/tree_rocks prefabs/treegrowthsolution prefabs/trident prefabs/trinkets prefabs/trophyscale_fish .
 prefabs/trophyscale_oversizedveggies prefabs/trunk prefabs/trunkvest prefabs/tumbleweed prefabs/tumbleweedspawner .
 prefabs/turfcraftingstation prefabs/turfs prefabs/twigs prefabs/ugc_swap_fx prefabs/umbrella .
 prefabs/underwater_salvageable prefabs/vault_chandelier prefabs/vault_furniture prefabs/vault_ground_pattern .
 prefabs/vault_lobby_exit prefabs/vault_markers prefabs/vault_pillar prefabs/vault_runes prefabs/vault_statues .
 prefabs/vault_switch prefabs/vault_teleporter prefabs/vault_torch prefabs/vaultcollision prefabs/vaultrelic .
 prefabs/vaultroom_defs prefabs/veggies prefabs/vine_bridge prefabs/voidcloth prefabs/voidcloth_boomerang .
 prefabs/voidcloth_scythe prefabs/voidcloth_scythe_classified prefabs/voidcloth_umbrella prefabs/wagboss_beam .
 prefabs/wagboss_missile prefabs/wagboss_robot prefabs/wagboss_robot_constructionsite prefabs/wagboss_robot_leg .
 prefabs/wagboss_util prefabs/wagdrone_common prefabs/wagdrone_flying prefabs/wagdrone_laserwire .
 prefabs/wagdrone_parts prefabs/wagdrone_projectile prefabs/wagdrone_rolling prefabs/wagdrone_spot_marker .
 prefabs/wagpunk_arena_collision prefabs/wagpunk_bits prefabs/wagpunk_cagewall prefabs/wagpunk_floor_kit .
 prefabs/wagpunk_lever prefabs/wagpunk_workstation prefabs/wagpunkhat_classified prefabs/wagstaff_items .
 prefabs/wagstaff_machinery prefabs/wagstaff_npc prefabs/wagstaff_tools prefabs/wake_small prefabs/walking_stick .
 prefabs/walkingplank prefabs/walls prefabs/walrus prefabs/walrus_camp prefabs/walrus_tusk prefabs/walter .
 prefabs/wanda prefabs/wanderingtrader prefabs/wardrobe prefabs/warg prefabs/warg_gooicing prefabs/warg_mutated_fx .
 prefabs/warglet prefabs/wargshrine prefabs/warly prefabs/warningshadow prefabs/wasphive prefabs/wateringcan .
 prefabs/waterplant prefabs/waterplant_baby prefabs/waterplant_planter prefabs/waterplant_pollen .
 prefabs/waterplant_rock prefabs/waterplant_seed prefabs/waterprojectiles prefabs/waterpump prefabs/watertree_pillar .
 prefabs/watertree_root prefabs/wathgrithr prefabs/wathgrithr_bloodlustbuff prefabs/wathgrithr_shield prefabs/wave .
 prefabs/wave_shimmer prefabs/wave_shore prefabs/waveyjones prefabs/waxed_plant_common prefabs/waxed_plants .
 prefabs/waxpaper prefabs/waxwell prefabs/waxwell_shadowstriker prefabs/waxwelljournal prefabs/weaponsparks .
 prefabs/webber prefabs/webber_spider_minions prefabs/weed_defs prefabs/weed_plants prefabs/wendy .
 prefabs/wendy_recipe_gravestone prefabs/wendy_resurrectiongrave prefabs/wereitems prefabs/weremoose_smash_fx .
 prefabs/wes prefabs/whip prefabs/wickerbottom prefabs/willow prefabs/willow_ember prefabs/willow_ember_common .
 prefabs/willow_flame_fx prefabs/wilson prefabs/winch prefabs/winona prefabs/winona_battery_high .
 prefabs/winona_battery_low prefabs/winona_battery_sparks prefabs/winona_catapult prefabs/winona_catapult_projectile .
 prefabs/winona_holoitems prefabs/winona_remote prefabs/winona_spotlight prefabs/winona_storage_robot .
 prefabs/winona_telebrella prefabs/winona_teleport_pad prefabs/winter_ornaments prefabs/winter_tree .
 prefabs/winter_treestand prefabs/winterometer prefabs/wintersfeastbuff prefabs/wintersfeastcookedfoods .
 prefabs/wintersfeastfood prefabs/wintersfeastfuel prefabs/wintersfeastoven prefabs/wobster prefabs/wobster_den .
 prefabs/woby_commands_classified prefabs/woby_rack prefabs/woby_shadow_fx prefabs/woby_treat prefabs/wobybig .
 prefabs/wobycommon prefabs/wobysmall prefabs/wolfgang prefabs/wolfgang_whistle prefabs/wonkey prefabs/woodie .
 prefabs/world prefabs/world_network prefabs/worm prefabs/worm_boss prefabs/worm_boss_util prefabs/wormhole .
 prefabs/wormhole_limited prefabs/wormlight prefabs/wormlight_plant prefabs/wormwarning prefabs/wormwood .
 prefabs/wormwood_carrat prefabs/wormwood_fruitdragon prefabs/wormwood_lightflier prefabs/wormwood_mutantproxy .
 prefabs/wormwood_plant_fx prefabs/wormwood_vined_debuff prefabs/wortox prefabs/wortox_eat_soul_fx .
 prefabs/wortox_nabbag prefabs/wortox_portal_fx prefabs/wortox_reviver prefabs/wortox_soul .
 prefabs/wortox_soul_common prefabs/wortox_soul_heal_fx prefabs/wortox_soul_in_fx prefabs/wortox_soul_spawn .
 prefabs/wortox_souljar prefabs/writeable_classified prefabs/wurt prefabs/wurt_casting_fx .
 prefabs/wurt_swamp_terraformer prefabs/wurt_tentacle_warning prefabs/wurt_terraform_item prefabs/wx78 .
 prefabs/wx78_big_spark prefabs/wx78_moduleremover prefabs/wx78_modules prefabs/wx78_scanner .
 prefabs/yot_catcoonshrine prefabs/yotb_beefalo_dolls prefabs/yotb_beefaloshrine prefabs/yotb_blueprints .
 prefabs/yotb_pattern_fragments prefabs/yotb_placer_common prefabs/yotb_post prefabs/yotb_sewingmachine .
 prefabs/yotb_stage prefabs/yotc_carrat_race_checkpoint prefabs/yotc_carrat_race_common .
 prefabs/yotc_carrat_race_finish prefabs/yotc_carrat_race_start prefabs/yotc_carrat_rug prefabs/yotc_carrat_scale .
 prefabs/yotc_carratshrine prefabs/yotd_boats prefabs/yotd_dragonshrine prefabs/yoth_buffs prefabs/yoth_knightshrine .
 prefabs/yoth_knightstick prefabs/yoth_knightwarningsound prefabs/yoth_lance prefabs/yotp_food prefabs/yotr_decor .
 prefabs/yotr_fightring prefabs/yotr_food prefabs/yotr_rabbitshrine prefabs/yotr_token prefabs/yots_snakeshrine .
 prefabs/yots_worm_lantern prefabskin prefabskins prefabswaps prefabutil preloadsounds preparedfoods .
 preparedfoods_warly preparednonfoods profiler progressionconstants quagmire_achievements quagmire_recipebook recipe .
 recipes recipes_filter regrowthutil reload savefileupgrades saveindex scenarios/archive_cookpot .
 scenarios/camera_maxwellthrone scenarios/chest_abandonedboat scenarios/chest_bees scenarios/chest_cave .
 scenarios/chest_cavefood scenarios/chest_cavesupplies scenarios/chest_crafting scenarios/chest_explosion .
 scenarios/chest_food scenarios/chest_foodspoil scenarios/chest_ghosts scenarios/chest_insanity .
 scenarios/chest_labyrinth scenarios/chest_labyrinth_mimic scenarios/chest_minotaur scenarios/chest_openfunctions .
 scenarios/chest_presummer scenarios/chest_random_good scenarios/chest_summer scenarios/chest_terrarium .
 scenarios/chest_terrarium_fire scenarios/chest_terrarium_pigs scenarios/chest_tools .
 scenarios/chest_totaldarkness_start scenarios/chest_winter scenarios/chestfunctions .
 scenarios/chestloot_checkmate_light scenarios/chestloot_checkmate_magic scenarios/chestloot_checkmate_refined .
 scenarios/chestloot_checkmate_rot scenarios/container_giveloot scenarios/damagewalls scenarios/eyebone_ghost .
 scenarios/gift_surprise scenarios/graveyard_ghosts scenarios/icebox_summer scenarios/item_degrade .
 scenarios/lightonfire scenarios/magic_pumpkin scenarios/newgameplus scenarios/packloot_nightmare .
 scenarios/packloot_winter_start_medium scenarios/random_damage scenarios/sleepingspider_spiderambush .
 scenarios/staff_hounds scenarios/statue_enemywave scenarios/sunkenchest_oceanmonument .
 scenarios/tacklecontainer_fishing scenarios/wes_enemywave scheduler scrapbook_prefabs scrapbookpartitions .
 screens/DebugMenuScreen screens/bigpopupdialog screens/bugreportscreen screens/characterloadoutpopup .
 screens/characterloadoutselectscreen screens/chatinputscreen screens/connectingtogamepopup screens/consolescreen .
 screens/controllervotescreen screens/controlsscreen_ps4 screens/cookbookpopupscreen screens/creditsscreen .
 screens/crowgamescreen screens/crowkidgamescreen screens/demooverpopup screens/emailsignupscreen .
 screens/endgamedialog screens/giftitempopup screens/healthwarningpopup screens/imagepopupdialog screens/inputdialog .
 screens/kitcoongamescreen screens/kitcoonnamepopup screens/launchingserverpopup screens/lobbyscreen .
 screens/mainscreen screens/mainscreen_ps4 screens/mapscreen screens/modconfigurationscreen screens/modsscreen .
 screens/modwarningscreen screens/morguescreen screens/moviedialog screens/multiplayermainscreen .
 screens/networkloginpopup screens/optionsscreen screens/optionsscreen_ps4 screens/pausescreen .
 screens/plantregistrypopupscreen screens/playerhud screens/playerinfopopupscreen screens/playerstatusscreen .
 screens/popupdialog screens/quagmire_recipebookscreen screens/quickjoinscreen screens/redbirdgamescreen .
 screens/redeemdialog screens/redux/achievementspopup screens/redux/balatroscreen screens/redux/banspopup .
 screens/redux/barterscreen screens/redux/beefaloskinpresetspopup screens/redux/birdinteractscreen .
 screens/redux/caveselectscreen screens/redux/characterbioscreen screens/redux/cloudserversettingspopup .
 screens/redux/collectionscreen screens/redux/compendiumscreen screens/redux/connectingtogamepopup .
 screens/redux/defaultskinselection screens/redux/festivaleventscreen screens/redux/genericwaitingpopup .
 screens/redux/groomerpopupgridloadout screens/redux/hermitcrabwardrobepopupgridloadout .
 screens/redux/hostcloudserverpopup screens/redux/inputdialog screens/redux/inspectaclesscreen .
 screens/redux/itemboxopenerpopup screens/redux/itemboxpreviewer screens/redux/itemservercontactpopup .
 screens/redux/launchingserverpopup screens/redux/lobbyscreen screens/redux/mainscreen .
 screens/redux/manageserverslotscreen screens/redux/modconfigurationscreen screens/redux/modslistpopup .
 screens/redux/modsscreen screens/redux/morguescreen screens/redux/multiplayermainscreen .
 screens/redux/mysteryboxscreen screens/redux/namepresetscreen screens/redux/networkloginpopup .
 screens/redux/optionsscreen screens/redux/panels/characterdetailspanel screens/redux/panels/cinematicspanel .
 screens/redux/panels/cookbookpanel screens/redux/panels/encounterspanel screens/redux/panels/historyoftravelspanel .
 screens/redux/panels/obituariespanel screens/redux/panels/plantregistrypanel screens/redux/panels/skilltreepanel .
 screens/redux/pausescreen screens/redux/playersummaryscreen screens/redux/playstyleselectscreen .
 screens/redux/popupdialog screens/redux/presetpopupscreen screens/redux/pumpkincarvingscreen .
 screens/redux/pumpkinhatcarvingscreen screens/redux/purchasepackscreen screens/redux/quickjoinscreen .
 screens/redux/riftconfirmscreen screens/redux/scarecrowpopupgridloadout screens/redux/scrapbookdata .
 screens/redux/scrapbookscreen screens/redux/servercreationscreen screens/redux/serverlistingscreen .
 screens/redux/serverslotscreen screens/redux/setpopupdialog screens/redux/skindebugscreen .
 screens/redux/skinpresetspopup screens/redux/snowmandecoratingscreen screens/redux/subscreener .
 screens/redux/textlistpopup screens/redux/usercommandpickerscreen screens/redux/viewcustomizationmodalscreen .
 screens/redux/wardrobepopupgridloadout screens/redux/wardrobescreen screens/redux/woodensignpopup .
 screens/scarecrowclothingpopup screens/servercreationscreen screens/serverlistingscreen screens/setpopupdialog .
 screens/skinsitempopup screens/skinsscreen screens/snowbirdgamescreen screens/submittingbugreportpopup .
 screens/textlistpopupdialog screens/thankyoupopup screens/tradescreen screens/usercommandpickerscreen .
 screens/viewcustomizationmodalscreen screens/viewplayersmodalscreen screens/wardrobepopup screens/worldgenscreen .
 serverpreferences shadeeffects shardindex shardnetworking shardsaveindex signgenerator simutil skilltreedata .
 skin_affinity_info skin_assets skin_gifts skin_set_info skin_strings skins_defs_data skinsfiltersutils .
 skinstradeutils skinsutils speech_walter speech_wanda speech_warly speech_wathgrithr speech_waxwell speech_webber .
 speech_wendy speech_wickerbottom speech_willow speech_wilson speech_winona speech_wolfgang speech_woodie .
 speech_wormwood speech_wortox speech_wurt speech_wx78 spicedfoods splitscreenutils_pc stacktrace standardcomponents .
 stategraph stategraphs/SGBeefalo stategraphs/SGLeif stategraphs/SGMandrake stategraphs/SGabigail .
 stategraphs/SGabysspillar_minion stategraphs/SGalterguardian_phase1 stategraphs/SGalterguardian_phase2 .
 stategraphs/SGalterguardian_phase3 stategraphs/SGalterguardian_phase4_lunarrift stategraphs/SGanchor .
 stategraphs/SGantchovies stategraphs/SGantlion stategraphs/SGantlion_angry stategraphs/SGbalatro_machine .
 stategraphs/SGballoonheld stategraphs/SGbat stategraphs/SGbearger stategraphs/SGbee stategraphs/SGbeeguard .
 stategraphs/SGbeequeen stategraphs/SGbernie stategraphs/SGberniebig stategraphs/SGbigshadowtentacle .
 stategraphs/SGbirchnutdrake stategraphs/SGbird stategraphs/SGbird_mutant stategraphs/SGbishop stategraphs/SGboat .
 stategraphs/SGboat_ice stategraphs/SGboatbumper stategraphs/SGboatcannon stategraphs/SGboatmagnet .
 stategraphs/SGboatmagnetbeacon stategraphs/SGboatmeter stategraphs/SGboatrace_spectator_dragonling .
 stategraphs/SGboatrace_start stategraphs/SGboatrotator stategraphs/SGbrightmare_gestalt .
 stategraphs/SGbrightmare_invader stategraphs/SGbunnyman stategraphs/SGbutterfly stategraphs/SGbuzzard .
 stategraphs/SGcanarypoisoned stategraphs/SGcarnival_crowkid stategraphs/SGcarnival_host .
 stategraphs/SGcarnivalgame_feedchicks_nest stategraphs/SGcarnivalgame_herding_chick .
 stategraphs/SGcarnivalgame_memory_card stategraphs/SGcarnivalgame_puckdrop_station .
 stategraphs/SGcarnivalgame_shooting_button stategraphs/SGcarnivalgame_shooting_target stategraphs/SGcarrat .
 stategraphs/SGcatcoon stategraphs/SGcattoy_mouse stategraphs/SGcaveventmite stategraphs/SGcentipede .
 stategraphs/SGcharlie_heckler stategraphs/SGcharlie_stage_post stategraphs/SGchest_mimic stategraphs/SGchester .
 stategraphs/SGcookiecutter stategraphs/SGcozy_bunnyman stategraphs/SGcrabking stategraphs/SGcrabking_cannontower .
 stategraphs/SGcrabking_mob stategraphs/SGcrabkingclaw stategraphs/SGcritter_common stategraphs/SGcritter_dragonling .
 stategraphs/SGcritter_eyeofterror stategraphs/SGcritter_glomling stategraphs/SGcritter_kitten .
 stategraphs/SGcritter_lamb stategraphs/SGcritter_lunarmothling stategraphs/SGcritter_perdling .
 stategraphs/SGcritter_puppy stategraphs/SGdaywalker stategraphs/SGdaywalker2 stategraphs/SGdaywalker2_buried .
 stategraphs/SGdaywalker_common stategraphs/SGdaywalker_imprisoned stategraphs/SGdeciduoustree stategraphs/SGdeer .
 stategraphs/SGdeerclops stategraphs/SGdragonfly stategraphs/SGdustmoth stategraphs/SGeyeofterror .
 stategraphs/SGeyeofterror_mini stategraphs/SGeyeplant stategraphs/SGeyeturret stategraphs/SGfarmplow .
 stategraphs/SGfence_electric stategraphs/SGfiresuppressor stategraphs/SGfishingnetvisualizer stategraphs/SGfissure .
 stategraphs/SGfrog stategraphs/SGfruitdragon stategraphs/SGfruitfly stategraphs/SGfused_shadeling .
 stategraphs/SGfused_shadeling_bomb stategraphs/SGgelblob stategraphs/SGgestalt_guard_evolved stategraphs/SGghost .
 stategraphs/SGgingerbreadpig stategraphs/SGgingerdeadpig stategraphs/SGglommer stategraphs/SGgnarwail .
 stategraphs/SGgrassgator stategraphs/SGgrassgekko stategraphs/SGhermitcrab stategraphs/SGhermitcrab_teashop .
 stategraphs/SGhound stategraphs/SGitemmimic_revealed stategraphs/SGkitcoon stategraphs/SGklaus stategraphs/SGknight .
 stategraphs/SGkoalefant stategraphs/SGkrampus stategraphs/SGlavae stategraphs/SGlightcrab stategraphs/SGlightflier .
 stategraphs/SGlightninggoat stategraphs/SGlunar_grazer stategraphs/SGlunarplanttentacle .
 stategraphs/SGlunarthrall_plant stategraphs/SGlunarthrall_plant_gestalt stategraphs/SGlunarthrall_plant_vine .
 stategraphs/SGlureplant stategraphs/SGmalbatross stategraphs/SGmerm stategraphs/SGmermking stategraphs/SGmighty_gym .
 stategraphs/SGminiboatlantern stategraphs/SGminotaur stategraphs/SGmole stategraphs/SGmolebat stategraphs/SGmonkey .
 stategraphs/SGmonkeyqueen stategraphs/SGmoondial stategraphs/SGmoonpig stategraphs/SGmoonspore .
 stategraphs/SGmoonstormstatic stategraphs/SGmoose stategraphs/SGmooseegg stategraphs/SGmosquito .
 stategraphs/SGmossling stategraphs/SGmultiplayerportal stategraphs/SGmushgnome stategraphs/SGnightmarerock .
 stategraphs/SGoceanfish stategraphs/SGoceanshadowcreature stategraphs/SGoceantrawler stategraphs/SGotter .
 stategraphs/SGpenguin stategraphs/SGperd stategraphs/SGpig stategraphs/SGpigelite stategraphs/SGpigelitefighter .
 stategraphs/SGpigking stategraphs/SGplayer_hosted stategraphs/SGpolly_rogers stategraphs/SGpowdermonkey .
 stategraphs/SGpowdermonkey_test stategraphs/SGprimemate stategraphs/SGrabbit stategraphs/SGrabbitking .
 stategraphs/SGrabbitking_bunnyman stategraphs/SGrat_gym stategraphs/SGrocky stategraphs/SGrook .
 stategraphs/SGruinsnightmare stategraphs/SGsalty_dog stategraphs/SGshadow_bishop stategraphs/SGshadow_chesspieces .
 stategraphs/SGshadow_knight stategraphs/SGshadow_leech stategraphs/SGshadow_rook stategraphs/SGshadow_trap .
 stategraphs/SGshadowcreature stategraphs/SGshadowheart_infused stategraphs/SGshadowtentacle .
 stategraphs/SGshadowthrall_centipede stategraphs/SGshadowthrall_hands stategraphs/SGshadowthrall_horns .
 stategraphs/SGshadowthrall_mouth stategraphs/SGshadowthrall_parasite stategraphs/SGshadowthrall_wings .
 stategraphs/SGshadowwaxwell stategraphs/SGshark stategraphs/SGsharkboi stategraphs/SGsharkboi_water .
 stategraphs/SGslurper stategraphs/SGslurtle stategraphs/SGsmallbird stategraphs/SGsmallghost stategraphs/SGspat .
 stategraphs/SGspider stategraphs/SGspider_water stategraphs/SGspiderqueen stategraphs/SGspore stategraphs/SGsquid .
 stategraphs/SGstagehand stategraphs/SGstageusher stategraphs/SGstalker stategraphs/SGstalker_minion .
 stategraphs/SGstorage_robot stategraphs/SGtallbird stategraphs/SGtentacle stategraphs/SGtentacle_arm .
 stategraphs/SGticoon stategraphs/SGtoadstool stategraphs/SGtornado stategraphs/SGtrap stategraphs/SGwagboss_robot .
 stategraphs/SGwagdrone_flying stategraphs/SGwagdrone_rolling stategraphs/SGwagstaff_npc stategraphs/SGwalkingplank .
 stategraphs/SGwalrus stategraphs/SGwanderingtrader stategraphs/SGwarg stategraphs/SGwaterplant stategraphs/SGwave .
 stategraphs/SGwave_med stategraphs/SGwaveyjoneshand stategraphs/SGwaveyjoneshand_art stategraphs/SGwerepig .
 stategraphs/SGwilson stategraphs/SGwilson_client stategraphs/SGwilson_gymstates stategraphs/SGwilsonghost .
 stategraphs/SGwilsonghost_client stategraphs/SGwinch stategraphs/SGwinona_catapult .
 stategraphs/SGwinona_storage_robot stategraphs/SGwobster stategraphs/SGwobsterland stategraphs/SGwobybig .
 stategraphs/SGwobysmall stategraphs/SGworm stategraphs/SGworm_boss_head stategraphs/SGworm_boss_tail .
 stategraphs/SGwormhole stategraphs/SGwormhole_limited stategraphs/SGwormwood_carrat .
 stategraphs/SGwormwood_fruitdragon stategraphs/SGwormwood_lightflier stategraphs/SGwortox_decoy .
 stategraphs/SGwx78_scanner stategraphs/SGyotb_stage stategraphs/commonstates stats strict strings .
 strings_pretranslated strings_stageactor stringutil techtree tiledefs tilegroups tilemanager .
 tools/generate_worldgenoverride tools/getmissingstrings trade_recipes translator traps tuning tuning_override .
 update upsell usercommands util util/emoji util/hitbox util/profanityfilter util/savedata util/sourcemodifierlist .
 util/textcompleter util/weighted_list util/wordpredictor vec3util vector3 vecutil voteutil widgets/animbutton .
 widgets/animspinner widgets/announcementwidget widgets/avengingghostbadge widgets/badge widgets/bantab .
 widgets/batover widgets/beaverbadge widgets/beefbloodover widgets/bloodover widgets/boatmeter widgets/button .
 widgets/canceltipwidget widgets/characterselect widgets/chatqueue widgets/consolehistorywidget .
 widgets/containerwidget widgets/controllercrafting widgets/controllercrafting_singletab widgets/controls .
 widgets/countdown widgets/countdownbeta widgets/crafting widgets/craftslot widgets/craftslots widgets/crafttabs .
 widgets/customizationlist widgets/customizationtab widgets/demotimer widgets/desync widgets/dressupavatarpopup .
 widgets/dressuppanel widgets/dropdown widgets/equipslot widgets/eventannouncer widgets/fireover widgets/flareover .
 widgets/followtext widgets/friendsmanager widgets/fumeover widgets/giftitemtoast widgets/gogglesover widgets/grid .
 widgets/healthbadge widgets/heatover widgets/hoverer widgets/hudcompass widgets/hungerbadge widgets/iceover .
 widgets/image widgets/imagebutton widgets/ingredientui widgets/inkover widgets/inkover_splat .
 widgets/inspectaclesover widgets/inspirationbadge widgets/intentionpicker widgets/inventorybar widgets/invslot .
 widgets/itemimage widgets/itemselector widgets/itemslot widgets/itemtile widgets/kitcoonfood widgets/kitcoonpoop .
 widgets/kitcoonpouch widgets/kitcoonpuppet widgets/leafcanopy widgets/listcursor widgets/loadingwidget .
 widgets/lobbychatqueue widgets/lunarburnover widgets/magicskincollector widgets/mapcontrols widgets/mapwidget .
 widgets/mazegametile widgets/menu widgets/miasmacloudsover widgets/miasmaover widgets/mightybadge .
 widgets/mindcontrolover widgets/minigametile widgets/modstab widgets/moisturemeter widgets/moonstormdustover .
 widgets/moonstormover widgets/moonstormover_lightning widgets/mousecrafting widgets/mousetracker .
 widgets/mvploadingwidget widgets/newhostpicker widgets/nightvisionfruitover widgets/nineslice .
 widgets/numericspinner widgets/nutrientsover widgets/onlinestatus widgets/pagedlist widgets/parasitethrallover .
 widgets/pethealthbadge widgets/pethungerbadge widgets/ping widgets/playeravatarpopup widgets/playerbadge .
 widgets/playerdeathnotification widgets/playerlist widgets/popupnumber widgets/quagmire_notificationwidget .
 widgets/quagmire_recipepopup widgets/radiobuttons widgets/raindomeover widgets/recipelist widgets/recipepopup .
 widgets/recipetile widgets/redux/accountitemframe widgets/redux/achievementspanel widgets/redux/balatrowidget .
 widgets/redux/bantab widgets/redux/beardsexplorerpanel widgets/redux/beefaloexplorerpanel .
 widgets/redux/characterbio widgets/redux/characterbutton widgets/redux/characterprogress .
 widgets/redux/characterselect widgets/redux/chatline widgets/redux/chatqueue widgets/redux/chatscrolllist .
 widgets/redux/chatsidebar widgets/redux/clothingexplorerpanel widgets/redux/cookbookpage_crockpot .
 widgets/redux/cookbookwidget widgets/redux/craftingmenu_details widgets/redux/craftingmenu_hud .
 widgets/redux/craftingmenu_ingredients widgets/redux/craftingmenu_pinbar widgets/redux/craftingmenu_pinslot .
 widgets/redux/craftingmenu_skinselector widgets/redux/craftingmenu_widget widgets/redux/dressuppanel .
 widgets/redux/emojiexplorerpanel widgets/redux/emotesexplorerpanel widgets/redux/endofmatchpopup .
 widgets/redux/farmplantpage widgets/redux/farmplantsummarywidget widgets/redux/fertilizerspage .
 widgets/redux/festivaleventscreeninfo widgets/redux/filterbar widgets/redux/gameitemexplorerpanel .
 widgets/redux/headertabs widgets/redux/inspectacleswidget widgets/redux/intentionpicker widgets/redux/itemexplorer .
 widgets/redux/itemimage widgets/redux/lavaarena_book widgets/redux/lavaarena_communityhistory_panel .
 widgets/redux/lavaarena_communityprogression_panel widgets/redux/lavaarena_questhistory_panel .
 widgets/redux/loadersexplorerpanel widgets/redux/loadingwidget widgets/redux/loadoutselect .
 widgets/redux/loadoutselect_beefalo widgets/redux/loadoutselect_hermitcrab widgets/redux/lobbychatline .
 widgets/redux/lobbychatqueue widgets/redux/mainmenu_motdpanel widgets/redux/mainmenu_statspanel .
 widgets/redux/modfilterbar widgets/redux/modstab widgets/redux/newhostpicker widgets/redux/ovalportrait .
 widgets/redux/plantpagewidget widgets/redux/plantregistrywidget widgets/redux/plantspage .
 widgets/redux/playeravatarportrait widgets/redux/playerlist widgets/redux/playstylepicker .
 widgets/redux/portraitbackgroundexplorerpanel widgets/redux/profileflairexplorerpanel widgets/redux/quagmire_book .
 widgets/redux/quagmire_recipebook widgets/redux/savefilterbar widgets/redux/scrollablechatqueue .
 widgets/redux/serverpausewidget widgets/redux/serversaveslot widgets/redux/serversettingstab .
 widgets/redux/shadowedtext widgets/redux/skilltreebuilder widgets/redux/skilltreewidget widgets/redux/snapshottab .
 widgets/redux/templates widgets/redux/topmodspanel widgets/redux/unknownplantpage widgets/redux/weedplantpage .
 widgets/redux/weedspage widgets/redux/worldcustomizationlist widgets/redux/worldcustomizationtab .
 widgets/redux/worldprogressionfilterpicker widgets/redux/worldsettings/presetbox .
 widgets/redux/worldsettings/settingslist widgets/redux/worldsettings/worldsettingsmenu .
 widgets/redux/worldsettings/worldsettingstab widgets/redux/wxplobbypanel widgets/resurrectbutton widgets/ringmeter .
 widgets/roseglassesover widgets/sanddustover widgets/sandover widgets/sanitybadge widgets/savingindicator .
 widgets/scrapbooktoast widgets/scrapmonocleover widgets/screen widgets/scripterrorwidget widgets/scrollablelist .
 widgets/secondarystatusdisplays widgets/serversettingstab widgets/skilltreetoast widgets/skinannouncement .
 widgets/skincollector widgets/skinsandequipmentpuppet widgets/skinspuppet widgets/skinspuppet_beefalo .
 widgets/snapshottab widgets/speechbubble widgets/spinner widgets/statusdisplays widgets/statusdisplays_lavaarena .
 widgets/statusdisplays_quagmire widgets/statusdisplays_quagmire_cravings widgets/tab widgets/tabgroup .
 widgets/targetindicator widgets/teammatehealthbadge widgets/teamstatusbars widgets/templates widgets/text .
 widgets/textbutton widgets/textedit widgets/textedit_steamdeck widgets/texteditlinked widgets/threeslice .
 widgets/tilebg widgets/tilebg_quagmire widgets/topmodspanel widgets/truescrollarea widgets/truescrolllist .
 widgets/uianim widgets/uianimbutton widgets/uiclock widgets/upgrademodulesdisplay widgets/video widgets/votedialog .
 widgets/wagpunkui widgets/wagpunkui_crosshair widgets/wagpunkui_distmeter widgets/wagpunkui_overlay .
 widgets/waitingforplayers widgets/wandaagebadge widgets/wendyflowerover widgets/werebadge widgets/wheel .
 widgets/wheelitem widgets/widget widgets/widgetutil widgets/wordpredictionwidget widgets/worldresettimer .
 widgets/writeablewidget widgets/wx78moisturemeter widgets/yotbtoast wintersfeastcookedfoods wordfilter .
 worldentities worldgen_main worldsettings_overrides worldsettingsutil worldtiledefs writeables wx78_moduledefs .
 wxputils yotb_costumes yotb_sewing ]]
