local Do = require("stategraphs/player/steps")

local function wait_for_server(inst)
    if inst.sg:ServerStateMatches() then
        if inst.entity:FlattenMovementPrediction() then inst.sg:GoToState("idle", "noanim") end
    elseif inst.bufferedaction == nil then
        inst.sg:GoToState("idle", true)
    end
end

--- Describes a client state that shows the start of an action, sends it, and waits for the server to take over.
---@param server? string the server states that confirm it; its namesake if nil
return function(name, tags, animations, server)
    local animate = Do.play(unpack(animations:split(" ")))
    return {
        tags = tags, server = server or name, enter = { Do.stop, animate, Do.preview, Do.timeout(60) },
        update = wait_for_server, timeout = { Do.cancel, Do.resume },
    }
end
