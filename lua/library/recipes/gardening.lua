-- Name, cost, key in TECH and options of each recipe; recipes.lua reads them.
return {
    { "farm_plow_item", "3 boards, 2 rope, 2 flint", "SCIENCE_ONE" },
    { "fertilizer", "3 poop, 2 boneshard, 4 log", "SCIENCE_TWO" },
    { "soil_amender", "1 messagebottleempty, 1 kelp, 1 ash", "SCIENCE_TWO" },
    { "treegrowthsolution", "2 fig, 1 glommerfuel", "SCIENCE_TWO" },
    { "compostingbin", "3 boards, 1 spoiled_food, 1 cutgrass", "SCIENCE_TWO", placer = "compostingbin_placer" },
    { "plantregistryhat", "1 fertilizer, 3 seeds, 1 transistor", "SCIENCE_TWO" },
    { "mushroom_farm", "8 spoiled_food, 5 poop, 2 livinglog", "SCIENCE_TWO", min_spacing = 2,
        placer = "mushroom_farm_placer" },
    { "beebox", "2 boards, 1 honeycomb, 4 bee", "SCIENCE_TWO", min_spacing = 2.5, placer = "beebox_placer" },
    { "birdcage", "2 papyrus, 6 goldnugget, 2 seeds", "SCIENCE_TWO", placer = "birdcage_placer" },
}
