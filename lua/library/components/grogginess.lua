local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local function slow_to(inst, speed)
    local self = inst.components.grogginess
    self.speedmod = speed
    if not (speed and self.enablespeedmod) then
        return Kit.tell(inst, "locomotor", "RemoveExternalSpeedMultiplier", inst, "grogginess")
    end
    local multiplier = math.min(1, speed * self.speedmodmult)
    Kit.tell(inst, "locomotor", "SetExternalSpeedMultiplier", inst, "grogginess", multiplier)
end

local function need_locomotor(inst) assert(inst.components.locomotor, "grogginess needs a locomotor") end

function DefaultKnockoutTest(inst)
    local self, health = inst.components.grogginess, inst.components.health
    return self.grog_amount >= self:GetResistance() and not (health and health.takingfiredamage)
        and not Kit.tell(inst, "burnable", "IsBurning")
end

function DefaultComeToTest(inst)
    local self = inst.components.grogginess
    return self.knockouttime > self.knockoutduration and self.grog_amount < self:GetResistance()
end

function DefaultWhileGroggy(inst)
    local self = inst.components.grogginess
    local share = math.min(1, self.grog_amount / self:GetResistance())
    slow_to(inst, Lerp(TUNING.MAX_GROGGY_SPEED_MOD, TUNING.MIN_GROGGY_SPEED_MOD, share))
end

function DefaultWhileWearingOff(inst)
    local self = inst.components.grogginess
    if self.enablespeedmod then need_locomotor(inst) end
    slow_to(inst, Lerp(TUNING.MAX_GROGGY_SPEED_MOD, 1, math.min(1, self.wearofftime / self.wearoffduration) ^ 2))
end

function DefaultOnWearOff(inst)
    need_locomotor(inst)
    slow_to(inst, nil)
end

---A player's sleepiness: it slows them, then knocks them out.
---@class Grogginess
local Grogginess = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, resistance = 1, grog_amount = 0, knockouttime = 0, knockoutduration = 0, wearofftime = 0,
        wearoffduration = TUNING.GROGGINESS_WEAR_OFF_DURATION, decayrate = TUNING.GROGGINESS_DECAY_RATE,
        speedmodmult = 1, enablespeedmod = true, isgroggy = false, knockedout = false,
        _resistance_sources = SourceModifierList(inst, 0, SourceModifierList.additive),
        _immunity_sources = SourceModifierList(inst, false, SourceModifierList.boolean),
    })
    self:SetDefaultTests()
end)

Kit.setters(Grogginess, {
    SetResistance = "resistance", SetDecayRate = "decayrate", SetWearOffDuration = "wearoffduration",
    SetKnockOutTest = "knockouttestfn", SetComeToTest = "cometotestfn",
})

function Grogginess:SetDefaultTests()
    self.knockouttestfn, self.cometotestfn = DefaultKnockoutTest, DefaultComeToTest
    self.whilegroggyfn, self.whilewearingofffn = DefaultWhileGroggy, DefaultWhileWearingOff
    self.onwearofffn = DefaultOnWearOff
end

local function set_groggy(self, groggy)
    self.isgroggy = groggy
    Kit.set_tag(self.inst, "groggy", groggy and self.enablespeedmod)
end

function Grogginess:SetSpeedModMultiplier(mult)
    self.speedmodmult = mult
    slow_to(self.inst, self.speedmod)
end

function Grogginess:SetEnableSpeedMod(enable)
    if self.enablespeedmod and not enable then need_locomotor(self.inst) end
    self.enablespeedmod = enable or false
    set_groggy(self, self.isgroggy)
    slow_to(self.inst, self.speedmod)
end

function Grogginess:GetResistance() return self.resistance + self._resistance_sources:Get() end
function Grogginess:IsKnockedOut() return Kit.has_state(self.inst, "knockout") end
function Grogginess:HasGrogginess() return self.grog_amount > 0 and self.enablespeedmod end
function Grogginess:IsGroggy() return self:HasGrogginess() and not self:IsKnockedOut() end
function Grogginess:CapToResistance() self.grog_amount = math.min(self.grog_amount, self.resistance) end
function Grogginess:MakeGrogginessAtLeast(min) self:AddGrogginess(min - self.grog_amount) end
function Grogginess:MaximizeGrogginess() self:MakeGrogginessAtLeast(self:GetResistance() - 0.1) end
function Grogginess:ResetGrogginess() self:SubtractGrogginess(self.grog_amount) end
function Grogginess:RemoveImmunitySource(source) self._immunity_sources:RemoveModifier(source) end

function Grogginess:AddImmunitySource(source) self._immunity_sources:SetModifier(source, true) end

function Grogginess:AddResistanceSource(source, resistance) self._resistance_sources:SetModifier(source, resistance) end

function Grogginess:RemoveResistanceSource(source)
    self._resistance_sources:RemoveModifier(source)
    self:CapToResistance()
end

function Grogginess:SetPercent(percent) self:MakeGrogginessAtLeast(percent * self:GetResistance()) end

function Grogginess:AddGrogginess(grogginess, knockoutduration)
    if grogginess <= 0 or self._immunity_sources:Get() then return end
    self.grog_amount, self.wearofftime = self.grog_amount + grogginess, 0
    set_groggy(self, true)
    self.inst:StartUpdatingComponent(self)
    if not Kit.call(self.knockouttestfn, self.inst) then return end
    if not self:IsKnockedOut() then self.knockouttime = 0 end
    self.knockoutduration = math.max(self.knockoutduration, knockoutduration or TUNING.MIN_KNOCKOUT_TIME)
    self:KnockOut()
end

function Grogginess:SubtractGrogginess(grogginess)
    if grogginess <= 0 or self._immunity_sources:Get() then return end
    self.grog_amount = math.max(0, self.grog_amount - grogginess)
    if self.isgroggy then self.inst:StartUpdatingComponent(self) end
end

function Grogginess:ExtendKnockout(knockoutduration)
    if not self:IsKnockedOut() then return end
    self.knockoutduration, self.knockouttime = knockoutduration, 0
    self.grog_amount = math.max(self.grog_amount, self:GetResistance())
end

function Grogginess:KnockOut()
    if not self.inst.entity:IsVisible() or Kit.is_dead(self.inst) then return end
    self.inst:PushEvent("knockedout")
    self.knockedout = true
end

function Grogginess:ComeTo()
    self.knockedout = false
    if not self:IsKnockedOut() or Kit.is_dead(self.inst) then return end
    self.grog_amount = self:GetResistance()
    self.inst:PushEvent("cometo")
end

function Grogginess:OnUpdate(dt)
    local inst = self.inst
    self.grog_amount = math.max(0, self.grog_amount - self.decayrate)
    if self:IsKnockedOut() then
        self.knockouttime = self.knockouttime + dt
        if Kit.call(self.cometotestfn, inst) then self:ComeTo() end
        return
    end
    if self.grog_amount > 0 then return Kit.call(self.whilegroggyfn, inst) end
    set_groggy(self, false)
    self.wearofftime = math.min(self.wearoffduration, self.wearofftime + dt)
    if self.wearofftime < self.wearoffduration then return Kit.call(self.whilewearingofffn, inst) end
    inst:StopUpdatingComponent(self)
    self.knockouttime, self.knockoutduration, self.wearofftime = 0, 0, 0
    Kit.call(self.onwearofffn, inst)
end

function Grogginess:TransferComponent(newinst)
    newinst.components.grogginess:AddGrogginess(self.grog_amount, self.knockoutduration)
end

function Grogginess:OnRemoveFromEntity()
    if self.isgroggy then need_locomotor(self.inst) end
    self.inst:RemoveTag("groggy")
    Kit.tell(self.inst, "locomotor", "RemoveExternalSpeedMultiplier", self.inst, "grogginess")
end

function Grogginess:GetDebugString()
    return ("%s, with %.2f of the %.2f it resists"):format(self:IsKnockedOut() and "out cold" or "conscious",
        self.grog_amount, self:GetResistance())
end

return Grogginess
