local STEPS = {
    [0] = Vector3(1, 0, 0), [-90] = Vector3(0, 0, -1), [180] = Vector3(-1, 0, 0), [90] = Vector3(0, 0, 1),
}

--- Shuffles about in the dark, and walks away from any light that falls on the entity.
---@class AvoidLight: BehaviourNode
---@overload fun(inst: table): AvoidLight
AvoidLight = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "AvoidLight")
    self.inst, self.waiting, self.phasechangetime = inst, false, 0
end)

---@param t number
function AvoidLight:Wait(t)
    self.waittime = GetTime() + t
    self:Sleep(t)
end

---@return number degrees
function AvoidLight:PickNewAngle()
    local inst, open = self.inst, {}
    for _, angle in ipairs({ -90, 90, 180, 0 }) do
        local step = STEPS[angle]
        if inst.Physics:CheckGridOffset(step.x, step.z) then open[#open + 1] = angle end
    end
    local light, chosen = inst.LightWatcher:GetLightAngle(), open[1]
    if light then
        for _, angle in ipairs(open) do
            if math.abs(anglediff(angle, light)) > math.abs(anglediff(chosen, light)) then chosen = angle end
        end
    elseif chosen then
        chosen = open[math.random(#open)]
    end
    return (chosen or 0) + math.random() * 90 - 45
end

function AvoidLight:Visit()
    local inst = self.inst
    if self.status == READY then self.status = RUNNING end
    if self.status ~= RUNNING then return end
    local now, in_light = GetTime(), inst.LightWatcher:IsInLight()
    if now > self.phasechangetime or self.waiting and in_light then
        self.waiting = not self.waiting
        if self.waiting then
            -- The game leaves the current time out here, so the pause lasts one visit.
            self.phasechangetime = 0.2 + math.random() * 0.25
            inst.components.locomotor:Stop()
        else
            self.angle = self:PickNewAngle()
            self.phasechangetime = now + 1 + math.random() * 3
        end
    end
    if not self.waiting then
        local light = inst.LightWatcher:GetLightAngle()
        if light then
            self.angle = light + 180 + math.random() * 60 - 30
        end
        inst.components.locomotor:WalkInDirection(self.angle)
        self:Wait(0.1)
    end
end
