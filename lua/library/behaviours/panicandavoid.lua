local Steering = require("behaviours/shared/steering")

--- Runs about at random, for ever, and steers round one thing.
---@class PanicAndAvoid: BehaviourNode
---@overload fun(inst: table, findavoidanceobjectfn?: function, avoid_dist?: number): PanicAndAvoid
PanicAndAvoid = Class(BehaviourNode, function(self, inst, findavoidanceobjectfn, avoid_dist)
    BehaviourNode._ctor(self, "PanicAndAvoid")
    self.inst, self.findavoidanceobjectfn, self.avoid_dist, self.waittime = inst, findavoidanceobjectfn, avoid_dist, 0
end)

---@param rot number degrees
---@return number degrees the same, unless the obstacle is close ahead
function PanicAndAvoid:ResolveDirection(rot)
    local inst, obstacle = self.inst, self.avoidtarget
    local detour = Steering.IsPresent(obstacle) and inst:IsNear(obstacle, 2 * self.avoid_dist)
        and Steering.Detour(inst, rot, obstacle, self.avoid_dist)
    return detour and inst:GetAngleToPoint(detour) or rot
end

function PanicAndAvoid:PickNewDirection()
    self.inst.components.locomotor:RunInDirection(self:ResolveDirection(math.random() * 360))
    self.waittime = GetTime() + 0.25 + math.random() * 0.25
end

local function swerve(self)
    local heading = self.inst.Transform:GetRotation()
    local clear = self:ResolveDirection(heading)
    if clear ~= heading then self.inst.components.locomotor:RunInDirection(clear) end
end

function PanicAndAvoid:Visit()
    local starting = self.status == READY
    if starting and self.findavoidanceobjectfn then self.avoidtarget = self.findavoidanceobjectfn(self.inst) end
    if starting or GetTime() > self.waittime then self:PickNewDirection() else swerve(self) end
    if starting then self.status = RUNNING end
end
