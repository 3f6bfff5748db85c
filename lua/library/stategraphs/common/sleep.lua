local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

-- Dozing off in mid-hop, over water or the void, is a fall.
local function falls_instead(inst)
    local reason = Kit.tell(inst, "drownable", "GetFallingReason")
    if not (reason and inst.sg:HasStateTag("jumping")) then return false end
    if reason == FALLINGREASON.OCEAN then inst.sg:GoToState("sink") end
    if reason == FALLINGREASON.VOID then inst.sg:GoToState("abyss_fall") end
    return true
end

---@return EventHandler
function CommonHandlers.OnSleep()
    return EventHandler("gotosleep", function(inst)
        if Parts.IsDead(inst) or inst.sg:HasStateTag("electrocute") or falls_instead(inst) then return end
        inst.sg:GoToState(inst.sg:HasStateTag("sleeping") and "sleeping" or "sleep")
    end)
end

--- Like OnSleep, but a state tagged "nosleep" puts sleep off until it ends with OnNoSleepAnimOver or its kin.
---@return EventHandler
function CommonHandlers.OnSleepEx()
    return EventHandler("gotosleep", function(inst)
        inst.sg.mem.sleeping = true
        if Parts.IsDead(inst) or falls_instead(inst) or inst.sg:HasAnyStateTag("nosleep", "sleeping") then return end
        inst.sg:GoToState("sleep")
    end)
end

---@return EventHandler
function CommonHandlers.OnWakeEx()
    return EventHandler("onwakeup", function(inst)
        local sg = inst.sg
        sg.mem.sleeping = false
        if sg:HasStateTag("sleeping") and not sg:HasStateTag("nowake") and not Parts.IsDead(inst) then
            sg.statemem.continuesleeping = true
            sg:GoToState("wake")
        end
    end)
end

local function sleep_or(event, nextstate)
    return EventHandler(event, function(inst)
        if not inst.AnimState:AnimDone() then return end
        if type(nextstate) == "function" and not inst.sg.mem.sleeping then return nextstate(inst) end
        local statename = inst.sg.mem.sleeping and "sleep" or nextstate
        if statename then inst.sg:GoToState(statename) end
    end)
end

---@param nextstate? string|fun(inst: table)
---@return EventHandler
function CommonHandlers.OnNoSleepAnimOver(nextstate)
    return sleep_or("animover", nextstate)
end

---@param nextstate? string|fun(inst: table)
---@return EventHandler
function CommonHandlers.OnNoSleepAnimQueueOver(nextstate)
    return sleep_or("animqueueover", nextstate)
end

---@param t number
---@param fn? fun(inst: table) runs unless the entity falls asleep here
---@return TimeEvent
function CommonHandlers.OnNoSleepTimeEvent(t, fn)
    return TimeEvent(t, function(inst)
        if inst.sg.mem.sleeping and not Parts.IsDead(inst) then return inst.sg:GoToState("sleep") end
        Kit.call(fn, inst)
    end)
end

---@param frame number
---@param fn? fun(inst: table)
---@return TimeEvent
function CommonHandlers.OnNoSleepFrameEvent(frame, fn)
    return CommonHandlers.OnNoSleepTimeEvent(frame * FRAMES, fn)
end

local function lie_down(fns)
    return function(inst)
        Parts.StandAndPlay(inst, "sleep_pre")
        Kit.call(fns.onsleep, inst)
    end
end

local function get_up(fns)
    return function(inst)
        Parts.StandAndPlay(inst, "sleep_pst")
        Parts.WakeIfAsleep(inst)
        Kit.call(fns.onwake, inst)
    end
end

--- Adds "sleep", "sleeping" and "wake", for use with OnSleep.
---@param states State[]
---@param timelines? table starttimeline, sleeptimeline, waketimeline
---@param fns? table onsleep, onsleepexit, onwake
function CommonStates.AddSleepStates(states, timelines, fns)
    timelines, fns = timelines or Parts.NONE, fns or Parts.NONE
    local function sleeping(name, timeline, onenter, onexit)
        local wake = EventHandler("onwakeup", function(inst)
            if not inst.sg:HasStateTag("nowake") then inst.sg:GoToState("wake") end
        end)
        table.insert(states, State({
            name = name, tags = { "busy", "sleeping" }, timeline = timeline, onenter = onenter, onexit = onexit,
            events = { Parts.Then("sleeping"), wake },
        }))
    end
    sleeping("sleep", timelines.starttimeline, lie_down(fns))
    sleeping("sleeping", timelines.sleeptimeline, function(inst) inst.AnimState:PlayAnimation("sleep_loop") end,
        fns.onsleepexit)
    table.insert(states, State({
        name = "wake", tags = { "busy", "waking" }, timeline = timelines.waketimeline, onenter = get_up(fns),
        events = { Parts.Then("idle") },
    }))
end

--- Adds "sleep", "sleeping" and "wake", for use with OnSleepEx and OnWakeEx.
---@param states State[]
---@param timelines? table starttimeline, sleeptimeline, waketimeline
---@param fns? table onsleep, onexitsleep, onsleeping, onexitsleeping, onwake, onexitwake
function CommonStates.AddSleepExStates(states, timelines, fns)
    timelines, fns = timelines or Parts.NONE, fns or Parts.NONE
    local function add_asleep(state)
        local name = state.name
        state.onexit = function(inst)
            if not inst.sg.statemem.continuesleeping then Parts.WakeIfAsleep(inst) end
            Kit.call(fns["onexit" .. name], inst)
        end
        state.events = { EventHandler("animover", function(inst)
            if not inst.AnimState:AnimDone() then return end
            inst.sg.statemem.continuesleeping = true
            inst.sg:GoToState((name == "sleeping" or inst.sg.mem.sleeping) and "sleeping" or "wake")
        end) }
        table.insert(states, State(state))
    end
    add_asleep({
        name = "sleep", tags = { "busy", "sleeping", "nowake" }, timeline = timelines.starttimeline,
        onenter = lie_down(fns),
    })
    add_asleep({
        name = "sleeping", tags = { "busy", "sleeping" }, timeline = timelines.sleeptimeline,
        onenter = function(inst)
            inst.AnimState:PlayAnimation("sleep_loop")
            Kit.call(fns.onsleeping, inst)
        end,
    })
    table.insert(states, State({
        name = "wake", tags = { "busy", "waking", "nosleep" }, timeline = timelines.waketimeline,
        onenter = get_up(fns), onexit = fns.onexitwake, events = { CommonHandlers.OnNoSleepAnimOver("idle") },
    }))
end
