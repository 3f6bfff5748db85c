local fields = require("components/shared/fields")

---@class Murderable
---@field murdersound? string|function
local Murderable = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("murderable")
end)

Murderable.OnRemoveFromEntity = fields.untag("murderable")

return Murderable
