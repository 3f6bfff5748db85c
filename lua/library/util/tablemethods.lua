-- What the game adds to `table`.

---@type fun(t: table, value: any): any
function table.reverselookup(t, value)
    for key, candidate in pairs(t) do
        if candidate == value then return key end
    end
    return nil
end

---@type fun(t: table?, element: any): boolean
function table.contains(t, element)
    return t ~= nil and table.reverselookup(t, element) ~= nil
end

---@type fun(t: table?, key: any): boolean
function table.containskey(t, key)
    return t ~= nil and key ~= nil and rawget(t, key) ~= nil
end

---@type fun(t: table): any[]
function table.getkeys(t)
    local keys = {}
    for key in pairs(t) do
        keys[#keys + 1] = key
    end
    return keys
end

---@type fun(list: any[]): any[]
function table.reverse(list)
    local reversed = {}
    for i = #list, 1, -1 do
        reversed[#list - i + 1] = list[i]
    end
    return reversed
end

---@type fun(list: any[]): any[]
function table.reverse_inplace(list)
    local past_end = #list + 1
    for i = 1, #list / 2 do
        list[i], list[past_end - i] = list[past_end - i], list[i]
    end
    return list
end

---@type fun(t: table): table
function table.invert(t)
    local inverse = {}
    for key, value in pairs(t) do
        inverse[value] = key
    end
    return inverse
end

---Removes the first occurrence, and returns it.
---@type fun(list: any[], value: any): any
function table.removearrayvalue(list, value)
    for i, candidate in ipairs(list) do
        if candidate == value then return table.remove(list, i) end
    end
end

---@type fun(t: table, value: any): any
function table.removetablevalue(t, value)
    local key = table.reverselookup(t, value)
    if key == nil then return end
    t[key] = nil
    return value
end

---Counts the entries that hold `value`, or all of them.
---@type fun(t: table, value?: any): integer
function table.count(t, value)
    local count = 0
    for _, candidate in pairs(t) do
        if value == nil or candidate == value then count = count + 1 end
    end
    return count
end

---Sets "a.b.c", making the tables on the way.
---@type fun(root: table?, path: string, value: any)
function table.setfield(root, path, value)
    if type(root) ~= "table" then root, path, value = _G, root, path end
    local steps = path:split(".")
    local last = table.remove(steps)
    for _, step in ipairs(steps) do
        if rawget(root, step) == nil then root[step] = {} end
        root = root[step]
    end
    root[last] = value
end

local function descend(value, steps)
    for _, step in ipairs(steps) do
        if type(value) ~= "table" then return nil end
        value = value[step]
    end
    return value
end

---Reads "a.b.c".
---@type fun(root: table?, path: string): any
function table.getfield(root, path)
    if type(root) ~= "table" then root, path = _G, root end
    return descend(root, path:split("."))
end

---@type fun(root: table, expected: type, ...: any): any
function table.typecheckedgetfield(root, expected, ...)
    local value = descend(root, { ... })
    if type(value) == expected then return value end
end

---The dotted path to the first place, at any depth, where these keys follow each other.
---@type fun(root: table, names: string|string[]): string?
function table.findpath(root, names)
    if type(names) == "string" then names = { names } end
    if names and names[1] and descend(root, names) ~= nil then return table.concat(names, ".") end
    for key, child in pairs(root) do
        local path = type(child) == "table" and table.findpath(child, names)
        if path then return key .. "." .. path end
    end
end
table.findfield = table.findpath

---@type fun(a: table, b: table): boolean
function table.keysareidentical(a, b)
    for key in pairs(a) do
        if b[key] == nil then return false end
    end
    return table.count(a) == table.count(b)
end
