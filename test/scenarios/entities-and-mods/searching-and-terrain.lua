local show = require("support/show")

local function thing(label, x, z, tag)
    local inst = CreateEntity()
    inst.entity:AddTransform():SetPosition(x, 0, z)
    inst:AddTag(tag)
    inst.label = label
    return inst
end

local me, near, hidden, far = thing("me", 0, 0, "a"), thing("near", 2, 0, "b"), thing("hidden", 1, 0, "a"),
    thing("far", 0, 5, "a")
hidden:Hide()
show("find", FindEntity(me, 9), FindEntity(me, 9, nil, { "a" }), FindEntity(me, 9, function(it) return it ~= near end))
show("closest", FindClosestEntity(me, 9, true, nil, { "b" }))
show("tagged", GetClosestInstWithTag("a", me, 9), GetRandomInstWithTag("b", me, 9), GetClosest(me, { far, near }))
show("no players", FindClosestPlayer(0, 0, 0), FindPlayersInRange(0, 0, 0, 9), me:IsNearPlayer(9))

local angles = {}
FindValidPositionByFan(1, 2, 6, function(offset) angles[#angles + 1] = math.atan2(-offset.z, offset.x) end)
show("fan", angles)

local map = TheWorld.Map
Lab.terrain("OCEAN_COASTAL", 20, -20, 60, 20)
for _, x in ipairs({ 10, 40 }) do
    local point = Vector3(x, 0, 0)
    show("at " .. x, map:IsPassableAtPoint(x, 0, 0), map:IsPassableAtPoint(x, 0, 0, true), map:IsOceanAtPoint(x, 0, 0),
        map:IsLandTileAtPoint(x, 0, 0), map:CanPlantAtPoint(x, 0, 0), map:CanTerraformAtPoint(x, 0, 0),
        map:IsSurroundedByWater(x, 0, 0, 3), map:IsSurroundedByLand(x, 0, 0, 3), map:CanDeployAtPoint(point, me),
        map:CanCastAtPoint(point), map:IsPointNearHole(point), map:GetPlatformAtPoint(x, 0))
end
show("on land", map:IsPassableAtPoint(10, 0, 0))
show.try("a point that is no vector", DynamicPosition, { x = 1, y = 0, z = 1 })
local function direction(offset, angle, deflected) return offset ~= nil, angle, deflected end
show("walkable", direction(FindWalkableOffset(Vector3(10, 0, 0), 0, 15, 8)))
show("swimmable", direction(FindSwimmableOffset(Vector3(10, 0, 0), PI, 15, 8)))
show("clear", map:IsDeployPointClear(Vector3(3, 0, 0), nil, 2), map:IsDeployPointClear(Vector3(5, 0, 0), nil, 2))
near:SetDeployExtraSpacing(4)
show("wider", map:IsDeployPointClear(Vector3(5, 0, 0), nil, 2), map:IsDeployPointClear(Vector3(7, 0, 0), nil, 2))

TheWorld:ListenForEvent("onterraform", function(_, data) show("onterraform", data.tile, data.original_tile) end)
local column, row = map:GetTileCoordsAtPoint(-30, 0, 0)
map:SetTile(column, row, WORLD_TILES.WOODFLOOR)
show("floor", map:CanPlantAtPoint(-30, 0, 0), GetTileInfo(WORLD_TILES.WOODFLOOR).name,
    IsOceanTile(WORLD_TILES.OCEAN_ROUGH), IsLandTile(WORLD_TILES.MONKEY_DOCK),
    TileGroupManager:IsInvalidTile(WORLD_TILES.IMPASSABLE))
local slots = require("equipslotutil")
show("slots", slots.Count(), slots.ToID("hands"), slots.FromID(1))
show("mode", GetGhostEnabled(), GetGameModeProperty("no_hunger"), GetMaxItemSlots("survival"), SpringCombatMod(3, true))
