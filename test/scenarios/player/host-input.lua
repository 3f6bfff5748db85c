-- The host's own keyboard and mouse, camera and HUD.
local ran = require("support/controller_calls")
local Props = require("support/player_props")
local say = Props.say

local player, _, rest = require("support/player_input_tour")("host")
local controller, inventory = player.components.playercontroller, player.components.inventory

Lab.press(player, CONTROL_ROTATE_LEFT)
say("heading", TheCamera:GetHeadingTarget())
Lab.step(10)
Lab.press(player, CONTROL_ROTATE_RIGHT)
Lab.press(player, CONTROL_ZOOM_OUT)
say("heading", TheCamera:GetHeadingTarget(), "distance", TheCamera:GetDistance())

TheInput:AddKeyDownHandler(KEY_G, function() say("G is down", TheInput:IsKeyDown(KEY_G)) end)
Lab.key(player, KEY_G)

local poke, button = Props.action("POKE", "doshortaction"), Props.thing("button", 1, 0)
button.inherentsceneaction, poke.priority = poke, 5
Lab.hover(player, button)
Lab.hold(player, CONTROL_PRIMARY)
Lab.run(3)
Lab.release(player, CONTROL_PRIMARY)
say("a held action repeats", poke.count > 3)
rest(button)

local food = Props.food()
player.components.hunger:SetPercent(0.5)
inventory:GiveItem(food)
Lab.step(2)
say("slot shows", player.HUD.controls.inv.inv[1].tile.item, "belly", player.HUD.controls.status.stomach.num:GetString())
Lab.tap(player, player.HUD.controls.inv.inv[1])
say("on the cursor", inventory:GetActiveItem())
Lab.rightclick(player, { x = 3, z = 3 })
say("on the cursor", inventory:GetActiveItem())
Lab.press(player, CONTROL_INV_1)
Props.settle(player)
say("eaten", not food:IsValid())

local dialog = require("screens/redux/popupdialog")("Title", "Text", {
    { text = "Close", cb = function() TheFrontEnd:PopScreen() end },
})
TheFrontEnd:PushScreen(dialog)
say("under a dialog", (controller:IsEnabled()))
Lab.tap(player, dialog.dialog.actions.items[1])
say("after it", (controller:IsEnabled()), TheFrontEnd:GetActiveScreen() == player.HUD)

say("map", controller:IsMapControlsEnabled())
controller:SetCanUseMap(false)
controller:EnableMapControls(true)
say("map", controller:IsMapControlsEnabled())
say("HUD must ignore", controller:ShouldPlayerHUDControlBeIgnored(CONTROL_MAP, true) or false)
say("fighting", controller:GetCombatTarget())
controller:Deactivate()
say("deactivated", controller.handler)

ran([[Activate Deactivate OnControl OnLeftClick OnLeftUp OnRightClick DoActionButton DoAttackButton UsingMouse
    EncodeControlMods ClearActionHold RepeatHeldAction OnWallUpdate DoCameraControl RotLeft RotRight GetCombatRetarget
    GetCombatTarget CanLocomote GetMapTarget IsMapControlsEnabled SetCanUseMap EnableMapControls RefreshReticule
    ShouldPlayerHUDControlBeIgnored DoDoubleTapDir]])
