---Lists of { id, properties } for ground, minimap, falloff and creep, and the turf that each tile gives when dug.
local Definitions = require("tiledefs")
Definitions.assets, Definitions.minimapassets, Definitions.wall, Definitions.underground = {}, {}, {}, {}

local by_tile

---Indexes the ground tiles, once the mods have added theirs.
function Definitions.Initialize()
    assert(by_tile == nil, "the tiles can be set up only once")
    by_tile = {}
    for _, layer in ipairs(Definitions.ground) do
        by_tile[layer[1]] = layer[2]
    end
end

---@type fun(tile: integer): table?
function GetTileInfo(tile)
    return by_tile[tile]
end

---Like GetTileInfo, and works while mods load.
---@type fun(tile: integer): table?
function LookupTileInfo(tile)
    for _, layer in ipairs(Definitions.ground) do
        if layer[1] == tile then return layer[2] end
    end
end

---@type fun(name: string): string
function GroundImage(name) return "levels/tiles/" .. name .. ".tex" end
---@type fun(name: string): string
function GroundAtlas(name) return "levels/tiles/" .. name .. ".xml" end

---@param inst EntityScript
---@param volume? number
---@param ispredicted? boolean
function PlayFootstep(inst, volume, ispredicted)
    local info = inst.SoundEmitter and select(2, inst:GetCurrentTileType())
    local sound = info and (inst.sg and inst.sg:HasStateTag("running") and info.runsound or info.walksound)
    if not sound then return end
    local size = inst:HasTag("smallcreature") and "_small" or inst:HasTag("largecreature") and "_large" or ""
    inst.SoundEmitter:PlaySound(sound .. size, nil, volume or 1, ispredicted)
end

return Definitions
