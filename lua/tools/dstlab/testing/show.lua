-- Values and differences as failure messages show them.
local Compare = require("dstlab/testing/compare")
local Settings = require("dstlab/testing/settings")

local ipairs, next, pcall, rawget, tostring, type = ipairs, next, pcall, rawget, tostring, type
local concat, sort, getmetatable = table.concat, table.sort, debug.getmetatable

local MOST_FIELDS, MOST_DIFFERENCES = 12, 20

local Show = {}

local function show_key(key)
    if type(key) == "string" and key:match("^[%a_][%w_]*$") then return key end
    return "[" .. Show.value(key, 0) .. "]"
end

local function show_table(value, depth)
    if Compare.is_matcher(value) then return "match." .. value.words end
    if rawget(getmetatable(value) or {}, "__tostring") then
        local is_shown, text = pcall(tostring, value)
        if is_shown and type(text) == "string" then return text end
    end
    if next(value) == nil then return "{}" end
    if depth == 0 then return "{ ... }" end
    local items, fields = {}, {}
    for index, item in ipairs(value) do
        items[index] = Show.value(item, depth - 1)
    end
    for key, item in next, value do
        if not items[key] then fields[#fields + 1] = show_key(key) .. " = " .. Show.value(item, depth - 1) end
    end
    sort(fields)
    for _, field in ipairs(fields) do
        items[#items + 1] = field
    end
    local rest = #items > MOST_FIELDS and (", ... %d more"):format(#items - MOST_FIELDS) or ""
    return "{ " .. concat(items, ", ", 1, rest == "" and #items or MOST_FIELDS) .. rest .. " }"
end

---@param depth? integer how many levels of tables to open
---@return string
function Show.value(value, depth)
    local custom = Settings.format(value)
    if custom then return custom end
    if type(value) == "string" then return (("%q"):format(value):gsub("\\\n", "\\n")) end
    if type(value) == "table" then return show_table(value, depth or Settings.parameter("TableFormatLevel")) end
    -- Two numbers that differ must not look alike.
    if type(value) == "number" and tostring(value) + 0 ~= value then return ("%.17g"):format(value) end
    return tostring(value)
end

---@param values table packed
---@return string
function Show.list(values)
    local texts = {}
    for index = 1, values.n do
        texts[index] = Show.value(values[index])
    end
    return "(" .. concat(texts, ", ") .. ")"
end

local function show_path(path)
    local key = show_key(path.key)
    if not path.parent then return key end
    return show_path(path.parent) .. (key:sub(1, 1) == "[" and "" or ".") .. key
end

--- One line for each field that differs.
---@return string
function Show.differences(differences)
    local lines = {}
    for index, found in ipairs(differences) do
        local values = ("expected %s, got %s"):format(Show.value(found.expected), Show.value(found.actual))
        if not found.path then return values end
        lines[index] = "  " .. show_path(found.path) .. ": " .. values
    end
    sort(lines)
    local hidden = #lines - MOST_DIFFERENCES
    local shown = concat(lines, "\n", 1, hidden > 0 and MOST_DIFFERENCES or #lines)
    return "the tables differ at\n" .. shown .. (hidden > 0 and ("\n  and %d more"):format(hidden) or "")
end

return Show
