-- The tests on a value that assertions and matchers share.
local Compare = require("dstlab/testing/compare")

local next, tonumber, tostring, type, getmetatable = next, tonumber, tostring, type, debug.getmetatable

local Tests = {}

--- Tests that take nothing but the value, with what each expects.
---@type table<string, { wanted: string, holds: fun(value: any): boolean }>
Tests.simple = {
    ["true"] = { wanted = "true", holds = function(value) return value == true end },
    ["false"] = { wanted = "false", holds = function(value) return value == false end },
    ["nil"] = { wanted = "nil", holds = function(value) return value == nil end },
    truthy = { wanted = "a true value", holds = function(value) return value ~= nil and value ~= false end },
    falsy = { wanted = "nil or false", holds = function(value) return not value end },
}
for _, name in ipairs({ "boolean", "number", "string", "table", "function", "userdata", "thread" }) do
    Tests.simple[name] = { wanted = "a " .. name, holds = function(value) return type(value) == name end }
end

--- A string, a number or a value with `__tostring`, as text.
---@return string?
function Tests.text_of(value)
    local has_text = type(value) == "string" or type(value) == "number" or (getmetatable(value) or {}).__tostring
    return has_text and tostring(value) or nil
end

---@return table captures empty when there is no match
function Tests.captures(text, pattern, init, plain)
    if not plain then return { text:match(pattern, init) } end
    return { text:find(pattern, init, true) and pattern or nil }
end

---@return boolean
function Tests.is_near(expected, actual, tolerance)
    actual = tonumber(actual)
    return actual ~= nil and actual >= expected - tolerance and actual <= expected + tolerance
end

---@param deep? boolean whether tables with the same contents count as the same
---@return boolean
function Tests.is_unique(values, deep)
    for key, value in next, values do
        for _, other in next, values, key do
            if value == other or deep and Compare.same(value, other) then return false end
        end
    end
    return true
end

return Tests
