-- What a container accepts, and where it puts it.
local Slots = require("components/shared/slots")
local Stacks = require("components/shared/stacks")

local function could_hold(self, item)
    local inventoryitem = item and item.components.inventoryitem
    return inventoryitem ~= nil and inventoryitem.cangoincontainer and not self.readonlycontainer
        and Slots.pocket_rules_allow(self, inventoryitem)
end

local function tell_carrier(self, item, slot)
    local owner = self.inst.components.inventoryitem and self.inst.components.inventoryitem.owner
    if owner then owner:PushEvent("gotnewitem", { item = item, slot = slot }) end
end

-- Returns what did not fit on the stacks that are there.
local function top_up(self, item, slot, src_pos)
    for _, pile in ipairs(slot and { self.slots[slot] } or Slots.list(self.slots)) do
        if item and Stacks.has_room(pile, item) then
            tell_carrier(self, item, self:GetItemSlot(pile))
            item = pile.components.stackable:Put(item, src_pos)
        end
    end
    return item
end

local function first_empty(self)
    for slot = 1, self.numslots do
        if self.slots[slot] == nil then return slot end
    end
end

local function place(self, item, slot, src_pos)
    if self.infinitestacksize and item.components.stackable then item.components.stackable:SetIgnoreMaxSize(true) end
    self.slots[slot] = item
    item.components.inventoryitem:OnPutInInventory(self.inst)
    self.inst:PushEvent("itemget", { slot = slot, item = item, src_pos = src_pos })
end

-- Returns what is left of the item, and the empty slot that it may have.
local function find_room(self, item, slot, src_pos)
    local specific = self.usespecificslotsforitems
    slot = slot or self:GetSpecificSlotForItem(item)
    if specific and not slot then return item end
    if item.components.stackable and self.acceptsstacks then
        local spills = slot and Stacks.has_room(self.slots[slot], item)
        item = top_up(self, item, slot, src_pos)
        if item and spills then
            slot = specific and self:GetSpecificSlotForItem(item) or slot
            item = top_up(self, item, specific and slot or nil, src_pos)
        end
    end
    if slot and not self.slots[slot] then return item, slot end
    return item, not specific and first_empty(self)
end

local Container = {}

---@return any allowed
function Container:CanTakeItemInSlot(item, slot)
    return could_hold(self, item) and (slot == nil or slot >= 1 and slot <= self.numslots)
        and (self.itemtestfn == nil or self:itemtestfn(item, slot))
end

---@return integer?
function Container:GetSpecificSlotForItem(item)
    if not (self.usespecificslotsforitems and self.itemtestfn) or self.readonlycontainer then return end
    for slot = 1, self:GetNumSlots() do
        if self:itemtestfn(item, slot) then return slot end
    end
end

function Container:ShouldPrioritizeContainer(item)
    return self.priorityfn ~= nil and could_hold(self, item) and self:priorityfn(item)
end

---@return integer count how many of the stack would fit
function Container:CanAcceptCount(item, maxcount)
    if self.readonlycontainer then return 0 end
    return math.min(Slots.room(self, self.slots, item), math.max(maxcount or 0, Stacks.size(item)))
end

---@param slot integer?
---@param drop_on_fail boolean? unless false, what does not fit falls to the ground
---@return boolean taken all of it; a container that takes no stacks takes one, and leaves the rest where it is
function Container:GiveItem(item, slot, src_pos, drop_on_fail)
    if item == nil then return false end
    if item.components.inventoryitem and self:CanTakeItemInSlot(item, slot) then
        item, slot = find_room(self, item, slot, src_pos)
        if item == nil then return true end
        if slot then
            local whole = self.acceptsstacks or Stacks.size(item) == 1
            place(self, whole and item or item.components.stackable:Get(), slot, src_pos)
            if whole and not self.ignoresound then tell_carrier(self, item, slot) end
            return whole and true
        end
    end
    if drop_on_fail ~= false then
        self:DropOverstackedExcess(item)
        item.Transform:SetPosition(self.inst.Transform:GetWorldPosition())
        if item.components.inventoryitem then item.components.inventoryitem:OnDropped(true) end
    end
    return false
end

---@return table data, integer[] references
function Container:OnSave()
    local references = {}
    return { items = Slots.save(self.slots, references) }, references
end

function Container:OnLoad(data, newents)
    for slot, record in pairs(data.items or {}) do
        self:GiveItem(SpawnSaveRecord(record, newents), slot)
    end
end

return Container
