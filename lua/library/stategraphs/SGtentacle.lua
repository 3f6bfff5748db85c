require("stategraphs/commonstates")
local Parts, Scene = require("stategraphs/common/parts"), require("stategraphs/common/scene")

local HIDDEN = { "idle", "invisible", "noelectrocute" }
local WARNING_TIME = 0.75

local function lurk(name, anim, seconds, following)
    return Scene.State({
        name = name, anim = anim, tags = HIDDEN, next = false, ontimeout = Parts.GoTo(following),
        onenter = function(inst) inst.sg:SetTimeout(GetRandomWithVariance(seconds, 5)) end,
    })
end

local function threaten(inst)
    local combat = inst.components.combat
    if inst.sg.timeinstate > WARNING_TIME and combat:TryAttack() then return inst.sg:GoToState("attack_pre") end
    if not combat:HasTarget() then inst.sg:GoToState("idle") end
end

local events = {
    CommonHandlers.OnFreeze(),
    CommonHandlers.OnElectrocute(),
    CommonHandlers.OnDeath(),
    CommonHandlers.OnCorpseChomped(),
    EventHandler("attacked", function(inst, data)
        if Parts.IsAlive(inst) and not CommonHandlers.TryElectrocuteOnAttacked(inst, data)
            and not inst.sg:HasAnyStateTag("hit", "attack") then
            inst.sg:GoToState("hit")
        end
    end),
    EventHandler("newcombattarget", function(inst, data)
        if data.target and inst.sg:HasStateTag("idle") then inst.sg:GoToState("taunt") end
    end),
}

local states = {
    lurk("idle", "idle", 10, "rumble"),
    lurk("rumble", { "ground_pre", "ground_loop" }, 10, "idle"),
    Scene.State({
        name = "taunt", anim = { "breach_pre", "breach_loop" }, tags = { "taunting", "noelectrocute" }, next = false,
        onupdate = threaten,
    }),
    Scene.State({
        name = "attack_pre", anim = "atk_pre", tags = { "attack" }, next = "attack", onenter = Scene.StartAttack,
    }),
    Scene.State({
        name = "attack", anim = { "atk_loop", "atk_idle" }, tags = { "attack" }, next = false,
        timeline = { Scene.Strike(7), Scene.Strike(17), Scene.Untag(18, "attack") },
        events = { EventHandler("animqueueover", function(inst)
            inst.sg:GoToState(inst.components.combat:HasTarget() and "attack" or "attack_post")
        end) },
    }),
    Scene.State({ name = "attack_post", anim = "atk_pst", tags = { "noelectrocute" } }),
    Scene.State({ name = "hit", anim = "hit", tags = { "busy", "hit" }, next = "attack" }),
}

CommonStates.AddInitState(states)
CommonStates.AddDeathState(states, nil, nil, nil, { has_corpse_handler = true })
CommonStates.AddFrozenStates(states)
CommonStates.AddElectrocuteStates(states)
CommonStates.AddCorpseStates(states)

return StateGraph("tentacle", states, events, "init")
