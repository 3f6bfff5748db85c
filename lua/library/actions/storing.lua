local Labels, State, Steps = require("actions/labels"), require("actions/state"), require("actions/steps")
local why_barred = require("actions/access")
local part = State.part

local actions = {}

-- Putting souls in a jar must not dodge the cost of a hop that is still open.
local function settle_soul_hop(doer, soul)
    local loose = 0
    doer.components.inventory:ForEachItem(function(item)
        if item.prefab == soul.prefab then loose = loose + State.stack_size(item) end
    end)
    if loose > 1 then doer:TryToPortalHop(1, true) end
end

-- A bundle's panel shows no failure of its own, so the doer speaks and the action succeeds.
local function refuse(box, doer, reason)
    if not box:HasTag("bundle") then return false, reason end
    doer.components.talker:Say(GetActionFailString(doer, "STORE", reason))
    return true
end

local function put_in(box, proxy, item, doer)
    local container = box.components.container
    local reason = why_barred(box, doer) or not container:IsOpenedBy(doer) and not container:CanOpen() and "INUSE"
    if reason then return false, reason end
    if doer.finishportalhoptask and box:HasTag("souljar") and item:HasTag("soul") then settle_soul_hop(doer, item) end

    local site, slot = doer.components.constructionbuilderuidata, nil
    if site and site:GetContainer() == box then
        slot = site:GetSlotForIngredient(item.prefab)
        if not (slot and container:CanTakeItemInSlot(item, slot)) then
            doer.components.talker:Say(GetActionFailString(doer, "CONSTRUCT", "NOTALLOWED"))
            return true
        end
    elseif not container:CanTakeItemInSlot(item) then
        return refuse(box, doer, "NOTALLOWED")
    end

    local portable = box.components.inventoryitem
    local is_pot = portable and box.components.quagmire_stewer
    local pot_carrier = is_pot and portable:GetGrandOwner()
    if pot_carrier and pot_carrier ~= doer then return true end
    local taken = item.components.inventoryitem:RemoveFromOwner(container.acceptsstacks)
    if taken == nil then return false end
    if pot_carrier then pot_carrier.components.inventory:DropItem(box, true, true) end
    if is_pot or not portable then
        local opener = proxy or container
        opener:Open(doer)
    end
    if container:GiveItem(taken, slot, nil, false) then return true end
    Steps.hand_back(doer, taken)
    return refuse(box, doer)
end

--- A courier, who has a container and no inventory, delivers a whole stack or nothing.
local function unload_into(box, item, courier)
    local container, stack = box.components.container, item.components.stackable
    if not container:IsOpenedBy(courier) then
        if not container:CanOpen() then return false, "INUSE" end
        container:Open(courier)
    end
    if container:CanAcceptCount(item) < (stack and stack.stacksize or 1) then return false, "NOTALLOWED" end
    container:GiveItem(courier.components.container:RemoveItem(item, true), nil, courier:GetPosition(), true)
    return true
end

local function store(act)
    local doer, box, item = act.doer, act.target, act.invobject
    local site = box.components.container == nil and box.components.constructionsite
    if site then
        local builder = site.builder == doer and site.builder.components.constructionbuilder
        box = builder and builder.constructioninst
        if not box then return false end
    end
    local proxy = box.components.container_proxy
    local master = proxy and proxy:GetMaster()
    box = master or box
    if box.components.container and item.components.inventoryitem then
        if doer.components.inventory then return put_in(box, master and proxy, item, doer) end
        if doer.components.container then return unload_into(box, item, doer) end
    end
    local cage = part(item, "occupier") and box.components.occupiable
    if cage and cage:CanOccupy(item) then return cage:Occupy(item.components.inventoryitem:RemoveFromOwner()) end
end

actions.STORE = {
    mount_valid = true,
    fn = store,
    strfn = function(act)
        local target = act.target
        if target == nil then return nil end
        if target:HasAnyTag("stewer", "quagmire_stewer") then return target:HasTag("spicer") and "SPICE" or "COOK" end
        return target.prefab == "birdcage" and "IMPRISON" or Labels.first(target, { "decoratable", "DECORATE" })
    end,
}
actions.BUNDLESTORE = {
    instant = true,
    fn = store,
    strfn = function(act)
        local site = act.target and act.doer.components.constructionbuilderuidata
        return site and (site:GetContainer() == act.target or site:GetTarget() == act.target) and "CONSTRUCT" or nil
    end,
}

actions.TAKEITEM = {
    strfn = function(act) return act.target.prefab == "birdcage" and "BIRDCAGE" or "GENERIC" end,
    stroverridefn = function(act)
        local holder, words = act.target, STRINGS.ACTIONS.TAKEITEM
        if holder.prefab == "table_winters_feast" then return words.GENERIC end
        if holder.takeitem == nil then return holder:HasTag("inventoryitemholder_take") and words.GENERIC or nil end
        local item = holder.takeitem:value()
        if item == nil then return nil end
        local name, stack = item:GetBasicDisplayName(), item.replica.stackable
        if stack and stack:IsStack() then name = name .. " x" .. stack:StackSize() end
        return subfmt(words.ITEM, { item = name })
    end,
    fn = function(act)
        local shelf, holder = act.target.components.shelf, act.target.components.inventoryitemholder
        if shelf and shelf.cantakeitem then
            shelf:TakeItem(act.doer)
            return true
        end
        if holder then return holder:TakeItem(act.doer) end
    end,
}
actions.TAKESINGLEITEM = {
    stroverridefn = Labels.of("TAKESINGLEITEM"),
    fn = function(act)
        local holder = act.target.components.inventoryitemholder
        if holder then return holder:TakeItem(act.doer, false) end
    end,
}
actions.DECORATEVASE = {
    fn = function(act)
        local vase = part(act.target, "vase")
        if not (vase and vase.enabled) then return end
        vase:Decorate(act.doer, act.invobject)
        return true
    end,
}

return actions
