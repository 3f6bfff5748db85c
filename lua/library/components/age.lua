--- How long a player has been alive in this world.
---@class Age
local Age = Class(function(self, inst)
    self.inst = inst
    self.saved_age, self.paused_time, self.spawntime = 0, 0, GetTime()
end)

---@return number seconds
function Age:GetAge()
    return self.saved_age + (self.last_pause_time or GetTime()) - self.spawntime - self.paused_time
end

function Age:GetAgeInDays() return math.floor(self:GetAge() / TUNING.TOTAL_DAY_TIME) end
function Age:GetDisplayAgeInDays() return self:GetAgeInDays() + 1 end

function Age:PauseAging()
    self.last_pause_time = self.last_pause_time or GetTime()
end

function Age:ResumeAging()
    self.paused_time = self.paused_time + GetTime() - (self.last_pause_time or GetTime())
    self.last_pause_time = nil
end

function Age:LongUpdate(dt)
    self.saved_age = self.saved_age + dt
    if self.last_pause_time then self.paused_time = self.paused_time + dt end
end

function Age:OnSave() return { age = self:GetAge(), ispaused = self.last_pause_time and true } end

function Age:OnLoad(data)
    if data == nil then return end
    self.saved_age = data.age or 0
    if data.ispaused then self.last_pause_time = self.spawntime end
end

function Age:GetDebugString() return ("aged %.2f in days"):format(self:GetAge() / TUNING.TOTAL_DAY_TIME) end

return Age
