-- How near is near enough: `rangecheckfn`, `customarrivecheck` and `extra_arrive_dist` functions.
local Reach = {}

---@param range number
---@return fun(doer: EntityScript, target: EntityScript?): boolean?
function Reach.within(range)
    return function(doer, target)
        if target ~= nil then return doer:IsNear(target, range) end
    end
end

Reach.default = Reach.within(4)

---@return true
function Reach.anywhere()
    return true
end

---@return boolean
function Reach.is_open_water(x, y, z)
    return TheWorld.Map:IsOceanTileAtPoint(x, y, z) and not TheWorld.Map:IsPassableAtPoint(x, y, z)
end

--- What floats can be reached from the shore.
---@return number
function Reach.over_water(_, dest)
    return dest ~= nil and Reach.is_open_water(dest:GetPoint()) and 0.75 or 0
end

--- Far enough to drop a thing in the water, or clear of the doer's own body.
---@return number
function Reach.drop(doer, dest, act)
    if dest == nil then return 0 end
    if Reach.is_open_water(dest:GetPoint()) then return 1.75 end
    local item = act and act.invobject
    if item == nil then return 0 end
    local bumps = item.use_physics_radius_for_extra_drop_dist
        or item.Physics and doer.Physics and checkbit(item.Physics:GetCollisionMask(), doer.Physics:GetCollisionGroup())
    local radius = bumps and item:GetPhysicsRadius(0) or 0
    return radius > 0 and radius + 0.5 or 0
end

--- The point `gap` beyond the doer's body, towards its destination.
---@return Vector3
function Reach.ahead(doer, dest, gap)
    local from = doer:GetPosition()
    local heading = (Vector3(dest:GetPoint()) - from):GetNormalized()
    return from + heading * (doer:GetPhysicsRadius(0) + gap)
end

--- An arrival check: the doer is there when water begins `gap` ahead.
---@param gap number
---@return fun(doer: EntityScript, dest: table): boolean
function Reach.water_ahead(gap)
    return function(doer, dest)
        local x, _, z = Reach.ahead(doer, dest, gap):Get()
        local solid = TheWorld.Map:IsVisualGroundAtPoint(x, 0, z) or TheWorld.Map:GetPlatformAtPoint(x, z)
        return not solid or FindVirtualOceanEntity(x, 0, z) ~= nil
    end
end

Reach.casting_spot = Reach.water_ahead(1.5)

--- An arrival check: the doer stands on the destination's tile.
---@return true?
function Reach.on_tile(doer, dest)
    local here = doer:GetPosition()
    local x, _, z = TheWorld.Map:GetTileCenterPoint(dest:GetPoint())
    return math.max(math.abs(x - here.x), math.abs(z - here.z)) <= TILE_SCALE / 2 or nil
end

return Reach
