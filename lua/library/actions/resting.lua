local State = require("actions/state")
local part = State.part

local actions = {}

actions.SLEEPIN = {
    fn = function(act)
        local bed = part(act.invobject, "sleepingbag") or part(act.target, "sleepingbag")
        if bed == nil then return end
        bed:DoSleep(act.doer)
        return true
    end,
}
actions.SITON = {
    invalid_hold_action = true,
    fn = function(act)
        local seat = State.is_in(act.doer, "start_sitting") and part(act.target, "sittable")
        if not seat or seat:IsOccupied() then return end
        seat:SetOccupier(act.doer)
        return true
    end,
}
actions.SOAKIN = {
    invalid_hold_action = true,
    fn = function(act)
        local pool = part(act.target, "bathingpool")
        if pool then return pool:EnterPool(act.doer) end
    end,
}
actions.BATHBOMB = {
    fn = function(act)
        local bomb, pool = act.invobject, part(act.target, "bathbombable")
        if not (pool and part(bomb, "bathbomb") and pool.can_be_bathbombed) then return end
        pool:OnBathBombed(bomb, act.doer)
        act.doer.components.inventory:RemoveItem(bomb):Remove()
        return true
    end,
}

return actions
