--- Health and sanity from fighting: blows fill a store, which is paid out when it passes a threshold.
---@class Battleborn
local Battleborn = Class(function(self, inst)
    self.inst = inst
    self.battleborn, self.battleborn_time, self.battleborn_bonus = 0, 0, 0
    self.battleborn_trigger_threshold = TUNING.BATTLEBORN_TRIGGER_THRESHOLD
    self.battleborn_store_time, self.battleborn_decay_time = TUNING.BATTLEBORN_STORE_TIME, TUNING.BATTLEBORN_DECAY_TIME
    self.clamp_min, self.clamp_max, self.allow_zero = 0.33, 2, true
    inst:ListenForEvent("onattackother", function(_, data) self:OnAttack(data) end)
    inst:ListenForEvent("death", function() self:OnDeath() end)
end)

for setting, field in pairs({
    TriggerThreshold = "battleborn_trigger_threshold", DecayTime = "battleborn_decay_time",
    StoreTime = "battleborn_store_time", BattlebornBonus = "battleborn_bonus", OnTriggerFn = "ontriggerfn",
    SanityEnabled = "sanity_enabled", HealthEnabled = "health_enabled", ClampMin = "clamp_min", ClampMax = "clamp_max",
    ValidVictimFn = "validvictimfn",
}) do
    Battleborn["Set" .. setting] = function(self, value) self[field] = value end
end

local function pay_out(self)
    local amount, components = self.battleborn, self.inst.components
    self.battleborn = 0
    if self.health_enabled then components.health:DoDelta(amount, false, "battleborn") end
    if self.sanity_enabled then components.sanity:DoDelta(amount) end
    if self.ontriggerfn ~= nil then self.ontriggerfn(self.inst, amount) end
end

function Battleborn:OnAttack(data)
    local inst, victim = self.inst, data.target
    if IsEntityDead(inst) or self.validvictimfn ~= nil and not self.validvictimfn(victim) then return end
    local weapon = data.weapon and data.weapon.components.weapon
    local damage = weapon and weapon:GetDamage(inst, victim) or inst.components.combat.defaultdamage
    if damage <= 0 and not self.allow_zero then return end

    local menace = victim.components.combat.defaultdamage * damage / victim.components.health:GetMaxWithPenalty()
    local overdue = GetTime() - self.battleborn_time - self.battleborn_store_time
    local kept = 1 - math.clamp(overdue / self.battleborn_decay_time, 0, 1) ^ 2
    local gain = math.clamp(menace * self.battleborn_bonus, self.clamp_min, self.clamp_max)
    self.battleborn = self.battleborn * kept + gain
    self.battleborn_time = GetTime()
    if self.battleborn > self.battleborn_trigger_threshold then pay_out(self) end
end

function Battleborn:OnDeath()
    self.battleborn = 0
end

return Battleborn
