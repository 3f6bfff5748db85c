local RATE = 0.5
local WETTING, DRYING = 0.75 * RATE, 0.15
local MOST_WETNESS, WET_ABOVE, DRY_BELOW = 100, TUNING.MOISTURE_WET_THRESHOLD, TUNING.MOISTURE_DRY_THRESHOLD

---Rain and snow, only on request ("ms_forceprecipitation"): unlike the game's, this sky never turns by itself.
---@class Weather
return Class(function(self, inst)
    self.inst = inst

    local world = TheWorld
    local falling, wetness = false, 0
    local sent_falling, sent_wetness = net_bool(inst.GUID, "weather._falling"), net_float(inst.GUID, "weather._wetness")
    -- The world hears of a change one tick late, as it does through the game's net variable.
    local previous_kind

    local function announce(event, value, previous)
        if value ~= previous then world:PushEvent(event, value) end
    end

    ---@param dt number
    function self.OnUpdate(_, dt)
        local state = world.state
        if not world.ismastersim then falling, wetness = sent_falling:value(), sent_wetness:value() end
        local kind = not falling and "none" or state.temperature < 0 and "snow" or "rain"
        wetness = Clamp(wetness + dt * (kind == "rain" and WETTING or -DRYING), 0, MOST_WETNESS)
        if world.ismastersim then
            sent_falling:set(falling)
            sent_wetness:set(wetness)
        end
        announce("precipitationchanged", previous_kind or kind, state.precipitation)
        previous_kind = kind
        announce("wetchanged", wetness > (state.iswet and DRY_BELOW or WET_ABOVE), state.iswet)
        world:PushEvent("weathertick", {
            moisture = state.moisture,
            pop = falling and 1 or 0,
            precipitationrate = falling and RATE or 0,
            snowlevel = state.snowlevel,
            lunarhaillevel = 0,
            wetness = wetness,
            light = 1,
        })
    end
    self.LongUpdate = self.OnUpdate

    ---@return table
    function self.OnSave()
        return { falling = falling, wetness = wetness }
    end

    ---@param data table
    function self.OnLoad(_, data)
        falling, wetness = data.falling or false, data.wetness or 0
    end

    ---@return string
    function self.GetDebugString()
        return ("%s, wetness %2.2f"):format(world.state.precipitation, wetness)
    end

    inst:ListenForEvent("ms_forceprecipitation", function(_, enable) falling = enable ~= false end, world)
    inst:ListenForEvent("ms_deltawetness", function(_, delta)
        wetness = Clamp(wetness + delta, 0, MOST_WETNESS)
    end, world)
    inst:StartUpdatingComponent(self)
end)
