local multipliers = require("util/tagmultipliers")

---@class DamageTypeResist
local DamageTypeResist = multipliers.class("Resist")

function DamageTypeResist:GetResist(attacker, weapon) return multipliers.product(self, attacker, weapon) end
function DamageTypeResist:GetResistForTag(tag) return self.tags[tag] and self.tags[tag]:Get() or 1 end

return DamageTypeResist
