--- Runs about at random, for ever.
---@class Panic: BehaviourNode
---@overload fun(inst: table): Panic
Panic = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "Panic")
    self.inst, self.waittime = inst, 0
end)

function Panic:PickNewDirection()
    self.inst.components.locomotor:RunInDirection(math.random() * 360)
    self.waittime = GetTime() + 0.25 + math.random() * 0.25
end

function Panic:Visit()
    local starting = self.status == READY
    if starting or GetTime() > self.waittime then self:PickNewDirection() end
    if starting then
        self.status = RUNNING
    else
        self:Sleep(self.waittime - GetTime())
    end
end
