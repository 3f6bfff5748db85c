local Interface = require("gameonly/interface")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

--- The words beside the cursor: what each mouse button would do.
---@class HoverText : Widget
local HoverText = Interface.class("widgets/hoverer", function(self, owner)
    Widget._ctor(self, "HoverText")
    self.owner = owner
    self.text, self.secondarytext = Parts.Label(self, UIFONT, 30), Parts.Label(self, UIFONT, 30)
    self:FollowMouseConstrained()
    self:StartUpdating()
end)

function HoverText:FollowMouseConstrained() self:FollowMouse() end

local function describe(act)
    if act == nil then return nil end
    local words, overridden = act:GetActionString()
    if overridden or act.target == nil or act.invobject ~= nil or act.target == act.doer then return words end
    return words .. " " .. act.target:GetDisplayName()
end

local function say(label, words)
    label:SetString(words)
    Parts.SetShown(label, words ~= nil)
end

function HoverText:OnUpdate()
    local controller = self.owner.components.playercontroller
    if controller == nil or not controller:UsingMouse() then return self:Hide() end
    local right = controller:GetRightMouseAction()
    self.str = self.owner.HUD.controls:GetTooltip() or controller:GetHoverTextOverride()
        or describe(controller:GetLeftMouseAction())
    self.secondarystr = right and right:GetActionString()
    self:Show()
    say(self.text, self.str)
    say(self.secondarytext, self.secondarystr)
end

return HoverText
