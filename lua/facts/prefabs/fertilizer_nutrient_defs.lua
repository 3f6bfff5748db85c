-- What each fertilizer gives the soil. Written by scripts/record-game-facts.ts.
return {
    FERTILIZER_DEFS = {
        compost = { inventoryimage = "compost.tex", name = "COMPOST", nutrients = { 0, 24, 0 }, uses = 1 },
        compostwrap = {
            inventoryimage = "compostwrap.tex", name = "COMPOSTWRAP", nutrients = { 24, 32, 24 }, uses = 1,
        },
        fertilizer = { inventoryimage = "fertilizer.tex", name = "FERTILIZER", nutrients = { 0, 0, 16 }, uses = 10 },
        glommerfuel = { inventoryimage = "glommerfuel.tex", name = "GLOMMERFUEL", nutrients = { 8, 8, 8 }, uses = 1 },
        guano = { inventoryimage = "guano.tex", name = "GUANO", nutrients = { 0, 0, 16 }, uses = 1 },
        mosquitofertilizer = {
            inventoryimage = "mosquitofertilizer.tex", name = "MOSQUITOFERTILIZER", nutrients = { 12, 12, 12 },
            uses = 1,
        },
        poop = { inventoryimage = "poop.tex", name = "POOP", nutrients = { 0, 0, 8 }, uses = 1 },
        rottenegg = { inventoryimage = "rottenegg.tex", name = "ROTTENEGG", nutrients = { 0, 16, 0 }, uses = 1 },
        soil_amender_fermented = {
            inventoryimage = "soil_amender_fermented.tex", name = "SOIL_AMENDER_FERMENTED", nutrients = { 32, 0, 0 },
            uses = 5,
        },
        soil_amender_high = {
            inventoryimage = "soil_amender_spoiled.tex", name = "SOIL_AMENDER_SPOILED", nutrients = { 32, 0, 0 },
            uses = 1,
        },
        soil_amender_low = {
            inventoryimage = "soil_amender.tex", name = "SOIL_AMENDER_FRESH", nutrients = { 8, 0, 0 }, uses = 1,
        },
        soil_amender_med = {
            inventoryimage = "soil_amender_stale.tex", name = "SOIL_AMENDER_STALE", nutrients = { 16, 0, 0 },
            uses = 1,
        },
        spoiled_fish = {
            inventoryimage = "spoiled_fish.tex", name = "SPOILED_FISH", nutrients = { 16, 0, 0 }, uses = 1,
        },
        spoiled_fish_small = {
            inventoryimage = "spoiled_fish_small.tex", name = "SPOILED_FISH_SMALL", nutrients = { 8, 0, 0 },
            uses = 1,
        },
        spoiled_food = {
            inventoryimage = "spoiled_food.tex", name = "SPOILED_FOOD", nutrients = { 0, 8, 0 }, uses = 1,
        },
        treegrowthsolution = {
            inventoryimage = "treegrowthsolution.tex", name = "TREEGROWTHSOLUTION", nutrients = { 8, 32, 8 },
            uses = 1,
        },
    },
    SORTED_FERTILIZERS = {
        "spoiled_fish_small", "spoiled_fish", "soil_amender_low", "soil_amender_med", "soil_amender_high",
        "soil_amender_fermented", "spoiled_food", "rottenegg", "compost", "compostwrap", "poop", "guano",
        "fertilizer", "glommerfuel", "treegrowthsolution", "mosquitofertilizer",
    },
}
