-- Name, cost, key in TECH and options of each recipe; recipes.lua reads them.
return {
    { "rope", "3 cutgrass", "SCIENCE_ONE", forward_ingredients = { "walter_rope" },
        no_builder_skill = "walter_camp_rope" },
    { "boards", "4 log", "SCIENCE_ONE", forward_ingredients = { "woodie_boards" }, no_builder_tag = "cancarveboards" },
    { "cutstone", "3 rocks", "SCIENCE_ONE" },
    { "papyrus", "4 cutreeds", "SCIENCE_ONE" },
    { "transistor", "2 goldnugget, 1 cutstone", "SCIENCE_ONE" },
    { "waxpaper", "1 papyrus, 1 beeswax", "SCIENCE_TWO" },
    { "beeswax", "1 honeycomb", "SCIENCE_TWO" },
    { "marblebean", "1 marble", "SCIENCE_TWO" },
    { "nightmarefuel", "4 petals_evil", "MAGIC_TWO" },
    { "purplegem", "1 redgem, 1 bluegem", "MAGIC_TWO", no_deconstruction = true },
    { "moonrockcrater", "3 moonrocknugget", "SCIENCE_TWO" },
    { "bearger_fur", "90 furtuft", "SCIENCE_TWO", numtogive = 3 },
    { "malbatross_feathered_weave", "6 malbatross_feather, 1 silk", "SCIENCE_TWO" },
    { "refined_dust", "1 saltrock, 2 rocks, 1 nitre", "LOST" },
}
