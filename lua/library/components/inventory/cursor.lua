-- The active item, and moving stacks between it, the slots and open containers.
local Slots = require("components/shared/slots")
local Stacks = require("components/shared/stacks")

local function quietly(inventory, method, ...)
    inventory.ignoresound = true
    local result = inventory[method](inventory, ...)
    inventory.ignoresound = false
    return result
end

local function lift(self, slot, count)
    self:GiveActiveItem(Slots.remember(self.itemslots[slot].components.stackable:Get(count), slot, nil))
end

local function can_add(self, slot)
    local pile, item = self.itemslots[slot], self.activeitem
    return pile and item and self:CanTakeItemInSlot(item, slot) and Stacks.alike(pile, item)
        and pile.components.stackable and self:AcceptsStacks()
end

local function move(self, slot, target, count)
    local item, container = self.itemslots[slot], target and target.components.container
    if not (item and container and container:IsOpenedBy(self.inst)) then return end
    local builder = self.inst.components.constructionbuilderuidata
    local target_slot = builder and builder:GetContainer() == target and builder:GetSlotForIngredient(item.prefab)
        or nil
    if not container:CanTakeItemInSlot(item, target_slot) then return end

    container.currentuser, count = self.inst, math.max(1, count)
    local moved = count < Stacks.size(item) and item.components.stackable:Get(count) or self:RemoveItemBySlot(slot)
    if not container:GiveItem(Slots.remember(moved, nil, nil), target_slot, nil, false) then
        quietly(self, "GiveItem", moved, slot)
    end
    container.currentuser = nil
end

local Inventory = {}

---@param item table? an item that cannot be carried is dropped instead
function Inventory:SetActiveItem(item)
    if item and not item.components.inventoryitem.cangoincontainer then
        self:DropItem(item, true, true)
        return
    end
    self.activeitem = item
    self.inst:PushEvent("newactiveitem", { item = item })
    local onactive = item and item.components.inventoryitem.onactiveitemfn
    if onactive then onactive(item, self.inst) end
end

---@param stack_mod boolean? return only one of the stack
function Inventory:ReturnActiveItem(slot, stack_mod)
    local held = self.activeitem
    if held == nil then return end
    local piece = stack_mod and Stacks.size(held) > 1 and held.components.stackable:Get()
    local stored = self:GiveItem(piece or held, slot)
    local leftover = not stored and (piece or self.activeitem)
    if leftover then self:DropItem(leftover) end
    if not piece then self:SetActiveItem(nil) end
end

---Puts away the cursor's item once the action that uses it is under way.
function Inventory:ReturnActiveActionItem(item, instant)
    local action = self.inst.bufferedaction
    if item == nil or item ~= self.activeitem or not instant == not action then return end
    self.ignorefull, self.ignoreoverflow = true, true
    if self:GiveItem(item) then self:SetActiveItem(nil) end
    self.ignorefull, self.ignoreoverflow = false, false
    if not action then return end
    local owner = item.components.inventoryitem.owner
    if action.invobject == item then action.doerownsobject = owner == action.doer end
    if action.target == item then action.initialtargetowner = owner end
end

function Inventory:SelectActiveItemFromSlot(slot)
    local item, previous = self.itemslots[slot], self.activeitem
    if item == nil then return end
    self.itemslots[slot] = nil
    self.inst:PushEvent("itemlose", { slot = slot, prev_item = item })
    self:SetActiveItem(item)
    if previous then self:GiveItem(previous, slot) end
    return self.activeitem
end

---@param stack_mod boolean? move only one
function Inventory:CombineActiveStackWithSlot(slot, stack_mod)
    local pile, item = self.itemslots[slot] or self.equipslots[slot], self.activeitem
    if not (pile and item and pile.components.stackable and Stacks.alike(pile, item)) then return end
    if stack_mod and Stacks.size(item) > 1 then
        item.components.stackable:SetStackSize(Stacks.size(item) - 1)
        pile.components.stackable:SetStackSize(Stacks.size(pile) + 1)
    else
        self:SetActiveItem(pile.components.stackable:Put(item))
    end
end

function Inventory:PutOneOfActiveItemInSlot(slot)
    local item = self.activeitem
    if item and self.itemslots[slot] == nil and self:CanTakeItemInSlot(item, slot) and Stacks.size(item) > 1 then
        quietly(self, "GiveItem", Stacks.split(item, 1), slot)
    end
end

function Inventory:PutAllOfActiveItemInSlot(slot)
    local item = self.activeitem
    if not (item and self.itemslots[slot] == nil and self:CanTakeItemInSlot(item, slot)) then return end
    if self:AcceptsStacks() or Stacks.size(item) == 1 then
        quietly(self, "GiveItem", self:RemoveItem(item, true), slot)
    end
end

function Inventory:TakeActiveItemFromHalfOfSlot(slot)
    local item = self.itemslots[slot]
    if item and self.activeitem == nil and Stacks.size(item) > 1 then
        lift(self, slot, math.floor(Stacks.size(item) / 2))
    end
end

function Inventory:TakeActiveItemFromCountOfSlot(slot, count)
    local item = self.itemslots[slot]
    if item == nil or self.activeitem then return end
    if count < Stacks.size(item) then
        lift(self, slot, math.max(1, count))
    else
        self:TakeActiveItemFromAllOfSlot(slot)
    end
end

function Inventory:TakeActiveItemFromAllOfSlot(slot)
    if self.itemslots[slot] and self.activeitem == nil then self:GiveActiveItem(self:RemoveItemBySlot(slot)) end
end

function Inventory:AddOneOfActiveItemToSlot(slot)
    if can_add(self, slot) and Stacks.size(self.activeitem) > 1 then
        local pile = self.itemslots[slot].components.stackable
        if not pile:IsFull() then pile:Put(Stacks.split(self.activeitem, 1)) end
    end
end

function Inventory:AddAllOfActiveItemToSlot(slot)
    if can_add(self, slot) then
        self:SetActiveItem(self.itemslots[slot].components.stackable:Put(self.activeitem))
    end
end

function Inventory:SwapActiveItemWithSlot(slot)
    local item, other = self.activeitem, self.itemslots[slot]
    if not (item and other and self:CanTakeItemInSlot(item, slot)) then return end
    if self:AcceptsStacks() and Stacks.alike(item, other) and other.components.stackable then return end
    if not self:AcceptsStacks() and Stacks.size(item) > 1 then return end
    self:RemoveItem(item, true)
    self:GiveActiveItem(self:RemoveItemBySlot(slot))
    self:GiveItem(item, slot)
end

function Inventory:MoveItemFromAllOfSlot(slot, container) move(self, slot, container, math.huge) end
function Inventory:MoveItemFromCountOfSlot(slot, container, count) move(self, slot, container, count) end

function Inventory:MoveItemFromHalfOfSlot(slot, container)
    local item = self.itemslots[slot]
    if item and Stacks.size(item) > 1 then move(self, slot, container, math.floor(Stacks.size(item) / 2)) end
end

return Inventory
