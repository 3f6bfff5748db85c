local kit = require("util/componentkit")

---@class Fuel
---@field fuelvalue number
---@field fueltype string
local Fuel = Class(function(self, inst)
    self.inst = inst
    self.fuelvalue, self.fueltype = 1, FUELTYPE.BURNABLE
end, nil, { fueltype = kit.named_tag("%s_fuel") })

kit.setters(Fuel, { SetOnTakenFn = "ontaken" })

function Fuel:OnRemoveFromEntity() self.fueltype = nil end

function Fuel:Taken(target)
    self.inst:PushEvent("fueltaken", { taker = target })
    kit.call(self.ontaken, self.inst, target)
end

return Fuel
