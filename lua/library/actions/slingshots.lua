-- Loading and fitting what is held in the hand: slingshot ammunition and parts, and fishing tackle.
local State = require("actions/state")
local part, says = State.part, State.says

local actions = {}

local function forget_slot(item)
    item.prevcontainer = nil
    item.prevslot = nil
end

local function pocket(doer, item)
    doer.components.inventory:GiveItem(item, nil, doer:GetPosition())
end

local function unload(doer, tool, item)
    local taken = tool.components.container:RemoveItem(item, true, nil, true)
    if taken == nil then return false end
    forget_slot(taken)
    doer.components.inventory:GiveItem(taken, nil, tool:GetPosition())
    return true
end

local function swap_into(doer, container, slot, item)
    local taken = item.components.inventoryitem:RemoveFromOwner(container.acceptsstacks, true)
    local old = container:RemoveItemBySlot(slot)
    if not container:GiveItem(taken, slot, nil, false) then pocket(doer, taken) end
    if old then pocket(doer, old) end
    return true
end

local function top_up(doer, container, slot, item)
    local taken = item.components.inventoryitem:RemoveFromOwner(container.acceptsstacks, true)
    if container:GiveItem(item, slot, nil, false) then return true end
    local origin = taken.prevcontainer and taken.prevcontainer.inst.components.container
    if taken.prevcontainer == nil then origin = doer.components.inventory end
    origin:GiveItem(taken, taken.prevslot)
    return true
end

local function load_own_slot(doer, container, item)
    local slot = container:GetSpecificSlotForItem(item)
    if slot == nil then return false end
    local loaded = container:GetItemInSlot(slot)
    if loaded == nil then
        local taken = item.components.inventoryitem:RemoveFromOwner(container.acceptsstacks, true)
        container:GiveItem(taken, slot, nil, false)
        return false -- as in the game, though the item is loaded
    end
    local same_prefab, same_skin = item.prefab == loaded.prefab, item.skinname == loaded.skinname
    if container.acceptsstacks and same_prefab and same_skin and not says(loaded, "stackable", "IsFull") then
        return top_up(doer, container, slot, item)
    end
    local alike = same_prefab or same_skin and item.skinname ~= nil
    if alike and loaded.components.perishable == nil then return false end
    return swap_into(doer, container, slot, item)
end

local function load_any_slot(doer, tool, item)
    local container = tool.components.container
    if not container:CanTakeItemInSlot(item) then return false end
    local taken = item.components.inventoryitem:RemoveFromOwner(container.acceptsstacks, true)
    local count = State.stack_size(taken)
    if container:GiveItem(taken, nil, nil, false) then return true end
    if State.stack_size(taken) ~= count then
        pocket(doer, taken)
    elseif says(container:GetItemInSlot(1), "stackable", "IsOverStacked") then
        pocket(doer, taken)
        if tool:HasTag("slingshot") then
            doer.components.talker:Say(GetString(doer, "ANNOUNCE_AMMO_SLOT_OVERSTACKED"))
        end
    else
        local old = container:RemoveItemBySlot(1)
        if not container:GiveItem(taken, 1, nil, false) then pocket(doer, taken) end
        if old then pocket(doer, old) end
    end
    return true
end

actions.CHANGE_TACKLE = {
    priority = 3, instant = true, mount_valid = true, rmb = true,
    strfn = function(act)
        local item, inventory = act.invobject, act.doer.replica.inventory
        if not (item and item:IsValid()) then return nil end
        local tool = inventory and inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
        local container = tool and tool.replica.container
        return container and container:IsHolding(item) and "REMOVE" or item:HasTag("reloaditem_ammo") and "AMMO" or nil
    end,
    fn = function(act)
        local doer, item, tool = act.doer, act.invobject, State.in_hand(act.doer)
        local container = item and part(tool, "container")
        if container == nil then return false end
        if item.components.inventoryitem:IsHeldBy(tool) then return unload(doer, tool, item) end
        if container.usespecificslotsforitems then return load_own_slot(doer, container, item) end
        return load_any_slot(doer, tool, item)
    end,
}

local function take_back_quietly(doer, item, may_be_dropped)
    forget_slot(item)
    local suppressor, inventory = item.components.clientpickupsoundsuppressor, doer.components.inventory
    if suppressor then suppressor:IgnoreNextPickupSound() end
    inventory.ignoresound = true
    if may_be_dropped then inventory.silentfull = true end
    inventory:GiveItem(item, nil, doer:GetPosition())
    if may_be_dropped then inventory.silentfull = false end
    inventory.ignoresound = false
    if may_be_dropped and inventory:GetActiveItem() == item then inventory:DropItem(item, true, true) end
end

local function install(doer, container, item)
    local slot = nil
    if container.usespecificslotsforitems then
        slot = container:GetSpecificSlotForItem(item)
        if slot == nil then return end
    elseif container:IsFull() then
        return
    end
    local taken = item.components.inventoryitem:RemoveFromOwner(true)
    local old = slot and container:RemoveItemBySlot(slot)
    container:GiveItem(taken, slot)
    if old then take_back_quietly(doer, old, false) end
end

local function open_fitting(act)
    local installable = act.invobject.components.containerinstallableitem
    return installable and installable:GetValidOpenContainer(act.doer)
end

local function has_room(container, item)
    if container == nil then return false end
    if container.usespecificslotsforitems then return container:GetSpecificSlotForItem(item) ~= nil end
    return not container:IsFull()
end

actions.CONTAINER_INSTALL_ITEM = {
    priority = 3, instant = true, mount_valid = true, rmb = true,
    strfn = function(act)
        local fitting, held = open_fitting(act), act.invobject.replica.inventoryitem
        return fitting and held and held:IsHeldBy(fitting) and "UNINSTALL" or nil
    end,
    pre_action_cb = function(act)
        local fitting = act.doer.HUD and open_fitting(act)
        local held = fitting and act.invobject.replica.inventoryitem
        if held and not held:IsHeldBy(fitting) and not has_room(fitting.replica.container, act.invobject) then
            TheFocalPoint.SoundEmitter:PlaySound("dontstarve/HUD/click_negative")
        end
    end,
    fn = function(act)
        local item = act.invobject
        local fitting = item.components.inventoryitem and open_fitting(act)
        if fitting == nil then return false end
        if item.components.inventoryitem:IsHeldBy(fitting) then
            take_back_quietly(act.doer, fitting.components.container:RemoveItem(item, true), true)
        else
            install(act.doer, fitting.components.container, item)
        end
        return true
    end,
}

local function slingshot_to_mod(doer)
    local inventory, in_hand = doer.components.inventory, State.in_hand(doer)
    if in_hand and says(in_hand, "slingshotmods", "CanBeOpenedBy", doer) then return in_hand end
    local on_cursor = inventory:GetActiveItem()
    for _, slingshot in ipairs(inventory:GetItemsWithTag("slingshot")) do
        if slingshot ~= on_cursor and says(slingshot, "slingshotmods", "CanBeOpenedBy", doer) then return slingshot end
    end
end

actions.MODSLINGSHOT = {
    mount_valid = true,
    fn = function(act)
        local kit = act.doer.components.inventory and part(act.invobject, "slingshotmodder")
        if kit == nil then return false end
        local slingshot = slingshot_to_mod(act.doer)
        if slingshot == nil then return false, "NOSLINGSHOT" end
        return kit:StartModding(slingshot, act.doer)
    end,
}
actions.STOPMODSLINGSHOT = {
    instant = true, mount_valid = true,
    fn = function(act)
        local inventory, kit = act.doer.components.inventory, part(act.invobject, "slingshotmodder")
        for open in pairs(inventory and kit and inventory.opencontainers or {}) do
            if open.prefab == "slingshotmodscontainer" and open.install_target then
                return kit:StopModding(open.install_target, act.doer)
            end
        end
        return false
    end,
}

return actions
