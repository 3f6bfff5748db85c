-- Name, cost, key in TECH and options of each recipe; recipes.lua reads them.
return {
    { "saddle_basic", "4 beefalowool, 4 pigskin, 4 goldnugget", "SCIENCE_TWO" },
    { "saddle_war", "4 rabbit, 4 steelwool, 10 log", "SCIENCE_TWO" },
    { "saddle_race", "2 livinglog, 4 silk, 68 butterflywings", "SCIENCE_TWO" },
}
