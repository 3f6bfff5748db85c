---@class Scaler
---@field OnApplyScale? fun(inst, scale)
local Scaler = Class(function(self, inst)
    self.inst = inst
    self.scale = 1
end)

function Scaler:ApplyScale()
    self.inst.Transform:SetScale(self.scale, self.scale, self.scale)
    if self.OnApplyScale then self.OnApplyScale(self.inst, self.scale) end
end

function Scaler:SetScale(scale)
    self.scale = scale
    self:ApplyScale()
end

function Scaler:OnSave() return { scale = self.scale } end

function Scaler:OnLoad(data)
    if data and data.scale then self:SetScale(data.scale) end
end

return Scaler
