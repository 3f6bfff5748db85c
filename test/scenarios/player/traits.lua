-- The components through which character mods give a player their traits.
local Props = require("support/player_props")
local say = Props.say

local player = Lab.spawn("wilson", 0, 0)
local components = player.components
Lab.step(2)
for _, event in ipairs({ "nightvision", "gogglevision", "sheltered", "carefulwalking", "shaved", "attackedbygrue" }) do
    player:ListenForEvent(event, function() say("event", event) end)
end

local speed = components.playerspeedmult
speed:SetSpeedMult("boots", 1.25)
say("speed", components.locomotor.runspeed)
speed:SetCappedSpeedMult("tonic", 3)
say("speed", components.locomotor.runspeed)
speed:RemoveCappedSpeedMult("tonic")
speed:RemoveSpeedMult("boots")
say("speed", components.locomotor.runspeed)

components.playervision:PushForcedNightVision("cat", 1)
say("sees in the dark", CanEntitySeeInDark(player))
components.playervision:PopForcedNightVision("cat")
local goggles = Props.item("goggles", 0, 0, "equippable")
goggles:AddTag("goggles")
components.inventory:Equip(goggles)
say("goggles", components.playervision:HasGoggleVision())

local beard = components.beard
say("shave", beard:ShouldTryToShave(player))
beard:OnLoad({ growth = 8, growthaccumulator = 0, bits = 3 })
beard.prize = "flint"
say("beard", beard.bits, beard:GetInsulation(), beard:Shave(player), beard.bits, #Lab.all("flint"))

local memory = player:AddComponent("foodmemory")
memory:SetDuration(1)
memory:SetMultipliers({ 0.9, 0.5 })
for _ = 1, 3 do
    memory:RememberFood("stew")
    say("stew", memory:GetMemoryCount("stew"), memory:GetFoodMultiplier("stew"))
end
Lab.run(1.5)
say("stew", memory:GetMemoryCount("stew"), memory:GetFoodMultiplier("stew"))

player:AddComponent("itemaffinity"):AddAffinity("charm", nil, 2, 1)
components.inventory:GiveItem(Props.item("charm", 0, 0))
say("charm", components.sanity.externalmodifiers:Get())
player:AddComponent("efficientuser"):AddMultiplier(ACTIONS.MINE, 0.5, player)
say("wear", components.efficientuser:GetMultiplier(ACTIONS.MINE), components.efficientuser:GetMultiplier(ACTIONS.CHOP))

components.counter:Increment("steps", 3)
components.counter:DecrementToZero("steps", 5)
components.luckuser:SetLuckSource(2, "clover")
say("steps", components.counter:GetCount("steps"), "luck", components.luckuser:GetLuck())
components.age:LongUpdate(TUNING.TOTAL_DAY_TIME * 2)
say("days", components.age:GetAgeInDays(), components.age:GetDisplayAgeInDays())

player:ApplyScale("growth", 1.5)
player:ApplyScale("shrink", 0.5)
say("scale", (player.Transform:GetScale()))
player:ApplyScale("growth", 1)
player:ApplyScale("shrink", 1)

local roof = Props.thing("roof", 1, 0)
roof:AddTag("shelter")
Lab.run(3)
say("sheltered", components.sheltered.sheltered, player.replica.sheltered:IsSheltered())

player:PushEvent("unevengrounddetected", { inst = roof, radius = 3, period = 0.5 })
Lab.step(2)
say("careful", player:IsCarefulWalking(), components.locomotor:GetRunSpeed() < 3)
Lab.run(1)

components.playerlightningtarget:DoStrike()
say("struck", components.health.currenthealth)
Lab.run(2)
components.grue:Attack()
say("bitten", components.health.currenthealth)

local warrior, foe = player:AddComponent("battleborn"), Props.creature("foe", 1, 0)
foe.components.combat:SetDefaultDamage(240)
warrior:SetBattlebornBonus(0.25)
warrior:SetOnTriggerFn(function(_, amount) say("paid", amount) end)
for _, pause in ipairs({ 0, 0, 0, 5.5 }) do
    Lab.run(pause)
    player:PushEvent("onattackother", { target = foe })
    say("stored", warrior.battleborn)
end
player:AddComponent("fuelmaster"):SetBonusMult(1.5)
components.fuelmaster:SetBonusFn(function() return 2 end)
say("fuel", components.fuelmaster:GetBonusMult())
