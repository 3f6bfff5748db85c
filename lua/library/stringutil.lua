require("stringutil/speech")

---Fills in each {name} that `values` has.
---@type fun(text: string, values: table): string
function subfmt(text, values)
    return (text:gsub("%b{}", function(slot) return values[slot:sub(2, -2)] end))
end

---@type fun(text: string): string
function FirstToUpper(text)
    return text:gsub("^%l", string.upper)
end

---@type fun(text: string): string
function TrimString(text)
    return text:match("^%s*(.-)%s*$")
end

---@type fun(time: number): string
function str_seconds(time)
    local hours, minutes, seconds = math.floor(time / 3600), math.floor(time / 60) % 60, math.floor(time) % 60
    if hours > 0 then return ("%d:%02d:%02d"):format(hours, minutes, seconds) end
    return ("%d:%02d"):format(minutes, seconds)
end

---@type fun(os_time: integer): string
function str_date(os_time)
    return (os.date("%b %d, %Y", os_time):gsub(" 0", " ", 1))
end

---The number of insertions, deletions, changes and swaps between two texts.
---@type fun(a: string, b: string, limit: number): integer
function DamLevDist(a, b, limit)
    assert(limit, "DamLevDist needs a limit as its third argument")
    local older, previous = nil, math.range(0, #b)
    for i = 1, #a do
        local row = { i }
        for j = 1, #b do
            local cost = math.min(previous[j + 1] + 1, row[j] + 1, previous[j] + (a:byte(i) == b:byte(j) and 0 or 1))
            local swapped = i > 1 and j > 1 and a:byte(i) == b:byte(j - 1) and a:byte(i - 1) == b:byte(j)
            row[j + 1] = swapped and math.min(cost, older[j - 1] + 1) or cost
        end
        older, previous = previous, row
    end
    return previous[#b + 1]
end

---@param action? string an action's id
---@param modifier? string
---@return string
function GetActionString(action, modifier)
    local text = STRINGS.ACTIONS[action]
    if type(text) == "table" then
        text = modifier and text[modifier] or text.GENERIC or text[1] and GetRandomItem(text)
    end
    return text or "ACTION"
end

---@param character string
---@return string gender a key of CHARACTER_GENDERS, or "DEFAULT"
function GetGenderStrings(character)
    for gender, characters in pairs(CHARACTER_GENDERS) do
        if table.contains(characters, character) then return gender end
    end
    return "DEFAULT"
end
