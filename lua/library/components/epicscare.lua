local Kit = require("util/componentkit")

---Lets a giant frighten the creatures around it.
---@class EpicScare
local EpicScare = Class(function(self, inst)
    self.inst, self.range, self.defaultduration = inst, 15, 5
    self.scareexcludetags, self.scareoneoftags = { "epic", "INLIMBO" }, { "_combat", "locomotor" }
end)

Kit.setters(EpicScare, { SetRange = "range", SetDefaultDuration = "defaultduration" })

---@param duration? number seconds
function EpicScare:Scare(duration)
    local scarer = self.inst
    for other in Kit.living_near(scarer, self.range, self.scaremusttags, self.scareexcludetags, self.scareoneoftags) do
        if other.entity:IsVisible() then
            other:PushEvent("epicscare", { scarer = scarer, duration = duration or self.defaultduration })
        end
    end
end

return EpicScare
