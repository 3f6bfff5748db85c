-- Name, cost, tech levels and options of each recipe; recipes.lua reads them.
return {
    { "saddle_basic", "4 beefalowool, 4 pigskin, 4 goldnugget", { SCIENCE = 2 } },
    { "saddle_war", "4 rabbit, 4 steelwool, 10 log", { SCIENCE = 2 } },
    { "saddle_race", "2 livinglog, 4 silk, 68 butterflywings", { SCIENCE = 2 } },
}
