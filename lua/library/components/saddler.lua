local Kit = require("util/componentkit")
local SpDamageUtil = require("components/spdamageutil")

---@class Saddler
local Saddler = Class(function(self, inst) self.inst = inst end, nil, {
    speedmult = function(self, mult)
        if self.inst.replica.inventoryitem then self.inst.replica.inventoryitem:SetWalkSpeedMult(mult) end
    end,
})

Kit.setters(Saddler, {
    SetBonusDamage = "bonusdamage", SetBonusSpeedMult = "speedmult", SetAbsorption = "absorbpercent",
    SetDiscardedCallback = "discardedcb",
})

function Saddler:SetSwaps(build, symbol, skin_guid)
    self.swapbuild, self.swapsymbol, self.skin_guid = build, symbol, skin_guid
end

function Saddler:GetBonusDamage(target) return self.bonusdamage or 0 end
function Saddler:GetBonusSpeedMult() return self.speedmult or 1 end
function Saddler:GetAbsorption() return self.absorbpercent or 0 end

---@return number damage, table? spdamage what reaches the mount
function Saddler:ApplyDamage(damage, attacker, weapon, spdamage)
    local resist = Kit.tell(self.inst, "damagetyperesist", "GetResist", attacker, weapon) or 1
    return damage * resist * (1 - self:GetAbsorption()),
        SpDamageUtil.ApplySpDefense(self.inst, SpDamageUtil.ApplyMult(spdamage, resist))
end

return Saddler
