local Multipliers = require("util/tagmultipliers")

---@class DamageTypeResist
local DamageTypeResist = Multipliers.class("Resist")

function DamageTypeResist:GetResist(attacker, weapon) return Multipliers.product(self, attacker, weapon) end
function DamageTypeResist:GetResistForTag(tag) return self.tags[tag] and self.tags[tag]:Get() or 1 end

return DamageTypeResist
