-- Rowing and casting from a boat.
return {
    row = {
        tags = "doing rowing", enter = "play:row_pre stop push:row_medium", [8] = "act", [13] = "-rowing",
        animqueueover = "go:row_idle", on = { unequip = "go:idle" },
    },
    row_fail = {
        tags = "busy row_fail", enter = "act stop play:row_fail_pre push:row_fail",
        animqueueover = "go:row_idle", on = { unequip = "go:idle" },
    },
    row_idle = { enter = "timeout:4", timeout = "play:row_idle_pst resume" },
    cast_net = {
        tags = "busy doing", enter = "stop play:cast_pre pushloop:cast_loop", [6] = "act",
        on = { begin_retrieving = "go:cast_net_retrieving" },
    },
    cast_net_release = { tags = "busy doing", enter = "play:release_loop", animqueueover = "go:cast_net_release_pst" },
    cast_net_release_pst = { tags = "doing", enter = "-busy play:release_pst", animqueueover = "go:idle" },
    cast_net_retrieving = {
        tags = "busy doing", enter = "play:cast_pst pushloop:return_pre pushloop:return_loop",
        on = { begin_final_pickup = "go:cast_net_release" },
    },
    fishing_ocean_pre = { enter = "act go:idle" },
}
