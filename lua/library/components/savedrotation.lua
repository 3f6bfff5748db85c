---@class SavedRotation
local SavedRotation = Class(function(self, inst)
    self.inst = inst
end)

function SavedRotation:OnSave()
    local rotation = self.inst.Transform:GetRotation()
    return rotation ~= 0 and { rotation = rotation } or nil
end

function SavedRotation:ApplyPostPassRotation(angle)
    if self.inst:GetCurrentPlatform() then self.inst.Transform:SetRotation(angle) end
end

function SavedRotation:LoadPostPass(newents, data) self.inst.Transform:SetRotation(data.rotation or 0) end

return SavedRotation
