-- What creatures leave, other than meat.
local items = require("prefabs/shared/item")

local SMALL, MEDIUM = TUNING.STACK_SIZE_SMALLITEM, TUNING.STACK_SIZE_MEDITEM

return items({
    silk = {
        stack = SMALL, tags = { "cattoy" }, with = { tradable = {}, upgrader = { upgradetype = UPGRADETYPES.SPIDER } },
    },
    spidergland = {
        look = { "spider_gland" }, stack = MEDIUM, tags = { "cattoy" }, burns = TUNING.TINY_BURNTIME,
        with = { tradable = {}, healer = { health = TUNING.HEALING_MEDSMALL } },
    },
    healingsalve = { look = { "spider_gland_salve" }, stack = SMALL,
        with = { healer = { health = TUNING.HEALING_MED } } },
    stinger = { stack = SMALL, burns = TUNING.SMALL_BURNTIME },
    honeycomb = { stack = MEDIUM, tags = { "honeyed" }, with = { tradable = {} } },
    houndstooth = { look = { "houndstooth", "hounds_tooth" }, stack = SMALL, tags = { "blowpipeammo" } },
    boneshard = { look = { "bone_shards" }, stack = MEDIUM },
    pigskin = {
        stack = SMALL, burns = 10, food = { FOODTYPE.HORRIBLE, 10, 10 },
        with = { tradable = { goldvalue = TUNING.GOLD_VALUES.MEAT } },
    },
    beefalowool = {
        look = { "beefalo_wool" }, stack = SMALL, tags = { "cattoy" }, fuel = TUNING.MED_FUEL,
        burns = TUNING.MED_BURNTIME, with = { tradable = {} },
    },
    deerclops_eyeball = {
        stack = TUNING.STACK_SIZE_LARGEITEM, tags = { "deerclops_eyeball" }, with = { tradable = {} },
        food = { FOODTYPE.MEAT, TUNING.HEALING_HUGE, TUNING.CALORIES_HUGE, -TUNING.SANITY_MED },
    },
    poop = {
        look = { "poop", "poop", "dump" }, stack = MEDIUM, fuel = TUNING.MED_FUEL, burns = TUNING.MED_BURNTIME,
        with = {
            smotherer = {},
            fertilizer = {
                fertilizervalue = TUNING.POOP_FERTILIZE, soil_cycles = TUNING.POOP_SOILCYCLES,
                withered_cycles = TUNING.POOP_WITHEREDCYCLES,
            },
        },
    },
})
