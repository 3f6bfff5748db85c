local State = require("actions/state")
local says = State.says

local actions = {}

local function is_fit_to_ride(mount)
    local rideable = mount.components.rideable
    return rideable and rideable.canride and not mount.hitchingspot
        and not (says(mount, "health", "IsDead") or says(mount, "freezable", "IsFrozen")
            or says(mount, "hitchable", "GetHitch"))
end

actions.MOUNT = {
    priority = 1, encumbered_valid = true, rmb = true,
    fn = function(act)
        local doer, mount, rideable = act.doer, act.target, act.target.components.rideable
        local war_saddled = rideable and rideable.saddle and rideable.saddle:HasTag("combatmount")
        if says(mount, "combat", "HasTarget") and not war_saddled then return false, "TARGETINCOMBAT" end
        if not is_fit_to_ride(mount) then return false end
        if rideable:IsBeingRidden() then return false, "INUSE" end
        if mount:HasTag("dogrider_only") and doer:HasTag("dogrider") and mount._playerlink ~= doer then return false end
        doer.components.rider:Mount(mount)
        return true
    end,
}
actions.DISMOUNT = {
    priority = 1, encumbered_valid = true, instant = true, mount_valid = true, rmb = true,
    fn = function(act)
        if act.doer ~= act.target or not says(act.doer, "rider", "IsRiding") then return end
        act.doer.components.rider:Dismount()
        return true
    end,
}

--- An `fn` that tends a calm, living animal through its component `name`.
local function tending(name, tend)
    return function(act)
        local animal = act.target
        if says(animal, "combat", "HasTarget") then return false, "TARGETINCOMBAT" end
        if says(animal, "health", "IsDead") then return false end
        if State.is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        if animal.components[name] == nil then return end
        tend(animal.components[name], act)
        return true
    end
end

actions.SADDLE = {
    priority = 1,
    fn = tending("rideable", function(rideable, act)
        act.doer:PushEvent("saddle", { target = act.target })
        act.doer.components.inventory:RemoveItem(act.invobject)
        rideable:SetSaddle(act.doer, act.invobject)
    end),
}
actions.UNSADDLE = {
    priority = 3,
    fn = tending("rideable", function(rideable, act)
        act.doer:PushEvent("saddle", { target = act.target })
        rideable:SetSaddle(act.doer, nil)
    end),
}
actions.BRUSH = {
    priority = 3,
    fn = tending("brushable", function(brushable, act) brushable:Brush(act.doer, act.invobject) end),
}

return actions
