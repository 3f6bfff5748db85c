local host = require("dstlab/host")
local gameonly = require("gameonly")

local function IsLibrary(source)
    return source:find("^@?scripts/") or source:find("^@?dstlab/")
end

--- Declares what the game's version of a prefab has and the built-in one does not. A mod that reaches for any of it
--- ends the run as unsupported, where it would otherwise be blamed for indexing nil.
---@param inst table
---@param prefab string
---@param parts { components: string?, methods: string? } names, separated by spaces
return function(inst, prefab, parts)
    for method in (parts.methods or ""):gmatch("%S+") do
        inst[method] = gameonly.placeholder("method", prefab .. ":" .. method)
    end
    if parts.components == nil then return end
    local missing = {}
    for name in parts.components:gmatch("%S+") do
        missing[name] = true
    end
    setmetatable(inst.components, { __index = function(_, name)
        if missing[name] and not IsLibrary(debug.getinfo(2, "S").source) then
            host.unsupported("component", ("%s of %s"):format(name, prefab))
        end
    end })
end
