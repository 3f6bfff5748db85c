local Kit = require("util/componentkit")

---A hoe.
---@class FarmTiller
local FarmTiller = Class(function(self, inst) self.inst = inst end)

---@param pt Vector3
---@param doer? EntityScript
---@return boolean tilled
function FarmTiller:Till(pt, doer)
    local map, x, y, z = TheWorld.Map, pt:Get()
    if not map:CanTillSoilAtPoint(x, 0, z, false) then return false end
    map:CollapseSoilAtPoint(x, 0, z)
    Kit.spawn_at("farm_soil", x, y, z)
    if doer then doer:PushEvent("tilling") end
    return true
end

return FarmTiller
