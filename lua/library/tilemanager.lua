local Definitions = require("worldtiledefs")

local TileManager = {}

local ranges = {
    LAND = { WORLD_TILES_LAND_START, WORLD_TILES_LAND_ONLY_END },
    NOISE = { WORLD_TILES_NOISE_START, WORLD_TILES_NOISE_END },
    OCEAN = { WORLD_TILES_OCEAN_START, WORLD_TILES_OCEAN_END },
    IMPASSABLE = { WORLD_TILES_IMPASSABLE_START, WORLD_TILES_IMPASSABLE_END },
}

local SETS_BY_FLAG = {
    flooring = GROUND_FLOORING,
    hard = GROUND_HARD,
    roadways = GROUND_ROADWAYS,
    cannotbedug = TERRAFORM_IMMUNE,
    nogroundoverlays = GROUND_NOGROUNDOVERLAYS,
    isinvisibletile = GROUND_INVISIBLETILES,
    istemptile = GROUND_ISTEMPTILE,
}

local GROUND_DEFAULTS = {
    runsound = "dontstarve/movement/run_dirt",
    walksound = "dontstarve/movement/walk_dirt",
    snowsound = "dontstarve/movement/run_snow",
    mudsound = "dontstarve/movement/run_mud",
    flashpoint_modifier = 0,
}

---@param name string
---@param first integer
---@param last integer
function TileManager.RegisterTileRange(name, first, last)
    assert(ranges[name:upper()] == nil, "the tile range " .. name .. " exists already")
    assert(last - first >= 255, "a tile range needs room for at least 256 tiles")
    ranges[name:upper()] = { first, last }
end

local function free_id(range_name)
    local range = assert(ranges[range_name:upper()], "there is no tile range called " .. range_name)
    for id = range[1], range[2] do
        if not INVERTED_WORLD_TILES[id] then return id end
    end
    error("the tile range " .. range_name .. " is full")
end

local function add_layer(layers, id, layer)
    assert(layer.name, "a tile's definition needs a name")
    assert(layer.noise_texture, "a tile's definition needs a noise_texture")
    layers[#layers + 1] = { id, layer }
end

---@param name string the new key of WORLD_TILES
---@param range string such as "LAND"
---@param data? { ground_name: string?, old_static_id: integer? }
---@param ground? table
---@param minimap? table
---@param turf? table
function TileManager.AddTile(name, range, data, ground, minimap, turf)
    name, data = name:upper(), data or {}
    assert(WORLD_TILES[name] == nil, "the tile " .. name .. " exists already")
    local id = free_id(range)
    WORLD_TILES[name], INVERTED_WORLD_TILES[id], GROUND_NAMES[id] = id, name, data.ground_name or name
    if ground then
        shallowcopy(MergeMaps(GROUND_DEFAULTS, ground), ground)
        add_layer(Definitions.ground, id, ground)
        for flag, set in pairs(SETS_BY_FLAG) do
            set[id] = ground[flag] and true or nil
        end
    end
    if minimap then add_layer(Definitions.minimap, id, minimap) end
    Definitions.turf[id] = turf
end

function TileManager.AddFalloffTexture(id, falloff) add_layer(Definitions.falloff, id, falloff) end
function TileManager.AddGroundCreep(id, creep) add_layer(Definitions.creep, id, creep) end

local function position_of(layers, id)
    for i, layer in ipairs(layers) do
        if layer[1] == id then return i end
    end
end

for noun, layers in pairs({
    Tile = Definitions.ground,
    MiniMapTile = Definitions.minimap,
    Falloff = Definitions.falloff,
    GroundCreep = Definitions.creep,
}) do
    TileManager["Set" .. noun .. "Property"] = function(id, property, value)
        local position = position_of(layers, id)
        if position then layers[position][2][property] = value end
    end
    TileManager["Change" .. noun .. "RenderOrder"] = function(id, target, moveafter)
        if id == target or not (position_of(layers, id) and position_of(layers, target)) then return end
        local layer = table.remove(layers, position_of(layers, id))
        table.insert(layers, position_of(layers, target) + (moveafter and 1 or 0), layer)
    end
end

return TileManager
