local Ghost = require("stategraphs/player/ghost")

local states = {
    appear = { tags = "nopredict", enter = "play:appear", animover = "go:idle" },
    haunt_pre = { tags = "busy doing", enter = "stop play:dissipate", [15] = "act", animover = "go:haunt" },
    haunt = { tags = "busy doing nopredict", enter = "stop play:appear", animover = "go:idle" },
    hit = {
        tags = "busy pausepredict", enter = "play:hit cancel stop pause_prediction", [3] = "-busy -pausepredict",
        animover = "go:idle",
    },
    dissipate = {
        tags = "busy pausepredict", enter = "stop drop_path cancel play:dissipate pause_prediction",
        animover = function(inst) inst:PushEvent("ghostdissipated") end,
    },
    forcetele = { tags = "busy nopredict", enter = "stop lock", exit = "unlock" },
    jumpin_pre = { tags = "busy canrotate doing", enter = "stop play:dissipate", animover = "act" },
    jumpout = { tags = "busy canrotate doing nopredict", enter = "stop play:appear", animover = "go:idle" },
    migrate = { tags = "busy canrotate doing", enter = "stop play:dissipate", animover = "act", exit = "abandon" },
    remoteresurrect = { tags = "busy doing", enter = "stop play:dissipate timeout:60", timeout = "act" },
    talk = {
        tags = "idle talking", enter = "loop:idle timeout:52", timeout = "go:idle", on = { donetalking = "go:idle" },
    },
}

return require("stategraphs/player/assemble")("wilsonghost", {
    initial = "appear",
    states = { Ghost.movement, states },
    game_only = "abyss_drop jumpin mime pocketwatch_portal_land start_rewindtime_revive vault_teleport",
    destinations = Ghost.destinations,
    events = {
        locomote = Ghost.Locomote,
        attacked = function(inst) inst.sg:GoToState("hit") end,
        death = function(inst) inst.sg:GoToState("dissipate") end,
        ontalk = function(inst)
            if inst.sg:HasStateTag("idle") then inst.sg:GoToState("talk") end
        end,
    },
})
