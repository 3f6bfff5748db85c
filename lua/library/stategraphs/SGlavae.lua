require("stategraphs/commonstates")
local Parts, Scene = require("stategraphs/common/parts"), require("stategraphs/common/scene")

local FIDGET_CHANCE, HUNGRY, PECKISH = 0.25, 0.25, 0.5

local function fidget(inst)
    local hunger = inst.components.hunger
    if hunger == nil or math.random() >= FIDGET_CHANCE then return "idle" end
    local fullness = hunger:GetPercent()
    return fullness < HUNGRY and "hungry" or fullness < PECKISH and "peckish"
        or GetRandomItem({ "idle_hop", "idle_spin" })
end

local function expire(inst)
    RemovePhysicsColliders(inst)
    inst.components.lootdropper:DropLoot(inst:GetPosition())
end

local function act_at_end(name, anim)
    return Scene.State({ name = name, anim = anim, next = false, events = { EventHandler("animover", function(inst)
        inst:PerformBufferedAction()
        inst.sg:GoToState("idle")
    end) } })
end

local events = {
    CommonHandlers.OnLocomote(false, true),
    CommonHandlers.OnSleep(),
    CommonHandlers.OnFreeze(),
    CommonHandlers.OnAttack(),
    CommonHandlers.OnAttacked(),
    EventHandler("death", function(inst, data)
        inst.sg:GoToState(inst.sg:HasAnyStateTag("frozen", "thawing") and "thaw_break" or "death", data)
    end),
}

local states = {
    State({
        name = "idle",
        tags = { "idle", "canrotate" },
        onenter = function(inst)
            Parts.StandAndPlay(inst, "idle", true)
            inst.sg:SetTimeout(math.random(2, 4))
        end,
        ontimeout = function(inst) inst.sg:GoToState(fidget(inst)) end,
    }),
    Scene.State({ name = "hungry", anim = "hungry" }),
    Scene.State({ name = "peckish", anim = "idle4" }),
    Scene.State({ name = "idle_hop", anim = "idle3" }),
    Scene.State({ name = "idle_spin", anim = "idle2" }),
    Scene.State({ name = "taunt", anim = "taunt" }),
    Scene.State({ name = "hit", anim = "hit", tags = {} }),
    Scene.State({ name = "pickup", anim = "idle2", timeline = { Scene.Perform(20) } }),
    Scene.State({
        name = "eat", anim = { "eat_pre", "eat_loop", "eat_pst" }, tags = { "busy", "canrotate" },
        timeline = { Scene.Perform(40) },
    }),
    act_at_end("nuzzle", "nuzzle"),
    act_at_end("gohome", "taunt"),
    Scene.State({
        name = "attack", anim = { "atk_pre", "atk", "atk_pst" }, tags = { "attack", "busy", "canrotate", "jumping" },
        next = "taunt", onenter = Scene.StartAttack, onexit = Scene.EndLunge,
        timeline = { Scene.Lunge(16, 20), Scene.Strike(21), FrameEvent(23, Scene.EndLunge) },
    }),
    Scene.State({ name = "death", anim = "death", next = false, onenter = expire }),
    Scene.State({ name = "thaw_break", anim = "shatter", next = false, onenter = function(inst)
        inst.components.lootdropper:SetChanceLootTable(inst.FrozenLootTable)
        expire(inst)
    end }),
}

CommonStates.AddWalkStates(states)
CommonStates.AddSleepStates(states)
CommonStates.AddFrozenStates(states)

return StateGraph("lavae", states, events, "idle", {
    ActionHandler(ACTIONS.NUZZLE, "nuzzle"),
    ActionHandler(ACTIONS.EAT, "eat"),
    ActionHandler(ACTIONS.PICKUP, "pickup"),
    ActionHandler(ACTIONS.GOHOME, "gohome"),
})
