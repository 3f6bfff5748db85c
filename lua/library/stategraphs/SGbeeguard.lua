require("stategraphs/commonstates")
local Parts, Scene = require("stategraphs/common/parts"), require("stategraphs/common/scene")

local function announce(frame, event)
    return FrameEvent(frame, function(inst) inst:PushEvent(event) end)
end

local function buzz(on)
    return function(inst) inst:EnableBuzz(on) end
end

local events = {
    CommonHandlers.OnLocomote(false, true),
    CommonHandlers.OnSleepEx(),
    CommonHandlers.OnWakeEx(),
    CommonHandlers.OnFreeze(),
    CommonHandlers.OnElectrocute(),
    CommonHandlers.OnAttack(),
    CommonHandlers.OnAttacked(),
    CommonHandlers.OnDeath(),
    CommonHandlers.OnCorpseChomped(),
    EventHandler("flee", function(inst)
        if not (inst.sg:HasStateTag("busy") or Parts.IsDead(inst)) then inst.sg:GoToState("flyaway") end
    end),
}

local states = {
    State({
        name = "idle",
        tags = { "idle" },
        onenter = function(inst) Parts.StandAndPlay(inst, "idle", true) end,
    }),
    Scene.State({
        name = "attack", anim = "atk", tags = { "attack", "busy", "caninterrupt" }, onenter = Scene.StartAttack,
        timeline = { Scene.Strike(13), Scene.Untag(21, "busy") },
    }),
    Scene.State({
        name = "hit", anim = "evade", tags = { "hit", "busy" },
        onenter = CommonHandlers.UpdateHitRecoveryDelay, timeline = { Scene.Untag(10, "busy") },
    }),
    Scene.State({
        name = "spawnin", anim = "spawn_in", tags = { "busy", "nosleep", "nofreeze", "noattack", "noelectrocute" },
    }),
    Scene.State({
        name = "flyaway", anim = { "walk_pre", "walk_loop" }, next = false,
        tags = { "busy", "flight", "nosleep", "nofreeze", "noelectrocute" },
        onenter = function(inst) inst.persists = false end,
        timeline = { FrameEvent(105, function(inst) inst:Remove() end) },
    }),
}

CommonStates.AddInitState(states)
CommonStates.AddWalkStates(states)
CommonStates.AddDeathState(states, { announce(13, "on_landed") }, nil, { deathenter = buzz(false) },
    { has_corpse_handler = true })
CommonStates.AddSleepExStates(states, {
    starttimeline = { announce(15, "on_landed") },
    waketimeline = { announce(20, "on_no_longer_landed"), Scene.Untag(24, "busy"), Scene.Untag(24, "nosleep") },
}, { onsleep = buzz(false), onwake = buzz(true) })
CommonStates.AddFrozenStates(states, buzz(false), buzz(true))
CommonStates.AddElectrocuteStates(states)
CommonStates.AddCorpseStates(states)

return StateGraph("beeguard", states, events, "init")
