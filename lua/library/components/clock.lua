local PHASES = { "day", "dusk", "night" }
local PHASE_INDEX = table.invert(PHASES)
local SEGMENTS = 16

-- The moon's face on each day of its month. It waxes until the day before it is full.
local MOON = ("new quarter quarter quarter half half half threequarter threequarter threequarter full "
    .. "threequarter threequarter threequarter half half half quarter quarter quarter"):split(" ")
local FULL_MOON_DAY = table.reverselookup(MOON, "full")
local FACE_INDEX = { new = 1, quarter = 2, half = 3, threequarter = 4, full = 5 }

local function default_segs()
    return { day = TUNING.DAY_SEGS_DEFAULT, dusk = TUNING.DUSK_SEGS_DEFAULT, night = TUNING.NIGHT_SEGS_DEFAULT }
end

---Day, dusk and night, and the moon. Its state is private, as in the game: TheWorld.state shows it, and the
---world's ms_ events change it.
---@class Clock
return Class(function(self, inst)
    self.inst = inst

    local world = TheWorld
    local segs = default_segs()
    local cycles, phase, moon_day, moon_locked, moon_style = 0, 1, 1, false, "default"
    local moon_styles = { "default", "alter_active", "glassed_default", "glassed_alter_active" }
    local total, remaining

    -- A change is announced once its net variable has been dirty, so on the tick after, here and on clients.
    local net, unannounced = {}, { segs = true, cycles = true, phase = true, face = true }
    for name, make in pairs({
        segs = net_bytearray, cycles = net_uint, phase = net_tinybyte, face = net_smallbyte, style = net_string,
    }) do
        net[name] = make(inst.GUID, "clock._" .. name, "clock" .. name .. "dirty")
        inst:ListenForEvent("clock" .. name .. "dirty", function() unannounced[name] = true end)
    end
    net.remaining = net_float(inst.GUID, "clock._remainingtimeinphase")
    net.style:set_local(moon_style)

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
        phase, total = index, length_of(index)
        remaining = total
        net.phase:set(phase)
    end

    local function set_segs(new)
        segs = new
        net.segs:set({ segs.day, segs.dusk, segs.night })
    end

    -- The first day of the month on which the moon looks as it does today stands for its face.
    local function set_moon_day(day)
        moon_day = day
        while MOON[day - 1] == MOON[day] do day = day - 1 end
        net.face:set(day)
    end

    local function receive()
        local day, dusk, night = unpack(net.segs:value())
        segs, cycles, phase = { day = day, dusk = dusk, night = night }, net.cycles:value(), net.phase:value()
        moon_day, moon_style = net.face:value(), net.style:value()
        total, remaining = length_of(phase), net.remaining:value()
    end

    local function next_phase()
        enter(phase % #PHASES + 1)
        if phase > 1 then return end
        cycles = cycles + 1
        net.cycles:set(cycles)
        world:PushEvent("ms_cyclecomplete", cycles)
        if not moon_locked then set_moon_day(moon_day % #MOON + 1) end
    end

    local function announce()
        local due = unannounced
        if next(due) == nil then return end
        unannounced = {}
        if due.segs then world:PushEvent("clocksegschanged", shallowcopy(segs)) end
        if due.cycles then world:PushEvent("cycleschanged", cycles) end
        if due.phase then world:PushEvent("phasechanged", PHASES[phase]) end
        if due.face then
            world:PushEvent("moonphasechanged", MOON[moon_day])
            world:PushEvent("moonphasechanged2", { moonphase = MOON[moon_day], waxing = moon_day < FULL_MOON_DAY })
        end
        if due.style then world:PushEvent("moonphasestylechanged", { style = moon_style }) end
    end

    ---@param dt number
    function self.OnUpdate(_, dt)
        if world.ismastersim then remaining = remaining - dt else receive() end
        while world.ismastersim and remaining <= 0 do
            local overshoot = remaining
            next_phase()
            remaining = remaining + overshoot
        end
        if world.ismastersim then
            -- The game keeps the time in its net variable, and so to 32 bits.
            net.remaining:set(remaining)
            remaining = net.remaining:value()
        end
        announce()
        world:PushEvent("clocktick", {
            phase = PHASES[phase],
            timeinphase = 1 - remaining / total,
            time = time_since_dawn() / (SEGMENTS * TUNING.SEG_TIME),
        })
        if not world.ismastersim then return end
        world:PushEvent("master_clockupdate", {
            segs = { segs.day, segs.dusk, segs.night }, cycles = cycles, phase = phase, totaltimeinphase = total,
            remainingtimeinphase = remaining, moonphase = FACE_INDEX[MOON[moon_day]],
            mooniswaxing = moon_day < FULL_MOON_DAY,
        })
    end
    self.LongUpdate, self.OnStaticUpdate = self.OnUpdate, self.OnUpdate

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
        set_segs(shallowcopy(data.segs or default_segs()))
        cycles = data.cycles or 0
        net.cycles:set(cycles)
        set_moon_day(data.mooomphasecycle or cycles % #MOON + 1)
        enter(PHASE_INDEX[data.phase] or 1)
        total = data.totaltimeinphase or total
        remaining = math.min(data.remainingtimeinphase or total, total)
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

    set_segs(segs)
    set_moon_day(1)
    enter(1)
    net.remaining:set(remaining)
    inst:StartUpdatingComponent(self)
    if not world.ismastersim then return end

    -- The time of day stays where it is, so the phase may change under it.
    on("ms_setclocksegs", function(new)
        local elapsed = time_since_dawn()
        new = new and { day = new.day or 0, dusk = new.dusk or 0, night = new.night or 0 } or default_segs()
        assert(new.day + new.dusk + new.night == SEGMENTS, "day, dusk and night must add up to 16 segments")
        set_segs(new)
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
        net.style:set(moon_style)
    end)
end)
