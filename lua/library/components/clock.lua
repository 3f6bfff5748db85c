local PHASES = { "day", "dusk", "night" }
local PHASE_INDEX = table.invert(PHASES)
local SEGMENTS = 16

-- The moon's face on each day of its month. It waxes until the day before it is full.
local MOON = ("new quarter quarter quarter half half half threequarter threequarter threequarter full "
    .. "threequarter threequarter threequarter half half half quarter quarter quarter"):split(" ")
local FULL_MOON_DAY = table.reverselookup(MOON, "full")

local function default_segs()
    return { day = TUNING.DAY_SEGS_DEFAULT, dusk = TUNING.DUSK_SEGS_DEFAULT, night = TUNING.NIGHT_SEGS_DEFAULT }
end

---Day, dusk and night, and the moon. Its state is private, as in the game: TheWorld.state shows it, and the
---world's ms_ events change it.
---@class Clock
return Class(function(self, inst)
    self.inst = inst

    local world = TheWorld
    local tell = require("components/shared/broadcaster")(inst,
        "clocksegschanged cycleschanged phasechanged moonphasechanged moonphasechanged2 moonphasestylechanged")
    local time_left = net_float(inst.GUID, "clock._remainingtimeinphase")
    local segs = default_segs()
    local cycles, phase, moon_day, moon_locked, moon_style = 0, 1, 1, false, "default"
    local moon_styles = { "default", "alter_active", "glassed_default", "glassed_alter_active" }
    local total, remaining, has_ticked
    local unannounced = { segs = true, cycles = true, phase = true, moon = true }

    local function length_of(index)
        return segs[PHASES[index]] * TUNING.SEG_TIME
    end

    local function time_since_dawn()
        local elapsed = total - remaining
        for earlier = 1, phase - 1 do
            elapsed = elapsed + length_of(earlier)
        end
        return elapsed
    end

    local function enter(index)
        unannounced.phase = unannounced.phase or index ~= phase
        phase, total = index, length_of(index)
        remaining = total
    end

    local function set_moon_day(day)
        unannounced.moon = unannounced.moon or MOON[day] ~= MOON[moon_day]
            or (day < FULL_MOON_DAY) ~= (moon_day < FULL_MOON_DAY)
        moon_day = day
    end

    local function next_phase()
        enter(phase % #PHASES + 1)
        if phase > 1 then return end
        cycles, unannounced.cycles = cycles + 1, true
        world:PushEvent("ms_cyclecomplete", cycles)
        if not moon_locked then set_moon_day(moon_day % #MOON + 1) end
    end

    local function announce()
        local due = unannounced
        if next(due) == nil then return end
        unannounced = {}
        if due.segs then tell("clocksegschanged", shallowcopy(segs)) end
        if due.cycles then tell("cycleschanged", cycles) end
        if due.phase then tell("phasechanged", PHASES[phase]) end
        if due.moon then
            tell("moonphasechanged", MOON[moon_day])
            tell("moonphasechanged2", { moonphase = MOON[moon_day], waxing = moon_day < FULL_MOON_DAY })
        end
        if due.style then tell("moonphasestylechanged", { style = moon_style }) end
    end

    local function run(dt)
        remaining = remaining - dt
        while remaining <= 0 do
            local overshoot = remaining
            next_phase()
            remaining = remaining + overshoot
        end
        if not has_ticked then announce() end
        time_left:set(remaining)
    end

    ---@param dt number
    function self.LongUpdate(_, dt)
        if world.ismastersim then run(dt) else remaining = math.min(time_left:value(), total) end
        world:PushEvent("clocktick", {
            phase = PHASES[phase],
            timeinphase = 1 - remaining / total,
            time = time_since_dawn() / (SEGMENTS * TUNING.SEG_TIME),
        })
    end

    -- In the game a change travels through a net variable, so the world hears of it on the tick after.
    local advance = self.LongUpdate
    function self.OnUpdate(_, dt)
        has_ticked = true
        if world.ismastersim then announce() end
        advance(self, dt)
    end
    self.OnStaticUpdate = self.OnUpdate

    ---@param name string
    ---@return number seconds 0 during that phase
    function self.GetTimeUntilPhase(_, name)
        local target = PHASE_INDEX[name]
        if not target or target == phase then return 0 end
        local wait, index = remaining, phase % #PHASES + 1
        while index ~= target do
            wait, index = wait + length_of(index), index % #PHASES + 1
        end
        return wait
    end

    ---@param style string
    function self.AddMoonPhaseStyle(_, style)
        table.insert(moon_styles, style)
    end

    ---@return table
    function self.OnSave()
        return {
            segs = shallowcopy(segs),
            cycles = cycles,
            phase = PHASES[phase],
            mooomphasecycle = moon_day,
            totaltimeinphase = total,
            remainingtimeinphase = remaining,
        }
    end

    ---@param data table
    function self.OnLoad(_, data)
        segs, cycles = shallowcopy(data.segs or segs), data.cycles or 0
        moon_day = data.mooomphasecycle or cycles % #MOON + 1
        enter(PHASE_INDEX[data.phase] or 1)
        remaining = math.min(data.remainingtimeinphase or total, total)
        unannounced = { segs = true, cycles = true, phase = true, moon = true }
    end

    ---@return string
    function self.GetDebugString()
        return ("%s of day %d, %.0fs of %.0f left, moon at %d"):format(PHASES[phase], cycles + 1, remaining, total,
            moon_day)
    end

    function self.Dump()
        print(self:GetDebugString())
    end

    local function on(event, handler)
        inst:ListenForEvent(event, function(_, data) handler(data) end, world)
    end

    enter(1)
    inst:StartUpdatingComponent(self)
    if not world.ismastersim then
        on("phasechanged", function(name) enter(PHASE_INDEX[name]) end)
        on("cycleschanged", function(count) cycles = count end)
        on("clocksegschanged", function(new)
            segs = new
            enter(phase)
        end)
        return
    end

    -- The time of day stays where it is, so the phase may change under it.
    on("ms_setclocksegs", function(new)
        local elapsed = time_since_dawn()
        new = new and { day = new.day or 0, dusk = new.dusk or 0, night = new.night or 0 } or default_segs()
        assert(new.day + new.dusk + new.night == SEGMENTS, "day, dusk and night must add up to 16 segments")
        unannounced.segs = unannounced.segs or new.day ~= segs.day or new.dusk ~= segs.dusk
        segs = new
        local index = 1
        while index < #PHASES and elapsed >= length_of(index) do
            elapsed, index = elapsed - length_of(index), index + 1
        end
        enter(index)
        remaining = total - elapsed
    end)
    on("ms_setphase", function(name)
        if PHASE_INDEX[name] then enter(PHASE_INDEX[name]) end
        self:LongUpdate(0)
    end)
    on("ms_nextphase", function()
        remaining = 0
        self:LongUpdate(0)
    end)
    on("ms_nextcycle", function()
        enter(#PHASES)
        remaining = 0
        self:LongUpdate(0)
    end)
    on("ms_setmoonphase", function(data)
        local day = table.reverselookup(MOON, data.moonphase)
        if day then set_moon_day(data.iswaxing == false and day > 1 and #MOON + 2 - day or day) end
        self:LongUpdate(0)
    end)
    on("ms_lockmoonphase", function(data) moon_locked = data ~= nil and data.lock end)
    on("ms_setmoonphasestyle", function(data)
        moon_style = data and table.contains(moon_styles, data.style) and data.style or "default"
        unannounced.style = true
    end)
end)
