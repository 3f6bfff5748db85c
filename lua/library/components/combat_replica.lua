local Classified = require("util/classifiedreplica")
local Kit = require("util/componentkit")

---Decides who may fight whom. Ranges and cooldowns come from the server's component, which is always present.
---@class CombatReplica
local Combat = Class(function(self, inst)
    self._target = net_entity(inst.GUID, "combat._target")
    self._ispanic = net_bool(inst.GUID, "combat._ispanic")
    self._attackrange = net_float(inst.GUID, "combat._attackrange")
    Classified.init(self, inst)
end)
Classified.attachable(Combat)

Combat.SetLastTarget = Classified.writer("lastcombattarget")
Combat.SetMinAttackPeriod = Classified.writer("minattackperiod")
Combat.SetCanAttack = Classified.writer("canattack")
Combat.MinAttackPeriod = Classified.reader("combat", "min_attack_period", "minattackperiod", 0)

function Combat:SetTarget(target) self._target:set(target) end
function Combat:GetTarget() return self._target:value() end
function Combat:SetIsPanic(ispanic) self._ispanic:set(ispanic) end
function Combat:SetAttackRange(attackrange) self._attackrange:set(attackrange) end
function Combat:GetWeapon() return (Kit.tell(self.inst, "combat", "GetWeapon")) end
function Combat:StartAttack() Kit.tell(self.inst, "combat", "StartAttack") end
function Combat:CancelAttack() Kit.tell(self.inst, "combat", "CancelAttack") end

for _, question in ipairs({
    "IsRecentTarget", "InCooldown", "CanAttack", "LocomotorCanAttack", "CanExtinguishTarget", "CanLightTarget",
    "CanHitTarget",
}) do
    Combat[question] = function(self, ...)
        local combat = self.inst.components.combat
        if not combat then return false end
        return combat[question](combat, ...)
    end
end

function Combat:GetAttackRangeWithWeapon()
    return Kit.tell(self.inst, "combat", "GetAttackRange") or self._attackrange:value()
end

function Combat:GetWeaponAttackRange()
    local weapon = self:GetWeapon()
    return weapon and weapon.replica.inventoryitem and weapon.replica.inventoryitem:AttackRange() or 0
end

local function leader_of(inst)
    return inst.replica.follower and inst.replica.follower:GetLeader()
end

local function is_crazy(inst)
    return inst.replica.sanity and inst.replica.sanity:IsCrazy() or inst:HasTag("crazy")
end

local function has_prop_weapon(inst)
    local weapon = inst.replica.combat and inst.replica.combat:GetWeapon()
    return weapon ~= nil and weapon:HasTag("propweapon")
end

function Combat:IsValidTarget(target)
    local inst = self.inst
    if not target or target == inst or not (target.entity:IsValid() and target.entity:IsVisible()) then return false end
    local weapon = self:GetWeapon()
    if self:CanExtinguishTarget(target, weapon) or self:CanLightTarget(target, weapon) then return true end
    if not target.replica.combat or IsEntityDead(target, true) or target:HasTag("spawnprotection") then return false end
    local mindless = not inst.replica.sanity and not inst:HasTag("crazy")
    if target:HasTag("shadow") and mindless then return false end
    if target:HasTag("playerghost") and not is_crazy(inst) then return false end
    if inst.isplayer and target.isplayer and not TheNet:GetPVPEnabled() and not has_prop_weapon(inst) then
        return false
    end
    local _, height = target.Transform:GetWorldPosition()
    return height <= self._attackrange:value()
end

function Combat:CanTarget(target)
    if not self:IsValidTarget(target) or self._ispanic:value()
        or target:HasAnyTag("INLIMBO", "notarget", "debugnoattack") then
        return false
    end
    if target:HasTag("invisible") and not Kit.has_state(target, "iframeskeepaggro") then return false end
    if target.replica.combat and not target.replica.combat:CanBeAttacked(self.inst) then return false end
    local rider = self.inst.replica.rider
    local mount = rider and rider:IsRiding() and rider:GetMount()
    if not (mount and mount:HasTag("peacefulmount")) then return true end
    local weapon = self:GetWeapon()
    return weapon ~= nil and weapon:HasAnyTag("projectile", "rangedweapon")
end

function Combat:CanBeAlly(guy)
    local inst = self.inst
    if guy == inst then return true end
    if guy:HasTag("alwayshostile") then return false end
    local mine, theirs = leader_of(inst), leader_of(guy)
    if mine == guy or theirs == inst or (mine and mine == theirs) then return true end
    if not inst.isplayer then return false end
    return guy:HasTag("companion") or (theirs ~= nil and theirs.isplayer and not TheNet:GetPVPEnabled()) or false
end

function Combat:IsAlly(guy)
    return self:CanBeAlly(guy) and not (guy.replica.combat and guy.replica.combat:GetTarget() == self.inst)
end

function Combat:TargetHasFriendlyLeader(target)
    local mine, theirs = leader_of(self.inst), leader_of(target)
    if mine and (mine == target or mine == theirs) then return true end
    return not TheNet:GetPVPEnabled() and (theirs ~= nil and theirs.isplayer or target:HasTag("domesticated"))
end

local function is_shielded_from(inst, attacker)
    if attacker == inst then return false end
    if attacker.isplayer and inst:HasTag("noplayertarget") then return true end
    if not inst.isplayer or TheNet:GetPVPEnabled() then return false end
    if attacker.isplayer then return not has_prop_weapon(attacker) end
    -- Another player's follower may only hit a player that it is after.
    local leader, theirs = leader_of(attacker), attacker.replica.combat
    return leader and leader ~= inst and leader.isplayer and theirs and theirs:GetTarget() ~= inst
end

function Combat:CanBeAttacked(attacker)
    local inst = self.inst
    if inst:HasAnyTag("playerghost", "flight") then return false end
    if inst:HasAnyTag("noattack", "invisible") and not Kit.has_state(inst, "iframeskeepaggro") then return false end
    if attacker and is_shielded_from(inst, attacker) then return false end
    if (attacker and is_crazy(attacker)) or not inst:HasAnyTag("shadowcreature", "nightmarecreature") then
        return true
    end
    -- The sane can only hit a shadow that is after someone.
    local prey = self._target:value()
    if not attacker then return prey ~= nil or not inst:HasTag("locomotor") end
    return prey ~= nil and (not inst.HostileToPlayerTest or inst:HostileToPlayerTest(prey))
end

return Combat
