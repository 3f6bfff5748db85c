local Kit = require("util/componentkit")

local DEFAULT_TIME = 10

---@class GrowthStage
---@field time (fun(inst: table, stage: integer, data: GrowthStage): number?)?
---@field pregrowfn function?
---@field fn function? sets the entity up for the stage, also on loading
---@field growfn function? plays the change

---@class Growable
---@field stages GrowthStage[]
---@field growoffscreen boolean? keep the timer running while the entity sleeps
local Growable = Class(function(self, inst)
    self.inst = inst
    self.stage, self.pausereasons = 1, {}
end)

Kit.getters(Growable, { GetStage = "stage" })

function Growable:IsGrowing() return self.targettime ~= nil end
function Growable:IsPaused() return self.pausedremaining ~= nil end
function Growable:GetCurrentStageData() return self.stages[self.stage] end
function Growable:DoMagicGrowth(doer) return self.domagicgrowthfn ~= nil and self.domagicgrowthfn(self.inst, doer) end

function Growable:GetNextStage()
    if self.stage < #self.stages then return self.stage + 1 end
    return self.loopstages and (self.loopstages_start or 1) or #self.stages
end

function Growable:SetStage(stage)
    self.stage = math.min(stage, #self.stages)
    local data = self.stages[self.stage]
    if data then Kit.call(data.fn, self.inst, self.stage, data) end
end

local function on_time(_, self)
    self.task = nil
    self:DoGrowth()
end

function Growable:StartGrowingTask(time)
    Kit.cancel(self, "task")
    time = math.max(0, time)
    self.targettime = GetTime() + time
    if self.growoffscreen or not self.inst:IsAsleep() then self.task = self.inst:DoTaskInTime(time, on_time, self) end
end

-- As in the game, the time spent off screen counts on top of the clock's own advance.
local function settle_sleep(self)
    local since = self.sleeptime
    self.sleeptime = nil
    if since then self:LongUpdate(GetTime() - since) end
end

---@param time number? the stage's own time by default
function Growable:StartGrowing(time)
    if #self.stages == 0 then return print("Growable: there are no stages to grow through") end
    local data = self.stages[self.stage]
    self.usetimemultiplier = time == nil and data ~= nil and data.multiplier
    if self.stage > #self.stages then return end
    self:StopGrowing()
    if time == nil then
        time = not (data and data.time) and DEFAULT_TIME or data.time(self.inst, self.stage, data)
        if time == nil then return end
    end
    if self.springgrowth and TheWorld.state.isspring then time = time * TUNING.SPRING_GROWTH_MODIFIER end
    self:StartGrowingTask(time)
end

function Growable:StopGrowing()
    Kit.cancel(self, "task")
    self.targettime, self.pausedremaining = nil, nil
end

Growable.OnRemoveFromEntity = Growable.StopGrowing

---@param skipgrownfn boolean? leave out the stage's `growfn`
---@return boolean grew
function Growable:DoGrowth(skipgrownfn)
    if not (self.targettime or self.pausedremaining) then return false end
    local inst, stage = self.inst, self:GetNextStage()
    local data = self.stages[stage] or {}
    Kit.call(data.pregrowfn, inst, stage, data)
    if not self.growonly then self:SetStage(stage) end
    if inst:IsValid() and not skipgrownfn then Kit.call(data.growfn, inst, stage, data) end
    self:StopGrowing()
    if inst:IsValid() and (self.stage < #self.stages or self.loopstages) then self:StartGrowing() end
    return true
end

function Growable:Pause(reason)
    settle_sleep(self)
    if self.targettime then
        local left = math.floor(self.targettime - GetTime())
        self:StopGrowing()
        self.pausedremaining = left
    end
    if reason then self.pausereasons[reason] = true end
end

---@return true? resumed
function Growable:Resume(reason)
    if reason then self.pausereasons[reason] = nil end
    local left = self.pausedremaining
    if next(self.pausereasons) or left == nil then return end
    self.pausedremaining = nil
    self:StartGrowingTask(left)
    return true
end

function Growable:ExtendGrowTime(extra_time)
    if self.pausedremaining then self.pausedremaining = self.pausedremaining + extra_time end
    if self.targettime then self:StartGrowingTask(self.targettime + extra_time - GetTime()) end
end

-- Passes through every stage that fits into the time, and plays only the last change.
function Growable:LongUpdate(dt)
    local before, growths = self.stage, 0
    if self.sleeptime then
        self.sleeptime = self.sleeptime - dt
        return
    end
    while dt > 0 and self.targettime and self.inst:IsValid() do
        local left = self.targettime - GetTime()
        if left > dt then
            self:StartGrowingTask(left - dt)
            break
        end
        dt, growths = dt - left, growths + 1
        self:DoGrowth(true)
    end
    local reached = self.growonly and growths > 0 and math.min(before + growths, #self.stages) or self.stage
    local data = reached ~= before and self.inst:IsValid() and self.stages[reached]
    if data then Kit.call(data.growfn, self.inst) end
end

function Growable:OnEntitySleep()
    if self.growoffscreen or not self.task then return end
    self.sleeptime = GetTime()
    Kit.cancel(self, "task")
end

function Growable:OnEntityWake()
    if self.task or not self.targettime then return end
    if self.sleeptime ~= GetTime() then settle_sleep(self) end
    if self.targettime and not self.task then self:StartGrowingTask(self.targettime - GetTime()) end
end

local function multiplier(self, applies)
    local data = applies and self.stages[self.stage]
    return data and data.multiplier or 1
end

function Growable:OnSave()
    local left = self.pausedremaining or self.targettime and self.targettime - GetTime()
    return {
        stage = self.stage, usetimemultiplier = self.usetimemultiplier,
        time = left and math.max(0, math.floor(left)) / multiplier(self, self.usetimemultiplier),
        sleeptime = self.sleeptime and math.floor(GetTime() - self.sleeptime),
    }
end

function Growable:OnLoad(data)
    if data == nil then return end
    self:SetStage(data.stage or 1)
    data.time = data.time and data.time * multiplier(self, data.usetimemultiplier)
    if data.time then self:StartGrowing(data.time) end
    if data.sleeptime then self.sleeptime = GetTime() - data.sleeptime end
end

function Growable:GetDebugString()
    local left = self.pausedremaining or self.targettime and self.targettime - GetTime()
    return (left and ("%.2fs more"):format(left) or "halted") .. " at stage " .. self.stage
end

return Growable
