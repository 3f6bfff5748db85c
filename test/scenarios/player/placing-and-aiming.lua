-- Placers, reticules, charged attacks, spell wheels and the map, for the host.
local ran = require("support/controller_calls")
local Props = require("support/player_props")
local say = Props.say

local player = Lab.spawn("wilson", 0, 0)
local inventory, controller = player.components.inventory, player.components.playercontroller
Lab.step(2)
Lab.activate(player)

player.components.builder:GiveAllRecipes()
player.components.builder:BufferBuild("treasurechest")
controller:StartBuildPlacementMode(AllRecipes.treasurechest)
Lab.hover(player, { x = 4, z = 0 })
Lab.step(2)
say("placer at", controller:GetPlacerPosition().x, controller:IsAxisAlignedPlacement() or false,
    controller:GetHoverTextOverride() ~= nil)
Lab.rightclick(player, { x = 4, z = 0 })
say("cancelled", controller.placer)
controller:StartBuildPlacementMode(AllRecipes.treasurechest)
Lab.hover(player, { x = 4, z = 0 })
Lab.click(player, { x = 4, z = 0 })
Lab.run(4)
say("built at", Props.place(Lab.find("treasurechest")), controller.placer)
Props.reset(player, Lab.find("treasurechest"))

local seed = Props.item("seed", 0, 0, "deployable")
seed.overridedeployplacername = "treasurechest_placer"
seed.components.deployable.ondeploy = function(inst, point)
    say("planted", point.x, point.z)
    inst:Remove()
end
inventory:GiveActiveItem(seed)
Lab.hover(player, { x = 0, z = 3 })
Lab.step(2)
say("deploying", controller.deployplacer, Lab.rightclick(player, { x = 0, z = 3 }))
Lab.run(3)
say("deploying", controller.deployplacer)
Props.reset(player)

local staff = Props.item("staff", 0, 0, "equippable", "aoetargeting", "aoespell")
staff.components.aoetargeting.reticule.mouseenabled = true
staff.components.aoespell:SetSpellFn(function(_, _, point) say("blast", point.x, point.z) return true end)
inventory:Equip(staff)
Props.settle(player)
say("can aim", controller:HasAOETargeting(), "aiming", controller:IsAOETargeting())
Lab.rightclick(player, { x = 5, z = 1 })
Lab.step(2)
say("aiming", controller:IsAOETargeting(), controller:GetAOETargetingPos().x, controller:GetActiveSpellBook(),
    controller:IsTwinStickAiming() or false)
Lab.click(player, { x = 5, z = 1 })
Lab.run(3)
say("aiming", controller:IsAOETargeting())
controller:StartAOETargetingUsing(staff)
controller:EchoReticuleAt(1, 0, 1)
say("reticules", #Lab.all("reticule"))
controller:CancelAOETargeting()
say("charging a staff", controller:TryAOECharging(0, false))
Props.reset(player, staff)

local book = Props.item("tome", 0, 0, "spellbook")
book.components.spellbook:SetItems({ { label = "spark", atlas = "images/hud.xml", normal = "inv_slot.tex" } })
inventory:GiveItem(book)
for _ = 1, 2 do
    controller:DoCharacterCommandWheelButton()
    Lab.step(3)
    say("wheel", player.HUD:GetCurrentOpenSpellBook())
end
book:Remove()

local mark = Props.action("MARK_MAP", "doshortaction", {
    map_action = true, map_only = true, map_works_on_unexplored = true, rmb = true, distance = 1000,
})
local far = Vector3(200, 0, 200)
say("on the map", controller:UpdateActionsToMapActions(far, nil, mark))
say("no map form", controller:RemapMapAction(BufferedAction(player, nil, ACTIONS.WALKTO, nil, far), far))
local globe = Props.thing("globe", 1, 0)
globe:AddTag("action_pulls_up_map")
say("map target", controller:GetMapTarget(BufferedAction(player, globe, ACTIONS.LOOKAT)))
controller:PullUpMap(globe)
say("map open", player.HUD:IsMapScreenOpen(), TheFrontEnd:GetActiveScreen().maptarget)

ran([[StartBuildPlacementMode CancelPlacement CancelDeployPlacement GetPlacerPosition IsAxisAlignedPlacement
    GetHoverTextOverride HasAOETargeting IsAOETargeting TryAOETargeting StartAOETargetingUsing CancelAOETargeting
    GetAOETargetingPos GetActiveSpellBook IsTwinStickAiming EchoReticuleAt TryAOECharging
    DoCharacterCommandWheelButton UpdateActionsToMapActions GetMapActions RemapMapAction PullUpMap]])
