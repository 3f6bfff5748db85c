local kit = require("util/componentkit")

---@class WaterSource
local WaterSource = Class(function(self, inst)
    self.inst = inst
    self.available = true
end, nil, { available = kit.tagged("watersource") })

WaterSource.OnRemoveFromEntity = kit.untag("watersource")

function WaterSource:Use() kit.call(self.onusefn, self.inst) end

return WaterSource
