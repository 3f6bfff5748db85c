-- Tending, gathering and growing.
local Do = require("stategraphs/player/steps")

return {
    till_start = {
        tags = "busy doing", enter = { Do.stop, Do.play("till_pre") }, animover = Do.go("till"),
        on = { unequip = Do.idle },
    },
    till = {
        tags = "busy doing tilling", enter = Do.play("till_loop"), [11] = Do.act, [22] = Do.untag("busy"),
        animover = { Do.play("till_pst"), Do.resume }, on = { unequip = Do.idle },
    },
    terraform = {
        tags = "busy", enter = { Do.stop, Do.play("shovel_pre", "shovel_loop") }, [25] = { Do.act, Do.untag("busy") },
        animqueueover = { Do.play("shovel_pst"), Do.resume }, on = { unequip = Do.idle },
    },
    pour = {
        tags = "busy doing", enter = { Do.stop, Do.play("water_pre", "water"), Do.timeout(26) }, [4] = Do.untag("busy"),
        [24] = Do.act, timeout = Do.resume, exit = Do.abandon,
    },
    scythe = {
        tags = "busy", enter = { Do.stop, Do.play("scythe_pre", "scythe_loop") }, [15] = Do.act,
        [18] = Do.untag("busy"), [25] = Do.resume, on = { unequip = Do.idle },
    },
    nabbag = {
        tags = "busy nodangle", enter = { Do.stop, Do.play("nabbag_pre", "nabbag_loop") }, [16] = Do.act,
        [18] = Do.untag("busy"), [38] = Do.resume, on = { unequip = Do.idle },
    },
    bugnet_start = {
        tags = "autopredict prenet working", enter = { Do.stop, Do.play("bugnet_pre") }, animover = Do.go("bugnet"),
    },
    bugnet = {
        tags = "autopredict netting prenet working", enter = Do.play("bugnet"), [10] = { Do.act, Do.untag("prenet") },
        animover = Do.idle,
    },
    fertilize = {
        tags = "busy doing keep_pocket_rummage nomorph self_fertilizing",
        enter = { Do.stop, Do.play("fertilize_pre", "fertilize") }, [88] = Do.act, [90] = Do.untag("busy"),
        animqueueover = Do.idle,
    },
    fertilize_short = {
        tags = "busy doing keep_pocket_rummage nomorph self_fertilizing",
        enter = { Do.stop, Do.play("short_fertilize_pre", "short_fertilize") }, [18] = Do.act, [33] = Do.untag("busy"),
        animqueueover = Do.idle,
    },
    form_log = {
        tags = "busy doing keep_pocket_rummage nocraftinginterrupt nomorph",
        enter = { Do.stop, Do.play("form_log_pre", "form_log") }, [50] = Do.act, [58] = Do.untag("busy"),
        animqueueover = Do.idle, exit = Do.abandon,
    },
    spawn_mutated_creature = {
        tags = "busy doing keep_pocket_rummage nocraftinginterrupt nomorph",
        enter = { Do.stop, Do.play("wormwood_cast_spawn_pre", "wormwood_cast_spawn") }, [34] = Do.act,
        [38] = Do.untag("busy"), animqueueover = Do.idle, exit = Do.abandon,
    },
}
