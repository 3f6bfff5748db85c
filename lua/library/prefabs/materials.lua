-- What things are made of.
local items = require("prefabs/shared/item")

local SMALL, MEDIUM, LARGE = TUNING.STACK_SIZE_SMALLITEM, TUNING.STACK_SIZE_MEDITEM, TUNING.STACK_SIZE_LARGEITEM
local WOOD = { FOODTYPE.WOOD, 0, 0 }
local GRASS = { FOODTYPE.ROUGHAGE, TUNING.HEALING_TINY, TUNING.CALORIES_TINY / 2 }

local function mends(material, health) return { repairmaterial = material, healthrepairvalue = health } end

local function mineral(hunger, spec)
    spec.stack, spec.sinks = spec.stack or SMALL, spec.sinks ~= false
    spec.food = { FOODTYPE.ELEMENTAL, 10, hunger, 0, spec.also_food }
    spec.tags = { "molebait", "quakedebris", unpack(spec.tags or {}) }
    spec.with = MergeMaps({ bait = {}, tradable = {} }, spec.with or {})
    return spec
end

local function gem(colour)
    return mineral(5, {
        look = { "gems", "gems", colour .. "gem_idle" }, tags = { "gem" }, sinks = false,
        with = { repairer = { repairmaterial = MATERIALS.GEM, workrepairvalue = TUNING.REPAIR_GEMS_WORK } },
    })
end

local function blow_away_when_dropped(inst)
    local disappears = inst.components.disappears
    inst.components.inventoryitem:SetOnPutInInventoryFn(function() disappears:StopDisappear() end)
    inst:ListenForEvent("ondropped", function() disappears:PrepareDisappear() end)
    disappears:PrepareDisappear()
end

return items({
    flint = mineral(1, { tags = { "renewable" } }),
    rocks = mineral(1, {
        look = { "rocks", "rocks", "f1" }, tags = { "rocks" },
        with = { repairer = mends(MATERIALS.STONE, TUNING.REPAIR_ROCKS_HEALTH), tradable = { rocktribute = 1 } },
    }),
    goldnugget = mineral(2, { look = { "goldnugget", "gold_nugget" }, stack = MEDIUM, tags = { "minigameitem" } }),
    nitre = mineral(2, {
        also_food = FOODTYPE.NITRE, fuel = TUNING.MED_LARGE_FUEL, with = { fuel = { fueltype = FUELTYPE.CHEMICAL } },
    }),
    redgem = gem("red"),
    bluegem = gem("blue"),
    purplegem = gem("purple"),
    marble = {
        look = { "marble", "marble", "anim" }, stack = SMALL, sinks = true, tags = { "molebait", "quakedebris" },
        with = { bait = {} },
    },
    cutstone = {
        stack = LARGE, sinks = true, tags = { "molebait" },
        with = {
            bait = {}, tradable = { rocktribute = 3 }, repairer = mends(MATERIALS.STONE, TUNING.REPAIR_CUTSTONE_HEALTH),
        },
    },
    log = {
        stack = MEDIUM, tags = { "log" }, fuel = TUNING.MED_FUEL, burns = TUNING.MED_BURNTIME, food = WOOD,
        with = { tradable = {}, repairer = mends(MATERIALS.WOOD, TUNING.REPAIR_LOGS_HEALTH) },
    },
    livinglog = {
        stack = MEDIUM, fuel = TUNING.MED_FUEL, burns = TUNING.MED_BURNTIME, food = WOOD,
        with = { repairer = mends(MATERIALS.WOOD, TUNING.REPAIR_LOGS_HEALTH * 3) },
    },
    boards = {
        stack = LARGE, fuel = TUNING.LARGE_FUEL, burns = TUNING.LARGE_BURNTIME, food = WOOD,
        with = { repairer = mends(MATERIALS.WOOD, TUNING.REPAIR_BOARDS_HEALTH) },
    },
    twigs = {
        stack = SMALL, tags = { "cattoy", "renewable", "twigs" }, fuel = TUNING.SMALL_FUEL,
        burns = TUNING.SMALL_BURNTIME,
        food = { FOODTYPE.ROUGHAGE, TUNING.HEALING_TINY / 2, TUNING.CALORIES_TINY, 0, FOODTYPE.WOOD },
        with = { tradable = {}, repairer = mends(MATERIALS.WOOD, TUNING.REPAIR_STICK_HEALTH) },
    },
    cutgrass = {
        stack = SMALL, tags = { "cattoy", "renewable", "cutgrass" }, fuel = TUNING.SMALL_FUEL,
        burns = TUNING.SMALL_BURNTIME, food = GRASS,
        with = { tradable = {}, repairer = mends(MATERIALS.HAY, TUNING.REPAIR_CUTGRASS_HEALTH) },
    },
    cutreeds = { stack = SMALL, fuel = TUNING.SMALL_FUEL, burns = TUNING.SMALL_BURNTIME, food = GRASS },
    rope = {
        stack = MEDIUM, tags = { "cattoy" }, fuel = TUNING.MED_FUEL, burns = TUNING.LARGE_BURNTIME,
        with = { tradable = {} },
    },
    papyrus = {
        stack = SMALL, tags = { "cattoy", "bookcabinet_item" }, fuel = TUNING.SMALL_FUEL, burns = TUNING.SMALL_BURNTIME,
        with = { tradable = {} },
    },
    charcoal = {
        stack = SMALL, tags = { "molebait" }, fuel = TUNING.MED_FUEL, burns = TUNING.MED_BURNTIME,
        food = { FOODTYPE.BURNT, 20, 20 }, with = { bait = {}, tradable = {} },
    },
    ash = {
        look = { "ashes", "ash" }, stack = SMALL, sinks = true, tags = { "ashes", "molebait" },
        food = { FOODTYPE.BURNT, 20, 20 }, with = { bait = {}, tradable = {}, named = {}, disappears = {} },
        setup = blow_away_when_dropped,
    },
    transistor = { stack = LARGE },
    gears = {
        stack = SMALL, tags = { "molebait" },
        food = { FOODTYPE.GEARS, TUNING.HEALING_HUGE, TUNING.CALORIES_HUGE, TUNING.SANITY_HUGE },
        with = {
            bait = {},
            repairer = {
                repairmaterial = MATERIALS.GEARS, healthrepairvalue = TUNING.REPAIR_GEARS_HEALTH,
                workrepairvalue = TUNING.REPAIR_GEARS_WORK,
            },
        },
    },
    nightmarefuel = {
        look = { "nightmarefuel", "nightmarefuel", "idle_loop" }, stack = SMALL, fuel = TUNING.LARGE_FUEL,
        with = {
            fuel = { fueltype = FUELTYPE.NIGHTMARE }, waterproofer = { effectiveness = 0 },
            repairer = { repairmaterial = MATERIALS.NIGHTMARE,
                finiteusesrepairvalue = TUNING.NIGHTMAREFUEL_FINITEUSESREPAIRVALUE },
        },
    },
})
