local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")
local SpDamageUtil = require("components/spdamageutil")

local publish_range = Kit.replicated("inventoryitem", "SetAttackRange", true)

---@class Weapon
---@field damage number|fun(weapon: table, attacker: table, target: table): number
---@field attackwear number? uses that one attack costs
local Weapon = Class(function(self, inst)
    self.inst = inst
    self.damage = 10
    self.attackwearmultipliers = SourceModifierList(inst)
    inst:AddTag("weapon")
end, nil, { attackrange = publish_range })

Kit.setters(Weapon, {
    SetDamage = "damage", SetOnAttack = "onattack", SetAttackCallback = "onattack", SetProjectile = "projectile",
    SetOnProjectileLaunch = "onprojectilelaunch", SetOnProjectileLaunched = "onprojectilelaunched",
    SetProjectileOffset = "projectile_offset", SetOverrideStimuliFn = "overridestimulifn",
})

function Weapon:OnRemoveFromEntity()
    publish_range(self, -1)
    self.inst:RemoveTag("weapon")
end

function Weapon:SetRange(attack, hit) self.attackrange, self.hitrange = attack, hit or attack end

function Weapon:SetElectric(damage_mult, wet_damage_mult)
    self.stimuli, self.electric_damage_mult, self.electric_wet_damage_mult = "electric", damage_mult, wet_damage_mult
end

function Weapon:CanRangedAttack() return self.projectile ~= nil end
function Weapon:EnableToughFight(tough) self.tough = tough ~= false end
function Weapon:CanDoToughFight() return self.tough == true end

---@return number damage, table<string, number>? spdamage
function Weapon:GetDamage(attacker, target)
    local damage = FunctionOrValue(self.damage, self.inst, attacker, target)
    local special, bonus = SpDamageUtil.CollectSpDamage(self.inst), self.inst.components.damagetypebonus
    if bonus == nil then return damage, special end
    local multiplier = bonus:GetBonus(target)
    return damage * multiplier, special and SpDamageUtil.ApplyMult(special, multiplier)
end

-- A thrown weapon wears when it is thrown, and a bounce costs nothing more.
local function hit_is_free(projectile)
    local flight = projectile and projectile.components.projectile
    return flight ~= nil and flight:IsBounced()
end

function Weapon:OnAttack(attacker, target, projectile)
    Kit.call(self.onattack, self.inst, attacker, target)
    local uses = self.inst.components.finiteuses
    if uses == nil or uses:IgnoresCombatDurabilityLoss() or hit_is_free(projectile) then return end
    local efficiency = attacker and attacker:IsValid() and attacker.components.efficientuser
    local saving = efficiency and efficiency:GetMultiplier(ACTIONS.ATTACK) or 1
    uses:Use((self.attackwear or 1) * self.attackwearmultipliers:Get() * saving)
end

function Weapon:LaunchProjectile(attacker, target)
    if self.projectile == nil then return end
    Kit.call(self.onprojectilelaunch, self.inst, attacker, target)
    local missile = SpawnPrefab(self.projectile)
    if missile == nil then return Kit.call(self.onprojectilelaunched, self.inst, attacker, target) end
    local origin, parts = attacker:GetPosition(), missile.components
    if parts.projectile then
        if self.projectile_offset and target:GetPosition() ~= origin then
            origin = origin + (target:GetPosition() - origin):GetNormalized() * self.projectile_offset
        end
        missile.Transform:SetPosition(origin:Get())
        parts.projectile:Throw(self.inst, target, attacker)
        if self.inst.projectiledelay then parts.projectile:DelayVisibility(self.inst.projectiledelay) end
    elseif parts.complexprojectile then
        missile.Transform:SetPosition(origin:Get())
        parts.complexprojectile:Launch(target:GetPosition(), attacker, self.inst)
    end
    Kit.call(self.onprojectilelaunched, self.inst, attacker, target, missile)
end

return Weapon
