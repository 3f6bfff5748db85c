-- Tasks and timers falling due. The search hurries them, and a failure that follows is repeated in real time.
local Causes = require("dstlab/check/causes")
local Stage = require("dstlab/check/stage")

local Time = { is_hurried = false }

local SECOND = 30
local LONGEST_REAL_WAIT, MOST_TASKS = 120 * SECOND, 8

local function ticks_until(task)
    return task and task.fn and task.list and task.nexttick and task.nexttick - GetTick()
end

--- Birds that land meanwhile fly off again. They come by chance, and would hide what happens with nothing near.
local function wait_undisturbed(ticks)
    local newest = Stage.newest_guid()
    Lab.step(ticks)
    for _, inst in ipairs(Stage.entities()) do
        if inst.GUID > newest and inst:HasTag("bird") and not inst:IsInLimbo() then inst:Remove() end
    end
end

--- Lets time pass until a task has run. One that is minutes away is always brought forward.
---@param task? table
function Time.await(task)
    local ticks = ticks_until(task)
    if ticks and ticks > (Time.is_hurried and 2 or LONGEST_REAL_WAIT) then
        Stage.notes.hurried = true
        if not Time.is_hurried then wait_undisturbed(10 * SECOND) end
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

Causes.add("due", { doing = "waiting for the tasks and timers of $1", keys = "task timer timerdone periodicspawner",
    phase = "live", routine = true, alone = true, of_world = true,
    applies = function(_, inst) return next(inst.pendingtasks or {}) end,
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

--- An entity's state, or "projectile" while it flies.
---@return string?
function Time.doing(inst)
    local updating, parts = inst.updatecomponents or {}, inst.components
    if updating[rawget(parts, "projectile") or rawget(parts, "complexprojectile") or false] then return "projectile" end
    return inst.sg and inst.sg.currentstate and tostring(inst.sg.currentstate.name)
end

Causes.add("finish", { doing = "waiting for $3 to end", keys = "", phase = "live", named = true, act = function(_, form)
    for _, inst in ipairs(Stage.entities()) do
        Stage.await(4 * SECOND, function() return not inst:IsValid() or Time.doing(inst) ~= form end)
    end
end })

local PERISHABLE = { "stackable", "edible", "fuel", "finiteuses", "perishable", "burnable", "workable" }

--- How an entity can go, as the forms of "outlive".
local function fates_of(inst, is_owner)
    local parts = inst.components
    if inst:HasTag("player") then return { players = not is_owner and inst ~= ThePlayer or nil, ghosts = true } end
    if is_owner then return {} end
    for _, name in ipairs(inst.persists and not parts.health and PERISHABLE or {}) do
        if rawget(parts, name) then return { things = true } end
    end
    return { creatures = parts.health and true }
end

--- The entities that a task holds on to, by how they can go.
---@return table<string, table[]>
local function captives_of(task, owner)
    local values, captives = {}, {}
    for _, value in pairs(task.arg or {}) do values[#values + 1] = value end
    for index = 1, debug.getinfo(task.fn, "u").nups do
        values[#values + 1] = select(2, debug.getupvalue(task.fn, index))
    end
    for depth = 1, 2 do
        -- A component, and then a list in it.
        for _, value in ipairs(JoinArrays(values)) do
            local is_plain = type(value) == "table" and not rawget(value, "entity")
            local is_holder = is_plain and (rawget(value, "inst") == owner or depth == 2 and not getmetatable(value))
            for _, item in pairs(is_holder and value or {}) do values[#values + 1] = item end
        end
    end
    for _, value in pairs(JoinArrays(values, { owner })) do
        local is_entity = type(value) == "table" and rawget(value, "entity") and value.components and value:IsValid()
        for fate in pairs(is_entity and fates_of(value, value == owner) or {}) do
            captives[fate] = JoinArrays(captives[fate] or {}, { value })
        end
    end
    return captives
end

--- The mods' tasks among these entities and the world, with what each holds on to.
function Time.pending(entities)
    local pending = {}
    for _, inst in ipairs(JoinArrays(entities, { TheWorld })) do
        for _, task in ipairs(tasks_of({ inst }, function(task) return Causes.is_mods(task.fn) end)) do
            pending[#pending + 1] = { fn = task.fn, captives = sortedKeys(captives_of(task, inst)) }
        end
    end
    return pending
end

Causes.add("outlive", { doing = "letting a task fall due after what it refers to has died or gone", keys = "",
    phase = "live", named = true, act = function(_, form)
        local captives = {}
        local tasks = tasks_of(JoinArrays(Stage.entities(), { TheWorld }), function(task, owner)
            local held = Causes.is_mods(task.fn) and captives_of(task, owner)[form]
            captives = JoinArrays(captives, held or {})
            return held
        end)
        for _, captive in ipairs(captives) do
            if form == "players" and captive:IsValid() then
                TheWorld:PushEvent("ms_playerdespawn", captive)
            elseif form == "things" and captive:IsValid() then
                captive:Remove()
            elseif Stage.is_alive(captive) then
                captive.components.health:Kill()
            end
            Stage.await(5 * SECOND, function() return not captive:IsValid() or captive:HasTag("playerghost") end)
        end
        -- A removed entity's parts answer for one more tick.
        Lab.step(2)
        for _, task in ipairs(tasks) do Time.await(task) end
    end })

return Time
