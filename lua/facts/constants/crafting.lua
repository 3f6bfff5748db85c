-- The game's constants: crafting. Written by scripts/record-game-facts.ts.
BUILDMODE = { LAND = 1, NONE = 0, WATER = 2 }
CHARACTER_INGREDIENT = {
    HEALTH = "decrease_health", MAX_HEALTH = "half_health", MAX_SANITY = "half_sanity", OLDAGE = "decrease_oldage",
    SANITY = "decrease_sanity",
}
CHARACTER_INGREDIENT_SEG = 5
CRAFTINGSTATION_LIMITED_RECIPES = {}
CRAFTINGSTATION_LIMITED_RECIPES_COUNT = 0
CRAFTINGSTATION_LIMITED_RECIPES_LOOKUPS = {}
CRAFTING_ATLAS = "images/crafting_menu.xml"
CRAFTING_ICONS_ATLAS = "images/crafting_menu_icons.xml"
CUSTOM_RECIPETABS = {
    BALLOONOMANCY = {
        icon = "tab_balloonomancy.tex", icon_atlas = "images/hud2.xml", owner_tag = "balloonomancer", sort = 999,
        str = "BALLOONOMANCY",
    },
    BATTLESONGS = {
        icon = "tab_battlesongs.tex", icon_atlas = "images/hud2.xml", owner_tag = "battlesinger", sort = 999,
        str = "BATTLESONGS",
    },
    BOOKS = { icon = "tab_book.tex", owner_tag = "bookbuilder", sort = 999, str = "BOOKS" },
    CLOCKMAKER = {
        icon = "tab_clockmaker.tex", icon_atlas = "images/hud2.xml", owner_tag = "clockmaker", sort = 999,
        str = "CLOCKMAKER",
    },
    ELIXIRBREWING = { icon = "tab_elixirbrewing.tex", owner_tag = "elixirbrewer", sort = 999, str = "ELIXIRBREWING" },
    ENGINEERING = { icon = "tab_engineering.tex", owner_tag = "handyperson", sort = 999, str = "ENGINEERING" },
    NATURE = { icon = "tab_nature.tex", owner_tag = "plantkin", sort = 999, str = "NATURE" },
    SHADOW = { icon = "tab_shadow.tex", owner_tag = "shadowmagic", sort = 999, str = "SHADOW" },
    SLINGSHOTAMMO = { icon = "tab_slingshot.tex", owner_tag = "pebblemaker", sort = 999, str = "SLINGSHOTAMMO" },
    SPIDERCRAFT = {
        icon = "tab_spidercraft.tex", icon_atlas = "images/hud2.xml", owner_tag = "spiderwhisperer", sort = 999,
        str = "SPIDERCRAFT",
    },
    STRONGMAN = {
        icon = "tab_strongman.tex", icon_atlas = "images/hud2.xml", owner_tag = "strongman", sort = 999,
        str = "STRONGMAN",
    },
}
DEPLOYMODE = { ANYWHERE = 2, CUSTOM = 7, DEFAULT = 1, MAST = 7, NONE = 0, PLANT = 4, TURF = 3, WALL = 5, WATER = 6 }
DEPLOYSPACING = { DEFAULT = 0, LARGE = 5, LESS = 2, MEDIUM = 1, NONE = 3, ONEPOINTFIVE = 6, PLACER_DEFAULT = 4 }
DEPLOYSPACING_RADIUS = { [0] = 2, 1, 0.75, 0, 3.2, 4, 1.5 }
FORGEMATERIALS = { LUNARPLANT = "lunarplant", VOIDCLOTH = "voidcloth", WAGPUNKBITS = "wagpunk_bits" }
INGREDIENT_MOD = { [0] = 0, [0.25] = 1, [0.5] = 2, [0.75] = 3, 4 }
INGREDIENT_MOD_LOOKUP = { [0] = 0, 0.25, 0.5, 0.75, 1 }
MATERIALS = {
    CARROT = "carrot", DREADSTONE = "dreadstone", FOSSIL = "fossil", GEARS = "gears", GEM = "gem", HAY = "hay",
    ICE = "ice", KELP = "kelp", MOONROCK = "moonrock", MOON_ALTAR = "moon_altar", NIGHTMARE = "nightmare",
    SALT = "salt", SCULPTURE = "sculpture", SHELL = "shell", STONE = "stone", THULECITE = "thulecite",
    VITAE = "vitae", WOOD = "wood",
}
NUM_CRAFTING_RECIPES = 10
RECIPETABS = {
    ANCIENT = { crafting_station = true, icon = "tab_crafting_table.tex", sort = 100, str = "ANCIENT" },
    CARNIVAL_HOSTSHOP = {
        crafting_station = true, icon = "tab_host.tex", icon_atlas = "images/hud2.xml", shop = true, sort = 100,
        str = "CARNIVAL_HOSTSHOP",
    },
    CARNIVAL_PRIZESHOP = {
        crafting_station = true, icon = "tab_prizebooth.tex", icon_atlas = "images/hud2.xml", shop = true,
        sort = 100, str = "CARNIVAL_PRIZESHOP",
    },
    CARPENTRY = {
        crafting_station = true, icon = "station_carpentry.tex", icon_atlas = "images/hud2.xml", sort = 100,
        str = "CARPENTRY",
    },
    CARTOGRAPHY = { crafting_station = true, icon = "tab_cartography.tex", sort = 100, str = "CARTOGRAPHY" },
    CELESTIAL = { crafting_station = true, icon = "tab_celestial.tex", sort = 100, str = "CELESTIAL" },
    DRESS = { icon = "tab_dress.tex", sort = 10, str = "DRESS" },
    FARM = { icon = "tab_farm.tex", sort = 3, str = "FARM" },
    FISHING = { crafting_station = true, icon = "tab_fishing.tex", sort = 100, str = "FISHING" },
    FOODPROCESSING = { crafting_station = true, icon = "tab_foodprocessing.tex", sort = 100, str = "FOODPROCESSING" },
    HERMITCRABSHOP = {
        crafting_station = true, icon = "tab_hermitcrab_shop.tex", shop = true, sort = 100, str = "HERMITCRABSHOP",
    },
    HERMITCRAB_TEASHOP = {
        crafting_station = true, icon = "tab_hermitcrab_teashop.tex", icon_atlas = "images/hud2.xml",
        manufacturing_station = true, sort = 100, str = "HERMITCRABTEASHOP",
    },
    LIGHT = { icon = "tab_light.tex", sort = 1, str = "LIGHT" },
    MADSCIENCE = {
        crafting_station = true, icon = "tab_madscience_lab.tex", manufacturing_station = true, sort = 100,
        str = "MADSCIENCE",
    },
    MAGIC = { icon = "tab_arcane.tex", sort = 9, str = "MAGIC" },
    MOON_ALTAR = { crafting_station = true, icon = "tab_moonaltar.tex", sort = 100, str = "MOON_ALTAR" },
    ORPHANAGE = { crafting_station = true, icon = "tab_orphanage.tex", sort = 100, str = "ORPHANAGE" },
    PERDOFFERING = { crafting_station = true, icon = "tab_perd_offering.tex", sort = 100, str = "PERDOFFERING" },
    RABBITKINGSHOP = {
        crafting_station = true, icon = "tab_rabbitking.tex", icon_atlas = "images/hud2.xml", shop = true,
        sort = 100, str = "RABBITKINGSHOP",
    },
    REFINE = { icon = "tab_refine.tex", sort = 8, str = "REFINE" },
    SCIENCE = { icon = "tab_science.tex", sort = 4, str = "SCIENCE" },
    SCULPTING = { crafting_station = true, icon = "tab_sculpt.tex", sort = 100, str = "SCULPTING" },
    SEAFARING = { icon = "tab_seafaring.tex", sort = 7, str = "SEAFARING" },
    SHELLWEAVER = {
        crafting_station = true, icon = "tab_shellweaver.tex", icon_atlas = "images/hud2.xml",
        manufacturing_station = true, sort = 100, str = "SHELLWEAVER",
    },
    SURVIVAL = { icon = "tab_trap.tex", sort = 2, str = "SURVIVAL" },
    TOOLS = { icon = "tab_tool.tex", sort = 0, str = "TOOLS" },
    TOWN = { icon = "tab_build.tex", sort = 6, str = "TOWN" },
    TURFCRAFTING = {
        crafting_station = true, icon = "tab_turfcrafting.tex", icon_atlas = "images/hud2.xml", sort = 100,
        str = "TURFCRAFTING",
    },
    WAGPUNK_WORKSTATION = {
        crafting_station = true, icon = "tab_wagpunk_workstation.tex", icon_atlas = "images/hud2.xml", shop = true,
        sort = 100, str = "WAGPUNK_WORKSTATION",
    },
    WANDERINGTRADERSHOP = {
        crafting_station = true, icon = "tab_wanderingtrader.tex", icon_atlas = "images/hud2.xml", shop = true,
        sort = 100, str = "WANDERINGTRADERSHOP",
    },
    WAR = { icon = "tab_fight.tex", sort = 5, str = "WAR" },
    WINTERSFEASTCOOKING = {
        crafting_station = true, icon = "tab_feast_oven.tex", sort = 100, str = "WINTERSFEASTCOOKING",
    },
}
RECIPE_PREFABS = {}
TECH = {
    ANCIENT_FOUR = { ANCIENT = 4 }, ANCIENT_THREE = { ANCIENT = 3 }, ANCIENT_TWO = { ANCIENT = 2 },
    BEEFOFFERING_THREE = { BEEFOFFERING = 3 }, BOOKCRAFT_ONE = { BOOKCRAFT = 1 },
    CARNIVAL_HOSTSHOP_ONE = { CARNIVAL_HOSTSHOP = 1 }, CARNIVAL_HOSTSHOP_THREE = { CARNIVAL_HOSTSHOP = 3 },
    CARNIVAL_PRIZESHOP_ONE = { CARNIVAL_PRIZESHOP = 1 }, CARPENTRY_THREE = { CARPENTRY = 3 },
    CARPENTRY_TWO = { CARPENTRY = 2 }, CARRATOFFERING_THREE = { CARRATOFFERING = 3 },
    CARTOGRAPHY_TWO = { CARTOGRAPHY = 2 }, CATCOONOFFERING_THREE = { CATCOONOFFERING = 3 },
    CELESTIAL_ONE = { CELESTIAL = 1 }, CELESTIAL_THREE = { CELESTIAL = 3 },
    DRAGONOFFERING_THREE = { DRAGONOFFERING = 3 }, FISHING_ONE = { FISHING = 1 }, FISHING_TWO = { FISHING = 2 },
    FOODPROCESSING_ONE = { FOODPROCESSING = 1 }, HALLOWED_NIGHTS = { SCIENCE = 10 },
    HERMITCRABSHOP_FIVE = { HERMITCRABSHOP = 5 }, HERMITCRABSHOP_ONE = { HERMITCRABSHOP = 1 },
    HERMITCRABSHOP_SEVEN = { HERMITCRABSHOP = 7 }, HERMITCRABSHOP_THREE = { HERMITCRABSHOP = 3 },
    KNIGHTOFFERING_THREE = { KNIGHTOFFERING = 3 }, LOST = { ANCIENT = 10, MAGIC = 10, SCIENCE = 10 },
    LUNARFORGING_ONE = { LUNARFORGING = 1 }, LUNARFORGING_TWO = { LUNARFORGING = 2 },
    MADSCIENCE_ONE = { MADSCIENCE = 1 }, MAGIC_THREE = { MAGIC = 3 }, MAGIC_TWO = { MAGIC = 2 },
    MASHTURFCRAFTING_TWO = { MASHTURFCRAFTING = 2 }, MOON_ALTAR_TWO = { CELESTIAL = 3 },
    NONE = {
        ANCIENT = 0, BEEFOFFERING = 0, BOOKCRAFT = 0, CARNIVAL_HOSTSHOP = 0, CARNIVAL_PRIZESHOP = 0, CARPENTRY = 0,
        CARRATOFFERING = 0, CARTOGRAPHY = 0, CATCOONOFFERING = 0, CELESTIAL = 0, DRAGONOFFERING = 0, FISHING = 0,
        FOODPROCESSING = 0, HERMITCRABSHOP = 0, KNIGHTOFFERING = 0, LUNARFORGING = 0, MADSCIENCE = 0, MAGIC = 0,
        MASHTURFCRAFTING = 0, MOON_ALTAR = 0, ORPHANAGE = 0, PERDOFFERING = 0, PIGOFFERING = 0, RABBITKINGSHOP = 0,
        RABBITOFFERING = 0, ROBOTMODULECRAFT = 0, SCIENCE = 0, SCULPTING = 0, SEAFARING = 0, SHADOW = 0,
        SHADOWFORGING = 0, SHELLWEAVER = 0, SPIDERCRAFT = 0, TURFCRAFTING = 0, WAGPUNK_WORKSTATION = 0,
        WANDERINGTRADERSHOP = 0, WARGOFFERING = 0, WINTERSFEASTCOOKING = 0, WORMOFFERING = 0,
    },
    ORPHANAGE_ONE = { ORPHANAGE = 1 }, PERDOFFERING_ONE = { PERDOFFERING = 1 },
    PERDOFFERING_THREE = { PERDOFFERING = 3 }, PIGOFFERING_THREE = { PIGOFFERING = 3 },
    RABBITKINGSHOP_TWO = { RABBITKINGSHOP = 2 }, RABBITOFFERING_THREE = { RABBITOFFERING = 3 },
    ROBOTMODULECRAFT_ONE = { ROBOTMODULECRAFT = 1 }, SCIENCE_ONE = { SCIENCE = 1 }, SCIENCE_THREE = { SCIENCE = 3 },
    SCIENCE_TWO = { SCIENCE = 2 }, SCULPTING_ONE = { SCULPTING = 1 }, SCULPTING_TWO = { SCULPTING = 2 },
    SEAFARING_ONE = { SEAFARING = 1 }, SEAFARING_TWO = { SEAFARING = 2 }, SHADOWFORGING_ONE = { SHADOWFORGING = 1 },
    SHADOWFORGING_TWO = { SHADOWFORGING = 2 }, SHADOW_TWO = { SHADOW = 3 }, SHELLWEAVER_ONE = { SHELLWEAVER = 1 },
    SHELLWEAVER_THREE = { SHELLWEAVER = 3 }, SPIDERCRAFT_ONE = { SPIDERCRAFT = 1 },
    TURFCRAFTING_ONE = { TURFCRAFTING = 1 }, TURFCRAFTING_TWO = { TURFCRAFTING = 2 },
    WAGPUNK_WORKSTATION_TWO = { WAGPUNK_WORKSTATION = 2 }, WARGOFFERING_THREE = { WARGOFFERING = 3 },
    WINTERSFEASTCOOKING_ONE = { WINTERSFEASTCOOKING = 1 }, WINTERS_FEAST = { SCIENCE = 10 },
    WORMOFFERING_THREE = { WORMOFFERING = 3 }, YOTB = { SCIENCE = 10 }, YOTC = { SCIENCE = 10 },
    YOTD = { SCIENCE = 10 }, YOTG = { SCIENCE = 10 }, YOTH = { SCIENCE = 10 }, YOTP = { SCIENCE = 10 },
    YOTR = { SCIENCE = 10 }, YOTS = { SCIENCE = 10 }, YOTV = { SCIENCE = 10 }, YOT_CATCOON = { SCIENCE = 10 },
}
TECH_INGREDIENT = { SCULPTING = "sculpting_material" }
TECH_SKILLTREE_BUILDER_TAG_OWNERS = {}
UPGRADETYPES = {
    CHEST = "chest", DEFAULT = "default", GRAVESTONE = "gravestone", MAST = "mast",
    SPEAR_LIGHTNING = "spear_lightning", SPIDER = "spider", WATERPLANT = "waterplant",
}
