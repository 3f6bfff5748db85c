---Tries offsets around a circle, from `start_angle` out to each side in turn.
---@param start_angle number radians
---@param radius number
---@param attempts? integer
---@param test_fn fun(offset: Vector3): any
---@return Vector3? offset, number? angle, boolean? deflected
function FindValidPositionByFan(start_angle, radius, attempts, test_fn)
    attempts = attempts or 8
    for attempt = 1, attempts do
        local steps = attempt % 2 == 0 and -attempt / 2 or (attempt - 1) / 2
        local angle = start_angle + steps * TWOPI / attempts
        if angle > TWOPI then angle = angle - TWOPI end
        local offset = Vector3FromTheta(angle, radius)
        if test_fn(offset) then return offset, angle, attempt > 1 end
    end
end

local function in_sight(from, to, capabilities)
    return TheWorld.Pathfinder:IsClear(from.x, from.y, from.z, to.x, to.y, to.z, capabilities)
end

---@param position Vector3
---@param check_los? boolean require a clear line to it
---@param ignore_walls? boolean true unless false
---@param check? fun(point: Vector3): any
---@return Vector3? offset, number? angle, boolean? deflected
function FindWalkableOffset(position, start_angle, radius, attempts, check_los, ignore_walls, check, water, boats)
    local map = TheWorld.Map
    local capabilities = { ignorewalls = ignore_walls ~= false, ignorecreep = true, allowocean = water }
    return FindValidPositionByFan(start_angle, radius, attempts, function(offset)
        local point = Vector3(position.x + offset.x, position.y + offset.y, position.z + offset.z)
        local has_footing = map:IsAboveGroundAtPoint(point.x, point.y, point.z, water)
            or boats and map:GetPlatformAtPoint(point.x, point.z) ~= nil
        return has_footing
            and (not check_los or in_sight(position, point, capabilities))
            and (not check or check(point))
    end)
end

---@return Vector3? offset, number? angle, boolean? deflected
function FindSwimmableOffset(position, start_angle, radius, attempts, check_los, ignore_walls, check, boats)
    local capabilities = { ignorecreep = true, allowocean = true, ignoreLand = true }
    capabilities.ignorewalls = ignore_walls ~= false
    return FindValidPositionByFan(start_angle, radius, attempts, function(offset)
        local point = Vector3(position.x + offset.x, position.y + offset.y, position.z + offset.z)
        return TheWorld.Map:IsOceanAtPoint(point.x, point.y, point.z, boats)
            and (not check_los or in_sight(position, point, capabilities))
            and (not check or check(point))
    end)
end

local function find_nearby(position, range, test)
    local map = TheWorld.Map
    local offset = FindValidPositionByFan(math.random() * TWOPI, range or 8, 8, function(candidate)
        local x, z = position.x + candidate.x, position.z + candidate.z
        return test(map, x, 0, z) and not map:IsPointNearHole(Vector3(x, 0, z))
    end)
    return offset and Vector3(position.x + offset.x, 0, position.z + offset.z)
end

---@type fun(position: Vector3, range?: number): Vector3?
function FindNearbyLand(position, range)
    return find_nearby(position, range, Map.IsAboveGroundAtPoint)
end

---@type fun(position: Vector3, range?: number): Vector3?
function FindNearbyOcean(position, range)
    return find_nearby(position, range, Map.IsOceanTileAtPoint)
end

---Somewhere to put a thing that must not be lost: by a player on land, or else a spawn point.
---@return number x, number y, number z
function FindSafeSpawnLocation(x, y, z)
    local player = x and z and FindClosestPlayerOnLandInRangeSq(x, y or 0, z, math.huge)
    if player then return player.Transform:GetWorldPosition() end
    return TheWorld.components.playerspawner:GetAnySpawnPoint()
end
