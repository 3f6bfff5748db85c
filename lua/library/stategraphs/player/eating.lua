-- Eating one's own food, or being fed.
local Run = require("stategraphs/player/steps")

local function Begin(animations)
    return function(inst, feeding)
        Run(inst, "stop " .. animations .. " pause_hunger")
        if feeding ~= nil and feeding.feed ~= nil then
            inst.sg.statemem.feed, inst.sg.statemem.feeder = feeding.feed, feeding.feeder
            Run(inst, "drop_path cancel +pausepredict pause_prediction")
        end
    end
end

local function Swallow(inst)
    local memory = inst.sg.statemem
    if memory.feed == nil then return inst:PerformBufferedAction() end
    inst.components.eater:Eat(memory.feed, memory.feeder)
end

local function Finish(inst)
    Run(inst, "resume_hunger")
    local feed = inst.sg.statemem.feed
    if feed ~= nil and feed:IsValid() then feed:Remove() end
end

return {
    eat = {
        tags = "busy nodangle keep_pocket_rummage", enter = Begin("play:eat_pre push:eat"),
        [28] = Swallow, [30] = "-busy -pausepredict", animqueueover = "go:idle", exit = Finish,
    },
    quickeat = {
        tags = "busy keep_pocket_rummage", enter = Begin("play:quick_eat_pre push:quick_eat"),
        [12] = function(inst)
            Swallow(inst)
            Run(inst, "-busy -pausepredict")
        end,
        animqueueover = "go:idle", exit = Finish,
    },
}
