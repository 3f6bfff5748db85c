local REAIM_PERIOD = 0.25

--- Walks until it is within `distance` of the point that `locate` gives. Fails when there is none.
---@class DocumentedWalk: BehaviourNode
local Walk = Class(BehaviourNode, function(self, name, inst, locate, distance)
    BehaviourNode._ctor(self, name)
    self.inst, self.locate, self.distance = inst, locate, distance
end)

function Walk:Visit()
    if self.status ~= READY and self.status ~= RUNNING then return end
    local goal, locomotor = self.locate(), self.inst.components.locomotor
    if goal and self.inst:GetDistanceSqToPoint(goal:Get()) > self.distance ^ 2 then
        self.status = RUNNING
        locomotor:GoToPoint(goal)
        self:Sleep(REAIM_PERIOD)
        return
    end
    if self.status == RUNNING then locomotor:Stop() end
    self.status = goal and SUCCESS or FAILED
end

return Walk
