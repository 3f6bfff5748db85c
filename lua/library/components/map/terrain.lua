local Map = {}

---@alias PointTest fun(self: userdata, x: number, y: number, z: number): boolean

local set_tile = _G.Map.SetTile

---@param x integer in tiles
---@param y integer in tiles
---@param tile integer
function Map:SetTile(x, y, tile, ...)
    local original = self:GetTile(x, y)
    set_tile(self, x, y, tile, ...)
    TheWorld:PushEvent("onterraform", { x = x, y = y, original_tile = original, tile = tile })
end

for _, test in ipairs({ "IsLandTile", "IsOceanTile", "IsInvalidTile", "IsImpassableTile", "IsTemporaryTile" }) do
    Map[test .. "AtPoint"] = function(self, x, y, z)
        return TileGroupManager[test](TileGroupManager, self:GetTileAtPoint(x, y, z))
    end
end

---@type PointTest
function Map:IsValidTileAtPoint(x, y, z) return not self:IsInvalidTileAtPoint(x, y, z) end
---@type PointTest
function Map:IsDockAtPoint(x, y, z) return self:GetTileAtPoint(x, y, z) == WORLD_TILES.MONKEY_DOCK end
---@type PointTest
function Map:IsOceanIceAtPoint(x, y, z) return self:GetTileAtPoint(x, y, z) == WORLD_TILES.OCEAN_ICE end
---@type PointTest
function Map:IsFarmableSoilAtPoint(x, y, z) return self:GetTileAtPoint(x, y, z) == WORLD_TILES.FARMING_SOIL end
---@type PointTest
function Map:IsLandTileNoDocksAtPoint(x, y, z) return self:IsTileLandNoDocks(self:GetTileAtPoint(x, y, z)) end

---@type fun(self: userdata, tile: integer): boolean
function Map:IsTileLandNoDocks(tile)
    return TileGroupManager:IsLandTile(tile) and tile ~= WORLD_TILES.MONKEY_DOCK
end

---@type fun(self: userdata, tile: integer): boolean
function Map:IsTileOcean(tile)
    return TileGroupManager:IsOceanTile(tile)
end

---@type PointTest
function Map:IsInMapBounds(x, y, z)
    local width, height = self:GetSize()
    local column, row = self:GetTileCoordsAtPoint(x, y, z)
    return column >= 0 and row >= 0 and column < width and row < height
end

---@param allow_water? boolean
---@return boolean
function Map:IsAboveGroundAtPoint(x, y, z, allow_water)
    local tile = self:GetTileAtPoint(x, y, z)
    return TileGroupManager:IsLandTile(tile) or allow_water and TileGroupManager:IsOceanTile(tile) or false
end

local PLATFORM_TAGS = { "walkableplatform" }

---Also takes just (x, z).
---@return EntityScript?
function Map:GetPlatformAtPoint(x, y, z, extra_radius)
    if z == nil then y, z = 0, y end
    extra_radius = extra_radius or 0
    local reach = TUNING.MAX_WALKABLE_PLATFORM_RADIUS + extra_radius
    for _, boat in ipairs(TheSim:FindEntities(x, y, z, reach, PLATFORM_TAGS)) do
        local platform = boat.components.walkableplatform
        if platform and boat:GetDistanceSqToPoint(x, 0, z) <= (platform.platform_radius + extra_radius) ^ 2 then
            return boat
        end
    end
    return nil
end

---@return boolean passable, boolean? is_overhang
function Map:IsPassableAtPointWithPlatformRadiusBias(x, y, z, allow_water, exclude_boats, bias, ignore_overhang)
    if self:IsAboveGroundAtPoint(x, y, z, allow_water) then return true, false end
    if not ignore_overhang and self:IsVisualGroundAtPoint(x, y, z) then return true, true end
    return not allow_water and not exclude_boats and self:GetPlatformAtPoint(x, 0, z, bias) ~= nil
end

---@return boolean passable, boolean? is_overhang
function Map:IsPassableAtPoint(x, y, z, allow_water, exclude_boats)
    return self:IsPassableAtPointWithPlatformRadiusBias(x, y, z, allow_water, exclude_boats, 0)
end

---@param allow_boats? boolean count the water under a boat
---@return boolean
function Map:IsOceanAtPoint(x, y, z, allow_boats)
    return self:IsOceanTileAtPoint(x, y, z)
        and not self:IsVisualGroundAtPoint(x, y, z)
        and (allow_boats or self:GetPlatformAtPoint(x, z) == nil)
end

local function all_in_square(map, x, z, radius, test)
    local steps = math.max(1, math.ceil(2 * radius / TILE_SCALE))
    for i = 0, steps do
        for j = 0, steps do
            local dx, dz = radius * (2 * i / steps - 1), radius * (2 * j / steps - 1)
            if not test(map, x + dx, 0, z + dz) then return false end
        end
    end
    return true
end

-- Land overhangs its tile by up to this much.
local OVERHANG = 1

---@return boolean
function Map:IsSurroundedByWater(x, y, z, radius)
    return all_in_square(self, x, z, radius + OVERHANG, self.IsOceanTileAtPoint)
end

---@return boolean
function Map:IsSurroundedByLand(x, y, z, radius)
    return all_in_square(self, x, z, radius + OVERHANG, self.IsLandTileAtPoint)
end

---@return boolean
function Map:IsSurroundedByLandNoDocks(x, y, z, radius)
    return all_in_square(self, x, z, radius + OVERHANG, self.IsLandTileNoDocksAtPoint)
end

---@param filter fun(tile: integer): any
---@return boolean
function Map:HasAdjacentTileFiltered(column, row, filter)
    for x = column - 1, column + 1 do
        for y = row - 1, row + 1 do
            if (x ~= column or y ~= row) and filter(self:GetTile(x, y)) then return true end
        end
    end
    return false
end

---@return boolean
function Map:HasAdjacentLandTile(column, row)
    return self:HasAdjacentTileFiltered(column, row, function(tile) return TileGroupManager:IsLandTile(tile) end)
end

---@param filter fun(map: userdata, x: number, y: number, z: number): any
---@return Vector3?
function Map:FindRandomPointWithFilter(max_tries, filter)
    local width, height = self:GetSize()
    for _ = 1, max_tries do
        local x, z = (math.random() - 0.5) * width * TILE_SCALE, (math.random() - 0.5) * height * TILE_SCALE
        if not filter or filter(self, x, 0, z) then return Vector3(x, 0, z) end
    end
end

---@return Vector3?
function Map:FindRandomPointOnLand(max_tries)
    return self:FindRandomPointWithFilter(max_tries, self.IsLandTileAtPoint)
end

---@return Vector3?
function Map:FindRandomPointInOcean(max_tries)
    return self:FindRandomPointWithFilter(max_tries, self.IsOceanAtPoint)
end

return Map
