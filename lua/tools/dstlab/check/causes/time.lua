-- Tasks and timers falling due. The search hurries them, and a failure that follows is repeated in real time.
local Causes = require("dstlab/check/causes")
local Stage = require("dstlab/check/stage")

local Time = { is_hurried = false }

local SECOND = 30
local LONGEST_REAL_WAIT, MOST_TASKS = 120 * SECOND, 8

local function ticks_until(task)
    return task and task.fn and task.list and task.nexttick and task.nexttick - GetTick()
end

--- Lets time pass until a task has run. One that is minutes away is always brought forward.
---@param task? table
function Time.await(task)
    local ticks = ticks_until(task)
    if ticks and ticks > (Time.is_hurried and 2 or LONGEST_REAL_WAIT) then
        Stage.notes.hurried = true
        if not Time.is_hurried then Lab.step(10 * SECOND) end
        if not ticks_until(task) then return end
        task.list[task] = nil
        task.list, task.nexttick = scheduler:GetListForTimeFromNow(0)
        task.list[task], ticks = true, 1
    end
    Lab.step(ticks and ticks + 1 or 0)
end

--- The tasks of these entities, soonest first.
local function tasks_of(entities, is_wanted)
    local tasks, order = {}, {}
    for _, inst in ipairs(entities) do
        for task in pairs(inst.pendingtasks or {}) do
            if ticks_until(task) and not task.isstatic and is_wanted(task, inst) then
                tasks[#tasks + 1], order[task] = task, task.nexttick + #tasks / 1000
            end
        end
    end
    table.sort(tasks, function(a, b) return order[a] < order[b] end)
    return { unpack(tasks, 1, math.min(#tasks, MOST_TASKS)) }
end

Causes.add("due", { doing = "waiting for the tasks and timers of $1", keys = "task timer timerdone", phase = "live",
    routine = true, alone = true, of_world = true, applies = function(_, inst) return next(inst.pendingtasks or {}) end,
    act = function(inst)
        -- The player's and the world's own tasks are many, and no mod's business.
        local is_shared = inst == TheWorld or inst:HasTag("player")
        for _, task in ipairs(tasks_of({ inst }, function(task) return not is_shared or Causes.is_mods(task.fn) end)) do
            Time.await(task)
        end
    end })

Causes.add("linger", { doing = "waiting for what came of $1", keys = "", phase = "live", named = true, act = function()
    local function is_wanted(task, inst)
        return Causes.is_mods(task.fn) or inst.components.timer and inst ~= TheWorld and not inst:HasTag("player")
    end
    for _, task in ipairs(tasks_of(JoinArrays(Stage.entities(), { TheWorld }), is_wanted)) do Time.await(task) end
end })

local function kind_of(captive)
    return captive:HasTag("player") and "players" or "creatures"
end

--- The players and creatures that a task of another entity holds on to.
local function captives_of(task, owner)
    local values, captives = { unpack(task.arg or {}, 1, table.maxn(task.arg or {})) }, {}
    for index = 1, debug.getinfo(task.fn, "u").nups do
        values[#values + 1] = select(2, debug.getupvalue(task.fn, index))
    end
    for _, value in pairs(values) do
        local parts = type(value) == "table" and value ~= owner and rawget(value, "entity") and value.components
        if parts and parts.health and value:IsValid() and value ~= ThePlayer then captives[#captives + 1] = value end
    end
    return captives
end

--- The mods' tasks among these entities and the world, with what each holds on to.
function Time.pending(entities)
    local pending = {}
    for _, inst in ipairs(JoinArrays(entities, { TheWorld })) do
        for _, task in ipairs(tasks_of({ inst }, function(task) return Causes.is_mods(task.fn) end)) do
            local entry = { fn = task.fn }
            for _, captive in ipairs(captives_of(task, inst)) do entry[kind_of(captive)] = true end
            pending[#pending + 1] = entry
        end
    end
    return pending
end

Causes.add("outlive", { doing = "letting a task fall due after the $3 that it refers to have gone", keys = "",
    phase = "live", named = true, act = function(_, form)
        local captives = {}
        local tasks = tasks_of(JoinArrays(Stage.entities(), { TheWorld }), function(task, owner)
            local before = #captives
            for _, captive in ipairs(Causes.is_mods(task.fn) and captives_of(task, owner) or {}) do
                if kind_of(captive) == form then captives[#captives + 1] = captive end
            end
            return #captives > before
        end)
        for _, captive in ipairs(captives) do
            if form == "players" and captive:IsValid() then
                TheWorld:PushEvent("ms_playerdespawn", captive)
            elseif Stage.is_alive(captive) then
                captive.components.health:Kill()
            end
            Stage.await(5 * SECOND, function() return not captive:IsValid() end)
        end
        -- A removed entity's parts answer for one more tick.
        Lab.step(2)
        for _, task in ipairs(tasks) do Time.await(task) end
    end })

return Time
