-- What a client is, what it is sent, and how it comes and goes.
local function show(label, ...)
    local words = { label }
    for index = 1, select("#", ...) do words[#words + 1] = tostring((select(index, ...))) end
    Lab.out(table.concat(words, " "))
end

local player, client = Lab.join("wilson", 3, 4)
show("roles", client:eval("return TheWorld.ismastersim, TheNet:GetIsClient(), TheNet:IsDedicated(), TheWorld.shard"))
show("world", client:eval("return TheWorld.net.prefab, TheWorld.state.phase, TheWorld.components.playerspawner"))
show("is the player", client:eval("return ThePlayer") == player, client:eval("return ThePlayer.name, #AllPlayers"))
show("parts", client:eval([[
    local parts = ThePlayer.components
    return ThePlayer.HUD ~= nil, ThePlayer.player_classified ~= nil, parts.playercontroller:IsEnabled(),
        parts.health, parts.inventory, parts.locomotor ~= nil, ThePlayer.sg.sg.name
]]))

client:eval([[
    rawset(_G, "heard", {})
    for _, event in ipairs({ "healthdelta", "hungerdelta", "sanitydelta" }) do
        ThePlayer:ListenForEvent(event, function(_, data)
            if not data.overtime then heard[event] = string.format("%.1f", data.newpercent) end
        end)
    end
]])
player.components.health:DoDelta(-30)
player.components.hunger:DoDelta(-75)
player.components.sanity:DoDelta(-40)
Lab.step(3)
show("meters", client:eval([[
    local replica = ThePlayer.replica
    return replica.health:GetCurrent(), replica.hunger:GetCurrent(), replica.sanity:GetCurrent(), replica.health:Max()
]]))
show("events", client:eval("return heard.healthdelta, heard.hungerdelta, heard.sanitydelta"))
Lab.phase("night")
Lab.season("winter")
Lab.step(3)
show("clock", client:eval("return TheWorld.state.phase, TheWorld.state.isnight, TheWorld.state.season"))
Lab.phase("day")

for _, prefab in ipairs({ "spear", "berries", "evergreen", "treasurechest", "campfire", "backpack" }) do
    local inst = Lab.spawn(prefab, 20, 20)
    Lab.step(3)
    show(prefab, client:eval([[
        local inst, replicas = ..., {}
        for name in pairs(inst.replica._) do replicas[#replicas + 1] = name end
        table.sort(replicas)
        return inst.components.inspectable, inst.sg, inst:HasActionComponent("inspectable"), table.concat(replicas, ",")
    ]], inst))
    inst:Remove()
end

local friend, other = Lab.join("wilson", 6, 4, { prediction = false })
local twigs = Lab.give(friend, "twigs", 3)
Lab.step(3)
show("friend", client:eval("local it, held = ... return it.name, it.player_classified, it.HUD, held", friend, twigs))
show("no prediction", other:eval("return ThePlayer.sg, ThePlayer.components.locomotor, #AllPlayers"))
Lab.leave(friend)
Lab.step(3)
show("left", friend:IsValid(), #AllPlayers, client:eval("return #AllPlayers"))
other:rejoin()
show("back", other:eval("return ThePlayer.replica.inventory:Has('twigs', 3)"))
player = Lab.reload(player)
show("reloaded", client:eval("return ThePlayer") == player, client:eval("return rawget(_G, 'heard'), #AllPlayers"))

client:eval([[
    rawset(_G, "gone", false)
    TheWorld:ListenForEvent("playerdeactivated", function() gone = true end)
]])
player:Remove()
Lab.step(3)
show("removed", client:eval("return gone, ThePlayer"))
