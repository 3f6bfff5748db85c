require("stategraphs/commonstates")

-- The brain chooses an action; a handler names the state that performs it.
local actionhandlers = { ActionHandler(ACTIONS.EAT, "eat") }

local events = {
    CommonHandlers.OnLocomote(true, true),
    CommonHandlers.OnAttacked(),
    CommonHandlers.OnDeath(),
}

local eat = State({
    name = "eat",
    tags = { "busy" },
    onenter = function(inst)
        inst.components.locomotor:StopMoving()
        inst.AnimState:PlayAnimation("rabbit_eat_loop", true)
        inst.sg:SetTimeout(1)
    end,
    ontimeout = function(inst)
        inst:PerformBufferedAction()
        inst.sg:GoToState("idle")
    end,
    -- An interrupted meal must fail, or the brain would go on waiting for it.
    onexit = function(inst) inst:ClearBufferedAction() end,
})

local states = { eat }
CommonStates.AddIdle(states, nil, "idle")
CommonStates.AddWalkStates(states, nil, { startwalk = "walk_pre", walk = "walk", stopwalk = "idle" })
CommonStates.AddRunStates(states, nil, { startrun = "run_pre", run = "run", stoprun = "idle" })
CommonStates.AddHitState(states)
CommonStates.AddDeathState(states)

return StateGraph("scamp", states, events, "idle", actionhandlers)
