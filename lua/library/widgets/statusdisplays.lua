local Interface = require("gameonly/interface")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

local METERS = {
    { stat = "Health", field = "heart", x = 40, y = 20 },
    { stat = "Hunger", field = "stomach", x = -40, y = 20 },
    { stat = "Sanity", field = "brain", x = 0, y = -40 },
}

--- The health, hunger, sanity and wetness meters.
---@class StatusDisplays : Widget
local StatusDisplays = Interface.class("widgets/statusdisplays", function(self, owner)
    Widget._ctor(self, "Status")
    self.owner, self.isghostmode = owner, false
    self.column1, self.column2, self.column3, self.column4, self.column5 = -80, -40, 0, 40, -120
    for _, meter in ipairs(METERS) do
        local name = meter.stat:lower()
        self[meter.field] = self:AddChild(require("widgets/" .. name .. "badge")(owner))
        self[meter.field]:SetPosition(meter.x, meter.y)
        self["Set" .. meter.stat .. "Percent"](self, owner.replica[name]:GetPercent())
        self.inst:ListenForEvent(name .. "delta", function(_, data) self[meter.stat .. "Delta"](self, data) end, owner)
    end
    self.moisturemeter = self:AddChild(require("widgets/moisturemeter")(owner))
    self.moisturemeter:SetPosition(0, -115)
    self.inst:ListenForEvent("moisturedelta", function(_, data) self:MoistureDelta(data) end, owner)
    Parts.Groups(self, self, "boatmeter resurrectbutton")
    self.resurrectbutton:Hide()
end)

for _, meter in ipairs(METERS) do
    local setter = "Set" .. meter.stat .. "Percent"
    StatusDisplays[setter] = function(self, pct)
        self[meter.field]:SetPercent(pct, self.owner.replica[meter.stat:lower()]:Max())
    end
    StatusDisplays[meter.stat .. "Delta"] = function(self, data)
        self[setter](self, data.newpercent)
        if data.overtime or data.newpercent == data.oldpercent then return end
        self[meter.field][data.newpercent > data.oldpercent and "PulseGreen" or "PulseRed"](self[meter.field])
    end
end

function StatusDisplays:MoistureDelta(data) self:SetMoisturePercent(data.new) end

function StatusDisplays:SetMoisturePercent(pct)
    self.moisturemeter:SetValue(pct, self.owner:GetMaxMoisture(), self.owner:GetMoistureRateScale())
end

function StatusDisplays:SetGhostMode(ghostmode)
    self.isghostmode = ghostmode
    for _, meter in ipairs(METERS) do Parts.SetShown(self[meter.field], not ghostmode) end
end

function StatusDisplays:ShowStatusNumbers()
    for _, meter in ipairs(METERS) do self[meter.field].num:Show() end
end

function StatusDisplays:HideStatusNumbers()
    for _, meter in ipairs(METERS) do self[meter.field].num:Hide() end
end

require("gameonly/parts").of_widget("widgets/statusdisplays", StatusDisplays, [[
    avengingghostbadge resurrectbuttonfx
]])

return StatusDisplays
