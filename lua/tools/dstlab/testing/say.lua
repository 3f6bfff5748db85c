-- Message templates by key and language, under the name `say`, for suites that register assertions of their own.
local ipairs, tostring, type = ipairs, tostring, type

local languages, current, fallback = { en = {} }, "en", "en"

local say = {}

---@param key string
---@param template string with `%s` for each value
function say:set(key, template)
    languages[current][key] = template
end

---@param name string
function say:set_namespace(name)
    languages[name], current = languages[name] or {}, name
end

---@param name string
function say:set_fallback(name)
    languages[name], fallback = languages[name] or {}, name
end

local function fill(_, key, values)
    local template = languages[current][key] or languages[fallback][key]
    if not template then return nil end
    local texts, used = {}, 0
    for index, value in ipairs(type(values) == "table" and values or {}) do
        texts[index] = tostring(value)
    end
    return (tostring(template):gsub("%%([s%%])", function(letter)
        if letter == "%" then return letter end
        used = used + 1
        return texts[used] or "nil"
    end))
end

return setmetatable(say, { __call = fill })
