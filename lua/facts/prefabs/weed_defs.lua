-- How each weed grows. Written by scripts/record-game-facts.ts.
local game_only = require("gameonly").placeholder("function in", "prefabs/weed_defs")

return {
    WEED_DEFS = {
        weed_firenettle = {
            OnMakeFullFn = game_only, bank = "weed_firenettle", build = "weed_firenettle",
            extra_tags = { "trapdamage" }, grow_time = { med = { 384, 576 }, small = { 576, 864 } },
            moisture = { drink_rate = -0.02 }, nutrient_consumption = { 2, 2, 2 },
            plantregistryinfo = {
                { anim = "crop_small", grow_anim = "seedless_to_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                { anim = "crop_picked", grow_anim = "grow_picked", stagepriority = -100, text = "picked" },
            },
            plantregistrywidget = "widgets/redux/weedplantpage", prefab = "weed_firenettle",
            prefab_deps = { "firenettle_toxin" }, product = "firenettles", sameweedtags = { "weed_firenettle" },
            seed_weight = 0.5,
            spread = {
                ground_dist = 5, ground_dist_var = 5, stage = "full", tilled_dist = 10, time_min = 2880,
                time_var = 960, tooclose_dist = 5,
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
        },
        weed_forgetmelots = {
            bank = "weed_forgetmelots", build = "weed_forgetmelots",
            grow_time = { full = { 384, 576 }, med = { 288, 432 }, small = { 288, 432 } },
            moisture = { drink_rate = -0.0075 }, nutrient_consumption = { 2, 2, 2 }, ondigup = game_only,
            plantregistryinfo = {
                { anim = "crop_small", grow_anim = "seedless_to_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                {
                    anim = "crop_bloomed", fullgrown = true, grow_anim = "grow_bloomed", revealplantname = true,
                    stagepriority = -1, text = "bolting",
                },
                { anim = "crop_picked", grow_anim = "grow_picked", stagepriority = -100, text = "picked" },
            },
            plantregistrywidget = "widgets/redux/weedplantpage", prefab = "weed_forgetmelots",
            product = "forgetmelots", sameweedtags = { "weed_forgetmelots" }, seed_weight = 5,
            spread = {
                ground_dist = 1.5, ground_dist_var = 3, stage = "bolting", tilled_dist = 5, time_min = 1440,
                time_var = 960, tooclose_dist = 1.5,
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
        },
        weed_ivy = {
            OnMakeFullFn = game_only, bank = "weed_ivy", build = "weed_ivy",
            grow_time = { med = { 384, 576 }, small = { 576, 864 } }, masterpostinit = game_only,
            moisture = { drink_rate = -0.02 }, nutrient_consumption = { 2, 2, 2 },
            plantregistryinfo = {
                { anim = "crop_small", grow_anim = "seedless_to_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
            },
            plantregistrywidget = "widgets/redux/weedplantpage", prefab = "weed_ivy", prefab_deps = { "ivy_snare" },
            sameweedtags = { "weed_ivy" }, seed_weight = 0.5,
            spread = {
                ground_dist = 10, ground_dist_var = 5, stage = "full", tilled_dist = 10, time_min = 2880,
                time_var = 960, tooclose_dist = 7,
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
        },
        weed_tillweed = {
            OnMakeFullFn = game_only, OnTimerDoneFn = game_only, bank = "weed_tillweed", build = "weed_tillweed",
            grow_time = { med = { 384, 576 }, small = { 576, 864 } }, moisture = { drink_rate = -0.02 },
            nutrient_consumption = { 2, 2, 2 },
            plantregistryinfo = {
                { anim = "crop_small", grow_anim = "seedless_to_small", growing = true, text = "small" },
                { anim = "crop_med", grow_anim = "grow_med", growing = true, text = "medium" },
                {
                    anim = "crop_full", fullgrown = true, grow_anim = "grow_full", revealplantname = true,
                    text = "grown",
                },
                { anim = "crop_picked", grow_anim = "grow_picked", stagepriority = -100, text = "picked" },
            },
            plantregistrywidget = "widgets/redux/weedplantpage", prefab = "weed_tillweed", product = "tillweed",
            sameweedtags = { "weed_tillweed" }, seed_weight = 0.5,
            spread = {
                ground_dist = 5, ground_dist_var = 5, stage = "full", tilled_dist = 10, time_min = 2880,
                time_var = 960, tooclose_dist = 5,
            },
            stage_netvar = { new = game_only, set = game_only, set_local = game_only, value = game_only },
        },
    },
    weighted_seed_table = { weed_firenettle = 0.5, weed_forgetmelots = 5, weed_ivy = 0.5, weed_tillweed = 0.5 },
}
