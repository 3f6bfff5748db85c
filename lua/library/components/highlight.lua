--- Brightens what the cursor is over, and flashes what is clicked.
---@class Highlight
local Highlight = Class(function(self, inst)
    self.inst = inst
    self.base_add_colour_red, self.base_add_colour_green, self.base_add_colour_blue = 0, 0, 0
end)

local GLOW = 0.2

function Highlight:SetAddColour(col)
    self.base_add_colour_red, self.base_add_colour_green, self.base_add_colour_blue = col:Get()
    self:ApplyColour()
end

function Highlight:ApplyColour()
    if self.inst.AnimState == nil then return end
    local flash = self.flashing and self.flash_val or 0
    self.inst.AnimState:SetHighlightColour(
        self.base_add_colour_red + (self.highlight_add_colour_red or 0) + flash,
        self.base_add_colour_green + (self.highlight_add_colour_green or 0) + flash,
        self.base_add_colour_blue + (self.highlight_add_colour_blue or 0) + flash, 0)
end

function Highlight:Highlight(r, g, b)
    self.highlit = true
    self.highlight_add_colour_red, self.highlight_add_colour_green = r or GLOW, g or GLOW
    self.highlight_add_colour_blue = b or GLOW
    self:ApplyColour()
end

function Highlight:UnHighlight()
    self.highlit = nil
    if not self.flashing then self.inst:RemoveComponent("highlight") end
end

function Highlight:Flash(toadd, timein, timeout)
    self.flashing, self.flash_val, self.flash_time = true, toadd, timein + timeout
    self:ApplyColour()
    self.inst:StartUpdatingComponent(self)
end

function Highlight:OnUpdate(dt)
    self.flash_time = self.flash_time - dt
    if self.flash_time > 0 then return end
    self.flashing = false
    self.inst:StopUpdatingComponent(self)
    if self.highlit then self:ApplyColour() else self:UnHighlight() end
end

function Highlight:OnRemoveFromEntity()
    if self.inst:IsValid() and self.inst.AnimState ~= nil then self.inst.AnimState:SetHighlightColour(0, 0, 0, 0) end
end

return Highlight
