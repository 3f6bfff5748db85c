-- A brain, stategraph or component that only the game has can still be required and patched: most mods do no more
-- than that while they load. The run ends when an entity is given one.
local GameOnly = require("gameonly")
local Host = require("dstlab/host")

local function class_shell(kind, name, module, base)
    local class = Class(base, GameOnly.placeholder(kind, name))
    for method in (GameOnly.list("shells")[module] or ""):gmatch("[%w_]+") do
        class[method] = GameOnly.placeholder(kind, name)
    end
    return class
end

local SHELLS = {
    brains = function(name, module) return class_shell("brain", name, module, Brain) end,
    components = function(name, module) return class_shell("component", name, module) end,
    stategraphs = function(name)
        return setmetatable({}, { __index = function() Host.unsupported("stategraph", name) end })
    end,
}

---@param module string
---@return function? loader nil for any other kind of module
return function(module)
    local folder, name = module:match("^(%a+)/(.+)")
    local is_graph = folder == "stategraphs" and name:find("^SG") and GameOnly.has("modules", module)
    if not (is_graph or SHELLS[folder] and GameOnly.list("shells")[module]) then return nil end
    return function() return SHELLS[folder](name, module) end
end
