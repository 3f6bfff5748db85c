-- What the built-in creatures and their homes drop, beyond the common materials.
local items = require("prefabs/shared/item")

local SMALL = TUNING.STACK_SIZE_SMALLITEM

return items({
    lucky_goldnugget = {
        look = { "goldnugget", "gold_nugget" }, stack = SMALL, sinks = true, food = { FOODTYPE.ELEMENTAL, 10, 2 },
        with = { tradable = { goldvalue = 1 } },
    },
    lavae_cocoon = { sinks = true, tags = { "molebait" }, with = { bait = {} } },
    chesspiece_deerclops_sketch = {
        look = { "blueprint_sketch" }, tags = { "sketch" }, fuel = TUNING.SMALL_FUEL, with = { named = {} },
    },
    furtuft = { look = { "bearger_tuft" }, stack = SMALL, burns = TUNING.TINY_BURNTIME },
    tentaclespots = { stack = SMALL, with = { tradable = { goldvalue = TUNING.GOLD_VALUES.MEAT } } },
    tentaclespike = {
        look = { "spike", "tentacle_spike" }, tags = { "sharp", "weapon" },
        with = { weapon = { damage = TUNING.SPIKE_DAMAGE }, equippable = {}, finiteuses = {} },
        setup = function(inst)
            local uses = inst.components.finiteuses
            uses:SetMaxUses(TUNING.SPIKE_USES)
            uses:SetUses(TUNING.SPIKE_USES)
            uses:SetOnFinished(inst.Remove)
        end,
    },
    froglegs = {
        look = { "frog_legs" }, stack = SMALL, tags = { "smallmeat", "rawmeat", "catfood" },
        perishes = TUNING.PERISH_FAST,
        food = { FOODTYPE.MEAT, 0, TUNING.CALORIES_SMALL, -TUNING.SANITY_SMALL },
        with = { bait = {}, tradable = { goldvalue = 0 }, cookable = { product = "froglegs_cooked" } },
    },
    froglegs_cooked = {
        look = { "frog_legs", "frog_legs", "cooked" }, stack = SMALL, tags = { "smallmeat" },
        perishes = TUNING.PERISH_MED,
        food = { FOODTYPE.MEAT, TUNING.HEALING_TINY, TUNING.CALORIES_SMALL },
        with = { bait = {}, tradable = { goldvalue = 0 } },
    },
})
