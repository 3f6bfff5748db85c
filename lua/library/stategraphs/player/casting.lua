-- Spells, books and summons.
local Do = require("stategraphs/player/steps")

return {
    castspell = {
        tags = "busy canrotate doing", enter = { Do.lock, Do.play("staff_pre", "staff"), Do.stop }, [53] = Do.act,
        [69] = { Do.untag("busy"), Do.unlock }, animqueueover = Do.idle, exit = Do.unlock,
    },
    castspellmind = {
        tags = "busy canrotate doing",
        enter = { Do.play("pyrocast_pre", "pyrocast"), Do.stop, Do.return_item, Do.lock }, [15] = Do.act,
        [20] = Do.untag("busy"), animqueueover = Do.idle, exit = Do.unlock,
    },
    cointosscastspell = {
        tags = "busy canrotate doing", enter = { Do.lock, Do.play("cointoss_pre", "cointoss"), Do.stop }, [53] = Do.act,
        [70] = { Do.untag("busy"), Do.unlock }, animqueueover = Do.idle, exit = Do.unlock,
    },
    mermbuffcastspell = {
        tags = "busy canrotate doing", enter = { Do.lock, Do.play("cointoss_pre", "cointoss"), Do.stop }, [51] = Do.act,
        [70] = { Do.untag("busy"), Do.unlock }, animqueueover = Do.idle, exit = Do.unlock,
    },
    quickcastspell = {
        tags = "busy canrotate doing", enter = { Do.stop, Do.play("atk_pre", "atk") }, [5] = Do.act,
        [16] = Do.untag("busy"), animqueueover = Do.idle,
    },
    veryquickcastspell = {
        tags = "busy canrotate doing", enter = { Do.stop, Do.play("atk_pre", "atk") },
        [9] = { Do.act, Do.untag("busy") }, animqueueover = Do.idle,
    },
    quicktele = {
        tags = "busy canrotate doing", enter = { Do.stop, Do.play("atk_pre", "atk") }, [8] = Do.act,
        [18] = Do.untag("busy"), animqueueover = Do.idle,
    },
    book = {
        tags = "busy doing", enter = { Do.stop, Do.play("action_uniqueitem_pre"), Do.return_item },
        animover = Do.go("book2"),
    },
    book2 = {
        tags = "busy doing", enter = Do.play("book"), [50] = { Do.untag("busy"), Do.act }, [52] = Do.untag("busy"),
        animover = Do.idle,
    },
    book_peruse = {
        tags = "doing", enter = { Do.stop, Do.play("action_uniqueitem_pre", "peruse"), Do.return_item }, [98] = Do.act,
        animqueueover = Do.idle,
    },
    commune_with_abigail = {
        tags = "busy doing nodangle", enter = { Do.stop, Do.play("wendy_commune_pre", "wendy_commune_pst") },
        [10] = Do.act, [14] = Do.untag("busy"), animqueueover = Do.idle, exit = Do.abandon,
    },
    summon_abigail = {
        tags = "busy canrotate doing nodangle", enter = { Do.stop, Do.play("wendy_channel", "wendy_channel_pst") },
        [62] = Do.act, [74] = Do.untag("busy"), animqueueover = Do.idle, exit = Do.abandon,
    },
    unsummon_abigail = {
        tags = "busy doing nodangle", enter = { Do.stop, Do.play("wendy_recall", "wendy_recall_pst") }, [26] = Do.act,
        [30] = Do.untag("busy"), animqueueover = Do.idle, exit = Do.abandon,
    },
    pocketwatch_cast = {
        tags = "busy doing", enter = { Do.stop, Do.play("useitem_pre", "pocketwatch_cast", "useitem_pst") },
        [25] = Do.act, [40] = Do.untag("busy"), animqueueover = Do.idle,
    },
    pocketwatch_openportal = {
        tags = "busy canrotate doing", enter = { Do.play("useitem_pre", "pocketwatch_portal", "useitem_pst"), Do.stop },
        [18] = Do.act, [37] = Do.untag("busy"), animqueueover = Do.idle,
    },
    remotecast_pre = {
        tags = "busy doing", enter = { Do.play("useitem_dir_pre", "remotecast_pre"), Do.stop, Do.return_item },
        animqueueover = Do.go("remotecast_trigger"),
    },
    remotecast_trigger = {
        tags = "busy doing", enter = { Do.stop, Do.return_item, Do.play("remotecast_trigger") }, [2] = Do.act,
        [10] = Do.untag("busy"), animqueueover = Do.go("remotecast_pst"),
    },
    remotecast_pst = { tags = "doing", enter = Do.play("remotecast_pst", "useitem_dir_pst"), [12] = Do.resume },
    blowdart_special = {
        tags = "busy doing nointerrupt nomorph", enter = { Do.stop, Do.play("dart_pre", "dart"), Do.timeout(22) },
        [14] = { Do.act, Do.untag("nointerrupt") }, timeout = Do.resume, animqueueover = Do.idle,
    },
    crushitemcast_fail = { tags = "doing", enter = Do.play("remotecast_nodir_pst", "useitem_pst"), [12] = Do.resume },
}
