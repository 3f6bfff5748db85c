-- The game's constants: events. Written by scripts/record-game-facts.ts.
CARRAT_MUSIC_STATES = { NONE = 0, RACE = 2, TRAINING = 1 }
EVENTSERVER_LEVEL_LOCATIONS = { LAVAARENA = { "lavaarena" }, QUAGMIRE = { "quagmire" } }
FESTIVAL_EVENTS = { LAVAARENA = "lavaarena", NONE = "none", QUAGMIRE = "quagmire" }
FESTIVAL_EVENT_BACKEND_PREFABS = { "none_fest_backend" }
FESTIVAL_EVENT_FRONTEND_PREFABS = { "none_fest_frontend" }
FESTIVAL_EVENT_GLOBAL_PREFABS = { "none_fest_global" }
FESTIVAL_EVENT_MUSIC = {
    lavaarena = { bank = "lava_arena.fsb", sound = "dontstarve/music/lava_arena/FE_1_2" },
    quagmire = { bank = "quagmire.fsb", sound = "dontstarve/quagmire/music/FE" },
}
HALLOWEDNIGHTS_TINKET_END = 46
HALLOWEDNIGHTS_TINKET_START = 32
IS_YEAR_OF_THE_SPECIAL_EVENTS = {
    year_of_the_beefalo = true, year_of_the_bunnyman = true, year_of_the_carrat = true, year_of_the_catcoon = true,
    year_of_the_dragonfly = true, year_of_the_gobbler = true, year_of_the_knight = true, year_of_the_pig = true,
    year_of_the_snake = true, year_of_the_varg = true,
}
NUM_HALLOWEENCANDY = 14
NUM_HALLOWEEN_ORNAMENTS = 6
NUM_HALLOWEEN_PUMPKINCARVERS = 3
NUM_WINTERFOOD = 9
PREVIOUS_FESTIVAL_EVENTS = { "lavaarena", "quagmire" }
PREVIOUS_FESTIVAL_EVENTS_ORDER = {
    { id = "lavaarena", season = 2 }, { id = "quagmire", season = 1 }, { id = "lavaarena", season = 1 },
}
QUAGMIRE_NUM_FOOD_PREFABS = 69
QUAGMIRE_NUM_SEEDS_PREFABS = 7
QUAGMIRE_RECIPETABS = {
    QUAGMIRE_MEALINGSTONE = {
        crafting_station = true, icon = "tab_quagmire_mealingstone.tex", icon_atlas = "images/quagmire_hud.xml",
        sort = 0, str = "QUAGMIRE_MEALINGSTONE",
    },
    QUAGMIRE_TRADER_ELDER = {
        crafting_station = true, icon = "tab_quagmire_swampigelder.tex", icon_atlas = "images/quagmire_hud.xml",
        shop = true, sort = 0, str = "QUAGMIRE_TRADER_ELDER",
    },
    QUAGMIRE_TRADER_KID = {
        crafting_station = true, icon = "tab_quagmire_trader_kid.tex", icon_atlas = "images/quagmire_hud.xml",
        shop = true, sort = 0, str = "QUAGMIRE_TRADER_KID",
    },
    QUAGMIRE_TRADER_MERM1 = {
        crafting_station = true, icon = "tab_quagmire_trader_merm1.tex", icon_atlas = "images/quagmire_hud.xml",
        shop = true, sort = 0, str = "QUAGMIRE_TRADER_MERM1",
    },
    QUAGMIRE_TRADER_MERM2 = {
        crafting_station = true, icon = "tab_quagmire_trader_merm2.tex", icon_atlas = "images/quagmire_hud.xml",
        shop = true, sort = 0, str = "QUAGMIRE_TRADER_MERM2",
    },
    QUAGMIRE_TRADER_MUM = {
        crafting_station = true, icon = "tab_quagmire_trader_mum.tex", icon_atlas = "images/quagmire_hud.xml",
        shop = true, sort = 0, str = "QUAGMIRE_TRADER_MUM",
    },
}
QUAGMIRE_USE_KLUMP = false
SPECIAL_EVENTS = {
    CARNIVAL = "crow_carnival", HALLOWED_NIGHTS = "hallowed_nights", NONE = "none", WINTERS_FEAST = "winters_feast",
    YOTB = "year_of_the_beefalo", YOTC = "year_of_the_carrat", YOTD = "year_of_the_dragonfly",
    YOTG = "year_of_the_gobbler", YOTH = "year_of_the_knight", YOTP = "year_of_the_pig",
    YOTR = "year_of_the_bunnyman", YOTS = "year_of_the_snake", YOTV = "year_of_the_varg",
    YOT_CATCOON = "year_of_the_catcoon",
}
SPECIAL_EVENT_BACKEND_PREFABS = { "year_of_the_knight_event_backend" }
SPECIAL_EVENT_FRONTEND_PREFABS = { "year_of_the_knight_event_frontend" }
SPECIAL_EVENT_GLOBAL_PREFABS = { "year_of_the_knight_event_global" }
SPECIAL_EVENT_MUSIC = {
    crow_carnival = { bank = "music_frontend.fsb", sound = "dontstarve/music/music_FE_summerevent" },
    hallowed_nights = {
        bank = "music_frontend_hallowednights2024.fsb", sound = "dontstarve/music/music_FE_hallowednights2025",
    },
    winters_feast = {
        bank = "music_frontend_wintersfeast2025.fsb", sound = "dontstarve/music/music_FE_winterfeast2025",
    },
    year_of_the_beefalo = { bank = "music_frontend_yotb.fsb", sound = "yotb_2021/music/FE" },
    year_of_the_bunnyman = { bank = "music_frontend_yotg.fsb", sound = "dontstarve/music/music_FE_yotg" },
    year_of_the_carrat = { bank = "music_frontend_yotc.fsb", sound = "dontstarve/music/music_FE_yotc" },
    year_of_the_catcoon = { bank = "music_frontend_yotg.fsb", sound = "dontstarve/music/music_FE_yotg" },
    year_of_the_dragonfly = { bank = "music.fsb", sound = "dontstarve/music/music_FE_boatrace" },
    year_of_the_gobbler = { bank = "music_frontend_yotg.fsb", sound = "dontstarve/music/music_FE_yotg" },
    year_of_the_knight = { bank = "music_frontend_yoth2026.fsb", sound = "dontstarve/music/music_FE_yoth2026" },
    year_of_the_pig = { bank = "music_frontend_yotg.fsb", sound = "dontstarve/music/music_FE_yotg" },
    year_of_the_varg = { bank = "music_frontend_yotg.fsb", sound = "dontstarve/music/music_FE_yotg" },
}
WORLD_EXTRA_EVENTS = {}
WORLD_FESTIVAL_EVENT = "none"
WORLD_SPECIAL_EVENT = "year_of_the_knight"
YOTB_COSTUMES = {
    BEAST = 256, DOLL = 2, FESTIVE = 128, FORMAL = 16, ICE = 64, NATURE = 8, ROBOT = 4, VICTORIAN = 32, WAR = 1,
}
YOTH_HORSE_NAMES = { "CONQUEST", "WAR", "FAMINE", "DEATH" }
