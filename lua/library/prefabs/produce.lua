-- Food that grows or is gathered, and what it rots to.
local items = require("prefabs/shared/item")

local T = TUNING
local SMALL = T.STACK_SIZE_SMALLITEM

local function veggie(look, health, hunger, perishes, cooked, second_type)
    return {
        look = look, stack = SMALL, burns = 10, perishes = perishes,
        food = { FOODTYPE.VEGGIE, health, hunger, 0, second_type },
        with = { bait = {}, tradable = {}, cookable = cooked and { product = cooked } },
    }
end

local function melt(inst) inst.components.perishable:SetOnPerishFn(inst.Remove) end

return items({
    berries = veggie({ "berries" }, 0, T.CALORIES_TINY, T.PERISH_FAST, "berries_cooked", FOODTYPE.BERRY),
    berries_cooked = veggie({ "berries", "berries", "cooked" }, T.HEALING_TINY, T.CALORIES_SMALL, T.PERISH_SUPERFAST,
        nil,
        FOODTYPE.BERRY),
    carrot = veggie({ "carrot" }, T.HEALING_TINY, T.CALORIES_SMALL, T.PERISH_MED, "carrot_cooked"),
    carrot_cooked = veggie({ "carrot", "carrot", "cooked" }, T.HEALING_SMALL, T.CALORIES_SMALL, T.PERISH_FAST),
    petals = {
        look = { "petals", "flower_petals", "anim" }, stack = SMALL, tags = { "cattoy" }, fuel = T.TINY_FUEL,
        burns = T.TINY_BURNTIME, perishes = T.PERISH_FAST, food = { FOODTYPE.VEGGIE, T.HEALING_TINY, 0 },
        with = { tradable = {} },
    },
    seeds = {
        stack = SMALL, burns = T.SMALL_BURNTIME, perishes = T.PERISH_SUPERSLOW,
        food = { FOODTYPE.SEEDS, 0, T.CALORIES_TINY / 2 },
        with = { bait = {}, tradable = {}, cookable = { product = "seeds_cooked" } },
    },
    seeds_cooked = {
        look = { "seeds", "seeds", "cooked" }, stack = SMALL, burns = T.SMALL_BURNTIME, perishes = T.PERISH_MED,
        food = { FOODTYPE.SEEDS, T.HEALING_TINY, T.CALORIES_TINY / 2 }, with = { bait = {}, tradable = {} },
    },
    honey = {
        stack = SMALL, tags = { "honeyed" }, perishes = T.PERISH_SUPERSLOW, with = { tradable = {} },
        food = { FOODTYPE.GENERIC, T.HEALING_SMALL, T.CALORIES_TINY },
    },
    ice = {
        look = { "ice", "ice", "f1" }, stack = SMALL, tags = { "frozen", "molebait" }, perishes = T.PERISH_SUPERFAST,
        food = { FOODTYPE.GENERIC, T.HEALING_TINY / 2, T.CALORIES_TINY / 4 }, setup = melt,
        with = {
            bait = {}, tradable = {}, watersource = {}, smotherer = {},
            edible = {
                degrades_with_spoilage = false, temperaturedelta = T.COLD_FOOD_BONUS_TEMP,
                temperatureduration = T.FOOD_TEMP_BRIEF * 1.5,
            },
        },
    },
    spoiled_food = {
        look = { "spoiled", "spoiled_food" }, stack = SMALL, tags = { "icebox_valid", "saltbox_valid", "show_spoiled" },
        fuel = T.SMALL_FUEL, burns = T.SMALL_BURNTIME, food = { FOODTYPE.GENERIC, T.SPOILED_HEALTH, T.SPOILED_HUNGER },
        with = {
            tradable = {}, smotherer = {},
            fertilizer = {
                fertilizervalue = T.SPOILEDFOOD_FERTILIZE, soil_cycles = T.SPOILEDFOOD_SOILCYCLES,
                withered_cycles = T.SPOILEDFOOD_WITHEREDCYCLES,
            },
        },
    },
})
