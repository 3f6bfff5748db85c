local Kit = require("util/componentkit")
local Stacks = require("components/shared/stacks")

local function refresh_badfood(self)
    self.inst:AddOrRemoveTag("badfood", (self.healthvalue or 0) < 0 or (self.sanityvalue or 0) < 0)
end

local retag = Kit.named_tag("edible_%s")

local function on_foodtype(self, foodtype, previous)
    assert(foodtype == nil or self.foodtype ~= self.secondaryfoodtype, "foodtype and secondaryfoodtype must differ")
    retag(self, foodtype, previous)
end

---@class Edible
---@field foodtype string
---@field secondaryfoodtype string?
---@field spice string?
local Edible = Class(function(self, inst)
    self.inst = inst
    self.healthvalue, self.hungervalue, self.sanityvalue = 10, 10, 0
    self.foodtype = FOODTYPE.GENERIC
    self.temperaturedelta, self.temperatureduration, self.chill = 0, 0, 0
    self.degrades_with_spoilage = true
    self.stale_hunger, self.stale_health = TUNING.STALE_FOOD_HUNGER, TUNING.STALE_FOOD_HEALTH
    self.spoiled_hunger, self.spoiled_health = TUNING.SPOILED_FOOD_HUNGER, TUNING.SPOILED_FOOD_HEALTH
end, nil, {
    healthvalue = refresh_badfood, sanityvalue = refresh_badfood, foodtype = on_foodtype,
    secondaryfoodtype = on_foodtype,
})

Kit.setters(Edible, {
    SetOnEatenFn = "oneaten", SetGetHealthFn = "gethealthfn", SetGetSanityFn = "getsanityfn",
    SetHandleRemoveFn = "handleremovefn", SetOverrideStackMultiplierFn = "overridestackmultiplierfn",
})

function Edible:OnRemoveFromEntity()
    Kit.untag("badfood", "edible_BERRY")(self)
    retag(self, nil, self.foodtype)
    retag(self, nil, self.secondaryfoodtype)
end

-- "stale" or "spoiled" if age lessens this value for this eater. Age never lessens harm.
local function spoilage(self, value, eater)
    local perishable, stomach = self.inst.components.perishable, eater and eater.components.eater
    if not (perishable and self.degrades_with_spoilage) or value < 0 or stomach and stomach.ignoresspoilage then
        return
    end
    return perishable:IsStale() and "stale" or perishable:IsSpoiled() and "spoiled" or nil
end

local function spoilage_factor(self, stage, stat, eater)
    if stage == nil then return 1 end
    local stomach, key = eater and eater.components.eater, stage .. "_" .. stat
    return stomach and stomach[key] or self[key]
end

local function spice_bonus(self, stage, stat)
    local bonuses = stage ~= "spoiled" and self.spice and TUNING.SPICE_MULTIPLIERS[self.spice]
    return bonuses and bonuses[stat] or 0
end

---@return number
function Edible:GetHealth(eater)
    local value = Kit.call(self.gethealthfn, self.inst, eater) or self.healthvalue
    local stage = spoilage(self, value, eater)
    return value * (spoilage_factor(self, stage, "health", eater) + spice_bonus(self, stage, "HEALTH"))
end

---@return number
function Edible:GetHunger(eater)
    local factor = spoilage_factor(self, spoilage(self, self.hungervalue, eater), "hunger", eater)
    local affinity = eater and eater.components.foodaffinity
    return self.hungervalue * factor * (affinity and affinity:GetAffinity(self.inst) or 1)
end

---@return number
function Edible:GetSanity(eater)
    local value = Kit.call(self.getsanityfn, self.inst, eater) or self.sanityvalue
    local stage = spoilage(self, value, eater)
    if stage then return stage == "stale" and 0 or -TUNING.SANITY_SMALL end
    return value * (1 + spice_bonus(self, stage, "SANITY"))
end

---Kept by the game for old mods; no food has woodiness any more.
function Edible:GetWoodiness(eater) return 0 end

function Edible:OnEaten(eater)
    Kit.call(self.oneaten, self.inst, eater)
    local temperature = eater and eater.components.temperature
    if temperature and self.temperaturedelta ~= 0 and self.temperatureduration ~= 0 and self.chill < 1 then
        temperature:SetTemperatureInBelly(
            self.temperaturedelta * (1 - self.chill + spice_bonus(self, nil, "TEMPERATUREDELTA")),
            self.temperatureduration * (1 + spice_bonus(self, nil, "TEMPERATUREDURATION")))
    end
    self.inst:PushEvent("oneaten", { eater = eater })
    if self.inst.eatensound and eater.SoundEmitter then eater.SoundEmitter:PlaySound(self.inst.eatensound) end
end

function Edible:HandleEatRemove(eatwholestack)
    if not self.inst:IsValid() then return end
    if self.handleremovefn then
        self.handleremovefn(self.inst, eatwholestack)
    else
        (eatwholestack and self.inst or Stacks.split(self.inst)):Remove()
    end
end

function Edible:GetStackMultiplier()
    return Kit.call(self.overridestackmultiplierfn, self.inst) or Stacks.size(self.inst)
end

local function can_chill(self) return self.temperaturedelta > 0 and not self.nochill end

---@param delta number seconds of the warming effect to take away
function Edible:AddChill(delta)
    if can_chill(self) then self.chill = math.clamp(self.chill + delta / self.temperatureduration, 0, 1) end
end

function Edible:DiluteChill(item, count)
    if not (can_chill(self) and self.inst.components.stackable and item.components.edible) then return end
    local size = Stacks.size(self.inst)
    self.chill = (size * self.chill + count * item.components.edible.chill) / (size + count)
end

function Edible:OnSave() return self.chill > 0 and { chill = self.chill } or nil end

function Edible:OnLoad(data)
    if data.chill and can_chill(self) then self.chill = math.clamp(data.chill, 0, 1) end
end

function Edible:GetDebugString()
    return ("%s health %2.2f hunger %2.2f sanity %2.2f"):format(self.foodtype, self.healthvalue, self.hungervalue,
        self.sanityvalue)
end

return Edible
