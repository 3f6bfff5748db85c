local Kit = require("util/componentkit")

--- What sleeping in a bed does for a player.
---@class SleepingBagUser
local SleepingBagUser = Class(function(self, inst)
    self.inst, self.healthsleep = inst, true
    self.hunger_bonus_mult, self.health_bonus_mult, self.sanity_bonus_mult = 1, 1, 1
end)

function SleepingBagUser:SetHungerBonusMult(bonus) self.hunger_bonus_mult = bonus end
function SleepingBagUser:SetHealthBonusMult(bonus) self.health_bonus_mult = bonus end
function SleepingBagUser:SetSanityBonusMult(bonus) self.sanity_bonus_mult = bonus end
function SleepingBagUser:SetCanSleepFn(cansleepfn) self.cansleepfn = cansleepfn end

---@return boolean
---@return string|nil speech why not
function SleepingBagUser:ShouldSleep()
    if self.cansleepfn == nil then return true end
    return self.cansleepfn(self.inst)
end

local function on_phase(self, phase)
    local bag = self.bed.components.sleepingbag
    if phase ~= bag:GetSleepPhase() then bag:DoWakeUp() end
end

function SleepingBagUser:DoSleep(bed)
    self.bed = bed
    self:WatchWorldState("phase", on_phase)
    Kit.cancel(self, "sleeptask")
    self.sleeptask = self.inst:DoPeriodicTask(bed.components.sleepingbag.tick_period, function() self:SleepTick() end)
end

function SleepingBagUser:DoWakeUp(nostatechange)
    Kit.cancel(self, "sleeptask")
    self:StopWatchingWorldState("phase", on_phase)
    if nostatechange then return end
    self.inst.sg.statemem.iswaking = true
    self.inst.sg:GoToState("wakeup")
end

function SleepingBagUser:SleepTick()
    local bag, components = self.bed.components.sleepingbag, self.inst.components
    Kit.tell(self.inst, "hunger", "DoDelta", bag.hunger_tick * self.hunger_bonus_mult, true, true)
    local starving = Kit.tell(self.inst, "hunger", "IsStarving")
    if components.sanity and components.sanity:GetPercentWithPenalty() < 1 then
        components.sanity:DoDelta(bag.sanity_tick * self.sanity_bonus_mult, true)
    end
    if not starving and bag.healthsleep and components.health then
        components.health:DoDelta(bag.health_tick * self.health_bonus_mult, true, self.bed.prefab, true)
    end
    if bag.temperaturetickfn ~= nil then bag.temperaturetickfn(self.bed, self.inst) end
    if starving then bag:DoWakeUp() end
end

return SleepingBagUser
