local Kit = require("util/componentkit")

---@class EpicScare
local EpicScare = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, range = 15, defaultduration = 5,
        scareexcludetags = { "epic", "INLIMBO" }, scareoneoftags = { "_combat", "locomotor" },
    })
end)

Kit.setters(EpicScare, { SetRange = "range", SetDefaultDuration = "defaultduration" })

function EpicScare:Scare(duration)
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local near = TheSim:FindEntities(x, y, z, self.range, self.scaremusttags, self.scareexcludetags,
        self.scareoneoftags)
    for _, other in ipairs(near) do
        if other ~= self.inst and other.entity:IsVisible() and not Kit.is_dead(other) then
            other:PushEvent("epicscare", { scarer = self.inst, duration = duration or self.defaultduration })
        end
    end
end

return EpicScare
