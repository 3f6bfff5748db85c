local add_critter_states = require("stategraphs/common/critter")
local Parts, Scene = require("stategraphs/common/parts"), require("stategraphs/common/scene")

local IDLING, RUNNING_TAGS = { "idle", "canrotate" }, { "moving", "running", "canrotate" }

local function linger(least, spread)
    return function(inst) inst.sg:SetTimeout(least + math.random() * spread) end
end

local function locomote(inst)
    local sg, locomotor = inst.sg, inst.components.locomotor
    if not sg:HasAnyStateTag("idle", "moving") then return end
    local statename, tag = "hop", "hopping"
    if not locomotor:WantsToMoveForward() then
        statename, tag = "idle", "idle"
    elseif locomotor:WantsToRun() then
        statename, tag = "run", "running"
    end
    if not sg:HasStateTag(tag) then sg:GoToState(statename) end
end

local function run(name, anim)
    return Scene.State({
        name = name, anim = anim, tags = RUNNING_TAGS, next = "run_loop",
        onenter = function(inst) inst.components.locomotor:RunForward() end,
    })
end

local events = { EventHandler("locomote", locomote), EventHandler("stunbomb", Parts.GoTo("stunned")) }

local states = {
    Scene.State({
        name = "idle", anim = "idle", tags = IDLING, next = false, ontimeout = Parts.GoTo("look"),
        onenter = function(inst)
            inst.Physics:Stop()
            linger(1, 1)(inst)
        end,
    }),
    Scene.State({
        name = "look", anim = { "lookup_pre", "lookup_loop" }, tags = IDLING, next = false, onenter = linger(1, 1),
        ontimeout = Parts.GoTo("idle"),
    }),
    Scene.State({
        name = "eat", anim = { "rabbit_eat_pre", "rabbit_eat_loop" }, tags = {}, next = false, onenter = linger(2, 4),
        ontimeout = function(inst)
            inst:PerformBufferedAction()
            inst.sg:GoToState("idle")
        end,
    }),
    Scene.State({
        name = "hop", anim = "walk", tags = { "moving", "canrotate", "hopping" }, next = false,
        onenter = function(inst)
            inst.components.locomotor:WalkForward()
            linger(0.5, 2)(inst)
        end,
        timeline = { FrameEvent(5, function(inst) inst.Physics:Stop() end) },
        ontimeout = Parts.GoTo("hop"),
    }),
    run("run", "run_pre"),
    run("run_loop", "run"),
    Scene.State({
        name = "stunned", anim = "stunned_loop", tags = { "busy", "stunned" }, next = false,
        onenter = function(inst)
            linger(4, 4)(inst)
            inst.components.inventoryitem.canbepickedup = true
        end,
        onexit = function(inst) inst.components.inventoryitem.canbepickedup = false end,
        ontimeout = Parts.GoTo("idle"),
    }),
}
add_critter_states(states, events, "stunned_loop")

return StateGraph("rabbit", states, events, "init",
    { ActionHandler(ACTIONS.EAT, "eat"), ActionHandler(ACTIONS.GOHOME, "action") })
