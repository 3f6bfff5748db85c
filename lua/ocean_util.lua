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
