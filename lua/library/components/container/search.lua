-- Finding and counting what a container holds.
local Slots = require("components/shared/slots")
local Stacks = require("components/shared/stacks")

local Container = {}

function Container:NumItems() return GetTableSize(self.slots) end
function Container:IsFull() return self:NumItems() >= self.numslots end
function Container:IsEmpty() return next(self.slots) == nil end
function Container:GetItemInSlot(slot) return slot and self.slots[slot] end
function Container:GetItemSlot(item) return Slots.find(self.slots, item) end
function Container:GetAllItems() return Slots.list(self.slots) end
function Container:ReferenceAllItems() return Slots.list(self.slots) end
function Container:FindItems(fn) return Slots.list(self.slots, fn) end
function Container:GetItemsWithTag(tag) return Slots.list(self.slots, Slots.tagged(tag)) end
function Container:IsHolding(item, checkcontainer) return Slots.holds(self.slots, item, checkcontainer) end

function Container:FindItem(fn)
    for _, item in ipairs(Slots.list(self.slots)) do
        if fn(item) then return item end
    end
end

function Container:ForEachItem(fn, ...)
    for _, item in ipairs(Slots.list(self.slots)) do fn(item, ...) end
end

---@return boolean enough, integer found
function Container:HasItemThatMatches(fn, amount)
    local found = Stacks.count(self.slots, fn)
    return found >= amount, found
end

function Container:Has(item, amount, iscrafting)
    return self:HasItemThatMatches(Slots.named(item, iscrafting), amount)
end

function Container:HasItemWithTag(tag, amount) return self:HasItemThatMatches(Slots.tagged(tag), amount) end

---@return table<table, integer> taken how many of each stack make up `amount`
function Container:GetItemByName(item, amount)
    return Slots.pick(self.slots, Slots.list(self.slots, Slots.named(item)), amount)
end

---@return table<table, integer> taken small stacks first
function Container:GetCraftingIngredient(item, amount, reverse_search_order)
    local items = {}
    for _, found in ipairs(Slots.list(self.slots, Slots.named(item, true))) do
        table.insert(items, reverse_search_order and 1 or #items + 1, found)
    end
    return Stacks.allot(Stacks.smallest_first(items), amount)
end

return Container
