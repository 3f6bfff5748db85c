-- Values and fields that are easy to get nearly right.
local Props = require("support/player_props")
local show = require("support/show")

local function component(name, ...) return Props.thing(name, 0, 0, name, ...).components[name] end

local health, torch = component("health"), Props.thing("torch", 0, 0)
health.inst:ListenForEvent("healthdelta", function(_, data) show("hurt", data.amount, data.cause) end)
health:SetMaxDamageTakenPerHit(10)
health:DoDelta(-50)
health:DoFireDamage(2, torch, true)
health:DoFireDamage(2, nil, true)
health:Kill()
show("health", health.maxdamagetakenperhit, health.is_corpsing)

local sanity = component("sanity")
sanity:SetInducedInsanity(torch, true)
show("induced", sanity:IsSane(), sanity:OnSave())

local fueled = component("fueled")
fueled.accepting = true
show.try("offering what is not fuel", fueled.CanAcceptFuelItem, fueled, torch)

local den = component("childspawner")
den:SetSpawnPeriod(7, 0)
den:SetRegenPeriod(9, 0)
show("den", den.timetonextspawn, den.timetonextregen)

local home = component("spawner")
torch:ListenForEvent("gohomefailed", function(_, data) show("turned away by", data) end)
show("stranger", (home:GoHome(torch)))

local grogginess = component("grogginess")
grogginess:AddResistanceSource(torch, 4)
grogginess:AddGrogginess(3)
grogginess:AddImmunitySource(torch)
show("immune", grogginess.grog_amount)
grogginess:CapToResistance()
show("capped", grogginess.grog_amount)

show("never set", component("pickable"):IsStuck(), component("equippable"):ShouldPreventUnequipping())
show("teleporter", component("teleporter"):OnSave())

local statue = component("freezable")
statue:AddColdness(5, 1, true)
show("frozen for want of a stategraph", statue:IsFrozen())

local inventory = component("inventory")
inventory:GiveActiveItem(Props.item("pebble", 0, 0))
show("the cursor's item is not listed", inventory:ReferenceAllItems())

require("components/talker")
show("line", Line("words", 2, 3))

local attacker, victim = component("combat", "health"), component("combat", "health")
victim:AddConditionExternalDamageTakenMultiplier(function() end)
show("no opinion", victim:ApplyConditionExternalDamageTakenMultiplier(10, attacker.inst))
show.try("no reflection", attacker.GetDamageReflect, attacker, victim.inst, 10)
victim.inst:AddComponent("damagereflect")
show.try("reflection", attacker.GetDamageReflect, attacker, victim.inst, 10)
