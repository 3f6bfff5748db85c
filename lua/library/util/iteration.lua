---@type fun(t: table): any[]
function sortedKeys(t)
    local keys = table.getkeys(t)
    table.sort(keys)
    return keys
end

local function by_number_or_text(a, b)
    if type(a) == "number" and type(b) == "number" then return a < b end
    return tostring(a) < tostring(b)
end

---@param t table
---@param before? fun(a: any, b: any): boolean
---@return function iterator over each key's rank, the key and its value, as in the game
function sorted_pairs(t, before)
    local keys, i = table.getkeys(t), 0
    table.sort(keys, before or by_number_or_text)
    return function()
        i = i + 1
        if keys[i] ~= nil then return i, keys[i], t[keys[i]] end
    end
end

---Iterates in the order of the keys.
---@type fun(t: table): function
function orderedPairs(t)
    local step = sorted_pairs(t)
    return function()
        local _, key, value = step()
        return key, value
    end
end

local function previous(list, i)
    if i > 0 then return i - 1, list[i] end
end

---Iterates from the end. As in the game, the number that comes with each value is one less than its index.
---@type fun(list: any[]): function, any[], integer
function ipairs_reverse(list)
    return previous, list, #list
end

local function overridable(event, default)
    return function(t, ...)
        local metatable = debug.getmetatable(t)
        return (metatable and metatable[event] or default)(t, ...)
    end
end

metanext = overridable("__next", next)
metapairs = overridable("__pairs", pairs)
metaipairs = overridable("__ipairs", ipairs)
