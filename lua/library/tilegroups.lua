local manager = TileGroupManager

local function add_group(name, parent, first, last)
    local group = manager:AddTileGroup(TileGroups[parent])
    if first then manager:SetValidTileRange(group, first, last) end
    TileGroups[name] = group
    return group
end

-- Each kind of tile has a range from the days of one-byte ids, and a wider one for everything since.
for _, kind in ipairs({ "Land", "Ocean", "Impassable", "Noise" }) do
    local range, name = "WORLD_TILES_" .. kind:upper(), kind .. "Tiles"
    add_group("Legacy_" .. name, nil, _G["LEGACY_" .. range .. "_START"], _G["LEGACY_" .. range .. "_END"])
    local group = add_group(name, "Legacy_" .. name, _G[range .. "_START"], _G[range .. "_END"])
    if kind == "Impassable" then manager:AddValidTile(group, WORLD_TILES.IMPASSABLE) end
    manager["SetIs" .. kind .. "TileGroup"](manager, group)
end

local function add_listed_group(name, parent, method, ...)
    local group = add_group(name, parent)
    for _, tile in ipairs({ ... }) do
        manager[method](manager, group, WORLD_TILES[tile])
    end
    return group
end

manager:SetIsTransparentOceanTileGroup(add_group("TransparentOceanTiles", "OceanTiles"))
manager:SetIsInvalidTileGroup(add_listed_group("InvalidTiles", "ImpassableTiles", "AddValidTile", "INVALID"))
add_listed_group("LandTilesNotDock", "LandTiles", "AddInvalidTile", "MONKEY_DOCK")
add_listed_group("LandTilesWithDefaultFalloff", "LandTiles", "AddInvalidTile",
    "MONKEY_DOCK", "CHARLIE_VINE", "ROPE_BRIDGE")
add_listed_group("LandTilesInvisible", "LandTiles", "AddValidTile", "CHARLIE_VINE", "ROPE_BRIDGE")
add_listed_group("DockTiles", nil, "AddValidTile", "MONKEY_DOCK")
add_listed_group("OceanIceTiles", nil, "AddValidTile", "OCEAN_ICE")
add_listed_group("ShallowOceanTiles", nil, "AddValidTile", "OCEAN_COASTAL_SHORE", "OCEAN_COASTAL", "OCEAN_WATERLOG")

manager:SetInvalidTile(WORLD_TILES.INVALID)
manager:SetDefaultImpassableTile(WORLD_TILES.IMPASSABLE)
manager:SetFakeGroundTile(WORLD_TILES.FAKE_GROUND)

local methods = getmetatable(manager).__index

---@alias TileTest fun(self: userdata, tile: integer): boolean

---@type TileTest
function methods:IsTemporaryTile(tile) return GROUND_ISTEMPTILE[tile] end

---@type TileTest
function methods:IsShallowOceanTile(tile)
    local tiles = WORLD_TILES
    return tile == tiles.OCEAN_COASTAL_SHORE or tile == tiles.OCEAN_COASTAL or tile == tiles.OCEAN_WATERLOG
end
