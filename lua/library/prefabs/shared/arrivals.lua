-- What an item's, an inventory's or a container's classified entity does when it reaches a client, by its prefab.
local Arrive = {}

local USAGE = {
    PercentUsed = { event = "percentusedchange", full = 100 }, Perish = { event = "perishchange", full = 62 },
    Recharge = { event = "rechargechange", full = 180 }, RechargeTime = { event = "rechargetimechange" },
}

function Arrive.inventoryitem_classified(inst, item)
    item.replica.inventoryitem:AttachClassified(inst)
    inst._isnew = true
    for kind, usage in pairs(USAGE) do
        inst["Deserialize" .. kind] = function()
            local value = inst[kind:lower()]:value()
            if value < -1 or value > (usage.full or math.huge) then return end
            item:PushEvent(usage.event, usage.full and { percent = value / usage.full }
                or { t = value < 0 and math.huge or value })
        end
    end
    inst:DoStaticTaskInTime(0, function()
        inst._isnew = nil
        for kind in pairs(USAGE) do inst:ListenForEvent(kind:lower() .. "dirty", inst["Deserialize" .. kind]) end
        inst:ListenForEvent("imagedirty", function() item:PushEvent("imagechange") end)
        inst:ListenForEvent("stacksizedirty", function()
            local size = item.replica.stackable:StackSize()
            item:PushEvent("stacksizechange", { stacksize = size })
            if item.replica.inventoryitem:IsGrandOwner(ThePlayer) then
                ThePlayer:PushEvent("stacksizechange", { item = item, stacksize = size })
            end
        end, item)
    end)
end

-- Tells the holder of each change, and on the next tick that all is settled.
local function announce(inst, event, data)
    local holder = inst._parent
    holder:PushEvent(event, data)
    inst._refreshtask = inst._refreshtask or inst:DoStaticTaskInTime(0, function()
        inst._refreshtask = nil
        holder:PushEvent(holder.isplayer and "refreshinventory" or "refresh")
        if ThePlayer and not holder.isplayer then ThePlayer:PushEvent("refreshcrafting") end
    end)
end

local function watch_slots(inst)
    for slot, variable in ipairs(inst._items) do
        inst:ListenForEvent("items[" .. slot .. "]dirty", function()
            local item = variable:value()
            local carried = item and item.replica.inventoryitem
            local data = { slot = slot, item = item, src_pos = carried and carried:GetPickupPos() }
            if carried and carried.classified and carried.classified._isnew and carried:IsGrandOwner(ThePlayer) then
                ThePlayer:PushEvent("gotnewitem", data)
            end
            announce(inst, item and "itemget" or "itemlose", data)
        end)
    end
end

function Arrive.inventory_classified(inst, player)
    player.replica.inventory:AttachClassified(inst)
    inst:ListenForEvent("activedirty", function()
        announce(inst, "newactiveitem", { item = inst._active:value() })
    end)
    inst:ListenForEvent("visibledirty", function()
        local controls = player.HUD and player.HUD.controls
        if controls then controls[(inst.visible:value() and "Show" or "Hide") .. "CraftingAndInventory"](controls) end
    end)
    watch_slots(inst)
    for eslot, variable in pairs(inst._equips) do
        inst:ListenForEvent("equips[" .. eslot .. "]dirty", function()
            announce(inst, variable:value() and "equip" or "unequip", { eslot = eslot, item = variable:value() })
        end)
    end
end

function Arrive.container_classified(inst, container)
    container.replica.container:AttachClassified(inst)
    inst:InitializeSlots(container.replica.container:GetNumSlots())
    inst:DoStaticTaskInTime(0, function()
        watch_slots(inst)
        container:PushEvent("refresh")
    end)
end

function Arrive.container_opener(inst, container) container.replica.container:AttachOpener(inst) end

return Arrive
