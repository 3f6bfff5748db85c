local items = require("prefabs/shared/item")

local T = TUNING
local SMALL, MEDIUM = T.STACK_SIZE_SMALLITEM, T.STACK_SIZE_MEDITEM

---@param values number[] health, hunger, sanity and seconds until it rots
local function meat(look, stack, values, tags, forms)
    local monster, with = table.contains(tags, "monstermeat"), { bait = {}, edible = { ismeat = true } }
    with.tradable = { goldvalue = (not monster or look[1] == "meat_rack_food") and T.GOLD_VALUES.MEAT or 0 }
    if forms then
        with.cookable, with.dryable = { product = forms[1] }, { product = forms[2], drytime = forms[3] }
    end
    return {
        look = look, stack = stack, tags = { "meat", unpack(tags) }, perishes = values[4], with = with,
        food = { FOODTYPE.MEAT, values[1], values[2], values[3], monster and FOODTYPE.MONSTER or nil },
    }
end

local RAW, DRIED = { "rawmeat", "catfood", "lureplant_bait" }, { "lureplant_bait" }
local function rack(anim) return { "meat_rack_food", "meat_rack_food", anim } end

return items({
    meat = meat({ "meat", "meat", "raw" }, MEDIUM, { T.HEALING_TINY, T.CALORIES_MED, -T.SANITY_SMALL, T.PERISH_FAST },
        RAW, { "cookedmeat", "meat_dried", T.DRY_MED }),
    cookedmeat = meat({ "meat", "meat", "cooked" }, MEDIUM, { T.HEALING_SMALL, T.CALORIES_MED, 0, T.PERISH_MED }, {}),
    meat_dried = meat(rack("idle_dried_large"), MEDIUM,
        { T.HEALING_MED, T.CALORIES_MED, T.SANITY_MED, T.PERISH_PRESERVED }, DRIED),
    smallmeat = meat({ "meat_small", "meat_small", "raw" }, SMALL,
        { 0, T.CALORIES_SMALL, -T.SANITY_SMALL, T.PERISH_FAST }, RAW,
        { "cookedsmallmeat", "smallmeat_dried", T.DRY_FAST }),
    cookedsmallmeat = meat({ "meat_small", "meat_small", "cooked" }, SMALL,
        { T.HEALING_TINY, T.CALORIES_SMALL, 0, T.PERISH_MED }, {}),
    smallmeat_dried = meat(rack("idle_dried_small"), SMALL,
        { T.HEALING_MEDSMALL, T.CALORIES_SMALL, T.SANITY_SMALL, T.PERISH_PRESERVED }, DRIED),
    drumstick = meat({ "drumstick", "drumstick", "raw" }, MEDIUM,
        { 0, T.CALORIES_SMALL, -T.SANITY_SMALL, T.PERISH_FAST },
        { "drumstick", unpack(RAW) }, { "drumstick_cooked", "smallmeat_dried", T.DRY_FAST }),
    drumstick_cooked = meat({ "drumstick", "drumstick", "cooked" }, MEDIUM,
        { T.HEALING_TINY, T.CALORIES_SMALL, 0, T.PERISH_MED }, { "drumstick" }),
    monstermeat = meat({ "monstermeat", "meat_monster" }, MEDIUM,
        { -T.HEALING_MED, T.CALORIES_MEDSMALL, -T.SANITY_MED, T.PERISH_FAST }, { "monstermeat", "lureplant_bait" },
        { "cookedmonstermeat", "monstermeat_dried", T.DRY_FAST }),
    cookedmonstermeat = meat({ "monstermeat", "meat_monster", "cooked" }, MEDIUM,
        { -T.HEALING_SMALL, T.CALORIES_MEDSMALL, -T.SANITY_SMALL, T.PERISH_SLOW }, { "monstermeat" }),
    monstermeat_dried = meat(rack("idle_dried_monster"), MEDIUM,
        { -T.HEALING_SMALL, T.CALORIES_MEDSMALL, -T.SANITY_TINY, T.PERISH_PRESERVED },
        { "monstermeat", "lureplant_bait" }),
})
