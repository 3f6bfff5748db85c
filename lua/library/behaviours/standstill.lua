local THINK_PERIOD = 0.5

--- Stops, and stays stopped. Never succeeds; fails when `startfn` or `keepfn` says no.
---@class StandStill: BehaviourNode
---@overload fun(inst: table, startfn?: function, keepfn?: function): StandStill
StandStill = Class(BehaviourNode, function(self, inst, startfn, keepfn)
    BehaviourNode._ctor(self, "StandStill")
    self.inst, self.startfn, self.keepfn = inst, startfn, keepfn
end)

local function agrees(fn, inst)
    return fn == nil or fn(inst)
end

function StandStill:Visit()
    local inst = self.inst
    if self.status == READY then
        self.status = agrees(self.startfn, inst) and RUNNING or FAILED
        if self.status == RUNNING then inst.components.locomotor:Stop() end
    end
    if self.status ~= RUNNING then return end
    if agrees(self.keepfn, inst) then
        inst.components.locomotor:Stop()
    else
        self.status = FAILED
    end
    self:Sleep(THINK_PERIOD)
end
