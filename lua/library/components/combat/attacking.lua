local Kit = require("util/componentkit")

local FIGHTERS = { "_combat" }
local OUT_OF_REACH = { "INLIMBO", "notarget", "noattack", "flight", "invisible", "playerghost" }

---@class Combat
local Combat = {}

function Combat:SetAreaDamage(range, percent, areahitcheck)
    self.areahitrange, self.areahitcheck = range, areahitcheck
    self.areahitdamagepercent = range and (percent or 1)
end

function Combat:EnableAreaDamage(enable) self.areahitdisabled = enable == false end
function Combat:ClearAttackTemps() self.temppos, self.temprange = nil, nil end

function Combat:StartAttack()
    if self.forcefacing and self.target and self.target:IsValid() then
        self.inst:ForceFacePoint(self.target:GetPosition())
    end
    self:RestartCooldown()
end

---Asks the stategraph to attack, with `doattack`.
---@return boolean attacking
function Combat:TryAttack(target)
    if self.inst.sg:HasStateTag("attack") then return true end
    target = target or self.target
    if not self:CanAttack(target) then return false end
    self.inst:PushEvent("doattack", { target = target })
    return true
end

function Combat:ForceAttack()
    if self.target and self:TryAttack() then return true end
    self.inst:PushEvent("doattack")
end

local function splash(self, centre, weapon, stimuli)
    if self.areahitrange and not self.areahitdisabled then
        self:DoAreaAttack(centre, self.areahitrange, weapon, self.areahitcheck, stimuli, OUT_OF_REACH)
    end
end

local function choose_stimuli(inst, target, weapon)
    local arms = weapon and weapon.components.weapon or {}
    local electric = arms.stimuli == "electric" or inst.components.electricattacks
    return Kit.call(arms.overridestimulifn, weapon, inst, target) or electric and "electric" or nil
end

---@return boolean launched whether the weapon left the hand or fired, so that the blow lands later
local function launch(inst, weapon, target)
    local parts = weapon.components
    if parts.projectile or parts.complexprojectile and not parts.complexprojectile.ismeleeweapon then
        local thrown = inst.components.inventory:DropItem(weapon, false)
        if thrown and parts.projectile then
            thrown.components.projectile:Throw(inst, target)
        elseif thrown then
            thrown.components.complexprojectile:Launch(target:GetPosition(), inst)
        end
        return true
    elseif parts.weapon:CanRangedAttack() then
        parts.weapon:LaunchProjectile(inst, target)
        return true
    end
    return false
end

local function shock_multiplier(target, weapon, stimuli)
    local arms = weapon and weapon.components.weapon or {}
    if (stimuli ~= "electric" and arms.stimuli ~= "electric") or IsEntityElectricImmune(target) then return 1 end
    return (arms.electric_damage_mult or TUNING.ELECTRIC_DAMAGE_MULT)
        + (arms.electric_wet_damage_mult or TUNING.ELECTRIC_WET_DAMAGE_MULT) * target:GetWetMultiplier()
end

local function suffer_reflection(self, target, amount, special, records)
    local health = self.inst.components.health
    if not (amount > 0 or special) or not health or health:IsDead() then return end
    self:GetAttacked(target, amount, nil, nil, special)
    for _, record in ipairs(records) do
        if record.inst:IsValid() then record.inst:PushEvent("onreflectdamage", record) end
    end
end

local function recoil(self, target, weapon)
    local recoils, through = Kit.tell(target, "combat", "ShouldRecoil", self.inst, weapon)
    local sg = self.inst.sg
    if recoils and sg and sg.statemem and sg.statemem.recoilstate then
        self.inst:PushEventImmediate("recoil_off", { target = target })
        if (through or 0) == 0 then self.inst:PushEvent("weapontooweak") end
    end
end

---Lands a blow now, or misses.
---@param targ? EntityScript the present target unless given
---@param weapon? EntityScript the one in hand unless given
---@param projectile? EntityScript what hit, when the weapon fired earlier
function Combat:DoAttack(targ, weapon, projectile, stimuli, instancemult, instrangeoverride, instpos)
    local inst = self.inst
    self.temprange, self.temppos = instrangeoverride or self.temprange, instpos or self.temppos
    targ, weapon = targ or self.target, weapon or self:GetWeapon()
    stimuli = stimuli or choose_stimuli(inst, targ, weapon)

    if not self:CanHitTarget(targ, weapon) or self.AOEarc then
        inst:PushEvent("onmissother", { target = targ, weapon = weapon })
        splash(self, projectile or inst, weapon, stimuli)
        return self:ClearAttackTemps()
    end
    recoil(self, targ, weapon)
    inst:PushEvent("onattackother", { target = targ, weapon = weapon, projectile = projectile, stimuli = stimuli })
    if weapon and not projectile and launch(inst, weapon, targ) then return self:ClearAttackTemps() end

    local records, reflected, reflected_special = {}, 0, nil
    if targ.components.combat then
        local damage, special = self:CalcDamage(targ, weapon, shock_multiplier(targ, weapon, stimuli))
        damage = damage * (instancemult or 1)
        -- Before the blow, which may break the armour that reflects.
        if not projectile then
            reflected, reflected_special = self:CalcReflectedDamage(targ, damage, weapon, stimuli, records, special)
        end
        targ.components.combat:GetAttacked(inst, damage, weapon, stimuli, special)
    elseif not projectile then
        reflected, reflected_special = self:CalcReflectedDamage(targ, 0, weapon, stimuli, records)
    end
    if weapon then Kit.tell(weapon, "weapon", "OnAttack", inst, targ, projectile) end
    splash(self, targ, weapon, stimuli)
    self:ClearAttackTemps()
    self.lastdoattacktime = GetTime()
    suffer_reflection(self, targ, reflected, reflected_special, records)
end

---Hits everything around `target`, but not `target` itself unless `onlyontarget`.
---@return integer hits
function Combat:DoAreaAttack(target, range, weapon, validfn, stimuli, excludetags, onlyontarget)
    local inst, hits = self.inst, 0
    local x, y, z = target.Transform:GetWorldPosition()
    local victims = onlyontarget and { target } or TheSim:FindEntities(x, y, z, range, FIGHTERS, excludetags)
    for _, victim in ipairs(victims) do
        if (onlyontarget or victim ~= target) and victim ~= inst and self:IsValidTarget(victim)
            and (not validfn or validfn(victim, inst)) then
            inst:PushEvent("onareaattackother", { target = victim, weapon = weapon, stimuli = stimuli })
            local damage, special = self:CalcDamage(victim, weapon, self.areahitdamagepercent)
            victim.components.combat:GetAttacked(inst, damage, weapon, stimuli, special)
            hits = hits + 1
        end
    end
    return hits
end

return Combat
