-- Reads a set piece exported from the Tiled editor.
local PIXELS_A_TILE = 64

local function read_ground(map, layer)
    local stride, rows = math.ceil(PIXELS_A_TILE / map.tilewidth), {}
    for row = 1, map.height / stride do
        rows[row] = {}
        for column = 1, map.width / stride do
            rows[row][column] = layer.data[(row * stride - 1) * map.width + (column - 1) * stride + 1]
        end
    end
    return rows
end

local function read_objects(map, layer, by_prefab)
    local half_width, half_height = map.width * map.tilewidth / 2, map.height * map.tileheight / 2
    for _, object in ipairs(layer.objects) do
        local properties = {}
        for path, value in pairs(object.properties or {}) do
            if value == "true" or value == "false" then value = value == "true" end
            table.setfield(properties, path, tonumber(value) or value)
        end
        by_prefab[object.type] = by_prefab[object.type] or {}
        table.insert(by_prefab[object.type], {
            x = (object.x + object.width / 2 - half_width) / PIXELS_A_TILE,
            y = (object.y + object.height / 2 - half_height) / PIXELS_A_TILE,
            width = object.width / PIXELS_A_TILE,
            height = object.height / PIXELS_A_TILE,
            properties = properties,
        })
    end
end

-- The tiles of the editor's palette, in order.
local GROUND_TYPES = {
    1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15, 38, 39, 202, 201, 204, 205, 16, 17, 35, 1, 18, 203, 20, 207, 22,
    1, 37, 36, 42, 43, 24, 25, 200, 33, 34, 41, 44, 45, 46, 208, 263, 257, 269, 270, 271, 272, 261, 260,
}

---@param module string
---@param layout? table extra fields, to which the rest is added
---@return table
local function get(module, layout)
    local map = require(module)
    layout = layout or {}
    layout.type, layout.scale, layout.layout_file, layout.ground_types = LAYOUT.STATIC, 1, module, GROUND_TYPES
    layout.ground, layout.layout = {}, {}
    for _, layer in ipairs(map.layers) do
        if layer.type == "tilelayer" and layer.name == "BG_TILES" then layout.ground = read_ground(map, layer) end
        if layer.type == "objectgroup" and layer.name == "FG_OBJECTS" then read_objects(map, layer, layout.layout) end
    end
    return layout
end

return { Get = get }
