-- Short reactions to what happens to the player.
return {
    hit_darkness = {
        tags = "busy pausepredict", enter = "stop cancel play:hit_darkness pause_prediction timeout:24",
        timeout = "resume",
    },
    hit_push = { tags = "busy nomorph nopredict", enter = "stop cancel play:hit timeout:6", timeout = "resume" },
    toolbroke = { tags = "busy pausepredict", enter = "halt play:hit pause_prediction timeout:10", timeout = "resume" },
    armorbroke = { tags = "busy pausepredict", enter = "play:hit pause_prediction timeout:10", timeout = "resume" },
    tool_slip = { tags = "busy pausepredict", enter = "halt play:hit pause_prediction timeout:10", timeout = "resume" },
    startle = {
        tags = "busy",
        enter = "+pausepredict pause_prediction stop cancel play:distress_pre push:distress_pst timeout:9",
        timeout = "resume",
    },
    refuseeat = {
        tags = "busy keep_pocket_rummage pausepredict",
        enter = "stop drop_path cancel play:refuseeat timeout:60 pause_prediction", [22] = "-busy -pausepredict",
        animover = "go:idle",
    },
    powerup = {
        tags = "busy nomorph pausepredict powerup", enter = "play:powerup pause_prediction", [29] = "-nointerrupt",
        animover = "go:idle",
    },
    powerdown = {
        tags = "busy nodangle nomorph pausepredict", enter = "play:powerdown pause_prediction", [29] = "-nointerrupt",
        animover = "go:idle",
    },
    electrocute = {
        tags = "busy electrocute noelectrocute pausepredict",
        enter = "stop drop_path cancel play:shock push:shock_pst timeout:34 pause_prediction",
        timeout = "-busy -pausepredict -noelectrocute +idle", animqueueover = "go:idle",
    },
    repelled = {
        tags = "busy nomorph nopredict", enter = "stop cancel play:distress_pre push:distress_pst timeout:9",
        [4] = "-nointerrupt", timeout = "resume",
    },
    knockback_pst = {
        tags = "busy knockback nodangle nomorph", enter = "play:buck_pst", [27] = "-knockback -busy -nomorph",
        animover = "go:idle",
    },
    breakfree = {
        tags = "busy nopredict", enter = "stop cancel play:distress_pst hide_inventory close_popups lock_map lock",
        animover = "go:idle", exit = "show_inventory unlock_map unlock",
    },
    forcetele = {
        tags = "busy nomorph nopredict", enter = "dismount stop invincible lock", exit = "vulnerable unlock",
    },
    bucked = {
        tags = "busy dismounting nomorph pausepredict", enter = "stop cancel play:buck pause_prediction",
        animover = "go:bucked_post", exit = "dismount",
    },
    bucked_post = {
        tags = "busy nodangle nomorph pausepredict", enter = "play:bucked push:buck_pst pause_prediction",
        animqueueover = "go:idle",
    },
    falloff = {
        tags = "busy dismounting nomorph pausepredict", enter = "stop cancel play:fall_off pause_prediction",
        animover = "go:idle", exit = "dismount",
    },
    dismount = {
        tags = "busy dismounting doing nomorph pausepredict", enter = "halt play:dismount pause_prediction",
        animover = "go:idle", exit = "dismount",
    },
}
