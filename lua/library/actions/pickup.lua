local Labels, Reach, State = require("actions/labels"), require("actions/reach"), require("actions/state")
local part, says = State.part, State.says

local actions = {}

local function is_loose(item)
    return not item:IsInLimbo()
        and not (says(item, "burnable", "IsBurning") and item.components.lighter == nil)
        and not says(item, "projectile", "IsThrown")
end

local function has_the_knack(doer, inventoryitem)
    return inventoryitem.grabbableoverridetag ~= nil and doer:HasTag(inventoryitem.grabbableoverridetag)
end

local function why_not_take(doer, item, too_weak)
    local restrictions = doer.components.itemtyperestrictions
    if restrictions and not restrictions:IsAllowed(item) then return "restriction" end
    if says(item, "container", "IsOpenedByOthers", doer) then return "INUSE" end
    local tracker = item.components.yotc_racecompetitor and item.components.entitytracker
    if tracker == nil then return too_weak and item:HasTag("heavy") and "NO_HEAVY_LIFTING" end
    local trainer = tracker:GetEntity("yotc_trainer")
    return trainer ~= nil and trainer ~= doer and "NOTMINE_YOTC"
end

local function why_not_keep(doer, item)
    if item:HasTag("spider") and doer:HasTag("spiderwhisperer") then
        local leader = item.components.follower:GetLeader()
        if leader and leader ~= doer then return "NOTMINE_SPIDER" end
    end
    local curse = item.components.curseditem
    return curse and not curse:checkplayersinventoryforspace(doer) and "FULL_OF_CURSES"
end

--- Frees the item's slot if it is to be worn at once, and returns whether it is.
local function make_room_to_wear(doer, item)
    local inventory, equippable = doer.components.inventory, item.components.equippable
    if equippable == nil or equippable:IsRestricted(doer) then return false end
    local worn = inventory:GetEquippedItem(equippable.equipslot)
    if worn and not item.components.inventoryitem.cangoincontainer then
        if worn.components.inventoryitem and worn.components.inventoryitem.cangoincontainer then
            inventory:GiveItem(inventory:Unequip(equippable.equipslot))
        else
            inventory:DropItem(worn)
        end
        return true
    end
    if not doer:HasTag("player") then return false end
    if worn == nil or inventory:GetNumSlots() <= 0 then return true end
    if not GetGameModeProperty("non_item_equips") then return false end
    inventory:DropItem(worn)
    return true
end

actions.PICKUP = {
    priority = 1, mount_valid = true,
    strfn = Labels.by_tag("target", "heavy", "HEAVY"),
    extra_arrive_dist = Reach.over_water,
    fn = function(act)
        local doer, item, inventory = act.doer, act.target, act.doer.components.inventory
        local handle = inventory and part(item, "inventoryitem")
        local liftable = handle
            and (handle.canbepickedup or handle.canbepickedupalive and not doer:HasTag("player")
                or has_the_knack(doer, handle))
        if not (liftable and is_loose(item)) then return end
        local reason = why_not_take(doer, item, inventory.noheavylifting) or why_not_keep(doer, item)
        if reason then return false, reason end

        local carried = item.components.inventory
        if carried and item:HasTag("drop_inventory_onpickup") then carried:TransferInventory(doer) end
        doer:PushEvent("onpickupitem", { item = item })
        if make_room_to_wear(doer, item) then
            inventory:Equip(item)
        else
            inventory:GiveItem(item, nil, item:GetPosition())
        end
        return true
    end,
}
actions.WOBY_PICKUP = {
    arrivedist = 2,
    fn = function(act)
        local doer, item, saddlebags = act.doer, act.target, act.doer.components.container
        if not (item and saddlebags) then return false end
        local handle = item.components.inventoryitem
        if not (handle and (handle.canbepickedup or has_the_knack(doer, handle)) and is_loose(item)) then return end
        local reason = why_not_take(doer, item, true)
        if reason then return false, reason end
        doer:PushEvent("onpickupitem", { item = item })
        saddlebags:GiveItem(item, nil, item:GetPosition())
        return true
    end,
}
actions.NABBAG = {
    distance = 1.8, invalid_hold_action = true, rmb = true,
    fn = function(act)
        local bag = act.doer.components.inventory and part(act.invobject, "nabbag")
        if bag == nil then return false end
        if State.is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        return bag:DoNabFromAct(act)
    end,
}

return actions
