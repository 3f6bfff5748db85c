---A plant that can be talked to, once until it is made tendable again.
---@class FarmPlantTendable
local FarmPlantTendable = Class(function(self, inst)
    self.inst = inst
    self.tendable = true
end, nil, {
    tendable = function(self, tendable) self.inst:AddOrRemoveTag("tendable_farmplant", tendable) end,
})

---@param tendable boolean
function FarmPlantTendable:SetTendable(tendable) self.tendable = tendable end

---@param doer EntityScript
---@return true?
function FarmPlantTendable:TendTo(doer)
    if not (self.tendable and self.ontendtofn and self.ontendtofn(self.inst, doer)) then return end
    self.tendable = false
    return true
end

---@return table
function FarmPlantTendable:OnSave() return { tendable = self.tendable } end

---@param data? table
function FarmPlantTendable:OnLoad(data)
    if data then self.tendable = data.tendable end
end

return FarmPlantTendable
