-- Swinging tools, and actions that take a while.
local Do = require("stategraphs/player/steps")

--- While the button is held, one swing leads straight into the next.
local function swing_again(inst)
    local action, controller = inst.sg.statemem.action, inst.components.playercontroller
    local held = controller ~= nil
        and controller:IsAnyOfControlsPressed(CONTROL_PRIMARY, CONTROL_ACTION, CONTROL_CONTROLLER_ACTION)
    local target = held and action ~= nil and action:IsValid() and action.target
    local workable = target and target.components.workable
    if workable and workable:CanBeWorked() and workable:GetWorkAction() == action.action
        and CanEntitySeeTarget(inst, target) then
        action.options.no_predict_fastforward = true
        inst:ClearBufferedAction()
        inst:PushBufferedAction(action)
    end
end

local DROPPED_TOOL = { unequip = Do.idle }

local function windup(verb, animation)
    return {
        tags = "working pre" .. verb, enter = { Do.stop, Do.play(animation) }, animover = Do.go(verb),
        on = DROPPED_TOOL,
    }
end

local function pickaxe(verb, ongoing)
    return {
        tags = ("working pre%s %s"):format(verb, ongoing), enter = Do.play("pickaxe_loop"), [7] = Do.act,
        [9] = Do.untag("pre" .. verb), [14] = swing_again, animover = { Do.play("pickaxe_pst"), Do.resume },
        on = DROPPED_TOOL,
    }
end

local function long(seconds)
    return { enter = function(inst) inst.sg:GoToState("dolongaction", seconds) end }
end

local function form(product)
    return { enter = function(inst) inst.sg:GoToState("form_log", product) end }
end

local function enter_long_action(inst, seconds)
    if seconds ~= nil and seconds > 1 then inst.sg:AddStateTag("slowaction") end
    inst.sg:SetTimeout(seconds or 1)
    Do.now(inst, Do.stop, Do.play("build_pre"), Do.push_loop("build_loop"))
    local target = inst.bufferedaction and inst.bufferedaction.target
    if target ~= nil and target:IsValid() then target:PushEvent("startlongaction", inst) end
end

local function enter_shave(inst)
    local action = inst.bufferedaction
    local target = action and (action.target or action.doer)
    local beard = target and target.components.beard
    local possible, reason = target ~= nil and target.components.shaveable ~= nil, nil
    if beard and action.invobject then possible, reason = beard:ShouldTryToShave(action.doer, action.invobject) end
    if possible then return Do.now(inst, Do.stop, Do.timeout(30), Do.play("build_pre"), Do.push_loop("build_loop")) end
    inst:PushEvent("actionfailed", { action = action, reason = reason })
    Do.now(inst, Do.stop, Do.cancel, Do.idle)
end

return {
    chop_start = windup("chop", "chop_pre"),
    mine_start = windup("mine", "pickaxe_pre"),
    hammer_start = windup("hammer", "pickaxe_pre"),
    dig_start = windup("dig", "shovel_pre"),
    chop = {
        tags = "working prechop chopping", enter = Do.play("chop_loop"), [2] = Do.act, [9] = Do.untag("prechop"),
        [14] = swing_again, [16] = Do.untag("chopping"), animover = Do.idle, on = DROPPED_TOOL,
    },
    mine = pickaxe("mine", "mining"),
    hammer = pickaxe("hammer", "hammering"),
    dig = {
        tags = "working predig digging", enter = Do.play("shovel_loop"), [15] = { Do.untag("predig"), Do.act },
        [35] = swing_again, animover = { Do.play("shovel_pst"), Do.resume }, on = DROPPED_TOOL,
    },
    gnaw = {
        tags = "gnawing working", enter = { Do.stop, Do.play("atk_pre", "atk") }, [6] = Do.act,
        [7] = Do.untag("gnawing"), [8] = swing_again, animover = Do.idle,
    },
    dolongaction = {
        tags = "busy doing nodangle keep_pocket_rummage", enter = enter_long_action, [4] = Do.untag("busy"),
        timeout = { Do.play("build_pst"), Do.untag("busy"), Do.act }, animqueueover = Do.idle, exit = Do.abandon,
    },
    domediumaction = long(0.5),
    dolongestaction = long(1.5),
    dohungrybuild = long(1),
    dowoodiefastpick = long(1),
    revivecorpse = long(6),
    dosilentshortaction = { tags = "keepchannelcasting", enter = Do.go("doshortaction") },
    shave = {
        tags = "busy doing nodangle shaving", enter = enter_shave, [4] = Do.untag("busy"),
        timeout = { Do.act, Do.play("build_pst"), Do.resume },
    },
    form_bulb = form("bulb"),
    form_bush = form("bush"),
    form_bush2 = form("leafy"),
    form_juicy = form("juicy"),
    form_monkey = form("monkey"),
    form_moon = form("moon"),
}
