-- Copying, merging and comparing tables. A nil among several arguments ends them, as in the game.

---@type fun(t: table?): integer
function GetTableSize(t)
    return t and table.count(t) or 0
end

---@type fun(t: table): boolean
function IsTableEmpty(t)
    return next(t) == nil
end

---@type fun(object: any)
function cleartable(object)
    if type(object) ~= "table" then return end
    for key in pairs(object) do
        object[key] = nil
    end
end

---Removes every occurrence.
---@type fun(list: any[]?, value: any)
function RemoveByValue(list, value)
    for i = list and #list or 0, 1, -1 do
        if list[i] == value then table.remove(list, i) end
    end
end

---@generic T
---@param orig T
---@param dest? table
---@return T
function shallowcopy(orig, dest)
    if type(orig) ~= "table" then return orig end
    dest = dest or {}
    for key, value in pairs(orig) do
        dest[key] = value
    end
    return dest
end

local function clone(value, copies, with_metatables)
    if type(value) ~= "table" then return value end
    if copies[value] then return copies[value] end
    local metatable = getmetatable(value)
    if metatable and not with_metatables then return tostring(value) end
    local copy = {}
    copies[value] = copy
    for key, item in pairs(value) do
        copy[clone(key, copies, with_metatables)] = clone(item, copies, with_metatables)
    end
    return setmetatable(copy, metatable)
end

---@generic T
---@param object T
---@return T
function deepcopy(object)
    return clone(object, {}, true)
end

---A deep copy in which objects become their text.
---@type fun(object: any): any
function deepcopynometa(object)
    return clone(object, {}, false)
end

---@type fun(list: any[], ...: any[]): any[]
function ConcatArrays(list, ...)
    for _, more in ipairs({ ... }) do
        for _, value in ipairs(more) do
            list[#list + 1] = value
        end
    end
    return list
end

---@type fun(...: any[]): any[]
function JoinArrays(...)
    return ConcatArrays({}, ...)
end

local function filter(list, keep)
    local kept = {}
    for _, value in ipairs(list) do
        if keep(value) then kept[#kept + 1] = value end
    end
    return kept
end

local function distinct(list)
    local seen = {}
    return filter(list, function(value)
        local first = not seen[value]
        seen[value] = true
        return first
    end)
end

---@type fun(source: any[], exceptions: any[]): any[]
function ExceptionArrays(source, exceptions)
    return filter(source, function(value) return not table.contains(exceptions, value) end)
end

---@type fun(...: any[]): any[]
function ArrayUnion(...)
    return distinct(JoinArrays(...))
end

---@type fun(...: any[]): any[]
function ArrayIntersection(first, ...)
    local common = ConcatArrays({}, (assert(first, "ArrayIntersection needs a list")))
    for _, other in ipairs({ ... }) do
        common = filter(common, function(value) return table.contains(other, value) end)
    end
    return common
end

---@type fun(orig: any[], addition: any, times?: integer): any[]
function ExtendedArray(orig, addition, times)
    local extended = shallowcopy(orig)
    for _ = 1, times or 1 do
        extended[#extended + 1] = addition
    end
    return extended
end

---@type fun(sparse: table<integer, any>): any[]
function GetFlattenedSparse(sparse)
    local dense = sortedKeys(sparse)
    for i, index in ipairs(dense) do
        dense[i] = sparse[index]
    end
    return dense
end

local function collect_leaves(tree, leaves)
    for _, node in pairs(tree) do
        if type(node) == "table" then
            collect_leaves(node, leaves)
        else
            leaves[#leaves + 1] = node
        end
    end
    return leaves
end

---@type fun(tree: table, unique?: boolean): any[]
function FlattenTree(tree, unique)
    local leaves = collect_leaves(tree, {})
    return unique and distinct(leaves) or leaves
end

local function merge(combine, ...)
    local merged = {}
    for _, map in ipairs({ ... }) do
        for key, value in pairs(map) do
            merged[key] = combine(merged[key], value)
        end
    end
    return merged
end

---@type fun(...: table): table
function MergeMaps(...)
    return merge(function(_, new) return new end, ...)
end

---@type fun(...: table<any, number>): table<any, number>
function MergeMapsAdditively(...)
    return merge(function(sum, new) return (sum or 0) + new end, ...)
end

---@type fun(...: table): table
function MergeMapsDeep(...)
    return merge(function(old, new)
        assert(old == nil or type(old) == type(new), "cannot merge values of different types")
        return type(new) == "table" and MergeMapsDeep(old or {}, new) or new
    end, ...)
end

---Merges lists of { key, value } pairs; a later pair takes the place of an earlier one.
---@type fun(...: table[]): table[]
function MergeKeyValueList(...)
    local merged = {}
    for _, pair in ipairs(JoinArrays(...)) do
        local at = 1
        while merged[at] and merged[at][1] ~= pair[1] do at = at + 1 end
        if merged[at] then merged[at][2] = pair[2] else merged[at] = pair end
    end
    return merged
end

---@type fun(base: table, subtract: table): table
function SubtractMapKeys(base, subtract)
    local rest = shallowcopy(base)
    for key, taken in pairs(subtract) do
        local inner = type(taken) == "table" and type(rest[key]) == "table" and SubtractMapKeys(rest[key], taken)
        rest[key] = inner and next(inner) ~= nil and inner or nil
    end
    return rest
end

---@type fun(count: integer, index: integer): integer
function circular_index_number(count, index)
    return (index - 1) % count + 1
end

---@type fun(list: any[], index: integer): any
function circular_index(list, index)
    return list[circular_index_number(#list, index)]
end
