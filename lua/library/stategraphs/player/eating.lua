-- Eating one's own food, or being fed.
local Do = require("stategraphs/player/steps")

local function begin(animate)
    return function(inst, feeding)
        Do.now(inst, Do.stop, animate, Do.pause_hunger)
        if feeding ~= nil and feeding.feed ~= nil then
            inst.sg.statemem.feed, inst.sg.statemem.feeder = feeding.feed, feeding.feeder
            Do.now(inst, Do.drop_path, Do.cancel, Do.tag("pausepredict"), Do.pause_prediction)
        end
    end
end

local function swallow(inst)
    local memory = inst.sg.statemem
    if memory.feed == nil then return inst:PerformBufferedAction() end
    inst.components.eater:Eat(memory.feed, memory.feeder)
end

local function finish(inst)
    Do.resume_hunger(inst)
    local feed = inst.sg.statemem.feed
    if feed ~= nil and feed:IsValid() then feed:Remove() end
end

return {
    eat = {
        tags = "busy nodangle keep_pocket_rummage", enter = begin(Do.play("eat_pre", "eat")), [28] = swallow,
        [30] = Do.untag("busy", "pausepredict"), animqueueover = Do.idle, exit = finish,
    },
    quickeat = {
        tags = "busy keep_pocket_rummage", enter = begin(Do.play("quick_eat_pre", "quick_eat")),
        [12] = function(inst)
            swallow(inst)
            Do.now(inst, Do.untag("busy", "pausepredict"))
        end,
        animqueueover = Do.idle, exit = finish,
    },
}
