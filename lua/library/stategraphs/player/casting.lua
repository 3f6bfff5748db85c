-- Spells, books and summons.
return {
    castspell = {
        tags = "busy canrotate doing", enter = "lock play:staff_pre push:staff stop", [53] = "act",
        [69] = "-busy unlock", animqueueover = "go:idle", exit = "unlock",
    },
    castspellmind = {
        tags = "busy canrotate doing", enter = "play:pyrocast_pre push:pyrocast stop return_item lock", [15] = "act",
        [20] = "-busy", animqueueover = "go:idle", exit = "unlock",
    },
    cointosscastspell = {
        tags = "busy canrotate doing", enter = "lock play:cointoss_pre push:cointoss stop", [53] = "act",
        [70] = "-busy unlock", animqueueover = "go:idle", exit = "unlock",
    },
    mermbuffcastspell = {
        tags = "busy canrotate doing", enter = "lock play:cointoss_pre push:cointoss stop", [51] = "act",
        [70] = "-busy unlock", animqueueover = "go:idle", exit = "unlock",
    },
    quickcastspell = {
        tags = "busy canrotate doing", enter = "stop play:atk_pre push:atk", [5] = "act", [16] = "-busy",
        animqueueover = "go:idle",
    },
    veryquickcastspell = {
        tags = "busy canrotate doing", enter = "stop play:atk_pre push:atk", [9] = "act -busy",
        animqueueover = "go:idle",
    },
    quicktele = {
        tags = "busy canrotate doing", enter = "stop play:atk_pre push:atk", [8] = "act", [18] = "-busy",
        animqueueover = "go:idle",
    },
    book = { tags = "busy doing", enter = "stop play:action_uniqueitem_pre return_item", animover = "go:book2" },
    book2 = { tags = "busy doing", enter = "play:book", [50] = "-busy act", [52] = "-busy", animover = "go:idle" },
    book_peruse = {
        tags = "doing", enter = "stop play:action_uniqueitem_pre push:peruse return_item", [98] = "act",
        animqueueover = "go:idle",
    },
    commune_with_abigail = {
        tags = "busy doing nodangle", enter = "stop play:wendy_commune_pre push:wendy_commune_pst", [10] = "act",
        [14] = "-busy", animqueueover = "go:idle", exit = "abandon",
    },
    summon_abigail = {
        tags = "busy canrotate doing nodangle", enter = "stop play:wendy_channel push:wendy_channel_pst", [62] = "act",
        [74] = "-busy", animqueueover = "go:idle", exit = "abandon",
    },
    unsummon_abigail = {
        tags = "busy doing nodangle", enter = "stop play:wendy_recall push:wendy_recall_pst", [26] = "act",
        [30] = "-busy", animqueueover = "go:idle", exit = "abandon",
    },
    pocketwatch_cast = {
        tags = "busy doing", enter = "stop play:useitem_pre push:pocketwatch_cast push:useitem_pst", [25] = "act",
        [40] = "-busy", animqueueover = "go:idle",
    },
    pocketwatch_openportal = {
        tags = "busy canrotate doing", enter = "play:useitem_pre push:pocketwatch_portal push:useitem_pst stop",
        [18] = "act", [37] = "-busy", animqueueover = "go:idle",
    },
    remotecast_pre = {
        tags = "busy doing", enter = "play:useitem_dir_pre push:remotecast_pre stop return_item",
        animqueueover = "go:remotecast_trigger",
    },
    remotecast_trigger = {
        tags = "busy doing", enter = "stop return_item play:remotecast_trigger", [2] = "act", [10] = "-busy",
        animqueueover = "go:remotecast_pst",
    },
    remotecast_pst = { tags = "doing", enter = "play:remotecast_pst push:useitem_dir_pst", [12] = "resume" },
    blowdart_special = {
        tags = "busy doing nointerrupt nomorph", enter = "stop play:dart_pre push:dart timeout:22",
        [14] = "act -nointerrupt", timeout = "resume", animqueueover = "go:idle",
    },
    crushitemcast_fail = { tags = "doing", enter = "play:remotecast_nodir_pst push:useitem_pst", [12] = "resume" },
}
