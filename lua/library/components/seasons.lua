local ORDER = { "autumn", "winter", "spring", "summer" }
local INDEX = table.invert(ORDER)
local PHASES = { "day", "dusk", "night" }
local SEGMENTS = 16

local function default_segs()
    return {
        autumn = { day = 8, dusk = 6, night = 2 },
        winter = { day = 5, dusk = 5, night = 6 },
        spring = { day = 5, dusk = 8, night = 3 },
        summer = { day = 11, dusk = 1, night = 4 },
    }
end

local function apply_modifier(segs, modifier)
    local by_need, scaled = shallowcopy(PHASES), {}
    table.sort(by_need, function(a, b) return modifier[a] < modifier[b] end)
    local sum = 0
    for _, phase in ipairs(PHASES) do
        scaled[phase] = Clamp(math.floor(segs[phase] * modifier[phase]), 0, SEGMENTS)
        sum = sum + scaled[phase]
    end
    while sum ~= SEGMENTS do
        for i = 1, #PHASES do
            local step = sum < SEGMENTS and 1 or -1
            local phase = by_need[step > 0 and #PHASES + 1 - i or i]
            if sum ~= SEGMENTS and (step > 0 and (modifier[phase] > 0 or i == 1) or step < 0 and scaled[phase] > 0) then
                scaled[phase], sum = scaled[phase] + step, sum + step
            end
        end
    end
    return scaled
end

local function require_cycle(mode)
    if mode ~= "cycle" then require("dstlab/host").unsupported("season mode", tostring(mode)) end
end

---The year. A world starts in the middle of an autumn twice as long as usual, so that its days are at their longest.
---@class Seasons
return Class(function(self, inst)
    self.inst = inst

    local world = TheWorld
    local lengths = {}
    for _, name in ipairs(ORDER) do
        lengths[name] = TUNING[name:upper() .. "_LENGTH"]
    end
    local segs, modifier = default_segs(), { day = 1, dusk = 1, night = 1 }
    local israndom = { autumn = false, winter = false, spring = false, summer = false }
    local season, elapsed, remaining, total = "autumn", 0, lengths.autumn, 2 * lengths.autumn

    local function neighbour(step)
        for distance = 1, #ORDER do
            local name = ORDER[circular_index_number(#ORDER, INDEX[season] + step * distance)]
            if lengths[name] > 0 then return name end
        end
        return season
    end

    local function progress()
        return total > 0 and 1 - remaining / total or 0
    end

    local announcement, lengths_changed = nil, true
    local calendar = net_string(inst.GUID, "seasons._calendar", "calendardirty")

    local function push_changes()
        announcement = nil
        if world.ismastersim then calendar:set(json.encode({ season, elapsed, remaining, total, lengths })) end
        if lengths_changed then world:PushEvent("seasonlengthschanged", shallowcopy(lengths)) end
        lengths_changed = false
        world:PushEvent("seasontick", {
            season = season,
            progress = progress(),
            elapseddaysinseason = elapsed,
            remainingdaysinseason = remaining,
        })
    end

    -- In the game a change travels through a net variable, so the world hears of it on the tick after.
    local function announce()
        announcement = announcement or inst:DoStaticTaskInTime(0, push_changes)
    end

    -- Days are most like the season's own at its middle, and halfway to the neighbour's at each end.
    local function set_clock()
        local own, other = segs[season], segs[neighbour(progress() < 0.5 and -1 or 1)]
        local blend = (1 - math.sin(PI * progress())) / 2
        local day = math.floor(Lerp(own.day, other.day, blend) + 0.5)
        local night = math.floor(Lerp(own.night, other.night, blend) + 0.5)
        local today = { day = day, dusk = SEGMENTS - day - night, night = night }
        world:PushEvent("ms_setclocksegs", apply_modifier(today, modifier))
    end

    local function change(name, days_gone)
        if name then season, total = name, lengths[name] end
        if days_gone then elapsed, remaining = days_gone, total - days_gone end
        set_clock()
        announce()
    end

    local function advance()
        if remaining <= 1 then return change(neighbour(1), 0) end
        elapsed, remaining = elapsed + 1, remaining - 1
        change()
    end

    ---@return table
    function self.OnSave()
        return {
            mode = "cycle",
            premode = false,
            israndom = shallowcopy(israndom),
            segs = deepcopy(segs),
            lengths = shallowcopy(lengths),
            season = season,
            totaldaysinseason = total,
            elapseddaysinseason = elapsed,
            remainingdaysinseason = remaining,
        }
    end

    ---@param data table
    function self.OnLoad(_, data)
        require_cycle(data.premode and "premode" or data.mode or "cycle")
        segs, lengths = data.segs or segs, data.lengths or lengths
        season = INDEX[data.season] and data.season or season
        for _, name in ipairs(ORDER) do israndom[name] = (data.israndom or {})[name] end
        total, elapsed = data.totaldaysinseason or lengths[season], data.elapseddaysinseason or 0
        remaining = data.remainingdaysinseason or total
        set_clock()
    end

    ---@return string
    function self.GetDebugString()
        return ("%s %d -> %d days (%.0f %%) cycle "):format(season, elapsed, remaining, 100 * progress())
    end

    local function on(event, handler)
        inst:ListenForEvent(event, function(_, data) handler(data) end, world)
    end

    if not world.ismastersim then
        return inst:ListenForEvent("calendardirty", function()
            local before = lengths
            season, elapsed, remaining, total, lengths = unpack((json.decode(calendar:value())))
            for _, name in ipairs(ORDER) do lengths_changed = lengths_changed or lengths[name] ~= before[name] end
            push_changes()
        end)
    end

    on("ms_cyclecomplete", advance)
    on("ms_setseasonmode", require_cycle)
    on("ms_advanceseason", advance)
    on("ms_retreatseason", function()
        if remaining >= total then return change(neighbour(-1), lengths[neighbour(-1)] - 1) end
        elapsed, remaining = math.max(0, elapsed - 1), remaining + 1
        change()
    end)
    on("ms_setseason", function(name)
        if INDEX[name] then change(name, 0) end
    end)
    on("ms_setseasonlength", function(data)
        if not INDEX[data.season] then return end
        lengths[data.season] = data.length or TUNING[data.season:upper() .. "_LENGTH"]
        lengths_changed = true
        announce()
        if data.season ~= season then return end
        if lengths[season] == 0 then return change(neighbour(1), 0) end
        total, remaining = lengths[season], math.ceil(lengths[season] * (1 - progress()))
        change()
    end)
    on("ms_setseasonclocksegs", function(new)
        segs = MergeMaps(default_segs(), new)
        set_clock()
    end)
    on("ms_setseasonsegmodifier", function(new)
        modifier = new
        set_clock()
    end)

    change()
end)
