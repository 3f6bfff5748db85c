-- The words of chains such as `assert.is_not.same` and `match.is_string`.
local concat, error, ipairs, tostring, type = table.concat, error, ipairs, tostring, type

local Words = {}

--- Each namespace maps a word to { name, callback }.
Words.namespaces = { modifier = {}, assertion = {}, matcher = {} }

---@param namespace "modifier"|"assertion"|"matcher"
---@param names string one or more, with spaces between
---@param entry table with a `callback`
function Words.define(namespace, names, entry)
    Words.namespaces[namespace] = Words.namespaces[namespace] or {}
    for name in names:lower():gmatch("%S+") do
        Words.namespaces[namespace][name] = entry
    end
end

--- Adds a key's words to a copy of `parts`.
---@return string[]
function Words.append(parts, key)
    local longer = {}
    for index, part in ipairs(parts) do
        longer[index] = part
    end
    for part in tostring(key):lower():gmatch("[^_]+") do
        longer[#longer + 1] = part
    end
    return longer
end

--- Groups parts into known words, longest first from the end, since a word may itself hold underscores.
---@param parts string[]
---@param namespace "assertion"|"matcher"
---@return table[] modifiers
---@return table? final the assertion or matcher in the chain
---@return string? name its word
function Words.resolve(parts, namespace)
    local modifiers, final, name, last = {}, nil, nil, #parts
    while last > 0 do
        local first, word, entry = 0, nil, nil
        while not entry and first < last do
            first = first + 1
            word = concat(parts, "_", first, last)
            entry = not final and Words.namespaces[namespace][word] or Words.namespaces.modifier[word]
        end
        if type(entry) ~= "table" then
            error(("unknown modifier or %s '%s' in '%s'"):format(namespace, word, concat(parts, "_")), 3)
        elseif entry == Words.namespaces.modifier[word] then
            table.insert(modifiers, 1, entry)
        else
            final, name = entry, word
        end
        last = first - 1
    end
    return modifiers, final, name
end

Words.define("modifier", "a an the is are was has does", { callback = function() end })
Words.define("modifier", "not no", { callback = function(state) state.mod = not state.mod end })
Words.define("modifier", "message", {
    callback = function(state, arguments)
        if arguments and arguments.n > 0 then state.failure_message = arguments[1] end
    end,
})

return Words
