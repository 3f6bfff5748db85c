-- A brain, stategraph or component that only the game has can still be required and patched: most mods do no more
-- than that while they load. The run ends when an entity is given one.
local gameonly = require("gameonly")
local host = require("dstlab/host")

local function class_shell(kind, name, module, base)
    local class = Class(base, gameonly.placeholder(kind, name))
    for method in (gameonly.list("shells")[module] or ""):gmatch("[%w_]+") do
        class[method] = gameonly.placeholder(kind, name)
    end
    return class
end

local SHELLS = {
    brains = function(name, module) return class_shell("brain", name, module, Brain) end,
    components = function(name, module) return class_shell("component", name, module) end,
    stategraphs = function(name)
        return setmetatable({}, { __index = function() host.unsupported("stategraph", name) end })
    end,
}

---@param module string
---@return function? loader nil for any other kind of module
return function(module)
    local folder, name = module:match("^(%a+)/(.+)")
    local is_graph = folder == "stategraphs" and name:find("^SG") and gameonly.has("modules", module)
    if not (is_graph or SHELLS[folder] and gameonly.list("shells")[module]) then return nil end
    return function() return SHELLS[folder](name, module) end
end
