local Do = require("stategraphs/player/steps")
local Ghost = require("stategraphs/player/ghost")

local states = {
    appear = { tags = "nopredict", enter = Do.play("appear"), animover = Do.idle },
    haunt_pre = {
        tags = "busy doing", enter = { Do.stop, Do.play("dissipate") }, [15] = Do.act, animover = Do.go("haunt"),
    },
    haunt = { tags = "busy doing nopredict", enter = { Do.stop, Do.play("appear") }, animover = Do.idle },
    hit = {
        tags = "busy pausepredict", enter = { Do.play("hit"), Do.cancel, Do.stop, Do.pause_prediction },
        [3] = Do.untag("busy", "pausepredict"), animover = Do.idle,
    },
    dissipate = {
        tags = "busy pausepredict",
        enter = { Do.stop, Do.drop_path, Do.cancel, Do.play("dissipate"), Do.pause_prediction },
        animover = function(inst) inst:PushEvent("ghostdissipated") end,
    },
    forcetele = { tags = "busy nopredict", enter = { Do.stop, Do.lock }, exit = Do.unlock },
    jumpin_pre = { tags = "busy canrotate doing", enter = { Do.stop, Do.play("dissipate") }, animover = Do.act },
    jumpout = { tags = "busy canrotate doing nopredict", enter = { Do.stop, Do.play("appear") }, animover = Do.idle },
    migrate = {
        tags = "busy canrotate doing", enter = { Do.stop, Do.play("dissipate") }, animover = Do.act, exit = Do.abandon,
    },
    remoteresurrect = {
        tags = "busy doing", enter = { Do.stop, Do.play("dissipate"), Do.timeout(60) }, timeout = Do.act,
    },
    talk = {
        tags = "idle talking", enter = { Do.loop("idle"), Do.timeout(52) }, timeout = Do.idle,
        on = { donetalking = Do.idle },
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
