require("util")

local SUBJECTS = "numbers gameplay characters crafting events tiles worldgen input graphics colours server"
for subject in SUBJECTS:gmatch("%S+") do
    require("constants/" .. subject)
end

TileGroups = {}
GROUND_NAMES = {}
for name, tile in pairs(WORLD_TILES) do
    GROUND_NAMES[tile] = name
end

---@return table<string, integer>
function GetWorldTileMap()
    return shallowcopy(WORLD_TILES)
end

---@param event string one of SPECIAL_EVENTS
---@return boolean
function IsSpecialEventActive(event)
    return WORLD_SPECIAL_EVENT == event or WORLD_EXTRA_EVENTS[event] == true
end

---@param special_event? string
---@param extra_events? table<string, true>
---@return table<string, true>
function GetAllActiveEvents(special_event, extra_events)
    local events = shallowcopy(extra_events or {})
    if special_event then events[special_event] = true end
    events[SPECIAL_EVENTS.NONE] = nil
    return events
end

local function active_events()
    return sortedKeys(GetAllActiveEvents(WORLD_SPECIAL_EVENT, WORLD_EXTRA_EVENTS))
end

---@return integer
function GetActiveSpecialEventCount() return #active_events() end
---@return boolean
function IsAnySpecialEventActive() return #active_events() > 0 end

---@return string?
function GetFirstActiveSpecialEvent()
    return WORLD_SPECIAL_EVENT ~= SPECIAL_EVENTS.NONE and WORLD_SPECIAL_EVENT or active_events()[1]
end

---@return boolean
function IsAny_YearOfThe_EventActive()
    for _, event in ipairs(active_events()) do
        if IS_YEAR_OF_THE_SPECIAL_EVENTS[event] then return true end
    end
    return false
end

---@type fun(event: string): boolean
function IsFestivalEventActive(event) return WORLD_FESTIVAL_EVENT == event end
---@return boolean
function IsAnyFestivalEventActive() return WORLD_FESTIVAL_EVENT ~= FESTIVAL_EVENTS.NONE end
---@type fun(event: string): boolean
function IsPreviousFestivalEvent(event) return table.contains(PREVIOUS_FESTIVAL_EVENTS, event) end
