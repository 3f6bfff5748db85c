local STUCK_DIST_SQ = 0.05 ^ 2

--- Tells whether an entity has stayed put. It must be asked every tick to keep counting.
---@class StuckDetection
local StuckDetection = Class(function(self, inst)
    self.inst, self.timetostuck = inst, 2
end)

---@param t number
function StuckDetection:SetTimeToStuck(t)
    self.timetostuck = t
end

local function mark(self)
    local x, _, z = self.inst.Transform:GetWorldPosition()
    self.starttime, self.lastx, self.lastz = GetTime(), x, z
end

function StuckDetection:Reset()
    if self.starttime then mark(self) end
end

---@return boolean
function StuckDetection:IsStuck()
    local watched = self.lasttick and GetTick() <= self.lasttick + 1
    self.lasttick = GetTick()
    if not watched or self.inst:GetDistanceSqToPoint(self.lastx, 0, self.lastz) >= STUCK_DIST_SQ then mark(self) end
    return self:GetRemainingTime() < 0
end

---@return number seconds
function StuckDetection:GetRemainingTime()
    return self.starttime and self.timetostuck - (GetTime() - self.starttime) or -1
end

return StuckDetection
