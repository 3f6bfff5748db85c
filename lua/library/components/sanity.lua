local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local LEAST_MAXIMUM = 5

local function publish_state(self)
    local replica = self.inst.replica.sanity
    replica:SetCurrent(self.inducedinsanity and 0 or self.inducedlunacy and self:GetMaxWithPenalty() or self.current)
    replica:SetIsSane(self:IsSane())
end

local function publish_limit(method)
    return function(self, value)
        self.inst.replica.sanity[method](self.inst.replica.sanity, value)
        if self.inducedlunacy then publish_state(self) end
    end
end

---@class Sanity
---@field custom_rate_fn? fun(inst, dt): number
local Sanity = Class(function(self, inst)
    local function flags() return SourceModifierList(inst, false, SourceModifierList.boolean) end
    self.inst = inst
    self.max = 100
    self.current = 100
    self.mode = SANITY_MODE_INSANITY
    self.sane = true
    Kit.assign(self, {
        rate = 0, ratescale = RATE_SCALE.NEUTRAL, rate_modifier = 1, fxtime = 0, dapperness = 0, dapperness_mult = 1,
        night_drain_mult = 1, neg_aura_mult = 1, neg_aura_absorb = 0, ghost_drain_mult = 0,
        penalty = 0, sanity_penalties = {},
        externalmodifiers = SourceModifierList(inst, 0, SourceModifierList.additive),
        neg_aura_modifiers = SourceModifierList(inst),
        _lunacy_sources = flags(), sanity_aura_immune_sources = flags(), neg_aura_immune_sources = flags(),
        player_ghost_immune_sources = flags(), light_drain_immune_sources = flags(),
        _oldissane = true, _oldpercent = 1, _oldmode = SANITY_MODE_INSANITY,
    })
    inst:StartUpdatingComponent(self)
end, nil, {
    max = publish_limit("SetMax"),
    current = publish_state,
    sane = publish_state,
    inducedinsanity = publish_state,
    inducedlunacy = publish_state,
    mode = function(self, mode)
        self.inst.replica.sanity:SetSanityMode(mode)
        publish_state(self)
    end,
    penalty = publish_limit("SetPenalty"),
    ratescale = Kit.replicated("sanity", "SetRateScale"),
    ghost_drain_mult = Kit.replicated("sanity", "SetGhostDrainMult"),
})

Kit.include(Sanity, "components/sanity/rate")
Kit.getters(Sanity, { GetSanityMode = "mode", GetPenaltyPercent = "penalty", GetRateScale = "ratescale" })

function Sanity:IsInsanityMode() return self.mode == SANITY_MODE_INSANITY end
function Sanity:IsLunacyMode() return self.mode == SANITY_MODE_LUNACY end

function Sanity:IsSane()
    local harm, cure = self.inducedlunacy, self.inducedinsanity
    if self:IsInsanityMode() then harm, cure = cure, harm end
    return cure and true or self.sane and not harm or false
end

function Sanity:IsInsane()
    return self:IsInsanityMode() and (not self.sane or self.inducedinsanity) and not self.inducedlunacy
end

function Sanity:IsEnlightened()
    return self:IsLunacyMode() and (not self.sane or self.inducedlunacy) and not self.inducedinsanity
end

function Sanity:IsCrazy() return self:IsInsane() end
function Sanity:GetRealPercent() return self.current / self.max end
function Sanity:GetMaxWithPenalty() return self.max - self.max * self.penalty end

function Sanity:GetPercent()
    return self.inducedinsanity and 0 or self.inducedlunacy and 1 - self.penalty or self:GetRealPercent()
end

function Sanity:GetPercentWithPenalty()
    return self.inducedinsanity and 0 or self.inducedlunacy and 1 or self.current / self:GetMaxWithPenalty()
end

function Sanity:SetPercent(per, overtime) self:DoDelta(per * self.max - self.current, overtime) end

function Sanity:SetMax(amount)
    self.max = amount
    self.current = amount
    self:DoDelta(0)
end

---The game keeps this for old mods, and it does nothing there either: use EnableLunacy.
function Sanity:SetSanityMode() end

function Sanity:UpdateMode_Internal()
    local mode = self._lunacy_sources:Get() and SANITY_MODE_LUNACY or SANITY_MODE_INSANITY
    if mode == self.mode then return end
    self.mode = mode
    self.inst:PushEvent("sanitymodechanged", { mode = mode })
    self:DoDelta(0)
end

function Sanity:EnableLunacy(enable, source)
    self._lunacy_sources:SetModifier(self.inst, enable, source)
    self:UpdateMode_Internal()
end

function Sanity:AddSanityPenalty(key, mod)
    self.sanity_penalties[key] = mod
    self:RecalculatePenalty()
end

function Sanity:RemoveSanityPenalty(key) self:AddSanityPenalty(key, nil) end

function Sanity:RecalculatePenalty()
    local total = 0
    for _, penalty in pairs(self.sanity_penalties) do total = total + penalty end
    self.penalty = math.min(total, 1 - LEAST_MAXIMUM / self.max)
    self:DoDelta(0)
end

local function inducer(state)
    local field = state .. "_sources"
    return function(self, src, val)
        local had_sources, sources = self[field] ~= nil, self[field] or {}
        sources[src] = val and true or nil
        self[field] = next(sources) and sources
        local induced = self[field] and (val or true)
        if not had_sources then induced = val end
        if self[state] == induced then return end
        self[state] = induced
        self:DoDelta(0)
        self.inst:PushEvent(state, induced)
    end
end

Sanity.SetInducedInsanity = inducer("inducedinsanity")
Sanity.SetInducedLunacy = inducer("inducedlunacy")

-- The thresholds differ by direction, so that the state does not flicker at the edge.
local function review_sane(self)
    local percent = self.current / self.max
    if self.mode == SANITY_MODE_INSANITY then
        if self.sane then return percent > TUNING.SANITY_BECOME_INSANE_THRESH or isnan(percent) end
        return percent >= TUNING.SANITY_BECOME_SANE_THRESH
    end
    if self.sane then return percent < TUNING.SANITY_BECOME_ENLIGHTENED_THRESH or isnan(percent) end
    return percent <= TUNING.SANITY_LOSE_ENLIGHTENMENT_THRESH
end

function Sanity:DoDelta(delta, overtime)
    local inst = self.inst
    Kit.call(self.redirect, inst, delta, overtime)
    if self.redirect or self.ignore then return end
    self.current = math.min(math.max(self.current + delta, 0), self:GetMaxWithPenalty())
    local sane = review_sane(self)
    if sane == not self.sane then self.sane = sane end
    inst:PushEvent("sanitydelta",
        { oldpercent = self._oldpercent, newpercent = self:GetPercent(), overtime = overtime, sanitymode = self.mode })
    self._oldpercent = self:GetPercent()

    sane = self:IsSane()
    local changed = sane ~= self._oldissane or (not sane and self.mode ~= self._oldmode)
    self._oldissane, self._oldmode = sane, self.mode
    if not changed then return end
    local state = sane and "Sane" or self:IsInsanityMode() and "Insane" or "Enlightened"
    Kit.call(self["on" .. state], inst)
    inst:PushEvent("go" .. state:lower())
end

function Sanity:OnSave() return { current = self.current, sane = self.sane, mode = self.mode } end

function Sanity:OnLoad(data)
    self.mode = data.mode or 0
    if data.sane ~= nil then self.sane = data.sane end
    if not data.current then return end
    self.current = data.current
    self:DoDelta(0)
end

function Sanity:TransferComponent(newinst) newinst.components.sanity:SetPercent(self:GetPercent()) end

function Sanity:GetDebugString()
    return ("%2.2f / %2.2f at %2.4f"):format(self.current, self:GetMaxWithPenalty(), self.rate)
end

return Sanity
