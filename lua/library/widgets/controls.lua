local Interface = require("gameonly/interface")
local FollowText = require("widgets/followtext")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

local SCALED_ROOTS = "top_root bottom_root left_root right_root topleft_root topright_root bottomright_root"

--- Everything on the HUD that the player can use.
---@class Controls : Widget
local Controls = Interface.class("widgets/controls", function(self, owner)
    Widget._ctor(self, "Controls")
    self.owner, self.containers = owner, {}
    self.craftingandinventoryshown, self.craftingshown = true, true
    self:MakeScalingNodes()
    Parts.Groups(self, self, "containerroot containerroot_side containerroot_side_behind containerroot_under")
    Parts.Groups(self, self, "mousefollow")
    Parts.Groups(self, self.topright_root, "sidepanel")
    Parts.Groups(self, self.sidepanel, "secondary_status")
    Parts.Groups(self, self.bottomright_root, "mapcontrols")
    self.sidepanel:SetPosition(-80, -60)
    self.status = self.sidepanel:AddChild(require("widgets/statusdisplays")(owner))
    self.status:SetPosition(0, -110)
    self.clock = self.sidepanel:AddChild(require("widgets/uiclock")())
    self.inv = self.bottom_root:AddChild(require("widgets/inventorybar")(owner))
    self.hover = self:AddChild(require("widgets/hoverer")(owner))
    for name in ("playeractionhint attackhint groundactionhint"):gmatch("%S+") do
        self[name] = self:AddChild(FollowText(TALKINGFONT, 28))
        self[name]:Hide()
    end
    self:SetHUDSize()
    self:StartUpdating()
end)

function Controls:MakeScalingNodes()
    Parts.Groups(self, self, SCALED_ROOTS .. " topright_over_root")
end

function Controls:SetHUDSize()
    for name in SCALED_ROOTS:gmatch("%S+") do self[name]:SetScale(TheFrontEnd:GetHUDScale()) end
end

local function make_hint(hint, target, act)
    Parts.SetShown(hint, act ~= nil)
    hint:SetTarget(target)
    hint.text:SetString(act and (act:GetActionString()))
end

--- With a gamepad, labels its target with what the action button would do.
function Controls:OnUpdate(dt)
    local controller = self.owner.components.playercontroller
    local target = controller ~= nil and TheInput:ControllerAttached() and controller:GetControllerTarget() or nil
    if target ~= nil or self.playeractionhint.shown then
        make_hint(self.playeractionhint, target, target and (controller:GetSceneItemControllerAction(target)))
    end
end

function Controls:SetGhostMode(isghost) self.status:SetGhostMode(isghost) end
function Controls:ShowStatusNumbers() self.status:ShowStatusNumbers() end
function Controls:HideStatusNumbers() self.status:HideStatusNumbers() end
function Controls:ShowCrafting() self.craftingshown = true end
function Controls:HideCrafting() self.craftingshown = false end
function Controls:FocusMapOnWorldPosition(mapscreen, worldx, worldz) mapscreen.centre = Vector3(worldx, 0, worldz) end

function Controls:ShowCraftingAndInventory()
    self.craftingandinventoryshown = true
    self.inv:Show()
end

function Controls:HideCraftingAndInventory()
    self.craftingandinventoryshown = false
    self.inv:Hide()
end

function Controls:ShowMap()
    if not self.owner.HUD:IsMapScreenOpen() and self.owner.components.playercontroller:IsMapControlsEnabled() then
        TheFrontEnd:PushScreen(require("screens/mapscreen")(self.owner))
    end
end

function Controls:HideMap()
    if self.owner.HUD:IsMapScreenOpen() then TheFrontEnd:PopScreen() end
end

function Controls:ToggleMap()
    if self.owner.HUD:IsMapScreenOpen() then self:HideMap() else self:ShowMap() end
end

require("gameonly/parts").of_widget("widgets/controls", Controls, [[
    blackoverlay chat_queue_root commandwheel commandwheelroot craftingmenu crafttabs item_notification
    networkchatqueue playeractionhint_itemhighlight saving scrapbook_notification skilltree_notification spellwheel
    votedialog worldresettimer yotb_notification
]])

return Controls
