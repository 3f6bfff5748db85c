-- Where an item goes when an inventory receives it.
local Kit = require("util/componentkit")
local Slots = require("components/shared/slots")
local Stacks = require("components/shared/stacks")

local function fits_backpack(item)
    local inventoryitem = item.components.inventoryitem
    return not (inventoryitem.canonlygoinpocket or inventoryitem.canonlygoinpocketorpocketcontainers)
end

local function pile_with_room(held, item)
    return Slots.find(held, Slots.list(held, function(pile) return Stacks.has_room(pile, item) end)[1])
end

local function empty_slot(holder, held, item)
    for slot = 1, holder:GetNumSlots() do
        if held[slot] == nil and holder:CanTakeItemInSlot(item, slot) then return slot end
    end
end

-- An item that was taken out of a container goes back there while that is still open. Returns true once it has.
local function return_to_container(self, item)
    local container, slot = item.prevcontainer, item.prevslot
    local occupant = container:GetItemInSlot(slot)
    if container.inst:IsValid() and container:IsOpenedBy(self.inst) then
        if occupant == nil then
            if container:GiveItem(item, slot, nil, false) then return true end
        elseif occupant.components.stackable and container.acceptsstacks and Stacks.alike(occupant, item) then
            if occupant.components.stackable:Put(item) == nil then return true end
        end
    end
    Slots.remember(item, nil, nil)
end

local function takes_in_slot(self, item, slot)
    if slot == nil or not self:CanTakeItemInSlot(item, slot) then return false end
    local pile = self.itemslots[slot]
    return pile == nil or pile.components.stackable ~= nil and Stacks.alike(pile, item)
end

local function announce(self, item, slot)
    if not self.ignoresound then self.inst:PushEvent("gotnewitem", { item = item, slot = slot }) end
end

local function place(self, item, slot, src_pos)
    self.itemslots[slot] = item
    item.components.inventoryitem:OnPutInInventory(self.inst)
    self.inst:PushEvent("itemget", { item = item, slot = slot, src_pos = src_pos })
end

-- No slot is free: the item goes to the cursor, or to the ground.
local function overflow_to_cursor(self, item)
    local inventoryitem, controller = item.components.inventoryitem, self.inst.components.playercontroller
    local cursor_free = self.activeitem == nil and self.maxslots > 0 and Slots.pocket_rules_allow(self, inventoryitem)
    local taken = false
    if cursor_free and not (controller and controller.isclientcontrollerattached) then
        inventoryitem:OnPutInInventory(self.inst)
        self:SetActiveItem(item)
        taken = true
    elseif self.HandleLeftoversFn then
        self.HandleLeftoversFn(self.inst, item)
    elseif self.activeitem ~= item and Stacks.has_room(self.activeitem, item) then
        local leftover = self.activeitem.components.stackable:Put(item, self.inst:GetPosition())
        if leftover then Slots.give_silently(self, leftover) end
        self.inst:PushEvent("gotnewitem", { item = item, toactiveitem = true })
        return true
    elseif not self.HandleLeftoversShouldDropFn or self.HandleLeftoversShouldDropFn(self.inst, item) then
        self:DropItem(item, true, true)
    end
    if not (self.isloading or self.silentfull) and self.maxslots > 0 then
        self.inst:PushEvent("inventoryfull", { item = item })
    end
    return taken
end

local Inventory = {}

---@return boolean
function Inventory:CanTakeItemInSlot(item, slot)
    local inventoryitem = item and item.components.inventoryitem
    if not (inventoryitem and (inventoryitem.cangoincontainer or self.ignorescangoincontainer)) then
        return false
    end
    return slot == nil or slot >= 1 and slot <= self.maxslots
end

---@return integer|string|nil slot
---@return table place `itemslots`, `equipslots` or the backpack's container
function Inventory:GetNextAvailableSlot(item)
    local overflow = fits_backpack(item) and self:GetOverflowContainer() or nil
    local preferred = overflow and overflow:ShouldPrioritizeContainer(item)
    if item.components.stackable then
        for eslot, worn in pairs(self.equipslots) do
            if worn.components.equippable.equipstack and Stacks.has_room(worn, item) then
                return eslot, self.equipslots
            end
        end
        local own, packed = pile_with_room(self.itemslots, item), overflow and pile_with_room(overflow.slots, item)
        if own and not (preferred and packed) then return own, self.itemslots end
        if packed then return packed, overflow end
    end
    local packed = preferred and empty_slot(overflow, overflow.slots, item)
    if packed then return packed, overflow end
    return empty_slot(self, self.itemslots, item), self.itemslots
end

---@param maxcount integer? at most this many; the whole stack by default
---@return integer count how many of the stack would fit
function Inventory:CanAcceptCount(item, maxcount)
    local wanted, overflow = math.max(maxcount or 0, Stacks.size(item)), self:GetOverflowContainer()
    local room = Slots.room(self, self.itemslots, item)
    if overflow and fits_backpack(item) then room = room + Slots.room(overflow, overflow.slots, item) end
    for _, worn in pairs(self.equipslots) do
        if worn.components.equippable.equipstack and Stacks.has_room(worn, item) then
            room = room + worn.components.stackable:RoomLeft()
        end
    end
    return math.min(room, wanted)
end

---@param inst table the item
---@param slot integer? the slot to try first
---@param src_pos table? where the item comes from
---@return integer|string|boolean|nil result the slot; true if it went elsewhere; false or nil if refused
function Inventory:GiveItem(inst, slot, src_pos)
    local inventoryitem = inst.components.inventoryitem
    if inventoryitem == nil or not inst:IsValid() then
        print("Warning: only a valid entity with an inventoryitem can be given:", inst)
        return
    end
    local worn_in = self:IsItemEquipped(inst)
    if worn_in then self:Unequip(worn_in) end
    local is_new = inst ~= self.activeitem and not self:IsItemEquipped(inst)
    if inventoryitem.owner and inventoryitem.owner ~= self.inst then inventoryitem:RemoveFromOwner(true) end
    if inventoryitem:OnPickup(self.inst, src_pos) then return end

    if slot == nil and inst.prevslot then
        if inst.prevcontainer and return_to_container(self, inst) then return true end
        slot = inst.prevslot
    end
    local place_in = self.itemslots
    if not takes_in_slot(self, inst, slot) then slot, place_in = self:GetNextAvailableSlot(inst) end
    if slot == nil then
        local overflow = self:GetOverflowContainer()
        if overflow and overflow:GiveItem(inst, nil, src_pos, false) then return true end
        if self.ignorefull then return false end
        return overflow_to_cursor(self, inst)
    end

    if is_new then announce(self, inst, slot) end
    local in_backpack = place_in ~= self.itemslots and place_in ~= self.equipslots
    local pile, leftover = (in_backpack and place_in.slots or place_in)[slot], nil
    if pile and pile.components.stackable:IsFull() then
        leftover, inst.prevslot = inst, nil
    elseif pile then
        leftover = pile.components.stackable:Put(inst, src_pos)
    elseif in_backpack then
        return place_in:GiveItem(inst, slot, src_pos)
    else
        place(self, inst, slot, src_pos)
    end
    if place_in == self.itemslots then Kit.tell(inst, "equippable", "ToPocket") end
    if leftover and not self:GiveItem(leftover) and self.ignorefull then return false end
    return slot
end

---Puts an item on the cursor; what was there goes back to the slots.
function Inventory:GiveActiveItem(inst)
    if not (inst and inst:IsValid()) then return end
    self:ReturnActiveItem()
    local inventoryitem = inst.components.inventoryitem
    if not (inventoryitem and inst.entity:GetPrefabName()) then
        local missing = inventoryitem and "a prefab name" or "an inventoryitem component"
        error(("GiveActiveItem: %s needs %s to go on the cursor"):format(tostring(inst), missing), 2)
    end
    if inventoryitem:OnPickup(self.inst) then return end
    inventoryitem:OnPutInInventory(self.inst)
    self:SetActiveItem(inst)
    self.inst:PushEvent("itemget", { item = inst })
    Kit.tell(inst, "equippable", "ToPocket")
end

---Hands everything that is saved with the game to another entity. The rest is taken out and left.
function Inventory:TransferInventory(receiver)
    local other = receiver.components.inventory
    if other == nil then return end
    for _, item in ipairs(Slots.list(self.itemslots)) do
        self:RemoveItemBySlot(self:GetItemSlot(item))
        if item.persists then other:GiveItem(item) end
    end
    for eslot, item in pairs(self.equipslots) do
        if self:Unequip(eslot) and item.persists then
            local wearable = other.equipslots and not item.components.equippable:IsRestricted(receiver)
            other[wearable and "Equip" or "GiveItem"](other, item)
        end
    end
    -- As in the game, this cursor goes on showing the item.
    if self.activeitem and self.activeitem.persists then other:GiveActiveItem(self.activeitem) end
end

function Inventory:TransferComponent(newinst)
    if self.inst.EmptyBeard then self.inst:EmptyBeard() end
    self:TransferInventory(newinst)
end

return Inventory
