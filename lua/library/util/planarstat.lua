local SourceModifierList = require("util/sourcemodifierlist")

---The class of a number that is a base, times multipliers, plus bonuses.
---@param noun "Damage"|"Defense" names its methods, such as SetBaseDamage and GetDamage
return function(noun)
    local base = "base" .. noun:lower()
    local Stat = Class(function(self, inst)
        self.inst = inst
        self[base] = 0
        self.externalmultipliers = SourceModifierList(inst)
        self.externalbonuses = SourceModifierList(inst, 0, SourceModifierList.additive)
    end)

    local function total(self) return self[base] * self:GetMultiplier() + self:GetBonus() end

    Stat["SetBase" .. noun] = function(self, amount) self[base] = amount end
    Stat["GetBase" .. noun] = function(self) return self[base] end
    Stat["Get" .. noun] = total
    function Stat:AddMultiplier(src, mult, key) self.externalmultipliers:SetModifier(src, mult, key) end
    function Stat:RemoveMultiplier(src, key) self.externalmultipliers:RemoveModifier(src, key) end
    function Stat:GetMultiplier() return self.externalmultipliers:Get() end
    function Stat:AddBonus(src, bonus, key) self.externalbonuses:SetModifier(src, bonus, key) end
    function Stat:RemoveBonus(src, key) self.externalbonuses:RemoveModifier(src, key) end
    function Stat:GetBonus() return self.externalbonuses:Get() end
    function Stat:GetDebugString() return ("%.2f planar %s"):format(total(self), noun:lower()) end
    return Stat
end
