-- Name, cost, key in TECH and options of each recipe; recipes.lua reads them.
return {
    { "cookbook", "1 papyrus, 1 carrot", "SCIENCE_ONE" },
}
