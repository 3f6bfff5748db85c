local Arguments = require("dstlab/arguments")
local Host = require("dstlab/host")

local check, one_of = Arguments.check, Arguments.one_of

local TICKS_PER_SECOND = 30
local DEFAULT_WAIT_SECONDS = 30

local function to_ticks(seconds)
    return math.floor(seconds * TICKS_PER_SECOND + 0.5)
end

---@param Lab Lab
return function(Lab)
    --- Advances the world, 30 ticks a second.
    ---@param ticks? integer 1 by default
    function Lab.step(ticks)
        for _ = 1, check("Lab.step", "ticks", ticks, "number", 1) do
            Host.tick()
        end
    end

    --- Advances the world by simulated seconds.
    ---@param seconds number
    function Lab.run(seconds)
        Lab.step(to_ticks(check("Lab.run", "seconds", seconds, "number")))
    end

    --- Steps until the condition holds. Running out of time is an error.
    ---@generic T
    ---@param condition fun(): T
    ---@param seconds? number simulated seconds, 30 by default
    ---@param what? string names the condition in the error
    ---@return T value what the condition returned
    ---@return integer ticks how long it took
    function Lab.wait(condition, seconds, what)
        check("Lab.wait", "condition", condition, "function")
        seconds = check("Lab.wait", "seconds", seconds, "number", DEFAULT_WAIT_SECONDS)
        local limit = to_ticks(seconds)
        for ticks = 0, limit do
            local value = condition()
            if value then
                return value, ticks
            end
            if ticks < limit then
                Host.tick()
            end
        end
        error(string.format("Lab.wait: gave up after %g simulated seconds on %s", seconds, what or "the condition"), 2)
    end

    --- Moves the clock to the start of a phase, and steps once so that the world hears of it.
    ---@param phase "day"|"dusk"|"night"
    function Lab.phase(phase)
        TheWorld:PushEvent("ms_setphase", one_of("Lab.phase", phase, { "day", "dusk", "night" }))
        Host.tick()
    end

    --- Moves to the start of a season, and steps once.
    ---@param season "autumn"|"winter"|"spring"|"summer"
    function Lab.season(season)
        TheWorld:PushEvent("ms_setseason", one_of("Lab.season", season, { "autumn", "winter", "spring", "summer" }))
        Host.tick()
    end
end
