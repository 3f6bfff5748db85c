local GRACE = 0.05

--- Slows a player down on uneven ground.
---@class CarefulWalker
local CarefulWalker = Class(function(self, inst)
    self.inst, self.careful, self.targets = inst, false, {}
    self.carefulwalkingspeedmult = TUNING.CAREFUL_SPEED_MOD
    inst:ListenForEvent("unevengrounddetected", function(_, data)
        self:TrackTarget(data.inst, data.radius, data.period)
    end)
end)

local function apply_speed(self)
    local multiplier = self.careful and self.carefulwalkingspeedmult or 1
    self.inst.components.locomotor:SetExternalSpeedMultiplier(self.inst, "careful", multiplier)
end

function CarefulWalker:IsCarefulWalking() return self.careful end
function CarefulWalker:OnRemoveFromEntity() error("removing carefulwalker is an error in the game too") end

function CarefulWalker:SetCarefulWalkingSpeedMultiplier(mult)
    self.carefulwalkingspeedmult = math.min(1, mult)
    apply_speed(self)
end

function CarefulWalker:ToggleCareful(careful)
    if self.careful == careful then return end
    self.careful = careful
    apply_speed(self)
    self.inst:PushEvent("carefulwalking", { careful = careful })
end

function CarefulWalker:TrackTarget(target, radius, duration)
    self.targets[target] = { rangesq = radius * radius, remaining = duration + GRACE }
    self.inst:StartUpdatingComponent(self)
end

function CarefulWalker:OnUpdate(dt)
    local careful = false
    for target, patch in pairs(self.targets) do
        patch.remaining = patch.remaining - dt
        if patch.remaining < 0 or not target:IsValid() then
            self.targets[target] = nil
        else
            careful = careful or self.inst:GetDistanceSqToInst(target) < patch.rangesq
        end
    end
    if next(self.targets) == nil then self.inst:StopUpdatingComponent(self) end
    self:ToggleCareful(careful)
end

return CarefulWalker
