-- The game's pieces of world generation, with _ for each space. Written by scripts/record-game-facts.ts.
return [[
 layout:AbandonedBoat1 layout:AbandonedBoat2 layout:AbandonedWarf1 layout:AbandonedWarf2 layout:AbandonedWarf3 .
 layout:AdventurePortalLayout layout:AltarRoom layout:AntlionSpawningGround layout:ArchiveDoor layout:Balatro .
 layout:BargainStart layout:Barracks layout:Barracks2 layout:BathbombedHotspring layout:BlueMushyStart .
 layout:BrinePool1 layout:BrinePool2 layout:BrinePool3 layout:BrokenAltar layout:BullkelpFarmMedium .
 layout:BullkelpFarmSmall layout:CaveArtTest layout:CaveBase layout:CaveEntrance layout:CaveExit layout:CaveStart .
 layout:CaveTestStart layout:CentipedeNest layout:Charlie1 layout:Charlie2 layout:ChessBlocker layout:ChessBlockerB .
 layout:ChessBlockerC layout:ChessSpot1 layout:ChessSpot2 layout:ChessSpot3 layout:Chessy_1 layout:Chessy_2 .
 layout:Chessy_3 layout:Chessy_4 layout:Chessy_5 layout:Chessy_6 layout:CornerWall layout:CornerWall2 layout:CrabKing .
 layout:CropCircle layout:DarknessStart layout:DeciduousPond layout:DefaultPigking layout:DefaultPlusStart .
 layout:DefaultStart layout:DragonflyArena layout:EvergreenSinkhole layout:Farmplot layout:FisherPig .
 layout:GrassySinkhole layout:GrottoPoolBig layout:GrottoPoolSmall layout:HalloweenPumpkinCarving .
 layout:HalloweenPumpkins layout:HermitcrabIsland layout:InsaneEnclosedWormhole layout:InsaneEyebone .
 layout:InsaneFlint layout:InsanePighouse layout:InsaneWormhole layout:InsanityBlocker layout:LavaArenaLayout .
 layout:LivingTree layout:MacTuskCity layout:MacTuskTown layout:MaxMermShrine layout:MaxPigShrine layout:MaxPuzzle1 .
 layout:MaxPuzzle2 layout:MaxPuzzle3 layout:Maxwell1 layout:Maxwell2 layout:Maxwell3 layout:Maxwell4 layout:Maxwell5 .
 layout:Maxwell6 layout:Maxwell7 layout:MaxwellHome layout:MilitaryEntrance layout:MonkeyIsland .
 layout:MonkeyIslandSmall layout:MoonAltarRockGlass layout:MoonAltarRockIdol layout:MoonAltarRockSeed .
 layout:MoonFissures layout:MoonTreeHiddenAxe layout:MoonbaseOne layout:MooseNest layout:Mudlights layout:MushBase .
 layout:MushroomRingLarge layout:MushroomRingMedium layout:MushroomRingSmall layout:NightmareStart layout:Oasis .
 layout:OceanMonument layout:OceanWhirlBigPortal layout:PermaWinterNight layout:PigGuards layout:PigGuardsB .
 layout:PigGuardsEasy layout:PigTown layout:PondSinkhole layout:PreSummerStart layout:Quagmire_Kitchen .
 layout:RabbitCity layout:RabbitHermit layout:RabbitTown layout:ResurrectionStone layout:ResurrectionStoneLit .
 layout:ResurrectionStoneWinter layout:RockBlocker layout:RuinedBase layout:RuinsCamp layout:RuinsStart .
 layout:RuinsStart2 layout:SacredBarracks layout:SaneWormhole layout:SaneWormholeOneShot layout:SanityBlocker .
 layout:Sculptures_1 layout:Sculptures_2 layout:Sculptures_3 layout:Sculptures_4 layout:Sculptures_5 .
 layout:SimpleBase layout:SinkBase layout:SlurtleEnclave layout:SpiderBlocker layout:SpiderBlockerB .
 layout:SpiderBlockerC layout:SpiderBlockerEasy layout:SpiderBlockerEasyB layout:Spiral layout:StagehandGarden .
 layout:StoneHenge layout:StraightWall layout:StraightWall2 layout:SwampPig layout:TallbirdBlocker .
 layout:TallbirdBlockerB layout:TallbirdBlockerSmall layout:TeleportatoBaseAdventureLayout .
 layout:TeleportatoBaseLayout layout:TeleportatoBoxLayout layout:TeleportatoCrankLayout .
 layout:TeleportatoPotatoLayout layout:TeleportatoRingLayout layout:TentacleBlocker layout:TentacleBlockerSmall .
 layout:TentaclePillar layout:TentaclePillarToAtrium layout:TentaclePillarToAtriumOuter layout:Terrarium_Forest_Fire .
 layout:Terrarium_Forest_Pigs layout:Terrarium_Forest_Spiders layout:ThisMeansWarStart layout:ToadstoolArena .
 layout:TorchPigking layout:TorchRabbitking layout:TreeBlocker layout:TreeFarm layout:Vault_Lobby layout:Vault_Vault .
 layout:VillageSquare layout:WalledGarden layout:Warzone_1 layout:Warzone_2 layout:Warzone_3 layout:Waterlogged1 .
 layout:Waterlogged2 layout:Waterlogged3 layout:Waterlogged4 layout:WinterStartEasy layout:WinterStartHard .
 layout:WinterStartMedium layout:WormholeGrass layout:WormholeOneShot layout:junk_yard .
 layout:monkeyisland_retrofitlarge_01 layout:monkeyisland_retrofitlarge_02 layout:monkeyisland_retrofitsmall_01 .
 layout:monkeyisland_retrofitsmall_02 layout:moontrees_2 layout:retrofit_brinepool_tiny layout:retrofit_fumarole .
 layout:retrofit_moonisland_large layout:retrofit_moonisland_medium layout:retrofit_moonisland_small .
 layout:retrofit_moonmush layout:skeleton_notplayer layout:test level:COMPLETE_DARKNESS level:DST_CAVE .
 level:DST_CAVE_PLUS level:LAVAARENA level:MOD_MISSING level:QUAGMIRE level:SURVIVAL_DEFAULT_PLUS .
 level:SURVIVAL_TOGETHER level:SURVIVAL_TOGETHER_CLASSIC location:cave location:forest location:lavaarena .
 location:quagmire room:Altar room:ArchiveMazeEntrance room:ArchiveMazeRooms room:AtriumMazeEntrance .
 room:AtriumMazeRooms room:BGBadlands room:BGBatCave room:BGBatCaveRoom room:BGBlueMush room:BGBlueMushRoom .
 room:BGChessRocky room:BGCrappyForest room:BGDeciduous room:BGDeepForest room:BGDirt room:BGForest room:BGGrass .
 room:BGGrassBurnt room:BGGreenMush room:BGGreenMushRoom room:BGImpassable room:BGImpassableRock room:BGLabyrinth .
 room:BGLightningBluff room:BGMarsh room:BGMaze room:BGMud room:BGMudRoom room:BGNoise room:BGRedMush .
 room:BGRedMushRoom room:BGRocky room:BGRockyCave room:BGRockyCaveRoom room:BGSacred room:BGSacredRoom room:BGSavanna .
 room:BGSinkhole room:BGSinkholeRoom room:BGSinkholeSwamp room:BGSinkholeSwampRoom room:BGSpillagmite .
 room:BGSpillagmiteRoom room:BGVentsRoom room:BGWilds room:BGWildsRoom room:Badlands room:BarePlain room:Barracks .
 room:BatCave room:BatsAndRocky room:BatsAndSlurtles room:BattyCave room:BeeClearing room:BeeQueenBee .
 room:BeefalowPlain room:Bishops room:Blank room:BlueMushForest room:BlueMushMeadow room:BlueSpiderForest .
 room:BridgeEntrance room:BrokenAltar room:BurntClearing room:BurntForest room:BurntForestStart room:BuzzardyBadlands .
 room:CaveExitRoom room:CaveJungle room:CentipedeNest room:ChessArea room:ChessBarrens room:ChessForest .
 room:ChessMarsh room:Chessfield room:ChessfieldA room:ChessfieldB room:ChessfieldC room:Clearing .
 room:CrappyDeepForest room:CrappyForest room:CritterDen room:DarkSwamp room:DeciduousClearing room:DeciduousMole .
 room:DeepDeciduous room:DeepForest room:Deerclopsfield room:DenseForest room:DenseRocks room:DragonflyArena .
 room:DropperCanyon room:DropperDesolation room:Empty_Cove room:EvilFlowerPatch room:Exit room:FernGully .
 room:FernyBatCave room:FlowerPatch room:ForceDisconnectedRoom room:Forest room:ForestMole room:FungusNoiseForest .
 room:FungusNoiseMeadow room:GenericRockyNoThreat room:GrasslandSinkhole room:GrassyMoleColony room:GrassySinkhole .
 room:Graveyard room:GreenMushForest room:GreenMushMeadow room:GreenMushNoise room:GreenMushPonds .
 room:GreenMushRabbits room:GreenMushSinkhole room:HoundyBadlands room:InsanityWall room:Labyrinth .
 room:LabyrinthEntrance room:LabyrinthGuarden room:LichenLand room:LichenMeadow room:LightHut room:LightPlantField .
 room:Lightning room:LightningBluffAntlion room:LightningBluffLightning room:LightningBluffOasis .
 room:MagicalDeciduous room:MandrakeHome room:MarbleForest room:Marsh room:MaxHome room:MaxPuzzle1 room:MaxPuzzle2 .
 room:MaxPuzzle3 room:MermTown room:Mermfield room:MilitaryEntrance room:MilitaryMaze room:Minefield .
 room:MolesvilleDeciduous room:MolesvilleRocky room:MonkeyMeadow room:MoonIsland_Baths room:MoonIsland_Beach .
 room:MoonIsland_Blank room:MoonIsland_Forest room:MoonIsland_IslandShard room:MoonIsland_Meadows .
 room:MoonIsland_Mine room:MoonMushForest room:MoonMushForest_entrance room:MoonbaseOne .
 room:MooseGooseBreedingGrounds room:Moundfield room:MudWithRabbit room:Nothing room:OceanCoastal .
 room:OceanCoastalShore room:OceanHazardous room:OceanReef room:OceanRough room:OceanSwell room:PigCamp room:PigCity .
 room:PigGuardpost room:PigGuardpostB room:PigGuardpostEasy room:PigKingdom room:PigShrine room:PigTown .
 room:PigVillage room:PitRoom room:Plain room:Pondopolis room:PondyGrass room:RabbitArea room:RabbitCity .
 room:RabbitSinkhole room:RabbitTown room:RedMushForest room:RedMushPillars room:RedSpiderForest room:RockTreeRoom .
 room:Rocky room:RockyBuzzards room:RockyHatchingGrounds room:RockyPlains room:RuinedCity room:RuinedCityEntrance .
 room:RuinedGuarden room:RuinsIsland room:RuinsIsland_entrance room:SacredBarracks room:SafeSwamp room:SanityWall .
 room:SanityWormholeBlocker room:Sinkhole room:SinkholeCopses room:SinkholeForest room:SinkholeOasis .
 room:SinkholeSwamp room:SlightlyMermySwamp room:SlurtleCanyon room:SlurtlePlains room:SparseSinkholes .
 room:SpiderCity room:SpiderCon room:SpiderForest room:SpiderIncursion room:SpiderMarsh room:SpiderSinkholeMarsh .
 room:SpiderVillage room:SpiderVillageSwamp room:Spiderfield room:SpiderfieldA room:SpiderfieldB room:SpiderfieldC .
 room:SpiderfieldEasy room:SpiderfieldEasyA room:SpiderfieldEasyB room:SpidersAndBats room:SpillagmiteForest .
 room:SpillagmiteMeadow room:Spiral room:StalagmiteForest room:StalagmitesAndLights room:SymmetryRoom room:TEST_ROOM .
 room:TallbirdNests room:Tallbirdfield room:TallbirdfieldA room:TallbirdfieldB room:TallbirdfieldSmallA .
 room:TentacleMud room:Tentacleland room:TentaclelandA room:TentaclelandSmallA room:TentaclesAndTrees .
 room:TestMixedForest room:TestPineForest room:TestSparseForest room:ThuleciteDebris room:ToadstoolArenaBGCave .
 room:ToadstoolArenaBGMud room:ToadstoolArenaCave room:ToadstoolArenaMud room:Trapfield room:TrappedForest .
 room:Vacant room:VentsRoom room:VentsRoom_exit room:WalrusHut_Grassy room:WalrusHut_Plains room:WalrusHut_Rocky .
 room:Walrusfield room:Waspnests room:WetWilds room:WormPlantField room:Wormhole room:Wormhole_Burnt .
 room:Wormhole_Plains room:Wormhole_Swamp startlocation:caves startlocation:darkness startlocation:default .
 startlocation:lavaarena startlocation:plus startlocation:quagmire_startlocation task:ArchiveMaze task:AtriumMaze .
 task:Badlands task:BatCloister task:Battlefield task:Beeeees! task:Befriend_the_pigs task:BigBatCave task:BlueForest .
 task:CaveExitTask1 task:CaveExitTask10 task:CaveExitTask2 task:CaveExitTask3 task:CaveExitTask4 task:CaveExitTask5 .
 task:CaveExitTask6 task:CaveExitTask7 task:CaveExitTask8 task:CaveExitTask9 task:CaveJungle task:CaveSwamp .
 task:CavesTEST task:CentipedeCaveIslandTask task:CentipedeCaveTask task:Chessworld task:Dig_that_rock .
 task:Easy_Blocked_Dig_that_rock task:For_a_nice_walk task:Forest_hunters task:Frogs_and_bugs task:FungalNoiseForest .
 task:FungalNoiseMeadow task:Great_Plains task:Greater_Plains task:GreenForest task:Guarded_For_a_nice_walk .
 task:Guarded_Forest_hunters task:Guarded_King_and_Spiders task:Guarded_Speak_to_the_king task:Guarded_Squeltch .
 task:Guarded_Walrus_Desolate task:HoundFields task:Hounded_Greater_Plains task:Hounded_Magic_meadow .
 task:Insanity-Blocked_Necronomicon task:IslandHop_Forest task:IslandHop_Hounds task:IslandHop_Merm .
 task:IslandHop_Rocky task:IslandHop_Savanna task:IslandHop_Start task:Kill_the_spiders task:Killer_bees! .
 task:King_and_Spiders task:Land_of_Plenty task:LavaArenaTask task:LichenLand task:Lightning_Bluff .
 task:Lots-o-Chessmonsters task:Lots-o-Spiders task:Lots-o-Tallbirds task:Lots-o-Tentacles task:Magic_meadow .
 task:Make_a_Beehat task:Make_a_pick task:MaxHome task:MaxPuzzle1 task:MaxPuzzle2 task:MaxPuzzle3 task:Merms_ahoy .
 task:Military task:MilitaryPits task:Mine_Forest task:Mole_Colony_Deciduous task:Mole_Colony_Rocks .
 task:MoonCaveForest task:MoonIsland_Baths task:MoonIsland_Beach task:MoonIsland_Forest task:MoonIsland_IslandShards .
 task:MoonIsland_Mine task:MooseBreedingTask task:MoreAltars task:MudCave task:MudLights task:MudPit task:MudWorld .
 task:MuddySacred task:Necronomicon task:Oasis task:Pigs_in_the_city task:PleasantSinkhole task:Pretty_Rocks_Burnt .
 task:Quagmire_KitchenTask task:RabbitCity task:RabbitSpiderWar task:RabbitTown task:RedForest task:Residential .
 task:Residential2 task:Residential3 task:Resource-Rich task:Resource-rich_Tier2 task:Rock-Blocked_HoundFields .
 task:RockyLand task:Sacred task:SacredAltar task:SacredDanger task:Sane-Blocked_Swamp .
 task:Sanity-Blocked_Great_Plains task:Sanity-Blocked_Spider_Queendom task:SoggySinkhole task:Speak_to_the_king .
 task:Speak_to_the_king_classic task:SpiderLand task:Spider_Queendom task:Spider_swamp task:SpillagmiteCaverns .
 task:Squeltch task:Swamp_start task:SwampySinkhole task:TEST_EMPTY task:TEST_TASK task:TEST_TASK1 .
 task:Tentacle-Blocked_Spider_Swamp task:Tentacle-Blocked_The_Deep_Forest task:TheLabyrinth task:The_Deep_Forest .
 task:The_Pigs_are_back_in_town task:The_charcoal_forest task:The_hunters task:The_other_side task:ToadStoolTask1 .
 task:ToadStoolTask2 task:ToadStoolTask3 task:Trapped_Befriend_the_pigs task:Trapped_Forest_hunters .
 task:UndergroundForest task:Walled_Kill_the_spiders task:Walrus_Desolate task:Wasps_and_Frogs_and_bugs .
 task:Waspy_Beeeees! task:Waspy_The_hunters taskset:cave_default taskset:classic taskset:default .
 taskset:lavaarena_taskset taskset:quagmire_taskset .
]]
