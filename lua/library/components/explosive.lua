local Kit = require("util/componentkit")
local SpDamageUtil = require("components/spdamageutil")
local Stacks = require("components/shared/stacks")

local CANT_TAGS = { "INLIMBO", "notarget" }

---@class Explosive
local Explosive = Class(function(self, inst)
    self.inst = inst
    self.explosiverange, self.explosivedamage, self.buildingdamage = 3, 200, 10
    self.lightonexplode = true
end)

Kit.setters(Explosive, { SetOnExplodeFn = "onexplodefn", SetAttacker = "attacker", SetPvpAttacker = "pvpattacker" })

local function wound(self, victim, count)
    local inst, parts = self.inst, victim.components
    local damage, resist = self.explosivedamage * count, parts.explosiveresist
    if resist then
        damage = damage * (1 - resist:GetResistance())
        resist:OnExplosiveDamage(damage, inst)
    end
    local special = SpDamageUtil.CollectSpDamage(inst)
    parts.combat:GetAttacked(inst, damage, nil, nil, special and SpDamageUtil.ApplyMult(special, count))
    local culprit = self.attacker or self.pvpattacker
    if culprit and culprit:IsValid() and victim:IsValid() and parts.combat then parts.combat:SuggestTarget(culprit) end
end

local function blast(self, victim, count)
    local parts = victim.components
    if parts.workable and parts.workable:CanBeWorked() then
        parts.workable:WorkedBy(self.inst, self.buildingdamage * count)
    end
    if not victim:IsValid() or victim:IsInLimbo() then return end
    if self.lightonexplode and parts.burnable and not parts.fueled and not victim:HasTag("burnt") then
        parts.burnable:Ignite()
    end
    if parts.combat and not (parts.health and parts.health:IsDead()) then wound(self, victim, count) end
    victim:PushEvent("explosion", { explosive = self.inst })
end

---Goes off, once for each item of the stack, and removes the entity.
function Explosive:OnBurnt()
    local inst, count = self.inst, Stacks.size(self.inst)
    Kit.call(self.onexplodefn, inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, victim in ipairs(TheSim:FindEntities(x, y, z, self.explosiverange, nil, CANT_TAGS)) do
        local spared = self.pvpattacker and victim ~= self.pvpattacker and victim:HasTag("player")
            and not TheNet:GetPVPEnabled()
        if victim ~= inst and victim:IsValid() and not victim:IsInLimbo() and not spared then
            blast(self, victim, count)
        end
    end
    for _ = 1, count do TheWorld:PushEvent("explosion", { damage = self.explosivedamage }) end
    if inst.components.health then
        TheWorld:PushEvent("entity_death", { inst = inst, explosive = true })
        inst:PushEvent("death")
    end
    inst:Remove()
end

return Explosive
