local Kit = require("util/componentkit")

---@class Preserver
---@field perish_rate_multiplier number|fun(container: table, item: table): number?
local Preserver = Class(function(self, inst)
    self.inst = inst
    self.perish_rate_multiplier, self.temperature_rate_multiplier = 1, 1
end)

Kit.setters(Preserver, {
    SetPerishRateMultiplier = "perish_rate_multiplier", SetTemperatureRateMultiplier = "temperature_rate_multiplier",
})

function Preserver:GetPerishRateMultiplier(item)
    return FunctionOrValue(self.perish_rate_multiplier, self.inst, item) or 1
end

function Preserver:GetTemperatureRateMultiplier(item)
    return FunctionOrValue(self.temperature_rate_multiplier, self.inst, item) or 1
end

function Preserver:GetDebugString()
    return ("perish rate %s, temperature rate %s"):format(tostring(self.perish_rate_multiplier),
        tostring(self.temperature_rate_multiplier))
end

return Preserver
