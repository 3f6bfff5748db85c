local c = require("support/creatures")
local say = c.say

local function person(...)
    local inst = c.loud("ann", "health", "inventory", "moisture", "rider", ...)
    inst.entity:AddLightWatcher()
    c.idle(inst)
    inst.muted = { healthdelta = true, moisturedelta = true, newstate = true }
    return inst, inst.components[(...)]
end

local function food(foodtype, health, hunger, sanity, tag)
    local inst, edible = c.loud("food", "edible")
    edible.foodtype, edible.healthvalue, edible.hungervalue, edible.sanityvalue = foodtype, health, hunger, sanity
    inst:AddTag(tag or "plain")
    return inst
end

c.section("hunger and eating")
local inst, eater = person("eater", "hunger", "sanity")
local hunger, health = inst.components.hunger, inst.components.health
hunger:SetPercent(0.01)
hunger:DoDec(2)
hunger:DoDec(3)
say(health.currenthealth, hunger:OnSave(), inst.replica.hunger:IsStarving())
eater:SetOnEatFn(c.spy("oneat"))
eater:SetAbsorptionModifiers(1, 2, 0.5)
say(eater:Eat(food(FOODTYPE.MEAT, -10, 5, -8, "monstermeat")), health.currenthealth)
eater:SetStrongStomach(true)
say(eater:Eat(food(FOODTYPE.MEAT, -10, 5, -8, "monstermeat")), health.currenthealth)
eater:SetDiet({ FOODGROUP.OMNI }, { FOODTYPE.VEGGIE })
local steak, gears = food(FOODTYPE.MEAT, 1, 1, 1), food(FOODTYPE.GEARS, 1, 1, 1)
say(eater:CanEat(steak), eater:PrefersToEat(steak), eater:Eat(steak), eater:CanEat(gears))
eater:SetCanEatGears()
say(eater:CanEat(gears), c.tags(inst, "OMNI_eater GEARS_eater strongstomach"), eater:HasBeen(1), eater:OnSave())
health:SetInvincible(true)
hunger:DoDelta(-1)
hunger:DoDelta(-1, nil, true)
inst:Remove()

c.section("sanity")
local sanity
inst, sanity = person("sanity")
for _, percent in ipairs({ 0.15, 0.17, 0.175, 0.5 }) do sanity:SetPercent(percent) end
sanity:SetInducedInsanity("amulet", true)
say(sanity:IsInsane(), sanity:GetRealPercent(), inst.replica.sanity:IsCrazy())
sanity:EnableLunacy(true, "island")
sanity:SetInducedInsanity("amulet")
for _, percent in ipairs({ 0.9, 0.84, 0.8 }) do sanity:SetPercent(percent) end
sanity:SetInducedLunacy("crown", true)
sanity:EnableLunacy(false, "island")
sanity:SetInducedLunacy("crown", false)
sanity:AddSanityPenalty("puppet", 0.4)
say(sanity:OnSave(), sanity:GetPercentWithPenalty())
inst.muted.sanitydelta = true
local function rate(title)
    sanity:Recalc(0)
    say(title, sanity.rate, sanity:GetRateScale())
end
local horror, aura = c.quiet("horror", "sanityaura")
aura.aura = -2
c.put(horror, 2)
rate("aura")
sanity.neg_aura_mult = 0.5
rate("brave")
sanity.neg_aura_absorb = 0.3
rate("absorbing")
sanity.neg_aura_absorb = 0
sanity:SetNegativeAuraImmunity(true)
rate("immune")
sanity.dapperness, sanity.rate_modifier = 0.1, 2
inst.components.moisture:SetPercent(0.7)
rate("dapper and wet")
inst:Remove()

c.section("temperature")
local temperature
inst, temperature = person("temperature")
inst.muted.temperaturedelta = true
temperature.inherentinsulation, temperature.inherentsummerinsulation = 60, 120
local function pull(title, ambient, body)
    TheWorld.state.temperature = ambient
    temperature:SetTemperature(body)
    temperature:OnUpdate(1)
    say(title, ambient, body, temperature.delta, temperature.rate, inst.components.health.currenthealth)
end
for _, ambient in ipairs({ -10, 20, 40, 80 }) do
    for _, body in ipairs({ -5, 30, 75 }) do pull("air", ambient, body) end
end
local fire, heater = c.quiet("fire", "heater")
c.put(fire, 4)
heater.heat = 100
pull("fire", 5, 20)
inst.components.moisture:SetPercent(0.6)
pull("wet", 5, 20)
heater.heat = -20
heater:SetThermics(false, true)
pull("cooler", 80, 60)
fire:Remove()
local stone, _, warmth = c.quiet("stone", "inventoryitem", "heater")
warmth.carriedheat, warmth.carriedheatmultiplier = 60, 2
inst.components.inventory:GiveItem(stone)
temperature:SetModifier("tea", 5)
temperature:SetTemperatureInBelly(10, 5)
pull("stone", 5, 20)
for level = 1, 2 do
    inst:PushEvent("sheltered", { sheltered = true, level = level })
    pull("shade", 80, 68)
end
say(temperature:OnSave())

c.section("moisture")
local moisture = inst.components.moisture
for _, level in ipairs({ 0, 20, 41, 61, 100 }) do
    moisture:SetMoistureLevel(level)
    for _, power in ipairs({ 0, 0.5, 1 }) do
        temperature.externalheaterpower = power
        say(level, power, moisture:IsWet(), moisture:GetDryingRate(0))
    end
end
TheWorld.state.israining, TheWorld.state.precipitationrate = true, 0.5
moisture.waterproofnessmodifiers:SetModifier("oil", 0.2)
say(moisture:GetMoistureRate())
moisture:ForceDry(true)
moisture:DoDelta(10)
say(moisture:OnSave(), moisture:IsForceDry())
inst:Remove()

c.section("grogginess")
local grog
inst, grog = person("grogginess", "locomotor")
grog:AddGrogginess(0.3)
for _ = 1, 5 do
    Lab.step(10)
    say(grog.grog_amount, inst:HasTag("groggy"), inst.components.locomotor:GetSpeedMultiplier())
end
grog:AddGrogginess(2)
say(grog.knockoutduration)
