local ESCAPES = { ["\\"] = "\\\\", ['"'] = '\\"', ["\n"] = "\\n", ["\t"] = "\\t", ["\r"] = "\\r" }
local LOOSE_ESCAPES = MergeMaps(ESCAPES, { ["'"] = "\\'" })
local STRICT_ESCAPES = MergeMaps(ESCAPES, { ["\b"] = "\\b", ["\f"] = "\\f" })
local ENCODABLE = { string = true, number = true, boolean = true, table = true }

local function is_encodable(value)
    return ENCODABLE[type(value)] or value == json.null
end

local function array_length(t)
    local length = 0
    for key, value in pairs(t) do
        if type(key) == "number" and key >= 1 and key % 1 == 0 then
            if not is_encodable(value) then return nil end
            length = math.max(length, key)
        elseif is_encodable(value) and not (key == "n" and value == #t) then
            return nil
        end
    end
    return length
end

local function encode(value, escapes)
    local kind = type(value)
    if value == nil or value == json.null then return "null" end
    if kind == "string" then return '"' .. value:gsub("[%c\\\"']", escapes) .. '"' end
    if kind == "number" or kind == "boolean" then return tostring(value) end
    assert(kind == "table", "a " .. kind .. " cannot be written as JSON")
    local items, length = {}, array_length(value)
    if length then
        for i = 1, length do
            items[i] = encode(value[i], escapes)
        end
        return "[" .. table.concat(items, ",") .. "]"
    end
    for key, item in pairs(value) do
        if is_encodable(key) and is_encodable(item) then
            items[#items + 1] = encode(tostring(key), escapes) .. ":" .. encode(item, escapes)
        end
    end
    return "{" .. table.concat(items, ",") .. "}"
end

---@type fun(value: any): string
function json.encode(value)
    return encode(value, LOOSE_ESCAPES)
end

---Encodes for readers other than the game.
---@type fun(value: any): string
function json.encode_compliant(value)
    return encode(value, STRICT_ESCAPES)
end

---@type fun(text: string): string
function json.encodeString_compliant(text)
    return encode(text, STRICT_ESCAPES):sub(2, -2)
end
