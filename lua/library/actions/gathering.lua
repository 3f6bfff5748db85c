local Labels, Reach, State = require("actions/labels"), require("actions/reach"), require("actions/state")
local part, says = State.part, State.says

local actions = {}

-- What is knocked loose, and not plucked, can be reached with a weapon.
local function jostling_range(doer, target)
    local combat = target and doer.replica.combat
    local jostled = combat and target:HasAnyTag("jostlepick", "jostlerummage", "jostlesearch")
    return jostled and combat:GetWeaponAttackRange() or 0
end

actions.PICK = {
    canforce = true, mount_valid = true,
    strfn = Labels.by_tag("target",
        "pickable_harvest_str", "HARVEST", "pickable_rummage_str", "RUMMAGE", "pickable_search_str", "SEARCH"),
    theme_music_fn = Labels.by_tag("target", "farm_plant", "farming"),
    extra_arrive_dist = function(doer, dest, act)
        return Reach.over_water(doer, dest) + jostling_range(doer, act and act.target)
    end,
    rangecheckfn = function(doer, target)
        if target == nil then return end
        local range = 4 + target:GetPhysicsRadius(0) + jostling_range(doer, target)
        return doer:GetPosition():DistSq(target:GetPosition()) <= range * range
    end,
    validfn = function(act)
        if act.target and says(act.target, "pickable", "CanBePicked") then return true end
        local searchable = part(act.target, "searchable")
        return searchable and searchable.canbesearched
    end,
    fn = function(act)
        local pickable, searchable = part(act.target, "pickable"), part(act.target, "searchable")
        if pickable == nil then
            if searchable then return searchable:Search(act.doer) end
            return
        end
        if pickable:IsStuck() then return false, "STUCK" end
        pickable:Pick(act.doer)
        return true
    end,
}

local function take_from_rack(rack, item, doer)
    local taken = rack.components.container:RemoveItem(item)
    if taken == nil then return end
    taken.prevcontainer = nil
    taken.prevslot = nil
    doer.components.inventory:GiveItem(taken)
    return true
end

actions.HARVEST = {
    strfn = function(act)
        local target = act.target
        if target and target.prefab == "birdcage" then return "FREE" end
        return part(target, "crop") and Labels.first(target, { "withered", "WITHERED" })
    end,
    fn = function(act)
        local doer, target, parts = act.doer, act.target, act.target.components
        if parts.crop then return (parts.crop:Harvest(doer)) end
        local producer = parts.harvestable or parts.stewer or parts.dryer
        if producer then return producer:Harvest(doer) end
        if parts.dryingrack and parts.container and act.invobject then
            return take_from_rack(target, act.invobject, doer)
        end
        if says(target, "occupiable", "IsOccupied") then
            local occupant = parts.occupiable:Harvest(doer)
            if occupant == nil then return end
            doer.components.inventory:GiveItem(occupant)
            return true
        end
        if parts.quagmire_tappable then return parts.quagmire_tappable:Harvest(doer) end
    end,
}
actions.SCYTHE = {
    distance = 1.8, invalid_hold_action = true, rmb = true,
    fn = function(act)
        local scythe = act.invobject
        if not (scythe and scythe.DoScythe) then return false end
        if State.is_mimic(scythe) then return false, "ITEMMIMIC" end
        scythe:DoScythe(act.target, act.doer)
        return true
    end,
}

actions.WOBY_PICK = {
    extra_arrive_dist = function(doer) return doer:HasTag("largecreature") and 1.5 or 0.5 end,
    validfn = function(act)
        local pickable = part(act.target, "pickable")
        return act.doer:GetForagerTarget() ~= nil or pickable ~= nil and not pickable:CanBePicked()
    end,
    -- Digs up one extra product, and leaves the plant as it was.
    fn = function(act)
        local plant, pickable = act.target, part(act.target, "pickable")
        if pickable == nil then return false end
        local usual_yield = pickable.numtoharvest
        pickable.numtoharvest = 1
        local loot = pickable:SpawnProductLoot(act.doer)
        pickable.numtoharvest = usual_yield
        if loot == nil then return false end
        if loot.is_a == nil or not loot:is_a(EntityScript) then
            for _, item in ipairs(loot) do
                LaunchAt(item, plant, act.doer, nil, nil, plant:GetPhysicsRadius(0) + 0.25)
            end
        end
        return true
    end,
}

return actions
