-- The hidden entities that carry an item's, an inventory's or a container's state to the one client that may see it.
local EquipSlot = require("equipslotutil")

-- With these the game's client guesses what a click will do. Ours waits for the server.
local HOLDING = [[AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot FindItem GetItemInSlot GetItems Has HasItemWithTag
    IsBusy IsFull IsHolding MoveItemFromAllOfSlot MoveItemFromCountOfSlot MoveItemFromHalfOfSlot
    PutOneOfActiveItemInSlot ReceiveItem ReturnActiveItemToSlot SwapActiveItemWithSlot TakeActiveItemFromAllOfSlot
    PutAllOfActiveItemInSlot TakeActiveItemFromCountOfSlot TakeActiveItemFromHalfOfSlot ]]
local GUESSING = {
    container_classified = HOLDING .. "ConsumeByName IsEmpty SwapOneOfActiveItemWithSlot TakeActionItem",
    inventory_classified = HOLDING .. [[CastSpellBookFromInv ControllerUseItemOnItemFromInvTile
        ControllerUseItemOnSceneFromInvTile ControllerUseItemOnSelfFromInvTile DropItemFromInvTile EquipActionItem
        EquipActiveItem GetActiveItem GetEquippedItem GetEquips GetOverflowContainer InspectItemFromInvTile
        PushNewActiveItem QueueRefresh RemoveIngredients ReturnActiveItem SwapEquipWithActiveItem
        TakeActiveItemFromEquipSlot UseActiveItemProxy UseItemFromInvTile]],
}

local function classified(name, declare)
    return Prefab(name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddNetwork()
        inst.entity:Hide()
        inst:AddTag("CLASSIFIED")
        inst.persists = false
        declare(inst, function(make, field, value, event)
            local variable = make(inst.GUID, name .. "." .. field, event)
            if value ~= nil then variable:set(value) end
            return variable
        end)
        inst.entity:SetPristine()
        if TheWorld.ismastersim then return inst end
        require("gameonly/parts").of_prefab(inst, name, { methods = GUESSING[name] })
        function inst.OnEntityReplicated()
            inst._parent = inst.entity:GetParent()
            if not (inst._parent and inst._parent.replica[name:match("^%a+")]) then return end
            require("prefabs/shared/arrivals")[name](inst, inst._parent)
        end
        return inst
    end)
end

local UNSET = 255

local function serialize_percent_used(inst, percent)
    inst.percentused:set(percent == nil and UNSET or percent <= 0 and 0
        or math.clamp(math.floor(percent * 100 + 0.5), 1, 100))
end

local function serialize_perish(inst, percent)
    inst.perish:set(percent and math.clamp(math.floor(percent * 62 + 0.5), 0, 62) or 63)
end

local function force_perish_dirty(inst)
    inst.perish:set_local(inst.perish:value())
    inst.perish:set(inst.perish:value())
end

local function serialize_recharge(inst, percent, overtime)
    local value = percent == nil and UNSET or percent >= 1 and 180
        or math.clamp(math.floor(percent * 180 + 0.5), 0, 179)
    inst.recharge[overtime and value < 180 and "set_local" or "set"](inst.recharge, value)
end

local function serialize_recharge_time(inst, t)
    inst.rechargetime:set(t == nil and -2 or t >= math.huge and -1 or t)
end

local function item_state(inst, net)
    inst.image = net(net_hash, "image", 0, "imagedirty")
    inst.atlas = net(net_hash, "atlas", 0, "imagedirty")
    inst.cangoincontainer = net(net_bool, "cangoincontainer", true)
    inst.canonlygoinpocket = net(net_bool, "canonlygoinpocket")
    inst.canonlygoinpocketorpocketcontainers = net(net_bool, "canonlygoinpocketorpocketcontainers")
    inst.src_pos = {
        isvalid = net(net_bool, "src_pos.isvalid"), x = net(net_float, "src_pos.x"), z = net(net_float, "src_pos.z"),
    }
    inst.percentused = net(net_byte, "percentused", UNSET, "percentuseddirty")
    inst.perish = net(net_smallbyte, "perish", 63, "perishdirty")
    inst.recharge = net(net_byte, "recharge", UNSET, "rechargedirty")
    inst.rechargetime = net(net_float, "rechargetime", -2, "rechargetimedirty")
    inst.deploymode = net(net_tinybyte, "deploymode", DEPLOYMODE.NONE)
    inst.deployspacing = net(net_tinybyte, "deployspacing", DEPLOYSPACING.DEFAULT)
    inst.deployrestrictedtag = net(net_hash, "deployrestrictedtag", 0)
    inst.usegridplacer = net(net_bool, "usegridplacer")
    inst.attackrange = net(net_float, "attackrange", -99)
    inst.walkspeedmult = net(net_byte, "walkspeedmult", 1)
    inst.equiprestrictedtag = net(net_hash, "equiprestrictedtag", 0)
    inst.moisture = net(net_float, "moisture")
    inst.SerializePercentUsed, inst.SerializePerish = serialize_percent_used, serialize_perish
    inst.SerializeRecharge, inst.SerializeRechargeTime = serialize_recharge, serialize_recharge_time
    inst.ForcePerishDirty = force_perish_dirty
end

local function show_item(variable, item, src_pos)
    if variable == nil then return end
    variable:set(item)
    local replica = item and item.replica.inventoryitem
    if not (replica and replica.classified) then return end
    replica:SerializeUsage()
    replica:SetPickupPos(src_pos)
end

local function set_slot_item(inst, slot, item, src_pos)
    show_item(slot and inst._items[slot], item, src_pos)
end

local function slot_variable(net, slot)
    return net(net_entity, "_items[" .. slot .. "]", nil, "items[" .. slot .. "]dirty")
end

local function inventory_state(inst, net)
    inst.visible = net(net_bool, "visible", nil, "visibledirty")
    inst.heavylifting = net(net_bool, "heavylifting", nil, "heavyliftingdirty")
    inst.floaterheld = net(net_bool, "floaterheld", nil, "floaterhelddirty")
    inst._active, inst._items, inst._equips = net(net_entity, "_active", nil, "activedirty"), {}, {}
    inst.ignoreoverflow = false
    for slot = 1, GetMaxItemSlots(TheNet:GetServerGameMode()) do inst._items[slot] = slot_variable(net, slot) end
    for id = 1, EquipSlot.Count() do
        local eslot = EquipSlot.FromID(id)
        inst._equips[eslot] = net(net_entity, "_equips[" .. eslot .. "]", nil, "equips[" .. eslot .. "]dirty")
    end
    inst.SetSlotItem = set_slot_item
    function inst.SetActiveItem(_, item) show_item(inst._active, item) end
    function inst.SetSlotEquip(_, eslot, item) show_item(inst._equips[eslot], item) end
end

local function container_state(inst, net)
    inst.infinitestacksize = net(net_bool, "infinitestacksize")
    inst.readonlycontainer = net(net_bool, "readonlycontainer", nil, "readonlycontainerdirty")
    inst._items, inst._itemspool = {}, {}
    -- The pool has a fixed size, so a mod with a bigger container must raise containers.MAXITEMSLOTS.
    for slot = 1, require("containers").MAXITEMSLOTS do inst._itemspool[slot] = slot_variable(net, slot) end
    inst.SetSlotItem = set_slot_item
    function inst.InitializeSlots(_, numslots)
        for _ = #inst._items + 1, numslots do inst._items[#inst._items + 1] = table.remove(inst._itemspool, 1) end
    end
end

return classified("inventoryitem_classified", item_state), classified("inventory_classified", inventory_state),
    classified("container_classified", container_state), classified("container_opener", function() end)
