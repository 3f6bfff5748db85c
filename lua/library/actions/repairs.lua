local Labels, State = require("actions/labels"), require("actions/state")
local part, says = State.part, State.says

local actions = {}

local function repair_material(act)
    local doer = act.doer
    if says(doer, "inventory", "IsHeavyLifting") and not says(doer, "rider", "IsRiding") then
        return doer.components.inventory:GetEquippedItem(EQUIPSLOTS.BODY)
    end
    return act.invobject
end

actions.REPAIR = {
    encumbered_valid = true, mount_valid = true,
    strfn = Labels.by_tag("target", "repairable_moon_altar", "SOCKET", "repairable_vitae", "REFRESH"),
    fn = function(act)
        local repairable, forged = part(act.target, "repairable"), part(act.target, "forgerepairable")
        if repairable then
            local material = repair_material(act)
            if part(material, "repairer") then return repairable:Repair(act.doer, material) end
        elseif forged and part(act.invobject, "forgerepair") then
            return forged:Repair(act.doer, act.invobject)
        end
    end,
}
actions.SEW = {
    mount_valid = true,
    strfn = Labels.by_tag("invobject", "tape", "PATCH"),
    fn = function(act)
        local kit = part(act.target, "fueled") and part(act.invobject, "sewing")
        if kit then return kit:DoSewing(act.target, act.doer) end
    end,
}
actions.UPGRADE = {
    priority = 1, rmb = true,
    strfn = function(act)
        return act.target and Labels.first(act.target, { UPGRADETYPES.WATERPLANT .. "_upgradeable", "WATERPLANT" })
    end,
    fn = function(act)
        local item, upgradeable = act.invobject, part(act.target, "upgradeable")
        if not (item and upgradeable and says(item, "upgrader", "CanUpgrade", act.target, act.doer)) then return end
        local can, reason = upgradeable:CanUpgrade()
        if not can then return false, reason end
        return upgradeable:Upgrade(item, act.doer)
    end,
}
actions.WAX = {
    mindistance = 1.5, encumbered_valid = true,
    fn = function(act)
        local waxable = act.target.components.waxable
        if waxable == nil then return end
        if State.is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        return waxable:Wax(act.doer, act.invobject)
    end,
}

actions.REPAIR_LEAK = {
    distance = 2.5, invalid_hold_action = true,
    fn = function(act)
        local leak = act.invobject and part(act.target, "boatleak")
        if leak and act.target:HasTag("boat_leak") then return leak:Repair(act.doer, act.invobject) end
    end,
}

local function pry_off_patch(hole)
    local patch = SpawnPrefab("boatpatch")
    local repairer = part(patch, "repairer")
    if repairer and repairer.healthrepairvalue then
        local hull = hole:GetCurrentPlatform().components.health
        if hull then hull:DoDelta(-repairer.healthrepairvalue) end
    end
    hole.components.lootdropper:FlingItem(patch)
end

actions.UNPATCH = {
    distance = 0.5,
    fn = function(act)
        local leak = part(act.target, "boatleak")
        if leak == nil then return false end
        if act.target.components.lootdropper == nil then return true end
        if leak:GetRemainingRepairedTime() == nil then pry_off_patch(act.target) end
        leak:SetState("small_leak")
        return true
    end,
}

return actions
