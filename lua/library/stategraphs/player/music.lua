-- Instruments, whistles and songs.
return {
    play_bell = {
        tags = "busy doing playing", enter = "stop play:action_uniqueitem_pre push:bell return_item", [60] = "act",
        [62] = "-busy", animqueueover = "go:idle",
    },
    play_flute = {
        tags = "busy doing playing", enter = "stop play:action_uniqueitem_pre push:flute return_item", [30] = "act",
        [52] = "-busy", animqueueover = "go:idle",
    },
    play_gnarwail_horn = {
        tags = "busy canrotate doing playing", enter = "stop play:hornblow_pre push:hornblow", [17] = "act",
        [30] = "-busy", animqueueover = "go:idle", on = { equip = "go:idle", unequip = "go:idle" },
    },
    play_horn = {
        tags = "busy doing playing", enter = "stop play:action_uniqueitem_pre push:horn return_item", [21] = "act",
        [43] = "-busy", animqueueover = "go:idle",
    },
    play_strum = {
        tags = "busy canrotate doing playing", enter = "stop play:strum_pre push:strum", [28] = "act", [41] = "-busy",
        animqueueover = "go:idle", on = { equip = "go:idle", unequip = "go:idle" },
    },
    play_whistle = {
        tags = "busy doing playing", enter = "stop play:action_uniqueitem_pre push:whistle return_item", [20] = "act",
        [30] = "-busy", animqueueover = "go:idle",
    },
    use_beef_bell = {
        tags = "busy doing playing", enter = "stop play:action_uniqueitem_pre push:cowbell return_item", [15] = "act",
        [30] = "-busy", animover = "go:idle",
    },
    fingerwhistle = {
        tags = "busy doing", enter = "stop play:fingerwhistle_pre push:fingerwhistle", [6] = "-busy", [17] = "act",
        [37] = "resume", exit = "abandon",
    },
    herd_followers = {
        tags = "busy doing nodangle", enter = "stop play:useitem_pre push:webber_spider_whistle push:useitem_pst",
        [35] = "act", [58] = "-busy", animover = "go:idle",
    },
    repel_followers = {
        tags = "busy doing nodangle", enter = "stop play:useitem_pre push:spider_repellent push:useitem_pst",
        [17] = "act", [43] = "-busy", animover = "go:idle",
    },
    sing_pre = { tags = "busy keep_pocket_rummage nointerrupt", enter = "stop play:sing_pre", animover = "go:idle" },
    sing = {
        tags = "busy keep_pocket_rummage nointerrupt", [24] = "act", [34] = "-busy -nointerrupt",
        animover = "go:idle",
    },
    sing_fail = { tags = "busy keep_pocket_rummage", enter = "act go:idle" },
    bellow = { tags = "canrotate idle", enter = "play:bellow", animover = "go:mounted_idle" },
}
