require("stategraphs/commonstates")

local actionhandlers = {
    ActionHandler(ACTIONS.PICK, "rummage"),
    ActionHandler(ACTIONS.DROP, "rummage"),
}

local events = {
    CommonHandlers.OnLocomote(true, true),
    CommonHandlers.OnSleep(),
    CommonHandlers.OnAttacked(),
    CommonHandlers.OnDeath(),
}

local states = {
    State({
        name = "rummage",
        tags = { "busy" },
        onenter = function(inst)
            inst.components.locomotor:StopMoving()
            inst.AnimState:PlayAnimation("rabbit_eat_pre")
            inst.AnimState:PushAnimation("rabbit_eat_loop", true)
            inst.sg:SetTimeout(1)
        end,
        ontimeout = function(inst)
            inst:PerformBufferedAction()
            inst.sg:GoToState("idle", "rabbit_eat_pst")
        end,
        -- If something interrupts the state, the action must fail, or the brain would wait on it.
        onexit = function(inst) inst:ClearBufferedAction() end,
    }),
}

CommonStates.AddIdle(states, nil, "idle")
CommonStates.AddWalkStates(states, nil, { startwalk = "walk_pre", walk = "walk", stopwalk = "idle" })
CommonStates.AddRunStates(states, nil, { startrun = "run_pre", run = "run", stoprun = "idle" })
CommonStates.AddSleepStates(states)
CommonStates.AddHitState(states)
CommonStates.AddDeathState(states)

return StateGraph("forager", states, events, "idle", actionhandlers)
