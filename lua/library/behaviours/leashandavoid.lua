local Steering = require("behaviours/shared/steering")

--- Leash that keeps `avoid_dist` from one obstacle on the way home.
---@class LeashAndAvoid: BehaviourNode
LeashAndAvoid = Class(BehaviourNode, function(self, inst, findavoidanceobjectfn, avoid_dist, homelocation, max_dist,
                                              inner_return_dist, running)
    BehaviourNode._ctor(self, "LeashAndAvoid")
    self.inst, self.homepos, self.running = inst, homelocation, running or false
    self.maxdist, self.returndist = max_dist, inner_return_dist
    self.findavoidanceobjectfn, self.avoid_dist = findavoidanceobjectfn, avoid_dist
end)

shallowcopy(require("behaviours/shared/home"), LeashAndAvoid)

function LeashAndAvoid:Visit()
    local inst = self.inst
    if self:GetHomePos() == nil or self.status == READY and self:IsInsideLeash() then
        self.status = FAILED
    elseif self.status == READY then
        inst.components.locomotor:Stop()
        self.avoidtarget = self.findavoidanceobjectfn and self.findavoidanceobjectfn(inst)
        self.status = RUNNING
    elseif self.status == RUNNING and self:IsOutsideReturnDist() then
        local goal = Steering.Skirt(inst, self:GetHomePos(), self.avoidtarget, self.avoid_dist)
        inst.components.locomotor:GoToPoint(goal, nil, FunctionOrValue(self.running, inst))
    elseif self.status == RUNNING then
        self.status = SUCCESS
    end
end
