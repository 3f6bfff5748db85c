local Labels, State = require("actions/labels"), require("actions/state")
local Wormholemap = require("actions/wormholemap")
local part, says = State.part, State.says

local actions = {}

actions.WALKTO = {
    priority = -4, encumbered_valid = true, ghost_valid = true, invalid_hold_action = true, mount_valid = true,
}
actions.TRAVEL = {
    fn = function(act)
        local travel = act.target and act.target.travel_action_fn
        if travel == nil then return end
        travel(act.doer)
        return true
    end,
}
actions.MIGRATE = {
    encumbered_valid = true, ghost_valid = true,
    fn = function(act)
        local migrator = part(act.target, "worldmigrator")
        return migrator ~= nil and migrator:Activate(act.doer)
    end,
}

local function is_open(entrance)
    return entrance ~= nil and says(entrance, "teleporter", "IsActive")
end

local function jump_into(doer, entrance)
    if not is_open(entrance) then
        doer.sg:GoToState("idle")
        return
    end
    doer.sg:GoToState("jumpin", { teleporter = entrance })
    return true
end

local function jump_through_residue(act)
    local context, entrance = act.target:GetMapActionContext(), act.target:GetTarget()
    entrance = entrance and entrance:IsValid() and entrance or nil
    if context ~= CHARLIERESIDUE_MAP_ACTIONS.WORMHOLE or not is_open(entrance) then
        return jump_into(act.doer, entrance)
    end
    if not Wormholemap.jump(act, entrance) then act.doer.sg:GoToState("idle") end
    return true
end

actions.JUMPIN = {
    encumbered_valid = true, ghost_valid = true,
    fn = function(act)
        if State.is_in(act.doer, "jumpin_pre") then return jump_into(act.doer, act.target) end
    end,
    strfn = Labels.by_tag("doer", "playerghost", "HAUNT"),
}
actions.JUMPIN_MAP = {
    priority = 10, closes_map = true, encumbered_valid = true, ghost_valid = true, map_action = true, rmb = true,
    stroverridefn = Labels.of("JUMPIN", "MAP_WORMHOLE"),
    fn = function(act)
        if not State.is_in(act.doer, "jumpin_pre") then return end
        if act.target and act.target.prefab == "charlieresidue" then return jump_through_residue(act) end
        return jump_into(act.doer, act.target)
    end,
}
actions.TELEPORT = {
    distance = 2, rmb = true,
    strfn = function(act) return act.target and "TOWNPORTAL" end,
    fn = function(act)
        local portal = act.invobject or act.target
        local windup = act.invobject and "dolongaction" or "give"
        if not (portal and State.is_in(act.doer, windup) and portal:HasTag("teleporter")) then return end
        act.doer.sg:GoToState("entertownportal", { teleporter = portal })
        return true
    end,
}
actions.REMOTE_TELEPORT = {
    invalid_hold_action = true, mount_valid = true, rmb = true,
    stroverridefn = function(act)
        local remote = act.invobject
        return remote and subfmt(STRINGS.ACTIONS.REMOTE_TELEPORT.GENERIC_FMT, { item = remote:GetDisplayName() })
    end,
    fn = function(act)
        local teleporter = part(act.invobject, "remoteteleporter")
        if teleporter == nil then return end
        if State.is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        local ready, reason = teleporter:CanActivate(act.doer)
        if not ready then return ready, reason end
        return teleporter:Teleport(act.doer)
    end,
}

return actions
