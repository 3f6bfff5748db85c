---Takes the lightning that strikes within its range.
---@class LightningBlocker
local LightningBlocker = Class(function(self, inst)
    self.inst = inst
    self.block_rsq = 0
end, nil, {
    block_rsq = function(self, rsq) self.inst:AddOrRemoveTag("lightningblocker", rsq and rsq > 0.001) end,
})

function LightningBlocker:OnRemoveFromEntity() self.inst:RemoveTag("lightningblocker") end
---@param range? number
function LightningBlocker:SetBlockRange(range) self.block_rsq = range and range * range end
---@param fn? fun(inst: EntityScript, position: Vector3)
function LightningBlocker:SetOnLightningStrike(fn) self.on_strike = fn end

---@param position Vector3
function LightningBlocker:DoLightningStrike(position)
    if self.on_strike then self.on_strike(self.inst, position) end
end

return LightningBlocker
