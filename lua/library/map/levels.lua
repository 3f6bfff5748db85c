require("map/level")
local Registry = require("map/registry")

local levels, locations, type_of = Registry("level"), Registry("location"), {}

-- Before version 2, overrides were a list of { name, value } and the location could be left out.
local function upgraded(data)
    if (data.version or 1) > 1 then return data end
    local overrides = {}
    for name, value in pairs(data.overrides or {}) do
        if type(name) == "number" then overrides[value[1]] = value[2] else overrides[name] = value end
    end
    return MergeMaps(data, { overrides = overrides, version = 2 })
end

---@type fun(modname: string?, leveltype: string, data: table)
function AddModLevel(modname, leveltype, data)
    levels:add(modname, data.id, Level(upgraded(data)))
    type_of[data.id] = leveltype
end

---@type fun(leveltype: string, data: table)
function AddLevel(leveltype, data) AddModLevel(nil, leveltype, data) end
---@type fun(modname: string?, data: table)
function AddModLocation(modname, data) locations:add(modname, data.location, data) end
---@type fun(data: table)
function AddLocation(data) AddModLocation(nil, data) end

local Levels = {}

function Levels.GetDataForLevelID(id) return levels:get(id) end
function Levels.GetDataForLocation(location) return locations:get(location) end
function Levels.GetTypeForLevelID(id) return levels:get(id) and type_of[id] or LEVELTYPE.UNKNOWN end
function Levels.GetNameForLevelID(id) return (levels:get(id) or {}).name end
function Levels.GetDescForLevelID(id) return (levels:get(id) or {}).desc end
function Levels.GetLocationForLevelID(id) return (levels:get(id) or {}).location end

function Levels.GetLevelList(leveltype, location)
    local list = {}
    for _, choice in ipairs(levels:choices(location)) do
        if type_of[choice.data] == leveltype then list[#list + 1] = choice end
    end
    return list
end

function Levels.ClearModData(modname)
    levels:clear(modname)
    locations:clear(modname)
end

return Levels
