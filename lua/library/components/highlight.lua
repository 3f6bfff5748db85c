--- Brightens what the cursor is over, and flashes what is clicked.
---@class Highlight
local Highlight = Class(function(self, inst)
    self.inst = inst
end)

local GLOW = 0.2

function Highlight:SetAddColour(col)
    self.base_add_colour_red, self.base_add_colour_green, self.base_add_colour_blue = col:Get()
    self:ApplyColour()
end

function Highlight:ApplyColour()
    if self.inst.AnimState == nil then return end
    local function sum(hue)
        return (self["base_add_colour_" .. hue] or 0) + (self["highlight_add_colour_" .. hue] or 0)
            + (self.flash_val or 0)
    end
    self.inst.AnimState:SetHighlightColour(sum("red"), sum("green"), sum("blue"), 0)
end

function Highlight:Highlight(r, g, b)
    self.highlit = true
    if not (self.inst:HasTag("player") or CanEntitySeeTarget(ThePlayer, self.inst)) then return end
    local glow = self.inst.highlightoverride or { GLOW, GLOW, GLOW }
    self.highlight_add_colour_red, self.highlight_add_colour_green = r or glow[1], g or glow[2]
    self.highlight_add_colour_blue = b or glow[3]
    self:ApplyColour()
end

function Highlight:UnHighlight()
    self.highlit = nil
    if not self.flashing then self.inst:RemoveComponent("highlight") end
end

function Highlight:Flash(toadd, timein, timeout)
    self.flashadd, self.flashtimein, self.flashtimeout = toadd, timein, timeout
    self.flashing, self.goingin, self.t = true, true, 0
    self.inst:StartUpdatingComponent(self)
end

function Highlight:OnUpdate(dt)
    if not self.flashing then return not self.highlit and self:UnHighlight() or nil end
    self.t = self.t + dt
    if self.goingin then
        self.flash_val = self.flashadd * (1 - (1 - math.min(1, self.t / self.flashtimein)) ^ 3)
        if self.t > self.flashtimein then self.goingin, self.t = false, 0 end
        return self:ApplyColour()
    end
    if self.t <= self.flashtimeout then return end
    self.flashing, self.flash_val = false, nil
    self.inst:StopUpdatingComponent(self)
    if self.highlit then self:ApplyColour() else self:UnHighlight() end
end

function Highlight:OnRemoveFromEntity()
    if self.inst:IsValid() and self.inst.AnimState ~= nil then self.inst.AnimState:SetHighlightColour(0, 0, 0, 0) end
end

return Highlight
