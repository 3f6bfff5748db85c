-- library: built-in
-- A client charges a weapon while it holds the secondary button, and aims it meanwhile.
local ran = require("support/controller_calls")
local Props = require("support/player_props")

local player = Lab.spawn("wilson", 0, 0)
local sling = Props.item("sling", 0, 0, "equippable", "aoecharging")
sling.components.aoecharging:SetOnChargedAttackFn(function(_, doer, ticks)
    Props.say("loosed toward", doer.Transform:GetRotation(), "after a long charge", ticks > 20)
end)
player.components.inventory:Equip(sling)
Props.settle(player)
local client = Lab.activate(player, "client").components.playercontroller

Lab.hover(player, { x = 0, z = -5 })
Lab.hold(player, CONTROL_SECONDARY)
Lab.step(10)
Props.say(player.sg.currentstate.name, player.Transform:GetRotation())
client:RemoteAOEChargingDir(45)
Lab.step(20)
Lab.release(player, CONTROL_SECONDARY)
Props.settle(player)

ran("OnRemoteAOECharging RemoteAOEChargingDir")
