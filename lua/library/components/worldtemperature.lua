local LOWEST, HIGHEST, WINTER_EDGE, SUMMER_EDGE = -25, 95, 5, 55
local PHASE_SWING = { day = 5, night = -6 }

local function arc(progress)
    return math.sin(PI * progress)
end

local BY_SEASON = {
    winter = function(progress) return Lerp(WINTER_EDGE, LOWEST, arc(progress)) end,
    spring = function(progress) return Lerp(WINTER_EDGE, SUMMER_EDGE, progress) end,
    summer = function(progress) return Lerp(SUMMER_EDGE, HIGHEST, arc(progress)) end,
    autumn = function(progress) return Lerp(SUMMER_EDGE, WINTER_EDGE, progress) end,
}

---The air's temperature, from the season and the time of day. The game adds a slow noise of up to 8 degrees.
---@class WorldTemperature
return Class(function(self, inst)
    self.inst = inst

    local seasonal, daily, multiplier, locus = BY_SEASON.autumn(0.5), 0, 1, 0

    local function temperature()
        return (seasonal + daily - locus) * multiplier + locus
    end

    function self.OnUpdate()
        TheWorld:PushEvent("temperaturetick", temperature())
    end
    self.LongUpdate = self.OnUpdate

    ---Scales how far the temperature strays from `new_locus`, as caves do.
    ---@param new_multiplier number
    ---@param new_locus number
    function self.SetTemperatureMod(_, new_multiplier, new_locus)
        multiplier, locus = new_multiplier, new_locus
        self:OnUpdate()
    end

    ---@return string
    function self.GetDebugString()
        return ("%.2f degrees, scaled by %.2f about %.1f"):format(temperature(), multiplier, locus)
    end

    inst:ListenForEvent("seasontick", function(_, data) seasonal = BY_SEASON[data.season](data.progress) end, TheWorld)
    inst:ListenForEvent("clocktick", function(_, data)
        daily = (PHASE_SWING[data.phase] or 0) * arc(data.timeinphase)
    end, TheWorld)
    inst:StartUpdatingComponent(self)
end)
