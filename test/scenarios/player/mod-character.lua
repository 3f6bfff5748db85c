-- mods: test/fixtures/mods/ranger
-- A modded character: its hooks, starting items, skin, RPCs, key, HUD meter and save data.
local Props = require("support/player_props")
local say = Props.say

for _, event in ipairs({ "ms_playerspawn", "ms_newplayerspawned", "ms_playerjoined", "ms_playerleft" }) do
    TheWorld:ListenForEvent(event, function() say(event) end)
end
TheWorld:ListenForEvent("echo", function(_, text) say("echo", text) end)

local player = Lab.player("ranger", 0, 0)
Lab.step(2)
say(table.concat(player.history, "; "))
say("health", player.components.health.maxhealth, player.replica.health:Max(), "hunger", player.replica.hunger:Max())
say("flint", player.components.inventory:Has("flint", 2))
say("players", #AllPlayers, "skin", GetRarityForItem("ranger_none"), IsDefaultCharacterSkin("ranger_none"))
local snack = Props.food()
snack:AddTag("trailmix")
say("affinity", player.components.foodaffinity:GetAffinity(snack))

Lab.activate(player)
Lab.key(player, KEY_R)
Lab.step(3)
local badge = player.HUD.controls.status.whistles
say("whistles", player.whistles:value(), player.whistled_at == player, "meter", badge.num:GetString())

for _ = 1, 40 do SendModRPCToServer(GetModRPC("RANGER", "Whistle"), 1) end
TheWorld.event_listeners.echo = nil
Lab.step(3)
say("a flood is cut to", player.whistles:value() - 10)

local record = player:GetSaveRecord()
player:Remove()
local again = Lab.spawn("ranger", 0, 0)
again:SetPersistData(record.data)
say("loaded", again.whistles:value(), again.OnNewSpawn, "players", #AllPlayers)
