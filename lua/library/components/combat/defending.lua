local Kit = require("util/componentkit")
local SpDamageUtil = require("components/spdamageutil")

---@class Combat
local Combat = {}

local function fights_tough(attacker, weapon)
    return attacker and attacker:HasTag("toughfighter") or weapon and Kit.tell(weapon, "weapon", "CanDoToughFight")
end

---@return boolean recoil
---@return number? damage what still gets through
function Combat:ShouldRecoil(attacker, weapon, damage)
    return Kit.recoil(self, fights_tough, attacker, weapon, damage)
end

---@param fn fun(inst, attacker, weapon): number
function Combat:AddConditionExternalDamageTakenMultiplier(fn)
    self:RemoveConditionExternalDamageTakenMultiplier(fn)
    self.conditionexternaldamagetakenmultipliers = self.conditionexternaldamagetakenmultipliers or {}
    table.insert(self.conditionexternaldamagetakenmultipliers, fn)
end

function Combat:RemoveConditionExternalDamageTakenMultiplier(fn)
    local list = self.conditionexternaldamagetakenmultipliers
    if list then table.removearrayvalue(list, fn) end
end

function Combat:ApplyConditionExternalDamageTakenMultiplier(damage, attacker, weapon)
    for _, fn in ipairs(self.conditionexternaldamagetakenmultipliers) do
        damage = damage * (fn(self.inst, attacker, weapon) or 1)
    end
    return damage
end

function Combat:GetImpactSound(target, weapon)
    if not target or self.noimpactsound then return end
    local edge = weapon and weapon:HasTag("sharp") and "sharp" or "dull"
    local inventory = target.components.inventory
    return inventory and GetArmorImpactSound(inventory, edge)
        or target:HasTag("wall") and GetWallImpactSound(target, edge)
        or target:HasTag("object") and GetObjectImpactSound(target, edge)
        or GetCreatureImpactSound(target, edge)
end

local function show_undefended(inst, attacker)
    if not (attacker and attacker.components.planarentity) then return end
    for _, item in pairs(inst.components.inventory.equipslots) do
        if item.components.planardefense then return end
    end
    attacker.components.planarentity:OnPlanarAttackUndefended(inst)
end

---Takes armour, saddle and multipliers off a blow.
---@return number resist the damage-type multiplier, which special damage has yet to meet
local function mitigate(self, blow)
    local inst, attacker, weapon = self.inst, blow.attacker, blow.weapon
    if inst.components.inventory and not inst.components.inventory.ignorecombat then
        show_undefended(inst, attacker)
        blow.damage, blow.spdamage = inst.components.inventory:ApplyDamage(blow.damage, attacker, weapon, blow.spdamage)
    end
    local saddle = inst.components.rideable and inst.components.rideable.saddle
    if saddle and saddle.components.saddler then
        blow.damage, blow.spdamage = saddle.components.saddler:ApplyDamage(blow.damage, attacker, weapon, blow.spdamage)
    end
    local resist = Kit.tell(inst, "damagetyperesist", "GetResist", attacker, weapon) or 1
    blow.damage = blow.damage * resist * self.externaldamagetakenmultipliers:Get()
    if self.conditionexternaldamagetakenmultipliers then
        -- With a condition present the game counts the damage-type resistance a second time.
        blow.damage = blow.damage * self:ApplyConditionExternalDamageTakenMultiplier(resist, attacker, weapon)
    end
    return resist
end

local function wound(self, blow, resist)
    local inst, attacker, damage, special = self.inst, blow.attacker, blow.damage, blow.spdamage
    local theirs = attacker and attacker.components.combat
    if damage > 0 and theirs and theirs.bonusdamagefn then
        damage = damage + (theirs.bonusdamagefn(attacker, inst, damage, blow.weapon) or 0) * resist
    end
    if damage > 0 and inst.components.planarentity then
        damage, special = inst.components.planarentity:AbsorbDamage(damage, attacker, blow.weapon, special)
    end
    if special then
        special = SpDamageUtil.ApplySpDefense(inst, special)
        damage = damage + SpDamageUtil.CalcTotalDamage(special) * resist
    end
    blow.damage, blow.spdamage = damage, special

    local cause = attacker == inst and blow.weapon or attacker
    local change = inst.components.health:DoDelta(-damage, nil,
        cause and (cause.nameoverride or cause.prefab) or "NIL", nil, cause)
    blow.damageresolved = change and -change or damage
    if not inst.components.health:IsDead() then return end
    if attacker then attacker:PushEvent("killed", { victim = inst, attacker = attacker }) end
    Kit.call(self.onkilledbyother, inst, attacker)
end

local function play_sounds(self, blow)
    local inst, stand_in = self.inst, blow.redirected
    if not inst.SoundEmitter or inst:IsInLimbo() then return end
    local impact = self:GetImpactSound(stand_in or inst, blow.weapon)
    if impact then inst.SoundEmitter:PlaySound(impact) end
    local hurt = self
    if stand_in then hurt = stand_in.components.combat end
    if hurt and hurt.hurtsound then inst.SoundEmitter:PlaySound(hurt.hurtsound) end
end

local function is_ranged(parts) return parts.projectile or parts.weapon and parts.weapon.projectile end

local function announce_hit(self, blow)
    local inst, attacker = self.inst, blow.attacker
    local damage, special, resolved, weapon = blow.damage, blow.spdamage, blow.damageresolved, blow.weapon
    local stimuli, redirected = blow.stimuli, blow.redirected
    inst:PushEvent("attacked", blow)
    Kit.call(self.onhitfn, inst, attacker, damage, special)
    if not attacker then return end
    attacker:PushEvent("onhitother", {
        target = inst, damage = damage, damageresolved = resolved, stimuli = stimuli, spdamage = special,
        weapon = weapon, redirected = redirected,
    })
    local theirs = attacker.components.combat
    if theirs then
        Kit.call(theirs.onhitotherfn, attacker, inst, damage, stimuli, weapon, resolved, special, redirected)
    end
end

---@param attacker? EntityScript
---@param damage number
---@param spdamage? table
---@return boolean hit false when the blow was blocked
function Combat:GetAttacked(attacker, damage, weapon, stimuli, spdamage)
    local inst = self.inst
    if Kit.is_dead(inst) then return true end
    self.lastwasattackedtime, self.laststimuli = GetTime(), stimuli
    self.lastattacktype = weapon and (damage or 0) > 0 and is_ranged(weapon.components) and "projectile" or nil
    local blow = {
        attacker = attacker, weapon = weapon, stimuli = stimuli, spdamage = spdamage,
        original_damage = damage, damageresolved = 0, noimpactsound = self.noimpactsound,
        redirected = Kit.call(self.redirectdamagefn, inst, attacker, damage, weapon, stimuli, spdamage) or nil,
    }
    self.lastattacker = attacker

    local blocked
    blocked, blow.damage = self:ShouldRecoil(attacker, weapon, damage)
    local health = inst.components.health
    if health and blow.damage and not blow.redirected then
        if Kit.tell(inst, "attackdodger", "CanDodge", attacker) then
            inst.components.attackdodger:Dodge(attacker)
            blow.damage, blow.spdamage = 0, nil
        end
        local resist = mitigate(self, blow)
        if (blow.damage > 0 or blow.spdamage) and not health:IsInvincible() then
            wound(self, blow, resist)
        else
            blocked = true
        end
    end
    local receiver = blow.redirected and blow.redirected.components.combat
    if receiver then
        receiver.redirected_from = inst
        receiver:GetAttacked(attacker, blow.damage, weapon, stimuli, blow.spdamage)
        receiver.redirected_from = nil
    end
    play_sounds(self, blow)

    if blocked then
        inst:PushEvent("blocked",
            { attacker = attacker, damage = blow.damage, spdamage = blow.spdamage, original_damage = damage })
    else
        announce_hit(self, blow)
    end
    if self.target == nil or self.target == attacker then
        self.lastwasattackedbytargettime = self.lastwasattackedtime
    end
    return not blocked
end

return Combat
