--- Once the entity strays `max_dist` from home, brings it back to within `inner_return_dist`. Fails otherwise.
---@class Leash: BehaviourNode
Leash = Class(BehaviourNode, function(self, inst, homelocation, max_dist, inner_return_dist, running)
    BehaviourNode._ctor(self, "Leash")
    self.inst, self.homepos, self.running = inst, homelocation, running or false
    self.maxdist, self.returndist = max_dist, inner_return_dist
end)

shallowcopy(require("behaviours/shared/home"), Leash)

function Leash:Visit()
    local locomotor = self.inst.components.locomotor
    if self:GetHomePos() == nil or self.status == READY and self:IsInsideLeash() then
        self.status = FAILED
    elseif self.status == READY then
        locomotor:Stop()
        self.status = RUNNING
    elseif self.status == RUNNING and self:IsOutsideReturnDist() then
        locomotor:GoToPoint(self:GetHomePos(), nil, FunctionOrValue(self.running, self.inst))
    elseif self.status == RUNNING then
        self.status = SUCCESS
    end
end
