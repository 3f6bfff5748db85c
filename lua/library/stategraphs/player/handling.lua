-- Reaching for, handing over and using things.
local Do = require("stategraphs/player/steps")

return {
    doshortaction = {
        tags = "busy doing keep_pocket_rummage keepchannelcasting",
        enter = { Do.stop, Do.play("pickup", "pickup_pst"), Do.timeout(10) }, [6] = { Do.untag("busy"), Do.act },
        timeout = Do.resume, exit = Do.abandon,
    },
    dostandingaction = {
        tags = "busy doing", enter = { Do.stop, Do.play("give", "give_pst"), Do.timeout(14) },
        [12] = { Do.untag("busy"), Do.act }, timeout = Do.resume, exit = Do.abandon,
    },
    doequippedaction = {
        tags = "busy doing", enter = { Do.stop, Do.play("give_equipped", "give_equipped_pst"), Do.timeout(14) },
        [12] = { Do.untag("busy"), Do.act }, timeout = Do.resume, exit = Do.abandon,
    },
    dojostleaction = {
        tags = "busy doing", enter = { Do.stop, Do.play("punch"), Do.timeout(24) }, [8] = { Do.untag("busy"), Do.act },
        timeout = Do.resume, exit = Do.abandon, on = { equip = Do.idle, unequip = Do.idle },
    },
    doswipeaction = {
        tags = "busy doing", enter = { Do.stop, Do.play("atk_prop_pre", "atk_prop") },
        [7] = { Do.untag("busy"), Do.act }, [19] = Do.resume, animover = Do.idle, exit = Do.abandon,
        on = { equip = Do.idle, unequip = Do.idle },
    },
    dochannelaction = {
        tags = "busy doing nodangle",
        enter = { Do.stop, Do.play("channel_pre"), Do.push_loop("channel_loop"), Do.timeout(90) },
        [7] = Do.untag("busy"), timeout = Do.act, exit = Do.abandon,
        on = { donetalking = Do.loop("channel_loop"), ontalk = Do.loop("channel_dial_loop") },
    },
    dodismountaction = {
        tags = "busy dismounting doing nomorph", enter = { Do.stop, Do.play("dismount") }, [25] = Do.act,
        exit = Do.dismount,
    },
    give = {
        tags = "giving", enter = { Do.stop, Do.play("give", "give_pst") }, [13] = Do.act, animqueueover = Do.idle,
    },
    catchonfire = {
        tags = "igniting", enter = { Do.stop, Do.play("light_fire", "light_fire_pst") }, [13] = Do.act,
        animqueueover = Do.idle,
    },
    spray_wax = {
        tags = "waxing", enter = { Do.stop, Do.play("light_fire", "light_fire_pst") }, [13] = Do.act,
        animqueueover = Do.idle,
    },
    unsaddle = {
        tags = "busy doing", enter = { Do.stop, Do.play("unsaddle_pre", "unsaddle"), Do.timeout(21) },
        [15] = { Do.untag("busy"), Do.act }, timeout = Do.resume, exit = Do.abandon,
    },
    use_fan = {
        tags = "doing", enter = { Do.stop, Do.play("action_uniqueitem_pre", "fan"), Do.return_item }, [70] = Do.act,
        animqueueover = Do.idle,
    },
    use_pocket_scale = {
        tags = "doing", enter = { Do.stop, Do.play("action_uniqueitem_pre", "pocket_scale_weigh") }, [30] = Do.cancel,
        animqueueover = Do.idle,
    },
    usewardrobe = {
        tags = "busy doing", enter = { Do.stop, Do.play("give", "give_pst") }, [13] = { Do.untag("busy"), Do.act },
        animqueueover = Do.idle,
    },
    heavylifting_drop = {
        tags = "busy doing", enter = { Do.stop, Do.play("heavy_item_hat", "heavy_item_hat_pst"), Do.timeout(12) },
        [10] = { Do.untag("busy"), Do.act }, timeout = Do.resume, exit = Do.abandon,
    },
    heavylifting_item_hat = {
        tags = "busy pausepredict",
        enter = {
            Do.stop, Do.cancel, Do.play("heavy_item_hat", "heavy_item_hat_pst"), Do.pause_prediction, Do.timeout(12),
        },
        timeout = Do.resume,
    },
    heavylifting_start = {
        tags = "busy pausepredict", enter = { Do.stop, Do.cancel, Do.play("heavy_pickup_pst"), Do.pause_prediction },
        animover = Do.idle,
    },
    heavylifting_stop = {
        tags = "busy pausepredict",
        enter = { Do.stop, Do.cancel, Do.play("pickup", "pickup_pst"), Do.pause_prediction, Do.timeout(6) },
        timeout = Do.resume,
    },
    item_hat = { tags = "idle keepchannelcasting", enter = { Do.halt, Do.play("item_hat") }, animover = Do.idle },
    item_in = {
        tags = "idle keepchannelcasting nodangle", enter = { Do.halt, Do.play("item_in") }, animover = Do.idle,
    },
    item_out = {
        tags = "idle keepchannelcasting nodangle", enter = { Do.halt, Do.play("item_out") }, animover = Do.idle,
    },
    catch = {
        tags = "busy notalking pausepredict", enter = { Do.stop, Do.play("catch"), Do.pause_prediction },
        animover = Do.idle,
    },
    catch_equip = { tags = "idle", enter = { Do.halt, Do.play("catch_pre", "catch") }, animqueueover = Do.idle },
    catch_pre = {
        tags = "doing notalking readytocatch", enter = { Do.stop, Do.play("catch_pre"), Do.timeout(90) },
        timeout = { Do.cancel, Do.idle },
        on = { cancelcatch = { Do.cancel, Do.idle }, catch = { Do.cancel, Do.go("catch") } },
    },
    throw_deploy = {
        tags = "busy doing",
        enter = { Do.stop, Do.play("useitem_dir_pre"), Do.push_loop("deploytoss_pre"), Do.push("deploytoss") },
        [15] = Do.act, [22] = Do.resume, on = { equip = Do.idle, unequip = Do.idle },
    },
    throw_line = {
        tags = "busy doing nointerrupt nomorph", enter = { Do.stop, Do.play("throw_pre", "throw") },
        [7] = { Do.untag("nointerrupt"), Do.act }, [14] = Do.resume,
    },
    throw_keep_equip = {
        tags = "busy", enter = { Do.stop, Do.play("throw_pre", "throw") }, [7] = Do.act, [14] = Do.resume,
        on = { equip = Do.idle },
    },
    makeballoon = {
        tags = "busy doing keep_pocket_rummage nodangle",
        enter = { Do.timeout(30), Do.stop, Do.play("build_pre"), Do.push_loop("build_loop") }, [4] = Do.untag("busy"),
        timeout = { Do.play("build_pst"), Do.untag("busy"), Do.act }, animqueueover = Do.idle, exit = Do.abandon,
    },
    migrate = { tags = "busy doing", enter = { Do.stop, Do.play("pickup") }, animover = Do.act, exit = Do.abandon },
    applyupgrademodule = {
        tags = "busy doing", enter = { Do.stop, Do.play("upgrade_pre", "upgrade") },
        [33] = { Do.tag("nointerrupt"), Do.act }, [47] = Do.untag("busy", "nointerrupt"), animqueueover = Do.idle,
    },
    removeupgrademodules = {
        tags = "busy doing", enter = { Do.stop, Do.play("useitem_pre", "downgrade", "useitem_pst") },
        [26] = Do.tag("nointerrupt"), [27] = Do.act, [35] = Do.untag("nointerrupt"), [38] = Do.untag("busy"),
        animqueueover = Do.idle,
    },
    graveurn_in = {
        tags = "busy doing keep_pocket_rummage nodangle",
        enter = { Do.stop, Do.play("useitem_pre", "graveurn_in", "useitem_pst") }, [4] = Do.untag("busy"),
        [58] = Do.act, animqueueover = Do.idle,
    },
    graveurn_out = {
        tags = "busy doing keep_pocket_rummage nodangle",
        enter = { Do.stop, Do.play("useitem_pre", "graveurn_out", "useitem_pst") }, [4] = Do.untag("busy"),
        [33] = Do.act, animqueueover = Do.idle,
    },
    applyelixir = {
        tags = "busy doing", enter = { Do.stop, Do.play("wendy_elixir_pre", "wendy_elixir") }, [4] = Do.untag("busy"),
        [19] = Do.act, timeout = Do.resume, exit = Do.abandon,
    },
    drinkelixir = {
        tags = "busy doing", enter = { Do.stop, Do.play("drink_pre", "drink_lag", "drink") }, [4] = Do.untag("busy"),
        [18] = Do.act, timeout = Do.resume, exit = Do.abandon, on = { actionfailed = Do.idle },
    },
    pumpkincarving_pre = {
        tags = "busy doing nodangle", enter = { Do.stop, Do.play("build_pre", "build_pst") },
        [7] = { Do.untag("busy"), Do.return_item, Do.act }, animqueueover = Do.idle,
    },
    snowmandecorating_pre = {
        tags = "busy doing nodangle", enter = { Do.stop, Do.play("construct_pre", "construct_pst") },
        [7] = { Do.untag("busy"), Do.act }, animqueueover = Do.idle,
    },
    openslingshotmods = {
        tags = "busy doing nodangle", enter = { Do.stop, Do.play("build_pre", "build_pst") },
        [7] = { Do.untag("busy"), Do.return_item, Do.act, Do.loop("build_loop"), Do.tag("moddingslingshot") },
        [18] = Do.tag("shouldautopausecontrollerinventory"), animqueueover = Do.idle,
        on = { ms_slingshotmodsclosed = { Do.play("build_pst"), Do.resume } },
    },
    research = {
        tags = "busy nomorph pausepredict", enter = { Do.play("research"), Do.pause_prediction },
        [33] = Do.untag("nointerrupt"), animover = Do.idle,
    },
    start_channelcast = { enter = { Do.stop, Do.act, Do.play("channelcast_oh_idle_pre"), Do.resume } },
    stop_channelcast = { enter = { Do.stop, Do.play("channelcast_oh_idle_pst"), Do.act, Do.resume } },
}
