local function WaitForServer(inst)
    if inst.sg:ServerStateMatches() then
        if inst.entity:FlattenMovementPrediction() then inst.sg:GoToState("idle", "noanim") end
    elseif inst.bufferedaction == nil then
        inst.sg:GoToState("idle", true)
    end
end

--- Describes a client state that shows the start of an action, sends it, and waits for the server to take over.
---@param server? string the server states that confirm it; its namesake if nil
return function(name, tags, animations, server)
    local steps = animations:gsub("%S+", "push:%0"):gsub("^push", "play")
    return {
        tags = tags, server = server or name, enter = "stop " .. steps .. " preview timeout:60",
        update = WaitForServer, timeout = "cancel resume",
    }
end
