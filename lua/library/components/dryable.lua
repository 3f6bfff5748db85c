local Kit = require("util/componentkit")

---@class Dryable
---@field product string?
---@field drytime number?
local Dryable = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("dryable")
end)

Kit.setters(Dryable, {
    SetProduct = "product", SetDryTime = "drytime", SetBuildFile = "buildfile", SetDriedBuildFile = "dried_buildfile",
})
Kit.getters(Dryable, { GetProduct = "product", GetDryTime = "drytime", GetBuildFile = "buildfile" })
Dryable.OnRemoveFromEntity = Kit.untag("dryable")

function Dryable:GetDriedBuildFile() return self.dried_buildfile or self.buildfile end

return Dryable
