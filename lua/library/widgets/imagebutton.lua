local Interface = require("gameonly/interface")
local Button = require("widgets/button")
local colour = require("ui/colour")
local Image = require("widgets/image")

--- A button with a picture for each of its states.
---@class ImageButton : Button
local ImageButton = Interface.class("widgets/imagebutton", function(self, ...)
    Button._ctor(self)
    self.image = self:AddChild(Image())
    self.scale_on_focus, self.move_on_click = true, true
    self.focus_scale, self.normal_scale = { 1.2, 1.2, 1.2 }, { 1, 1, 1 }
    self:SetTextures(...)
end)

function ImageButton:_RefreshImageState()
    local state = self.selected and "selected" or not self.enabled and "disabled" or self.focus and "focus" or "normal"
    self.image:SetTexture(self.atlas, self["image_" .. state])
    if self.size_x ~= nil then self.image:ScaleToSize(self.size_x, self.size_y) end
    local tint = self["image" .. state .. "colour"]
    if tint ~= nil then self.image:SetTint(unpack(tint)) end
end

function ImageButton:SetTextures(atlas, normal, focus, disabled, down, selected, image_scale, image_offset)
    self.atlas, self.image_normal = atlas or "images/frontend.xml", normal or "button_long.tex"
    self.image_focus, self.image_disabled = focus or self.image_normal, disabled or self.image_normal
    self.image_down, self.image_selected = down or self.image_focus, selected or self.image_disabled
    self.image_scale, self.image_offset = image_scale, image_offset
    self:_RefreshImageState()
end

for _, hook in ipairs({ "OnGainFocus", "OnLoseFocus", "OnEnable", "OnDisable", "OnSelect", "OnUnselect" }) do
    ImageButton[hook] = function(self)
        Button[hook](self)
        self:_RefreshImageState()
    end
end

for _, state in ipairs({ "Normal", "Focus", "Disabled", "Selected" }) do
    ImageButton["SetImage" .. state .. "Colour"] = function(self, ...)
        self["image" .. state:lower() .. "colour"] = colour(...)
        self:_RefreshImageState()
    end
end

function ImageButton:GetSize() return self.image:GetSize() end
function ImageButton:IsSelectedState() return self.selected end
function ImageButton:SetFocusSound(sound) self.focus_sound = sound end
function ImageButton:SetFocusScale(x, y, z) self.focus_scale = type(x) == "table" and x or { x, y or x, z or x } end
function ImageButton:SetNormalScale(x, y, z) self.normal_scale = type(x) == "table" and x or { x, y or x, z or x } end

function ImageButton:ForceImageSize(x, y)
    self.size_x, self.size_y = x, y
    self:_RefreshImageState()
end

function ImageButton:UseFocusOverlay(focus_selected_texture)
    self.hover_overlay = self.image:AddChild(Image(self.atlas, focus_selected_texture))
    self.hover_overlay:Hide()
end

return ImageButton
