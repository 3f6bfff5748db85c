-- Gives the interface's classes the game's method names. Mods wrap and replace these while they load, so each one
-- exists; one that is not built in ends the run as unsupported if it is ever called.
local GameOnly = require("gameonly")

local Interface = {}

local function entry_of(module) return GameOnly.list("interface")[module] end

--- Adds a placeholder for each of the game's functions that `target` lacks.
---@param module string such as "widgets/text"
function Interface.complete(module, target)
    for name in entry_of(module)[1]:gmatch("%S+") do
        if target[name] == nil then target[name] = GameOnly.placeholder("method", module .. ":" .. name) end
    end
    return target
end

--- A class that is built in. Its methods are added afterwards, over the placeholders.
---@param module string
---@param constructor function
function Interface.class(module, constructor)
    local base = entry_of(module).base
    return Interface.complete(module, base ~= nil and Class(require(base), constructor) or Class(constructor))
end

--- A loader for a widget or screen that only the game has: it can be required, patched and derived from, not made.
---@return function|nil
function Interface.loader(module)
    local entry = module:find("/", 1, true) and entry_of(module)
    if not entry then return nil end
    return function()
        if entry.functions then return Interface.complete(module, {}) end
        return Interface.class(module, GameOnly.placeholder("widget", module))
    end
end

return Interface
