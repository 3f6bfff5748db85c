local State, Steps = require("actions/state"), require("actions/steps")
local part = State.part

local actions = {}

actions.LIFT_DUMBBELL = {
    priority = 2,
    fn = function(act)
        local lifter, dumbbell = act.doer.components.dumbbelllifter, act.invobject
        if State.is_mimic(dumbbell) then return false, "ITEMMIMIC" end
        if not (lifter and dumbbell) then return false end
        local can, reason = lifter:CanLift(dumbbell)
        if not can then return false, reason end
        lifter:StartLifting(dumbbell)
        return true
    end,
}
actions.STOP_LIFT_DUMBBELL = {
    priority = 2, instant = true,
    fn = function(act) act.doer:PushEvent("stopliftingdumbbell") end,
}
actions.ENTER_GYM = {
    invalid_hold_action = true,
    fn = function(act)
        local gym = part(act.target, "mightygym")
        if gym == nil then return false end
        local can, reason = gym:CanWorkout(act.doer)
        if not can then return false, reason end
        gym:CharacterEnterGym(act.doer)
        return true
    end,
}
actions.LEAVE_GYM = {
    instant = true,
    fn = function(act)
        local gym = act.doer.components.strongman.gym
        if gym == nil then return end
        gym.components.mightygym:CharacterExitGym(act.doer)
        return true
    end,
}
actions.UNLOAD_GYM = {
    fn = function(act)
        if act.target == nil then return end
        act.target.components.mightygym:UnloadWeight()
        return true
    end,
}

local function ring(doer, result)
    if doer.bell then doer.bell:ding(result) end
end

actions.LIFT_GYM_SUCCEED = {
    disable_platform_hopping = true, do_not_locomote = true, invalid_hold_action = true, skip_locomotor_facing = true,
    fn = Steps.succeed,
    pre_action_cb = function(act) ring(act.doer, "succeed") end,
}
actions.LIFT_GYM_SUCCEED_PERFECT = {
    disable_platform_hopping = true, do_not_locomote = true, invalid_hold_action = true, skip_locomotor_facing = true,
    fn = Steps.succeed,
    pre_action_cb = function(act) ring(act.doer, "perfect") end,
}
actions.LIFT_GYM_FAIL = {
    disable_platform_hopping = true, do_not_locomote = true, invalid_hold_action = true, skip_locomotor_facing = true,
    fn = Steps.succeed,
    pre_action_cb = function(act)
        ring(act.doer, "fail")
        if not TheNet:IsDedicated() then act.doer:PushEvent("lift_gym", { result = "fail" }) end
    end,
}
actions.USE_HEAVY_OBSTACLE = {
    priority = 1, encumbered_valid = true, rmb = true,
    strfn = function(act) return act.target.use_heavy_obstacle_string_key end,
    fn = function(act)
        local doer, target = act.doer, act.target
        local load = doer.replica.inventory:GetEquippedItem(EQUIPSLOTS.BODY)
        if not (load and target:HasTag("can_use_heavy")) then return false end
        local accepts = target.use_heavy_obstacle_action_filter
        if accepts and not accepts(target, doer, load) then return false end
        local user = target.components.heavyobstacleusetarget
        if user then return user:UseHeavyObstacle(doer, load) end
    end,
}

return actions
