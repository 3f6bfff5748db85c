local Multipliers = require("util/tagmultipliers")

---@class DamageTypeBonus
local DamageTypeBonus = Multipliers.class("Bonus")

function DamageTypeBonus:GetBonus(target) return Multipliers.product(self, target) end

return DamageTypeBonus
