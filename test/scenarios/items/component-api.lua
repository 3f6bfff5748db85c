-- The method names, default fields and tags of every item and structure component, and of its replica.
local T = require("support/items")

local COMPONENTS = [[
    activatable armor bait book builder complexprojectile container cookable cooker deployable deployhelper
    disappears dryable dryer edible equippable explosive fertilizer finiteuses floater forcecompostable fuel fueled
    growable harvestable healer instrument insulator inventory inventoryitem inventoryitemmoisture lighter machine
    perishable pickable placer plantable portablestructure preserver projectile prototyper reader rechargeable
    repairable repairer savedrotation sleepingbag spellcaster stackable stewer symbolswapdata teleporter tool
    tradable trader unwrappable upgradeable upgrader useableitem waterproofer watersource wateryprotection weapon
    witherable workable workmultiplier
    smotherer
]]

-- Drawn at random, or set by the clock.
local UNSTABLE = { wither_temp = true, rejuvenate_temp = true, lastUpdate = true }

local function methods(class)
    local names = {}
    for _, name in ipairs(T.sorted_keys(class)) do
        if type(class[name]) == "function" and name:find("^%u") then table.insert(names, name) end
    end
    return table.concat(names, " ")
end

for name in COMPONENTS:gmatch("%S+") do
    local inst, fields = T.bare(name), {}
    for key, value in pairs(T.fields(inst.components[name])) do
        if not UNSTABLE[key] and type(value) ~= "function" and not key:find("^_") then
            fields[key] = type(value) == "table" and "table" or value
        end
    end
    Lab.out("== " .. name)
    T.say("methods", methods(getmetatable(inst.components[name])))
    T.say("fields", fields)
    T.say("tags", T.tags(inst))
    if inst.replica[name] then T.say("replica", methods(getmetatable(inst.replica[name]))) end
end
