-- The food values of each fruit and vegetable. Written by scripts/record-game-facts.ts.
local game_only = require("gameonly").placeholder("function in", "prefabs/veggies")

VEGGIES = {
    asparagus = {
        cooked_health = 3, cooked_hunger = 25, cooked_perishtime = 1440, cooked_sanity = 0,
        float_settings = { "med", [3] = 0.7 }, health = 3, hunger = 12.5, issnowmandecor = true, perishtime = 2880,
        sanity = 0, seed_weight = 1,
    },
    berries = {
        cooked_float_settings = { "med", [3] = 0.65 }, cooked_health = 1, cooked_hunger = 12.5,
        cooked_perishtime = 1440, cooked_sanity = 0, float_settings = { "med", [3] = 0.7 }, health = 0,
        hunger = 9.375, issnowmandecor = true,
        lure_data = {
            build = "oceanfishing_lure_mis",
            lure_data = {
                charm = 0.3, dist_max = 1, radius = 3, reel_charm = -0.3, style = "berry",
                timeofday = { day = 1, dusk = 1, night = 1 },
            },
            single_use = true, symbol = "hook_berries",
        },
        perishtime = 2880, sanity = 0, secondary_foodtype = "BERRY", seed_weight = 0,
    },
    berries_juicy = {
        cooked_health = 3, cooked_hunger = 18.75, cooked_perishtime = 480, cooked_sanity = 0,
        float_settings = { "med", [3] = 0.7 }, health = 1, hunger = 12.5, issnowmandecor = true,
        lure_data = {
            build = "oceanfishing_lure_mis",
            lure_data = {
                charm = 0.3, dist_max = 1, radius = 3, reel_charm = -0.3, style = "berry",
                timeofday = { day = 1, dusk = 1, night = 1 },
            },
            single_use = true, symbol = "hook_juiceberries",
        },
        perishtime = 960, sanity = 0, secondary_foodtype = "BERRY", seed_weight = 0,
    },
    cactus_meat = {
        cooked_health = 1, cooked_hunger = 12.5, cooked_perishtime = 4800, cooked_sanity = 15, health = -3,
        hunger = 12.5, perishtime = 4800, sanity = -5, seed_weight = 0,
    },
    carrot = {
        cooked_float_settings = { "small", 0.1 }, cooked_health = 3, cooked_hunger = 12.5, cooked_perishtime = 2880,
        cooked_sanity = 0, float_settings = { "med", 0.05, 0.8 },
        halloweenmoonmutable_settings = { prefab = "carrat" }, health = 1, hunger = 12.5, issnowmandecor = true,
        perishtime = 4800, sanity = 0, seed_weight = 2.5,
    },
    cave_banana = {
        cooked_float_settings = { "med", [3] = 0.75 }, cooked_health = 3, cooked_hunger = 12.5,
        cooked_perishtime = 2880, cooked_sanity = 0, extra_tags_cooked = { "monkeyqueenbribe" },
        extra_tags_fresh = { "monkeyqueenbribe" }, float_settings = { "small", 0.05, 0.9 }, health = 1,
        hunger = 12.5, perishtime = 4800, sanity = 0, seed_weight = 0,
    },
    corn = {
        cooked_health = 3, cooked_hunger = 12.5, cooked_perishtime = 7200, cooked_sanity = 0, health = 3,
        hunger = 25, perishtime = 4800, sanity = 0, seed_weight = 2.5,
    },
    dragonfruit = {
        cooked_float_settings = { "small", 0.05 }, cooked_health = 20, cooked_hunger = 12.5,
        cooked_perishtime = 1440, cooked_sanity = 0, float_settings = { "small", 0.1, 0.8 },
        halloweenmoonmutable_settings = { onmutatefn = game_only, prefab = "fruitdragon" }, health = 3,
        hunger = 9.375, perishtime = 2880, sanity = 0, seed_weight = 0.5,
    },
    durian = {
        cooked_health = 0, cooked_hunger = 25, cooked_perishtime = 2880, cooked_sanity = -5, health = -3,
        hunger = 25, perishtime = 4800, sanity = -5, secondary_foodtype = "MONSTER", seed_weight = 0.5,
    },
    eggplant = {
        cooked_health = 20, cooked_hunger = 25, cooked_perishtime = 2880, cooked_sanity = 0, health = 8, hunger = 25,
        issnowmandecor = true, perishtime = 4800, sanity = 0, seed_weight = 1,
    },
    fig = {
        cooked_float_settings = { "med", [3] = 0.65 }, cooked_health = 1, cooked_hunger = 18.75,
        cooked_perishtime = 1440, cooked_sanity = 0, float_settings = { "med", [3] = 0.7 }, health = 0,
        hunger = 12.5,
        lure_data = {
            build = "oceanfishing_lure_mis",
            lure_data = {
                charm = 0.3, dist_max = 1, radius = 3, reel_charm = -0.3, style = "berry",
                timeofday = { day = 1, dusk = 1, night = 1 },
            },
            single_use = true, symbol = "hook_fig",
        },
        perishtime = 2880, sanity = 0, secondary_foodtype = "BERRY", seed_weight = 0,
    },
    garlic = {
        cooked_health = 1, cooked_hunger = 9.375, cooked_perishtime = 4800, cooked_sanity = -5,
        float_settings = { [2] = 0.05, [3] = 0.775 }, health = 0, hunger = 9.375, perishtime = 7200, sanity = -10,
        seed_weight = 0.5,
    },
    kelp = {
        cooked_float_settings = { "med", [3] = 0.65 }, cooked_health = 0, cooked_hunger = 9.375,
        cooked_perishtime = 4800, cooked_sanity = -5,
        dryable = { build = "meat_rack_food_tot", health = 1, hunger = 9.375, perish = 9600, sanity = 10, time = 120 },
        float_settings = { "med", [3] = 0.7 }, health = -1, hunger = 9.375, perishtime = 4800, sanity = -10,
        seed_weight = 0,
    },
    onion = {
        cooked_health = 1, cooked_hunger = 9.375, cooked_perishtime = 4800, cooked_sanity = -5,
        float_settings = { "large", 0.05, 0.45 }, health = 0, hunger = 9.375, perishtime = 7200, sanity = -10,
        seed_weight = 0.5,
    },
    pepper = {
        cooked_health = -3, cooked_hunger = 9.375, cooked_perishtime = 7200, cooked_sanity = -10,
        float_settings = { [2] = 0.1, [3] = 0.75 }, health = -20, hunger = 9.375, issnowmandecor = true,
        perishtime = 7200, sanity = -15, seed_weight = 0.5,
    },
    pomegranate = {
        cooked_float_settings = { "small", [3] = 0.8 }, cooked_health = 20, cooked_hunger = 12.5,
        cooked_perishtime = 1440, cooked_sanity = 0, float_settings = { "small", [3] = 0.8 }, health = 3,
        hunger = 9.375, perishtime = 2880, sanity = 0, seed_weight = 0.5,
    },
    potato = {
        cooked_health = 20, cooked_hunger = 25, cooked_perishtime = 2880, cooked_sanity = 0,
        float_settings = { [2] = 0.05, [3] = 0.65 }, health = -3, hunger = 12.5, perishtime = 4800, sanity = -5,
        seed_weight = 2.5,
    },
    pumpkin = {
        cooked_float_settings = { "small", 0.1 }, cooked_health = 8, cooked_hunger = 37.5, cooked_perishtime = 2880,
        cooked_sanity = 0, health = 3, hunger = 37.5, perishtime = 4800, sanity = 0, seed_weight = 1,
    },
    tomato = {
        cooked_health = 20, cooked_hunger = 12.5, cooked_perishtime = 4800, cooked_sanity = 0,
        float_settings = { [2] = 0.1, [3] = 0.75 }, health = 3, hunger = 12.5, perishtime = 2880, sanity = 0,
        seed_weight = 2.5,
    },
    watermelon = {
        cooked_health = 1, cooked_hunger = 12.5, cooked_perishtime = 1440, cooked_sanity = 7.5,
        float_settings = { "med", 0.05, 0.7 }, health = 3, hunger = 12.5, perishtime = 2880, sanity = 5,
        seed_weight = 1,
    },
}
