local SourceModifierList = require("util/sourcemodifierlist")

---@class WorkMultiplier
---@field actions table<table, table> a SourceModifierList for each action
local WorkMultiplier = Class(function(self, inst)
    self.inst = inst
    self.actions = {}
end)

function WorkMultiplier:GetMultiplier(action) return self.actions[action] and self.actions[action]:Get() or 1 end

function WorkMultiplier:AddMultiplier(action, multiplier, source)
    self.actions[action] = self.actions[action] or SourceModifierList(self.inst)
    self.actions[action]:SetModifier(source, multiplier)
end

function WorkMultiplier:RemoveMultiplier(action, source)
    if self.actions[action] then self.actions[action]:RemoveModifier(source) end
end

function WorkMultiplier:SetSpecialMultiplierFn(fn) self.specialfn = fn end

function WorkMultiplier:ResolveSpecialWorkAmount(action, target, tool, numworks, recoil)
    return self.specialfn and self.specialfn(self.inst, action, target, tool, numworks, recoil) or numworks
end

return WorkMultiplier
