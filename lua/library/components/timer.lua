---Named countdowns. Each pushes "timerdone" with its name when it runs out.
---@class Timer
---@field inst EntityScript
local Timer = Class(function(self, inst)
    self.inst = inst
    self.timers = {}
end)

local function finish(inst, self, name)
    self:StopTimer(name)
    inst:PushEvent("timerdone", { name = name })
end

local function run(self, name)
    local timer = self.timers[name]
    timer.timer = self.inst:DoTaskInTime(timer.timeleft, finish, self, name)
    timer.end_time, timer.paused = GetTime() + timer.timeleft, false
end

local function halt(timer)
    if timer.timer then timer.timer:Cancel() end
    timer.timer = nil
end

function Timer:OnRemoveFromEntity()
    for _, timer in pairs(self.timers) do
        halt(timer)
    end
end

---@type fun(self: Timer, name: string): boolean
function Timer:TimerExists(name)
    return self.timers[name] ~= nil
end

---Does nothing if a timer of that name exists.
---@param name string
---@param time number seconds
---@param paused? boolean
---@param initial_time? number what GetTimeElapsed counts from
function Timer:StartTimer(name, time, paused, initial_time)
    if self:TimerExists(name) then
        print("Timer " .. tostring(name) .. " is already running on " .. tostring(self.inst))
        return
    end
    self.timers[name] = { timeleft = time, initial_time = initial_time or time }
    run(self, name)
    if paused then self:PauseTimer(name) end
end

---@param name string
function Timer:StopTimer(name)
    if not self:TimerExists(name) then return end
    halt(self.timers[name])
    self.timers[name] = nil
end

---@type fun(self: Timer, name: string): boolean
function Timer:IsPaused(name)
    return self:TimerExists(name) and self.timers[name].paused
end

---@param name string
function Timer:PauseTimer(name)
    if not self:GetTimeLeft(name) then return end
    self.timers[name].paused = true
    halt(self.timers[name])
end

---@type fun(self: Timer, name: string): true?
function Timer:ResumeTimer(name)
    if not self:IsPaused(name) then return end
    run(self, name)
    return true
end

---@type fun(self: Timer, name: string): number?
function Timer:GetTimeLeft(name)
    local timer = self.timers[name]
    if not timer then return end
    if not timer.paused then timer.timeleft = timer.end_time - GetTime() end
    return timer.timeleft
end

---@param name string
---@param time number
function Timer:SetTimeLeft(name, time)
    if not self:TimerExists(name) then return end
    local running = not self:IsPaused(name)
    self:PauseTimer(name)
    self.timers[name].timeleft = math.max(0, time)
    if running then self:ResumeTimer(name) end
end

---@type fun(self: Timer, name: string): number?
function Timer:GetTimeElapsed(name)
    if self:TimerExists(name) then return (self.timers[name].initial_time or 0) - self:GetTimeLeft(name) end
end

---@param dt number
function Timer:LongUpdate(dt)
    for name in pairs(self.timers) do
        self:SetTimeLeft(name, self:GetTimeLeft(name) - dt)
    end
end

---@return table?
function Timer:OnSave()
    local saved = {}
    for name, timer in pairs(self.timers) do
        saved[name] = { timeleft = self:GetTimeLeft(name), paused = timer.paused, initial_time = timer.initial_time }
    end
    return next(saved) and { timers = saved } or nil
end

---@param data table
function Timer:OnLoad(data)
    for name, timer in pairs(data.timers or {}) do
        self:StopTimer(name)
        self:StartTimer(name, timer.timeleft, timer.paused, timer.initial_time)
    end
end

---@param newinst EntityScript
function Timer:TransferComponent(newinst)
    for name, timer in pairs(self.timers) do
        newinst.components.timer:StartTimer(name, self:GetTimeLeft(name), timer.paused, timer.initial_time)
    end
end

---@return string
function Timer:GetDebugString()
    local text = ""
    for name, timer in orderedPairs(self.timers) do
        local left = self:GetTimeLeft(name)
        text = text .. ("\n  %s has %.2fs %s"):format(name, left, timer.paused and "on hold" or "to go")
    end
    return text
end

return Timer
