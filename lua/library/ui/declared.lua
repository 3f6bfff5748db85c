-- Gives the interface's classes the game's method names. Mods wrap and replace these while they load, so each one
-- exists; one that is not built in ends the run as unsupported if it is ever called.
local gameonly = require("gameonly")
local host = require("dstlab/host")

local Declared = {}

local function Entry(module)
    local folder = module:match("^(%a+)/") or "services"
    return (folder == "widgets" or folder == "screens" or folder == "services")
        and require("ui/" .. folder .. "_names")[module] or nil
end

--- Adds a placeholder for each of the game's functions that `target` lacks.
---@param module string such as "widgets/text"
function Declared.Complete(module, target)
    for name in Entry(module)[1]:gmatch("%S+") do
        if target[name] == nil then target[name] = gameonly.placeholder("method", module .. ":" .. name) end
    end
    return target
end

--- A class that is built in. Its methods are added afterwards, over the placeholders.
---@param module string
---@param constructor function
function Declared.Class(module, constructor)
    local base = Entry(module).base
    return Declared.Complete(module, base ~= nil and Class(require(base), constructor) or Class(constructor))
end

--- Ends the run when a mod reads a child widget that the game's class has and the built-in one lacks.
---@param names string separated by spaces
function Declared.LacksParts(module, class, names)
    local lacking = {}
    for name in names:gmatch("%S+") do lacking[name] = true end
    function class.__index(_, key)
        if lacking[key] and gameonly.is_mod_code(2) then host.unsupported("widget", module .. "." .. key) end
        return class[key]
    end
end

--- A loader for a widget or screen that only the game has: it can be required, patched and derived from, not made.
---@return function|nil
function Declared.Loader(module)
    local entry = module:find("/", 1, true) and Entry(module)
    if not entry then return nil end
    return function()
        if entry.functions then return Declared.Complete(module, {}) end
        return Declared.Class(module, gameonly.placeholder("widget", module))
    end
end

return Declared
