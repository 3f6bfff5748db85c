local Labels, Reach, State = require("actions/labels"), require("actions/reach"), require("actions/state")
local part = State.part

local actions = {}

local function can_be_opened(container)
    return container ~= nil and container:CanBeOpened()
end

--- Items that are bound to a pocket go nowhere else but into a container that is bound to one too.
local function should_block_giving(act)
    local item, target = act.invobject.replica.inventoryitem, act.target
    if item == nil then return false end
    if item:CanOnlyGoInPocket() then return true end
    if not item:CanOnlyGoInPocketOrPocketContainers() then return false end
    local pouch = target and target.replica.inventoryitem
    return not (pouch and pouch:CanOnlyGoInPocket() and item:IsGrandOwner(act.doer)
        and (can_be_opened(target.replica.container) or can_be_opened(target.replica.container_proxy)))
end

local function trade(target, doer, item)
    local trader, count = target.components.trader, nil
    if trader:IsAcceptingStacks() then
        local inventory, stack = target.components.inventory, item.components.stackable
        count = inventory and inventory:CanAcceptCount(item) or stack and stack.stacksize or 1
        if count <= 0 then return false end
    end
    local accepts, reason = trader:AbleToAccept(item, doer, count)
    if not accepts then return false, reason end
    trader:AcceptGift(doer, item, count)
    return true
end

local function give(target, doer, item)
    local parts = target.components
    if target:HasTag("playbill_lecturn") and item.components.playbill then
        parts.playbill_lecturn:SwapPlayBill(item, doer)
        return true
    end
    local elixir = parts.ghostlyelixirable and item.components.ghostlyelixir
    if elixir then return elixir:Apply(doer, target) end
    if parts.trader then return trade(target, doer, item) end
    if parts.moontrader then return parts.moontrader:AcceptOffering(doer, item) end
    if parts.furnituredecortaker then
        local accepts, reason = parts.furnituredecortaker:AbleToAcceptDecor(item, doer)
        if not accepts then return false, reason end
        return parts.furnituredecortaker:AcceptDecor(item, doer)
    end
    if parts.inventoryitemholder then return parts.inventoryitemholder:GiveItem(item, doer) end
    if parts.quagmire_cookwaretrader then return parts.quagmire_cookwaretrader:AcceptCookware(doer, item) end
    if parts.quagmire_altar then return parts.quagmire_altar:AcceptFoodTribute(doer, item) end
end

local function offering_label(item)
    local words = STRINGS.ACTIONS.GIVE.QUAGMIRE_ALTAR
    local dish = item.prefab:find("^quagmire_food_") and item.basedish
    return subfmt(dish and words[string.upper(dish)] or words.GENERIC, { food = item:GetBasicDisplayName() })
end

local function giving_label(target, item)
    local words = STRINGS.ACTIONS.GIVE
    local label
    if target:HasTag("ghostlyelixirable") and item:HasTag("ghostlyelixir") then
        label = words.APPLY
    elseif target:HasAnyTag("wintersfeasttable", "inventoryitemholder_give", "furnituredecortaker") then
        label = words.PLACE_ITEM
    elseif target.nameoverride and item:HasTag("quagmire_stewer") then
        label = words[string.upper(target.nameoverride)]
    else
        return target:HasTag("quagmire_altar") and offering_label(item) or nil
    end
    return subfmt(label, { item = item:GetBasicDisplayName() })
end

actions.GIVE = {
    canforce = true, mount_valid = true,
    rangecheckfn = Reach.default,
    strfn = Labels.by_tag("target",
        "gemsocket", "SOCKET", "trader_just_show", "SHOW", "trader_repair", "REPAIR", "moontrader", "CELESTIAL"),
    stroverridefn = function(act) return act.target and act.invobject and giving_label(act.target, act.invobject) end,
    fn = function(act)
        if should_block_giving(act) then return false end
        if act.target then return give(act.target, act.doer, act.invobject) end
    end,
}

--- An `fn` that hands a player up to `most` of a stack. Ghosts take single items only.
local function handing_over(most)
    return function(act)
        if should_block_giving(act) then return false end
        local player, item = act.target, act.invobject
        local trader, inventory = part(player, "trader"), part(player, "inventory")
        if not (trader and inventory) then return end
        if not (inventory:IsOpenedBy(player) or most == 1 and player:HasTag("playerghost")) then return end
        local room = inventory:CanAcceptCount(item, most)
        if room <= 0 then return false, "FULL" end
        local accepts, reason = trader:AbleToAccept(item, act.doer)
        if not accepts then return false, reason end
        trader:AcceptGift(act.doer, item, most or room)
        return true
    end
end

actions.GIVETOPLAYER = {
    priority = 3, canforce = true,
    fn = handing_over(1),
    rangecheckfn = Reach.default,
}
actions.GIVEALLTOPLAYER = {
    priority = 3, canforce = true,
    fn = handing_over(nil),
    rangecheckfn = Reach.default,
}

return actions
