local Labels, State = require("actions/labels"), require("actions/state")
local part, is_mimic = State.part, State.is_mimic

local actions = {}

actions.STARTCHANNELING = {
    priority = 2, distance = 2.1,
    strfn = function(act) return Labels.first(act.target, { "pump", "PUMP" }) end,
    fn = function(act) return act.target ~= nil and act.target.components.channelable:StartChanneling(act.doer) end,
}
actions.STOPCHANNELING = {
    distance = 2.1, instant = true,
    fn = function(act)
        if act.target then act.target.components.channelable:StopChanneling(true) end
        return true
    end,
}

local lighter_label = Labels.by_tag("invobject", "lighter", "LIGHTER")

actions.START_CHANNELCAST = {
    priority = -1, do_not_locomote = true, rmb = true,
    strfn = lighter_label,
    fn = function(act)
        local caster, item = act.doer.components.channelcaster, act.invobject
        if caster == nil then return false end
        if item == nil then return caster:StartChanneling() end
        local castable = item.components.channelcastable
        if castable == nil or castable:IsAnyUserChanneling() then return false end
        if is_mimic(item) then return false, "ITEMMIMIC" end
        return caster:StartChanneling(item)
    end,
}
actions.STOP_CHANNELCAST = {
    priority = -1, do_not_locomote = true, rmb = true,
    strfn = lighter_label,
    fn = function(act)
        local castable = part(act.invobject, "channelcastable")
        if not (castable and castable:IsUserChanneling(act.doer)) then return true end
        if is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        castable:StopChanneling()
        return true
    end,
}

return actions
