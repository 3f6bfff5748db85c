local Kit = require("util/componentkit")

---A resistance from 0 to 1 that explosions build up and time wears down.
---@class ExplosiveResist
local ExplosiveResist = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, resistance = 0, delayremaining = 0, maxresistdamage = TUNING.EXPLOSIVE_MAX_RESIST_DAMAGE,
        decaytime = TUNING.EXPLOSIVE_RESIST_DECAY_TIME, decaydelay = TUNING.EXPLOSIVE_RESIST_DECAY_DELAY,
    })
end)

Kit.getters(ExplosiveResist, { GetResistance = "resistance" })

function ExplosiveResist:SetResistance(resistance)
    self.resistance = math.clamp(resistance, 0, 1)
    if self.resistance > 0 then return self.inst:StartUpdatingComponent(self) end
    self.delayremaining = 0
    self.inst:StopUpdatingComponent(self)
end

function ExplosiveResist:DoDelta(delta) self:SetResistance(self.resistance + delta) end

function ExplosiveResist:OnExplosiveDamage(damage, src)
    if damage <= 0 then return end
    self.delayremaining = self.decaydelay
    self:DoDelta(damage / self.maxresistdamage)
end

function ExplosiveResist:OnUpdate(dt)
    local waited = math.min(dt, self.delayremaining)
    self.delayremaining = self.delayremaining - waited
    if dt > waited then self:DoDelta((waited - dt) / self.decaytime) end
end

function ExplosiveResist:OnSave()
    return self.resistance >= 0.01 and { resistance = math.floor(self.resistance * 100) } or nil
end

function ExplosiveResist:OnLoad(data)
    if data and data.resistance then self:SetResistance(data.resistance / 100) end
end

function ExplosiveResist:GetDebugString() return ("shrugs off %.2f of a blast"):format(self.resistance) end

return ExplosiveResist
