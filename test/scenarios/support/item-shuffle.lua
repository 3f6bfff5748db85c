-- Seeded, arbitrary sequences of inventory and container calls, with everything that they return and raise.
local T = require("support/items")

local function carried(name, tag, setup)
    RegisterPrefabs(Prefab(name, function()
        local inst = T.bare("inventoryitem")
        if tag then inst:AddTag(tag) end
        if setup then setup(inst) end
        return inst
    end))
    return name
end

local function worn(slot, more)
    return function(inst)
        inst:AddComponent("equippable").equipslot = slot
        if more then more(inst) end
    end
end

local function stacks(inst) inst:AddComponent("stackable").maxsize = 10 end

local function slots(count, kind)
    local positions = {}
    for i = 1, count do positions[i] = Vector3(i, 0, 0) end
    return { widget = { slotpos = positions }, type = kind, issidewidget = kind == "pack" }
end

local KINDS = {
    carried("pebble", "hard", stacks), "pebble", carried("leaf", nil, stacks), carried("gem", "hard"),
    carried("stick", nil, worn(EQUIPSLOTS.HANDS)), carried("cap", nil, worn(EQUIPSLOTS.HEAD)),
    carried("dart", nil, worn(EQUIPSLOTS.HANDS, function(inst)
        stacks(inst)
        inst.components.equippable.equipstack = true
    end)),
    carried("charm", nil, function(inst) inst.components.inventoryitem.canonlygoinpocket = true end),
    carried("statue", "heavy", worn(EQUIPSLOTS.BODY, function(inst)
        inst.components.inventoryitem.cangoincontainer = false
    end)),
    carried("sack", "backpack", worn(EQUIPSLOTS.BODY, function(inst)
        inst.components.inventoryitem.cangoincontainer = false
        inst:AddComponent("container"):WidgetSetup("sack", slots(2, "pack"))
        inst.components.equippable:SetOnEquip(function(_, owner) inst.components.container:Open(owner) end)
        inst.components.equippable:SetOnUnequip(function(_, owner) inst.components.container:Close(owner) end)
    end)),
}

return function(seed, steps)
    local function draw(n)
        seed = seed * 16807 % 2147483647
        return math.floor(seed / 8) % n + 1
    end
    local function flag() return draw(2) == 1 or nil end
    local hero, chest = T.thing("hero", "inventory"), T.thing("chest", "container")
    local inventory, container = hero.components.inventory, chest.components.container
    inventory.maxslots = 3
    container:WidgetSetup("chest", slots(3, "chest"))
    inventory:Open()
    container:Open(hero)

    local function kind() return KINDS[draw(#KINDS)] end
    local function new()
        local inst = SpawnPrefab(kind())
        if inst.components.stackable then inst.components.stackable:SetStackSize(draw(10)) end
        return inst.components.container and T.watch(inst) or inst
    end
    local function slot() return draw(3) end
    local function eslot() return ({ EQUIPSLOTS.HANDS, EQUIPSLOTS.HEAD, EQUIPSLOTS.BODY })[draw(3)] end
    local function owned()
        local overflow = inventory:GetOverflowContainer()
        local places = { inventory.itemslots[slot()], inventory.equipslots[eslot()], inventory.activeitem,
            overflow and overflow.slots[draw(2)] }
        return places[draw(4)] or places[1] or new()
    end
    local function stored() return container.slots[slot()] or new() end
    local function maybe(make) return function() return flag() and make() end end
    local function some() return draw(12) end
    local function always(value) return function() return value end end
    local me, box = always(hero), always(chest)

    local calls = {}
    local function on(target, list)
        for _, call in ipairs(list) do table.insert(calls, { target = target, unpack(call) }) end
    end
    on(inventory, {
        { "GiveItem", new }, { "GiveItem", new }, { "GiveItem", new }, { "GiveItem", new, slot },
        { "GiveActiveItem", new }, { "Equip", new, flag }, { "Equip", owned, flag }, { "Unequip", eslot },
        { "RemoveItem", owned, flag }, { "RemoveItemBySlot", slot }, { "DropItem", owned, flag },
        { "DropActiveItem" }, { "ReturnActiveItem" }, { "CanAcceptCount", new, maybe(some) },
        { "Has", kind, some, flag }, { "HasItemWithTag", always("hard"), some }, { "ConsumeByName", kind, some },
        { "GetItemByName", kind, some, flag }, { "IsHolding", owned, flag }, { "IsFull" }, { "NumStackedItems" },
        { "PutOneOfActiveItemInSlot", slot }, { "PutAllOfActiveItemInSlot", slot },
        { "TakeActiveItemFromHalfOfSlot", slot }, { "TakeActiveItemFromAllOfSlot", slot },
        { "TakeActiveItemFromCountOfSlot", slot, some }, { "AddOneOfActiveItemToSlot", slot },
        { "AddAllOfActiveItemToSlot", slot }, { "SwapActiveItemWithSlot", slot }, { "EquipActiveItem" },
        { "EquipActionItem", owned }, { "SwapEquipWithActiveItem" }, { "TakeActiveItemFromEquipSlot", eslot },
        { "MoveItemFromAllOfSlot", slot, box }, { "MoveItemFromHalfOfSlot", slot, box },
        { "MoveItemFromCountOfSlot", slot, box, some }, { "SelectActiveItemFromSlot", slot },
        { "GetNextAvailableSlot", new }, { "ReturnActiveItem", slot, flag },
        { "CombineActiveStackWithSlot", slot, flag }, { "GetCraftingIngredient", kind, some },
        { "ReturnActiveActionItem", owned, flag },
    })
    on(container, {
        { "GiveItem", new, maybe(slot) }, { "GiveItem", new, maybe(slot), always(nil), always(false) },
        { "RemoveItem", stored, flag }, { "DropItemBySlot", slot }, { "CanAcceptCount", new, maybe(some) },
        { "DropItem", stored }, { "Has", kind, some }, { "ConsumeByName", kind, some },
        { "PutOneOfActiveItemInSlot", slot, me }, { "PutAllOfActiveItemInSlot", slot, me },
        { "TakeActiveItemFromHalfOfSlot", slot, me }, { "TakeActiveItemFromAllOfSlot", slot, me },
        { "TakeActiveItemFromCountOfSlot", slot, some, me }, { "AddOneOfActiveItemToSlot", slot, me },
        { "AddAllOfActiveItemToSlot", slot, me }, { "SwapActiveItemWithSlot", slot, me },
        { "SwapOneOfActiveItemWithSlot", slot, me }, { "MoveItemFromAllOfSlot", slot, me, me },
        { "MoveItemFromHalfOfSlot", slot, me, me }, { "MoveItemFromCountOfSlot", slot, me, some, me },
    })

    local last
    for _ = 1, steps do
        local call, args = calls[draw(#calls)], {}
        for i = 2, #call do args[i - 1] = call[i]() end
        Lab.out(T.show(call.target.inst) .. ":" .. call[1] .. "(" .. T.list(unpack(args, 1, #call - 1)) .. ")")
        local results = T.list(call.target[call[1]](call.target, unpack(args, 1, #call - 1)))
        if results ~= "" then Lab.out("  -> " .. results) end
        local overflow = inventory:GetOverflowContainer()
        local state = T.list(inventory.itemslots, inventory.equipslots, inventory.activeitem or "-",
            overflow and overflow.slots or "-", container.slots)
        if state ~= last then Lab.out("  = " .. state) end
        last = state
    end
end
