-- With a gamepad there is no cursor, so the controller picks what the player faces.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local INTERACT_RADIUS, ALWAYS_IN_VIEW, LOCK_EXTRA_RADIUS = 6, 1.5, 8
local STICKY_SECONDS, ALLY_SECONDS = 0.2, 1

local function valid(entity)
    return entity ~= nil and entity:IsValid() and entity or nil
end

--- How well placed an entity is, from 0 (behind and far) upward.
local function prominence(inst, entity)
    local offset = entity:GetPosition() - inst:GetPosition()
    local distance, heading = offset:Length(), inst.Transform:GetRotation() * DEGREES
    if distance == 0 then return 2 end
    local facing = (offset.x * math.cos(heading) - offset.z * math.sin(heading)) / distance
    if facing <= 0 and distance > ALWAYS_IN_VIEW then return 0 end
    return (facing + 1) / 2 + 1 / math.max(1, distance * distance)
end

local function best_of(entities, score)
    local best, best_score = nil, 0
    for _, entity in ipairs(entities) do
        local value = score(entity)
        if value > best_score then best, best_score = entity, value end
    end
    return best
end

local function around(self, radius, must)
    local x, y, z = self.inst.Transform:GetWorldPosition()
    local seen = {}
    for _, entity in ipairs(TheSim:FindEntities(x, y, z, radius, must, Common.UNTARGETABLE)) do
        if entity ~= self.inst and entity.entity:IsVisible() and CanEntitySeeTarget(self.inst, entity) then
            table.insert(seen, entity)
        end
    end
    return seen
end

local function update_attack_target(self, dt)
    local inst, combat, current = self.inst, self.inst.replica.combat, self.controller_attack_target
    local locked = self.controller_targeting_lock_target
    self.controller_attack_target_ally_cd = math.max(0, (self.controller_attack_target_ally_cd or ALLY_SECONDS) - dt)
    local radius = math.max(INTERACT_RADIUS, combat:GetAttackRangeWithWeapon()) + (locked and LOCK_EXTRA_RADIUS or 3)
    local candidates = {}
    for _, entity in ipairs(around(self, radius, { "_combat" })) do
        if combat:CanTarget(entity) and not IsEntityDead(entity) then table.insert(candidates, entity) end
    end
    self.controller_targeting_targets = candidates
    self.controller_targeting_target_index = table.reverselookup(candidates, current)
    if locked and self.controller_targeting_target_index ~= nil then return end
    self.controller_targeting_lock_target = false

    self.controller_attack_target = best_of(candidates, function(entity)
        local score = prominence(inst, entity)
        if combat:IsAlly(entity) then return self.controller_attack_target_ally_cd > 0 and 0 or score / 4 end
        if entity.replica.combat:GetTarget() == inst then return (score + 0.1) * 6 end
        return score * (entity:HasTag("epic") and 5 or entity:HasAnyTag("hostile", "monster") and 4 or 1)
    end)
    if current ~= nil and self.controller_attack_target ~= current then
        self.controller_attack_target_ally_cd = ALLY_SECONDS
    end
end

local function has_something_to_offer(self, entity)
    if entity:HasTag("inspectable") then return true end
    local left, right = self:GetSceneItemControllerAction(entity)
    return left ~= nil or right ~= nil or self:GetItemUseAction(self:GetCursorInventoryObject(), entity) ~= nil
end

local function update_interaction_target(self, dt)
    if self.placer ~= nil or self.deployplacer ~= nil then
        self.controller_target, self.controller_target_age = nil, 0
        return
    end
    local current = valid(self.controller_target)
    self.controller_target_age = self.controller_target_age + dt
    if current ~= nil and self.controller_target_age < STICKY_SECONDS and not current:HasTag("INLIMBO") then return end
    local best = best_of(around(self, INTERACT_RADIUS), function(entity)
        if entity:HasTag("catchable") then return self.inst:HasTag("cancatch") and math.huge or 0 end
        local score = prominence(self.inst, entity) * (entity == current and 1.5 or 1)
        return score > 0 and has_something_to_offer(self, entity) and score or 0
    end)
    if best ~= self.controller_target then self.controller_target, self.controller_target_age = best, 0 end
end

function PlayerController:UpdateControllerTargets(dt)
    local inst = self.inst
    if self:IsAOETargeting() or inst:HasAnyTag("sitting_on_chair", "weregoose")
        or self.classified ~= nil and self.classified.inmightygym:value() > 0 then
        self.controller_target, self.controller_target_age = nil, 0
        self.controller_attack_target, self.controller_targeting_lock_target = nil, false
        return
    end
    update_interaction_target(self, dt)
    if inst:HasTag("playerghost") or inst.replica.inventory:IsHeavyLifting() then
        self.controller_attack_target, self.controller_targeting_lock_target = nil, false
    else
        update_attack_target(self, dt)
    end
end

function PlayerController:GetControllerTarget()
    return valid(self.controller_target)
end

function PlayerController:GetControllerAttackTarget()
    return valid(self.controller_attack_target)
end

function PlayerController:CanLockTargets()
    return self.controller_targeting_lock_available
end

function PlayerController:IsControllerTargetLockEnabled()
    return self.controller_targeting_lock_target
end

function PlayerController:IsControllerTargetLocked()
    return self.controller_targeting_lock_target and self.controller_attack_target
end

---@param enable boolean locking needs an attack target
function PlayerController:ControllerTargetLock(enable)
    self.controller_targeting_lock_target = enable and self:CanLockTargets() and self.controller_attack_target ~= nil
        or false
end

function PlayerController:ControllerTargetLockToggle()
    self:ControllerTargetLock(not self:IsControllerTargetLockEnabled())
end

local function cycle(self, step)
    local targets = self.controller_targeting_targets
    local index = self:IsControllerTargetLocked() and table.reverselookup(targets, self.controller_attack_target)
    if not index then return end
    self.controller_targeting_target_index = (index - 1 + step) % #targets + 1
    self.controller_attack_target = targets[self.controller_targeting_target_index]
end

function PlayerController:CycleControllerAttackTargetForward()
    cycle(self, 1)
end

function PlayerController:CycleControllerAttackTargetBack()
    cycle(self, -1)
end

return PlayerController
