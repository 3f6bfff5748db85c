-- Rowing and casting from a boat.
local Do = require("stategraphs/player/steps")

return {
    row = {
        tags = "doing rowing", enter = { Do.play("row_pre"), Do.stop, Do.push("row_medium") }, [8] = Do.act,
        [13] = Do.untag("rowing"), animqueueover = Do.go("row_idle"), on = { unequip = Do.idle },
    },
    row_fail = {
        tags = "busy row_fail", enter = { Do.act, Do.stop, Do.play("row_fail_pre", "row_fail") },
        animqueueover = Do.go("row_idle"), on = { unequip = Do.idle },
    },
    row_idle = { enter = Do.timeout(4), timeout = { Do.play("row_idle_pst"), Do.resume } },
    cast_net = {
        tags = "busy doing", enter = { Do.stop, Do.play("cast_pre"), Do.push_loop("cast_loop") }, [6] = Do.act,
        on = { begin_retrieving = Do.go("cast_net_retrieving") },
    },
    cast_net_release = {
        tags = "busy doing", enter = Do.play("release_loop"), animqueueover = Do.go("cast_net_release_pst"),
    },
    cast_net_release_pst = {
        tags = "doing", enter = { Do.untag("busy"), Do.play("release_pst") }, animqueueover = Do.idle,
    },
    cast_net_retrieving = {
        tags = "busy doing", enter = { Do.play("cast_pst"), Do.push_loop("return_pre"), Do.push_loop("return_loop") },
        on = { begin_final_pickup = Do.go("cast_net_release") },
    },
    fishing_ocean_pre = { enter = { Do.act, Do.idle } },
}
