-- Examining and talking.
local State = require("actions/state")
local part = State.part

local actions = {}

local function should_lookat_stop_locomotor(act)
    local doer, controller = act.doer, act.doer.components.playercontroller
    if controller and controller.directwalking then return false end
    return not (doer.sg and doer.sg:HasStateTag("overridelocomote"))
end

local function pause(act)
    if should_lookat_stop_locomotor(act) then act.doer.components.locomotor:Stop() end
end

local function worn_close_inspector(doer)
    for _, slot in pairs(EQUIPSLOTS) do
        local inspector = part(doer.components.inventory:GetEquippedItem(slot), "closeinspector")
        if inspector then return inspector end
    end
end

local function inspect_closely(act, inspector, subject)
    local doer = act.doer
    pause(act)
    local inspect = act.target and inspector.CloseInspectTarget or inspector.CloseInspectPoint
    local found, reason = inspect(inspector, doer, subject)
    if not found then
        local line = GetActionFailString(doer, "LOOKAT", reason)
        doer.components.talker:Say(line, nil, nil, nil, nil, nil, nil, nil, nil, { closeinspect = true })
    end
    return found, reason
end

actions.LOOKAT = {
    priority = -3, distance = 3, encumbered_valid = true, ghost_valid = true, instant = true, mount_valid = true,
    strfn = function(act)
        local doer, target = act.doer, act.target
        if act.invobject == nil and CLOSEINSPECTORUTIL.CanCloseInspect(doer, target or act:GetActionPoint()) then
            return "CLOSEINSPECT"
        end
        local inventory = target and target:HasTag("ancient_text") and doer.replica.inventory
        return inventory and inventory:EquipHasTag("ancient_reader") and "READ" or nil
    end,
    fn = function(act)
        local doer = act.doer
        local subject = act.invobject == nil and doer.components.inventory and (act.target or act:GetActionPoint())
        local inspector = subject and CLOSEINSPECTORUTIL.CanCloseInspect(doer, subject) and worn_close_inspector(doer)
        if inspector then return inspect_closely(act, inspector, subject) end

        local inspectable = part(act.target or act.invobject, "inspectable")
        if inspectable == nil then return end
        local description, filter_context, author = inspectable:GetDescription(doer)
        if description == nil then return end
        pause(act)
        local talker = doer.components.talker
        if talker then talker:Say(description, nil, inspectable.noanim, nil, nil, nil, filter_context, author) end
        return true
    end,
}
actions.TALKTO = {
    priority = 3, encumbered_valid = true, instant = true, mount_valid = true,
    fn = function(act)
        local target = act.target
        if part(target or act.invobject, "talkable") == nil then return end
        act.doer.components.locomotor:Stop()
        local maxwell = target.components.maxwelltalker
        if maxwell and not maxwell:IsTalking() then
            target:PushEvent("talkedto")
            target.task = target:StartThread(function() maxwell:DoTalk(target) end)
        end
        return true
    end,
}
actions.BEGIN_QUEST = {
    fn = function(act)
        local owner = act.target.components.questowner
        if owner == nil then return false end
        local can, reason = owner:CanBeginQuest(act.doer)
        if not can then return false, reason end
        return owner:BeginQuest(act.doer)
    end,
}
actions.ABANDON_QUEST = {
    fn = function(act)
        local owner = act.target.components.questowner
        if not (owner and owner:CanAbandonQuest(act.doer)) then return end
        local result, reason = owner:AbandonQuest(act.doer)
        return result ~= false, reason
    end,
}

return actions
