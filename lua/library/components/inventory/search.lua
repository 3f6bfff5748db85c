-- Finding and counting what an inventory holds.
local Kit = require("util/componentkit")
local Slots = require("components/shared/slots")
local Stacks = require("components/shared/stacks")

local function append(list, more)
    for _, item in ipairs(more) do list[#list + 1] = item end
    return list
end

-- What is carried but not worn: the slots, then the cursor.
local function loose(self, test, slots)
    local items = Slots.list(slots or self.itemslots, test)
    if self.activeitem and test(self.activeitem) then table.insert(items, self.activeitem) end
    return items
end

local function size_of(items)
    return Stacks.count(items, function() return true end)
end

-- Open containers that count towards crafting, other than the backpack.
local function nearby_stores(self)
    local found, overflow = {}, self:GetOverflowContainer()
    for inst in pairs(self.opencontainers) do
        local store = inst.components.container or inst.components.inventory
        if store and store ~= overflow and not store.excludefromcrafting and not store.readonlycontainer then
            table.insert(found, store)
        end
    end
    table.sort(found, function(a, b) return a.inst.GUID < b.inst.GUID end)
    return found
end

local function with_backpack(self, test)
    local overflow = self:GetOverflowContainer()
    return append(loose(self, test), overflow and overflow:FindItems(test) or {})
end

local Inventory = {}

Kit.getters(Inventory, {
    AcceptsStacks = "acceptsstacks",
    GetActiveItem = "activeitem",
    GetNumSlots = "maxslots",
    IgnoresCanGoInContainer = "ignorescangoincontainer",
})

function Inventory:NumItems() return GetTableSize(self.itemslots) end
function Inventory:NumStackedItems() return size_of(self.itemslots) end
function Inventory:GetItemInSlot(slot) return self.itemslots[slot] end
function Inventory:GetItemSlot(item) return Slots.find(self.itemslots, item) end
function Inventory:GetFirstItemInAnySlot() return Slots.first(self.itemslots, self.maxslots)[1] end

function Inventory:IsFull()
    for slot = 1, self.maxslots do
        if self.itemslots[slot] == nil then return false end
    end
    return true
end

---@return Container? backpack the container worn on the body
function Inventory:GetOverflowContainer()
    local worn = not self.ignoreoverflow and self:GetEquippedItem(EQUIPSLOTS.BODY)
    local container = worn and worn.components.container
    return container and container.canbeopened and container or nil
end

---@param checkcontainer boolean? also look inside containers that are carried, or worn where the item would be
---@return true?
function Inventory:IsHolding(item, checkcontainer)
    local equippable = item and item.components.equippable
    return Slots.holds({ self.activeitem }, item, checkcontainer)
        or Slots.holds(self.itemslots, item, checkcontainer)
        or Slots.holds(self.equipslots, item)
        or equippable and Slots.holds({ self.equipslots[equippable.equipslot] }, item, checkcontainer)
end

---@param fn fun(item: table): any
---@return table? item the first match in the slots, on the cursor or in the backpack
function Inventory:FindItem(fn)
    for _, item in ipairs(append(Slots.list(self.itemslots), { self.activeitem })) do
        if fn(item) then return item end
    end
    local overflow = self:GetOverflowContainer()
    return overflow and overflow:FindItem(fn)
end

---@param fn fun(item: table): any
---@return table[] items every match, worn ones too
function Inventory:FindItems(fn)
    local found = {}
    self:ForEachItem(function(item)
        if fn(item) then table.insert(found, item) end
    end)
    return found
end

function Inventory:ForEachItemSlot(fn, ...)
    for _, item in ipairs(Slots.list(self.itemslots)) do fn(item, ...) end
end

function Inventory:ForEachEquipment(fn, ...)
    for _, item in pairs(self.equipslots) do fn(item, ...) end
end

function Inventory:ForEachWetableItem(fn, ...)
    self:ForEachItemSlot(fn, ...)
    self:ForEachEquipment(fn, ...)
    if self.activeitem then fn(self.activeitem, ...) end
end

function Inventory:ForEachItem(fn, ...)
    self:ForEachWetableItem(fn, ...)
    local overflow = self:GetOverflowContainer()
    if overflow then overflow:ForEachItem(fn, ...) end
end

function Inventory:ReferenceAllItems()
    local items, overflow = Slots.list(self.equipslots, nil, Slots.first(self.itemslots, self.maxslots)),
        self:GetOverflowContainer()
    return append(items, overflow and overflow:ReferenceAllItems() or {})
end

---@param item string a prefab
---@param amount integer
---@param checkallcontainers boolean? count as crafting does, with open containers
---@return boolean enough, integer found
function Inventory:Has(item, amount, checkallcontainers)
    local found = size_of(loose(self, Slots.named(item, checkallcontainers)))
    local stores = checkallcontainers and nearby_stores(self) or {}
    for _, store in ipairs(append(stores, { self:GetOverflowContainer() })) do
        found = found + select(2, store:Has(item, amount, checkallcontainers))
    end
    return found >= amount, found
end

---@return boolean enough, integer found
function Inventory:HasItemThatMatches(fn, amount)
    local found = size_of(with_backpack(self, fn))
    return found >= amount, found
end

---@return boolean enough, integer found
function Inventory:HasItemWithTag(tag, amount)
    return self:HasItemThatMatches(Slots.tagged(tag), amount)
end

function Inventory:GetItemsWithTag(tag) return with_backpack(self, Slots.tagged(tag)) end

---@return table<table, integer> taken how many of each stack make up `amount`
function Inventory:GetItemByName(item, amount, checkallcontainers)
    local test = Slots.named(item)
    local items = with_backpack(self, test)
    for _, store in ipairs(checkallcontainers and nearby_stores(self) or {}) do
        append(items, store:FindItems(test))
    end
    return Slots.pick(self.itemslots, items, amount)
end

---Like `GetItemByName`, but from open containers first and from small stacks before big ones.
---@return table<table, integer>
function Inventory:GetCraftingIngredient(item, amount)
    local test, items, overflow = Slots.named(item, true), {}, self:GetOverflowContainer()
    for _, store in ipairs(nearby_stores(self)) do
        assert(amount, "GetCraftingIngredient needs an amount")
        local backwards = {}
        for _, found in ipairs(store:FindItems(test)) do table.insert(backwards, 1, found) end
        append(items, Stacks.smallest_first(backwards))
    end
    append(items, Stacks.smallest_first(Slots.list(Slots.first(self.itemslots, self.maxslots), test)))
    append(items, overflow and Stacks.smallest_first(overflow:FindItems(test)) or {})
    if self.activeitem and test(self.activeitem) then table.insert(items, self.activeitem) end
    return Stacks.allot(items, amount)
end

function Inventory:ConsumeByName(item, amount)
    local items = loose(self, Slots.named(item), Slots.first(self.itemslots, self.maxslots))
    local missing = Slots.consume(self, items, amount or 1)
    local overflow = self:GetOverflowContainer()
    if overflow and missing > 0 then overflow:ConsumeByName(item, missing) end
end

function Inventory:GetDebugString()
    local names = {}
    for i, item in ipairs(Slots.list(self.itemslots)) do
        names[i] = ("%s x%d"):format(tostring(item.prefab), Stacks.size(item))
    end
    return ("%d slots in use (%s), keeps off %s of the rain"):format(#names, table.concat(names, ", "),
        self:GetWaterproofness())
end

return Inventory
