local multipliers = require("util/tagmultipliers")

---@class DamageTypeBonus
local DamageTypeBonus = multipliers.class("Bonus")

function DamageTypeBonus:GetBonus(target) return multipliers.product(self, target) end

return DamageTypeBonus
