local Kit = require("util/componentkit")

---@class WaterSource
local WaterSource = Class(function(self, inst)
    self.inst = inst
    self.available = true
end, nil, { available = Kit.tagged("watersource") })

WaterSource.OnRemoveFromEntity = Kit.untag("watersource")

function WaterSource:Use() Kit.call(self.onusefn, self.inst) end

return WaterSource
