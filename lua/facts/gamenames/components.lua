-- The components of the entities that every game has. Written by scripts/record-game-facts.ts.
return {
    network = [[
 autosaver clock lunarhailbirdsoundmanager moonstorms seasons shardstate sharkboimanagerhelper wagpunk_floor_helper .
 weather worldreset worldtemperature worldvoter .
]],
    player = [[
 acidlevel age areaaware attuner aura avengingghost beard birdattractor bloomer boatcannonuser builder bundler .
 burnable carefulwalker catcher channelcaster colouradder colourtweener combat constructionbuilder .
 constructionbuilderuidata cookbookupdater counter cursable damagetypebonus damagetyperesist debuffable .
 distancetracker drownable eater embarker experiencecollector foodaffinity freezable frostybreather ghostlyelixirable .
 giftreceiver grogginess grue health hunger inkable inspectable inventory joustuser leader locomotor luckuser .
 maprevealable miasmawatcher moisture moonstormwatcher petleash pinnable planardamage planardefense .
 plantregistryupdater playeractionpicker playeravatardata playercontroller playerinspectable playerlightningtarget .
 playermetrics playerspeedmult playervision playervoter propagator reticule rider sandstormwatcher sanity .
 seamlessplayerswapper sheltered singingshelltrigger skilltreeupdater skinner sleepingbaguser slipperyfeet .
 spellbookcooldowns stageactor steeringwheeluser stormwatcher talker temperature timer touchstonetracker trader .
 walkableplatformplayer walkingplankuser wisecracker workmultiplier .
]],
    world = [[
 ambientlighting beargerspawner birdspawner brightmarespawner butterflyspawner carnivalevent chessunlocks .
 corpsepersistmanager crabkingspawner decoratedgrave_ghostmanager deerclopsspawner deerherding deerherdspawner .
 desolationspawner dockmanager farming_manager feasts flotsamgenerator forestdaywalkerspawner forestpetrification .
 forestresourcespawner frograin groundcreep hermitcrab_relocation_manager hounded hunter klaussackloot .
 klaussackspawner kramped linkeditemmanager lunaralterguardianspawner lunarriftmutationsmanager .
 lunarthrall_plantspawner lureplantspawner malbatrossspawner mermkingmanager messagebottlemanager migrationmanager .
 moonstormmanager moosespawner mutatedbuzzardmanager nightlightmanager oceanicemanager penguinspawner piratespawner .
 playerspawner playingcardsmanager rabbitkingmanager regrowthmanager retrofitforestmap_anr riftspawner sandstorms .
 schoolspawner shadowcreaturespawner shadowhandspawner shadowthrall_mimics shardtransactionsteps sharkboimanager .
 sharklistener skeletonsweeper snowballmanager specialeventsetup squidspawner timer townportalregistry undertile .
 uniqueprefabids vinebridgemanager wagboss_tracker wagpunk_arena_manager wagpunk_manager walkableplatformmanager .
 wanderingtraderspawner waterphysics wildfires winonateleportpadmanager worlddeciduoustreeupdater worldmeteorshower .
 worldoverseer worldroutes worldsettings worldsettingstimer worldstate worldwind yotb_stagemanager .
 yotc_raceprizemanager yotd_raceprizemanager yoth_hecklermanager yoth_knightmanager .
]],
    client_network = [[
 autosaver clock lunarhailbirdsoundmanager moonstorms seasons shardstate sharkboimanagerhelper wagpunk_floor_helper .
 weather worldreset worldtemperature worldvoter .
]],
    client_player = [[
 areaaware attuner avengingghost boatcannonuser constructionbuilderuidata cookbookupdater embarker frostybreather .
 ghostlyelixirable hudindicatable hudindicatorwatcher inkable locomotor plantregistryupdater playeractionpicker .
 playeravatardata playercontroller playerhearing playermetrics playerspeedmult playervision playervoter .
 raindomewatcher reticule skilltreeupdater spellbookcooldowns strafer talker walkableplatformplayer .
]],
    client_world = [[
 ambientlighting ambientsound colourcube dsp dynamicmusic groundcreep hallucinations hudindicatablemanager .
 moonstormlightningmanager nutrients_visual_manager oceancolor walkableplatformmanager waterphysics wavemanager .
 worldsettings worldstate .
]],
}
