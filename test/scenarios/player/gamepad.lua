-- A gamepad's targets, lock, buttons and inventory cursor, on a client.
local ran = require("support/controller_calls")
local Props = require("support/player_props")
local say = Props.say

local player = Lab.spawn("wilson", 0, 0)
local inventory = player.components.inventory
Lab.step(2)
local controller = Lab.activate(player, "client").components.playercontroller
Lab.gamepad(player)
Lab.step(2)
say("server knows", player.components.playercontroller.isclientcontrollerattached, "mouse", controller:UsingMouse())

local bush, behind = Props.bush(3, 0), Props.bush(-4, 0)
behind.label = "behind"
Lab.step(10)
say("target", controller:GetControllerTarget(), controller:GetSceneItemControllerAction(bush))
bush.components.inspectable.getspecialdescription = function() say("examined") return "leafy" end
Lab.press(player, CONTROL_INSPECT)
Props.settle(player)
Lab.press(player, CONTROL_CONTROLLER_ACTION)
Lab.run(4)
say("picked", not bush.components.pickable:CanBePicked())
Props.reset(player, bush, behind)

local hammer, hut = Props.tool(ACTIONS.HAMMER), Props.tree(2, 0)
hut.components.workable:SetWorkAction(ACTIONS.HAMMER)
inventory:GiveItem(hammer)
say("item on self", controller:GetItemSelfAction(hammer), "on the hut", (controller:GetItemUseAction(hammer, hut)))
inventory:Equip(hammer)
Lab.step(10)
Lab.press(player, CONTROL_CONTROLLER_ALTACTION)
Lab.run(4)
say("work left", hut.components.workable.workleft)
Props.reset(player, hammer, hut)

local near, far = Props.creature("near", 2, 0, true), Props.creature("far", 4, 1, true)
Lab.step(10)
say("enemy", controller:GetControllerAttackTarget(), "may lock", controller:CanLockTargets())
controller:ControllerTargetLockToggle()
say("locked", controller:IsControllerTargetLockEnabled(), controller:IsControllerTargetLocked())
Lab.step(2)
controller:CycleControllerAttackTargetForward()
say("next", controller:GetControllerAttackTarget())
controller:CycleControllerAttackTargetBack()
say("back", controller:GetControllerAttackTarget())
controller:ControllerTargetLock(false)
Lab.press(player, CONTROL_CONTROLLER_ATTACK)
Lab.run(1.5)
say("wounds", Props.wounds(near), Props.wounds(far))
Props.reset(player, near, far)

local wave, stomp = Props.action("WAVE", "doshortaction"), Props.action("STOMP", "doshortaction")
for _, picker in ipairs({ player.components.playeractionpicker, ThePlayer.components.playeractionpicker }) do
    function picker.pointspecialactionsfn(_, _, _, right) return { right and stomp or wave }, player:GetPosition() end
end
say("special", controller:HasGroundUseSpecialAction(true), controller:GetGroundUseSpecialAction(nil, true))
say("ground", (controller:GetGroundUseAction()))
Lab.press(player, CONTROL_CONTROLLER_ALTACTION)
Lab.run(2)
SendRPCToServer(RPC.ControllerActionButtonPoint, wave.code, 0, 0, true, true, "props", nil, false, true)
Lab.run(2)
say("stomps", stomp.count, "waves", wave.count)

local food, pebble = Props.food(), Props.item("pebble", 0, 0)
inventory:GiveItem(food)
inventory:GiveItem(pebble)
Lab.step(2)
say("cursor", controller:GetCursorInventoryObject(), (controller:GetCursorInventorySlotAndContainer()))
pebble.components.inspectable.getspecialdescription = function() say("examined") return "round" end
for _, step in ipairs({ "InspectItem", "UseItemOnScene", "DropItem" }) do
    controller["DoController" .. step .. "FromInvTile"](controller, pebble)
    Props.settle(player)
end
controller:DoControllerUseItemOnSelfFromInvTile(food)
Props.settle(player)
say("dropped", not Props.carries(player, pebble), "eaten", not food:IsValid())

ran([[ToggleController UpdateControllerTargets GetControllerTarget GetControllerAttackTarget CanLockTargets
    IsControllerTargetLockEnabled IsControllerTargetLocked ControllerTargetLock ControllerTargetLockToggle
    CycleControllerAttackTargetForward CycleControllerAttackTargetBack DoInspectButton DoControllerActionButton
    OnRemoteControllerActionButton OnRemoteControllerActionButtonPoint DoControllerAltActionButton
    OnRemoteControllerAltActionButton OnRemoteControllerAltActionButtonPoint DoControllerAttackButton
    OnRemoteControllerAttackButton GetSceneItemControllerAction GetItemSelfAction GetItemUseAction GetGroundUseAction
    GetGroundUseSpecialAction HasGroundUseSpecialAction GetCursorInventoryObject GetCursorInventorySlotAndContainer
    DoControllerDropItemFromInvTile DoControllerInspectItemFromInvTile DoControllerUseItemOnSelfFromInvTile
    DoControllerUseItemOnSceneFromInvTile]])
