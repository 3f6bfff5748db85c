-- The game's constants: gameplay. Written by scripts/record-game-facts.ts.
CAMERASHAKE = { FULL = 0, SIDE = 1, VERTICAL = 2 }
CHARLIERESIDUE_MAP_ACTIONS = { NONE = 0, WORMHOLE = 1 }
COLLISION = {
    BOAT_LIMITS = 64, CHARACTERS = 1024, FLYERS = 2048, GIANTS = 16384, GROUND = 32, ITEMS = 256,
    LAND_OCEAN_LIMITS = 128, LIMITS = 192, OBSTACLES = 512, SANITY = 4096, SMALLOBSTACLES = 8192, WORLD = 224,
}
CONTAINERTEST = { COOKING = 1, NONE = 0, PERISHABLE_FOOD = 2, TELEPORTATO = 3 }
CONTAINER_AUTOCLOSE_DISTANCE = 3
ENTITY_POPIN_RADIUS = 64
ENTITY_POPIN_RADIUS_SQ = 4096
ENTITY_POPOUT_RADIUS = 76.8
ENTITY_POPOUT_RADIUS_SQ = 5898.24
EQUIPMENTSETNAMES = {
    DREADSTONE = "dreadstone", LUNARPLANT = "lunarplant", VOIDCLOTH = "voidcloth", YOTH_KNIGHT = "yoth_knight",
    YOTH_PRINCESS = "yoth_princess",
}
EQUIPSLOTS = { BEARD = "beard", BODY = "body", HANDS = "hands", HEAD = "head" }
EQUIVALENT_ATTUNABLE_TAGS = {
    gravestoneresurrector = "remoteresurrector", remoteresurrector = "gravestoneresurrector",
}
FALLINGREASON = { OCEAN = "ocean", VOID = "void" }
FARM_PLANT_STRESS = { HIGH = 4, LOW = 2, MODERATE = 3, NONE = 1 }
FOODGROUP = {
    BEARGER = { name = "BEARGER", types = { "MEAT", "VEGGIE", "BERRY", "GENERIC" } },
    BERRIES_AND_SEEDS = { name = "BERRIES_AND_SEEDS", types = { "SEEDS", "BERRY" } },
    MOOSE = { name = "MOOSE", types = { "MEAT", "VEGGIE", "SEEDS" } },
    OMNI = { name = "OMNI", types = { "MEAT", "VEGGIE", "INSECT", "SEEDS", "GENERIC", "GOODIES" } },
    VEGETARIAN = { name = "VEGETARIAN", types = { "VEGGIE", "SEEDS", "GENERIC", "GOODIES" } },
}
FOODTYPE = {
    BERRY = "BERRY", BURNT = "BURNT", CORPSE = "CORPSE", ELEMENTAL = "ELEMENTAL", GEARS = "GEARS",
    GENERIC = "GENERIC", GOODIES = "GOODIES", HORRIBLE = "HORRIBLE", INSECT = "INSECT",
    LUNAR_SHARDS = "LUNAR_SHARDS", MEAT = "MEAT", MIASMA = "MIASMA", MONSTER = "MONSTER", NITRE = "NITRE",
    RAW = "RAW", ROUGHAGE = "ROUGHAGE", SEEDS = "SEEDS", VEGGIE = "VEGGIE", WOOD = "WOOD",
}
FUELTYPE = {
    BURNABLE = "BURNABLE", CAVE = "CAVE", CHEMICAL = "CHEMICAL", LIGHTER = "LIGHTER", MAGIC = "MAGIC",
    NIGHTMARE = "NIGHTMARE", ONEMANBAND = "ONEMANBAND", PIGTORCH = "PIGTORCH", USAGE = "USAGE",
    WORMLIGHT = "WORMLIGHT",
}
HOUNDWARNINGTYPE = {
    LVL1 = 0, LVL1_WORM = 4, LVL2 = 1, LVL2_WORM = 5, LVL3 = 2, LVL3_WORM = 6, LVL4 = 3, LVL4_WORM = 7,
    WORM_BOSS = 8,
}
HUMAN_MEAT_ENABLED = false
HUNT_ACTIONS = { PROP = 1, SLEEP = 2, SUCCESS = 0 }
ITEMTAG = {
    FIRE = "fire", FOOD = "food", FUEL = "fuel", FX = "FX", MEAT = "meat", STACKABLE = "stackable", TOOL = "tool",
    TREASURE = "treasure", WEAPON = "weapon",
}
LOCKTYPE = { DOOR = "door", MAXWELL = "maxwell" }
MAXITEMSLOTS = 15
MAX_PHYSICS_RADIUS = 4
MAX_WRITEABLE_LENGTH = 200
NAUGHTY_VALUE = {
    babybeefalo = 6, beefalo = 4, bunnyman = 3, butterfly = 1, canary = 2, catcoon = 5, crow = 1, deer = 4,
    dustmoth = 4, friendlyfruitfly = 20, glommer = 50, lightflier = 1, mole = 1, moonbutterfly = 1, penguin = 2,
    pigman = 3, rabbit = 1, robin = 2, robin_winter = 2, smallbird = 6, tallbird = 2, teenbird = 2,
}
NIGHTSWORD_FX_OFFSETS = { DOWN = 2.9, RIGHT = 0.75 }
NUM_SKIN_PRESET_SLOTS = 25
NUM_TRINKETS = 46
OCCUPANTTYPE = { BIRD = "bird" }
ORDERS = { ATTACK = 3, HOLD = 1, NONE = 0, WARN = 2 }
PEARL_DECORATION_TYPES = {
    BEE_BOXES = "BEE_BOXES", CRITTER_PET = "CRITTER_PET", DECORATION_TAKER = "DECORATION_TAKER",
    DOCK_POSTS = "DOCK_POSTS", FACED_CHAIR = "FACED_CHAIR", FISHING_MARKERS = "FISHING_MARKERS", FLOWERS = "FLOWERS",
    JUNK = "JUNK", LIGHT_POSTS = "LIGHT_POSTS", LVL5_HOUSE = "LVL5_HOUSE", MEAT_RACKS = "MEAT_RACKS",
    ORNAMENTS = "ORNAMENTS", PICKABLE_PLANTS = "PICKABLE_PLANTS", POTTED_PLANTS = "POTTED_PLANTS",
    SPAWNER = "SPAWNER", TILES = "TILES", TROPHY_FISH = "TROPHY_FISH", UNIQUE_DECORATION = "UNIQUE_DECORATION",
    WATER_TREE = "WATER_TREE",
}
PICKUPSOUNDS = {
    DEFAULT_FALLBACK = "dontstarve/HUD/collect_resource", cloth = "aqol/new_test/cloth", gem = "aqol/new_test/gem",
    grainy = "aqol/new_test/grainy", metal = "aqol/new_test/metal", paper = "aqol/new_test/paper",
    rock = "aqol/new_test/rock", squidgy = "aqol/new_test/squidgy",
    vegetation_firm = "aqol/new_test/vegetation_firm", vegetation_grassy = "aqol/new_test/vegetation_grassy",
    wood = "aqol/new_test/wood",
}
SEASONS = { AUTUMN = "autumn", CAVES = "caves", SPRING = "spring", SUMMER = "summer", WINTER = "winter" }
SNOW_THRESH = 0.015
SPECIAL_SCRAPBOOK_PAGES = {}
SPECIAL_SCRAPBOOK_PAGES_LOOKUP = {}
SPELLTYPES = {
    LUNAR_SWAMP_BOMB = "lunar_swamp_bomb", SHADOW_SWAMP_BOMB = "shadow_swamp_bomb",
    WORTOX_REVIVER_LOCK = "wortox_reviver_lock", WURT_LUNAR = "wurt_lunar", WURT_SHADOW = "wurt_shadow",
}
STATIC_PRIORITY = 10000
STORM_TYPES = { MOONSTORM = 2, NONE = 0, SANDSTORM = 1 }
TEMP_ITEM_ID = "0"
TENDENCY = { DEFAULT = "DEFAULT", ORNERY = "ORNERY", PUDGY = "PUDGY", RIDER = "RIDER" }
THRALL_TYPES = { LUNAR = { PLANT = "plant" }, SHADOW = { MOUTH = "mouth", TRIO = "trio" } }
TOOLACTIONS = {
    CHOP = true, DIG = true, HAMMER = true, MINE = true, NET = true, PLAY = true, SCYTHE = true, UNSADDLE = true,
}
TROPHYSCALE_TYPES = { FISH = "fish", OVERSIZEDVEGGIES = "oversizedveggies" }
VALID_KITCOON_BUILDS = {
    "kitcoon_forest_build", "kitcoon_savanna_build", "kitcoon_deciduous_build", "kitcoon_marsh_build",
    "kitcoon_grass_build", "kitcoon_rocky_build", "kitcoon_desert_build", "kitcoon_moon_build", "kitcoon_yot_build",
}
WORMHOLETYPE = { OCEANWHIRLPORTAL = 2, TENTAPILLAR = 1, VAULTLOBBYEXIT = 3, WORM = 0 }
