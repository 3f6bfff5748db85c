PRINT_SOURCE = false

local KEPT_LINES = 20
local loggers, recent = {}, {}

---@param fn fun(line: string)
function AddPrintLogger(fn)
    loggers[#loggers + 1] = fn
end

local function joined(...)
    local parts = { ... }
    for i = 1, select("#", ...) do
        parts[i] = tostring(parts[i]) .. "\t"
    end
    return table.concat(parts)
end

---Writes to the game's log.
function nolineprint(...)
    local line = joined(...)
    for _, logger in ipairs(loggers) do
        logger(line)
    end
end

print = nolineprint -- luacheck: ignore 121

---@return string[]
function GetConsoleOutputList()
    return recent
end

---@param s string
---@return string
function escape_lua_pattern(s)
    return (s:gsub("[%^%$%(%)%%%.%[%]%*%+%-%?]", "%%%0"):gsub("%z", "%%z"))
end

AddPrintLogger(function(line)
    recent[#recent + 1] = line
    if #recent > KEPT_LINES then table.remove(recent, 1) end
end)
AddPrintLogger(function(line) TheSim:LuaPrint(line) end)
