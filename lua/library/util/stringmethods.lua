-- What the game adds to `string`.

string.utf8char, string.utf8sub, string.utf8len = utf8char, utf8substr, utf8strlen
string.utf8upper, string.utf8lower = utf8strtoupper, utf8strtolower

---Splits at any of the characters in `separators`, and drops empty pieces.
---@type fun(text: string, separators?: string): string[]
function string.split(text, separators)
    local pieces = {}
    for piece in text:gmatch("[^" .. (separators or ":") .. "]+") do
        pieces[#pieces + 1] = piece
    end
    return pieces
end

---@type fun(text: string, prefix: string): boolean
function string.starts(text, prefix)
    return text:sub(1, #prefix) == prefix
end

---@type fun(text: string, pattern: string, init?: integer, plain?: boolean): integer[][]
function string.findall(text, pattern, init, plain)
    if pattern == "" then require("dstlab/host").unsupported("feature", "findall or rfind with an empty pattern") end
    local spans = {}
    local first, last = text:find(pattern, init or 1, plain)
    while first and first <= #text do
        spans[#spans + 1] = { first, last }
        first, last = text:find(pattern, math.max(first, last) + 1, plain)
    end
    return spans
end

---@type fun(text: string, pattern: string, init?: integer, plain?: boolean): integer?, integer?
function string.rfind(text, pattern, init, plain)
    local span = table.remove(string.findall(text, pattern, init, plain))
    if not span then return nil end
    return span[1], span[2]
end

---@type fun(text: string, query: string, init?: integer): integer?, integer?
function string.rfind_plain(text, query, init)
    local first, last = text:reverse():find(query:reverse(), init, true)
    if not first then return nil end
    return #text - last + 1, #text - first + 1
end

---@param length integer
---@param class? string the inside of a pattern's set, such as "%l%d"
---@return string
function string.random(length, class)
    if class == "" then return "" end
    local pattern = (class == nil or class == ".") and "." or "[" .. class .. "]"
    local alphabet, picked = {}, {}
    for code = 0, 255 do
        alphabet[#alphabet + 1] = string.char(code):match(pattern)
    end
    for i = 1, length do
        picked[i] = alphabet[math.random(#alphabet)]
    end
    return table.concat(picked)
end

---@type fun(text: string, needles: string[]): boolean
function StringContainsAnyInArray(text, needles)
    for _, needle in ipairs(needles) do
        if text:find(needle) then return true end
    end
    return false
end

---The text of a value, without its __tostring.
---@type fun(value: any): string
function rawstring(value)
    local metatable = type(value) == "table" and getmetatable(value)
    if not metatable then return tostring(value) end
    local text = tostring(setmetatable(value, nil))
    setmetatable(value, metatable)
    return text
end

local function outline(t, indent, lines)
    for key, value in pairs(t) do
        local nested = type(value) == "table"
        lines[#lines + 1] = indent .. tostring(key) .. (nested and ":" or ": " .. tostring(value)) .. "\n"
        if nested then outline(value, indent .. " ", lines) end
    end
    return lines
end

---@type fun(t: table): string
function PrintTable(t)
    return table.concat(outline(t, "", {}))
end
