local write = {}

local WIDTH = 120

---What is written in place of a function.
write.FUNCTION = "game_only"

---Starts a new output file.
function write.file(path, summary)
    Lab.out("@@ " .. path)
    Lab.out("-- " .. summary .. " Written by scripts/record-game-facts.ts.")
end

function write.sorted_keys(map)
    local keys = table.getkeys(map)
    table.sort(keys, function(a, b)
        if type(a) ~= type(b) then return type(a) == "number" end
        return a < b
    end)
    return keys
end

---Fills lines with the items, each line starting with `indent`.
function write.wrap(items, indent, ending)
    local lines, line = {}, nil
    for _, item in ipairs(items) do
        if line and (#line + #item + 4 > WIDTH or (line .. item):find("\n")) then
            lines[#lines + 1], line = line, nil
        end
        line = line and line .. " " .. item or indent .. item
    end
    lines[#lines + 1] = line
    return table.concat(lines, ending or "\n")
end

local function number(value)
    if value == math.huge or value == -math.huge then return value > 0 and "math.huge" or "-math.huge" end
    for digits = 14, 16 do
        local text = ("%." .. digits .. "g"):format(value)
        if tonumber(text) == value then return text end
    end
    return ("%.17g"):format(value)
end

function write.key(key)
    local is_name = type(key) == "string" and key:find("^[%a_][%w_]*$") and loadstring("local " .. key)
    return is_name and key or "[" .. write.value(key) .. "]"
end

---A value as Lua source; `used` is how much of its first line is taken already.
function write.value(value, indent, used)
    if type(value) == "number" then return number(value) end
    if type(value) == "string" then return ("%q"):format(value) end
    if type(value) == "function" then return write.FUNCTION end
    if type(value) ~= "table" then return tostring(value) end
    indent = indent or ""
    local inner, items, position = indent .. "    ", {}, 0
    for _, key in ipairs(write.sorted_keys(value)) do
        local prefix = key == position + 1 and "" or write.key(key) .. " = "
        if prefix == "" then position = key end
        items[#items + 1] = prefix .. write.value(value[key], inner, #prefix) .. ","
    end
    local line = #items == 0 and "{}" or "{ " .. table.concat(items, " "):sub(1, -2) .. " }"
    if #indent + (used or 0) + #line < WIDTH and not line:find("\n") then return line end
    return "{\n" .. write.wrap(items, inner) .. "\n" .. indent .. "}"
end

---A long string in which every word has a space on each side, so that a plain find looks one up.
function write.words(words)
    table.sort(words)
    return "[[\n" .. write.wrap(words, " ", " .\n") .. " .\n]]"
end

---Groups names under the first subject that has a pattern for them; the last subject takes the rest.
function write.by_subject(names, subjects)
    local groups = {}
    local function subject_of(name)
        for _, subject in ipairs(subjects) do
            for pattern in (subject[2] or ""):gmatch("%S+") do
                if name:find(pattern) then return subject[1] end
            end
        end
        return subjects[#subjects][1]
    end
    for _, name in ipairs(names) do
        local subject = subject_of(name)
        groups[subject] = groups[subject] or {}
        table.insert(groups[subject], name)
    end
    return groups
end

---What a script of the game sets when run afresh, before anything else has changed it.
function write.globals_of(script)
    local globals = setmetatable({}, { __index = _G })
    setfenv(kleiloadlua("scripts/" .. script .. ".lua"), globals)()
    return globals
end

return write
