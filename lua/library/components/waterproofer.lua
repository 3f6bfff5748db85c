local Kit = require("util/componentkit")

local function allow_wetness(inst, allowed)
    if inst.components.inventoryitem then inst.components.inventoryitem:EnableMoisture(allowed) end
end

---@class WaterProofer
---@field effectiveness number the share of rain kept off the wearer
local WaterProofer = Class(function(self, inst)
    self.inst = inst
    self.effectiveness = 1
    inst:AddTag("waterproofer")
    allow_wetness(inst, false)
end)

Kit.setters(WaterProofer, { SetEffectiveness = "effectiveness" })
Kit.getters(WaterProofer, { GetEffectiveness = "effectiveness" })

function WaterProofer:OnRemoveFromEntity()
    self.inst:RemoveTag("waterproofer")
    allow_wetness(self.inst, true)
end

return WaterProofer
