local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local USEITEM, INVENTORY = {}, {}

local may_feed_player = require("actions/feedingrule")

local function eats(eater, food)
    for _, group in pairs(FOODGROUP) do
        if eater:HasTag(group.name .. "_eater") and Client.first_kind(food, group.types, "edible_", "") then
            return true
        end
    end
    for _, kind in pairs(FOODTYPE) do
        if food:HasTag("edible_" .. kind) and eater:HasTag(kind .. "_eater") then return true end
    end
    return false
end

local function feed(food, doer, target)
    if target:HasAnyTag("critter", "woby", "handfed") then
        return (Client.follows(target, doer) or target:HasTag("fedbyall")) and "FEED"
    end
    if target:HasTag("player") then return may_feed_player(target, food) and "FEEDPLAYER" end
    return target:HasTag("small_livestock") and Client.says(target, "inventoryitem", "IsHeld") and "FEED"
end

local NOT_COMPOSTABLE = { "edible_ELEMENTAL", "edible_GEARS", "edible_INSECT", "edible_BURNT" }

function USEITEM.edible(inst, doer, target, right)
    if Client.is_riding(target) or target:HasTag("wereplayer") or not Client.can_reach(doer, target) then return end
    if (right or target:HasAnyTag("critter", "woby")) and eats(target, inst) then return feed(inst, doer, target) end
    return target:HasTag("compostingbin_accepts_items") and not inst:HasAnyTag(NOT_COMPOSTABLE) and "ADDCOMPOSTABLE"
end

function INVENTORY.edible(inst, doer, right)
    local rider = doer.replica.rider
    local mount, on_cursor = rider and rider:GetMount(), Client.is_on_cursor(doer, inst)
    if mount and on_cursor then return eats(mount, inst) and "FEED" end
    if mount and not right and doer.components.playercontroller.isclientcontrollerattached and eats(mount, inst) then
        return "FEED"
    end
    return (right or inst.replica.equippable == nil) and eats(doer, inst) and "EAT"
end

INVENTORY.soul = Rules.for_doer("souleater", "EAT")

function USEITEM.soul(_, doer, target)
    return doer == target and target:HasTag("souleater") and "EAT"
end

return Rules.collectors({ USEITEM = USEITEM, INVENTORY = INVENTORY })
