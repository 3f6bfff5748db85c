-- The numbers of every built-in item, plant and structure.
local T = require("support/items")

local PREFABS = [[
    flint rocks goldnugget nitre redgem bluegem purplegem marble cutstone log livinglog boards twigs cutgrass cutreeds
    rope papyrus charcoal ash transistor gears nightmarefuel silk spidergland healingsalve stinger honeycomb
    houndstooth boneshard pigskin beefalowool deerclops_eyeball poop meat cookedmeat meat_dried smallmeat
    cookedsmallmeat smallmeat_dried drumstick drumstick_cooked monstermeat cookedmonstermeat monstermeat_dried berries
    berries_cooked carrot carrot_cooked petals seeds seeds_cooked honey ice spoiled_food meatballs icecream wetgoop
    bonesoup axe goldenaxe pickaxe goldenpickaxe shovel goldenshovel hammer spear torch armorwood armorgrass
    footballhat backpack dug_berrybush dug_grass dug_sapling berrybush grass sapling flower carrot_planted pinecone
    pinecone_sapling evergreen_short evergreen_normal evergreen_tall evergreen_stump rock1 rock2 rock_flintless
    treasurechest icebox cookpot researchlab researchlab2 campfire firepit wall_stone wall_wood wall_hay
    wall_stone_item wall_wood_item wall_hay_item
]]

local FIELDS = {
    armor = "condition absorb_percent weakness", burnable = "burntime burning", container = "numslots type",
    cookable = "product", edible = "foodtype secondaryfoodtype healthvalue hungervalue sanityvalue temperaturedelta",
    equippable = "equipslot", fertilizer = "fertilizervalue withered_cycles", finiteuses = "total consumption",
    fuel = "fueltype fuelvalue", fueled = "maxfuel currentfuel sections accepting bonusmult", healer = "health",
    health = "maxhealth currenthealth", inventoryitem = "cangoincontainer sinks", perishable = "perishtime",
    pickable = "product baseregentime quickpick", repairable = "repairmaterial", stackable = "maxsize",
    tool = "actions",
    tradable = "goldvalue", waterproofer = "effectiveness", weapon = "damage attackwear",
}

local TAGS = [[
    structure plant tree stump shelter boulder wall meat monstermeat rawmeat molebait cattoy flower frozen fridge
    sharp renewable chop_workable mine_workable dig_workable hammer_workable health_wood health_stone health_hay
    preparedfood prototyper cooker stewer blocker
]]

for prefab in PREFABS:gmatch("%S+") do
    local inst, parts = Lab.spawn(prefab, 0, 0), {}
    for _, name in ipairs(T.sorted_keys(FIELDS)) do
        local values = {}
        for field in (inst.components[name] and FIELDS[name] or ""):gmatch("%S+") do
            table.insert(values, T.show(inst.components[name][field]))
        end
        if #values > 0 then table.insert(parts, name .. "(" .. table.concat(values, " ") .. ")") end
    end
    for tag in TAGS:gmatch("%S+") do
        if inst:HasTag(tag) then table.insert(parts, tag) end
    end
    Lab.out(prefab .. ": " .. table.concat(parts, " "))
    inst:Remove()
end
