local Replica = require("components/shared/replica")
local Kit = require("util/componentkit")

---Decides who may fight whom.
---@class CombatReplica
local Combat = Class(function(self, inst)
    self._target = net_entity(inst.GUID, "combat._target")
    self._ispanic = net_bool(inst.GUID, "combat._ispanic")
    self._attackrange = net_float(inst.GUID, "combat._attackrange")
    Replica.of_player(self, inst)
end)
Replica.attachable(Combat)

Combat.SetLastTarget = Replica.writer("lastcombattarget")
Combat.SetMinAttackPeriod = Replica.writer("minattackperiod")
Combat.SetCanAttack = Replica.writer("canattack")
Combat.MinAttackPeriod = Replica.reader("combat", "min_attack_period", "minattackperiod", 0)

function Combat:SetTarget(target) self._target:set(target) end
function Combat:GetTarget() return self._target:value() end
function Combat:SetIsPanic(ispanic) self._ispanic:set(ispanic) end
function Combat:SetAttackRange(attackrange) self._attackrange:set(attackrange) end

local client = {}

function client:StartAttack() self._laststartattacktime = GetTime() end
function client:CancelAttack() self._laststartattacktime = nil end

function client:InCooldown()
    return self._laststartattacktime ~= nil and GetTime() < self._laststartattacktime + self:MinAttackPeriod()
end

function client:IsRecentTarget(target)
    local last = self.classified and self.classified.lastcombattarget:value()
    return target ~= nil and (target == last or target == self:GetTarget())
end

function client:GetWeapon()
    local replica = self.inst.replica
    local item = replica.inventory and replica.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    local usable = item and item:HasTag("weapon")
        and (item:HasAnyTag("projectile", "rangedweapon") or not (replica.rider and replica.rider:IsRiding()))
    return usable and item or nil
end

function client:CanExtinguishTarget(target, weapon)
    return (weapon ~= nil and weapon:HasTag("extinguisher") or self.inst:HasTag("extinguisher"))
        and target:HasAnyTag("smolder", "fire")
end

function client.CanLightTarget(_, target, weapon)
    return weapon ~= nil and weapon:HasTag("rangedlighter") and target:HasTag("canlight")
        and not target:HasAnyTag("fire", "burnt")
end

local function reach_squared(self, target) return (target:GetPhysicsRadius(0) + self:GetAttackRangeWithWeapon()) ^ 2 end

function client:CanHitTarget(target)
    return self.classified ~= nil and self:IsValidTarget(target) and not target:HasTag("INLIMBO")
        and self.inst:GetDistanceSqToInst(target) <= reach_squared(self, target)
end

-- The component's own rules, on what a client knows.
for name, unknown in pairs({ CanAttack = { false }, LocomotorCanAttack = { false, true, false } }) do
    client[name] = function(self, ...)
        if not self.classified then return unpack(unknown) end
        local known = { canattack = self.classified.canattack:value(), CalcAttackRangeSq = reach_squared }
        return require("components/combat/reach")[name](setmetatable(known, { __index = self }), ...)
    end
end

Replica.forward(Combat, "combat", client)

function Combat:GetAttackRangeWithWeapon()
    return Kit.tell(self.inst, "combat", "GetAttackRange")
        or math.max(0, self._attackrange:value() + self:GetWeaponAttackRange())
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
    if target:HasTag("invisible") and not self.temp_iframes_keep_aggro then return false end
    if target.replica.combat and not target.replica.combat:CanBeAttacked(self.inst) then return false end
    local rider = self.inst.replica.rider
    local mount = rider and rider:IsRiding() and rider:GetMount()
    if not (mount and mount:HasTag("peacefulmount")) then return true end
    local weapon = self:GetWeapon()
    return weapon ~= nil and weapon:HasAnyTag("projectile", "rangedweapon")
end

function Combat:CanBeAlly(guy)
    local inst = self.inst
    if guy:HasTag("alwayshostile") then return false end
    if guy == inst then return true end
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
    if self.inst.replica.follower and not mine then return false end
    if theirs and theirs.replica.inventoryitem then
        theirs = theirs.entity:GetParent()
        if not theirs then return true end
    end
    if mine and (mine == target or mine == theirs) then return true end
    return not TheNet:GetPVPEnabled() and (theirs ~= nil and theirs.isplayer or target:HasTag("domesticated"))
end

local function target_of(inst) return inst.replica.combat and inst.replica.combat:GetTarget() end

local function is_shielded_from(inst, attacker)
    if attacker.isplayer and inst:HasTag("noplayertarget") then return true end
    if attacker == inst or not inst.isplayer then return false end
    if attacker.isplayer then return not TheNet:GetPVPEnabled() and not has_prop_weapon(attacker) end
    -- A player's follower may only hit a player with whom it has a quarrel.
    local leader, foe = leader_of(attacker), target_of(inst)
    return leader and leader.isplayer and not attacker:HasTag("alwayshostile")
        and target_of(attacker) ~= inst and foe ~= attacker and foe ~= leader
end

function Combat:CanBeAttacked(attacker)
    local inst = self.inst
    if inst:HasAnyTag("playerghost", "flight") then return false end
    local theirs = attacker and attacker.replica.combat
    if inst:HasAnyTag("noattack", "invisible") and not (theirs and theirs.temp_iframes_keep_aggro) then return false end
    if attacker and is_shielded_from(inst, attacker) then return false end
    if (attacker and is_crazy(attacker)) or not inst:HasAnyTag("shadowcreature", "nightmarecreature") then
        return true
    end
    -- The sane can only hit a shadow that is after someone.
    local prey = self._target:value()
    if not attacker then return prey ~= nil or not inst:HasTag("locomotor") end
    return prey == attacker or prey ~= nil and (not inst.HostileToPlayerTest or inst:HostileToPlayerTest(prey))
end

return Combat
