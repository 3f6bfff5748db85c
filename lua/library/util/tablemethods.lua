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
    for i, value in ipairs(list) do
        reversed[#list - i + 1] = value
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

-- Only a lone dot parts two names.
local function names_in(path)
    local names = { "" }
    for text, dots in path:gmatch("([^.]*)(%.*)") do
        names[#names] = names[#names] .. text .. (dots == "." and "" or dots)
        if dots == "." then names[#names + 1] = "" end
    end
    return names
end

---Sets "a.b.c", making the tables on the way. "a.b." appends to a list.
---@type fun(root: table?, path: string, value: any)
function table.setfield(root, path, value)
    if type(root) ~= "table" then root, path, value = _G, root, path end
    local steps = names_in(path)
    local last = table.remove(steps)
    for _, step in ipairs(steps) do
        if type(rawget(root, step)) ~= "table" then root[step] = {} end
        root = root[step]
    end
    root[last == "" and #root + 1 or last] = value
end

---Reads "a.b.c".
---@type fun(root: table?, path: string): any
function table.getfield(root, path)
    if type(root) ~= "table" then root, path = _G, root end
    for step in path:gmatch("[%w_]+") do
        if root ~= nil then root = root[step] end
    end
    return root
end

---@type fun(root: table, expected: type?, ...: any): any
function table.typecheckedgetfield(root, expected, ...)
    for _, step in ipairs({ ... }) do
        if type(root) ~= "table" then return nil end
        root = root[step]
    end
    if ... ~= nil and type(root) == (expected or type(root)) then return root end
end

local function path_to(node, name, ...)
    if type(node) ~= "table" or name == nil then return nil end
    if node[name] ~= nil and ... == nil then return tostring(name) end
    local rest = path_to(node[name], ...)
    if rest then return tostring(name) .. "." .. rest end
    for key, child in pairs(node) do
        rest = path_to(child, name, ...)
        if rest then return key .. "." .. rest end
    end
end

---The dotted path to the first place where each of these keys lies, at any depth, below the one before.
---@type fun(root: table, names: string|string[]): string?
function table.findpath(root, names)
    assert(names, "table.findpath needs a key or a list of keys")
    return path_to(root, unpack(type(names) == "table" and names or { names }))
end

---@type fun(root: table, key: any): string?
function table.findfield(root, key) return path_to(root, key) end

---@type fun(a: table, b: table): boolean
function table.keysareidentical(a, b)
    for key in pairs(a) do
        if b[key] == nil then return false end
    end
    return table.count(a) == table.count(b)
end
