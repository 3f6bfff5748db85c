-- A dedicated server obeys a client's RPCs, and ignores the malformed and the out of reach.
local ran = require("support/controller_calls")
local Props = require("support/player_props")
local say = Props.say

local player = Lab.spawn("wilson", 0, 0)
local controller, inventory = player.components.playercontroller, player.components.inventory
TheWorld:ListenForEvent("invalidrpc", function(_, data) say("rejected", data.rpcname) end)
Lab.step(2)

local function send(rpc, ...)
    SendRPCToServer(RPC[rpc], ...)
    Lab.step(2)
end

local pebble = Props.item("pebble", 6, 0)
say("click", Lab.click(player, pebble))
Props.settle(player)
say("carried", Props.carries(player, pebble))
say("click", Lab.click(player, { x = 0, z = 5 }))
Props.settle(player)
say("at", Props.place(player))
Props.reset(player, pebble)

local hammer, hut = Props.tool(ACTIONS.HAMMER), Props.tree(3, 0)
hut.components.workable:SetWorkAction(ACTIONS.HAMMER)
inventory:Equip(hammer)
say("right click", Lab.rightclick(player, hut))
Props.settle(player)
say("work left", hut.components.workable.workleft)
send("ActionButton", ACTIONS.HAMMER.code, hut)
say("button held", controller:IsControlPressed(CONTROL_ACTION))
Props.settle(player)
say("work left", hut.components.workable.workleft)
send("StopControl", CONTROL_ACTION)
say("button held", controller:IsAnyOfControlsPressed(CONTROL_ACTION, CONTROL_PRIMARY) or false)
Props.reset(player, hammer, hut)

local brute, lamb = Props.creature("brute", 5, 0, true), Props.creature("lamb", 0, 2)
say("attack targets", controller:GetAttackTarget(), controller:GetAttackTarget(true))
send("AttackButton", brute, false, true)
Lab.run(2)
say("wounds", Props.wounds(brute), "held", controller:IsControlPressed(CONTROL_ATTACK))
send("StopAllControls")
send("AttackButton", lamb, false, true)
Lab.run(2)
say("unprovoked", Props.wounds(lamb))
send("StopAllControls")
Props.reset(player, brute, lamb)

send("DirectWalking", 0, 1)
say("direct", controller:GetRemoteDirectVector() ~= nil, controller:GetRemoteDragPosition() ~= nil)
Lab.step(28)
send("StopWalking")
Props.settle(player)
say("at", Props.place(player))
send("DragWalking", 20, 6)
say("drag", controller:GetRemoteDirectVector() ~= nil, controller:GetRemoteDragPosition() ~= nil)
Lab.step(28)
send("StopWalking")
Props.settle(player)
say("at", Props.place(player))
Props.reset(player)

send("SetMovementPredictionEnabled", true)
send("PredictWalking", 3, 0, false, true)
say("following", controller:GetRemotePredictPosition().x, controller:GetRemotePredictPositionExternal().z)
Lab.wait(function() return controller:GetRemotePredictPosition() == nil end)
say("stop position, asked too soon", (controller:GetRemotePredictStopXZ()))
Props.settle(player)
say("at", Props.place(player))
say("state published", player.player_classified.currentstate:value() == hash(player.sg.currentstate.name))
send("SetMovementPredictionEnabled", false)
Props.reset(player)

local statue = Props.thing("statue", 2, 0)
statue.components.inspectable.getspecialdescription = function() say("examined") return "stone" end
send("InspectButton", statue)
Props.settle(player)
send("InteractionTarget", ACTIONS.LOOKAT.code, statue)
say("interaction", (select(2, controller:GetRemoteInteraction())))

send("LeftClick", "nonsense")
send("DirectWalking", "north")
send("LeftClick", ACTIONS.WALKTO.code, 100, 0)
send("DirectWalking", 5, 5)
controller:Enable(false)
send("DirectWalking", 1, 0)
Lab.step(10)
say("enabled", controller:IsEnabled(), "at", Props.place(player))
controller:Enable(true)

local state = player.sg.currentstate
state.events.locomote = EventHandler("locomote", function(_, data)
    if data.remoteoverridelocomote then say("override", data.dir) end
    return true
end)
player.sg:AddStateTag("overridelocomote")
send("PredictOverrideLocomote", 90)
state.events.locomote = nil

controller:RemotePausePrediction(3)
say("paused for", player.player_classified.pausepredictionframes:value())
say("relative", controller:GetPlatformRelativePosition(3, 4))
assert(controller:HasItemSlots() == true)
player:RemoveComponent("playercontroller")

ran([[HasItemSlots OnRemoteLeftClick OnRemoteRightClick OnRemoteActionButton OnRemoteAttackButton OnRemoteStopControl
    OnRemoteStopAllControls OnRemoteDirectWalking OnRemoteDragWalking OnRemoteStopWalking OnRemotePredictWalking
    OnRemoteToggleMovementPrediction OnRemoteInspectButton OnRemoteInteractionTarget OnRemotePredictOverrideLocomote
    GetRemoteDirectVector GetRemoteDragPosition GetRemotePredictPosition GetRemotePredictPositionExternal
    GetRemotePredictStopXZ GetRemoteInteraction GetAttackTarget GetActionButtonAction GetInspectButtonAction DoAction
    DoActionAutoEquip DoDirectWalking DoDragWalking DoPredictWalking Enable IsEnabled IsBusy IsDoingOrWorking
    IsControlPressed IsAnyOfControlsPressed DecodeControlMods ClearControlMods ResetRemoteController
    CooldownHeldAction RemotePausePrediction GetPlatformRelativePosition OnUpdate
    OnRemoveFromEntity]])
