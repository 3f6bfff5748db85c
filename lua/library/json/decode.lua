local UNESCAPED = { a = "\a", b = "\b", f = "\f", n = "\n", r = "\r", t = "\t", v = "\v" }
local WORDS = { ["true"] = { true }, ["false"] = { false }, null = {} }

local function fail(problem, at)
    error(("%s at position %d of the JSON text"):format(problem, at), 0)
end

local function next_token(text, at)
    at = text:find("%S", at) or fail("Unexpected end", at)
    if text:sub(at, at + 1) ~= "/*" then return text:sub(at, at), at end
    return next_token(text, (text:find("*/", at + 2, true) or fail("Unterminated comment", at)) + 2)
end

local function read_string(text, start, quote)
    local at = start
    repeat
        at = text:find("[\\" .. quote .. "]", at + 1) or fail("Unterminated string", start)
        local closed = text:sub(at, at) == quote
        if not closed then at = at + 1 end
    until closed
    return text:sub(start + 1, at - 1):gsub("\\(.)", function(letter) return UNESCAPED[letter] or letter end), at + 1
end

local read_value

local function read_members(text, at, closer, read_member)
    local result, count, token = {}, 0
    while true do
        token, at = next_token(text, at)
        if token == closer then return result, at + 1 end
        count = count + 1
        at = read_member(result, text, token == "," and at + 1 or at, count)
    end
end

local function read_element(array, text, at, index)
    array[index], at = read_value(text, at)
    return at
end

local function read_field(object, text, at)
    local key, after = read_value(text, at)
    local token, colon = next_token(text, after)
    if token ~= ":" then fail("Expected a colon", colon) end
    object[key], after = read_value(text, colon + 1)
    return after
end

function read_value(text, from)
    local token, at = next_token(text, from)
    if token == "{" then return read_members(text, at + 1, "}", read_field) end
    if token == "[" then return read_members(text, at + 1, "]", read_element) end
    if token == '"' or token == "'" then return read_string(text, at, token) end
    local word = text:match("^[%w+.-]*", at)
    local meaning = WORDS[word] or tonumber(word) and { tonumber(word) } or fail("Unexpected character", at)
    return meaning[1], at + #word
end

---@param text string
---@param start? integer
---@return any value, integer next the position after the value
function json.decode(text, start)
    return read_value(text, start or 1)
end
