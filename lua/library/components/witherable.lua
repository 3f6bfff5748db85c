local Kit = require("util/componentkit")

local SHORTEST_CHECK, LONGEST_CHECK = 30, 60
local GRACE_AFTER_REJUVENATING = 15

---@class Witherable
---@field wither_temp number
---@field rejuvenate_temp number
local Witherable = Class(function(self, inst)
    self.inst = inst
    self.enabled, self.withered = true, false
    self.wither_temp = math.random(TUNING.MIN_PLANT_WITHER_TEMP, TUNING.MAX_PLANT_WITHER_TEMP)
    self.rejuvenate_temp = math.random(TUNING.MIN_PLANT_REJUVENATE_TEMP, TUNING.MAX_PLANT_REJUVENATE_TEMP)
    inst:AddTag("witherable")
end, nil, { withered = Kit.tagged("withered") })

Kit.getters(Witherable, { IsWithered = "withered" })

function Witherable:IsProtected() return self.protect_task ~= nil end
function Witherable:CanWither() return not self.withered end
function Witherable:CanRejuvenate() return self.withered and self.inst.components.crop == nil end

function Witherable:OnRemoveFromEntity()
    self:Stop()
    Kit.cancel(self, "protect_task")
    Kit.untag("witherable", "withered")(self)
end

local function restart(self)
    self:Stop()
    self.task_to_time = nil
    self:Start()
end

local function end_delay(self)
    self.delay_to_time = nil
    restart(self)
end

local function on_rain(self, israining)
    if israining then end_delay(self) end
end

local function check_weather(inst, self)
    if self.delay_to_time then return end_delay(self) end
    local temperature = GetLocalTemperature(inst)
    local watered = TheWorld.state.israining and inst.components.rainimmunity == nil
    if self.withered and (watered or temperature < self.rejuvenate_temp) then
        self:ForceRejuvenate()
    elseif not (self.withered or watered or self:IsProtected()) and temperature > self.wither_temp then
        self:ForceWither()
    end
    restart(self)
end

function Witherable:Start()
    if self.task or not self.enabled or self.inst:IsAsleep() then return end
    local now = GetTime()
    if not self.delay_to_time then
        self.task_to_time = self.task_to_time or now + math.random(SHORTEST_CHECK, LONGEST_CHECK)
    end
    local due = self.delay_to_time or self.task_to_time
    self.task = self.inst:DoTaskInTime(math.max(0, due - now), check_weather, self)
    if self.delay_to_time and self:CanRejuvenate() then
        self.is_watching_rain = true
        self:WatchWorldState("israining", on_rain)
    end
end

function Witherable:Stop()
    Kit.cancel(self, "task")
    if self.is_watching_rain then self:StopWatchingWorldState("israining", on_rain) end
    self.is_watching_rain = nil
end

Witherable.OnEntitySleep, Witherable.OnEntityWake = Witherable.Stop, Witherable.Start

function Witherable:Enable(enable)
    if self.enabled == (enable ~= false) then return end
    self.enabled = enable ~= false
    self[self.enabled and "Start" or "Stop"](self)
end

local function delay(self, seconds)
    self.delay_to_time = math.max(self.delay_to_time or 0, GetTime() + seconds)
    restart(self)
end

function Witherable:DelayWither(seconds)
    if self:CanWither() then delay(self, seconds) end
end

function Witherable:DelayRejuvenate(seconds)
    if self:CanRejuvenate() then delay(self, seconds) end
end

function Witherable:ForceWither()
    if not self:CanWither() then return end
    local parts = self.inst.components
    self.withered, self.delay_to_time = true, nil
    if parts.crop then parts.crop:MakeWithered() end
    if parts.pickable then
        self.restore_cycles = parts.pickable.cycles_left
        if not parts.pickable:IsBarren() then parts.pickable:MakeBarren() end
    end
    self:Stop()
    if parts.pickable then self:DelayRejuvenate(TUNING.TOTAL_DAY_TIME) end
end

function Witherable:ForceRejuvenate()
    if not self:CanRejuvenate() then return end
    local pickable = self.inst.components.pickable
    self.withered, self.delay_to_time = false, nil
    if pickable then
        pickable.cycles_left = self.restore_cycles and math.max(self.restore_cycles, pickable.cycles_left or 0)
        pickable[pickable:IsBarren() and "MakeBarren" or "MakeEmpty"](pickable)
    end
    self.restore_cycles = nil
    self:Stop()
    if pickable then self:DelayWither(GRACE_AFTER_REJUVENATING) end
end

function Witherable:Protect(duration)
    if self.protect_to_time and GetTime() + duration <= self.protect_to_time then return end
    self.protect_to_time = GetTime() + duration
    Kit.cancel(self, "protect_task")
    self.protect_task = self.inst:DoTaskInTime(self.protect_to_time - GetTime(), function()
        self.protect_task, self.protect_to_time = nil, nil
    end)
    self:ForceRejuvenate()
    self:DelayWither(duration)
end

local function remaining(time) return time and time > GetTime() and time - GetTime() or nil end

function Witherable:OnSave()
    local data = {
        withered = self.withered or nil, restore_cycles = self.restore_cycles,
        delay_time_remaining = remaining(self.delay_to_time), protect_time_remaining = remaining(self.protect_to_time),
        task_time_remaining = not self.delay_to_time and remaining(self.task_to_time) or nil,
    }
    return next(data) and data or nil
end

function Witherable:OnLoad(data)
    local parts = self.inst.components
    if data.withered then
        self.withered, self.restore_cycles = true, parts.pickable and data.restore_cycles
        if parts.crop then parts.crop:MakeWithered() end
    end
    if data.delay_time_remaining then
        self.delay_to_time = GetTime() + data.delay_time_remaining
    elseif data.task_time_remaining then
        self.task_to_time = GetTime() + data.task_time_remaining
    end
    if data.protect_time_remaining then self:Protect(data.protect_time_remaining) end
end

function Witherable:GetDebugString()
    return ("withered: %s, above %d, recovers below %d"):format(tostring(self.withered), self.wither_temp,
        self.rejuvenate_temp)
end

return Witherable
