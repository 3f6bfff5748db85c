-- Name, cost, tech levels and options of each recipe; recipes.lua reads them.
return {
    { "cookbook", "1 papyrus, 1 carrot", { SCIENCE = 1 } },
}
