local Kit = require("util/componentkit")

---@class Combat
local Combat = {}

---@param hit? number how far a blow lands; the attack range unless given
function Combat:SetRange(attack, hit)
    self.attackrange = attack
    self.hitrange = hit or attack
end

---@return EntityScript? weapon
function Combat:GetWeapon()
    local item = Kit.tell(self.inst, "inventory", "GetEquippedItem", EQUIPSLOTS.HANDS)
    local weapon = item and item.components.weapon
    if not weapon then return nil end
    local ranged = item.components.projectile or item:HasTag("rangedweapon")
    return (ranged or not Kit.tell(self.inst, "rider", "IsRiding")) and item or nil
end

function Combat:GetAttackRange()
    local weapon = self:GetWeapon()
    local bonus = weapon and weapon.components.weapon.attackrange
    return bonus and math.max(0, self.attackrange + bonus) or self.attackrange
end

function Combat:GetHitRange()
    local weapon = self:GetWeapon()
    return self.temprange or self.hitrange + (weapon and weapon.components.weapon.hitrange or 0)
end

function Combat:CalcAttackRangeSq(target)
    return ((target or self.target):GetPhysicsRadius(0) + self:GetAttackRange()) ^ 2
end

function Combat:CalcHitRangeSq(target)
    return ((target or self.target):GetPhysicsRadius(0) + self:GetHitRange()) ^ 2
end

function Combat:CanExtinguishTarget(target, weapon)
    local burnable = target.components.burnable
    return burnable ~= nil and (burnable:IsSmoldering() or burnable:IsBurning())
        and (weapon ~= nil and weapon:HasTag("extinguisher") or self.inst:HasTag("extinguisher"))
end

function Combat:CanLightTarget(target, weapon)
    if not (weapon and weapon:HasTag("rangedlighter")) then return false end
    local burnable = target.components.burnable
    return burnable and burnable.canlight and not burnable:IsBurning() and not target:HasTag("burnt") or false
end

local function is_free_to_attack(self)
    local sg = self.inst.sg
    return self.canattack and (not sg or not sg:HasStateTag("busy") or sg:HasStateTag("hit"))
end

local function distancesq(inst, target) return inst:GetPosition():DistSq(target:GetPosition()) end

---@return boolean can
---@return true? invalid when the target could never be attacked
function Combat:CanAttack(target)
    if not self:IsValidTarget(target) then return false, true end
    return is_free_to_attack(self) and not self:InCooldown()
        and (self.ignorehitrange or distancesq(self.inst, target) <= self:CalcAttackRangeSq(target))
end

local function is_across_a_gap(inst, target)
    local from, to = inst:GetPosition(), target:GetPosition()
    local beside = to + (from - to):GetNormalized() * target:GetPhysicsRadius(0)
    local map = TheWorld.Map
    return not map:IsAboveGroundAtPoint(beside.x, 0, beside.z, true) and not map:IsVisualGroundAtPoint(beside:Get())
end

---@return boolean reached_dest, boolean invalid, boolean in_cooldown
function Combat:LocomotorCanAttack(reached_dest, target)
    if not self:IsValidTarget(target) then return false, true, false end
    local inst, rangesq = self.inst, self:CalcAttackRangeSq(target)
    reached_dest = reached_dest or self.ignorehitrange or distancesq(inst, target) <= rangesq
    if reached_dest and inst.isplayer and rangesq > 4 then
        local weapon = self:GetWeapon()
        local ranged = weapon and weapon:HasAnyTag("projectile", "rangedweapon")
        if not ranged and is_across_a_gap(inst, target) then reached_dest = false end
    end
    return reached_dest, not is_free_to_attack(self), self:InCooldown()
end

function Combat:CanHitTarget(target, weapon)
    local inst = self.inst
    if not (inst:IsValid() and target and target:IsValid()) or target:IsInLimbo() then return false end
    if not (self:CanExtinguishTarget(target, weapon) or self:CanLightTarget(target, weapon)
        or Kit.tell(target, "combat", "CanBeAttacked", inst)) then
        return false
    end
    local position = target:GetPosition()
    if self.ignorehitrange or position:DistSq(self.temppos or inst:GetPosition()) <= self:CalcHitRangeSq(target) then
        return true
    end
    local thrown = weapon and weapon.components.projectile
    if not thrown then return false end
    return position:DistSq(weapon:GetPosition()) <= (target:GetPhysicsRadius(0) + thrown.hitdist) ^ 2
end

return Combat
