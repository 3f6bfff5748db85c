-- Prints values the same way on every run: keys sorted, numbers rounded, entities by prefab.
local function text(value, depth)
    if type(value) == "number" then return (("%.6g"):format(value):gsub("^%-0$", "0"):gsub("^%-nan", "nan")) end
    if type(value) == "string" then return '"' .. value:gsub("\n", "\\n") .. '"' end
    if type(value) == "function" or type(value) == "userdata" then return type(value) end
    if type(value) ~= "table" then return tostring(value) end
    if rawget(value, "GUID") then return "<" .. (value.label or value.prefab or "entity") .. ">" end
    if depth == 0 then return "{...}" end
    local items, named = {}, {}
    for key, item in pairs(value) do
        if type(key) == "number" and key >= 1 and key <= #value and value[1] ~= nil then
            items[key] = text(item, depth - 1)
        else
            named[#named + 1] = (type(key) == "string" and key or text(key, 0)) .. "=" .. text(item, depth - 1)
        end
    end
    for i = 1, table.maxn(items) do items[i] = items[i] or "nil" end
    table.sort(named)
    for _, entry in ipairs(named) do items[#items + 1] = entry end
    return "{" .. table.concat(items, ", ") .. "}"
end

local function show(label, ...)
    local parts = { label .. ":" }
    for i = 1, select("#", ...) do parts[i + 1] = text((select(i, ...)), 5) end
    Lab.out(table.concat(parts, " "))
end

--- Shows what a function returns, or just that it fails.
local function try(label, fn, ...)
    local function finish(ok, ...)
        if ok then show(label, ...) else Lab.out(label .. ": fails") end
    end
    finish(pcall(fn, ...))
end

--- Shows the value of each line, a Lua expression.
local function each(lines)
    for line in lines:gmatch("%S[^\n]*") do try(line, assert(loadstring("return " .. line))) end
end

return setmetatable({ try = try, each = each }, { __call = function(_, ...) show(...) end })
