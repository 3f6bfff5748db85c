local Labels, State, Steps = require("actions/labels"), require("actions/state"), require("actions/steps")
local part, says, is_mimic = State.part, State.says, State.is_mimic

local actions = {}

actions.CASTSPELL = {
    priority = -1, distance = 20, mount_valid = true, rmb = true,
    strfn = function(act) return act.invobject and act.invobject.spelltype end,
    fn = function(act)
        local doer, staff, point = act.doer, act.invobject or State.in_hand(act.doer), act:GetActionPoint()
        local caster = part(staff, "spellcaster")
        if caster == nil then return end
        if is_mimic(staff) then return false, "ITEMMIMIC" end
        if staff:HasTag("crushitemcast") then
            local inventory = doer.components.inventory
            if says(doer, "rider", "IsRiding") or inventory and doer.replica.inventory:IsHeavyLifting() then
                return false
            end
        end
        local can, reason = caster:CanCast(doer, act.target, point)
        if not can then return can, reason end
        caster:CastSpell(act.target, point, doer)
        return true
    end,
}
actions.CASTAOE = {
    priority = 10, distance = 8, invalid_hold_action = true, mount_valid = true, rmb = true,
    strfn = function(act) return act.invobject and string.upper(act.invobject.prefab) end,
    stroverridefn = function(act)
        local book = part(act.invobject, "spellbook")
        return book and book:GetSpellName()
    end,
    fn = function(act)
        local spell, point = part(act.invobject, "aoespell"), act:GetActionPoint()
        if not (spell and spell:CanCast(act.doer, point)) then return end
        if is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        return spell:CastSpell(act.doer, point)
    end,
}

local function resume_walking(sg)
    if sg:HasStateTag("overridelocomote") then sg.currentstate:HandleEvent(sg, "locomote") end
end

local function book_label(...)
    local by_doer, by_item = Labels.by_tag("doer", ...), Labels.by_tag("invobject", "abigail_flower", "GHOSTTALK")
    return function(act) return by_doer(act) or by_item(act) end
end

actions.USESPELLBOOK = {
    priority = 2, instant = true, mount_valid = true,
    strfn = book_label("pyromaniac", "PYROKINESIS", "handyperson", "REMOTE", "dogrider", "WOBY"),
    pre_action_cb = function(act)
        local doer, item, target = act.doer, act.invobject, act.target
        local source = doer.HUD and (item or target and target.inventoryitem == nil and target)
        if not (source and says(source, "spellbook", "CanBeUsedBy", doer)) then return end
        local spent, inventory = item and item:HasTag("fueldepleted"), doer.replica.inventory
        if inventory and inventory:GetActiveItem() ~= source then inventory:ReturnActiveItem() end
        local controller, book = doer.components.playercontroller, source.components.spellbook
        if spent or controller == nil then return end
        doer.HUD:CloseCrafting()
        if not controller:IsEnabled() then return end
        if book:ShouldOpen(doer) then book:OpenSpellBook(doer) end
        if doer.sg then resume_walking(doer.sg) end
    end,
    fn = function(act)
        local doer, item, parts = act.doer, act.invobject, act.doer.components
        if parts.inventory then
            if item then parts.inventory:ReturnActiveActionItem(item, true) end
            resume_walking(doer.sg)
            parts.inventory:CloseAllChestContainers()
        end
        if parts.steeringwheeluser then parts.steeringwheeluser:SetSteeringWheel(nil) end
        if parts.boatcannonuser then parts.boatcannonuser:SetCannon(nil) end
        if item then return not says(item, "fueled", "IsEmpty") end
        return act.target ~= nil and act.target.components.inventoryitem == nil
    end,
}
actions.CLOSESPELLBOOK = {
    priority = 2, instant = true, mount_valid = true,
    fn = Steps.succeed,
    strfn = book_label("pyromaniac", "PYROKINESIS", "handyperson", "REMOTE"),
    pre_action_cb = function(act)
        local hud = act.doer.HUD
        if hud and hud:GetCurrentOpenSpellBook() == (act.invobject or act.target) then hud:CloseSpellWheel() end
    end,
}
actions.CAST_SPELLBOOK = {
    mount_valid = true,
    fn = function(act)
        local doer, item = act.doer, act.invobject
        if item and doer.components.inventory then doer.components.inventory:ReturnActiveActionItem(item) end
        local owner = act.target
        if item then owner = item.components.inventoryitem and item.components.inventoryitem:GetGrandOwner() end
        local book = owner == doer and part(item or act.target, "spellbook")
        if book and book:CanBeUsedBy(doer) then return book:CastSpell(doer) end
    end,
}

actions.USEMAGICTOOL = {
    priority = 1, mount_valid = true,
    fn = function(act)
        local magician = act.doer.components.magician
        if magician == nil then return false end
        if is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        return magician:StartUsingTool(act.invobject)
    end,
}
actions.STOPUSINGMAGICTOOL = {
    priority = 2, distance = math.huge, do_not_locomote = true, mount_valid = true,
    fn = Steps.tell_doer("magician", "StopUsing"),
}

actions.CAST_POCKETWATCH = {
    priority = -1, mount_valid = true, rmb = true,
    strfn = function(act)
        local watch = act.invobject
        if watch then return FunctionOrValue(watch.GetActionVerb_CAST_POCKETWATCH, watch, act.doer, act.target) end
    end,
    fn = function(act)
        if not (act.invobject and act.doer:HasTag("pocketwatchcaster")) then return end
        return act.invobject.components.pocketwatch:CastSpell(act.doer, act.target, act:GetActionPoint())
    end,
}
actions.DISMANTLE_POCKETWATCH = {
    mount_valid = true,
    fn = function(act)
        local tools = act.invobject.components.pocketwatch_dismantler
        local can, reason = tools:CanDismantle(act.target, act.doer)
        if can then tools:Dismantle(act.target, act.doer) end
        return can, reason
    end,
}

return actions
