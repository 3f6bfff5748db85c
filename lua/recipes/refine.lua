-- Name, cost, tech levels and options of each recipe; recipes.lua reads them.
return {
    { "rope", "3 cutgrass", { SCIENCE = 1 }, forward_ingredients = { "walter_rope" },
        no_builder_skill = "walter_camp_rope" },
    { "boards", "4 log", { SCIENCE = 1 }, forward_ingredients = { "woodie_boards" },
        no_builder_tag = "cancarveboards" },
    { "cutstone", "3 rocks", { SCIENCE = 1 } },
    { "papyrus", "4 cutreeds", { SCIENCE = 1 } },
    { "transistor", "2 goldnugget, 1 cutstone", { SCIENCE = 1 } },
    { "waxpaper", "1 papyrus, 1 beeswax", { SCIENCE = 2 } },
    { "beeswax", "1 honeycomb", { SCIENCE = 2 } },
    { "marblebean", "1 marble", { SCIENCE = 2 } },
    { "nightmarefuel", "4 petals_evil", { MAGIC = 2 } },
    { "purplegem", "1 redgem, 1 bluegem", { MAGIC = 2 }, no_deconstruction = true },
    { "moonrockcrater", "3 moonrocknugget", { SCIENCE = 2 } },
    { "bearger_fur", "90 furtuft", { SCIENCE = 2 }, numtogive = 3 },
    { "malbatross_feathered_weave", "6 malbatross_feather, 1 silk", { SCIENCE = 2 } },
    { "refined_dust", "1 saltrock, 2 rocks, 1 nitre", { ANCIENT = 10, MAGIC = 10, SCIENCE = 10 } },
}
