-- Name, cost, key in TECH and options of each recipe; recipes.lua reads them.
return {
    { "bundlewrap", "1 waxpaper, 1 rope", "LOST" },
    { "chestupgrade_stacksize", "4 wagpunk_bits, 2 purebrilliance, 1 alterguardianhatshard", "LOST" },
    { "fish_box", "1 cutstone, 3 rope", "SEAFARING_ONE", min_spacing = 1.5, placer = "fish_box_placer", testfn = true },
}
