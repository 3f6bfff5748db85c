-- Name, cost, key in TECH and options of each recipe; recipes.lua reads them.
return {
    { "healingsalve", "2 ash, 1 rocks, 1 spidergland", "SCIENCE_ONE" },
    { "healingsalve_acid", "1 healingsalve, 1 nitre, 1 marble, 1 slurtleslime", "SCIENCE_TWO" },
    { "tillweedsalve", "4 tillweed, 4 petals, 1 charcoal", "SCIENCE_TWO" },
    { "bandage", "1 papyrus, 2 honey", "SCIENCE_TWO" },
    { "reviver", "3 cutgrass, 1 spidergland, 40 decrease_health" },
    { "lifeinjector", "8 spoiled_food, 2 nitre, 1 stinger", "SCIENCE_TWO" },
    { "bedroll_straw", "6 cutgrass, 1 rope", "SCIENCE_ONE" },
    { "bedroll_furry", "1 bedroll_straw, 2 manrabbit_tail", "SCIENCE_TWO" },
    { "tent", "6 silk, 4 twigs, 3 rope", "SCIENCE_TWO", placer = "tent_placer" },
    { "siestahut", "2 silk, 4 boards, 3 rope", "SCIENCE_TWO", placer = "siestahut_placer" },
    { "resurrectionstatue", "4 boards, 4 beardhair, 40 decrease_health", "MAGIC_TWO", min_spacing = 2,
        placer = "resurrectionstatue_placer" },
    { "amulet", "3 goldnugget, 2 nightmarefuel, 1 redgem", "MAGIC_TWO" },
}
