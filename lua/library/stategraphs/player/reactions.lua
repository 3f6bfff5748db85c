-- Short reactions to what happens to the player.
local Do = require("stategraphs/player/steps")

return {
    hit_darkness = {
        tags = "busy pausepredict",
        enter = { Do.stop, Do.cancel, Do.play("hit_darkness"), Do.pause_prediction, Do.timeout(24) },
        timeout = Do.resume,
    },
    hit_push = {
        tags = "busy nomorph nopredict", enter = { Do.stop, Do.cancel, Do.play("hit"), Do.timeout(6) },
        timeout = Do.resume,
    },
    toolbroke = {
        tags = "busy pausepredict", enter = { Do.halt, Do.play("hit"), Do.pause_prediction, Do.timeout(10) },
        timeout = Do.resume,
    },
    armorbroke = {
        tags = "busy pausepredict", enter = { Do.play("hit"), Do.pause_prediction, Do.timeout(10) },
        timeout = Do.resume,
    },
    tool_slip = {
        tags = "busy pausepredict", enter = { Do.halt, Do.play("hit"), Do.pause_prediction, Do.timeout(10) },
        timeout = Do.resume,
    },
    startle = {
        tags = "busy",
        enter = {
            Do.tag("pausepredict"), Do.pause_prediction, Do.stop, Do.cancel, Do.play("distress_pre", "distress_pst"),
            Do.timeout(9),
        },
        timeout = Do.resume,
    },
    refuseeat = {
        tags = "busy keep_pocket_rummage pausepredict",
        enter = { Do.stop, Do.drop_path, Do.cancel, Do.play("refuseeat"), Do.timeout(60), Do.pause_prediction },
        [22] = Do.untag("busy", "pausepredict"), animover = Do.idle,
    },
    powerup = {
        tags = "busy nomorph pausepredict powerup", enter = { Do.play("powerup"), Do.pause_prediction },
        [29] = Do.untag("nointerrupt"), animover = Do.idle,
    },
    powerdown = {
        tags = "busy nodangle nomorph pausepredict", enter = { Do.play("powerdown"), Do.pause_prediction },
        [29] = Do.untag("nointerrupt"), animover = Do.idle,
    },
    electrocute = {
        tags = "busy electrocute noelectrocute pausepredict",
        enter = {
            Do.stop, Do.drop_path, Do.cancel, Do.play("shock", "shock_pst"), Do.timeout(34), Do.pause_prediction,
        },
        timeout = { Do.untag("busy", "pausepredict", "noelectrocute"), Do.tag("idle") }, animqueueover = Do.idle,
    },
    repelled = {
        tags = "busy nomorph nopredict",
        enter = { Do.stop, Do.cancel, Do.play("distress_pre", "distress_pst"), Do.timeout(9) },
        [4] = Do.untag("nointerrupt"), timeout = Do.resume,
    },
    knockback_pst = {
        tags = "busy knockback nodangle nomorph", enter = Do.play("buck_pst"),
        [27] = Do.untag("knockback", "busy", "nomorph"), animover = Do.idle,
    },
    breakfree = {
        tags = "busy nopredict",
        enter = {
            Do.stop, Do.cancel, Do.play("distress_pst"), Do.hide_inventory, Do.close_popups, Do.lock_map, Do.lock,
        },
        animover = Do.idle, exit = { Do.show_inventory, Do.unlock_map, Do.unlock },
    },
    forcetele = {
        tags = "busy nomorph nopredict", enter = { Do.dismount, Do.stop, Do.invincible, Do.lock },
        exit = { Do.vulnerable, Do.unlock },
    },
    bucked = {
        tags = "busy dismounting nomorph pausepredict",
        enter = { Do.stop, Do.cancel, Do.play("buck"), Do.pause_prediction }, animover = Do.go("bucked_post"),
        exit = Do.dismount,
    },
    bucked_post = {
        tags = "busy nodangle nomorph pausepredict", enter = { Do.play("bucked", "buck_pst"), Do.pause_prediction },
        animqueueover = Do.idle,
    },
    falloff = {
        tags = "busy dismounting nomorph pausepredict",
        enter = { Do.stop, Do.cancel, Do.play("fall_off"), Do.pause_prediction }, animover = Do.idle,
        exit = Do.dismount,
    },
    dismount = {
        tags = "busy dismounting doing nomorph pausepredict",
        enter = { Do.halt, Do.play("dismount"), Do.pause_prediction }, animover = Do.idle, exit = Do.dismount,
    },
}
