local function rethink(inst) inst.brain:ForceUpdate() end

--- Once shocked by a field, runs from its fences for ever.
---@class AvoidElectricFence: BehaviourNode
---@overload fun(inst: table): AvoidElectricFence
AvoidElectricFence = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "AvoidElectricFence")
    self.inst, inst._has_electric_fence_panic_trigger = inst, true
    function self.shocked_by_field(_, field)
        self.run_angle = self:GetRunAngle(field)
        rethink(inst)
    end
    inst:ListenForEvent("shocked_by_new_field", self.shocked_by_field)
    inst:ListenForEvent("startelectrocute", rethink)
end)

function AvoidElectricFence:OnStop()
    self.inst:RemoveEventCallback("shocked_by_new_field", self.shocked_by_field)
    self.inst:RemoveEventCallback("startelectrocute", rethink)
end

---@param field { fences: table[] }
---@return number degrees from 0 up to 360; near and far fences count alike
function AvoidElectricFence:GetRunAngle(field)
    local towards = Vector3()
    for _, fence in ipairs(field.fences) do
        towards = towards + Vector3FromTheta(self.inst:GetAngleToPoint(fence.Transform:GetWorldPosition()) * DEGREES)
    end
    return (math.atan2(-towards.z, towards.x) * RADIANS + 180) % 360
end

function AvoidElectricFence:Visit()
    local parts = self.inst.components
    if self.status == READY and self.run_angle then
        self.status = RUNNING
        if parts.combat then parts.combat:DropTarget() end
    end
    if self.status == RUNNING then parts.locomotor:RunInDirection(self.run_angle) end
end

function AvoidElectricFence:__tostring() return "fleeing a fence on heading " .. tostring(self.run_angle) end
