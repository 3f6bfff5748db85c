-- Name, cost, tech levels and options of each recipe; recipes.lua reads them.
return {
    { "farm_plow_item", "3 boards, 2 rope, 2 flint", { SCIENCE = 1 } },
    { "fertilizer", "3 poop, 2 boneshard, 4 log", { SCIENCE = 2 } },
    { "soil_amender", "1 messagebottleempty, 1 kelp, 1 ash", { SCIENCE = 2 } },
    { "treegrowthsolution", "2 fig, 1 glommerfuel", { SCIENCE = 2 } },
    { "compostingbin", "3 boards, 1 spoiled_food, 1 cutgrass", { SCIENCE = 2 }, placer = "compostingbin_placer" },
    { "plantregistryhat", "1 fertilizer, 3 seeds, 1 transistor", { SCIENCE = 2 } },
    { "mushroom_farm", "8 spoiled_food, 5 poop, 2 livinglog", { SCIENCE = 2 }, min_spacing = 2,
        placer = "mushroom_farm_placer" },
    { "beebox", "2 boards, 1 honeycomb, 4 bee", { SCIENCE = 2 }, min_spacing = 2.5, placer = "beebox_placer" },
    { "birdcage", "2 papyrus, 6 goldnugget, 2 seeds", { SCIENCE = 2 }, placer = "birdcage_placer" },
}
