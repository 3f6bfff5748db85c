-- Collects a case's log, each line with its tick, and prints it under the case's title.
local Transcript = {}
Transcript.__index = Transcript

local function Show(value, depth)
    local kind = type(value)
    if kind == "number" then
        return (("%.3f"):format(value + 1e-7):gsub("^%-0%.000$", "0.000"):gsub("%.?0+$", ""))
    elseif kind == "function" then
        return "fn"
    elseif kind ~= "table" then
        return tostring(value)
    elseif rawget(value, "label") or rawget(value, "GUID") then
        return rawget(value, "label") or value.prefab or "entity"
    elseif rawget(value, "action") and rawget(value, "onsuccess") then
        return ("<%s %s>"):format(value.action.id, Show(value.target or value:GetActionPoint(), 1))
    elseif depth == 0 then
        return "{}"
    end
    local fields = {}
    for key, field in pairs(value) do
        fields[#fields + 1] = Show(key, 0) .. "=" .. Show(field, depth - 1)
    end
    table.sort(fields)
    return "{" .. table.concat(fields, ",") .. "}"
end

function Transcript.show(...)
    local words, count = {}, select("#", ...)
    while count > 0 and select(count, ...) == nil do
        count = count - 1
    end
    for i = 1, count do
        words[i] = Show(select(i, ...), 2)
    end
    return table.concat(words, " ")
end

function Transcript.new(title)
    return setmetatable({ title = title, lines = {}, start = GetTick() }, Transcript)
end

function Transcript:note(...)
    self.lines[#self.lines + 1] = GetTick() - self.start .. " " .. Transcript.show(...)
end

-- Notes each call of the object's named methods.
function Transcript:watch(object, ...)
    for _, name in ipairs({ ... }) do
        local method = object[name]
        rawset(object, name, function(receiver, ...)
            self:note(name, ...)
            return method(receiver, ...)
        end)
    end
end

function Transcript:print()
    Lab.out(self.title)
    for _, line in ipairs(self.lines) do Lab.out(" " .. line) end
end

return Transcript
