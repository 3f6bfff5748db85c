-- What an inventory and a container have in common: numbered slots with gaps between the items.
local Stacks = require("components/shared/stacks")

local Slots = {}

---The items in slot order, as a list that stays whole while the slots change.
---@param held table<integer, table>
---@param test (fun(item: table): any)?
---@param list table[]? a list to add to
---@return table[]
function Slots.list(held, test, list)
    list = list or {}
    for _, slot in ipairs(sortedKeys(held)) do
        local item = held[slot]
        if not test or test(item) then list[#list + 1] = item end
    end
    return list
end

---The items in slots 1 to `count`; any beyond those are out of reach.
function Slots.first(held, count)
    local list = {}
    for slot = 1, count do list[#list + 1] = held[slot] end
    return list
end

---@param held table<any, table>
---@param item table
---@return any slot
function Slots.find(held, item)
    for slot, other in pairs(held) do
        if other == item then return slot end
    end
end

---Whether `item` is one of `items` or, with `deep`, inside one of them.
---@return true?
function Slots.holds(items, item, deep)
    for _, other in pairs(items) do
        local inside = deep and other.replica.container
        if other == item or inside and inside:IsHolding(item, deep) then return true end
    end
end

---A test for the items of one prefab; crafting leaves alone those tagged `nocrafting`.
---@param prefab string
---@param crafting boolean?
---@return fun(item: table): boolean
function Slots.named(prefab, crafting)
    return function(item) return item.prefab == prefab and not (crafting and item:HasTag("nocrafting")) end
end

---@param tag string
---@return fun(item: table): boolean
function Slots.tagged(tag)
    return function(item) return item:HasTag(tag) end
end

---Picks `amount` from the listed stacks. As in the game, the first slot counts even when nothing is asked for.
function Slots.pick(held, items, amount)
    if amount > 0 then return Stacks.allot(items, amount) end
    return Stacks.allot({ items[1] == held[1] and held[1] or nil }, amount)
end

---Destroys `amount` from the listed stacks of `holder`, and returns how many were missing.
---@return integer
function Slots.consume(holder, items, amount)
    for _, item in ipairs(items) do
        if amount <= 0 then break end
        local size = Stacks.size(item)
        if size > amount then
            item.components.stackable:SetStackSize(size - amount)
        else
            holder:RemoveItem(item, true):Remove()
        end
        amount = math.max(0, amount - size)
    end
    return amount
end

---How many of `item` the slots of `holder` have room for; an empty slot counts as room for any stack.
---@return number
function Slots.room(holder, held, item)
    local room = 0
    for slot = 1, holder:GetNumSlots() do
        if held[slot] == nil and holder:CanTakeItemInSlot(item, slot) then
            room = room + (holder.acceptsstacks and math.huge or 1)
        elseif Stacks.has_room(held[slot], item) then
            room = room + held[slot].components.stackable:RoomLeft()
        end
    end
    return room
end

---Whether a container, or an inventory's cursor, may have an item that could be meant for pockets.
function Slots.pocket_rules_allow(holder, inventoryitem)
    if inventoryitem.canonlygoinpocket then return false end
    if not inventoryitem.canonlygoinpocketorpocketcontainers then return true end
    local own = holder.inst.components.inventoryitem
    return own ~= nil and own.canonlygoinpocket
end

---Gives an item to an inventory that is not to complain of being full.
function Slots.give_silently(inventory, item, src_pos)
    inventory.silentfull = true
    inventory:GiveItem(item, nil, src_pos)
    inventory.silentfull = false
end

---Notes where an item came from, so that it can go back there.
---@param item table
---@param slot integer?
---@param container table? the container component; nil for an inventory
---@return table item
function Slots.remember(item, slot, container)
    item.prevslot, item.prevcontainer = slot, container
    return item
end

---Save records by slot, and the entities that they refer to.
---@return table records
function Slots.save(held, references)
    local records = {}
    for slot, item in pairs(held) do
        if item:IsValid() and item.persists then
            local record, referred = item:GetSaveRecord()
            records[slot] = record
            for _, guid in pairs(referred or {}) do table.insert(references, guid) end
        end
    end
    return records
end

return Slots
