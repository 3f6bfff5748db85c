local Kit = require("util/componentkit")

local function on_death(inst)
    local self = inst.components.burnable
    if not self then return end
    if self:IsBurning() and not self.nocharring then inst.AnimState:SetMultColour(0.2, 0.2, 0.2, 1) end
    local health = inst.components.health
    if not health or health.nofadeout then return end
    Kit.cancel(self, "task")
    self.task = inst:DoTaskInTime(health.destroytime or 2, function()
        self.fastextinguish = true
        self:KillFX()
    end)
end

local function show_lightable(self)
    local lightable = self.canlight and not self.burning
    Kit.set_tag(self.inst, "canlight", lightable)
    Kit.set_tag(self.inst, "nolight", not lightable)
end

---@class Burnable
---@field burntime? number seconds until it is burnt; without it, it burns until put out
local Burnable = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, {
        flammability = 1, fxdata = {}, fxlevel = 1, fxchildren = {}, burning = false, smoldering = false,
        extinguishimmediately = true, canlight = true, lightningimmune = false, stokeablefire = false,
    })
end, nil, {
    burning = function(self, burning)
        Kit.set_tag(self.inst, "fire", burning)
        show_lightable(self)
    end,
    canlight = show_lightable,
    smoldering = Kit.tagged("smolder"),
    ignorefuel = Kit.tagged("burnableignorefuel"),
    stokeablefire = Kit.tagged("stokeablefire"),
})

Kit.include(Burnable, "components/burnable/flames", "components/burnable/smolder")
Kit.getters(Burnable, { IsBurning = "burning", IsSmoldering = "smoldering", GetControlledBurn = "controlled_burn" })
Kit.setters(Burnable, {
    SetBurnTime = "burntime", SetOnIgniteFn = "onignite", SetOnExtinguishFn = "onextinguish",
    SetOnSmolderingFn = "onsmoldering", SetOnStopSmolderingFn = "onstopsmoldering",
})

function Burnable:OnBurnt_Internal()
    if self.inst.components.lunarhailbuildup then RemoveLunarHailBuildup(self.inst) end
end

function Burnable:SetOnBurntFn(fn)
    self.onburnt = fn and function(...)
        self:OnBurnt_Internal()
        return fn(...)
    end
end

function Burnable:IsControlledBurn() return self.controlled_burn ~= nil end

function Burnable:CalculateControlledBurnDuration()
    local stretch = self.controlled_burn.duration_creature
    return self.inst.components.health and stretch
end

function Burnable:StokeControlledBurn()
    self.controlled_burn, self.stokeablefire = nil, false
    self:SetFXLevel(self.fxlevel)
end

local function burn_out(inst, self)
    local plant_site = inst:HasTag("plant") and not Kit.tell(inst, "diseaseable", "IsDiseased") and inst:GetPosition()
    inst:PushEvent("onburnt")
    Kit.call(self.onburnt, inst)
    local remains = inst:IsValid()
    if remains then Kit.tell(inst, "explosive", "OnBurnt") end
    if self.extinguishimmediately and remains then self:Extinguish() end
    if plant_site then TheWorld:PushEvent("plantkilled", { pos = plant_site }) end
end

function Burnable:ExtendBurning()
    Kit.cancel(self, "task")
    if not self.burntime then return end
    local stretch = self.controlled_burn and self:CalculateControlledBurnDuration() or 1
    self.task = self.inst:DoTaskInTime(self.burntime * stretch, burn_out, self)
end

local function controlled_burn_of(burner)
    if not (burner and burner:HasTag("controlled_burner")) then return nil end
    local function knows(skill) return burner.components.skilltreeupdater:IsActivated(skill) or nil end
    return {
        duration_creature = knows("willow_controlled_burn_2") and TUNING.CONTROLLED_BURN_DURATION_CREATURE_MULT,
        damage = knows("willow_controlled_burn_3") and TUNING.CONTROLLED_BURN_DAMAGE_MULT,
    }
end

---@param immediate? boolean skip the flames' opening animation
function Burnable:Ignite(immediate, source, doer)
    local inst = self.inst
    if self.burning or inst:HasTag("fireimmune") then return end
    self.controlled_burn = controlled_burn_of(doer) or controlled_burn_of(source)
    self.stokeablefire = self.controlled_burn ~= nil and not inst.components.health
    self:StopSmoldering()
    self.burning = true
    inst:ListenForEvent("death", on_death)
    self:SpawnFX(immediate)
    inst:PushEvent("onignite", { source = source, doer = doer })
    Kit.call(self.onignite, inst, source, doer)
    if not self.ignorefuel then Kit.tell(inst, "fueled", "StartConsuming") end
    Kit.tell(inst, "propagator", "StartSpreading", source)
    self:ExtendBurning()
end

local function wear_out(smotherer)
    local parts = smotherer.components
    if parts.finiteuses then parts.finiteuses:Use() elseif parts.stackable then parts.stackable:Get():Remove() end
end

---@param heatpct? number how much heat stays when the propagator is reset
function Burnable:Extinguish(resetpropagator, heatpct, smotherer)
    local inst = self.inst
    self:StopSmoldering(heatpct)
    if smotherer then wear_out(smotherer) end
    if not self.burning then return end
    Kit.cancel(self, "task")
    inst:RemoveEventCallback("death", on_death)
    Kit.tell(inst, "propagator", "StopSpreading", resetpropagator or nil, resetpropagator and heatpct or nil)
    self.controlled_burn, self.stokeablefire, self.burning = nil, false, false
    self:KillFX()
    if not self.ignorefuel then Kit.tell(inst, "fueled", "StopConsuming") end
    Kit.call(self.onextinguish, inst)
    inst:PushEvent("onextinguish")
end

function Burnable:LongUpdate(dt)
    if not (self.task and self.burning) then return end
    Kit.cancel(self, "task")
    burn_out(self.inst, self)
end

function Burnable:OnRemoveEntity()
    self.fastextinguish = true
    self:StopSmoldering()
    self:KillFX()
end

function Burnable:OnRemoveFromEntity()
    self:Extinguish()
    Kit.cancel(self, "task")
    for _, tag in ipairs({ "canlight", "nolight", "burnableignorefuel" }) do self.inst:RemoveTag(tag) end
end

function Burnable:GetDebugString()
    if self.smoldering then return ("catches fire in %.2fs"):format(self.smoldertimeremaining) end
    return self.burning and "alight" or "unlit"
end

return Burnable
