-- How each crop grows. Written by scripts/record-game-facts.ts.
local game_only = require("gameonly").placeholder("function in", "prefabs/farm_plant_defs")

return {
    PLANT_DEFS = {
        asparagus = {
            bank = "farm_plant_asparagus", build = "farm_plant_asparagus", family_check_dist = 4,
            family_min_count = 4, good_seasons = { spring = true, winter = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "asparagus_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.0075, min_percent = 0.1 },
            nutrient_consumption = { 0, 4, 0 }, nutrient_restoration = { true, [3] = true },
            pictureframeanim = { anim = "emote_flex", time = 0.7 }, plant_type_tag = "farm_plant_asparagus",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_asparagus",
            product = "asparagus", product_oversized = "asparagus_oversized", seed = "asparagus_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/asparagus/grow_oversized",
                grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 323.11, 398.46, 0.06 },
        },
        carrot = {
            bank = "farm_plant_carrot", build = "farm_plant_carrot", family_check_dist = 4, family_min_count = 4,
            good_seasons = { autumn = true, spring = true, winter = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "carrot_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.0075, min_percent = 0.1 },
            nutrient_consumption = { 4, 0, 0 }, nutrient_restoration = { [2] = true, [3] = true },
            pictureframeanim = { anim = "emote_happycheer", time = 0.4 }, plant_type_tag = "farm_plant_carrot",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_carrot", product = "carrot",
            product_oversized = "carrot_oversized", seed = "carrot_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/carrot/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 361.51, 506.04, 0.28 },
        },
        corn = {
            bank = "farm_plant_pumpkin", build = "farm_plant_corn_build", family_check_dist = 4,
            family_min_count = 4, good_seasons = { autumn = true, spring = true, summer = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "corn_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.0075, min_percent = 0.1 },
            nutrient_consumption = { 0, 4, 0 }, nutrient_restoration = { true, [3] = true },
            pictureframeanim = { anim = "emoteXL_loop_dance6", time = 1.0333333333333332 },
            plant_type_tag = "farm_plant_corn",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_corn", product = "corn",
            product_oversized = "corn_oversized", seed = "corn_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/pumpkin/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 384.9, 444.47, 0.34 },
        },
        dragonfruit = {
            bank = "farm_plant_potato", build = "farm_plant_dragonfruit_build", family_check_dist = 4,
            family_min_count = 4, fireproof = true, good_seasons = { spring = true, summer = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "dragonfruit_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.02, min_percent = 0.1 },
            nutrient_consumption = { 0, 0, 8 }, nutrient_restoration = { true, true },
            pictureframeanim = { anim = "emoteXL_loop_dance0", time = 0.23333333333333334 },
            plant_type_tag = "farm_plant_dragonfruit",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_dragonfruit",
            product = "dragonfruit", product_oversized = "dragonfruit_oversized", seed = "dragonfruit_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/potato/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 384.59, 662.77, 0.18 },
        },
        durian = {
            bank = "farm_plant_pepper", build = "farm_plant_durian_build", family_check_dist = 4,
            family_min_count = 4, good_seasons = { spring = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "durian_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.0075, min_percent = 0.1 },
            nutrient_consumption = { 0, 8, 0 }, nutrient_restoration = { true, [3] = true },
            pictureframeanim = { anim = "emoteXL_loop_dance6", time = 3.2333333333333334 },
            plant_type_tag = "farm_plant_durian",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_durian", product = "durian",
            product_oversized = "durian_oversized", seed = "durian_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/pepper/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 525.14, 592.92, 0.21 },
        },
        eggplant = {
            bank = "farm_plant_potato", build = "farm_plant_eggplant_build", family_check_dist = 4,
            family_min_count = 4, good_seasons = { autumn = true, spring = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "eggplant_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.02, min_percent = 0.1 },
            nutrient_consumption = { 0, 0, 4 }, nutrient_restoration = { true, true },
            pictureframeanim = { anim = "emoteXL_loop_dance8", time = 3.1 }, plant_type_tag = "farm_plant_eggplant",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_eggplant",
            product = "eggplant", product_oversized = "eggplant_oversized", seed = "eggplant_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/potato/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 372.82, 465.65, 0.26 },
        },
        garlic = {
            bank = "farm_plant_garlic", build = "farm_plant_garlic", family_check_dist = 4, family_min_count = 4,
            good_seasons = { autumn = true, spring = true, summer = true, winter = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "garlic_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.0075, min_percent = 0.1 },
            nutrient_consumption = { 0, 8, 0 }, nutrient_restoration = { true, [3] = true },
            pictureframeanim = { anim = "emoteXL_waving3", time = 0.6 }, plant_type_tag = "farm_plant_garlic",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_garlic", product = "garlic",
            product_oversized = "garlic_oversized", seed = "garlic_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/garlic/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 421.89, 510.1, 0.15 },
        },
        onion = {
            bank = "farm_plant_pumpkin", build = "farm_plant_onion_build", family_check_dist = 4,
            family_min_count = 4, good_seasons = { autumn = true, spring = true, summer = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "onion_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.02, min_percent = 0.1 },
            nutrient_consumption = { 8, 0, 0 }, nutrient_restoration = { [2] = true, [3] = true },
            pictureframeanim = { anim = "emote_waving", time = 0.43333333333333335 },
            plant_type_tag = "farm_plant_onion",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_onion", product = "onion",
            product_oversized = "onion_oversized", seed = "onion_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/pumpkin/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 463.85, 518.73, 0.32 },
        },
        pepper = {
            bank = "farm_plant_pepper", build = "farm_plant_pepper", family_check_dist = 4, family_min_count = 4,
            good_seasons = { autumn = true, summer = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "pepper_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.0075, min_percent = 0.1 },
            nutrient_consumption = { 0, 0, 8 }, nutrient_restoration = { true, true },
            pictureframeanim = { anim = "emote_swoon", time = 1.2333333333333334 },
            plant_type_tag = "farm_plant_pepper",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_pepper", product = "pepper",
            product_oversized = "pepper_oversized", seed = "pepper_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/pepper/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 368.55, 486.32, 0.11 },
        },
        pomegranate = {
            bank = "farm_plant_potato", build = "farm_plant_pomegranate_build", family_check_dist = 4,
            family_min_count = 4, good_seasons = { spring = true, summer = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "pomegranate_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.02, min_percent = 0.1 },
            nutrient_consumption = { 8, 0, 0 }, nutrient_restoration = { [2] = true, [3] = true },
            pictureframeanim = { anim = "emoteXL_loop_dance8", time = 0.9 },
            plant_type_tag = "farm_plant_pomegranate",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_pomegranate",
            product = "pomegranate", product_oversized = "pomegranate_oversized", seed = "pomegranate_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/potato/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 404.38, 547.8, 0.48 },
        },
        potato = {
            bank = "farm_plant_potato", build = "farm_plant_potato", family_check_dist = 4, family_min_count = 4,
            good_seasons = { autumn = true, spring = true, winter = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "potato_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.0075, min_percent = 0.1 },
            nutrient_consumption = { 0, 0, 4 }, nutrient_restoration = { true, true },
            pictureframeanim = { anim = "emoteXL_loop_dance7", time = 1.2333333333333334 },
            plant_type_tag = "farm_plant_potato",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_potato", product = "potato",
            product_oversized = "potato_oversized", seed = "potato_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/potato/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 340.2, 582.64, 0.48 },
        },
        pumpkin = {
            bank = "farm_plant_pumpkin", build = "farm_plant_pumpkin", family_check_dist = 4, family_min_count = 4,
            good_seasons = { autumn = true, winter = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            iscarvable = true,
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "pumpkin_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.02, min_percent = 0.1 },
            nutrient_consumption = { 4, 0, 0 }, nutrient_restoration = { [2] = true, [3] = true },
            pictureframeanim = { anim = "emote_strikepose", time = 1.5666666666666667 },
            plant_type_tag = "farm_plant_pumpkin",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_pumpkin", product = "pumpkin",
            product_oversized = "pumpkin_oversized", seed = "pumpkin_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/pumpkin/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 424.55, 659.01, 0.39 },
        },
        randomseed = {
            bank = "farm_soil", build = "farm_soil", family_min_count = 0,
            good_seasons = { autumn = true, spring = true },
            grow_time = {
                full = 1920, med = { 0, 0 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 0, 0 }, sprout = { 0, 0 },
            },
            is_randomseed = true, max_killjoys_tolerance = 0, moisture = { drink_rate = -0.02, min_percent = 0.1 },
            nutrient_consumption = { 0, 0, 0 }, nutrient_restoration = { true, true, true },
            plant_type_tag = "farm_plant_randomseed", prefab = "farm_plant_randomseed", seed = "seeds", sounds = {},
        },
        tomato = {
            bank = "farm_plant_tomato", build = "farm_plant_tomato", family_check_dist = 4, family_min_count = 4,
            good_seasons = { autumn = true, spring = true, summer = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "tomato_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.035, min_percent = 0.1 },
            nutrient_consumption = { 2, 2, 0 }, nutrient_restoration = { [3] = true },
            pictureframeanim = { anim = "emote_strikepose", time = 0.7666666666666666 },
            plant_type_tag = "farm_plant_tomato",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_tomato", product = "tomato",
            product_oversized = "tomato_oversized", seed = "tomato_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/tomato/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 328.14, 455.31, 0.22 },
        },
        watermelon = {
            bank = "farm_plant_tomato", build = "farm_plant_watermelon_build", family_check_dist = 4,
            family_min_count = 4, good_seasons = { spring = true, summer = true },
            grow_time = {
                full = 1920, med = { 384, 672 }, oversized = 2880, regrow = { 1920, 2400 }, seed = { 360, 480 },
                small = { 576, 1008 }, sprout = { 960, 1680 },
            },
            loot_oversized_rot = {
                "spoiled_food", "spoiled_food", "spoiled_food", "watermelon_seeds", "fruitfly", "fruitfly",
            },
            max_killjoys_tolerance = 0, moisture = { drink_rate = -0.035, min_percent = 0.1 },
            nutrient_consumption = { 0, 2, 2 }, nutrient_restoration = { true },
            pictureframeanim = { anim = "emote_jumpcheer", time = 0.6333333333333333 },
            plant_type_tag = "farm_plant_watermelon",
            plantregistryinfo = {
                { anim = "crop_seed", grow_anim = "grow_seed", growing = true, learnseed = true, text = "seed" },
                { anim = "crop_sprout", grow_anim = "grow_sprout", growing = true, text = "sprout" },
                { anim = "crop_small", grow_anim = "grow_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_oversized", fullgrown = true, grow_anim = "grow_oversized", hidden = true,
                    revealplantname = true, text = "oversized",
                },
                {
                    anim = "crop_rot", grow_anim = "grow_rot", hidden = true, is_rotten = true, stagepriority = -100,
                    text = "rotting",
                },
                {
                    anim = "crop_rot_oversized", grow_anim = "grow_rot_oversized", hidden = true, is_rotten = true,
                    stagepriority = -100, text = "oversized_rotting",
                },
            },
            plantregistrysummarywidget = "widgets/redux/farmplantsummarywidget",
            plantregistrywidget = "widgets/redux/farmplantpage", prefab = "farm_plant_watermelon",
            product = "watermelon", product_oversized = "watermelon_oversized", seed = "watermelon_seeds",
            sounds = {
                grow_full = "farming/common/farm/grow_full",
                grow_oversized = "farming/common/farm/tomato/grow_oversized", grow_rot = "farming/common/farm/rot",
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
            weight_data = { 462.37, 688.45, 0.93 },
        },
    },
}
