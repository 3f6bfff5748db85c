local Steering = require("behaviours/shared/steering")

--- Panic that veers away from one obstacle.
---@class PanicAndAvoid: BehaviourNode
---@overload fun(inst: table, findavoidanceobjectfn?: function, avoid_dist: number): PanicAndAvoid
PanicAndAvoid = Class(BehaviourNode, function(self, inst, findavoidanceobjectfn, avoid_dist)
    BehaviourNode._ctor(self, "PanicAndAvoid")
    self.inst, self.waittime = inst, 0
    self.findavoidanceobjectfn, self.avoid_dist = findavoidanceobjectfn, avoid_dist
end)

---@param rot number degrees
---@return number degrees
function PanicAndAvoid:ResolveDirection(rot)
    local inst, obstacle = self.inst, self.avoidtarget
    if not (Steering.IsPresent(obstacle) and inst:IsNear(obstacle, self.avoid_dist * 2)) then return rot end
    local detour = Steering.Detour(inst, rot, obstacle, self.avoid_dist)
    return detour and inst:GetAngleToPoint(detour) or rot
end

function PanicAndAvoid:PickNewDirection()
    self.inst.components.locomotor:RunInDirection(self:ResolveDirection(math.random() * 360))
    self.waittime = GetTime() + 0.25 + math.random() * 0.25
end

function PanicAndAvoid:Visit()
    local inst = self.inst
    if self.status == READY then
        self.avoidtarget = self.findavoidanceobjectfn and self.findavoidanceobjectfn(inst)
        self:PickNewDirection()
        self.status = RUNNING
    elseif GetTime() > self.waittime then
        self:PickNewDirection()
    else
        local heading = inst.Transform:GetRotation()
        local safer = self:ResolveDirection(heading)
        if safer ~= heading then inst.components.locomotor:RunInDirection(safer) end
    end
end
