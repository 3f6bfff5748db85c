---@class SavedRotation
---@field dodelayedpostpassapply boolean?
local SavedRotation = Class(function(self, inst)
    self.inst = inst
end)

function SavedRotation:OnSave()
    local rotation = self.inst.Transform:GetRotation()
    return rotation ~= 0 and { rotation = rotation } or nil
end

function SavedRotation:ApplyPostPassRotation(angle) self.inst.Transform:SetRotation(angle) end

function SavedRotation:LoadPostPass(newents, data)
    local angle = data.rotation or 0
    if not self.dodelayedpostpassapply then return self:ApplyPostPassRotation(angle) end
    self.inst:DoTaskInTime(0, function() self:ApplyPostPassRotation(angle) end)
end

return SavedRotation
