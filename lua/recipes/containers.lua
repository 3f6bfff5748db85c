-- Name, cost, tech levels and options of each recipe; recipes.lua reads them.
return {
    { "bundlewrap", "1 waxpaper, 1 rope", { ANCIENT = 10, MAGIC = 10, SCIENCE = 10 } },
    { "chestupgrade_stacksize", "4 wagpunk_bits, 2 purebrilliance, 1 alterguardianhatshard", { ANCIENT = 10,
        MAGIC = 10, SCIENCE = 10 } },
    { "fish_box", "1 cutstone, 3 rope", { SEAFARING = 1 }, min_spacing = 1.5, placer = "fish_box_placer",
        testfn = true },
}
