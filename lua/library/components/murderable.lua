local Kit = require("util/componentkit")

---@class Murderable
---@field murdersound? string|function
local Murderable = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("murderable")
end)

Murderable.OnRemoveFromEntity = Kit.untag("murderable")

return Murderable
