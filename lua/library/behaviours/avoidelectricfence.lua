local function rethink(inst)
    if inst.brain then inst.brain:ForceUpdate() end
end

--- Runs straight away from the electric field that last shocked the entity.
---@class AvoidElectricFence: BehaviourNode
---@overload fun(inst: table): AvoidElectricFence
AvoidElectricFence = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "AvoidElectricFence")
    self.inst = inst
    self.shocked_by_field = function(_, field)
        self.run_angle = self:GetRunAngle(field)
        rethink(inst)
    end
    inst._has_electric_fence_panic_trigger = true
    inst:ListenForEvent("startelectrocute", rethink)
    inst:ListenForEvent("shocked_by_new_field", self.shocked_by_field)
end)

function AvoidElectricFence:OnStop()
    self.inst:RemoveEventCallback("startelectrocute", rethink)
    self.inst:RemoveEventCallback("shocked_by_new_field", self.shocked_by_field)
end

function AvoidElectricFence:__tostring()
    return "AVOIDELECTRICFENCE, " .. tostring(self.run_angle)
end

---@param field { fences: table[] }
---@return number degrees
function AvoidElectricFence:GetRunAngle(field)
    local here, away = self.inst:GetPosition(), Vector3(0, 0, 0)
    for _, fence in ipairs(field.fences) do
        local towards = fence:GetPosition() - here
        local bearing = math.atan2(towards.z, towards.x)
        away = away - Vector3(math.cos(bearing), 0, math.sin(bearing))
    end
    return math.atan2(-away.z, away.x) * RADIANS % 360
end

function AvoidElectricFence:Visit()
    local components = self.inst.components
    if self.status == READY and self.run_angle then
        self.status = RUNNING
        if components.combat then components.combat:DropTarget() end
    end
    if self.status == RUNNING then components.locomotor:RunInDirection(self.run_angle) end
end
