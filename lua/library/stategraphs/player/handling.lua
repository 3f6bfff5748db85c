-- Reaching for, handing over and using things.
return {
    doshortaction = {
        tags = "busy doing keep_pocket_rummage keepchannelcasting",
        enter = "stop play:pickup push:pickup_pst timeout:10", [6] = "-busy act", timeout = "resume",
        exit = "abandon",
    },
    dostandingaction = {
        tags = "busy doing", enter = "stop play:give push:give_pst timeout:14", [12] = "-busy act", timeout = "resume",
        exit = "abandon",
    },
    doequippedaction = {
        tags = "busy doing", enter = "stop play:give_equipped push:give_equipped_pst timeout:14", [12] = "-busy act",
        timeout = "resume", exit = "abandon",
    },
    dojostleaction = {
        tags = "busy doing", enter = "stop play:punch timeout:24", [8] = "-busy act", timeout = "resume",
        exit = "abandon", on = { equip = "go:idle", unequip = "go:idle" },
    },
    doswipeaction = {
        tags = "busy doing", enter = "stop play:atk_prop_pre push:atk_prop", [7] = "-busy act", [19] = "resume",
        animover = "go:idle", exit = "abandon", on = { equip = "go:idle", unequip = "go:idle" },
    },
    dochannelaction = {
        tags = "busy doing nodangle", enter = "stop play:channel_pre pushloop:channel_loop timeout:90", [7] = "-busy",
        timeout = "act", exit = "abandon",
        on = { donetalking = "loop:channel_loop", ontalk = "loop:channel_dial_loop" },
    },
    dodismountaction = {
        tags = "busy dismounting doing nomorph", enter = "stop play:dismount", [25] = "act", exit = "dismount",
    },
    give = { tags = "giving", enter = "stop play:give push:give_pst", [13] = "act", animqueueover = "go:idle" },
    catchonfire = {
        tags = "igniting", enter = "stop play:light_fire push:light_fire_pst", [13] = "act", animqueueover = "go:idle",
    },
    spray_wax = {
        tags = "waxing", enter = "stop play:light_fire push:light_fire_pst", [13] = "act", animqueueover = "go:idle",
    },
    unsaddle = {
        tags = "busy doing", enter = "stop play:unsaddle_pre push:unsaddle timeout:21", [15] = "-busy act",
        timeout = "resume", exit = "abandon",
    },
    use_fan = {
        tags = "doing", enter = "stop play:action_uniqueitem_pre push:fan return_item", [70] = "act",
        animqueueover = "go:idle",
    },
    use_pocket_scale = {
        tags = "doing", enter = "stop play:action_uniqueitem_pre push:pocket_scale_weigh", [30] = "cancel",
        animqueueover = "go:idle",
    },
    usewardrobe = {
        tags = "busy doing", enter = "stop play:give push:give_pst", [13] = "-busy act", animqueueover = "go:idle",
    },
    heavylifting_drop = {
        tags = "busy doing", enter = "stop play:heavy_item_hat push:heavy_item_hat_pst timeout:12", [10] = "-busy act",
        timeout = "resume", exit = "abandon",
    },
    heavylifting_item_hat = {
        tags = "busy pausepredict",
        enter = "stop cancel play:heavy_item_hat push:heavy_item_hat_pst pause_prediction timeout:12",
        timeout = "resume",
    },
    heavylifting_start = {
        tags = "busy pausepredict", enter = "stop cancel play:heavy_pickup_pst pause_prediction", animover = "go:idle",
    },
    heavylifting_stop = {
        tags = "busy pausepredict", enter = "stop cancel play:pickup push:pickup_pst pause_prediction timeout:6",
        timeout = "resume",
    },
    item_hat = { tags = "idle keepchannelcasting", enter = "halt play:item_hat", animover = "go:idle" },
    item_in = { tags = "idle keepchannelcasting nodangle", enter = "halt play:item_in", animover = "go:idle" },
    item_out = { tags = "idle keepchannelcasting nodangle", enter = "halt play:item_out", animover = "go:idle" },
    catch = { tags = "busy notalking pausepredict", enter = "stop play:catch pause_prediction", animover = "go:idle" },
    catch_equip = { tags = "idle", enter = "halt play:catch_pre push:catch", animqueueover = "go:idle" },
    catch_pre = {
        tags = "doing notalking readytocatch", enter = "stop play:catch_pre timeout:90", timeout = "cancel go:idle",
        on = { cancelcatch = "cancel go:idle", catch = "cancel go:catch" },
    },
    throw_deploy = {
        tags = "busy doing", enter = "stop play:useitem_dir_pre pushloop:deploytoss_pre push:deploytoss", [15] = "act",
        [22] = "resume", on = { equip = "go:idle", unequip = "go:idle" },
    },
    throw_line = {
        tags = "busy doing nointerrupt nomorph", enter = "stop play:throw_pre push:throw", [7] = "-nointerrupt act",
        [14] = "resume",
    },
    throw_keep_equip = {
        tags = "busy", enter = "stop play:throw_pre push:throw", [7] = "act", [14] = "resume",
        on = { equip = "go:idle" },
    },
    makeballoon = {
        tags = "busy doing keep_pocket_rummage nodangle", enter = "timeout:30 stop play:build_pre pushloop:build_loop",
        [4] = "-busy", timeout = "play:build_pst -busy act", animqueueover = "go:idle", exit = "abandon",
    },
    migrate = { tags = "busy doing", enter = "stop play:pickup", animover = "act", exit = "abandon" },
    applyupgrademodule = {
        tags = "busy doing", enter = "stop play:upgrade_pre push:upgrade", [33] = "+nointerrupt act",
        [47] = "-busy -nointerrupt", animqueueover = "go:idle",
    },
    removeupgrademodules = {
        tags = "busy doing", enter = "stop play:useitem_pre push:downgrade push:useitem_pst", [26] = "+nointerrupt",
        [27] = "act", [35] = "-nointerrupt", [38] = "-busy", animqueueover = "go:idle",
    },
    graveurn_in = {
        tags = "busy doing keep_pocket_rummage nodangle",
        enter = "stop play:useitem_pre push:graveurn_in push:useitem_pst", [4] = "-busy", [58] = "act",
        animqueueover = "go:idle",
    },
    graveurn_out = {
        tags = "busy doing keep_pocket_rummage nodangle",
        enter = "stop play:useitem_pre push:graveurn_out push:useitem_pst", [4] = "-busy", [33] = "act",
        animqueueover = "go:idle",
    },
    applyelixir = {
        tags = "busy doing", enter = "stop play:wendy_elixir_pre push:wendy_elixir", [4] = "-busy", [19] = "act",
        timeout = "resume", exit = "abandon",
    },
    drinkelixir = {
        tags = "busy doing", enter = "stop play:drink_pre push:drink_lag push:drink", [4] = "-busy", [18] = "act",
        timeout = "resume", exit = "abandon", on = { actionfailed = "go:idle" },
    },
    pumpkincarving_pre = {
        tags = "busy doing nodangle", enter = "stop play:build_pre push:build_pst", [7] = "-busy return_item act",
        animqueueover = "go:idle",
    },
    snowmandecorating_pre = {
        tags = "busy doing nodangle", enter = "stop play:construct_pre push:construct_pst", [7] = "-busy act",
        animqueueover = "go:idle",
    },
    openslingshotmods = {
        tags = "busy doing nodangle", enter = "stop play:build_pre push:build_pst",
        [7] = "-busy return_item act loop:build_loop +moddingslingshot", [18] = "+shouldautopausecontrollerinventory",
        animqueueover = "go:idle", on = { ms_slingshotmodsclosed = "play:build_pst resume" },
    },
    research = {
        tags = "busy nomorph pausepredict", enter = "play:research pause_prediction", [33] = "-nointerrupt",
        animover = "go:idle",
    },
    start_channelcast = { enter = "stop act play:channelcast_oh_idle_pre resume" },
    stop_channelcast = { enter = "stop play:channelcast_oh_idle_pst act resume" },
}
