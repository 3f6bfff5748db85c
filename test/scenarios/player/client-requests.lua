-- What a client's inventory bar, crafting menu and special buttons ask for, the server does.
local ran = require("support/controller_calls")
local Props = require("support/player_props")
local say = Props.say

local player = Lab.spawn("wilson", 0, 0)
local inventory, server = player.components.inventory, player.components.playercontroller
Lab.step(2)
local view = Lab.activate(player, "client")
local client = view.components.playercontroller

local function carried(item)
    inventory:GiveItem(item)
    return item
end

local function request(method, ...)
    client[method](client, ...)
    Lab.run(3.5)
end

for _, method in ipairs({ "RemoteUseItemFromInvTile", "RemoteControllerUseItemOnSelfFromInvTile" }) do
    local food = carried(Props.food())
    request(method, BufferedAction(view, nil, ACTIONS.EAT, food), food)
    say(method, not food:IsValid())
end

local pebble = carried(Props.item("pebble", 0, 0))
pebble.components.inspectable.getspecialdescription = function() say("examined") return "round" end
request("RemoteInspectItemFromInvTile", pebble)
request("RemoteDropItemFromInvTile", pebble)
say("dropped", not Props.carries(player, pebble))
pebble:Remove()

local function lamp(inst)
    inst.components.fueled:InitializeFuelLevel(100)
    inst.components.fueled.accepting = true
    inst.components.fueled:SetPercent(0)
    return inst
end
local brazier, torch = lamp(Props.thing("brazier", 2, 0, "fueled")), lamp(carried(Props.item("torch", 0, 0, "fueled")))
local first, second = carried(Props.item("log", 0, 0, "fuel")), carried(Props.item("log", 0, 0, "fuel"))
request("RemoteControllerUseItemOnSceneFromInvTile", BufferedAction(view, brazier, ACTIONS.ADDFUEL, first), first)
request("RemoteControllerUseItemOnItemFromInvTile", BufferedAction(view, torch, ACTIONS.ADDFUEL, second), torch, second)
say("fuelled", not brazier.components.fueled:IsEmpty(), not torch.components.fueled:IsEmpty())
Props.reset(player, brazier, torch)

local book = carried(Props.item("tome", 0, 0, "spellbook"))
book.components.spellbook:SetItems({ { label = "spark", onselect = function(inst)
    inst.components.spellbook:SetSpellFn(function() say("cast") return true end)
end } })
client:RemoteCastSpellBookFromInv(book, 1)
Lab.run(5)
book:Remove()

local made = {}
player:ListenForEvent("builditem", function(_, data) table.insert(made, data.item.prefab) end)
player:ListenForEvent("buildstructure", function(_, data) table.insert(made, Props.place(data.item)) end)
player.components.builder:GiveAllRecipes()
request("RemoteMakeRecipeFromMenu", AllRecipes.axe)
player.components.builder:BufferBuild("treasurechest")
request("RemoteMakeRecipeAtPoint", AllRecipes.treasurechest, Vector3(3, 0, 3), 0)
say("made", table.concat(made, " "))

local seed = carried(Props.item("seed", 0, 0, "deployable"))
seed.components.deployable.ondeploy = function(inst, point)
    say("planted", point.x, point.z)
    inst:Remove()
end
SendRPCToServer(RPC.ControllerActionButtonDeploy, seed, -3, 0, nil, true)
Lab.run(3)

client:RemoteInteractionTarget(ACTIONS.LOOKAT.code, player)
client:RemoteActionButton()
Lab.step(1)
client:RemoteStopAllControls()
Lab.step(2)
say("interaction", (select(2, server:GetRemoteInteraction())), "held", next(server.remote_controls))

local dash = Props.action("DASH_TEST", "doshortaction", { distance = 10 })
for _, inst in ipairs({ player, view }) do
    function inst.components.playeractionpicker.doubleclickactionsfn(_, point)
        return { dash }, point or player:GetPosition()
    end
end
SendRPCToServer(RPC.DoubleTapAction, dash.code, 1, 1, true, "props")
Lab.run(1)
say("dashes", dash.count)

local helm = {}
player.components.steeringwheeluser = { SteerInDir = function(_, x, z) helm = { x, z } end }
server:OnRemoteDirectWalking(0, 1)
server:DoBoatSteering(FRAMES)
server:OnRemoteStopWalking()
player.components.steeringwheeluser = nil
say("steered", unpack(helm))

local effigy = Props.thing("effigy", 5, 5)
effigy:AddTag("remoteresurrector")
effigy.source_guid = { value = function() return effigy.GUID end }
function effigy.IsAttunableType(_, tag) return tag == "remoteresurrector" end
player.components.attuner:RegisterAttunedSource(effigy)
say("alive", server:GetResurrectButtonAction() or nil)
player.ghostenabled = true
player.components.health:Kill()
Lab.run(5)
say("dead", server:GetResurrectButtonAction())
view.components.attuner = { HasAttunement = function() return true end }
client:DoResurrectButton()
Lab.step(3)
say("state", player.sg.currentstate.name)
view:RemoveComponent("playercontroller")

ran([[RemoteUseItemFromInvTile RemoteControllerUseItemOnSelfFromInvTile RemoteControllerUseItemOnSceneFromInvTile
    RemoteControllerUseItemOnItemFromInvTile RemoteInspectItemFromInvTile RemoteDropItemFromInvTile
    RemoteCastSpellBookFromInv RemoteMakeRecipeFromMenu RemoteMakeRecipeAtPoint RemoteInteractionTarget
    RemoteStopAllControls OnRemoteControllerActionButtonDeploy OnRemoteDoubleTapAction DoBoatSteering
    GetResurrectButtonAction DoResurrectButton DetachClassified]])
