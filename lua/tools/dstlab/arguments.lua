-- Checks for Lab's arguments. Errors point at the scenario's line.
local Arguments = {}

local CALLER_OF_LAB = 3

--- Returns the value, or `default` for nil; anything of another type is an error.
---@generic T
---@param call string such as "Lab.spawn"
---@param name string
---@param value any
---@param wanted type
---@param default? T
---@return T
function Arguments.check(call, name, value, wanted, default)
    if value == nil and default ~= nil then
        return default
    end
    if type(value) ~= wanted or value ~= value then
        local got = value ~= value and "NaN" or type(value)
        error(string.format("%s: %s must be a %s, not %s", call, name, wanted, got), CALLER_OF_LAB)
    end
    return value
end

--- Returns the value if it is one of the choices.
---@param call string
---@param value any
---@param choices string[]
---@return string
function Arguments.one_of(call, value, choices)
    for _, choice in ipairs(choices) do
        if value == choice then
            return value
        end
    end
    error(string.format("%s: '%s' is not one of %s", call, tostring(value), table.concat(choices, ", ")), CALLER_OF_LAB)
end

return Arguments
