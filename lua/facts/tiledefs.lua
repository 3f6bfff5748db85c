-- The game's tiles, in drawing order. Written by scripts/record-game-facts.ts.
return {
    creep = { { 1, { name = "web", noise_texture = "web_noise.tex" } } },
    falloff = {
        { 1, { name = "falloff", noise_texture = "images/square.tex" } },
        { 2, { name = "dock_falloff", noise_texture = "images/square.tex" } },
        { 3, { name = "oceanice_falloff", noise_texture = "images/square.tex" } },
        { 4, { name = "invisible_falloff", noise_texture = "images/square.tex" } },
    },
    ground = {
        {
            202,
            {
                flashpoint_modifier = 0, is_shoreline = true, name = "cave", noise_texture = "ocean_noise.tex",
                ocean_depth = "SHALLOW", runsound = "dontstarve/movement/run_marsh",
                walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            206,
            {
                flashpoint_modifier = 0, is_shoreline = true, name = "cave", noise_texture = "ocean_noise.tex",
                ocean_depth = "SHALLOW", runsound = "dontstarve/movement/run_marsh",
                walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            201,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "ocean_noise.tex", ocean_depth = "SHALLOW",
                runsound = "dontstarve/movement/run_marsh", walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            208,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "ocean_noise.tex", ocean_depth = "SHALLOW",
                runsound = "dontstarve/movement/run_marsh", walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            205,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "ocean_noise.tex", ocean_depth = "SHALLOW",
                runsound = "dontstarve/movement/run_marsh", walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            203,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "ocean_noise.tex", ocean_depth = "BASIC",
                runsound = "dontstarve/movement/run_marsh", walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            204,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "ocean_noise.tex", ocean_depth = "DEEP",
                runsound = "dontstarve/movement/run_marsh", walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            207,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "ocean_noise.tex", ocean_depth = "VERY_DEEP",
                runsound = "dontstarve/movement/run_marsh", walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            38,
            {
                flashpoint_modifier = 0, name = "grass3", noise_texture = "quagmire_gateway_noise.tex",
                runsound = "dontstarve/movement/run_woods", walksound = "dontstarve/movement/walk_woods",
            },
        },
        {
            41,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "quagmire_citystone_noise.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            36,
            {
                flashpoint_modifier = 0, name = "deciduous", noise_texture = "quagmire_parkfield_noise.tex",
                runsound = "dontstarve/movement/run_carpet", walksound = "dontstarve/movement/walk_carpet",
            },
        },
        {
            37,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "quagmire_parkstone_noise.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            35,
            {
                flashpoint_modifier = 0, name = "grass2", noise_texture = "quagmire_peatforest_noise.tex",
                runsound = "dontstarve/movement/run_marsh", walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            2,
            {
                flashpoint_modifier = 0, hard = true, name = "cobblestone", noise_texture = "images/square.tex",
                roadways = true, runsound = "dontstarve/movement/run_dirt",
                walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            256,
            {
                flashpoint_modifier = 0, hard = true, name = "blocky", noise_texture = "ground_noise_cotl_brick.tex",
                roadways = true, runsound = "dontstarve/movement/run_dirt",
                walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            42,
            {
                flashpoint_modifier = 0, name = "rocky", noise_texture = "noise_pebblebeach.tex",
                runsound = "turnoftides/movement/run_pebblebeach",
                walksound = "turnoftides/movement/run_pebblebeach",
            },
        },
        {
            257,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "ground_noise_monkeyisland.tex",
                runsound = "turnoftides/movement/run_pebblebeach",
                walksound = "turnoftides/movement/run_pebblebeach",
            },
        },
        {
            44,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "ground_noise_shellbeach.tex",
                runsound = "turnoftides/movement/run_pebblebeach",
                walksound = "turnoftides/movement/run_pebblebeach",
            },
        },
        {
            8,
            {
                flashpoint_modifier = 0, name = "marsh", noise_texture = "Ground_noise_marsh.tex",
                runsound = "dontstarve/movement/run_marsh", walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            258,
            {
                cannotbedug = true, flashpoint_modifier = 0, hard = true, istemptile = true, name = "marsh",
                noise_texture = "Ground_noise_marsh.tex", runsound = "dontstarve/movement/run_marsh",
                walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            259,
            {
                cannotbedug = true, flashpoint_modifier = 0, hard = true, istemptile = true, name = "marsh",
                noise_texture = "Ground_noise_marsh.tex", runsound = "dontstarve/movement/run_marsh",
                walksound = "dontstarve/movement/walk_marsh",
            },
        },
        {
            3,
            {
                flashpoint_modifier = 0, hard = true, name = "rocky", noise_texture = "noise_rocky.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            5,
            {
                flashpoint_modifier = 0, name = "yellowgrass", noise_texture = "Ground_noise_grass_detail.tex",
                runsound = "dontstarve/movement/run_tallgrass", walksound = "dontstarve/movement/walk_tallgrass",
            },
        },
        {
            7,
            {
                flashpoint_modifier = 0, name = "forest", noise_texture = "Ground_noise.tex",
                runsound = "dontstarve/movement/run_woods", walksound = "dontstarve/movement/walk_woods",
            },
        },
        {
            6,
            {
                flashpoint_modifier = 0, name = "grass", noise_texture = "Ground_noise.tex",
                runsound = "dontstarve/movement/run_grass", walksound = "dontstarve/movement/walk_grass",
            },
        },
        {
            4,
            {
                cannotbedug = true, flashpoint_modifier = 0, name = "dirt", noise_texture = "Ground_noise_dirt.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            30,
            {
                flashpoint_modifier = 0, name = "deciduous", noise_texture = "Ground_noise_deciduous.tex",
                runsound = "dontstarve/movement/run_carpet", walksound = "dontstarve/movement/walk_carpet",
            },
        },
        {
            31,
            {
                flashpoint_modifier = 0, name = "desert_dirt", noise_texture = "Ground_noise_dirt.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            13,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "noise_cave.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            14,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "noise_fungus.tex",
                runsound = "dontstarve/movement/run_moss", walksound = "dontstarve/movement/walk_moss",
            },
        },
        {
            24,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "noise_fungus_red.tex",
                runsound = "dontstarve/movement/run_moss", walksound = "dontstarve/movement/walk_moss",
            },
        },
        {
            25,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "noise_fungus_green.tex",
                runsound = "dontstarve/movement/run_moss", walksound = "dontstarve/movement/walk_moss",
            },
        },
        {
            46,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "Ground_noise_moon_fungus.tex",
                runsound = "grotto/movement/grotto_footstep", walksound = "grotto/movement/grotto_footstep",
            },
        },
        {
            15,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "noise_sinkhole.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            16,
            {
                flashpoint_modifier = 0, hard = true, name = "cave", noise_texture = "noise_rock.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            260,
            {
                flashpoint_modifier = 0, hard = true, name = "cave", noise_texture = "ground_noise_fumarole.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            17,
            {
                flashpoint_modifier = 0, name = "cave", noise_texture = "noise_mud.tex",
                runsound = "dontstarve/movement/run_mud", walksound = "dontstarve/movement/walk_mud",
            },
        },
        {
            45,
            {
                flashpoint_modifier = 0, hard = true, name = "blocky", noise_texture = "Ground_noise_archive.tex",
                runsound = "dontstarve/movement/run_marble", walksound = "dontstarve/movement/run_marble",
            },
        },
        {
            261,
            {
                cannotbedug = true, flashpoint_modifier = 0, hard = true, name = "blocky",
                noise_texture = "Ground_noise_vault.tex", runsound = "dontstarve/movement/run_marble",
                walksound = "dontstarve/movement/run_marble",
            },
        },
        {
            262,
            {
                flashpoint_modifier = 0, hard = true, name = "blocky",
                noise_texture = "Ground_noise_vault_clean.tex", runsound = "dontstarve/movement/run_marble",
                walksound = "dontstarve/movement/run_marble",
            },
        },
        {
            19,
            {
                flashpoint_modifier = 0, hard = true, name = "cave", noise_texture = "noise_ruinsbrick.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            18,
            {
                flashpoint_modifier = 0, hard = true, name = "cave", noise_texture = "noise_ruinsbrickglow.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            21,
            {
                flashpoint_modifier = 0, hard = true, name = "cave", noise_texture = "noise_ruinstile.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            20,
            {
                flashpoint_modifier = 0, hard = true, name = "cave", noise_texture = "noise_ruinstileglow.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            23,
            {
                flashpoint_modifier = 0, hard = true, name = "cave", noise_texture = "noise_ruinstrim.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            22,
            {
                flashpoint_modifier = 0, hard = true, name = "cave", noise_texture = "noise_ruinstrimglow.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            43,
            {
                flashpoint_modifier = 0, name = "meteor", noise_texture = "noise_meteor.tex",
                runsound = "turnoftides/movement/run_meteor", walksound = "turnoftides/movement/run_meteor",
            },
        },
        {
            263,
            {
                cannotbedug = true, flashpoint_modifier = 0, flooring = true, hard = true, istemptile = true,
                name = "cave", noise_texture = "ground_noise_dock.tex", runsound = "monkeyisland/dock/run_dock",
                walksound = "monkeyisland/dock/walk_dock",
            },
        },
        {
            264,
            {
                cannotbedug = true, flashpoint_modifier = 0, hard = true, istemptile = true, name = "ocean_ice",
                nogroundoverlays = true, noise_texture = "noise_oceanice.tex",
                runsound = "dontstarve/movement/run_iceslab", walksound = "dontstarve/movement/walk_iceslab",
            },
        },
        {
            265,
            {
                cannotbedug = true, flashpoint_modifier = 0, hard = true, isinvisibletile = true, istemptile = true,
                name = "grass2", nogroundoverlays = true, noise_texture = "ground_noise_vines.tex",
                runsound = "dontstarve/movement/run_grass", walksound = "dontstarve/movement/walk_grass",
            },
        },
        {
            266,
            {
                cannotbedug = true, flashpoint_modifier = 0, hard = true, isinvisibletile = true, istemptile = true,
                name = "blocky", nogroundoverlays = true, noise_texture = "noise_woodfloor.tex",
                runsound = "dontstarve/movement/run_cavesbridge", walksound = "dontstarve/movement/walk_cavesbridge",
            },
        },
        {
            267,
            {
                cannotbedug = true, flashpoint_modifier = 0, hard = true, name = "blocky",
                noise_texture = "ground_noise_wagstaff_floor.tex", runsound = "dontstarve/movement/run_wagdock",
                walksound = "dontstarve/movement/walk_wagdock",
            },
        },
        {
            32,
            {
                flashpoint_modifier = 250, flooring = true, hard = true, name = "cave",
                noise_texture = "Ground_noise_dragonfly.tex", runsound = "dontstarve/movement/run_marble",
                walksound = "dontstarve/movement/run_marble",
            },
        },
        {
            10,
            {
                flashpoint_modifier = 0, flooring = true, hard = true, name = "blocky",
                noise_texture = "noise_woodfloor.tex", runsound = "dontstarve/movement/run_wood",
                walksound = "dontstarve/movement/walk_wood",
            },
        },
        {
            268,
            {
                flashpoint_modifier = 0, flooring = true, hard = true, name = "blocky",
                noise_texture = "ground_noise_cotl_gold.tex", runsound = "dontstarve/movement/run_marble",
                walksound = "dontstarve/movement/walk_marble",
            },
        },
        {
            12,
            {
                flashpoint_modifier = 0, flooring = true, hard = true, name = "blocky",
                noise_texture = "noise_checker.tex", runsound = "dontstarve/movement/run_marble",
                walksound = "dontstarve/movement/walk_marble",
            },
        },
        {
            269,
            {
                flashpoint_modifier = 0, flooring = true, hard = true, name = "blocky",
                noise_texture = "noise_mosaictiles_grey.tex", runsound = "dontstarve/movement/run_marble",
                walksound = "dontstarve/movement/walk_marble",
            },
        },
        {
            270,
            {
                flashpoint_modifier = 0, flooring = true, hard = true, name = "blocky",
                noise_texture = "noise_mosaictiles_red.tex", runsound = "dontstarve/movement/run_marble",
                walksound = "dontstarve/movement/walk_marble",
            },
        },
        {
            271,
            {
                flashpoint_modifier = 0, flooring = true, hard = true, name = "blocky",
                noise_texture = "noise_mosaictiles_blue.tex", runsound = "dontstarve/movement/run_marble",
                walksound = "dontstarve/movement/walk_marble",
            },
        },
        {
            272,
            {
                flashpoint_modifier = 0, flooring = true, hard = true, name = "carpet",
                noise_texture = "noise_carpet2.tex", runsound = "dontstarve/movement/run_carpet",
                walksound = "dontstarve/movement/walk_carpet",
            },
        },
        {
            11,
            {
                flashpoint_modifier = 0, flooring = true, hard = true, name = "carpet",
                noise_texture = "noise_carpet.tex", runsound = "dontstarve/movement/run_carpet",
                walksound = "dontstarve/movement/walk_carpet",
            },
        },
        {
            39,
            {
                flashpoint_modifier = 0, name = "carpet", noise_texture = "quagmire_soil_noise.tex",
                runsound = "dontstarve/movement/run_mud", walksound = "dontstarve/movement/walk_mud",
            },
        },
        {
            273,
            {
                flashpoint_modifier = 0, flooring = true, hard = true, name = "carpet",
                noise_texture = "Ground_beard_hair.tex", runsound = "dontstarve/movement/run_carpet",
                walksound = "dontstarve/movement/walk_carpet",
            },
        },
        {
            47,
            {
                flashpoint_modifier = 0, istemptile = true, name = "farmsoil",
                noise_texture = "quagmire_soil_noise.tex", runsound = "dontstarve/movement/run_mud",
                walksound = "dontstarve/movement/walk_mud",
            },
        },
        {
            34,
            {
                flashpoint_modifier = 0, name = "lavaarena_trim_ms", noise_texture = "lavaarena_trim_noise.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            33,
            {
                flashpoint_modifier = 0, name = "lavaarena_floor_ms", noise_texture = "lavaarena_floor_noise.tex",
                runsound = "dontstarve/movement/run_dirt", walksound = "dontstarve/movement/walk_dirt",
            },
        },
        {
            274,
            {
                cannotbedug = true, flashpoint_modifier = 0, hard = true, istemptile = true, name = "meteor",
                noise_texture = "ground_noise_lunarrift.tex", runsound = "turnoftides/movement/run_meteor",
                walksound = "turnoftides/movement/run_meteor",
            },
        },
    },
    minimap = {
        { 202, { name = "map_edge", noise_texture = "mini_water_shallow.tex" } },
        { 206, { name = "map_edge", noise_texture = "mini_water_coral.tex" } },
        { 201, { name = "map_edge", noise_texture = "ocean_noise.tex" } },
        { 208, { name = "map_edge", noise_texture = "ocean_noise.tex" } },
        { 205, { name = "map_edge", noise_texture = "ocean_noise.tex" } },
        { 203, { name = "map_edge", noise_texture = "ocean_noise.tex" } },
        { 204, { name = "map_edge", noise_texture = "ocean_noise.tex" } },
        { 207, { name = "map_edge", noise_texture = "ocean_noise.tex" } },
        { 38, { name = "map_edge", noise_texture = "quagmire_gateway_mini.tex" } },
        { 41, { name = "map_edge", noise_texture = "quagmire_citystone_mini.tex" } },
        { 36, { name = "map_edge", noise_texture = "quagmire_parkfield_mini.tex" } },
        { 37, { name = "map_edge", noise_texture = "quagmire_parkstone_mini.tex" } },
        { 35, { name = "map_edge", noise_texture = "quagmire_peatforest_mini.tex" } },
        { 2, { name = "map_edge", noise_texture = "mini_cobblestone_noise.tex" } },
        { 256, { name = "map_edge", noise_texture = "ground_noise_cotl_brick_mini.tex" } },
        { 42, { name = "map_edge", noise_texture = "mini_pebblebeach.tex" } },
        { 257, { name = "map_edge", noise_texture = "mini_pebblebeach.tex" } },
        { 44, { name = "map_edge", noise_texture = "mini_shellbeach_noise.tex" } },
        { 8, { name = "map_edge", noise_texture = "mini_marsh_noise.tex" } },
        { 258, { name = "map_edge", noise_texture = "mini_marsh_noise.tex" } },
        { 259, { name = "map_edge", noise_texture = "mini_marsh_noise.tex" } },
        { 3, { name = "map_edge", noise_texture = "mini_rocky_noise.tex" } },
        { 5, { name = "map_edge", noise_texture = "mini_grass2_noise.tex" } },
        { 7, { name = "map_edge", noise_texture = "mini_forest_noise.tex" } },
        { 6, { name = "map_edge", noise_texture = "mini_grass_noise.tex" } },
        { 4, { name = "map_edge", noise_texture = "mini_dirt_noise.tex" } },
        { 30, { name = "map_edge", noise_texture = "mini_deciduous_noise.tex" } },
        { 31, { name = "map_edge", noise_texture = "mini_desert_dirt_noise.tex" } },
        { 13, { name = "map_edge", noise_texture = "mini_cave_noise.tex" } },
        { 14, { name = "map_edge", noise_texture = "mini_fungus_noise.tex" } },
        { 24, { name = "map_edge", noise_texture = "mini_fungus_red_noise.tex" } },
        { 25, { name = "map_edge", noise_texture = "mini_fungus_green_noise.tex" } },
        { 46, { name = "map_edge", noise_texture = "Ground_noise_moon_fungus_mini.tex" } },
        { 15, { name = "map_edge", noise_texture = "mini_sinkhole_noise.tex" } },
        { 16, { name = "map_edge", noise_texture = "mini_rock_noise.tex" } },
        { 260, { name = "map_edge", noise_texture = "ground_noise_fumarole_mini.tex" } },
        { 17, { name = "map_edge", noise_texture = "mini_mud_noise.tex" } },
        { 45, { name = "map_edge", noise_texture = "Ground_noise_archive_mini.tex" } },
        { 261, { name = "map_edge", noise_texture = "Ground_noise_vault_clean_mini.tex" } },
        { 262, { name = "map_edge", noise_texture = "Ground_noise_vault_clean_mini.tex" } },
        { 19, { name = "map_edge", noise_texture = "mini_ruinsbrick_noise.tex" } },
        { 18, { name = "map_edge", noise_texture = "mini_ruinsbrick_noise.tex" } },
        { 21, { name = "map_edge", noise_texture = "mini_ruinstile_noise.tex" } },
        { 20, { name = "map_edge", noise_texture = "mini_ruinstile_noise.tex" } },
        { 23, { name = "map_edge", noise_texture = "mini_ruinstile_noise.tex" } },
        { 22, { name = "map_edge", noise_texture = "mini_ruinstrim_noise.tex" } },
        { 43, { name = "map_edge", noise_texture = "mini_meteor.tex" } },
        { 263, { name = "map_edge", noise_texture = "mini_dock_noise.tex" } },
        { 264, { name = "map_edge", noise_texture = "mini_oceanice_noise.tex" } },
        { 265, { name = "map_edge", noise_texture = "mini_grass2_noise.tex" } },
        { 266, { name = "map_edge", noise_texture = "mini_woodfloor_noise.tex" } },
        { 267, { name = "map_edge", noise_texture = "mini_woodfloor_noise.tex" } },
        { 32, { name = "map_edge", noise_texture = "mini_dragonfly_noise.tex" } },
        { 10, { name = "map_edge", noise_texture = "mini_woodfloor_noise.tex" } },
        { 268, { name = "map_edge", noise_texture = "ground_noise_cotl_gold_mini.tex" } },
        { 12, { name = "map_edge", noise_texture = "mini_checker_noise.tex" } },
        { 269, { name = "map_edge", noise_texture = "mini_mosaictiles_grey_noise.tex" } },
        { 270, { name = "map_edge", noise_texture = "mini_mosaictiles_red_noise.tex" } },
        { 271, { name = "map_edge", noise_texture = "mini_mosaictiles_blue_noise.tex" } },
        { 272, { name = "map_edge", noise_texture = "mini_carpet2_noise.tex" } },
        { 11, { name = "map_edge", noise_texture = "mini_carpet_noise.tex" } },
        { 39, { name = "map_edge", noise_texture = "quagmire_soil_mini.tex" } },
        { 273, { name = "map_edge", noise_texture = "mini_beard_hair.tex" } },
        { 47, { name = "map_edge", noise_texture = "quagmire_soil_mini.tex" } },
        { 34, { name = "lavaarena_floor_ms", noise_texture = "lavaarena_trim_mini.tex" } },
        { 33, { name = "lavaarena_floor_ms", noise_texture = "lavaarena_floor_mini.tex" } },
        { 274, { name = "map_edge", noise_texture = "Ground_noise_lunarrift_mini.tex" } },
    },
    turf = {
        [2] = { anim = "road", bank_build = "turf", name = "road", pickupsound = "rock" },
        [3] = { anim = "rocky", bank_build = "turf", name = "rocky", pickupsound = "rock" },
        [5] = { anim = "savanna", bank_build = "turf", name = "savanna", pickupsound = "vegetation_grassy" },
        [6] = { anim = "grass", bank_build = "turf", name = "grass", pickupsound = "vegetation_grassy" },
        [7] = { anim = "forest", bank_build = "turf", name = "forest", pickupsound = "vegetation_grassy" },
        [8] = { anim = "marsh", bank_build = "turf", name = "marsh", pickupsound = "squidgy" },
        [10] = { anim = "woodfloor", bank_build = "turf", name = "woodfloor", pickupsound = "wood" },
        [11] = { anim = "carpet", bank_build = "turf", name = "carpetfloor", pickupsound = "cloth" },
        [12] = { anim = "checker", bank_build = "turf", name = "checkerfloor", pickupsound = "rock" },
        [13] = { anim = "cave", bank_build = "turf", name = "cave", pickupsound = "squidgy" },
        [14] = { anim = "fungus", bank_build = "turf", name = "fungus", pickupsound = "vegetation_firm" },
        [15] = { anim = "sinkhole", bank_build = "turf", name = "sinkhole", pickupsound = "squidgy" },
        [16] = { anim = "rock", bank_build = "turf", name = "underrock", pickupsound = "rock" },
        [17] = { anim = "mud", bank_build = "turf", name = "mud", pickupsound = "squidgy" },
        [18] = { anim = "ruinsbrick", bank_build = "turf_drama", name = "ruinsbrick", pickupsound = "rock" },
        [19] = { anim = "ruinsbrick_glow", bank_build = "turf_drama", name = "ruinsbrick_glow", pickupsound = "rock" },
        [20] = { anim = "ruinstiles", bank_build = "turf_drama", name = "ruinstiles", pickupsound = "rock" },
        [21] = { anim = "ruinstiles_glow", bank_build = "turf_drama", name = "ruinstiles_glow", pickupsound = "rock" },
        [22] = { anim = "ruinstrim", bank_build = "turf_drama", name = "ruinstrim", pickupsound = "rock" },
        [23] = { anim = "ruinstrim_glow", bank_build = "turf_drama", name = "ruinstrim_glow", pickupsound = "rock" },
        [24] = { anim = "fungus_red", bank_build = "turf", name = "fungus_red", pickupsound = "vegetation_firm" },
        [25] = { anim = "fungus_green", bank_build = "turf", name = "fungus_green", pickupsound = "vegetation_firm" },
        [30] = { anim = "deciduous", bank_build = "turf", name = "deciduous", pickupsound = "cloth" },
        [31] = { anim = "dirt", bank_build = "turf", name = "desertdirt", pickupsound = "grainy" },
        [32] = { anim = "dragonfly", bank_build = "turf", name = "dragonfly", pickupsound = "rock" },
        [42] = { anim = "pebblebeach", bank_build = "turf_moon", name = "pebblebeach", pickupsound = "rock" },
        [43] = { anim = "meteor", bank_build = "turf_moon", name = "meteor", pickupsound = "rock" },
        [44] = { anim = "shellbeach", bank_build = "turf_shellbeach", name = "shellbeach", pickupsound = "rock" },
        [45] = { anim = "archive", bank_build = "turf_archives", name = "archive", pickupsound = "rock" },
        [46] = {
            anim = "fungus_moon", bank_build = "turf_fungus_moon", name = "fungus_moon",
            pickupsound = "vegetation_firm",
        },
        [256] = { anim = "cotl_brick", bank_build = "turf_cotl", name = "cotl_brick" },
        [257] = {
            anim = "monkey_ground", bank_build = "turf_monkey_ground", name = "monkey_ground",
            pickupsound = "grainy",
        },
        [260] = { anim = "fumarole", bank_build = "turf", name = "vent", pickupsound = "rock" },
        [262] = { anim = "vault", bank_build = "turf", name = "vault", pickupsound = "rock" },
        [268] = { anim = "cotl_gold", bank_build = "turf_cotl", name = "cotl_gold" },
        [269] = { anim = "mosaic_grey", bank_build = "turf_drama", name = "mosaic_grey", pickupsound = "rock" },
        [270] = { anim = "mosaic_red", bank_build = "turf_drama", name = "mosaic_red", pickupsound = "rock" },
        [271] = { anim = "mosaic_blue", bank_build = "turf_drama", name = "mosaic_blue", pickupsound = "rock" },
        [272] = { anim = "carpet2", bank_build = "turf_drama", name = "carpetfloor2", pickupsound = "cloth" },
        [273] = { anim = "turf_beard", bank_build = "turf_beard", name = "beard_rug", pickupsound = "cloth" },
    },
}
