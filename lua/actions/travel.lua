local labels, state = require("actions/labels"), require("actions/state")
local part, says = state.part, state.says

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

local function jump_in(act)
    local doer = act.doer
    if not state.is_in(doer, "jumpin_pre") then return end
    if act.target and says(act.target, "teleporter", "IsActive") then
        doer.sg:GoToState("jumpin", { teleporter = act.target })
        return true
    end
    doer.sg:GoToState("idle")
end

actions.JUMPIN = {
    encumbered_valid = true, ghost_valid = true,
    fn = jump_in,
    strfn = labels.by_tag("doer", "playerghost", "HAUNT"),
}
actions.JUMPIN_MAP = {
    priority = 10, closes_map = true, encumbered_valid = true, ghost_valid = true, map_action = true, rmb = true,
    stroverridefn = labels.of("JUMPIN", "MAP_WORMHOLE"),
    fn = jump_in,
}
actions.TELEPORT = {
    distance = 2, rmb = true,
    strfn = function(act) return act.target and "TOWNPORTAL" end,
    fn = function(act)
        local portal = act.invobject or act.target
        local windup = act.invobject and "dolongaction" or "give"
        if not (portal and state.is_in(act.doer, windup) and portal:HasTag("teleporter")) then return end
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
        if state.is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        local ready, reason = teleporter:CanActivate(act.doer)
        if not ready then return ready, reason end
        return teleporter:Teleport(act.doer)
    end,
}

return actions
