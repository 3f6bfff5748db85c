local Kit = require("util/componentkit")

---@class Fuel
---@field fuelvalue number
---@field fueltype string
local Fuel = Class(function(self, inst)
    self.inst = inst
    self.fuelvalue, self.fueltype = 1, FUELTYPE.BURNABLE
end, nil, { fueltype = Kit.named_tag("%s_fuel") })

Kit.setters(Fuel, { SetOnTakenFn = "ontaken" })

function Fuel:OnRemoveFromEntity() self.fueltype = nil end

function Fuel:Taken(target)
    self.inst:PushEvent("fueltaken", { taker = target })
    Kit.call(self.ontaken, self.inst, target)
end

return Fuel
