local Interface = require("gameonly/interface")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

--- A round meter with a number that shows under the mouse.
---@class Badge : Widget
local Badge = Interface.class("widgets/badge", function(self, anim, owner, tint, iconbuild, circular_meter)
    Widget._ctor(self, "Badge")
    self.owner, self.percent = owner, 1
    self.pulse = Parts.Anim(self, "pulse", "idle", "hunger_health_pulse")
    self.warning = Parts.Anim(self, "pulse", "idle", "hunger_health_pulse")
    self.warning:Hide()
    self.anim = Parts.Anim(self, anim or "status_meter", "anim")
    if anim == nil then
        self.backing = Parts.Anim(self, "status_meter", "bg")
        self.circleframe = Parts.Anim(self, "status_meter", "frame")
        self.circular_meter = circular_meter and Parts.Anim(self, "status_meter_circle", "meter") or nil
        if tint ~= nil then self.anim:GetAnimState():SetMultColour(unpack(tint)) end
        if iconbuild ~= nil then self.circleframe:GetAnimState():OverrideSymbol("icon", iconbuild, "icon") end
    end
    Parts.Groups(self, self, "underNumber")
    self.num = Parts.Label(self, BODYTEXTFONT, 33)
    self.num:Hide()
end)

function Badge:OnGainFocus() self.num:Show() end
function Badge:OnLoseFocus() self.num:Hide() end

---@param val? number from 0 to 1
---@param max? number what a full meter stands for
function Badge:SetPercent(val, max)
    self.percent = val or self.percent
    self.anim:GetAnimState():SetPercent("anim", 1 - self.percent)
    self.num:SetString(tostring(math.ceil(self.percent * (max or 100))))
end

local function pulse(widget, r, g, b, a, loop)
    widget:GetAnimState():SetMultColour(r, g, b, a)
    widget:GetAnimState():PlayAnimation("pulse", loop)
end

function Badge:PulseGreen() pulse(self.pulse, 0, 1, 0, 1, false) end
function Badge:PulseRed() pulse(self.pulse, 1, 0, 0, 1, false) end

function Badge:StartWarning(r, g, b, a)
    self.warningstarted = true
    self.warning:Show()
    pulse(self.warning, r or 1, g or 0, b or 0, a or 1, true)
end

function Badge:StopWarning()
    self.warningstarted = nil
    self.warning:Hide()
end

return Badge
