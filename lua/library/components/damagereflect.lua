local Kit = require("util/componentkit")

---@class DamageReflect
local DamageReflect = Class(function(self, inst)
    self.inst = inst
    self.defaultdamage = 10
end)

Kit.setters(DamageReflect, { SetDefaultDamage = "defaultdamage", SetReflectDamageFn = "reflectdamagefn" })

---@return number damage, table? spdamage
function DamageReflect:GetReflectedDamage(attacker, damage, weapon, stimuli, spdamage)
    local amount, special = Kit.call(self.reflectdamagefn, self.inst, attacker, damage, weapon, stimuli, spdamage)
    return amount or self.defaultdamage, special
end

return DamageReflect
