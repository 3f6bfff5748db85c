local Interface = require("gameonly/interface")
local colour = require("ui/colour")
local Text = require("widgets/text")
local Widget = require("widgets/widget")

--- Clicks when its control is pressed and then released while it has the focus.
---@class Button : Widget
local Button = Interface.class("widgets/button", function(self)
    Widget._ctor(self, "BUTTON")
    self.font, self.fontdisabled, self.size = NEWFONT, NEWFONT, 40
    self.textcolour, self.textfocuscolour = { 0, 0, 0, 1 }, { 0, 0, 0, 1 }
    self.textdisabledcolour, self.textselectedcolour = { 0, 0, 0, 1 }, { 0, 0, 0, 1 }
    self.control, self.selected, self.clickoffset = CONTROL_ACCEPT, false, Vector3(0, -3, 0)
    self.text = self:AddChild(Text(self.font, self.size))
    self.text:Hide()
end)

for method, field in pairs({
    SetOnClick = "onclick", SetOnDown = "ondown", SetWhileDown = "whiledown", SetOnSelect = "onselect",
    SetOnUnselect = "onunselect", SetOnUnSelect = "onunselect", SetControl = "control",
    SetHelpTextMessage = "help_message", SetDisabledFont = "fontdisabled",
}) do
    Button[method] = function(self, value) self[field] = value end
end

local function recolour(self)
    self.text:SetColour(self.selected and self.textselectedcolour or not self.enabled and self.textdisabledcolour
        or self.focus and self.textfocuscolour or self.textcolour)
end

for _, state in ipairs({ "", "Focus", "Disabled", "Selected" }) do
    Button["SetText" .. state .. "Colour"] = function(self, ...)
        self["text" .. state:lower() .. "colour"] = colour(...)
        recolour(self)
    end
end

Button.OnEnable, Button.OnDisable, Button.OnGainFocus = recolour, recolour, recolour

function Button:GetText() return self.text:GetString() end
function Button:GetHelpText() return self.help_message or "" end
function Button:IsSelected() return self.selected end
function Button:IsDisabledState() return not self:IsEnabled() and not self.selected end
function Button:IsFocusedState() return self.focus and self:IsEnabled() and not self.selected end
function Button:IsNormalState() return not self.focus and self:IsEnabled() and not self.selected end

function Button:SetFont(font)
    self.font = font
    self.text:SetFont(font)
end

function Button:SetTextSize(sz)
    self.size = sz
    self.text:SetSize(sz)
end

function Button:SetText(msg)
    self.name = msg or self.name
    self.text:SetString(msg)
    self.text[msg ~= nil and "Show" or "Hide"](self.text)
end

function Button:OnLoseFocus()
    self.down = false
    recolour(self)
end

function Button:OnSelect()
    recolour(self)
    if self.onselect ~= nil then self.onselect() end
end

function Button:OnUnselect()
    recolour(self)
    if self.onunselect ~= nil then self.onunselect() end
end

function Button:Select()
    self.selected = true
    self:OnSelect()
end

function Button:Unselect()
    self.selected = false
    self:OnUnselect()
end

function Button:OnControl(control, down)
    if Widget.OnControl(self, control, down) then return true end
    local usable = self.focus and self:IsEnabled() and (not self.selected or self.AllowOnControlWhenSelected)
    if not usable or control ~= self.control then return false end
    if down == (self.down or false) then return true end
    self.down = down
    if self.whiledown ~= nil then self[down and "StartUpdating" or "StopUpdating"](self) end
    local callback = self[down and "ondown" or "onclick"]
    if callback ~= nil then callback() end
    return true
end

function Button:OnUpdate(dt)
    if self.down and self.whiledown ~= nil then self.whiledown() end
end

return Button
