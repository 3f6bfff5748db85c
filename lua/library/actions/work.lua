local Labels, Reach, State = require("actions/labels"), require("actions/reach"), require("actions/state")
local part, says, is_mimic = State.part, State.says, State.is_mimic

local actions = {}

local function takes_work(target, action)
    return says(target, "workable", "CanBeWorked") and target.components.workable:GetWorkAction() == action
end

local function may_use(act)
    return not (act.invobject and says(act.invobject, "equippable", "IsRestricted", act.doer))
end

local function ValidToolWork(act, action)
    return takes_work(act.target, action) and may_use(act)
end

local function DoToolWork(act, action)
    if not ValidToolWork(act, action) then return false end
    local doer, target, tool = act.doer, act.target, act.invobject
    if is_mimic(tool) then return false, "ITEMMIMIC" end
    local means, multiplier = part(tool, "tool") or doer.components.worker, doer.components.workmultiplier
    local strength = (means and means:GetEffectiveness(action) or 1)
        * (multiplier and multiplier:GetMultiplier(action) or 1)

    local recoil, amount = target.components.workable:ShouldRecoil(doer, tool, strength)
    if multiplier then amount = multiplier:ResolveSpecialWorkAmount(action, target, tool, amount, recoil) end
    if recoil and doer.sg and doer.sg.statemem.recoilstate then
        doer:PushEventImmediate("recoil_off", { target = target })
        if amount == 0 then doer:PushEvent("tooltooweak", { workaction = action }) end
    end
    target.components.workable:WorkedBy_Internal(doer, amount)
    return true
end

-- A swing at something that is already spent still succeeds; only a reason makes it fail.
local function swing(id, after_work)
    return function(act)
        local worked, reason = DoToolWork(act, ACTIONS[id])
        if reason then return false, reason end
        if worked and after_work then after_work(act) end
        return true
    end
end

local function valid(id)
    return function(act) return ValidToolWork(act, ACTIONS[id]) end
end

actions.CHOP = {
    distance = 1.75, invalid_hold_action = true,
    validfn = valid("CHOP"),
    fn = swing("CHOP", function(act)
        local spooked = act.doer.components.spooked
        if spooked and act.target:IsValid() then spooked:Spook(act.target) end
    end),
}
actions.MINE = {
    invalid_hold_action = true,
    fn = swing("MINE"),
    validfn = valid("MINE"),
}
actions.HAMMER = {
    priority = 3, invalid_hold_action = true,
    fn = swing("HAMMER"),
    validfn = valid("HAMMER"),
}
actions.DIG = {
    invalid_hold_action = true, rmb = true,
    fn = swing("DIG"),
    validfn = valid("DIG"),
    theme_music_fn = Labels.by_tag("target", "farm_debris", "farming", "farm_plant", "farming"),
}
actions.NET = {
    priority = 3, canforce = true,
    rangecheckfn = Reach.default,
    fn = function(act)
        local doer, target, net = act.doer, act.target, act.invobject
        if not (target and takes_work(target, ACTIONS.NET)) or says(target, "health", "IsDead") then return true end
        local grabbable = not (net and net:HasTag("NET_tool")) and target.components.grabbable
        if grabbable and not grabbable:CanGrab(doer) then return false end
        target.components.workable:WorkedBy(doer)
        if net and net:IsValid() and net.components.nabbag then net.components.nabbag:ReplicateNetFromAct(act) end
        return true
    end,
}
actions.REMOVELUNARBUILDUP = {
    priority = 3, invalid_hold_action = true,
    validfn = function(act) return act.target.components.lunarhailbuildup ~= nil and may_use(act) end,
    fn = function(act)
        local buildup = part(act.target, "lunarhailbuildup")
        if not (buildup and buildup:IsBuildupWorkable()) then return false end
        if is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        buildup:DoWorkToRemoveBuildup(act.doer.clear_buildup_in_one and buildup.totalworkamount or 1, act.doer)
        return true
    end,
}

return actions
