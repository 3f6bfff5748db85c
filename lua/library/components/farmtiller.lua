---A hoe.
---@class FarmTiller
local FarmTiller = Class(function(self, inst)
    self.inst = inst
end)

---@param pt Vector3
---@param doer? EntityScript
---@return boolean tilled
function FarmTiller:Till(pt, doer)
    if not TheWorld.Map:CanTillSoilAtPoint(pt.x, 0, pt.z, false) then return false end
    TheWorld.Map:CollapseSoilAtPoint(pt.x, 0, pt.z)
    SpawnPrefab("farm_soil").Transform:SetPosition(pt:Get())
    if doer then doer:PushEvent("tilling") end
    return true
end

return FarmTiller
