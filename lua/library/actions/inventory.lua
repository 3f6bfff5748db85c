local Labels, Reach, State = require("actions/labels"), require("actions/reach"), require("actions/state")
local part, says = State.part, State.says

local actions = {}

actions.EQUIP = {
    encumbered_valid = true, floating_valid = true, instant = true, mount_valid = true, paused_valid = true,
    fn = function(act)
        local inventory = act.doer.components.inventory
        if inventory then return inventory:Equip(act.invobject) end
    end,
}
actions.UNEQUIP = {
    priority = -2, encumbered_valid = true, floating_valid = true, instant = true, mount_valid = true,
    paused_valid = true,
    strfn = function(act)
        local dropped = act.invobject and act.invobject:HasTag("heavy") or GetGameModeProperty("non_item_equips")
            or act.doer.replica.inventory:GetNumSlots() <= 0
        return dropped and "HEAVY" or nil
    end,
    fn = function(act)
        local item, inventory = act.invobject, act.doer.components.inventory
        if not (item and inventory) or says(item, "equippable", "ShouldPreventUnequipping") then return end
        if item.components.inventoryitem.cangoincontainer and not GetGameModeProperty("non_item_equips") then
            inventory:GiveItem(item)
        else
            inventory:DropItem(item, true, true)
        end
        return true
    end,
}

local SET_DOWN_AS = { "trap", "SETTRAP", "mine", "SETMINE", "soul", "FREESOUL" }

actions.DROP = {
    priority = -1, encumbered_valid = true, floating_valid = true, is_relative_to_platform = true, mount_valid = true,
    extra_arrive_dist = Reach.drop,
    strfn = function(act)
        local item = act.invobject
        if item == nil or item:HasActionComponent("deployable") then return nil end
        return Labels.first(item, SET_DOWN_AS)
            or item.prefab == "pumpkin_lantern" and "PLACELANTERN"
            or item:HasTag("playerfloater") and item.replica.equippable and "PLAYERFLOATER"
            or item.GetDropActionString and item:GetDropActionString(act:GetActionPoint())
            or nil
    end,
    fn = function(act)
        local item, inventory = act.invobject, act.doer.components.inventory
        local stuck_on = item and says(item, "equippable", "IsEquipped")
            and says(item, "equippable", "ShouldPreventUnequipping")
        if stuck_on or inventory == nil then return nil end
        local stack, held = item.components.stackable, item.components.inventoryitem
        local whole = act.options.wholestack and not (stack and stack.forcedropsingle)
        local scatter = held and held.droprandomdir or inventory:IsFloaterHeld()
        return inventory:DropItem(item, whole, scatter, act:GetActionPoint(), true) or nil
    end,
}
actions.COMBINESTACK = {
    mount_valid = true,
    extra_arrive_dist = Reach.over_water,
    fn = function(act)
        local pile, item, stack = act.target, act.invobject, part(act.target, "stackable")
        if not (stack and item) or pile.prefab ~= item.prefab or pile.skinname ~= item.skinname then return end
        if stack:IsFull() then return end
        stack:Put(item)
        return true
    end,
}

return actions
