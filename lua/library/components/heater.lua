local Kit = require("util/componentkit")

---Each heat is a number field, such as `heat`, or a function field, such as `heatfn(inst, observer)`.
---@class Heater
local Heater = Class(function(self, inst)
    Kit.assign(self, { inst = inst, carriedheatmultiplier = 1, exothermic = true, endothermic = false })
    inst:AddTag("HASHEATER")
end)

Kit.setters(Heater, { SetHeatRadiusCutoff = "radius_cutoff" })
Kit.getters(Heater, { IsExothermic = "exothermic", IsEndothermic = "endothermic",
    GetHeatRadiusCutoff = "radius_cutoff" })

local function measure(self, field, observer)
    return Kit.call(self[field .. "fn"], self.inst, observer) or self[field]
end

function Heater:OnRemoveFromEntity() self.inst:RemoveTag("HASHEATER") end
function Heater:SetThermics(exo, endo) self.exothermic, self.endothermic = exo, endo end
function Heater:SetShouldFalloff(should_falloff) self.stop_falloff = not should_falloff end
function Heater:ShouldFalloff() return not self.stop_falloff end
function Heater:GetHeat(observer) return measure(self, "heat", observer) end
function Heater:GetHeatRate(observer) return measure(self, "heatrate", observer) or 1 end
function Heater:GetEquippedHeat(observer) return measure(self, "equippedheat", observer) end
function Heater:GetCarriedHeat(observer) return measure(self, "carriedheat", observer), self.carriedheatmultiplier end

function Heater:GetDebugString()
    return ("heat: %s EXO:%s ENDO:%s"):format(self.heatfn and "<fn>" or tostring(self.heat),
        tostring(self.exothermic), tostring(self.endothermic))
end

return Heater
