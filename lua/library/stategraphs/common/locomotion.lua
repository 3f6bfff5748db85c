local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

local WALK = { name = "walk", go = "WalkForward", tags = { "moving", "canrotate" }, stoptags = { "canrotate" } }
local RUN = { name = "run", go = "RunForward", tags = { "moving", "running", "canrotate" }, stoptags = { "idle" } }

--- Moves between standing, walking and running as the locomotor wishes.
---@param can_run boolean
---@param can_walk boolean
---@return EventHandler
function CommonHandlers.OnLocomote(can_run, can_walk)
    return EventHandler("locomote", function(inst)
        local sg, locomotor = inst.sg, inst.components.locomotor
        local moving, running = sg:HasStateTag("moving"), sg:HasStateTag("running")
        if not locomotor:WantsToMoveForward() then
            if moving then sg:GoToState(running and "run_stop" or "walk_stop") end
            return
        end
        local run = can_run and (locomotor:WantsToRun() or not can_walk)
        local wrong_gait = moving and can_run and can_walk and running ~= locomotor:WantsToRun()
        if (sg:HasStateTag("idle") or wrong_gait) and (run or can_walk) then
            sg:GoToState(run and "run_start" or "walk_start")
        end
    end)
end

local function add_gait(gait, states, timelines, anims, softstop, delaystart, fns)
    timelines, anims, fns = timelines or Parts.NONE, anims or Parts.NONE, fns or Parts.NONE
    local name = gait.name
    local function add_phase(phase, state, enter)
        state.timeline = timelines[phase .. "timeline"]
        state.onupdate, state.onexit = fns[phase .. "onupdate"], fns[phase .. "onexit"]
        state.onenter = function(inst)
            Kit.call(fns[phase .. "onenter"], inst)
            enter(inst, inst.components.locomotor, inst.AnimState)
        end
        table.insert(states, State(state))
    end

    add_phase("start", { name = name .. "_start", tags = gait.tags, events = { Parts.Then(name) } },
        function(inst, locomotor, animstate)
            locomotor[delaystart and "StopMoving" or gait.go](locomotor)
            animstate:PlayAnimation(Parts.Anim(inst, anims["start" .. name], name .. "_pre"))
        end)
    add_phase(name, { name = name, tags = gait.tags, ontimeout = Parts.GoTo(name) },
        function(inst, locomotor, animstate)
            locomotor[gait.go](locomotor)
            animstate:PlayAnimation(Parts.Anim(inst, anims[name], name .. "_loop"), true)
            inst.sg:SetTimeout(animstate:GetCurrentAnimationLength())
        end)
    add_phase("end", { name = name .. "_stop", tags = gait.stoptags, events = { Parts.Then("idle", "animqueueover") } },
        function(inst, locomotor, animstate)
            locomotor:StopMoving()
            local anim = Parts.Anim(inst, anims["stop" .. name], name .. "_pst")
            if FunctionOrValue(softstop, inst) then return animstate:PushAnimation(anim, false) end
            animstate:PlayAnimation(anim)
        end)
end

--- Adds "walk_start", "walk" and "walk_stop".
---@param states State[]
---@param timelines? table starttimeline, walktimeline, endtimeline
---@param anims? table startwalk, walk, stopwalk
---@param softstop? boolean|function let the stride end before the stopping animation
---@param delaystart? boolean stand still during the starting animation
---@param fns? table start, walk or end, followed by onenter, onupdate or onexit
function CommonStates.AddWalkStates(states, timelines, anims, softstop, delaystart, fns)
    add_gait(WALK, states, timelines, anims, softstop, delaystart, fns)
end

--- Adds "run_start", "run" and "run_stop". The arguments are those of AddWalkStates, with "run" for "walk".
function CommonStates.AddRunStates(states, timelines, anims, softstop, delaystart, fns)
    add_gait(RUN, states, timelines, anims, softstop, delaystart, fns)
end

---@param states State[]
---@param anim string used for all three states
---@param timelines? table
function CommonStates.AddSimpleWalkStates(states, anim, timelines)
    CommonStates.AddWalkStates(states, timelines, { startwalk = anim, walk = anim, stopwalk = anim }, true)
end

---@param states State[]
---@param anim string used for all three states
---@param timelines? table
function CommonStates.AddSimpleRunStates(states, anim, timelines)
    CommonStates.AddRunStates(states, timelines, { startrun = anim, run = anim, stoprun = anim })
end
