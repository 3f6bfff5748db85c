-- Where things may be deployed, built, planted and dug.
local Map = {}

local NEVER_IN_THE_WAY = { "NOBLOCK", "player", "FX", "INLIMBO", "DECOR", "walkableplatform", "walkableperipheral",
    "isdead" }
local PLAYERS_IN_THE_WAY = ExceptionArrays(NEVER_IN_THE_WAY, { "player" })
local NOT_IN_THE_WAY_OF_SOIL = JoinArrays(NEVER_IN_THE_WAY, { "soil" })

-- Searches must reach as far as the widest claim that any entity has registered.
local widest = { DeployExtraSpacing = 0, DeploySmartRadius = 0, TerraformExtraSpacing = 0, GroundTargetBlocker = 0 }
for claim in pairs(widest) do
    Map["Register" .. claim] = function(_, radius) widest[claim] = math.max(widest[claim], radius) end
end

local function spacing_of(inst)
    local item = inst and inst.replica.inventoryitem
    return item and item:DeploySpacingRadius() or DEPLOYSPACING_RADIUS[DEPLOYSPACING.DEFAULT]
end

local function is_too_near(other, pt, min_spacing_sq, min_spacing)
    local reach = other.deploy_smart_radius and (other.deploy_smart_radius + min_spacing / 2) ^ 2
        or math.max((other.deploy_extra_spacing or 0) ^ 2, min_spacing_sq)
    return other:GetDistanceSqToPoint(pt.x, 0, pt.z) < reach
end

---@param pt Vector3
---@param inst? EntityScript the thing being placed
---@param min_spacing number
---@param spacing_sq_fn? fun(other: EntityScript): number
---@param near_fn? fun(other: EntityScript, pt: Vector3, min_spacing_sq: number, min_spacing: number): any
---@param check_player? boolean
---@param ignore_tags? string[]
---@return boolean
function Map:IsDeployPointClear(pt, inst, min_spacing, spacing_sq_fn, near_fn, check_player, ignore_tags)
    local reach = math.max(widest.DeployExtraSpacing, min_spacing, widest.DeploySmartRadius + min_spacing / 2)
    ignore_tags = ignore_tags or check_player and PLAYERS_IN_THE_WAY or NEVER_IN_THE_WAY
    for _, other in ipairs(TheSim:FindEntities(pt.x, 0, pt.z, reach, nil, ignore_tags)) do
        local solid = other ~= inst and other.entity:IsVisible() and not other.components.placer
            and not other.entity:GetParent()
        if solid then
            local spacing_sq = spacing_sq_fn and spacing_sq_fn(other) or min_spacing * min_spacing
            if (near_fn or is_too_near)(other, pt, spacing_sq, min_spacing) then return false end
        end
    end
    return true
end

local function any_claim(pt, reach, tag, radius_of)
    for _, other in ipairs(TheSim:FindEntities(pt.x, 0, pt.z, reach, { tag }, { "INLIMBO" })) do
        if other:GetDistanceSqToPoint(pt.x, 0, pt.z) < radius_of(other) ^ 2 then return true end
    end
    return false
end

---@type fun(self: userdata, pt: Vector3, range?: number): boolean
function Map:IsPointNearHole(pt, range)
    range = range or 0.5
    return any_claim(pt, widest.DeployExtraSpacing + range, "groundhole", function(hole)
        return (hole._groundhole_outerradius or hole:GetPhysicsRadius(0)) + range
    end)
end

---@type fun(self: userdata, pt: Vector3, range?: number): boolean
function Map:IsGroundTargetBlocked(pt, range)
    range = range or 0.5
    return any_claim(pt, math.max(widest.GroundTargetBlocker, MAX_PHYSICS_RADIUS) + range, "groundtargetblocker",
        function(blocker) return (blocker.ground_target_blocker_radius or blocker:GetPhysicsRadius(0)) + range end)
end

---@return boolean
function Map:IsTerraformingBlockedByAnObject(column, row)
    local centre = Vector3(self:GetTileCenterPoint(column, row))
    return any_claim(centre, widest.TerraformExtraSpacing, "terraformblocker", function(blocker)
        return blocker.terraform_extra_spacing
    end)
end

---@type PointTest
function Map:CanTerraformAtPoint(x, y, z)
    local tile = self:GetTileAtPoint(x, y, z)
    return not TERRAFORM_IMMUNE[tile] and TileGroupManager:IsLandTile(tile)
        and not self:IsTerraformingBlockedByAnObject(self:GetTileCoordsAtPoint(x, y, z))
end

---@type PointTest
function Map:CanPlowAtPoint(x, y, z)
    return self:CanPlantAtPoint(x, y, z)
        and not self:IsTerraformingBlockedByAnObject(self:GetTileCoordsAtPoint(x, y, z))
end

---@type PointTest
function Map:CanPlaceTurfAtPoint(x, y, z)
    return self:GetTileAtPoint(x, y, z) == WORLD_TILES.DIRT
end

---@type PointTest
function Map:CanPlantAtPoint(x, y, z)
    local tile = self:GetTileAtPoint(x, y, z)
    return TileGroupManager:IsLandTile(tile) and not GROUND_HARD[tile]
end

---@return boolean
function Map:CanTillSoilAtPoint(x, y, z, ignore_tile_type)
    local suits = ignore_tile_type and self:CanPlantAtPoint(x, y, z) or self:IsFarmableSoilAtPoint(x, y, z)
    return suits
        and self:IsDeployPointClear(Vector3(x, y, z), nil, GetFarmTillSpacing(), nil, nil, nil, NOT_IN_THE_WAY_OF_SOIL)
end

function Map:CollapseSoilAtPoint(x, y, z)
    local spacing = GetFarmTillSpacing()
    for _, soil in ipairs(TheSim:FindEntities(x, y, z, spacing, { "soil" })) do
        soil:PushEvent(soil:GetDistanceSqToPoint(x, y, z) < (spacing / 2) ^ 2 and "collapsesoil" or "breaksoil")
    end
end

---@return boolean
function Map:CanPlacePrefabFilteredAtPoint(x, y, z, prefab)
    local tile = self:GetTileAtPoint(x, y, z)
    require("map/terrain")
    return not TileGroupManager:IsInvalidTile(tile) and not table.contains(terrain.filter[prefab], tile)
end

---@param mouseover? EntityScript
---@return boolean
function Map:CanDeployAtPoint(pt, inst, mouseover)
    local pointer_is_free = not mouseover or mouseover:HasAnyTag("player", "walkableplatform", "walkableperipheral")
    return pointer_is_free
        and self:IsPassableAtPointWithPlatformRadiusBias(pt.x, pt.y, pt.z, false, false,
            TUNING.BOAT.NO_BUILD_BORDER_RADIUS, true)
        and self:IsDeployPointClear(pt, inst, spacing_of(inst))
end

---@return boolean
function Map:CanDeployPlantAtPoint(pt, inst)
    return self:CanPlantAtPoint(pt:Get()) and self:IsDeployPointClear(pt, inst, spacing_of(inst))
end

local function blocks_wall(other, pt, min_spacing_sq, min_spacing)
    if not other:HasTag("wall") then return is_too_near(other, pt, min_spacing_sq, min_spacing) end
    local x, _, z = other.Transform:GetWorldPosition()
    return math.floor(x) == math.floor(pt.x) and math.floor(z) == math.floor(pt.z)
end

---@return boolean
function Map:CanDeployWallAtPoint(pt, inst)
    local cell = Vector3(math.floor(pt.x) + 0.5, pt.y, math.floor(pt.z) + 0.5)
    return self:IsPassableAtPointWithPlatformRadiusBias(cell.x, cell.y, cell.z, false, false,
            TUNING.BOAT.NO_BUILD_BORDER_RADIUS, false)
        and self:IsDeployPointClear(cell, inst, 1, nil, blocks_wall)
end

---@param data { land: number, boat: number, radius: number } the room to leave from each
---@return boolean
function Map:CanDeployAtPointInWater(pt, inst, mouseover, data)
    local radius = data and data.radius or 0
    return (not mouseover or mouseover:HasTag("player"))
        and not self:GetPlatformAtPoint(pt.x, 0, pt.z, (data and data.boat or 0) + radius)
        and self:IsDeployPointClear(pt, nil, (data and data.boat or 0) + radius)
        and self:IsSurroundedByWater(pt.x, pt.y, pt.z, (data and data.land or 0) + radius)
end

---@param recipe Recipe
---@return boolean
function Map:CanDeployRecipeAtPoint(pt, recipe, rot)
    local suits
    if recipe.build_mode == BUILDMODE.WATER then
        suits = not self:IsPassableAtPoint(pt:Get()) and self:IsSurroundedByWater(pt.x, pt.y, pt.z, 5)
    else
        suits = self:IsPassableAtPointWithPlatformRadiusBias(pt.x, pt.y, pt.z, false, false,
            TUNING.BOAT.NO_BUILD_BORDER_RADIUS, true)
    end
    return suits and (not recipe.testfn or recipe.testfn(pt, rot))
        and self:IsDeployPointClear(pt, nil, recipe.min_spacing or 3.2)
end

---@return boolean
function Map:CanCastAtPoint(pt, alwayspassable, allowwater, deployradius)
    local open = self:IsPassableAtPoint(pt.x, 0, pt.z, allowwater) and not self:IsGroundTargetBlocked(pt)
    if not (alwayspassable or open) then return false end
    return (deployradius or 0) <= 0 or self:IsDeployPointClear(pt, nil, deployradius, nil, nil, true)
end

return Map
