-- The world's events, and which variables of TheWorld.state each one sets.
local Watchers = require("components/worldstate/watchers")

local PHASES = { "day", "dusk", "night" }
local PRECIPITATION = { rain = "raining", snow = "snowing", lunarhail = "lunarhailing", acidrain = "acidraining" }
local WEATHER = { "moisture", "pop", "precipitationrate", "snowlevel", "lunarhaillevel", "lunarhailrate", "wetness" }

---@param worldstate WorldState
return function(worldstate)
    local world, state = worldstate.inst, worldstate.data

    -- A flag with a `span` also has watchers called "start" and "stop" and that span.
    local function set(var, value, span)
        if value == nil or state[var] == value then return end
        state[var] = value
        Watchers.notify(var, value)
        if span then Watchers.notify((value and "start" or "stop") .. span) end
    end

    local function set_choice(var, prefix, choices, chosen)
        set(var, chosen)
        for _, choice in ipairs(choices) do
            set("is" .. prefix .. choice, choice == chosen, prefix .. choice)
        end
    end

    local function set_moon_flags(prefix)
        local visible, moon = state["is" .. prefix .. "night"], state[prefix .. "moonphase"]
        set("is" .. prefix .. "fullmoon", visible and moon == "full", "fullmoon")
        set("is" .. prefix .. "newmoon", visible and moon == "new", "newmoon")
    end

    local function on(event, handler)
        world:ListenForEvent(event, function(_, data) handler(data) end)
    end

    on("clocktick", function(data)
        set("time", data.time)
        set("timeinphase", data.timeinphase)
    end)
    on("cycleschanged", function(cycles) set("cycles", cycles) end)
    on("phasechanged", function(phase)
        for _, prefix in ipairs({ "", "cave" }) do
            set_choice(prefix .. "phase", prefix, PHASES, phase)
            set_moon_flags(prefix)
        end
    end)
    on("moonphasechanged2", function(data)
        for _, prefix in ipairs({ "", "cave" }) do
            set("is" .. prefix .. "waxingmoon", data.waxing)
            set(prefix .. "moonphase", data.moonphase)
            set_moon_flags(prefix)
        end
    end)
    on("ms_stormchanged", function(data)
        if data and data.stormtype == STORM_TYPES.MOONSTORM then set("isalterawake", data.setting) end
    end)
    on("nightmareclocktick", function(data)
        set("nightmaretime", data.time)
        set("nightmaretimeinphase", data.timeinphase)
    end)
    on("nightmarephasechanged", function(phase)
        set_choice("nightmarephase", "nightmare", { "calm", "warn", "wild", "dawn" }, phase)
    end)
    on("seasontick", function(data)
        set_choice("season", "", { "autumn", "winter", "spring", "summer" }, data.season)
        set("elapseddaysinseason", data.elapseddaysinseason)
        set("remainingdaysinseason", data.remainingdaysinseason)
        set("seasonprogress", data.progress)
    end)
    on("seasonlengthschanged", function(lengths)
        for season, length in orderedPairs(lengths) do
            set(season .. "length", length)
        end
    end)
    on("temperaturetick", function(temperature) set("temperature", temperature) end)
    on("weathertick", function(data)
        for _, var in ipairs(WEATHER) do
            set(var, data[var])
        end
    end)
    on("moistureceilchanged", function(ceiling) set("moistureceil", ceiling) end)
    on("precipitationchanged", function(current)
        set("precipitation", current)
        for kind, flag in orderedPairs(PRECIPITATION) do
            set("is" .. flag, kind == current, kind)
        end
    end)
    on("snowcoveredchanged", function(covered) set("issnowcovered", covered) end)
    on("wetchanged", function(wet) set("iswet", wet) end)
end
