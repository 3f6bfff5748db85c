local Kit = require("util/componentkit")
local add_critter_states = require("stategraphs/common/critter")
local Scene = require("stategraphs/common/scene")

local function next_hop(inst)
    local locomotor = inst.components.locomotor
    return not locomotor:WantsToMoveForward() and "idle" or locomotor:WantsToRun() and "aggressivehop" or "hop"
end

local function locomote(inst)
    local sg, statename = inst.sg, next_hop(inst)
    local settled = sg:HasStateTag(statename == "idle" and "idle" or "hopping")
    if sg:HasAnyStateTag("idle", "moving") and not settled then sg:GoToState(statename) end
end

local function hop(name, go, extra_tag)
    return Scene.State({
        name = name, anim = { "jump_pre", "jump", "jump_pst" }, tags = { "moving", "canrotate", "hopping", extra_tag },
        timeline = {
            FrameEvent(5, function(inst) Kit.tell(inst, "locomotor", go) end),
            FrameEvent(20, function(inst) inst.Physics:Stop() end),
        },
    })
end

local events = { EventHandler("locomote", locomote), CommonHandlers.OnAttack(), CommonHandlers.OnHop() }

local states = {
    Scene.State({
        name = "idle", anim = "idle", tags = { "idle", "canrotate" }, next = false,
        onenter = function(inst) inst.sg:SetTimeout(1 + math.random()) end,
        ontimeout = function(inst) inst.sg:GoToState(next_hop(inst)) end,
    }),
    hop("hop", "WalkForward"),
    hop("aggressivehop", "RunForward", "running"),
    Scene.State({
        name = "attack", anim = { "atk_pre", "atk" }, tags = { "attack" }, onenter = Scene.StartAttack,
        timeline = { Scene.Strike(25) },
    }),
}
add_critter_states(states, events, "atk_pre")
CommonStates.AddHopStates(states, true, { pre = "jump_pre", loop = "jump", pst = "jump_pst" })

return StateGraph("frog", states, events, "init", { ActionHandler(ACTIONS.GOHOME, "action") })
