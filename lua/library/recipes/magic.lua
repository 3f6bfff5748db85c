-- Name, cost, key in TECH and options of each recipe; recipes.lua reads them.
return {
    { "moondial", "1 bluemooneye, 2 moonrocknugget, 2 ice", "MAGIC_TWO", min_spacing = 2, placer = "moondial_placer" },
    { "punchingbag_lunar", "3 cutgrass, 1 boards, 1 purebrilliance", "MAGIC_TWO", min_spacing = 2,
        placer = "punchingbag_lunar_placer" },
    { "punchingbag_shadow", "3 cutgrass, 1 boards, 1 horrorfuel", "MAGIC_TWO", min_spacing = 2,
        placer = "punchingbag_shadow_placer" },
    { "townportal", "1 orangemooneye, 1 townportaltalisman, 3 cutstone", "LOST", min_spacing = 2,
        placer = "townportal_placer" },
    { "blueamulet", "3 goldnugget, 1 bluegem", "MAGIC_TWO" },
    { "purpleamulet", "6 goldnugget, 4 nightmarefuel, 2 purplegem", "MAGIC_THREE" },
    { "telestaff", "4 nightmarefuel, 2 livinglog, 2 purplegem", "MAGIC_THREE" },
    { "telebase", "4 nightmarefuel, 4 livinglog, 8 goldnugget", "MAGIC_THREE", placer = "telebase_placer",
        testfn = true },
}
