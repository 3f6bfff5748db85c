-- Name, cost, key in TECH and options of each recipe; recipes.lua reads them.
return {
    { "researchlab", "1 goldnugget, 4 log, 4 rocks", min_spacing = 2, placer = "researchlab_placer" },
    { "researchlab2", "4 boards, 2 cutstone, 2 transistor", "SCIENCE_ONE", min_spacing = 2,
        placer = "researchlab2_placer" },
    { "seafaring_prototyper", "4 boards", "SCIENCE_ONE", min_spacing = 2, placer = "seafaring_prototyper_placer" },
    { "tacklestation", "1 driftwood_log, 1 transistor, 1 boneshard", "SCIENCE_ONE", min_spacing = 2,
        placer = "tacklestation_placer" },
    { "cartographydesk", "1 compass, 4 boards", "SCIENCE_ONE", min_spacing = 2, placer = "cartographydesk_placer" },
    { "researchlab4", "4 rabbit, 4 boards, 1 tophat", "SCIENCE_ONE", min_spacing = 2, placer = "researchlab4_placer" },
    { "researchlab3", "3 livinglog, 1 purplegem, 7 nightmarefuel", "MAGIC_TWO", min_spacing = 2,
        placer = "researchlab3_placer" },
    { "sculptingtable", "2 cutstone, 2 boards, 4 twigs", "SCIENCE_ONE", min_spacing = 2,
        placer = "sculptingtable_placer" },
    { "turfcraftingstation", "1 thulecite, 3 cutstone, 1 wetgoop", "LOST", min_spacing = 2,
        placer = "turfcraftingstation_placer" },
    { "carpentry_station", "4 boards, 4 flint", "LOST", min_spacing = 2.5, placer = "carpentry_station_placer" },
}
