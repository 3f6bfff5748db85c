local fields = require("components/shared/fields")

---@class WaterSource
local WaterSource = Class(function(self, inst)
    self.inst = inst
    self.available = true
end, nil, { available = fields.tag("watersource") })

WaterSource.OnRemoveFromEntity = fields.untag("watersource")

function WaterSource:Use() fields.notify(self.onusefn, self.inst) end

return WaterSource
