local Interface = require("gameonly/interface")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

---@class MoistureMeter : Widget
local MoistureMeter = Interface.class("widgets/moisturemeter", function(self, owner)
    Widget._ctor(self, "MoistureMeter")
    self.owner, self.moisture, self.active = owner, 0, false
    self.anim, self.arrow = Parts.Anim(self, "status_meter", "anim"), Parts.Anim(self, "sanity_arrow", "neutral")
    self.num = Parts.Label(self, BODYTEXTFONT, 33)
end)

function MoistureMeter:Activate() self.active = true end
function MoistureMeter:Deactivate() self.active = false end

function MoistureMeter:SetValue(moisture, max, ratescale)
    self.moisture = moisture
    if (moisture > 0) ~= self.active then self[self.active and "Deactivate" or "Activate"](self) end
    self.num:SetString(tostring(math.ceil(moisture)))
end

return MoistureMeter
