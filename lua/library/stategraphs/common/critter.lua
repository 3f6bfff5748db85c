require("stategraphs/commonstates")
local Parts, Scene = require("stategraphs/common/parts"), require("stategraphs/common/scene")

--- Adds what small wild animals have in common: mishaps, traps, going home and dying.
---@param states State[]
---@param events EventHandler[]
---@param trapped_anim string
return function(states, events, trapped_anim)
    for name in ([[OnSleep OnFreeze OnElectrocute OnAttacked OnDeath OnSink OnFallInVoid
        OnCorpseChomped]]):gmatch("%S+") do
        table.insert(events, CommonHandlers[name]())
    end
    table.insert(events, EventHandler("trapped", Parts.GoTo("trapped")))

    table.insert(states, Scene.State({ name = "hit", anim = "hit" }))
    table.insert(states, Scene.State({
        name = "action", anim = "idle", tags = {}, onenter = function(inst) inst:PerformBufferedAction() end,
    }))
    table.insert(states, Scene.State({
        name = "trapped", anim = trapped_anim, tags = { "busy", "trapped", "noelectrocute" }, next = false,
        onenter = function(inst)
            inst:ClearBufferedAction()
            inst.sg:SetTimeout(1)
        end,
        ontimeout = Parts.GoTo("idle"),
    }))
    CommonStates.AddDeathState(states, nil, nil, nil, { has_corpse_handler = true })
    for name in ([[AddInitState AddSleepStates AddFrozenStates AddElectrocuteStates AddSinkAndWashAshoreStates
        AddVoidFallStates AddCorpseStates]]):gmatch("%S+") do
        CommonStates[name](states)
    end
end
