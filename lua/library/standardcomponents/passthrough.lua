-- Bodies that let characters through for a while, then grow back without shoving anyone.
local Kit = require("util/componentkit")

local CHARACTERS, HIDDEN = { "character", "locomotor" }, { "INLIMBO" }
local SOLIDS = COLLISION.OBSTACLES + COLLISION.SMALLOBSTACLES + COLLISION.GIANTS
local CHECK_PERIOD = 0.5

---The largest radius, up to the entity's full one, that touches no character.
local function free_radius(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    local room = inst.physicsradiusoverride
    for _, other in ipairs(TheSim:FindEntities(x, y, z, 2, CHARACTERS, HIDDEN)) do
        if other ~= inst and other.entity:IsVisible() then
            room = math.min(room, math.sqrt(other:GetDistanceSqToPoint(x, y, z)) - other:GetPhysicsRadius(0))
        end
    end
    return math.max(0, room)
end

---@param state table holds `radius` and `ischaracterpassthrough`
---@return boolean done whether the body has its full size again
local function regrow(inst, state, height)
    local radius = free_radius(inst)
    if radius <= 0 then return false end
    if radius ~= state.radius then
        state.radius = radius
        inst.Physics:SetCapsule(radius, height)
        inst.Physics:Teleport(inst.Transform:GetWorldPosition())
    end
    if state.ischaracterpassthrough then
        state.ischaracterpassthrough = nil
        inst.Physics:CollidesWith(COLLISION.CHARACTERS)
    end
    return radius >= inst.physicsradiusoverride
end

local function regrow_creature(inst)
    if regrow(inst, inst.sg.mem, 1) then Kit.cancel(inst.sg.mem, "physicstask") end
end

local function stop_regrowing(inst)
    local mem = inst.sg.mem
    Kit.cancel(mem, "physicstask")
    mem.ischaracterpassthrough = true
    if mem.radius and mem.radius ~= inst.physicsradiusoverride then
        mem.radius = inst.physicsradiusoverride
        inst.Physics:SetCapsule(mem.radius, 1)
        inst.Physics:Teleport(inst.Transform:GetWorldPosition())
    end
end

function ToggleOffCharacterCollisions(inst)
    inst.Physics:ClearCollidesWith(COLLISION.CHARACTERS)
    stop_regrowing(inst)
end

function ToggleOnCharacterCollisions(inst)
    local mem = inst.sg.mem
    if mem.ischaracterpassthrough and not mem.physicstask then
        mem.physicstask = inst:DoPeriodicTask(CHECK_PERIOD, regrow_creature)
        regrow_creature(inst)
    end
end

function ToggleOffAllObjectCollisions(inst)
    inst.sg.mem.isobstaclepassthrough = true
    inst.Physics:ClearCollidesWith(COLLISION.CHARACTERS + SOLIDS)
    stop_regrowing(inst)
end

function ToggleOnAllObjectCollisionsAt(inst, x, z)
    if inst.sg.mem.isobstaclepassthrough then
        inst.sg.mem.isobstaclepassthrough = nil
        inst.Physics:CollidesWith(SOLIDS)
    end
    inst.Physics:Teleport(x, 0, z)
    ToggleOnCharacterCollisions(inst)
end

function PreventCharacterCollisionsWithPlacedObjects(inst)
    local state = { ischaracterpassthrough = true, radius = inst.physicsradiusoverride }
    local function check()
        if regrow(inst, state, 2) then Kit.cancel(inst, "_physicstask") end
    end
    inst.Physics:ClearCollidesWith(COLLISION.CHARACTERS)
    Kit.cancel(inst, "_physicstask")
    inst._physicstask = inst:DoPeriodicTask(CHECK_PERIOD, check)
    check()
end
