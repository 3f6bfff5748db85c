local Kit = require("util/componentkit")

---@class SleepingBag
---@field sleeper table?
local SleepingBag = Class(function(self, inst)
    self.inst = inst
    self.healthsleep, self.sleep_phase = true, "night"
    self.tick_period = TUNING.SLEEP_TICK_PERIOD
    self.hunger_tick, self.health_tick = TUNING.SLEEP_HUNGER_PER_TICK, TUNING.SLEEP_HEALTH_PER_TICK
    self.sanity_tick = TUNING.SLEEP_SANITY_PER_TICK
end, nil, {
    sleeper = Kit.tagged("hassleeper"),
    healthsleep = function(self, heals)
        local user = self.sleeper and self.sleeper.components.sleepingbaguser
        if user then user.healthsleep = heals end
    end,
})

Kit.setters(SleepingBag, { SetSleepPhase = "sleep_phase", SetTemperatureTickFn = "temperaturetickfn" })
Kit.getters(SleepingBag, { GetSleepPhase = "sleep_phase" })

function SleepingBag:InUse() return self.sleeper ~= nil end

function SleepingBag:DoSleep(doer)
    if self.sleeper or doer.sleepingbag then return end
    self.sleeper, doer.sleepingbag = doer, self.inst
    doer.components.sleepingbaguser:DoSleep(self.inst)
    Kit.call(self.onsleep, self.inst, doer)
end

---@param nostatechange boolean? leave the sleeper's stategraph alone
function SleepingBag:DoWakeUp(nostatechange)
    local sleeper = self.sleeper
    if sleeper == nil or sleeper.sleepingbag ~= self.inst then return end
    self.sleeper, sleeper.sleepingbag = nil, nil
    sleeper.components.sleepingbaguser:DoWakeUp(nostatechange)
    Kit.call(self.onwake, self.inst, sleeper, nostatechange)
end

SleepingBag.OnRemoveEntity, SleepingBag.OnRemoveFromEntity = SleepingBag.DoWakeUp, SleepingBag.DoWakeUp

return SleepingBag
