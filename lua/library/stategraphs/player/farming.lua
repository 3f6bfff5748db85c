-- Tending, gathering and growing.
return {
    till_start = {
        tags = "busy doing", enter = "stop play:till_pre", animover = "go:till", on = { unequip = "go:idle" },
    },
    till = {
        tags = "busy doing tilling", enter = "play:till_loop", [11] = "act", [22] = "-busy",
        animover = "play:till_pst resume", on = { unequip = "go:idle" },
    },
    terraform = {
        tags = "busy", enter = "stop play:shovel_pre push:shovel_loop", [25] = "act -busy",
        animqueueover = "play:shovel_pst resume", on = { unequip = "go:idle" },
    },
    pour = {
        tags = "busy doing", enter = "stop play:water_pre push:water timeout:26", [4] = "-busy", [24] = "act",
        timeout = "resume", exit = "abandon",
    },
    scythe = {
        tags = "busy", enter = "stop play:scythe_pre push:scythe_loop", [15] = "act", [18] = "-busy", [25] = "resume",
        on = { unequip = "go:idle" },
    },
    nabbag = {
        tags = "busy nodangle", enter = "stop play:nabbag_pre push:nabbag_loop", [16] = "act", [18] = "-busy",
        [38] = "resume", on = { unequip = "go:idle" },
    },
    bugnet_start = { tags = "autopredict prenet working", enter = "stop play:bugnet_pre", animover = "go:bugnet" },
    bugnet = {
        tags = "autopredict netting prenet working", enter = "play:bugnet", [10] = "act -prenet", animover = "go:idle",
    },
    fertilize = {
        tags = "busy doing keep_pocket_rummage nomorph self_fertilizing",
        enter = "stop play:fertilize_pre push:fertilize", [88] = "act", [90] = "-busy",
        animqueueover = "go:idle",
    },
    fertilize_short = {
        tags = "busy doing keep_pocket_rummage nomorph self_fertilizing",
        enter = "stop play:short_fertilize_pre push:short_fertilize", [18] = "act", [33] = "-busy",
        animqueueover = "go:idle",
    },
    form_log = {
        tags = "busy doing keep_pocket_rummage nocraftinginterrupt nomorph",
        enter = "stop play:form_log_pre push:form_log", [50] = "act", [58] = "-busy",
        animqueueover = "go:idle", exit = "abandon",
    },
    spawn_mutated_creature = {
        tags = "busy doing keep_pocket_rummage nocraftinginterrupt nomorph",
        enter = "stop play:wormwood_cast_spawn_pre push:wormwood_cast_spawn", [34] = "act", [38] = "-busy",
        animqueueover = "go:idle", exit = "abandon",
    },
}
