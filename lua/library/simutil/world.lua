---@deprecated use TheWorld
function GetWorld() return TheWorld end
---@deprecated use ThePlayer
function GetPlayer() return ThePlayer end

---@return string
function CalledFrom()
    local frame = debug.getinfo(4, "Sln")
    return frame and ("%s, line %d (%s)"):format(frame.source, frame.currentline, frame.name or "?") or ""
end

local function in_spring(amount, factor, forced)
    return (forced or TheWorld.state.isspring) and amount * factor or amount
end

---@type fun(amount: number, forced?: boolean): number
function SpringCombatMod(amount, forced)
    return in_spring(amount, TUNING.SPRING_COMBAT_MOD, forced)
end

---@type fun(amount: number, forced?: boolean): number
function SpringGrowthMod(amount, forced)
    return in_spring(amount, TUNING.SPRING_GROWTH_MODIFIER, forced)
end

local function unlock_recipes_of(event)
    local tech = TECH[table.reverselookup(SPECIAL_EVENTS, event)]
    if tech then tech.SCIENCE = 0 end
end

---@param event? string one of SPECIAL_EVENTS; the present one by default
function ApplySpecialEvent(event)
    if event and event ~= "default" then WORLD_SPECIAL_EVENT = event end
    unlock_recipes_of(WORLD_SPECIAL_EVENT)
end

---@param event? string one of SPECIAL_EVENTS
function ApplyExtraEvent(event)
    if not event or event == "default" or event == SPECIAL_EVENTS.NONE then return end
    WORLD_EXTRA_EVENTS[event] = true
    unlock_recipes_of(event)
end
