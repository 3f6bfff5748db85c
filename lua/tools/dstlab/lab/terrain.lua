local check = require("dstlab/arguments").check
local Host = require("dstlab/host")

local PLAIN_NAMES = { land = "GRASS", ocean = "OCEAN_COASTAL", void = "IMPASSABLE" }

---@param Lab Lab
return function(Lab)
    --- Sets every tile that a rectangle touches. Tiles are four units a side.
    ---@param tile string|integer "land", "ocean", "void", or a name or number from WORLD_TILES
    ---@param x1 number
    ---@param z1 number
    ---@param x2? number
    ---@param z2? number
    function Lab.terrain(tile, x1, z1, x2, z2)
        local id = tile
        if type(tile) ~= "number" then
            check("Lab.terrain", "tile", tile, "string")
            id = WORLD_TILES[PLAIN_NAMES[tile] or tile:upper()]
        end
        if not id then
            error("Lab.terrain: '" .. tile .. "' is not land, ocean, void or a name in WORLD_TILES", 2)
        end
        x1, z1 = check("Lab.terrain", "x1", x1, "number"), check("Lab.terrain", "z1", z1, "number")
        x2, z2 = check("Lab.terrain", "x2", x2, "number", x1), check("Lab.terrain", "z2", z2, "number", z1)
        Host.set_terrain(math.min(x1, x2), math.min(z1, z2), math.max(x1, x2), math.max(z1, z2), id)
    end
end
