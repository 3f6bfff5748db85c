local Kit = require("util/componentkit")

local function on_worked(inst, data) inst.components.lunarhailbuildup:OnWorked_Bridge(inst, data) end

---Moon glass that lunar hail leaves on a structure. Once it is full, it must be mined off.
---@class LunarHailBuildup
local LunarHailBuildup = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, buildupcurrent = 0, buildupmax = 1, workleft = 0,
        totalworkamount = TUNING.LUNARHAIL_BUILDUP_TOTAL_WORK_AMOUNT_MEDIUM,
        moonglassamount = TUNING.LUNARHAIL_BUILDUP_MOONGLASS_AMOUNT_MEDIUM,
    })
    self:WatchWorldState("islunarhailing", self.OnIsLunarHailing)
    inst:DoTaskInTime(0, function() self:OnIsLunarHailing(TheWorld.state.islunarhailing) end)
end)

Kit.setters(LunarHailBuildup, {
    SetMoonGlassAmount = "moonglassamount", SetIgnoreLunarHailTicks = "ignorelunarhailticks",
    SetOnStartIsLunarHailingFn = "onstartislunarhailingfn", SetOnStopIsLunarHailingFn = "onstopislunarhailingfn",
})

function LunarHailBuildup:IsBuildupWorkable() return self.workleft > 0 end
function LunarHailBuildup:GetBuildupPercent() return self.buildupcurrent / self.buildupmax end

function LunarHailBuildup:SetBuildupPercent(percent)
    self:DoBuildupDelta(percent * self.buildupmax - self.buildupcurrent)
end

function LunarHailBuildup:StopTickTask() Kit.cancel(self, "lunarhailtick_task") end

function LunarHailBuildup:SetTotalWorkAmount(totalworkamount)
    self.totalworkamount, self.workleft = totalworkamount, math.min(self.workleft, totalworkamount)
end

local function phase_tuning(buildingup, name)
    return TUNING["LUNARHAIL_BUILDUP_" .. (buildingup and "" or "DECAY_") .. name]
end

local function start_ticking(self, buildingup)
    local period = phase_tuning(buildingup, "TICK_TIME")
    self:StopTickTask()
    self.lunarhailtick_task =
        self.inst:DoPeriodicTask(period, function() self:DoLunarHailTick(buildingup) end, math.random() * period)
end

function LunarHailBuildup:StartBuildupTask() start_ticking(self, true) end
function LunarHailBuildup:StartDecayTask() start_ticking(self, false) end

function LunarHailBuildup:OnIsLunarHailing(islunarhailing)
    self:StopTickTask()
    if islunarhailing and self.buildupcurrent < self.buildupmax then self:StartBuildupTask() end
    if not islunarhailing and self.buildupcurrent > 0 then self:StartDecayTask() end
    Kit.call(self[islunarhailing and "onstartislunarhailingfn" or "onstopislunarhailingfn"], self.inst)
end

function LunarHailBuildup:DoLunarHailTick(buildingup)
    if buildingup and (self.ignorelunarhailticks or self.inst.components.rainimmunity) then return end
    local amount = phase_tuning(buildingup, "TICK_TIME") * phase_tuning(buildingup, "RATE")
    self:DoBuildupDelta(buildingup and amount or -amount)
end

function LunarHailBuildup:DoBuildupDelta(delta)
    local before = self.buildupcurrent
    self.buildupcurrent = math.clamp(before + delta, 0, self.buildupmax)
    if self.buildupcurrent == before then return self:StopTickTask() end
    if self.buildupcurrent == self.buildupmax and before < self.buildupmax and not self:IsBuildupWorkable() then
        self:WorkInit()
    end
    if self.buildupcurrent == 0 and self:IsBuildupWorkable() then self:OnWorkFinished() end
    self.inst:PushEvent("lunarhailbuildupdelta", { oldpercent = before / self.buildupmax,
        newpercent = self:GetBuildupPercent() })
end

function LunarHailBuildup:WorkInit()
    self.workleft = self.totalworkamount
    self.inst:AddTag("LunarBuildup")
    self.inst:ListenForEvent("worked", on_worked)
    self.inst:PushEvent("lunarhailbuildupworkablestatechanged")
end

function LunarHailBuildup:OnWorkFinished()
    self.workleft = 0
    self.inst:RemoveTag("LunarBuildup")
    self.inst:RemoveEventCallback("worked", on_worked)
    self.inst:PushEvent("lunarhailbuildupworkablestatechanged")
    if self.inst:IsValid() then self:SetBuildupPercent(0) end
end

function LunarHailBuildup:DropRewards(mult, doer)
    for _ = 1, math.floor(self.moonglassamount * (mult or 1)) do
        local glass = Kit.spawn_at("moonglass", self.inst.Transform:GetWorldPosition())
        Launch2(glass, self.inst, 1, 1, 0.1, self.inst:GetPhysicsRadius(0))
    end
end

function LunarHailBuildup:DoWorkToRemoveBuildup(workcount, doer)
    self.workleft = math.clamp(self.workleft - workcount, 0, self.totalworkamount)
    if self.workleft == 0 then
        self:DropRewards(nil, doer)
        self:OnWorkFinished()
    end
    if doer then doer:PushEvent("workinglunarhailbuildup", { target = self.inst }) end
    self.inst:PushEvent("lunarhailbuildupworked", { doer = doer })
end

function LunarHailBuildup:DoAllRemainingWorkToRemoveBuildup(doer)
    if self:IsBuildupWorkable() then self:DoWorkToRemoveBuildup(self.workleft, doer) end
end

function LunarHailBuildup:OnWorked_Bridge(inst, data)
    if data and data.workleft == 0 then self:DoAllRemainingWorkToRemoveBuildup(data.worker) end
end

function LunarHailBuildup:OnSave()
    local function positive(amount) return amount > 0 and amount or nil end
    return { buildupcurrent = positive(self.buildupcurrent), workleft = positive(self.workleft) }
end

function LunarHailBuildup:OnLoad(data)
    if not data then return end
    if data.workleft then
        self:WorkInit()
        self.workleft = math.min(data.workleft, self.totalworkamount)
    end
    if data.buildupcurrent then self:DoBuildupDelta(data.buildupcurrent - self.buildupcurrent) end
end

function LunarHailBuildup:OnRemoveFromEntity()
    self:StopTickTask()
    self:StopWatchingWorldState("islunarhailing", self.OnIsLunarHailing)
    self.inst:RemoveEventCallback("worked", on_worked)
    self.inst:RemoveTag("LunarBuildup")
end

function LunarHailBuildup:GetDebugString()
    return ("buildup: %.2f, work left: %d"):format(self.buildupcurrent, self.workleft)
end

return LunarHailBuildup
