local SourceModifierList = require("util/sourcemodifierlist")

--- Changes how fast a player wears out tools, by action.
---@class EfficientUser
local EfficientUser = Class(function(self, inst)
    self.inst, self.actions = inst, {}
end)

function EfficientUser:GetMultiplier(action)
    return self.actions[action] ~= nil and self.actions[action]:Get() or 1
end

function EfficientUser:AddMultiplier(action, multiplier, source)
    self.actions[action] = self.actions[action] or SourceModifierList(self.inst)
    self.actions[action]:SetModifier(source, multiplier)
end

function EfficientUser:RemoveMultiplier(action, source)
    if self.actions[action] ~= nil then self.actions[action]:RemoveModifier(source) end
end

return EfficientUser
