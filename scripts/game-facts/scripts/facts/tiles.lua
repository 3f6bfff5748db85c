local write = require("facts/write")
local definitions = require("worldtiledefs")

-- Many tiles have the same colours, so each set is written once.
local palettes, palette_of = {}, {}

local function field(key, value)
    local text = write.value(value, "    ")
    if key ~= "colors" then return write.key(key) .. " = " .. text .. "," end
    if not palette_of[text] then
        palettes[#palettes + 1] = "    " .. text .. ","
        palette_of[text] = #palettes
    end
    return "colors = PALETTES[" .. palette_of[text] .. "],"
end

local lines = {}
for _, kind in ipairs({ "creep", "falloff", "ground", "minimap" }) do
    lines[#lines + 1] = "    " .. kind .. " = {"
    for _, layer in ipairs(definitions[kind]) do
        local items = { "{ " .. layer[1] .. ", {" }
        for _, key in ipairs(write.sorted_keys(layer[2])) do items[#items + 1] = field(key, layer[2][key]) end
        items[#items] = items[#items]:sub(1, -2) .. " } },"
        lines[#lines + 1] = write.wrap(items, "        ")
    end
    lines[#lines + 1] = "    },"
end

write.file("tiledefs.lua", "The game's tiles, in drawing order.")
Lab.out("local PALETTES = {\n" .. table.concat(palettes, "\n") .. "\n}\nreturn {\n" .. table.concat(lines, "\n"))
Lab.out("    turf = " .. write.value(definitions.turf, "    ") .. ",\n}")

write.file("map/terrain/filter.lua", "The tiles on which world generation does not put each prefab.")
local filter = {}
for prefab, tiles in pairs(terrain.filter) do
    filter[prefab] = type(tiles) == "table" and tiles or nil
end
Lab.out("return " .. write.value(filter))
