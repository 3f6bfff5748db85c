-- What custom assertions use from `luassert.util`.
local Compare = require("dstlab/testing/compare")
local Tests = require("dstlab/testing/tests")

local pairs, unpack = pairs, unpack

local util = { pack = Compare.pack, callable = Compare.is_callable }

---@param ignores_metatables? boolean
---@return boolean
function util.deepcompare(a, b, ignores_metatables)
    return Compare.same(a, b, { uses_eq = not ignores_metatables })
end

function util.deepcopy(value)
    return Compare.copy(value, {})
end

---@return table
function util.shallowcopy(source)
    local copy = {}
    for key, value in pairs(source) do
        copy[key] = value
    end
    return copy
end

function util.unpack(list, first, last)
    return unpack(list, first or 1, last or list.n or #list)
end

---@return boolean
function util.hastostring(value)
    return Tests.text_of(value) ~= nil
end

---@return integer
function util.errorlevel(level)
    return level or 1
end

--- `table.insert` for a list that keeps its count in `n` and may hold nils.
function util.tinsert(list, ...)
    local count, given = list.n or #list, Compare.pack(...)
    local position = given.n > 1 and given[1] or count + 1
    for index = count, position, -1 do
        list[index + 1] = list[index]
    end
    list[position], list.n = given[given.n], position > count and position or count + 1
end

--- `table.remove` for such a list.
function util.tremove(list, position)
    local count = list.n or #list
    position = position or count
    if position < 1 or position > count then return nil end
    local removed = list[position]
    for index = position, count do
        list[index] = list[index + 1]
    end
    list.n = count - 1
    return removed
end

return util
