local write = require("facts/write")
local definitions = require("worldtiledefs")

local KEPT = { "name", "noise_texture", "runsound", "walksound", "flashpoint_modifier", "ocean_depth", "is_shoreline",
    "flooring", "hard", "roadways", "cannotbedug", "istemptile", "isinvisibletile", "nogroundoverlays" }

local function brief(layers)
    local list = {}
    for i, layer in ipairs(layers) do
        local kept = {}
        for _, field in ipairs(KEPT) do
            kept[field] = layer[2][field]
        end
        list[i] = { layer[1], kept }
    end
    return list
end

write.file("tiledefs.lua", "The game's tiles, in drawing order.")
Lab.out("return " .. write.value({
    ground = brief(definitions.ground),
    minimap = brief(definitions.minimap),
    falloff = brief(definitions.falloff),
    creep = brief(definitions.creep),
    turf = definitions.turf,
}))

write.file("map/terrain/filter.lua", "The tiles on which world generation does not put each prefab.")
local filter = {}
for prefab, tiles in pairs(terrain.filter) do
    filter[prefab] = type(tiles) == "table" and tiles or nil
end
Lab.out("return " .. write.value(filter))
