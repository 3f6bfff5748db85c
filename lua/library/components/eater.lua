local Kit = require("util/componentkit")

local function name_of(food) return type(food) == "table" and food.name or food end

local function tag_diet(self, diet, present)
    for _, food in ipairs(diet or {}) do Kit.set_tag(self.inst, name_of(food) .. "_eater", present) end
end

---A diet is a list of FOODTYPE names and FOODGROUP tables.
---@class Eater
---@field custom_stats_mod_fn? fun(inst, health, hunger, sanity, food, feeder): number, number, number
local Eater = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, {
        eater = false, strongstomach = false, ignoresspoilage = false, eatwholestack = false,
        caneat = { FOODGROUP.OMNI }, preferseating = { FOODGROUP.OMNI },
        healthabsorption = 1, hungerabsorption = 1, sanityabsorption = 1,
    })
end, nil, {
    caneat = function(self, diet, old)
        tag_diet(self, old, false)
        tag_diet(self, diet, true)
    end,
})

Kit.setters(Eater, { SetOnEatFn = "oneatfn" })

for method, trait in pairs({
    SetStrongStomach = "strongstomach", SetCanEatRawMeat = "eatsrawmeat",
    SetIgnoresSpoilage = "ignoresspoilage", SetRefusesSpoiledFood = "nospoiledfood",
}) do
    Eater[method] = function(self, enabled)
        self[trait] = enabled and true or false
        Kit.set_tag(self.inst, trait, enabled)
    end
end

function Eater:SetDiet(caneat, preferseating)
    self.caneat, self.preferseating = caneat, preferseating or caneat
end

local function widen(self, foodtype)
    table.insert(self.preferseating, foodtype)
    table.insert(self.caneat, foodtype)
    self.inst:AddTag(foodtype .. "_eater")
end

function Eater:SetCanEatHorrible() widen(self, FOODTYPE.HORRIBLE) end
function Eater:SetCanEatGears() widen(self, FOODTYPE.GEARS) end
function Eater:SetCanEatRaw() widen(self, FOODTYPE.RAW) end

function Eater:SetCanEatNitre(can_eat)
    local tag = FOODTYPE.NITRE .. "_eater"
    if self.inst:HasTag(tag) ~= not can_eat then return end
    if can_eat then return widen(self, FOODTYPE.NITRE) end
    table.removearrayvalue(self.preferseating, FOODTYPE.NITRE)
    table.removearrayvalue(self.caneat, FOODTYPE.NITRE)
    self.inst:RemoveTag(tag)
end

function Eater:SetPrefersEatingTag(tag)
    self.preferseatingtags = self.preferseatingtags or {}
    table.insert(self.preferseatingtags, tag)
end

function Eater:SetAbsorptionModifiers(health, hunger, sanity)
    self.healthabsorption, self.hungerabsorption, self.sanityabsorption = health, hunger, sanity
end

function Eater:TimeSinceLastEating() return self.lasteattime and GetTime() - self.lasteattime end
function Eater:HasBeen(time) return not self.lasteattime or self:TimeSinceLastEating() >= time end
function Eater:OnSave() return self.lasteattime and { time_since_eat = self:TimeSinceLastEating() } end
function Eater:OnRemoveFromEntity() tag_diet(self, self.caneat, false) end

function Eater:OnLoad(data)
    if data.time_since_eat then self.lasteattime = GetTime() - data.time_since_eat end
end

local function edible_tags(diet)
    local tags = {}
    for _, food in ipairs(diet) do
        for _, foodtype in ipairs(type(food) == "table" and food.types or { food }) do
            tags[#tags + 1] = "edible_" .. foodtype
        end
    end
    return tags
end

---Kept from the first call on, even if the diet changes, as in the game.
function Eater:GetEdibleTags()
    if self.cacheedibletags == false then return edible_tags(self.caneat) end
    self.cacheedibletags = self.cacheedibletags or edible_tags(self.caneat)
    return self.cacheedibletags
end

function Eater:TestFood(food, testvalues)
    if not (food and food.components.edible) then return end
    for _, tag in ipairs(edible_tags(testvalues)) do
        if food:HasTag(tag) then return true end
    end
end

function Eater:CanEat(food) return self:TestFood(food, self.caneat) end

function Eater:PrefersToEat(food)
    if food.prefab == "winter_food4" and self.inst:HasTag("player") then return false end
    if self.nospoiledfood and Kit.tell(food, "perishable", "IsSpoiled") then return false end
    if self.preferseatingtags and not food:HasAnyTag(self.preferseatingtags) then return false end
    return self:TestFood(food, self.preferseating)
end

---Whether the food's harmful effects apply.
function Eater:DoFoodEffects(food)
    return not (self.strongstomach and food:HasTag("monstermeat") or self.eatsrawmeat and food:HasTag("rawmeat")
        or Kit.tell(self.inst, "foodaffinity", "HasPrefabAffinity", food))
end

local function nourishment(self, food, feeder)
    local inst, edible = self.inst, food.components.edible
    local parts = inst.components
    local novelty = Kit.tell(inst, "foodmemory", "GetFoodMultiplier", food.prefab) or 1
    local harmful = self:DoFoodEffects(food)
    local health, hunger, sanity = 0, 0, 0
    if parts.health and (edible.healthvalue >= 0 or harmful) then
        health = edible:GetHealth(inst) * novelty * self.healthabsorption
    end
    if parts.hunger then hunger = edible:GetHunger(inst) * novelty * self.hungerabsorption end
    if parts.sanity and (edible.sanityvalue >= 0 or harmful) then
        sanity = edible:GetSanity(inst) * novelty * self.sanityabsorption
    end
    if self.custom_stats_mod_fn then return self.custom_stats_mod_fn(inst, health, hunger, sanity, food, feeder) end
    return health, hunger, sanity
end

local function thank(inst, feeder, food)
    local owner = Kit.tell(inst, "inventoryitem", "GetGrandOwner")
    if owner and (owner == feeder or Kit.tell(owner, "container", "IsOpenedBy", feeder)) then
        feeder:PushEvent("feedincontainer")
    end
    if Kit.tell(inst, "rideable", "GetRider") == feeder then
        feeder:PushEvent("feedmount", { food = food, eater = inst })
    end
end

---@return true? eaten
function Eater:Eat(food, feeder)
    local inst = self.inst
    feeder = feeder or inst
    if not self:PrefersToEat(food) then return end
    local parts, edible = inst.components, food.components.edible
    local helpings = self.eatwholestack and edible:GetStackMultiplier() or 1
    local health, hunger, sanity = nourishment(self, food, feeder)
    if health ~= 0 then parts.health:DoDelta(health * helpings, nil, food.prefab) end
    if hunger ~= 0 then parts.hunger:DoDelta(hunger * helpings) end
    if sanity ~= 0 then parts.sanity:DoDelta(sanity * helpings) end
    if feeder ~= inst then thank(inst, feeder, food) end

    inst:PushEvent("oneat", { food = food, feeder = feeder })
    Kit.call(self.oneatfn, inst, food, feeder)
    Kit.tell(food, "edible", "OnEaten", inst)
    if food:IsValid() then Kit.tell(food, "edible", "HandleEatRemove", self.eatwholestack) end
    self.lasteattime = GetTime()
    if not food:HasTag("potion") then Kit.tell(inst, "foodmemory", "RememberFood", food.prefab) end
    return true
end

return Eater
