-- Moving stacks between a container's slots and the cursor or inventory of whoever has it open.
local Slots = require("components/shared/slots")
local Stacks = require("components/shared/stacks")

local function give_quietly(holder, ...)
    holder.ignoresound = true
    local result = holder:GiveItem(...)
    holder.ignoresound = false
    return result
end

local function can_add(self, slot, item)
    local pile = self.slots[slot]
    return pile and item and self:CanTakeItemInSlot(item, slot) and Stacks.alike(pile, item)
        and pile.components.stackable and self:AcceptsStacks()
end

local function can_swap(self, slot, item)
    local other = self.slots[slot]
    return item and other and self:CanTakeItemInSlot(item, slot)
        and not (Stacks.alike(item, other) and other.components.stackable and self:AcceptsStacks())
end

---@param count number|"half"|"all"
---@param unlimited boolean? it is bound for a place where stacks have no maximum
local function take(self, slot, count, unlimited)
    local item = self.slots[slot]
    local available = math.min(Stacks.size(item), unlimited and math.huge or Stacks.limit(item))
    count = count == "all" and available or count == "half" and math.floor(available / 2) or count
    if count < available then return Slots.remember(item.components.stackable:Get(math.max(1, count)), slot, self) end
    self.ignoreoverstacked = unlimited or false
    item = self:RemoveItemBySlot(slot, not unlimited)
    self.ignoreoverstacked = false
    return item
end

local function move(self, slot, target, count, opener)
    local item = self.slots[slot]
    local receiver = target and (target.components.container or target.components.inventory)
    if not (item and receiver and receiver:IsOpenedBy(opener)) or self.readonlycontainer then return end
    local builder = opener.components.constructionbuilderuidata
    local target_slot = builder and builder:GetContainer() == target and builder:GetSlotForIngredient(item.prefab)
        or nil
    if not receiver:CanTakeItemInSlot(item, target_slot) then return end

    self.currentuser, receiver.currentuser = opener, opener
    local moved = Slots.remember(take(self, slot, count, receiver.infinitestacksize), nil, nil)
    local is_inventory = receiver == target.components.inventory
    -- What the inventory cannot hold comes back here, not to its cursor or by way of its backpack.
    if is_inventory then
        receiver.ignoreoverflow, receiver.ignorefull = receiver:GetOverflowContainer() == self, true
    end
    local taken = receiver:GiveItem(moved, target_slot, nil, count ~= "all")
    if is_inventory then receiver.ignoreoverflow, receiver.ignorefull = false, false end
    if not taken then give_quietly(self, moved, slot, nil, true) end
    self.currentuser, receiver.currentuser = nil, nil
end

-- Each gets the container, the slot, the opener's inventory and its active item.
local CLICKS = {}

function CLICKS.PutOneOfActiveItemInSlot(self, slot, _, item)
    if item and self.slots[slot] == nil and self:CanTakeItemInSlot(item, slot) and Stacks.size(item) > 1 then
        give_quietly(self, Stacks.split(item, 1), slot)
    end
end

function CLICKS.PutAllOfActiveItemInSlot(self, slot, inventory, item)
    if item == nil then return end
    if self.slots[slot] then return self:SwapActiveItemWithSlot(slot, inventory.inst) end
    if self:CanTakeItemInSlot(item, slot) and (self:AcceptsStacks() or Stacks.size(item) == 1) then
        give_quietly(self, inventory:RemoveItem(item, true), slot)
    end
end

function CLICKS.TakeActiveItemFromHalfOfSlot(self, slot, inventory, item)
    if item == nil and Stacks.size(self.slots[slot]) > 1 then inventory:GiveActiveItem(take(self, slot, "half")) end
end

function CLICKS.TakeActiveItemFromAllOfSlot(self, slot, inventory, item)
    if item == nil then inventory:GiveActiveItem(self:RemoveItemBySlot(slot, true)) end
end

function CLICKS.AddOneOfActiveItemToSlot(self, slot, _, item)
    if can_add(self, slot, item) and Stacks.size(item) > 1 and Stacks.has_room(self.slots[slot], item) then
        self.slots[slot].components.stackable:Put(Stacks.split(item, 1))
    end
end

function CLICKS.AddAllOfActiveItemToSlot(self, slot, inventory, item)
    if can_add(self, slot, item) then inventory:SetActiveItem(self.slots[slot].components.stackable:Put(item)) end
end

function CLICKS.SwapActiveItemWithSlot(self, slot, inventory, item)
    if item and self.slots[slot] == nil then return self:PutAllOfActiveItemInSlot(slot, inventory.inst) end
    if not can_swap(self, slot, item) or Stacks.size(self.slots[slot]) > Stacks.limit(self.slots[slot]) then return end
    if self:AcceptsStacks() or Stacks.size(item) == 1 then
        inventory:RemoveItem(item, true)
        local other = self:RemoveItemBySlot(slot)
        self:GiveItem(item, slot)
        inventory:GiveActiveItem(other)
    end
end

function CLICKS.SwapOneOfActiveItemWithSlot(self, slot, inventory, item)
    local other = self.slots[slot]
    if not can_swap(self, slot, item) or Stacks.size(item) == 1 or Stacks.size(other) > Stacks.limit(other)
        or Stacks.alike(item, other) then
        return
    end
    local one = inventory:RemoveItem(item, false)
    other = self:RemoveItemBySlot(slot)
    self:GiveItem(one, slot)
    inventory:GiveItem(other, nil, self.inst:GetPosition())
end

local function click(self, action, slot, opener)
    local inventory = opener and opener.components.inventory
    if inventory == nil or self.readonlycontainer then return end
    self.currentuser = opener
    action(self, slot, inventory, inventory:GetActiveItem())
    self.currentuser = nil
end

local Container = {}

for name, action in pairs(CLICKS) do
    local takes = name:find("^Take")
    Container[name] = function(self, slot, opener)
        if self.slots[slot] or not takes then click(self, action, slot, opener) end
    end
end

function Container:TakeActiveItemFromCountOfSlot(slot, count, opener)
    if not self.slots[slot] then return end
    click(self, function(_, _, inventory, item)
        if item == nil then inventory:GiveActiveItem(take(self, slot, count)) end
    end, slot, opener)
end

function Container:MoveItemFromAllOfSlot(slot, container, opener) move(self, slot, container, "all", opener) end

function Container:MoveItemFromCountOfSlot(slot, container, count, opener)
    move(self, slot, container, count, opener)
end

function Container:MoveItemFromHalfOfSlot(slot, container, opener)
    local item = self.slots[slot]
    if item and Stacks.size(item) > 1 then move(self, slot, container, "half", opener) end
end

return Container
