-- How fast sanity changes: clothes, wetness, light, auras and ghosts.
local Easing = require("easing")
local SourceModifierList = require("util/sourcemodifierlist")

local AURAS, UNFELT = { "sanityaura" }, { "FX", "NOCLICK", "DECOR", "INLIMBO" }

---@class Sanity
local Sanity = {}

for method, list in pairs({
    SetFullAuraImmunity = "sanity_aura_immune_sources", SetNegativeAuraImmunity = "neg_aura_immune_sources",
    SetPlayerGhostImmunity = "player_ghost_immune_sources", SetLightDrainImmune = "light_drain_immune_sources",
}) do
    Sanity[method] = function(self, immunity, source) self[list]:SetModifier(source or self.inst, immunity) end
end

function Sanity:AddSanityAuraImmunity(tag, source)
    local lists = self.sanity_aura_immunities or {}
    self.sanity_aura_immunities = lists
    lists[tag] = lists[tag] or SourceModifierList(self.inst, false, SourceModifierList.boolean)
    lists[tag]:SetModifier(source or self.inst, true)
end

function Sanity:RemoveSanityAuraImmunity(tag, source)
    local lists = self.sanity_aura_immunities
    if not (lists and lists[tag]) then return end
    lists[tag]:RemoveModifier(source or self.inst)
    if lists[tag]:IsEmpty() then lists[tag] = nil end
    if not next(lists) then self.sanity_aura_immunities = nil end
end

function Sanity:GetAuraMultipliers() return self.neg_aura_mult * self.neg_aura_modifiers:Get() end

local function count_players()
    local shard = TheWorld.shard and TheWorld.shard.components.shard_players
    if shard then return shard:GetNumGhosts(), shard:GetNumAlive() end
    local ghosts = 0
    for _, player in ipairs(AllPlayers) do ghosts = ghosts + (player:HasTag("playerghost") and 1 or 0) end
    return ghosts, #AllPlayers - ghosts
end

function Sanity:RecalcGhostDrain()
    local ghosts, alive = count_players()
    if ghosts == 0 or self.player_ghost_immune_sources:Get() or not GetGhostSanityDrain() then
        self.ghost_drain_mult = 0
        return
    end
    local outnumbered = math.min(1, ghosts / math.max(1, alive))
    self.ghost_drain_mult = math.min(ghosts, TUNING.MAX_SANITY_GHOST_PLAYER_DRAIN_MULT) * (1 - (1 - outnumbered) ^ 2)
end

local function from_clothes(self)
    if self.dapperness_mult == 0 then return 0 end
    local total, custom = self.dapperness, self.get_equippable_dappernessfn
    for _, item in pairs(self.inst.components.inventory.equipslots) do
        local equippable = item.components.equippable
        if equippable then
            local amount = custom and custom(self.inst, equippable)
            total = total + (amount or equippable:GetDapperness(self.inst, self.no_moisture_penalty))
        end
    end
    return total * self.dapperness_mult * TUNING.SANITY_DAPPERNESS
end

local function from_wetness(self)
    if self.no_moisture_penalty then return 0 end
    local moisture = self.inst.components.moisture
    return Easing.inSine(moisture:GetMoisture(), 0, TUNING.MOISTURE_SANITY_PENALTY_MAX, moisture:GetMaxMoisture())
end

local function from_light(self)
    if self.light_drain_immune_sources:Get() then return 0 end
    local prefix = self:IsLunacyMode() and "SANITY_LUNACY_" or "SANITY_"
    if TheWorld.state.isday and not TheWorld:HasTag("cave") then return TUNING[prefix .. "DAY_GAIN"] end
    local light = CanEntitySeeInDark(self.inst) and 0.9 or self.inst.LightWatcher:GetLightValue()
    local level = light > TUNING.SANITY_HIGH_LIGHT and "LIGHT" or light < TUNING.SANITY_LOW_LIGHT and "DARK" or "MID"
    return TUNING[prefix .. "NIGHT_" .. level] * self.night_drain_mult
end

local function felt_from(self, source)
    if not source.components.sanityaura then return 0 end
    for tag, immunity in pairs(self.sanity_aura_immunities or {}) do
        if immunity:Get() and source:HasTag(tag) then return 0 end
    end
    local aura = source.components.sanityaura:GetAura(self.inst)
    if aura >= 0 then return aura end
    if self.neg_aura_absorb > 0 then return -aura * self.neg_aura_absorb * self:GetAuraMultipliers() end
    return self.neg_aura_immune_sources:Get() and 0 or aura * self:GetAuraMultipliers()
end

local function from_auras(self)
    local inst, total = self.inst, 0
    if not self.sanity_aura_immune_sources:Get() then
        local x, y, z = inst.Transform:GetWorldPosition()
        for _, source in ipairs(TheSim:FindEntities(x, y, z, TUNING.SANITY_AURA_SEACH_RANGE, AURAS, UNFELT)) do
            if source ~= inst then total = total + felt_from(self, source) end
        end
    end
    local rider = inst.components.rider
    return rider:IsRiding() and total + felt_from(self, rider:GetMount()) or total
end

local function scale_of(rate)
    if rate > 0.01 then
        return RATE_SCALE[rate > 0.2 and "INCREASE_HIGH" or rate > 0.1 and "INCREASE_MED" or "INCREASE_LOW"]
    end
    if rate >= -0.02 then return RATE_SCALE.NEUTRAL end
    return RATE_SCALE[rate < -0.3 and "DECREASE_HIGH" or rate < -0.1 and "DECREASE_MED" or "DECREASE_LOW"]
end

function Sanity:Recalc(dt)
    local rate = from_clothes(self) + from_wetness(self) + from_light(self) + from_auras(self)
    self:RecalcGhostDrain()
    rate = rate + TUNING.SANITY_GHOST_PLAYER_DRAIN * self.ghost_drain_mult + self.externalmodifiers:Get()
    self.rate = (rate + (self.custom_rate_fn and self.custom_rate_fn(self.inst, dt) or 0)) * self.rate_modifier
    self.ratescale = scale_of(self.rate)
    self:DoDelta(self.rate * dt, true)
end

function Sanity:OnUpdate(dt)
    local inst = self.inst
    self:UpdateMode_Internal()
    if not (inst.components.health:IsInvincible() or inst:HasTag("spawnprotection") or inst.sg:HasStateTag("sleeping")
        or inst.is_teleporting or (self.ignore and not self.redirect)) then
        return self:Recalc(dt)
    end
    self:RecalcGhostDrain()
    self.rate, self.ratescale = 0, RATE_SCALE.NEUTRAL
end

Sanity.LongUpdate = Sanity.OnUpdate

return Sanity
