--- Marks an entity as a kitcoon, which is what lets players pet, name and abandon it.
---@class Kitcoon
local Kitcoon = Class(function(self, inst)
    self.inst = inst
end)

---@return string
function Kitcoon:GetDebugString()
    return ""
end

return Kitcoon
