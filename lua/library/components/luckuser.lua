local SourceModifierList = require("util/sourcemodifierlist")

--- The sum of everything that makes a player lucky or unlucky.
---@class LuckUser
local LuckUser = Class(function(self, inst)
    self.inst = inst
    self.luckmodifiers = SourceModifierList(inst, 0, SourceModifierList.additive)
end)

function LuckUser:GetLuck() return self.luckmodifiers:Get() end
function LuckUser:SetLuckSource(luck, source) self.luckmodifiers:SetModifier(source, luck) end
function LuckUser:RemoveLuckSource(source) self.luckmodifiers:RemoveModifier(source) end
function LuckUser:OnRemoveFromEntity() error("as in the game, a luckuser cannot be removed") end
function LuckUser:GetDebugString() return "luck " .. self:GetLuck() end

return LuckUser
