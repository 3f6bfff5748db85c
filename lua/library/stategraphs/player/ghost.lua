-- What a ghost's stategraphs on the server and on a client share.
local Do = require("stategraphs/player/steps")

local Ghost = {}

local function glide(inst)
    inst.components.locomotor:RunForward()
end

Ghost.movement = {
    idle = {
        tags = "idle canrotate", enter = { Do.follow_server, Do.stop, Do.drop_path, Do.loop("idle") },
        exit = Do.predict,
    },
    run = { tags = "moving running canrotate autopredict", enter = glide, update = glide },
}

Ghost.destinations = {
    HAUNT = "haunt_pre", JUMPIN = "jumpin_pre", JUMPIN_MAP = "jumpin_pre", MIGRATE = "migrate",
    REMOTERESURRECT = "remoteresurrect",
}

function Ghost.Locomote(inst, data)
    if inst.sg:HasStateTag("busy") then return end
    local moving, wants_to_move = inst.sg:HasStateTag("moving"), inst.components.locomotor:WantsToMoveForward()
    if wants_to_move and not moving then
        if data ~= nil and data.dir ~= nil then inst.components.locomotor:SetMoveDir(data.dir) end
        inst.sg:GoToState("run")
    elseif moving and not wants_to_move then
        inst.sg:GoToState("idle")
    end
end

return Ghost
