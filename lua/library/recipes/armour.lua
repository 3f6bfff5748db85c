-- Name, cost, key in TECH and options of each recipe; recipes.lua reads them.
return {
    { "armorgrass", "10 cutgrass, 2 twigs" },
    { "armorwood", "8 log, 2 rope", "SCIENCE_ONE" },
    { "armordragonfly", "1 dragon_scales, 1 armorwood, 3 pigskin", "SCIENCE_TWO" },
    { "armor_sanity", "5 nightmarefuel, 3 papyrus", "MAGIC_THREE" },
    { "armormarble", "6 marble, 2 rope", "SCIENCE_TWO" },
    { "armordreadstone", "6 dreadstone, 4 horrorfuel", "LOST" },
    { "dreadstonehat", "4 dreadstone, 4 horrorfuel", "LOST" },
    { "footballhat", "1 pigskin, 1 rope", "SCIENCE_TWO" },
    { "cookiecutterhat", "4 cookiecuttershell, 1 rope", "SCIENCE_TWO" },
    { "beehat", "8 silk, 1 rope", "SCIENCE_TWO" },
    { "wagpunkhat", "8 wagpunk_bits, 3 transistor, 1 alterguardianhatshard", "LOST" },
    { "armorwagpunk", "8 wagpunk_bits, 3 transistor, 1 alterguardianhatshard", "LOST" },
}
