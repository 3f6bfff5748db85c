local Kit = require("util/componentkit")

function OnPhysicsCollision(guid1, guid2, ...)
    local first, second = Ents[guid1], Ents[guid2]
    local function notify(guid, own, other, ...)
        local callback = PhysicsCollisionCallbacks[guid]
        if callback and not (other and other:HasTag("no_collision_callback_for_other")) then
            callback(own, other, ...)
        end
    end
    notify(guid1, first, second, ...)
    local ax, ay, az, bx, by, bz, nx, ny, nz, frames = ...
    if nx then nx, ny, nz = -nx, -ny, -nz end
    notify(guid2, second, first, bx, by, bz, ax, ay, az, nx, ny, nz, frames)
end

---Gathers changes to a collision mask, to apply them in one call.
---@class CollisionMaskBatcher
CollisionMaskBatcher = Class(function(self, entormask)
    self.mask = Kit.is_entity(entormask) and entormask.Physics:GetCollisionMask() or entormask or 0
end)

function CollisionMaskBatcher:ClearCollisionMask()
    self.mask = 0
    return self
end

function CollisionMaskBatcher:SetCollisionMask(...)
    self.mask = 0
    for _, mask in ipairs({ ... }) do self:CollidesWith(mask) end
    return self
end

function CollisionMaskBatcher:CollidesWith(mask)
    self.mask = bit.bor(self.mask, mask)
    return self
end

function CollisionMaskBatcher:ClearCollidesWith(mask)
    self.mask = self.mask - bit.band(self.mask, mask)
    return self
end

function CollisionMaskBatcher:CommitTo(ent) ent.Physics:SetCollisionMask(self.mask) end

local function can_fly(inst) return inst ~= nil and inst.Physics ~= nil and inst.Physics:IsActive() end

---The direction from one entity to another in radians, give or take `spread` degrees.
local function bearing(from, to, spread)
    local offset = to:GetPosition() - from:GetPosition()
    if offset.x == 0 and offset.z == 0 then return 2 * math.pi * math.random() end
    return math.atan2(offset.z, offset.x) + (math.random() * 2 - 1) * spread * DEGREES
end

local function throw(inst, origin, angle, radius, height, speed, rise)
    local x, _, z = origin.Transform:GetWorldPosition()
    local dx, dz = math.cos(angle), math.sin(angle)
    inst.Physics:Teleport(x + dx * radius, height, z + dz * radius)
    inst.Physics:SetVel(dx * speed, rise, dz * speed)
end

---Throws `inst` away from `launcher`.
function Launch(inst, launcher, basespeed)
    if not (can_fly(inst) and launcher) then return end
    local angle = bearing(launcher, inst, 10)
    throw(inst, inst, angle, 0, 0.1, (basespeed or 5) + math.random() * 2, 10)
end

---Throws `inst` outward from a ring around `launcher`.
---@param force_angle? number degrees
---@return number angle radians
function Launch2(inst, launcher, basespeed, speedmult, startheight, startradius, vertical_speed, force_angle)
    if not (can_fly(inst) and launcher) then return 0 end
    local angle = force_angle and force_angle * DEGREES or bearing(launcher, inst, 10)
    local speed = basespeed + math.random() * speedmult
    throw(inst, launcher, angle, startradius, startheight, speed, vertical_speed or speed * 5 + math.random() * 2)
    return angle
end

---Throws `inst` from `launcher` toward `target`, or toward the camera without one.
function LaunchAt(inst, launcher, target, speedmult, startheight, startradius, randomangleoffset)
    if not (can_fly(inst) and launcher) then return end
    local angle
    if target and target:IsValid() then
        local spread = randomangleoffset or 30
        angle = ((math.random() * 2 - 1) * spread - launcher:GetAngleToPoint(target.Transform:GetWorldPosition()))
            * DEGREES
    else
        local down = TheCamera:GetDownVec()
        angle = math.atan2(down.z, down.x) + (math.random() * 60 - 30) * DEGREES
    end
    speedmult = speedmult or 1
    local speed = (math.random() * 2 + 1) * speedmult
    throw(inst, launcher, angle, startradius or 0, startheight or 0.1, speed, math.random() * 2 + 4 + 2 * speedmult)
end

function LaunchToXZ(inst, tox, toz)
    if not can_fly(inst) then return end
    local x, _, z = inst.Transform:GetWorldPosition()
    local speed = math.sqrt(6.7 * math.sqrt((tox - x) ^ 2 + (toz - z) ^ 2))
    throw(inst, inst, math.atan2(toz - z, tox - x), 0, 0.1, speed, speed > 0 and speed or 2)
end

local SMASHING_WORK = { CHOP = true, DIG = true, HAMMER = true, MINE = true }

local function can_smash(workable)
    if not (workable and workable:CanBeWorked()) then return false end
    local action = workable:GetWorkAction()
    if action then return SMASHING_WORK[action.id] end
    return workable.inst:HasTag("NPC_workable")
end

---Destroys an entity in the way that suits it: by work, by picking, by death or by removal.
function DestroyEntity(ent, destroyer, kill_all_creatures, remove_entity_as_fallback)
    if not ent:IsValid() then return end
    if ent.proxy_destroy_entity and ent.proxy_destroy_entity:IsValid() then
        return DestroyEntity(ent.proxy_destroy_entity, destroyer, kill_all_creatures, remove_entity_as_fallback)
    end
    local parts = ent.components
    if can_smash(parts.workable) then
        parts.workable:Destroy(destroyer)
        if ent:IsValid() and ent:HasTag("stump") then ent:Remove() end
    elseif parts.pickable and parts.pickable:CanBePicked() and not ent:HasTag("intense") then
        parts.pickable:Pick(destroyer)
    elseif parts.health and not parts.health:IsDead() then
        if kill_all_creatures or (parts.combat and not parts.locomotor) then parts.health:Kill() end
    elseif remove_entity_as_fallback then
        ent:Remove()
    end
end

local COLLAPSIBLE = {
    "_combat", "pickable", "NPC_workable", "HAMMER_workable", "CHOP_workable", "MINE_workable", "DIG_workable",
}
local UNSHAKEN = {
    "antlion", "groundspike", "flying", "shadow", "ghost", "playerghost", "FX", "NOCLICK", "DECOR", "INLIMBO",
}

function LaunchAndClearArea(inst, radius, launch_basespeed, launch_speedmult, launch_startheight, launch_startradius)
    local x, _, z = inst.Transform:GetWorldPosition()
    for _, ent in ipairs(TheSim:FindEntities(x, 0, z, radius, nil, UNSHAKEN, COLLAPSIBLE)) do
        DestroyEntity(ent, inst)
    end
    for _, item in ipairs(TheSim:FindEntities(x, 0, z, radius, { "_inventoryitem" }, { "locomotor", "INLIMBO" })) do
        Kit.tell(item, "mine", "Deactivate")
        if not item.components.inventoryitem.nobounce then
            Launch2(item, inst, launch_basespeed, launch_speedmult, launch_startheight, launch_startradius)
        end
    end
end
