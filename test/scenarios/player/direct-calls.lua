-- The controller's methods, called by a mod on a server's player who has no input of their own.
local Props = require("support/player_props")
local show = require("support/show")

local player = Lab.spawn("wilson", 0, 0)
local controller, states = player.components.playercontroller, {}
player:ListenForEvent("newstate", function(_, data)
    if not data.statename:find("idle") then table.insert(states, data.statename) end
end)
Lab.step(2)

local function call(title, method, ...)
    local ok = pcall(controller[method], controller, ...)
    Lab.step(45)
    local x, _, z = player.Transform:GetWorldPosition()
    show(title, ok, table.concat(states, " "), ("%.1f %.1f"):format(math.abs(x), math.abs(z)))
    controller:ResetRemoteController()
    player.components.talker:ShutUp()
    player.components.combat:ResetCooldown()
    player.components.combat.battlecryenabled = false
    player.sg:GoToState("idle")
    player.Physics:Teleport(0, 0, 0)
    states = {}
end

local near, far = Props.creature("near", 1, 0, true), Props.creature("far", -5, 0)
local pebble = Props.item("pebble", 0, 2)
call("a battle cry is mouthed after the blow", "DoAttackButton")
call("controls need a local player", "OnControl", CONTROL_ACTION, true)
call("a predicted blow is not repeated", "OnRemoteAttackButton", near, true)
call("an unpredicted one is", "OnRemoteAttackButton", near, true, true)
call("a gamepad does not chase", "DoControllerAttackButton", far)
call("either button takes the left action", "OnRemoteControllerAltActionButton", ACTIONS.PICKUP.code, pebble, true)
call("a predicted walk ends on the spot", "OnRemotePredictWalking", 0, 1.1, true)
call("and one from too far is cut short", "OnRemotePredictWalking", 0, 9, false)
controller:OnRemotePredictWalking(0, 2, true)
call("an action ends the walk at once", "OnRemoteBufferedAction")
show.try("stop position without a stop", controller.GetRemotePredictStopXZ, controller)
show.try("spell book without a reticule", controller.GetActiveSpellBook, controller)
show("any pressed", (controller:IsAnyOfControlsPressed(CONTROL_ACTION)), "repeated", (controller:RepeatHeldAction()))
controller:RotLeft()
show("camera", TheCamera:GetHeadingTarget())

Lab.activate(player, "host")
Lab.step(2)
local function start_placing(title)
    controller:StartBuildPlacementMode(AllRecipes.campfire)
    Lab.step(2)
    show(title, controller.placer)
end
start_placing("no materials")
Lab.give(player, "log", 2)
Lab.give(player, "cutgrass", 3)
start_placing("not yet built")
player.components.builder:BufferBuild("campfire")
start_placing("built")
Lab.terrain("ocean", 10, 10, 18, 18)
for _, point in ipairs({ { x = -3, z = 4 }, { x = 14, z = 14 } }) do
    Lab.hover(player, point)
    Lab.step(2)
    show("placer", Props.place(controller.placer), controller.placer.components.placer.can_build)
end
