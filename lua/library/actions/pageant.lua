-- The Year of the Beefalo's contest.
local State = require("actions/state")
local part, says = State.part, State.says

local actions = {}

actions.YOTB_STARTCONTEST = {
    fn = function(act)
        local manager = TheWorld.components.yotb_stagemanager
        local refusal = not manager and "DOESNTWORK" or manager:IsContestActive() and "ALREADYACTIVE"
        local host_stage = not refusal and manager:GetHostVisible()
        if host_stage then refusal = host_stage == act.target and "RIGHTTHERE" or "NORESPONSE" end
        if refusal then return false, refusal end
        act.target.components.yotb_stager:StartContest(act.doer)
        return true
    end,
}
actions.YOTB_SEW = {
    priority = 1, mount_valid = true,
    fn = function(act)
        local machine = act.target
        if not machine:HasTag("sewingmachine") then return end
        local sewer = machine.components.yotb_sewer
        if sewer:IsSewing() then return true end
        if says(machine, "container", "IsOpen") and not says(machine, "container", "IsOpenedBy", act.doer) then
            return false, "INUSE"
        end
        if not sewer:CanSew() then return false end
        sewer:StartSewing(act.doer)
        return true
    end,
}
actions.YOTB_UNLOCKSKIN = {
    fn = function(act)
        local doer, pattern = act.doer, act.invobject
        local unlocker = part(pattern, "yotb_skinunlocker")
        if not (unlocker and doer.YOTB_unlockskinset and doer.YOTB_issetunlocked) then return end
        local skin = unlocker:GetSkin()
        if pattern.makedoll then pattern:makedoll(pattern, doer) end
        local known = doer:YOTB_issetunlocked(skin)
        if not known then doer:YOTB_unlockskinset(skin) end
        pattern:Remove()
        return not known, known and "ALREADYKNOWN" or nil
    end,
}
actions.APPRAISE = {
    fn = function(act)
        local appraisable = act.invobject.components.appraisable
        local can, reason = appraisable:CanAppraise(act.target)
        if can then
            appraisable:Appraise(act.target)
            return true
        end
        if reason == "NOTNOW" then return false, reason end
    end,
}
actions.MARK = {
    priority = -1, distance = 2,
    strfn = function(act)
        return act.target and says(act.target, "markable", "HasMarked", act.doer) and "UNMARK" or nil
    end,
    fn = function(act)
        local doer, reason = act.doer, nil
        for _, name in ipairs({ "markable", "markable_proxy" }) do
            local markable, marked = act.target.components[name], nil
            if markable then marked, reason = markable:Mark(doer) end
            if marked then
                if doer.yotb_post_to_mark then doer.yotb_post_to_mark = nil end
                return true
            end
        end
        return false, reason == "not_participant" and "NOT_PARTICIPANT" or "ALREADY_MARKED"
    end,
}

local function is_bonded_bell(item)
    return item.GetBeefalo and item:GetBeefalo() and true or nil
end

local CALLING_RANGE = 20

actions.HITCHUP = {
    priority = -1,
    fn = function(act)
        local doer, post, inventory = act.doer, act.target, act.doer.components.inventory
        if post == nil then return false end
        local bell = inventory and inventory:FindItem(is_bonded_bell)
        local beefalo = bell and bell:GetBeefalo()
        if beefalo == nil then return false, "NEEDBEEF" end
        if post:GetDistanceSqToInst(beefalo) >= CALLING_RANGE ^ 2 then return false, "NEEDBEEF_CLOSER" end
        if beefalo:GetIsInMood() then return false, "INMOOD" end
        beefalo:PushEvent("hitchto", { doer = doer, target = post })
        if doer.components.talker then
            doer.components.talker:Say(GetString(doer, "ANNOUNCE_CALL_BEEF"))
            doer.comment_data = nil
        end
        return true
    end,
}
actions.HITCH = {
    priority = -1,
    fn = function(act)
        act.doer.hitchingspot = nil
        if act.target:HasTag("hitcher") then act.target.components.hitcher:SetHitched(act.doer) end
    end,
}
actions.UNHITCH = {
    priority = -1, distance = 2,
    fn = function(act)
        local hitcher = part(act.target, "hitcher")
        if hitcher == nil or act.target:HasTag("hitcher") then return end
        hitcher:Unhitch()
        return true
    end,
}

return actions
