--- Makes the fuel that a player adds last longer.
---@class FuelMaster
local FuelMaster = Class(function(self, inst)
    self.inst, self.bonusmult = inst, 1
end)

function FuelMaster:GetBonusMult(item, target)
    return self.bonusmult * (self.bonusfn and self.bonusfn(self.inst, item, target) or 1)
end

function FuelMaster:SetBonusMult(mult) self.bonusmult = mult end
function FuelMaster:SetBonusFn(fn) self.bonusfn = fn end

return FuelMaster
