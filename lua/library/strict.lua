local GameGlobals = require("gameonly/globals")
local getinfo, rawget, rawset = debug.getinfo, rawget, rawset

local declared = {}
local guard = { __declared = declared }

__STRICT = true

local function culprit()
    local frame = getinfo(3, "S")
    return frame and frame.what or "C"
end

function guard.__newindex(globals, name, value)
    if __STRICT and not declared[name] then
        local kind = culprit()
        declared[name] = kind == "main" or kind == "C" or GameGlobals.declares(name) or nil
        if not declared[name] then error("assign to undeclared variable '" .. name .. "'", 2) end
    end
    rawset(globals, name, value)
end

function guard.__index(_, name)
    if declared[name] then return nil end
    local kind = culprit()
    local value = GameGlobals.supply(name)
    if value == nil and kind ~= "C" and not GameGlobals.declares(name) then
        error("variable '" .. name .. "' is not declared", 2)
    end
    return value
end

---Declares globals, so that functions may set them and reading them gives nil.
---@param ... string
function global(...)
    for _, name in ipairs({ ... }) do
        declared[name] = true
    end
end

-- Most mods reach globals through rawget(GLOBAL, name), which must find the same names as a plain read does.
local globals = _G
rawset(globals, "rawget", function(t, key)
    if type(t) ~= "table" then
        error(("bad argument #1 to 'rawget' (table expected, got %s)"):format(type(t)), 2)
    end
    local value = rawget(t, key)
    if value == nil and t == globals and not declared[key] then return GameGlobals.supply(key) end
    return value
end)

setmetatable(globals, guard)
