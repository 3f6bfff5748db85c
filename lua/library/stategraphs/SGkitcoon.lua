require("stategraphs/commonstates")
local Kit = require("util/componentkit")
local Scene = require("stategraphs/common/scene")

local EMOTE_CHANCE = 0.1
local POUNCING, IDLING = { "busy", "canrotate", "jumping" }, { "idle", "canrotate" }
local GAMES = { "interact_active", "interact_passive", "emote_playful", "emote_cute" }

local function rest_from_play(inst)
    inst.next_play_time = GetTime() + TUNING.KITCOON_PLAYFUL_DELAY + math.random() * TUNING.KITCOON_PLAYFUL_DELAY_RAND
end

local function try_play(inst, playmate)
    if not (playmate and playmate:IsValid()) or inst:HasTag("busy") or inst.sg:HasStateTag("playful") then
        return false
    end
    inst.sg:GoToState("playful" .. math.random(#GAMES), { target = playmate })
    return true
end

local function join_in(inst, data)
    return try_play(inst, data.target)
end

local events = {
    CommonHandlers.OnLocomote(true, true),
    CommonHandlers.OnSleepEx(),
    CommonHandlers.OnWakeEx(),
    CommonHandlers.OnHop(),
    CommonHandlers.OnSink(),
    CommonHandlers.OnFallInVoid(),
    EventHandler("kitcoonplaywithme", join_in),
    EventHandler("critterplaywithme", join_in),
    EventHandler("start_playwithplaymate", function(inst, data)
        local mate = data.target
        if mate and mate.sg and not mate.sg:HasStateTag("playful") and try_play(inst, mate) then
            mate:PushEvent("kitcoonplaywithme", { target = inst })
        end
    end),
}

local states = {
    Scene.State({ name = "idle", anim = "idle_loop", tags = IDLING, next = false, events = {
        EventHandler("animover", function(inst)
            local emote = math.random() < EMOTE_CHANCE and GetRandomItem({ "emote_lick", "emote_stretch" })
            inst.sg:GoToState(emote or "idle")
        end),
    } }),
    Scene.State({ name = "emote_lick", anim = "emote_lick", tags = IDLING }),
    Scene.State({ name = "emote_stretch", anim = "emote_stretch", tags = IDLING }),
    Scene.State({ name = "catplayground", anim = "emote_cute", tags = POUNCING, timeline = { Scene.Perform(39) } }),
    Scene.State({
        name = "catplayair", anim = "emote_cute", tags = POUNCING, onexit = Scene.EndLunge,
        timeline = { Scene.Lunge(24, 4), Scene.Perform(28) },
    }),
    Scene.State({ name = "nuzzle", anim = "emote_nuzzle", tags = { "busy", "canrotate" }, onenter = function(inst)
        inst:PerformBufferedAction()
        rest_from_play(inst)
        local owner = Kit.tell(inst, "follower", "GetLeader")
        if owner then inst:ForceFacePoint(owner.Transform:GetWorldPosition()) end
    end }),
    Scene.State({ name = "evicted", anim = "jump_out" }),
    Scene.State({ name = "found", anim = "jump_out", next = "nuzzle" }),
}

for number, anim in ipairs(GAMES) do
    table.insert(states, Scene.State({
        name = "playful" .. number, anim = anim, tags = { "busy", "canrotate", "playful" },
        onenter = function(inst, data)
            rest_from_play(inst)
            inst:ForceFacePoint(data.target.Transform:GetWorldPosition())
        end,
    }))
end

CommonStates.AddWalkStates(states, nil, nil, true)
CommonStates.AddRunStates(states, nil, { startrun = "walk_pre", run = "walk_loop", stoprun = "walk_pst" }, true)
CommonStates.AddSleepExStates(states)
CommonStates.AddHopStates(states, true)
CommonStates.AddSinkAndWashAshoreStates(states)
CommonStates.AddVoidFallStates(states)

return StateGraph("SGcritter_kitten", states, events, "idle", {
    ActionHandler(ACTIONS.CATPLAYGROUND, "catplayground"),
    ActionHandler(ACTIONS.CATPLAYAIR, "catplayground"),
})
