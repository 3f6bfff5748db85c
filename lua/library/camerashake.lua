--- A trembling of the camera that dies away.
---@class CameraShake
CameraShake = Class(function(self, mode, duration, speed, scale)
    self.mode, self.currentTime = mode or CAMERASHAKE.FULL, 0
    self.duration, self.speed, self.scale = duration or 1, speed or 0.05, scale or 1
end)

function CameraShake:StopShaking()
    self.duration = 0
end

---@return Vector3|nil offset nil once it is over
function CameraShake:Update(dt)
    self.currentTime = self.currentTime + dt
    if self.currentTime >= self.duration then return nil end
    local phase, size = self.currentTime / self.speed, self.scale * (1 - self.currentTime / self.duration)
    return Vector3(self.mode ~= CAMERASHAKE.VERTICAL and size * math.cos(phase) or 0,
        self.mode ~= CAMERASHAKE.SIDE and size * math.sin(phase) or 0, 0)
end
