-- Physics bodies: a collision group, the groups that it bumps into, a surface and a shape.
local C = COLLISION

local function flight_limit()
    return TheWorld:CanFlyingCrossBarriers() and C.GROUND or C.WORLD
end

local FILTERS = {
    item = function() return C.ITEMS, C.WORLD, C.OBSTACLES, C.SMALLOBSTACLES end,
    projectile = function() return C.ITEMS, C.GROUND end,
    character = function() return C.CHARACTERS, C.WORLD, C.OBSTACLES, C.SMALLOBSTACLES, C.CHARACTERS, C.GIANTS end,
    flyer = function() return C.FLYERS, flight_limit(), C.FLYERS end,
    tiny_flyer = function() return C.FLYERS, flight_limit() end,
    giant = function() return C.GIANTS, C.WORLD, C.OBSTACLES, C.CHARACTERS, C.GIANTS end,
    flying_giant = function() return C.GIANTS, flight_limit(), C.CHARACTERS, C.GIANTS end,
    ghost = function() return C.CHARACTERS, flight_limit(), C.CHARACTERS, C.GIANTS end,
    tiny_ghost = function() return C.CHARACTERS, flight_limit() end,
    obstacle = function() return C.OBSTACLES, C.ITEMS, C.CHARACTERS, C.GIANTS end,
    water_obstacle = function() return C.OBSTACLES, C.ITEMS, C.CHARACTERS, C.GIANTS, C.OBSTACLES end,
    small_obstacle = function() return C.SMALLOBSTACLES, C.ITEMS, C.CHARACTERS end,
    buried = function() return C.OBSTACLES, C.WORLD, C.OBSTACLES, C.SMALLOBSTACLES end,
}

local function set_filter(physics, group, ...)
    physics:SetCollisionGroup(group)
    physics:SetCollisionMask(...)
    return physics
end

local function filter(physics, kind) return set_filter(physics, FILTERS[kind]()) end

local function weigh_as_creature(physics, mass)
    physics:SetMass(mass)
    physics:SetFriction(0)
    physics:SetDamping(5)
end

local function weigh_as_item(physics, mass, restitution)
    physics:SetMass(mass)
    physics:SetFriction(0.1)
    physics:SetDamping(0)
    physics:SetRestitution(restitution)
end

---@return fun(inst: EntityScript, mass?: number, rad?: number): Physics
local function item_maker(kind)
    return function(inst, mass, rad)
        local physics = inst.entity:AddPhysics()
        weigh_as_item(physics, mass or 1, 0.5)
        filter(physics, kind):SetSphere(rad or 0.5)
        return physics
    end
end

---@return fun(inst: EntityScript, mass: number, rad: number): Physics
local function creature_maker(kind)
    return function(inst, mass, rad)
        local physics = inst.entity:AddPhysics()
        weigh_as_creature(physics, mass)
        filter(physics, kind):SetCapsule(rad, 1)
        return physics
    end
end

---@return fun(inst: EntityScript, rad: number, height?: number): Physics
local function obstacle_maker(kind, heavy)
    return function(inst, rad, height)
        inst:AddTag("blocker")
        local physics = inst.entity:AddPhysics()
        if heavy then weigh_as_item(physics, 0, 0) else physics:SetMass(0) end
        filter(physics, kind):SetCapsule(rad, height or 2)
        return physics
    end
end

---@return fun(inst: EntityScript, mass?: number, rad?: number): Physics
local function creature_changer(kind)
    return function(inst, mass, rad)
        local physics = inst.Physics
        if mass then weigh_as_creature(physics, mass) end
        filter(physics, kind)
        if rad then physics:SetCapsule(rad, 1) end
        return physics
    end
end

MakeInventoryPhysics = item_maker("item")
MakeProjectilePhysics = item_maker("projectile")
MakeCharacterPhysics = creature_maker("character")
MakeFlyingCharacterPhysics = creature_maker("flyer")
MakeTinyFlyingCharacterPhysics = creature_maker("tiny_flyer")
MakeGiantCharacterPhysics = creature_maker("giant")
MakeFlyingGiantCharacterPhysics = creature_maker("flying_giant")
MakeGhostPhysics = creature_maker("ghost")
MakeTinyGhostPhysics = creature_maker("tiny_ghost")
MakeObstaclePhysics = obstacle_maker("obstacle")
MakePondPhysics = obstacle_maker("obstacle")
MakeSmallObstaclePhysics = obstacle_maker("small_obstacle")
MakeHeavyObstaclePhysics = obstacle_maker("obstacle", true)
MakeSmallHeavyObstaclePhysics = obstacle_maker("small_obstacle", true)
ChangeToCharacterPhysics = creature_changer("character")
ChangeToFlyingCharacterPhysics = creature_changer("flyer")

local make_water_obstacle, change_to_giant = obstacle_maker("water_obstacle"), creature_changer("giant")

function MakeWaterObstaclePhysics(inst, rad, height, restitution)
    local physics = make_water_obstacle(inst, rad, height)
    inst:AddComponent("waterphysics")
    inst.components.waterphysics.restitution = restitution
    return physics
end

function ChangeToGiantCharacterPhysics(inst, mass, rad) change_to_giant(inst, mass, rad) end
function ChangeToGhostPhysics(inst) return filter(inst.Physics, "ghost") end
function ChangeToInventoryPhysics(inst) return filter(inst.Physics, "buried") end

function ChangeToInventoryItemPhysics(inst, mass, rad)
    local physics = inst.Physics
    if mass then weigh_as_item(physics, mass, 0.5) end
    filter(physics, "item")
    if rad then physics:SetSphere(rad, 1) end
    return physics
end

function ChangeToObstaclePhysics(inst, rad, height)
    local physics = filter(inst.Physics, "obstacle")
    physics:SetMass(0)
    if rad then physics:SetCapsule(rad, height or 2) end
    return physics
end

function ChangeToWaterObstaclePhysics(inst)
    inst.Physics:SetMass(0)
    return filter(inst.Physics, "water_obstacle")
end

function MakeCollidesWithElectricField(inst) inst.Physics:CollidesWith(C.GROUND) end
function ClearCollidesWithElectricField(inst) inst.Physics:ClearCollidesWith(C.GROUND) end

---Leaves a body with nothing to bump into but, if it can fall, the ground.
function RemovePhysicsColliders(inst)
    local physics = inst.Physics
    if not physics then return end
    if physics:GetMass() > 0 then physics:SetCollisionMask(C.GROUND) else physics:ClearCollisionMask() end
end
