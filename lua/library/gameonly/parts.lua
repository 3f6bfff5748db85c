-- The one guard for parts that the game's object has and the built-in one lacks: components, and child widgets.
-- A user's code that reads one ends the run as unsupported, where it would otherwise be blamed for indexing nil.
local GameOnly = require("gameonly")
local Host = require("dstlab/host")

local Parts = {}

---@param label string how to name a part, with `%s` for its own name
---@param names string[]
---@param fallback? table where everything else is looked up
local function guard(kind, label, names, fallback)
    local missing = table.invert(names)
    return function(_, name)
        if missing[name] and GameOnly.is_users_code(2) then Host.unsupported(kind, label:format(name)) end
        return fallback and fallback[name]
    end
end

---Guards the components that one of the entities of every game has there.
---@param inst EntityScript
---@param kind "world"|"network"|"player"
function Parts.of_standard_entity(inst, kind)
    local names = {}
    for name in GameOnly.list("components")[TheNet:GetIsClient() and "client_" .. kind or kind]:gmatch("[%w_]+") do
        if kind ~= "player" or GameOnly.lacks("components/" .. name) then names[#names + 1] = name end
    end
    setmetatable(inst.components, { __index = guard("component", "%s", names) })
end

---@param inst EntityScript
---@param prefab string
---@param lacking { components: string?, methods: string? } names, separated by spaces
function Parts.of_prefab(inst, prefab, lacking)
    for method in (lacking.methods or ""):gmatch("%S+") do
        inst[method] = GameOnly.placeholder("method", prefab .. ":" .. method)
    end
    if not lacking.components then return end
    setmetatable(inst.components, { __index = guard("component", "%s of " .. prefab, lacking.components:split("%s")) })
end

---@param module string
---@param class table
---@param children string names, separated by spaces
function Parts.of_widget(module, class, children)
    class.__index = guard("widget", module .. ".%s", children:split("%s"), class)
end

return Parts
