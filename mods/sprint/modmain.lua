TUNING.SPRINT = { CHARGES = 3, SPEED = 1.5, SECONDS = 2, RECHARGE_SECONDS = 20 }

-- 1. The server has the component. Each client gets its replica, which holds the net variable.
AddReplicableComponent("sprinter")

AddPlayerPostInit(function(player)
    if GLOBAL.TheWorld.ismastersim then
        player:AddComponent("sprinter")
    end
end)

-- 2. A client asks by RPC. The handler runs on the server, and is added on both sides, because it goes by number.
AddModRPCHandler("sprint", "start", function(player)
    player.components.sprinter:Start()
end)

-- Keys are heard in the lobby too, where there is no player.
GLOBAL.TheInput:AddKeyDownHandler(GLOBAL.KEY_R, function()
    local player = GLOBAL.ThePlayer
    if player and GLOBAL.TheFrontEnd:GetActiveScreen() == player.HUD then
        SendModRPCToServer(GetModRPC("sprint", "start"))
    end
end)

-- 3. The widget reads the replica, and never the component.
AddClassPostConstruct("widgets/statusdisplays", function(status)
    status.sprints = status:AddChild(require("widgets/sprintcounter")(status.owner))
    status.sprints:SetPosition(0, -130)
end)
