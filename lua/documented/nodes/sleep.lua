--- Rests where it stands for the seconds that `sleeptime_fn` gives, asleep if it has a sleeper. Fails on nil.
---@class DocumentedSleep: BehaviourNode
---@overload fun(inst: EntityScript, sleeptime_fn: function|number): BehaviourNode
local SleepNode = Class(BehaviourNode, function(self, inst, sleeptime_fn)
    BehaviourNode._ctor(self, "Sleep")
    self.inst, self.sleeptime_fn = inst, sleeptime_fn
end)

local function lie_down(self)
    local seconds, parts = FunctionOrValue(self.sleeptime_fn, self.inst), self.inst.components
    if not seconds then return FAILED end
    self.waketime = GetTime() + seconds
    if parts.locomotor then parts.locomotor:Stop() end
    if parts.sleeper then parts.sleeper:GoToSleep(seconds) end
    return RUNNING
end

function SleepNode:Visit()
    if self.status == READY then self.status = lie_down(self) end
    if self.status ~= RUNNING then return end
    local left = self.waketime - GetTime()
    if left > 0 then self:Sleep(left) else self.status = SUCCESS end
end

return SleepNode
