-- Deep comparison and copying. An entity leads to the whole world, so it only ever counts as itself.
local next, rawequal, rawget, select, type = next, rawequal, rawget, select, type
local getmetatable, setmetatable = debug.getmetatable, setmetatable

local Compare = {}

--- The metatables that mark a matcher and a spy.
Compare.MATCHER, Compare.SPY = {}, {}

---@return table values with their count in `n`
function Compare.pack(...)
    return { n = select("#", ...), ... }
end

---@return boolean
function Compare.is_entity(value)
    return type(value) == "table" and rawget(value, "GUID") ~= nil and type(rawget(value, "entity")) == "userdata"
end

---@return boolean
function Compare.is_matcher(value)
    return rawequal(getmetatable(value), Compare.MATCHER)
end

---@return boolean
function Compare.is_callable(value)
    return type(value) == "function" or rawget(getmetatable(value) or {}, "__call") ~= nil
end

local function is_opaque(value)
    return type(value) ~= "table" or Compare.is_entity(value) or Compare.is_matcher(value)
        or rawequal(getmetatable(value), Compare.SPY)
end

local function walk(expected, actual, path, search)
    if Compare.is_matcher(expected) and search.matchers then
        local original = search.originals and search.originals[actual]
        if expected(expected.name == "ref" and original or actual) then return end
    elseif rawequal(expected, actual) then
        return
    elseif is_opaque(expected) or is_opaque(actual) then
        if type(expected) == "userdata" and expected == actual then return end
    elseif search.uses_eq and rawget(getmetatable(expected) or {}, "__eq") then
        if expected == actual then return end
    else
        local met = search.met[expected] or {}
        if met[actual] then return end
        search.met[expected], met[actual] = met, true
        for key, value in next, expected do
            walk(value, rawget(actual, key), { key = key, parent = path }, search)
        end
        for key, value in next, actual do
            if rawget(expected, key) == nil then walk(nil, value, { key = key, parent = path }, search) end
        end
        return
    end
    search.found[#search.found + 1] = { path = path, expected = expected, actual = actual }
end

--- Where two values differ. Each `path` is a chain of { key, parent }, or nil for the values themselves.
---@param options? { uses_eq?: boolean, matchers?: boolean, originals?: table }
---@return { path: table?, expected: any, actual: any }[]
function Compare.differences(expected, actual, options)
    local search = setmetatable({ met = {}, found = {} }, { __index = options })
    walk(expected, actual, nil, search)
    return search.found
end

---@return boolean
function Compare.same(expected, actual, options)
    return Compare.differences(expected, actual, options)[1] == nil
end

--- A deep copy that shares metatables. `originals` gains each copy's source.
---@param originals table
function Compare.copy(value, originals, copies)
    if is_opaque(value) then return value end
    copies = copies or {}
    if not copies[value] then
        local copy = {}
        copies[value], originals[copy] = copy, value
        for key, item in next, value do
            copy[key] = Compare.copy(item, originals, copies)
        end
        setmetatable(copy, getmetatable(value))
    end
    return copies[value]
end

--- Whether a spy's record of a call fits these values and matchers.
---@param call { vals: table, originals: table }
---@param expected table packed
---@return boolean
function Compare.fits(call, expected)
    if call.vals.n ~= expected.n then return false end
    local options = { uses_eq = true, matchers = true, originals = call.originals }
    for index = 1, expected.n do
        if not Compare.same(expected[index], call.vals[index], options) then return false end
    end
    return true
end

return Compare
