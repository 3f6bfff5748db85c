-- Things that are switched, unlocked, plugged in or otherwise used.
local Labels, State, Steps = require("actions/labels"), require("actions/state"), require("actions/steps")
local part, says, is_mimic = State.part, State.says, State.is_mimic

local actions = {}

local function verb_from(method)
    return function(act)
        local target = act.target
        if target[method] then return target[method](target, act.doer) end
    end
end

actions.ACTIVATE = {
    priority = 2, invalid_hold_action = true,
    strfn = verb_from("GetActivateVerb"),
    stroverridefn = verb_from("OverrideActivateVerb"),
    map_remap = require("actions/wormholemap").remap,
    fn = function(act)
        local activatable = act.target.components.activatable
        if activatable == nil or State.is_alight(act.target) then return end
        local result, reason = activatable:CanActivate(act.doer)
        if result ~= false then result, reason = activatable:DoActivate(act.doer) end
        -- Handlers that return nothing have succeeded.
        return result ~= false, reason
    end,
}

local function switch(on)
    return function(act)
        local device = act.target or act.invobject
        local machine = part(device, "machine")
        if machine == nil or not machine:IsOn() ~= on then return end
        machine[on and "TurnOn" or "TurnOff"](machine, device)
        return true
    end
end

actions.TURNON = {
    priority = 2, invalid_hold_action = true,
    fn = switch(true),
}
actions.TURNOFF = {
    priority = 2, invalid_hold_action = true,
    fn = switch(false),
    strfn = Labels.by_tag("target", "hasemergencymode", "EMERGENCY"),
}

actions.USEITEM = {
    priority = 1, instant = true,
    fn = function(act)
        local doer, item = act.doer, act.invobject
        if item == nil then return end
        if says(item, "toggleableitem", "CanInteract", doer) then
            return (item.components.toggleableitem:ToggleItem(doer))
        end
        local usable = says(item, "useableitem", "CanInteract", doer) and says(doer, "inventory", "IsOpenedBy", doer)
        if not usable or item:HasTag("cannotuse") then return end
        doer.sg.statemem.is_going_to_action_state = true
        local result = item.components.useableitem:StartUsingItem(doer)
        doer.sg.statemem.is_going_to_action_state = nil
        return result
    end,
}
actions.USEITEMON = {
    priority = 1, distance = 2, mount_valid = true,
    strfn = Labels.item_prefab,
    pre_action_cb = function(act)
        local hud = act.doer.HUD
        if not (hud and TheInput:ControllerAttached() and hud:IsControllerInventoryOpen()) then return end
        hud:CloseControllerInventory()
    end,
    fn = function(act)
        local usable = act.target and part(act.invobject, "useabletargeteditem")
        if not (usable and usable:CanInteract()) then return end
        local used, reason = usable:StartUsingItem(act.target, act.doer)
        if used then return true end
        return used, reason
    end,
}
actions.STOPUSINGITEM = {
    priority = 1,
    strfn = Labels.item_prefab,
    fn = function(act)
        local usable = part(act.invobject, "useabletargeteditem")
        if usable == nil then return end
        usable:StopUsingItem()
        return true
    end,
}
actions.FAN = {
    mount_valid = true, rmb = true,
    fn = function(act)
        local fan = part(act.invobject, "fan")
        if fan == nil then return end
        if is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        return fan:Fan(act.target or act.doer)
    end,
}

actions.UNLOCK = {
    fn = function(act)
        local lock = act.target.components.lock
        if lock == nil then return end
        if lock:IsLocked() then lock:Unlock(act.invobject, act.doer) end
        return true
    end,
}
actions.USEKLAUSSACKKEY = {
    fn = function(act)
        local lock = act.target.components.klaussacklock
        if lock == nil then return end
        local opened, reason = lock:UseKey(act.invobject, act.doer)
        if opened then return true end
        return false, reason
    end,
}
actions.UNLOAD_WINCH = {
    priority = 3, rmb = true,
    fn = function(act)
        local winch = act.target.components.winch
        if winch and winch.unloadfn then return winch.unloadfn(act.target) end
    end,
}
actions.START_PUSHING = {
    priority = 1, distance = 1.5, invalid_hold_action = true, rmb = true,
    strfn = Labels.by_tag("target", "pushing_roll", "ROLL"),
    fn = function(act)
        local pushable = part(act.target, "pushable")
        if pushable == nil or pushable:IsPushing() then return end
        pushable:StartPushing(act.doer)
        return true
    end,
}

actions.STARTELECTRICLINK = {
    priority = 2, invalid_hold_action = true,
    fn = function(act)
        local connector = part(act.target, "electricconnector")
        if connector == nil then return false end
        return connector[connector:IsLinking() and "EndLinking" or "StartLinking"](connector)
    end,
}
actions.ENDELECTRICLINK = {
    priority = 1, invalid_hold_action = true,
    fn = function(act)
        local connector = part(act.target, "electricconnector")
        if connector == nil then return false end
        return connector:Disconnect()
    end,
}
actions.CHARGE_FROM = {
    distance = 1.25,
    strfn = function(act)
        local item = act.invobject
        return item and item:HasTag("batteryuser") and "ITEM" or Labels.first(act.doer, { "batteryuser", "SELF" })
    end,
    fn = function(act)
        local user = part(act.invobject, "batteryuser") or act.doer.components.batteryuser
        if not (user and part(act.target, "battery")) then return false end
        return user:ChargeFrom(act.target)
    end,
}

local function excuse(id, reason)
    return function(act)
        Steps.explain(act.doer, id, reason)
        return true
    end
end

actions.APPLYMODULE = {
    mount_valid = true,
    fn = function(act)
        local circuit, owner = act.invobject, act.doer.components.upgrademoduleowner
        if not (owner and part(circuit, "upgrademodule")) then return false end
        local fits, reason = owner:CanUpgrade(circuit)
        if not fits then return false, reason end
        owner:PushModule((circuit.components.inventoryitem:RemoveFromOwner()))
        return true
    end,
}
actions.APPLYMODULE_FAIL = {
    instant = true, mount_valid = true,
    fn = excuse("APPLYMODULE", "NOTENOUGHSLOTS"),
    stroverridefn = Labels.of("APPLYMODULE"),
}
actions.REMOVEMODULES = {
    mount_valid = true,
    fn = function(act)
        local owner = act.doer.components.upgrademoduleowner
        if not (owner and part(act.invobject, "upgrademoduleremover")) then return false end
        if owner:NumModules() <= 0 then return false, "NO_MODULES" end
        local charge_lost = owner:PopOneModule()
        if charge_lost ~= 0 then owner:AddCharge(-charge_lost) end
        return true
    end,
}
actions.REMOVEMODULES_FAIL = {
    instant = true, mount_valid = true,
    fn = excuse("REMOVEMODULES", "NO_MODULES"),
    stroverridefn = Labels.of("REMOVEMODULES"),
}

return actions
