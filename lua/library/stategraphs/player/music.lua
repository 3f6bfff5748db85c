-- Instruments, whistles and songs.
local Do = require("stategraphs/player/steps")

return {
    play_bell = {
        tags = "busy doing playing", enter = { Do.stop, Do.play("action_uniqueitem_pre", "bell"), Do.return_item },
        [60] = Do.act, [62] = Do.untag("busy"), animqueueover = Do.idle,
    },
    play_flute = {
        tags = "busy doing playing", enter = { Do.stop, Do.play("action_uniqueitem_pre", "flute"), Do.return_item },
        [30] = Do.act, [52] = Do.untag("busy"), animqueueover = Do.idle,
    },
    play_gnarwail_horn = {
        tags = "busy canrotate doing playing", enter = { Do.stop, Do.play("hornblow_pre", "hornblow") }, [17] = Do.act,
        [30] = Do.untag("busy"), animqueueover = Do.idle, on = { equip = Do.idle, unequip = Do.idle },
    },
    play_horn = {
        tags = "busy doing playing", enter = { Do.stop, Do.play("action_uniqueitem_pre", "horn"), Do.return_item },
        [21] = Do.act, [43] = Do.untag("busy"), animqueueover = Do.idle,
    },
    play_strum = {
        tags = "busy canrotate doing playing", enter = { Do.stop, Do.play("strum_pre", "strum") }, [28] = Do.act,
        [41] = Do.untag("busy"), animqueueover = Do.idle, on = { equip = Do.idle, unequip = Do.idle },
    },
    play_whistle = {
        tags = "busy doing playing", enter = { Do.stop, Do.play("action_uniqueitem_pre", "whistle"), Do.return_item },
        [20] = Do.act, [30] = Do.untag("busy"), animqueueover = Do.idle,
    },
    use_beef_bell = {
        tags = "busy doing playing", enter = { Do.stop, Do.play("action_uniqueitem_pre", "cowbell"), Do.return_item },
        [15] = Do.act, [30] = Do.untag("busy"), animover = Do.idle,
    },
    fingerwhistle = {
        tags = "busy doing", enter = { Do.stop, Do.play("fingerwhistle_pre", "fingerwhistle") }, [6] = Do.untag("busy"),
        [17] = Do.act, [37] = Do.resume, exit = Do.abandon,
    },
    herd_followers = {
        tags = "busy doing nodangle",
        enter = { Do.stop, Do.play("useitem_pre", "webber_spider_whistle", "useitem_pst") }, [35] = Do.act,
        [58] = Do.untag("busy"), animover = Do.idle,
    },
    repel_followers = {
        tags = "busy doing nodangle", enter = { Do.stop, Do.play("useitem_pre", "spider_repellent", "useitem_pst") },
        [17] = Do.act, [43] = Do.untag("busy"), animover = Do.idle,
    },
    sing_pre = {
        tags = "busy keep_pocket_rummage nointerrupt", enter = { Do.stop, Do.play("sing_pre") }, animover = Do.idle,
    },
    sing = {
        tags = "busy keep_pocket_rummage nointerrupt", [24] = Do.act, [34] = Do.untag("busy", "nointerrupt"),
        animover = Do.idle,
    },
    sing_fail = { tags = "busy keep_pocket_rummage", enter = { Do.act, Do.idle } },
    bellow = { tags = "canrotate idle", enter = Do.play("bellow"), animover = Do.go("mounted_idle") },
}
