-- Name, cost, tech levels and options of each recipe; recipes.lua reads them.
return {
    { "armorgrass", "10 cutgrass, 2 twigs" },
    { "armorwood", "8 log, 2 rope", { SCIENCE = 1 } },
    { "armordragonfly", "1 dragon_scales, 1 armorwood, 3 pigskin", { SCIENCE = 2 } },
    { "armor_sanity", "5 nightmarefuel, 3 papyrus", { MAGIC = 3 } },
    { "armormarble", "6 marble, 2 rope", { SCIENCE = 2 } },
    { "armordreadstone", "6 dreadstone, 4 horrorfuel", { ANCIENT = 10, MAGIC = 10, SCIENCE = 10 } },
    { "dreadstonehat", "4 dreadstone, 4 horrorfuel", { ANCIENT = 10, MAGIC = 10, SCIENCE = 10 } },
    { "footballhat", "1 pigskin, 1 rope", { SCIENCE = 2 } },
    { "cookiecutterhat", "4 cookiecuttershell, 1 rope", { SCIENCE = 2 } },
    { "beehat", "8 silk, 1 rope", { SCIENCE = 2 } },
    { "wagpunkhat", "8 wagpunk_bits, 3 transistor, 1 alterguardianhatshard", { ANCIENT = 10, MAGIC = 10,
        SCIENCE = 10 } },
    { "armorwagpunk", "8 wagpunk_bits, 3 transistor, 1 alterguardianhatshard", { ANCIENT = 10, MAGIC = 10,
        SCIENCE = 10 } },
}
