local Kit = require("util/componentkit")

require("stategraphs/commonstates")
local Parts, Scene = require("stategraphs/common/parts"), require("stategraphs/common/scene")

local OPEN = { "busy", "open" }

local function sound(frame, name)
    return FrameEvent(frame, function(inst)
        if inst.sounds and inst.sounds[name] then inst.SoundEmitter:PlaySound(inst.sounds[name]) end
    end)
end

local function spill(inst)
    Kit.tell(inst, "container", "Close")
    Kit.tell(inst, "container", "DropEverything")
    RemovePhysicsColliders(inst)
end

local function remember_morph(inst, morphfn)
    inst.sg.statemem.morphfn = morphfn
end

local function morph(inst)
    local morphfn = inst.sg.statemem.morphfn
    inst.sg.statemem.morphfn = nil
    Kit.call(morphfn, inst)
end

local events = {
    CommonHandlers.OnStep(),
    CommonHandlers.OnSleep(),
    CommonHandlers.OnLocomote(false, true),
    CommonHandlers.OnHop(),
    CommonHandlers.OnSink(),
    CommonHandlers.OnFallInVoid(),
    CommonHandlers.OnElectrocute(),
    CommonHandlers.OnDeath(),
    CommonHandlers.OnCorpseChomped(),
    EventHandler("attacked", function(inst, data)
        if Parts.IsAlive(inst) and not CommonHandlers.TryElectrocuteOnAttacked(inst, data)
            and not inst.sg:HasStateTag("electrocute") then
            inst.sg:GoToState("hit")
        end
    end),
    EventHandler("morph", function(inst, data) inst.sg:GoToState("morph", data.morphfn) end),
}

local states = {
    Scene.State({ name = "idle", anim = "idle_loop", tags = { "idle", "canrotate" } }),
    Scene.State({
        name = "open", anim = "open", tags = OPEN, next = "open_idle", timeline = { sound(0, "open") },
        onenter = function(inst) Kit.tell(inst, "sleeper", "WakeUp") end,
    }),
    Scene.State({ name = "open_idle", anim = "idle_loop_open", tags = OPEN, next = "open_idle" }),
    Scene.State({ name = "close", anim = "closed", tags = {}, timeline = { sound(0, "close") } }),
    Scene.State({ name = "hit", anim = "hit", timeline = { sound(0, "hurt") } }),
    Scene.State({
        name = "death", anim = "death", next = false, onenter = spill, timeline = { sound(0, "death") },
        events = { CommonHandlers.OnCorpseDeathAnimOver() },
    }),
    Scene.State({
        name = "transition", anim = { "idle_loop", "idle_loop", "idle_loop", "transition" },
        tags = { "busy", "noelectrocute" },
        timeline = { FrameEvent(60, function(inst) Kit.call(inst.MorphChester, inst) end) },
    }),
    Scene.State({
        name = "morph", anim = "transition", tags = { "busy", "noelectrocute" }, onenter = remember_morph,
        timeline = { FrameEvent(22, morph) }, onexit = morph,
    }),
}

CommonStates.AddInitState(states)
CommonStates.AddWalkStates(states, { walktimeline = {
    sound(1, "boing"),
    FrameEvent(1, function(inst) inst.components.locomotor:RunForward() end),
    FrameEvent(14, function(inst) inst.components.locomotor:WalkForward() end),
} }, nil, true)
CommonStates.AddSleepStates(states)
CommonStates.AddHopStates(states, true, { pre = "boat_jump_pre", loop = "boat_jump_loop", pst = "boat_jump_pst" })
CommonStates.AddSinkAndWashAshoreStates(states)
CommonStates.AddVoidFallStates(states)
CommonStates.AddElectrocuteStates(states)
CommonStates.AddCorpseStates(states)

return StateGraph("chester", states, events, "init")
