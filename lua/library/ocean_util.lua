---@type fun(tile: integer): boolean
function IsOceanTile(tile) return TileGroupManager:IsOceanTile(tile) end
---@type fun(tile: integer): boolean
function IsLandTile(tile) return TileGroupManager:IsLandTile(tile) end

---@param creature EntityScript
function LandFlyingCreature(creature)
    creature:RemoveTag("flying")
    creature:PushEvent("on_landed")
    if not creature.Physics then return end
    creature.Physics:CollidesWith(COLLISION.LIMITS)
    creature.Physics:ClearCollidesWith(COLLISION.FLYERS)
end

---@param creature EntityScript
function RaiseFlyingCreature(creature)
    creature:AddTag("flying")
    creature:PushEvent("on_no_longer_landed")
    if not creature.Physics then return end
    creature.Physics:ClearCollidesWith(COLLISION.LIMITS)
    creature.Physics:CollidesWith(COLLISION.FLYERS)
end

---@param entity EntityScript
---@param sinks_in_water? boolean
---@return boolean?
function ShouldEntitySink(entity, sinks_in_water)
    local item = entity.components.inventoryitem
    if entity:IsInLimbo() or item and item:IsHeld() then return end
    local x, _, z = entity.Transform:GetWorldPosition()
    return not TheWorld.Map:IsPassableAtPoint(x, 0, z, not sinks_in_water)
end

---Spills what the entity holds and removes it, or puts it ashore if the world cannot do without it.
---@param entity EntityScript
function SinkEntity(entity)
    if not entity:IsValid() then return end
    for _, name in ipairs({ "inventory", "container" }) do
        if entity.components[name] then entity.components[name]:DropEverything() end
    end
    if entity:HasAnyTag("irreplaceable", "shoreonsink") then
        entity.Transform:SetPosition(FindSafeSpawnLocation(entity.Transform:GetWorldPosition()))
    else
        entity:Remove()
    end
end

local SHORE_SEARCH_STEP, SHORE_SEARCH_RANGE = TILE_SCALE, 1000

---A point on the land nearest to a point at sea; the world's spawn point if there is no land.
---@param excludeclosest? boolean look a little further off
---@return number x, number y, number z
function FindRandomPointOnShoreFromOcean(x, y, z, excludeclosest)
    if not TheWorld.topology.nodes[1] then return TheWorld.components.playerspawner:GetAnySpawnPoint() end
    local map = TheWorld.Map
    local function is_ashore(offset) return map:IsLandTileAtPoint(x + offset.x, 0, z + offset.z) end
    for radius = excludeclosest and 3 * SHORE_SEARCH_STEP or SHORE_SEARCH_STEP, SHORE_SEARCH_RANGE, SHORE_SEARCH_STEP do
        local attempts = math.ceil(TWOPI * radius / SHORE_SEARCH_STEP)
        local offset = FindValidPositionByFan(math.random() * TWOPI, radius, math.min(attempts, 64), is_ashore)
        if offset then return x + offset.x, 0, z + offset.z end
    end
    return TheWorld.components.playerspawner:GetAnySpawnPoint()
end

---Whether there is land within `max_distance` of the target, on the side that `inst` comes from.
---@param inst EntityScript
---@param target EntityScript
---@param max_distance number
---@return boolean
function CanProbablyReachTargetFromShore(inst, target, max_distance)
    local spot = inst:GetPositionAdjacentTo(target, max_distance)
    return TheWorld.Map:IsAboveGroundAtPoint(spot.x, 0, spot.z)
end
