-- Name, cost, key in TECH and options of each recipe; recipes.lua reads them.
return {
    { "heatrock", "10 rocks, 1 pickaxe, 3 flint", "SCIENCE_TWO" },
}
