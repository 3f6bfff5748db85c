local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local function review_condition(self)
    local components = self.inst.components
    if self.currenthealth == nil then return end
    if components.repairable then components.repairable:SetHealthRepairable(self.currenthealth < self.maxhealth) end
    -- Assigning the threshold again makes combat decide anew whether to panic.
    if components.combat then components.combat.panic_thresh = components.combat.panic_thresh end
end

---@class Health
---@field redirect? fun(inst, amount, overtime, cause, ignore_invincible, afflicter, ignore_absorb): boolean
---@field deltamodifierfn? fun(inst, amount, overtime, cause, ignore_invincible, afflicter, ignore_absorb): number
---@field ondelta? fun(inst, oldpercent, newpercent, overtime, cause, afflicter, amount)
local Health = Class(function(self, inst)
    self.inst = inst
    self.maxhealth, self.minhealth = 100, 0
    self.currenthealth = 100
    Kit.assign(self, {
        invincible = false, canheal = true, canmurder = true, nofadeout = false,
        penalty = 0, disable_penalty = not TUNING.HEALTH_PENALTY_ENABLED, absorb = 0, playerabsorb = 0,
        takingfiredamage = false, takingfiredamagetime = 0, fire_damage_scale = 1, fire_timestart = 1,
        firedamageinlastsecond = 0, firedamagecaptimer = 0,
        nonlethal_temperature = TUNING.NONLETHAL_TEMPERATURE, nonlethal_hunger = TUNING.NONLETHAL_HUNGER,
        nonlethal_pct = TUNING.NONLETHAL_PERCENT,
        externalfiredamagemultipliers = SourceModifierList(inst),
        externalabsorbmodifiers = SourceModifierList(inst, 0, SourceModifierList.additive),
        externalreductionmodifiers = SourceModifierList(inst, 0, SourceModifierList.additive),
    })
end, nil, {
    maxhealth = function(self, amount)
        self.inst.replica.health:SetMax(amount)
        review_condition(self)
    end,
    currenthealth = function(self, amount)
        local replica = self.inst.replica.health
        replica:SetCurrent(amount)
        replica:SetIsDead(amount <= 0)
        review_condition(self)
    end,
    invincible = function(self, invincible)
        if CHEATS_ENABLED then Kit.set_tag(self.inst, "invincible", invincible) end
    end,
    takingfiredamage = Kit.replicated("health", "SetIsTakingFireDamage"),
    takingfiredamagelow = function(self, low) self.inst.replica.health:SetIsTakingFireDamageLow(low == true) end,
    lunarburnflags = function(self, flags) self.inst.replica.health:SetLunarBurnFlags(flags or 0) end,
    penalty = Kit.replicated("health", "SetPenalty"),
    canmurder = Kit.replicated("health", "SetCanMurder"),
    canheal = Kit.replicated("health", "SetCanHeal"),
})

Kit.include(Health, "components/health/burns", "components/health/regen")
Kit.getters(Health, { GetPenaltyPercent = "penalty" })
Kit.setters(Health, {
    SetCurrentHealth = "currenthealth", SetMinHealth = "minhealth",
    SetAbsorptionAmount = "absorb", SetAbsorptionAmountFromPlayer = "playerabsorb",
})

function Health:IsDead() return self.currenthealth <= 0 end
function Health:IsHurt() return self.currenthealth < self:GetMaxWithPenalty() end

function Health:IsInvincible()
    return self.invincible or (self.inst.sg and self.inst.sg:HasStateTag("temp_invincible"))
end

function Health:CanFadeOut() return not self.nofadeout and not EntityHasCorpse(self.inst) end
function Health:GetPercent() return self.currenthealth / self.maxhealth end
function Health:GetPercentWithPenalty() return self.currenthealth / self:GetMaxWithPenalty() end
function Health:GetMaxWithPenalty() return self.maxhealth - self.maxhealth * self.penalty end
function Health:ForceUpdateHUD(overtime) self:DoDelta(0, overtime, nil, true, nil, true) end

---The game keeps this for old mods, and it does nothing there either.
function Health:RecalculatePenalty() end

function Health:SetInvincible(val)
    self.invincible = val
    self.inst:PushEvent("invincibletoggle", { invincible = val })
end

---Also fills health to the new maximum.
---@param amount number
function Health:SetMaxHealth(amount)
    self.maxhealth = amount
    self.currenthealth = amount
    self:ForceUpdateHUD(true)
end

---@param penalty number the share of maximum health that is lost
function Health:SetPenalty(penalty)
    if not self.disable_penalty then self.penalty = math.clamp(penalty, 0, TUNING.MAXIMUM_HEALTH_PENALTY) end
end

function Health:DeltaPenalty(delta)
    self:SetPenalty(self.penalty + delta)
    self:ForceUpdateHUD(false)
end

function Health:SetPercent(percent, overtime, cause)
    self:SetVal(self.maxhealth * percent, cause)
    self:DoDelta(0, overtime, cause, true, nil, true)
end

local function drain(self, ignore_invincible)
    if self.currenthealth <= 0 then return end
    self._ignore_maxdamagetakenperhit = true
    self:DoDelta(-self.currenthealth, nil, nil, ignore_invincible, nil, true)
    self._ignore_maxdamagetakenperhit = nil
end

---The cap is kept as a change of health, so it is never positive.
function Health:SetMaxDamageTakenPerHit(cap) self.maxdamagetakenperhit = cap and -math.abs(cap) end

function Health:Kill() drain(self, nil) end
function Health:ForceKill() drain(self, true) end

local function die(self, cause, afflicter)
    local inst = self.inst
    local corpsing = CanEntityBecomeCorpse(inst)
    self.causeofdeath = afflicter
    TheWorld:PushEvent("entity_death", { inst = inst, cause = cause, afflicter = afflicter, corpsing = corpsing })
    inst:PushEvent("death", { cause = cause, afflicter = afflicter, corpsing = corpsing })
    self.is_corpsing = corpsing
    if self:CanFadeOut() then
        inst:AddTag("NOCLICK")
        inst.persists = false
        inst.erode_task = inst:DoTaskInTime(self.destroytime or 2, ErodeAway)
    end
end

---Sets health within its bounds, with the events of dying but no `healthdelta`.
---@param val number
function Health:SetVal(val, cause, afflicter)
    local before, ceiling = self.currenthealth, self:GetMaxWithPenalty()
    local floor = math.min(self.minhealth or 0, ceiling)
    self.inst:PushEvent("pre_health_setval", { val = val, old_health = before })
    self.currenthealth = math.max(floor, math.min(val, ceiling))
    if self.currenthealth <= floor then self.inst:PushEvent("minhealth", { cause = cause, afflicter = afflicter }) end
    if before > 0 and self.currenthealth <= 0 then die(self, cause, afflicter) end
end

local function is_spared(self, cause)
    local nonlethal = (cause == "cold" or cause == "hot") and self.nonlethal_temperature
        or cause == "hunger" and self.nonlethal_hunger
    return nonlethal and self:GetPercent() <= self.nonlethal_pct
end

local function absorb(self, amount, afflicter)
    local own = self.absorb
    if self.playerabsorb ~= 0 and afflicter and afflicter:HasTag("player") then own = own + self.playerabsorb end
    amount = amount * math.clamp(1 - own, 0, 1) * math.max(1 - self.externalabsorbmodifiers:Get(), 0)
    return afflicter and math.min(0, amount + self.externalreductionmodifiers:Get()) or amount
end

---@param amount number negative to hurt
---@return number amount what was left after absorption
function Health:DoDelta(amount, overtime, cause, ignore_invincible, afflicter, ignore_absorb)
    local inst, oldpercent = self.inst, self:GetPercent()
    if is_spared(self, cause)
        or Kit.call(self.redirect, inst, amount, overtime, cause, ignore_invincible, afflicter, ignore_absorb)
        or not ignore_invincible and (self:IsInvincible() or inst.is_teleporting) then
        return 0
    end
    if amount < 0 and not ignore_absorb then amount = absorb(self, amount, afflicter) end
    if self.deltamodifierfn then
        amount = self.deltamodifierfn(inst, amount, overtime, cause, ignore_invincible, afflicter, ignore_absorb)
    end
    local cap = self.maxdamagetakenperhit
    if cap and not self._ignore_maxdamagetakenperhit then amount = math.max(amount, cap) end

    self:SetVal(self.currenthealth + amount, cause, afflicter)
    inst:PushEvent("healthdelta", {
        oldpercent = oldpercent, newpercent = self:GetPercent(),
        overtime = overtime, cause = cause, afflicter = afflicter, amount = amount,
    })
    if self.ondelta then self.ondelta(inst, oldpercent, self:GetPercent(), overtime, cause, afflicter, amount) end
    return amount
end

function Health:OnSave()
    return {
        health = self.currenthealth,
        penalty = self.penalty > 0 and self.penalty or nil,
        maxhealth = self.save_maxhealth and self.maxhealth or nil,
    }
end

function Health:OnLoad(data)
    local penalized = data.penalty and data.penalty > 0 and data.penalty < 1
    if data.maxhealth then self.maxhealth = data.maxhealth end
    if data.invincible ~= nil then self.invincible = data.invincible end
    if penalized then self:SetPenalty(data.penalty) end
    if data.percent and not data.health then
        self:SetPercent(data.percent, true, "file_load")
    elseif data.health or penalized then
        if data.health then self:SetVal(data.health, "file_load") end
        self:ForceUpdateHUD(true)
    end
end

function Health:TransferComponent(newinst)
    local other = newinst.components.health
    other:SetPercent(self:GetPercent())
    other.takingfiredamage, other.lastfiredamagetime = self.takingfiredamage, self.lastfiredamagetime
    if not self.takingfiredamage then return end
    other.takingfiredamagelow = self.takingfiredamagelow
    other.takingfiredamagestarttime = self.takingfiredamagestarttime
    newinst:StartUpdatingComponent(other)
    newinst:PushEvent("startfiredamage", { low = self.takingfiredamagelow })
end

function Health:OnRemoveFromEntity()
    self:StopRegen()
    for source in pairs(self.regensources or {}) do self:RemoveRegenSource(source) end
    for source in pairs(self.lunarburns or {}) do
        if Kit.is_entity(source) then self.inst:RemoveEventCallback("onremove", self._onremovelunarburn, source) end
    end
    if self.lunarburns then self.inst:PushEvent("stoplunarburn") end
    Kit.set_tag(self.inst, "invincible", false)
end

function Health:GetDebugString()
    local text = ("%.2f of %.2f points"):format(self.currenthealth, self:GetMaxWithPenalty())
    if not self.regen then return text end
    return text .. (", healing by %.2f each %.2fs"):format(self.regen.amount, self.regen.period)
end

return Health
