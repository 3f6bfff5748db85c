---@class SanityAura
---@field aurafn? fun(inst, observer): number
---@field fallofffn? fun(inst, observer, distsq): number the divisor
local SanityAura = Class(function(self, inst)
    self.inst = inst
    self.aura = 0
    inst:AddTag("sanityaura")
end)

function SanityAura:OnRemoveFromEntity() self.inst:RemoveTag("sanityaura") end

function SanityAura:GetBaseAura(observer)
    if self.aurafn then return self.aurafn(self.inst, observer) end
    return self.aura
end

---@return number sanity per second
function SanityAura:GetAura(observer)
    local distancesq = observer:GetDistanceSqToInst(self.inst)
    if distancesq > (self.max_distsq or TUNING.SANITY_EFFECT_RANGE ^ 2) then return 0 end
    local falloff = self.fallofffn and self.fallofffn(self.inst, observer, distancesq) or math.max(1, distancesq)
    return self:GetBaseAura(observer) / falloff
end

return SanityAura
