local Diminishing = require("util/diminishingreturns")
local Kit = require("util/componentkit")

local function is_disturbed(inst)
    local parts = inst.components
    return parts.combat ~= nil and parts.combat.target ~= nil
        or parts.burnable ~= nil and parts.burnable:IsBurning()
        or parts.freezable ~= nil and parts.freezable:IsFrozen()
        or parts.teamattacker ~= nil and parts.teamattacker.inteam
        or false
end

function StandardSleepChecks(inst)
    local seeker = inst.components.homeseeker
    local near_home = seeker and seeker.home and seeker.home:IsValid() and inst:IsNear(seeker.home, 40)
    return not (near_home or is_disturbed(inst) or Kit.has_state(inst, "busy"))
end

function StandardWakeChecks(inst)
    return is_disturbed(inst) or (inst.components.health ~= nil and inst.components.health.takingfiredamage)
end

local function is_phase(phase) return TheWorld.state[(TheWorld:HasTag("cave") and "iscave" or "is") .. phase] end

-- Light matters only in a cave, and to those who watch it.
local function light_allows(inst, lit)
    local watches = TheWorld:HasTag("cave") and (inst.LightWatcher or inst.components.sleeper.watchlight)
    return not watches or inst:IsInLight() == lit
end

function DefaultSleepTest(inst) return StandardSleepChecks(inst) and is_phase("night") and light_allows(inst, false) end
function DefaultWakeTest(inst) return StandardWakeChecks(inst) or not is_phase("night") and light_allows(inst, true) end
function NocturnalSleepTest(inst) return StandardSleepChecks(inst) and is_phase("day") end
function NocturnalWakeTest(inst) return StandardWakeChecks(inst) or not is_phase("day") end

local function rouse(inst) Kit.tell(inst, "sleeper", "WakeUp") end

local LISTENERS = {
    onignite = rouse, firedamage = rouse, attacked = rouse,
    newcombattarget = function(inst, data)
        if data.target then Kit.tell(inst, "sleeper", "StartTesting") end
    end,
}

---@class Sleeper
---@field diminishingreturns? boolean each forced sleep is shorter than the last
local Sleeper = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, isasleep = false, hibernate = false, watchlight = false, testperiod = 4,
        lasttransitiontime = GetTime(), lasttesttime = GetTime(), sleepiness = 0, resistance = 1, wearofftime = 10,
    })
    inst:AddTag("sleeper")
    self:SetDefaultTests()
    self:StartTesting()
    for event, listener in pairs(LISTENERS) do inst:ListenForEvent(event, listener) end
end)

Kit.setters(Sleeper, { SetResistance = "resistance" })
Kit.getters(Sleeper, { IsAsleep = "isasleep", IsHibernating = "hibernate" })

local function test_for_sleep(inst)
    local self = inst.components.sleeper
    if not self then return end
    self.lasttesttime = GetTime()
    if Kit.call(self.sleeptestfn, inst) then self:GoToSleep() end
end

local function test_for_waking(inst)
    local self = inst.components.sleeper
    if not self then return end
    if self.hibernate then return self:StopTesting() end
    self.lasttesttime = GetTime()
    if Kit.call(self.waketestfn, inst) then self:WakeUp() end
end

function Sleeper:StopTesting() Kit.cancel(self, "testtask") end

---@param time? number seconds until the first test
function Sleeper:SetTest(fn, time)
    Kit.cancel(self, "testtask")
    if not fn then return end
    self.testtime = math.max(0, self.testperiod + math.random() - 0.5)
    self.testtask = self.inst:DoPeriodicTask(self.testtime, fn, time)
end

function Sleeper:StartTesting(time)
    if self.isasleep then return self:SetTest(test_for_waking, time) end
    self:SetTest(test_for_sleep)
end

function Sleeper:SetSleepTest(fn)
    self.sleeptestfn = fn
    self:StartTesting()
end

function Sleeper:SetWakeTest(fn, time)
    self.waketestfn = fn
    self:StartTesting(time)
end

function Sleeper:SetDefaultTests() self:SetNocturnal(false) end

function Sleeper:SetNocturnal(b)
    self.sleeptestfn = b and NocturnalSleepTest or DefaultSleepTest
    self.waketestfn = b and NocturnalWakeTest or DefaultWakeTest
end

function Sleeper:OnEntitySleep() self:StopTesting() end
function Sleeper:OnEntityWake() self:StartTesting() end
function Sleeper:IsInDeepSleep() return self:IsAsleep() and self.sleepiness > 0 end
function Sleeper:GetTimeAwake() return self.isasleep and 0 or GetTime() - self.lasttransitiontime end
function Sleeper:GetTimeAsleep() return self.isasleep and GetTime() - self.lasttransitiontime or 0 end
function Sleeper:GetSleepTimeMultiplier() return math.max(0.2, 1 - (self.extraresist or 0) * 0.1) end
function Sleeper:SetExtraResist(resist) Diminishing.set(self, resist, self.wearofftime) end

local function wear_off(_, self)
    if self.sleepiness > 0 then self.sleepiness = math.max(0, self.sleepiness - 1) end
    if self.sleepiness == 0 then Kit.cancel(self, "wearofftask") end
end

---Past the resistance it sleeps at once; exactly at it, after a moment.
function Sleeper:AddSleepiness(sleepiness, sleeptime)
    local inst = self.inst
    self.sleepiness = self.sleepiness + sleepiness
    if self.isasleep or self.sleepiness > self.resistance then
        self:GoToSleep(sleeptime)
    elseif self.sleepiness < self.resistance then
        self.wearofftask = self.wearofftask or inst:DoPeriodicTask(self.wearofftime, wear_off, nil, self)
    else
        inst:DoTaskInTime(self.resistance, Kit.tell, "sleeper", "GoToSleep", sleeptime)
    end
end

---@param sleeptime? number seconds before the wake test first runs
function Sleeper:GoToSleep(sleeptime)
    local inst, was_asleep = self.inst, self.isasleep
    if not inst.entity:IsVisible() or Kit.is_dead(inst) then return end
    self.isasleep, self.lasttransitiontime = true, GetTime()
    Kit.cancel(self, "wearofftask")
    Kit.immobilize(inst, "sleeper", Kit.has_state(inst, "nosleep"))
    if not was_asleep then
        inst:PushEvent("gotosleep")
        if self.diminishingreturns then self:SetExtraResist((self.extraresist or 0) + 1) end
    end
    self:SetWakeTest(self.waketestfn, sleeptime and sleeptime * self:GetSleepTimeMultiplier())
end

function Sleeper:WakeUp()
    self.hibernate = false
    if not self.isasleep or Kit.is_dead(self.inst) then return end
    self.isasleep, self.sleepiness, self.lasttransitiontime = false, 0, GetTime()
    self.inst:RestartBrain("sleeper")
    self.inst:PushEvent("onwakeup")
    self:SetSleepTest(self.sleeptestfn)
end

Sleeper.OnSave, Sleeper.OnLoad = Diminishing.save, Diminishing.load

function Sleeper:OnRemoveFromEntity()
    self.inst:RemoveTag("sleeper")
    for event, listener in pairs(LISTENERS) do self.inst:RemoveEventCallback(event, listener) end
    for _, task in ipairs({ "testtask", "wearofftask", "diminishingtask" }) do Kit.cancel(self, task) end
end

function Sleeper:GetDebugString()
    return ("%s for %2.2f Sleepy: %d/%d"):format(self.isasleep and "SLEEPING" or "AWAKE",
        GetTime() - self.lasttransitiontime, self.sleepiness, self.resistance)
end

return Sleeper
