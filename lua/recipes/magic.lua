-- Name, cost, tech levels and options of each recipe; recipes.lua reads them.
return {
    { "moondial", "1 bluemooneye, 2 moonrocknugget, 2 ice", { MAGIC = 2 }, min_spacing = 2,
        placer = "moondial_placer" },
    { "punchingbag_lunar", "3 cutgrass, 1 boards, 1 purebrilliance", { MAGIC = 2 }, min_spacing = 2,
        placer = "punchingbag_lunar_placer" },
    { "punchingbag_shadow", "3 cutgrass, 1 boards, 1 horrorfuel", { MAGIC = 2 }, min_spacing = 2,
        placer = "punchingbag_shadow_placer" },
    { "townportal", "1 orangemooneye, 1 townportaltalisman, 3 cutstone", { ANCIENT = 10, MAGIC = 10, SCIENCE = 10 },
        min_spacing = 2, placer = "townportal_placer" },
    { "blueamulet", "3 goldnugget, 1 bluegem", { MAGIC = 2 } },
    { "purpleamulet", "6 goldnugget, 4 nightmarefuel, 2 purplegem", { MAGIC = 3 } },
    { "telestaff", "4 nightmarefuel, 2 livinglog, 2 purplegem", { MAGIC = 3 } },
    { "telebase", "4 nightmarefuel, 4 livinglog, 8 goldnugget", { MAGIC = 3 }, placer = "telebase_placer",
        testfn = true },
}
